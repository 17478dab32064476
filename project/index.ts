export {
  build,
  type BuildOptions,
  type BuildResult,
  check,
  compile,
  entryOf,
  linkProgram,
  type Sources,
} from './build.js';
export { createProject } from './create.js';
export { evaluateAtBuildTime } from './evaluate.js';
export { checkFit } from './fit.js';
export { TestRecorder } from './junit.js';
export { loadProject, type Project, type ProjectRequest } from './project.js';
export { runImage, type RunOptions } from './run.js';
export { findProjectFolder, settingsName } from './settings.js';
export { findSourcePaths, libraryFiles, libraryPrefix, readSourceFile } from './source-files.js';
export { hasTests, testMain } from './tests.js';
