import type { LinkedImage } from '../linker/index.js';
import { TestRecorder } from '../project/index.js';
import { OutputFile } from './output-file.js';
import { writeProgramOutput } from './terminal.js';

/** The report is written however the run ends. It is emptied first, so that a bad path is found before the tests run. */
export async function withJunitReport(
  path: string | undefined,
  { program }: LinkedImage,
  runTests: (write: typeof writeProgramOutput) => Promise<void>,
): Promise<void> {
  if (path === undefined) return runTests(writeProgramOutput);
  const file = new OutputFile('junit', path);
  const recorder = new TestRecorder();
  try {
    await runTests((stream, bytes) =>
      writeProgramOutput(stream, stream === 'console' ? recorder.read(bytes) : bytes),
    );
  } finally {
    file.write(recorder.junitXml(program));
    file.close();
  }
}
