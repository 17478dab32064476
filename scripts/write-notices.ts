/** A bundle holds other people's code, so their licences travel with it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

interface PackageJson {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

export const vmNotice = `The C library in vm.wasm

vm.wasm is linked with mathematical and string functions of wasi-libc, which takes them from musl. Both are used under
the MIT licence, whose terms are in stc's LICENSE.

Copyright (c) 2005-2020 Rich Felker, et al.
Copyright (c) 2018, Arm Limited. (exp, log and pow)

The trigonometric functions carry these notices:

Copyright (C) 1993 by Sun Microsystems, Inc. All rights reserved.
Copyright 2004 Sun Microsystems, Inc. All Rights Reserved.
Developed at SunSoft and SunPro, Sun Microsystems, Inc. businesses. Permission to use, copy, modify, and distribute
this software is freely granted, provided that this notice is preserved.`;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as PackageJson;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function writeNotices(outdir: string, { inputs }: Metafile, ...others: readonly string[]): void {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const notices = new Set([...new Set(folders)].sort().map(noticeOf));
  const text = [...notices, ...others].join(`\n\n${'='.repeat(80)}\n\n`);
  writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}
