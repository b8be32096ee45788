import { isTestFile, keyName, runnerOf, unwrap, type LinkedUse, type Use } from '@unsingleton/analysis';
import { quoted } from '../../../edit/imports.js';
import { codeFor } from '../../../edit/template.js';
import { assignmentOf } from '../../../model/state/fields.js';
import { repeatOf } from '../../../model/state/initial-values.js';
import { loadCallsOf, runsInLoadOf } from '../../../model/state/loading.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { pascalCase } from '../../../syntax/names.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import type { Tree } from '../../../syntax/tree.js';
import { copyOf, type Context } from '../code.js';
import { restoration, type Restoration } from './restoration.js';

/** `object` says what holds the property in place of the global object, given the text for that. */
export function restoreGlobal(
  context: Context,
  [property = '', ...inner]: string[],
  isSlot: boolean,
  object = (text: string): string => text,
): Restoration {
  const { project, tree } = context;
  const code = codeFor(tree);
  const all = project.uses.usesOf(property);
  const own = all.filter(({ use }) => use.file === tree.file);
  const key = own.map(({ use, path }) => keyAt(tree, use, path.length - 1)).find((text) => text !== undefined);
  if (key === undefined)
    throw new Skip('computed-key', `The key of the global ${property} cannot be named outside its function.`);
  const root = globalObjectIn(tree);
  const remove = tree.allows('es2015-library')
    ? code`Reflect.deleteProperty(${object(root)}, ${key});`
    : code`delete Object(${object(root)})[${key}];`;
  const atLoad = own.filter(({ use }) => runsInLoadOf(project, tree.file, use));
  const isSetEarly = ({ use, path }: LinkedUse): boolean =>
    path.length === 1 &&
    use.to.role === 'assigned' &&
    (isTestFile(use.file) ? !runnerOf(use.fn) : loadCallsOf(project).otherLoader(use, tree.file) !== undefined);
  const isAssignedHere = own.some(({ use, path }) => path.length === 1 && use.to.role === 'assigned');
  if (atLoad.length === 0 && ((isSlot && inner.length === 0) || (isAssignedHere && !all.some(isSetEarly))))
    return restoration({ statements: [remove] });
  const repeated = atLoad.length === 1 && atLoad[0] ? repeatedAssignment(context, atLoad[0]) : undefined;
  if (repeated) return restoration({ statements: [repeated] });

  const values = own.flatMap(({ use, path }) => (path.length === 1 && use.to.value ? [use.to.value] : []));
  const sorts = values.map((value) => project.catalog.shapes.ofValue(tree.file, value).sort);
  if (!isSlot && atLoad.length > 0 && sorts.some((sort) => sort === 'store' || sort === 'foreign'))
    throw new Skip('hidden-state', `The state of the global ${property} is inside an object from a package.`);
  // The descriptor tells absent from `undefined`, and needs no declared type.
  const name = context.newName(`initial${pascalCase(property)}`);
  const isOnlyReplaced = atLoad.length === 0 && own.every(({ path }) => path.length === 1);
  const isPrimitive = sorts.length > 0 && sorts.every((sort) => sort === 'primitive');
  return restoration({
    captures: [code`const ${name} = Object.getOwnPropertyDescriptor(${root}, ${key});`],
    snapshots:
      isPrimitive || isOnlyReplaced
        ? []
        : [tree.allows('optional-chaining') ? `${name}?.value` : `${name} && ${name}.value`],
    statements: [code`if (${name}) {\n\tObject.defineProperty(${root}, ${key}, ${name});\n} else {\n\t${remove}\n}`],
  });
}

/** `globalThis`, or on a Node that is too old for it, the name that the file has for the global object. */
function globalObjectIn(tree: Tree): string {
  const names = tree.scopes.freeReferencesIn(tree.program).map(({ node }) => node.name);
  if (tree.allows('globalThis')) return 'globalThis';
  return ['globalThis', 'window', 'self'].find((name) => names.includes(name)) ?? 'global';
}

/** `globalThis.pages = []` once more, where that is all that loading does and nothing keeps the value. */
function repeatedAssignment({ project, tree }: Context, { use, path }: LinkedUse): string | undefined {
  const assignment = path.length === 1 && use.to.operator === '=' ? assignmentOf(tree, use) : undefined;
  if (assignment?.parent?.type !== 'ExpressionStatement' || assignment.parent.parent !== tree.program) return undefined;
  const repeat = repeatOf(project, tree, assignment.right);
  const text = repeat === 'constant' || repeat === 'fresh' ? copyOf(tree, assignment) : undefined;
  return text === undefined || (text[0] === '(' && !tree.style.semicolon) ? undefined : codeFor(tree)`${text};`;
}

/** The key that a use writes `stepsAfter` steps before its end, as an expression that holds at the top level. */
function keyAt(tree: Tree, use: Use, stepsAfter: number): string | undefined {
  const depth = use.path.length - stepsAfter;
  const node = depth > use.inherited ? unwrap(tree.nodeOf(use, depth)) : undefined;
  if (node?.type !== 'MemberExpression') return undefined;
  const name = keyName(node.property, node.computed);
  if (name !== undefined) return quoted(tree, name);
  const isVisible = tree.scopes
    .freeReferencesIn(node.property)
    .every(({ variable }) => !variable || isTopLevel(variable));
  return isVisible ? tree.textOf(unwrap(node.property)) : undefined;
}
