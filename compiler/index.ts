export { checkSyntax, unimplementedSends } from './check.js';
export {
  Behavior,
  ClassModel,
  type ClassVariable,
  type MethodModel,
  nameOfMethod,
  plainSelector,
} from './classes/model.js';
export type { Namespace } from './classes/namespace.js';
export { generatedMethod } from './code/compile-method.js';
export type * from './code/instructions.js';
export { instructionsOf, loadsLocal, operandOf } from './code/instructions.js';
export { compileProgram, globalNamesIn, type Program, type ProgramSources } from './program.js';
export {
  type ClassDeclaration,
  type FileDeclarations,
  type MethodDeclaration,
  isSourcePath,
  readDeclarations,
} from './readers/index.js';
export * from './source/index.js';
export { compileStatements, type OutsideVariables } from './statements.js';
export type { Located } from './syntax/index.js';
export { classOfConstant, isWide } from './tree/literals.js';
export { inliners } from './tree/inlining.js';
export { namesInSight } from './tree/names.js';
