// Makes a clone ready to run. It is JavaScript because it runs before tsx is installed.
import { spawnSync } from 'node:child_process';

const commands = ['npm run --silent build'];
if (spawnSync('npm ls --depth=0', { shell: true, stdio: 'ignore' }).status !== 0) {
  console.error('Installing the packages and compiling the VM. This takes a minute or two.');
  commands.unshift('npm ci --loglevel=error');
}
process.exitCode = spawnSync(commands.join(' && '), { shell: true, stdio: 'inherit' }).status ?? 1;
