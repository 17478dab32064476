export type * from './api.js';
export { describePatch } from './changes.js';
export { openSession } from './session.js';
export { isDefinition, SourceErrors } from './sources.js';
export { portTarget, simulatorTarget } from './targets.js';

/** The server of `stc dev`. Its packages are loaded only when it is wanted. */
export function loadServer(): Promise<typeof import('./server/index.js')> {
  return import('./server/index.js');
}
