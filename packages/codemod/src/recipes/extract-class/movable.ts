import {
  functionIn,
  optionsOf,
  qualifiedName,
  unwrap,
  type FunctionFact,
  type FunctionNode,
  type Use,
  type Value,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { callSites } from '../../model/flow/call-sites.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { assignmentOf, type StateField } from '../../model/state/fields.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { isAwait, nodesIn, someBelow } from '../../syntax/nodes.js';
import { ownThisIn, thisOwnerOf } from '../../syntax/references.js';
import type { Tree } from '../../syntax/tree.js';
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
  if (tree.scopes.referencesIn(fn).some(({ node: { name } }) => ['arguments', 'eval', ownName].includes(name)))
    return false;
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
  return (
    makesGlobal ||
    nodesIn(fn).some(isSloppy) ||
    tree.scopes
      .referencesIn(fn)
      .map(({ node }) => node)
      .some(isReserved)
  );
}

/** Checks that a first value can be a field's. `references` are those to anything that moves. */
export function checkInitial({ tree, initial, name }: StateField, references: readonly Node[]): void {
  if (!initial) return;
  if (someBelow(initial, isAwait, false)) throw new Skip('load-order', `The first value of ${name} is awaited.`);
  const hasOtherThis = (node: Node): boolean =>
    isWithin(initial, node.start) && isWithin(initial, thisOwnerOf(node).start) && thisOwnerOf(node) !== tree.program;
  if (references.some(hasOtherThis))
    throw new Skip('meaning-changes', `A method inside ${name} refers to the state by name.`);
}

/** The type that a public field must state where declarations are emitted file by file. */
export function statedType({ tree, type, initial }: StateField): string | undefined {
  if (type) return tree.textOf(type);
  const value = initial && unwrap(initial);
  if (initial?.type === 'TSAsExpression')
    return qualifiedName(initial.typeAnnotation) === 'const' ? '' : tree.textOf(initial.typeAnnotation);
  if (value?.type === 'NewExpression' && value.typeArguments)
    return tree.text.slice(value.callee.start, value.typeArguments.end);
  const literal = value?.type === 'UnaryExpression' ? value.argument : value;
  return literal?.type === 'Literal' && /^(string|number|boolean)$/.test(typeof literal.value)
    ? typeof literal.value
    : undefined;
}

/** Whether a field may hold a function that looks at `this`, as `fetch` does. */
export function mindsThis(project: Project, { tree, holder, path, assignments, shape }: StateField): boolean {
  if (path.length > 0 || shape.sort === 'closure') return false;
  const minds = (file: string, value: Value): boolean => {
    const { root, path: steps } = value.kind === 'reference' ? value : { root: undefined, path: [] };
    const given = root?.kind === 'parameter' && steps.length === 0 ? argumentsFor(project, root) : undefined;
    if (given) return given.some((use) => minds(use.file, use));
    const fn = value.kind === 'reference' ? project.linker.functionOf(file, value) : functionIn(value);
    const node = fn && project.tree(fn.file).functionNode(fn);
    return value.kind !== 'empty' && (!node || ownThisIn(node).length > 0);
  };
  const values = [holder.value, ...assignments.flatMap(({ to }) => to.value ?? [])];
  return values.flatMap(optionsOf).some((value) => minds(tree.file, value));
}

/** What a parameter is given, where every call is known and passes a top-level name. */
function argumentsFor(project: Project, { fn, index }: { fn: FunctionFact; index: number }): Use[] | undefined {
  if (!fn.binding || isPublished(project, fn.binding)) return undefined;
  const { calls, escapes } = callSites(project, fn);
  const given = calls.flatMap(({ use, depth }) => {
    const tree = project.tree(use.file);
    const call = tree.nodeOf(use, depth);
    const argument = call.type === 'CallExpression' ? call.arguments[index] : undefined;
    const isArgument = ({ start, root }: Use): boolean => start === argument?.start && root.kind === 'binding';
    return (argument?.type === 'Identifier' && tree.facts.uses.find(isArgument)) || [];
  });
  return escapes.length === 0 && given.length === calls.length && calls.length > 0 ? given : undefined;
}

/** A field with its written initialiser. A statement that assigns it at load is then a write like any other. */
export function withInitial(tree: Tree, field: StateField, initial: Node | undefined): StateField {
  const assigned =
    field.initial === initial
      ? []
      : field.uses.filter(
          ({ use }) =>
            use.file === tree.file && use.to.role === 'assigned' && assignmentOf(tree, use)?.right === field.initial,
        );
  const writes = assigned.map(({ use }) => use);
  return {
    ...field,
    initial,
    loadWrites: [...field.loadWrites, ...writes],
    assignments: [...field.assignments, ...writes],
  };
}
