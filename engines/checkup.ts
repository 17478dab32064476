import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { type Finding, installation } from '../installation/index.js';
import { cCompiler } from './native.js';
import { installHint, missingPackages, rv32, type Target, xtensa } from './qemu/index.js';

/** Runs a tool for the first line of its version. */
function toolFinding(subject: string, tool: string, hint: string): Finding {
  const { status, stdout } = spawnSync(tool, ['--version'], { encoding: 'utf8' });
  return status === 0
    ? { subject, isPresent: true, detail: stdout.split(/\r?\n/)[0] ?? tool }
    : { subject, isPresent: false, detail: `${tool} was not found`, hint };
}

function qemuFinding(target: Target): Finding {
  const subject = `Engine ${target.name}`;
  const missing = missingPackages(target);
  return missing.length === 0
    ? { subject, isPresent: true, detail: target.emulator.command }
    : { subject, isPresent: false, detail: 'its tools are not all installed', hint: installHint(missing) };
}

/** What this machine has, and lacks, for each engine. */
export function checkEngines(): Finding[] {
  const [compiler] = cCompiler(process.env);
  const wasm = existsSync(installation.wasm)
    ? { isPresent: true, detail: `Node ${process.version}` }
    : { isPresent: false, detail: `there is no ${installation.wasm}`, hint: 'install stc again' };
  return [
    { subject: 'Engine wasm', ...wasm },
    toolFinding('Engine native', compiler, 'install gcc or clang, or name a C compiler in CC'),
    ...[rv32, xtensa].map(qemuFinding),
  ];
}
