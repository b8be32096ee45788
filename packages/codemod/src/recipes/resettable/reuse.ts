import { functionIn, isInside, NEW, ownMembers, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { ProjectSingleton } from '../../project/project.js';
import { isAssignment, type Cell, type Context } from '../../refactors/state/cells.js';
import { isOptional } from '../../syntax/nodes.js';
import { ancestry, descend, type Tree } from '../../syntax/tree.js';
import type { Host } from './hosts.js';

/** A function of the author's that can be called with no arguments, and is done when it returns. */
export interface Callable {
  fn: FunctionFact;
  name: string;
  call: string;
  statements: Node[];
  isPublic: boolean;
}

export function callablesOf(tree: Tree, host: Host | undefined): Callable[] {
  const members = (host ? ownMembers(host.binding) : [])
    .filter(({ kind }) => kind === 'method' || kind === 'field')
    .map(({ name, value, access }) => ({
      name,
      value,
      callee: `${host?.text}.${name}`,
      isPublic: access === 'public',
    }));
  const functions = tree.facts.bindings
    .filter(({ topLevel, declaration, reassigned }) => topLevel && declaration !== 'export' && !reassigned)
    .map(({ name, value, exported }) => ({ name, value, callee: name, isPublic: exported }));
  return [...members, ...functions].flatMap(({ name, value, callee, isPublic }) => {
    const fn = functionIn(value);
    const node = fn && !fn.async && fn.uses.length > 0 ? tree.functionNode(fn) : undefined;
    if (!fn || !node?.body || node.generator || !node.params.every(isOptional)) return [];
    const statements = node.body.type === 'BlockStatement' ? node.body.body : [node.body];
    return [{ fn, name, call: `${callee}()`, statements, isPublic }];
  });
}

/** The author's own way to empty the slots: one that does nothing else, or that is called a reset. */
export function slotResetOf(
  context: Context,
  { accessors }: ProjectSingleton,
  cells: Cell[],
  host: Host | undefined,
): (Callable & { cells: Cell[] }) | undefined {
  const { tree } = context;
  const registry = accessors.find((accessor) => accessor.registry);
  for (const callable of callablesOf(tree, host)) {
    const { fn, name, statements } = callable;
    if (accessors.some(({ entries }) => entries.some((entry) => entry.fn === fn))) continue;
    const isNamedSo = /^[_#]*reset/i.test(name);
    if (registry) {
      const deletes = fn.uses.some(({ to }) => to.into?.path.at(-1) === 'delete');
      if (registry.internals.has(fn) && deletes && (isNamedSo || statements.length === 1))
        return { ...callable, cells };
      continue;
    }
    const writes = (cell: Cell): Use[] =>
      cell.uses.filter((each) => isAssignment(each) && isInside(each.use.fn, fn)).map(({ use }) => use);
    const resets = (cell: Cell, use: Use): boolean =>
      use.fn === fn && isReset(use, isNamedSo, accessors[0]?.eager) && alwaysRuns(tree, use, cell, statements);
    const emptied = cells.filter((cell) => writes(cell).some((use) => resets(cell, use)));
    if (
      emptied[0] &&
      emptied[0] === cells[0] &&
      (isNamedSo || (statements.length === emptied.length && fn.uses.length === emptied.length))
    ) {
      return { ...callable, cells: emptied };
    }
  }
  return undefined;
}

function isReset({ to }: Use, isNamedSo: boolean, isEager = false): boolean {
  const empties = (to.value?.kind ?? 'empty') === 'empty';
  return isEager ? !empties && isNamedSo && to.value?.kind === 'reference' && to.value.path.at(-1) === NEW : empties;
}

/** Whether a write depends on nothing but that the slot is filled. */
function alwaysRuns(tree: Tree, use: Use, { name }: Cell, statements: Node[]): boolean {
  const nodes = ancestry(tree.nodeAt(use.start));
  const within = nodes.slice(0, nodes.findIndex((node) => statements.includes(node)) + 1);
  const asksForSlot = (node: Node): boolean =>
    node.type === 'IfStatement' && tree.textOf(node.test).includes(name) && !/&&|\|\||\(/.test(tree.textOf(node.test));
  let mayLeave = false;
  for (const statement of statements.filter(({ end }) => end <= use.start)) {
    descend(statement, (node) => {
      if (/^(Return|Throw)Statement$/.test(node.type)) mayLeave = true;
      return !asksForSlot(node);
    });
  }
  return (
    !mayLeave &&
    within.every(
      (node) =>
        asksForSlot(node) ||
        !/^(If|For\w*|While|Switch)Statement$|^(Logical|Conditional)Expression$|^CatchClause$/.test(node.type),
    )
  );
}

/** Calls the author's functions that consist of some of these statements, in place of those. */
export function withReuse(
  tree: Tree,
  host: Host | undefined,
  statements: readonly string[],
  ownName: string,
): string[] {
  const plain = (text: string): string => text.replace(/\bthis\./, `${host?.text}.`).replace(/[\s;]/g, '');
  let rest = [...statements];
  const calls: string[] = [];
  const callables = callablesOf(tree, host).filter(({ name }) => name !== ownName && /reset|clear/i.test(name));
  for (const callable of callables.sort((a, b) => b.statements.length - a.statements.length)) {
    const own = callable.statements.map((statement) => plain(tree.textOf(statement)));
    if (!own.every((text) => rest.some((statement) => plain(statement) === text))) continue;
    rest = rest.filter((statement) => !own.includes(plain(statement)));
    calls.push(callable.call);
  }
  return [...calls, ...rest];
}
