import { checkEngines } from '../../engines/index.js';
import { checkFirmwareTools } from '../../firmware/index.js';
import type { Finding } from '../../installation/index.js';
import { command } from '../options.js';
import { print, tableLines } from '../terminal.js';

function rowsOf({ subject, isPresent, detail, hint }: Finding): string[][] {
  return [[isPresent ? 'ok' : 'missing', subject, detail], ...(hint ? [['', '', hint]] : [])];
}

export const doctorCommand = command({
  command: 'doctor',
  describe: 'Say what is installed, what is missing and how to get it',
  builder: (yargs) => yargs.example('$0 doctor', 'Look for ESP-IDF, compilers and boards on USB'),
  handler: async () => {
    const findings = [...checkEngines(), ...(await checkFirmwareTools())];
    print(tableLines(findings.flatMap(rowsOf)));
  },
});
