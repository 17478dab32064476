export { cacheFolder } from './cache.js';
export { causeOf } from './cause.js';
export type { Finding } from './finding.js';
export { installation } from './paths.js';
export { readFileUpTo, readInputFile } from './read-file.js';
export { chipFlags, digestOf, runtimeFiles, vmFlags } from './runtime-sources.js';
