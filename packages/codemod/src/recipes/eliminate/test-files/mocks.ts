import { isFunction, keyName, stringValue } from '@unsingleton/analysis';
import path from 'node:path';
import type { CallExpression, Node } from 'oxc-parser';
import { barrelsOf } from '../../../edit/exports.js';
import { exportsOf } from '../../../edit/imports/listed-exports.js';
import { mocksOf } from '../../../model/load-order.js';
import type { Project } from '../../../project/project.js';
import { hasName } from '../../../syntax/references.js';
import type { AccessorParts } from '../accessor/parts.js';

/** `vi.mock(…)` or `jest.mock(…)`, which runs before the imports. */
export function mockCallIn(statement: Node): CallExpression | undefined {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  return keyName(call.callee.property, call.callee.computed) === 'mock' ? call : undefined;
}

/** The file that a call such as `vi.mock('./db.js')` or `vi.mock(import('./db.js'))` names. */
export function fileNamedBy(
  { linker }: Project,
  test: string,
  { arguments: [first] }: CallExpression,
): string | undefined {
  return linker.imported(test, stringValue(first?.type === 'ImportExpression' ? first.source : first) ?? '')?.file;
}

export function mockOf(project: Project, test: string, file: string): CallExpression | undefined {
  const isIt = (call: CallExpression): boolean => fileNamedBy(project, test, call) === file;
  return project
    .tree(test)
    .program.body.flatMap((each) => mockCallIn(each) ?? [])
    .find(isIt);
}

/** The file that a mock without a factory puts in the place of this one. */
export function mockFileOf(project: Project, file: string): string | undefined {
  const { dir, name } = path.posix.parse(file);
  return project.files.find((each) => each.path.startsWith(path.posix.join(dir, '__mocks__', `${name}.`)))?.path;
}

/** The modules of which no code runs in a test, since it mocks them. */
export function replacedIn(project: Project, test: string): string[] {
  return mocksOf(project, test).filter((file) => {
    const call = mockOf(project, test, file);
    const factory = call?.arguments[1];
    if (!factory) return call !== undefined && !mockFileOf(project, file);
    const keepsOriginal = ['requireActual', 'importActual'].some((name) => hasName(factory, name));
    return isFunction(factory) && factory.params.length === 0 && !keepsOriginal;
  });
}

/** The files that export a singleton: its own, and barrels. */
export function homesOf(project: Project, { singleton, all }: AccessorParts): string[] {
  const exports = all.flatMap(({ binding }) => exportsOf(project, binding));
  return [...new Set([singleton, ...exports].flatMap(({ file }) => [...barrelsOf(project, file)]))];
}

export function mockersOf(project: Project, parts: AccessorParts): Set<string> {
  return new Set(homesOf(project, parts).flatMap((file) => project.modules.mockersOf(file)));
}
