import { functionIn, isFunction, optionsOf, unwrap, usesWithin, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { Cell, Context } from '../../refactors/state/cells.js';
import { editedText, isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { nodesIn } from '../../syntax/nodes.js';
import { namesIn, thisOwnerOf } from '../../syntax/references.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { isAssertion } from '../../syntax/type-text.js';

/** Whether a function does the same as a method, and a function with its signature can stand in for it. */
export function canBeMethod(tree: Tree, fn: FunctionNode): boolean {
  const [first] = fn.params;
  if (!fn.body || (first?.type === 'Identifier' && first.name === 'this')) return false;
  if (isAssertion(fn)) return false;
  // A `function` in a default value has its own `this`, and cannot see a variable of the body that keeps the object.
  if (fn.params.flatMap(nodesIn).some(({ type }) => type === 'FunctionExpression' || type === 'ClassBody'))
    return false;
  const ownName = fn.type === 'FunctionExpression' ? fn.id?.name : undefined;
  if (namesIn(fn).some(({ name }) => name === 'arguments' || name === 'eval' || name === ownName)) return false;
  return isStrict(tree) || !needsSloppyMode(tree, fn);
}

function isStrict({ facts, isTypeScript, program }: Tree): boolean {
  return (
    isTypeScript ||
    facts.format === 'module' ||
    program.body.some((node) => 'directive' in node && node.directive === 'use strict')
  );
}

/** The body of a class is strict code. */
function needsSloppyMode(tree: Tree, fn: FunctionNode): boolean {
  const makesGlobal = tree.facts.uses.some(
    ({ root, path, inherited, to, start }) =>
      root.kind === 'global' && inherited === 1 && path.length === 1 && to.role === 'assigned' && isWithin(fn, start),
  );
  const isSloppy = (node: Node): boolean =>
    node.type === 'WithStatement' ||
    (node.type === 'Literal' && /^0\d/.test(node.raw ?? '')) ||
    (node.type === 'UnaryExpression' && node.operator === 'delete' && node.argument.type === 'Identifier');
  const isReserved = ({ name }: { name: string }): boolean =>
    /^(implements|interface|let|package|private|protected|public|static|yield)$/.test(name);
  return makesGlobal || nodesIn(fn).some(isSloppy) || namesIn(fn).some(isReserved);
}

/** Checks that a first value can be a field's. `references` are those to anything that moves. */
export function checkInitial({ tree }: Context, { initial, name }: Cell, references: readonly Node[]): void {
  if (!initial) return;
  const waits = nodesIn(initial).some(
    (node) =>
      node.type === 'AwaitExpression' &&
      !ancestry(node).some((each) => isFunction(each) && isWithin(initial, each.start)),
  );
  if (waits) throw new Skip('unsupported-shape', `The first value of ${name} is awaited.`);
  const hasOtherThis = (node: Node): boolean =>
    isWithin(initial, node.start) && isWithin(initial, thisOwnerOf(node).start) && thisOwnerOf(node) !== tree.program;
  if (references.some(hasOtherThis))
    throw new Skip('unsupported-shape', `A method inside ${name} refers to the state by name.`);
}

/** The type that a public field must state where declarations are emitted file by file. */
export function statedType(tree: Tree, { annotation, initial }: Cell): string | undefined {
  if (annotation) return tree.textOf(annotation);
  const value = initial && unwrap(initial);
  if (initial?.type === 'TSAsExpression')
    return tree.textOf(initial.typeAnnotation) === 'const' ? '' : tree.textOf(initial.typeAnnotation);
  if (value?.type === 'NewExpression' && value.typeArguments)
    return tree.text.slice(value.callee.start, value.typeArguments.end);
  const literal = value?.type === 'UnaryExpression' ? value.argument : value;
  return literal?.type === 'Literal' && /^(string|number|boolean)$/.test(typeof literal.value)
    ? typeof literal.value
    : undefined;
}

/** Whether a cell may hold a function that looks at `this`, as `fetch` does. */
export function mindsThis({ project, tree }: Context, { holder, path, assignments, shape }: Cell): boolean {
  if (path.length > 0 || typeof holder === 'string' || shape.sort === 'closure') return false;
  return [holder.value, ...assignments.flatMap(({ to }) => to.value ?? [])].flatMap(optionsOf).some((value) => {
    const fn = value.kind === 'reference' ? project.linker.functionOf(tree.file, value) : functionIn(value);
    return value.kind !== 'empty' && (!fn || usesWithin(fn).some(({ viaThis }) => viaThis));
  });
}

/** The resets and snapshots that `resettable` wrote are about the shared state, and stay with it. */
export function isGenerated(tree: Tree, home: Node): boolean {
  return /as it was after load\. For tests\.|Remembers what reset/.test(
    tree.text.slice(tree.startWithComments(home), home.start),
  );
}

/** The text of a span with edits made, for a place that is indented by `to` instead of `from`. */
export function movedText(tree: Tree, span: Span, code: Node, edits: Edit[], from: string, to: string): string {
  const verbatim = nodesIn(code).filter(({ type }) => type === 'TemplateElement' || type === 'Literal');
  const shifts = [...tree.textOf(span).matchAll(/\n(?=[ \t]*\S)/g)]
    .map(({ index }) => span.start + index + 1)
    .filter(
      (start) =>
        !verbatim.some(
          (node) => node.start < start && start <= node.end && (start < node.end || node.type === 'TemplateElement'),
        ),
    )
    .filter((start) => !edits.some((edit) => edit.start < start && start < edit.end))
    .map((start) => tree.replace({ start, end: start + (tree.text.startsWith(from, start) ? from.length : 0) }, to));
  return editedText(tree.text, span, [...shifts, ...edits]);
}
