import type { ClassModel, Namespace, SourceFile } from '../compiler/index.js';

function testSelectorsOf(model: ClassModel): string[] {
  const selectors = model.lineage
    .filter(({ origin }) => !origin.isLibrary)
    .reverse()
    .flatMap(({ instanceSide }) => [...instanceSide.methods.keys()]);
  return [...new Set(selectors)].filter((selector) => /^test[^:]*$/.test(selector));
}

function literalArray(selectors: readonly string[]): string {
  return `#(${selectors.map((selector) => `#${selector}`).join(' ')})`;
}

function testClassesIn(namespace: Namespace): ClassModel[] {
  const testCase = namespace.libraryClass('TestCase');
  return namespace.classes.filter((model) => !model.origin.isLibrary && model.lineage.includes(testCase));
}

export function hasTests(namespace: Namespace): boolean {
  return testClassesIn(namespace).some((model) => testSelectorsOf(model).length > 0);
}

/** The statements that run every SUnit test. They name each one, so the linker keeps it. */
export function testMain(namespace: Namespace, isRecorded = false): SourceFile {
  const runs = testClassesIn(namespace).flatMap((model) => {
    const selectors = testSelectorsOf(model);
    const marked = selectors.filter((each) => model.instanceSide.lookup(each)?.compiled().isExpectedFailure);
    return [
      ...(marked.length > 0 ? [`expectFailureOf: ${literalArray(marked)};`] : []),
      `run: ${model.name} selectors: ${literalArray(selectors)};`,
    ];
  });
  const runner = isRecorded ? 'Smalltalk newRecordedTestRunner' : 'Smalltalk newTestRunner';
  return { path: '<tests>', text: [runner, ...runs, 'finish'].join('\n') };
}
