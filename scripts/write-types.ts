import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import typescript from 'typescript';
import { installation } from '../installation/index.js';

/** The declarations of what the package exports. */
export function writeTypes(): void {
  const source = readFileSync(join(installation.root, 'api/index.ts'), 'utf8');
  const { outputText, diagnostics } = typescript.transpileDeclaration(source, { reportDiagnostics: true });
  if (diagnostics?.length || /^import /m.test(outputText))
    throw new Error('the exports of api/index.ts need explicit types, all declared in that file');
  mkdirSync(join(installation.root, 'dist'), { recursive: true });
  writeFileSync(join(installation.root, 'dist/api.d.ts'), outputText);
}
