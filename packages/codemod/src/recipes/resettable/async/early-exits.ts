import { isTestFile, NEW, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { textForMove } from '../../../edit/moves.js';
import { ifStatement } from '../../../edit/statements.js';
import { codeFor } from '../../../edit/template.js';
import { assignmentOf, type FieldUse, type StateField } from '../../../model/state/fields.js';
import { isGeneratedReset } from '../../../model/state/generated.js';
import { isUnderDirective } from '../../../syntax/directives.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { isAwait, isSameCode, ownNodes } from '../../../syntax/nodes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import type { Restoration } from '../restore/restoration.js';
import { counted, type Counter } from './counter.js';
import { countAtStart, returnIfStale, staleResult } from './guarded-write.js';
import { usesOfPlaceIn, waitsIn } from './late-writes.js';

const MOST_OTHER_STATEMENTS = 2;

/** `one = new Pool(); await one.connect(); return one`: after a reset, the rest would find the slot empty. */
export function leaveEarly({ tree, assignments }: StateField, use: Use, counter: () => Counter): Partial<Restoration> {
  const { value } = use.to;
  const isBuilt = use.fn?.async && use.file === tree.file && value?.kind === 'reference' && value.path.at(-1) === NEW;
  const fn = isBuilt && use.fn ? tree.functionNode(use.fn) : undefined;
  const assignment = fn && assignmentOf(tree, use);
  const statement = assignment?.parent;
  if (!fn || !assignment || statement?.type !== 'ExpressionStatement' || statement.parent?.type !== 'BlockStatement')
    return {};
  const created = tree.scopes.freeName(['started'], fn);
  const result = staleResult(tree, fn, use, created);
  const isReadAfter = ({ end }: Node): boolean => usesOfPlaceIn(tree, use, { start: end, end: fn.end }).length > 0;
  const waits = statement.parent.body.filter(
    (each) => each.start > statement.start && each.type !== 'ReturnStatement' && waitsIn(each) && isReadAfter(each),
  );
  if (result === undefined || waits.length === 0) return {};
  // A function that starts the whole program would end halfway and say nothing.
  const others = statement.parent.body.filter((each) => usesOfPlaceIn(tree, use, each).length === 0);
  if (result === '' && others.length > MOST_OTHER_STATEMENTS)
    return { notes: [`${use.fn?.name ?? 'A function'} fails if a reset comes while it waits. Await it first.`] };
  const below = (node: Node, code: string): Edit =>
    tree.insert(tree.endWithComment(node), indented(tree, `\n${code}`, tree.indentAt(node.start)));
  const code = codeFor(tree);
  const slot = tree.textOf(assignment.left);
  const keeping = result ? [below(statement, code`const ${created} = ${slot};`)] : [];
  // Where the program fills the slot only here and only once, another object in it means a reset.
  const block = statement.parent;
  const test =
    block.parent?.type === 'IfStatement' && block.parent.consequent === block ? block.parent.test : undefined;
  const isInReset = ({ file, start }: Use): boolean =>
    file === tree.file && ancestry(tree.nodeAt(start)).some((node) => isGeneratedReset(tree, node));
  const isFilledOnce =
    test?.type === 'UnaryExpression' &&
    isSameCode(test.argument, assignment.left) &&
    assignments.every((each) => each === use || isTestFile(each.file) || isInReset(each)) &&
    !ownNodes(block).some((node) => isAwait(node) && node.start < statement.end);
  if (result && isFilledOnce) {
    const exit = ifStatement(tree, `${slot} !== ${created}`, code`return${result};`);
    return {
      edits: [...keeping, ...waits.map((each) => below(each, `// A test may have reset it meanwhile.\n${exit}`))],
    };
  }
  const exits = waits.map((each) => below(each, returnIfStale(tree, counter(), result)));
  return counted(counter(), [...countAtStart(tree, fn, counter()), ...keeping, ...exits]);
}

/** `const value = await load(key); cache.set(key, value)`, where the function has no more use for the cache. */
export function guardEntry(
  tree: Tree,
  { changes, uses }: StateField,
  { use, rest }: FieldUse,
  counter: () => Counter,
): Partial<Restoration> {
  const isEntry =
    rest.join() === 'set,()'
      ? use.to.role === 'discarded'
      : rest.length === 1 && use.to.operator === '=' && rest[0]?.[0] === '[';
  // A method of an object has other work than to fill the cache.
  const isFiller = use.fn?.async && (use.fn.static || !use.fn.class);
  const fn =
    isEntry && use.fn && isFiller && use.file === tree.file && !use.aliased ? tree.functionNode(use.fn) : undefined;
  const statement = fn && ancestry(tree.nodeAt(use.start)).find(({ type }) => type.endsWith('Statement'));
  if (!fn || statement?.type !== 'ExpressionStatement' || statement.parent?.type !== 'BlockStatement') return {};
  const firstWait = ownNodes(fn).find(isAwait)?.start ?? Infinity;
  const asksFirst = uses.some(
    (each) => each.use.fn === use.fn && each.use.start < firstWait && !changes.includes(each),
  );
  const isWhole = unwrap(statement.expression).start === use.start && !waitsIn(statement);
  const isUsedAfter = uses.some(
    (each) => each.use.file === tree.file && isWithin({ start: statement.end, end: fn.end }, each.use.start),
  );
  if (!asksFirst || firstWait > use.start || !isWhole || isUsedAfter || isUnderDirective(tree, use.start)) return {};
  const guarded = ifStatement(tree, `${counter().atStart} === ${counter().name}`, textForMove(tree, statement));
  return counted(counter(), [
    ...countAtStart(tree, fn, counter()),
    tree.replace(statement, indented(tree, guarded, tree.indentAt(statement.start))),
  ]);
}
