import { NEW, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { codeFor } from '../../edit/template.js';
import { assignmentOf, type Cell } from '../../refactors/state/cells.js';
import type { Edit } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { isAwait, ownNodes } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import type { Counter } from './counter.js';
import { countAtStart, staleResult } from './late-fills.js';

function waitsIn(node: Node): boolean {
  return ownNodes(node).some(isAwait);
}

/** `one = new Pool(); await one.connect(); return one`: after a reset, the rest would find the slot empty. */
export function leaveEarly(tree: Tree, use: Use, counter: () => Counter): Edit[] {
  const { value } = use.to;
  const isBuilt = use.fn?.async && use.file === tree.file && value?.kind === 'reference' && value.path.at(-1) === NEW;
  const fn = isBuilt && use.fn ? tree.functionNode(use.fn) : undefined;
  const assignment = fn && assignmentOf(tree, use);
  const statement = assignment?.parent;
  if (!fn || !assignment || statement?.type !== 'ExpressionStatement' || statement.parent?.type !== 'BlockStatement')
    return [];
  const slot = tree.textOf(assignment.left);
  const created = freeName(['started'], (name) => mentions(tree.textOf(fn), name));
  const result = staleResult(tree, fn, use, slot, created);
  const waits = statement.parent.body.filter(
    (each) =>
      each.start > statement.start &&
      each.type !== 'ReturnStatement' &&
      waitsIn(each) &&
      tree.textWithoutComments.slice(each.end, fn.end).includes(slot),
  );
  if (result === undefined || waits.length === 0) return [];
  const code = codeFor(tree);
  const below = (node: Node, line: string): Edit =>
    tree.insert(tree.endWithComment(node), `\n${tree.indentAt(node.start)}${line}`);
  const { name, atStart } = counter();
  return [
    ...countAtStart(tree, fn, counter()),
    ...(result ? [below(statement, code`const ${created} = ${slot};`)] : []),
    ...waits.map((each) => below(each, code`if (${atStart} !== ${name}) return${result};`)),
  ];
}

/** `if (!cache.has(key)) cache.set(key, await load(key))`, where the function has no more use for the cache. */
export function guardEntries(tree: Tree, { changes, uses, name }: Cell, counter: () => Counter): Edit[] {
  return changes.flatMap(({ use, rest }) => {
    const isEntry =
      rest.join() === 'set,()'
        ? use.to.role === 'discarded'
        : rest.length === 1 && use.to.operator === '=' && rest[0]?.[0] === '[';
    const fn =
      isEntry && use.fn?.async && use.file === tree.file && !use.aliased ? tree.functionNode(use.fn) : undefined;
    const statement = fn && ancestry(tree.nodeAt(use.start)).find(({ type }) => type.endsWith('Statement'));
    if (!fn || statement?.type !== 'ExpressionStatement' || statement.parent?.type !== 'BlockStatement') return [];
    const firstWait = ownNodes(fn).find(isAwait)?.start ?? Infinity;
    const asksFirst = uses.some(
      (each) => each.use.fn === use.fn && each.use.start < firstWait && !changes.includes(each),
    );
    const isWhole = unwrap(statement.expression).start === use.start && !waitsIn(statement);
    if (
      !asksFirst ||
      firstWait > use.start ||
      !isWhole ||
      mentions(tree.textWithoutComments.slice(statement.end, fn.end), name)
    )
      return [];
    return [
      ...countAtStart(tree, fn, counter()),
      tree.insert(statement.start, `if (${counter().atStart} === ${counter().name}) `),
    ];
  });
}
