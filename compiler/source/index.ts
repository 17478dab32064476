export { decodeSource, MAX_SOURCE_BYTES, type DecodedSource } from './decode.js';
export { type Diagnostic, distinct, hasErrors } from './diagnostic.js';
export { encodeLike } from './encode.js';
export { positionOf, type Position } from './position.js';
export { renderDiagnostic } from './render.js';
export type { Dialect, SourceFile, Span } from './source-file.js';
