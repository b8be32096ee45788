import type { MethodDefinition, Node } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { ConstructorGuards, Guard } from '../../model/classes/constructor-guards.js';
import { className, type ClassModel } from '../../refactors/statics/class-model.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { mentions } from '../../syntax/names.js';
import { isSuperCall } from '../../syntax/nodes.js';
import { descend } from '../../syntax/tree.js';

/** What becomes of the statements by which a constructor guards or fills the slot. Only the class's own objects may. */
export interface SplitTies {
  /** They go to the class's constructor, before and after its `super()`. */
  before: Node[];
  after: Node[];
  /** For those that have to run in the midst of the construction, and so stay in the mixin under a condition. */
  edits: Edit[];
}

export function splitTies(
  model: ClassModel,
  { guards, stores, slotStarts, lastReturn }: ConstructorGuards,
  construct: MethodDefinition | undefined,
): SplitTies {
  const { tree } = model;
  const statements: Node[] = construct?.value.body?.body ?? [];
  if (guards.some(({ tests }) => tests === 'token'))
    throw new Skip('unsupported-shape', 'Its constructor asks for a token; run open first.');
  const statementAt = (offset: number): Node | undefined => statements.find((each) => isWithin(each, offset));
  const storing = [...new Set(stores.flatMap(({ start }) => statementAt(start) ?? []))];
  const gates = guards.filter(({ tests }) => tests === 'flag').map(({ place }) => place);
  const flagResets = statements.filter(
    (statement) =>
      statement.type === 'ExpressionStatement' &&
      tree.facts.uses.some(
        ({ start, root, path, to }) =>
          isWithin(statement, start) &&
          to.role === 'assigned' &&
          gates.some((gate) => gate.holder === root && gate.path[0] === path[0]),
      ),
  );
  const isPlain = ({ statement, exit }: Guard): boolean =>
    exit === statement.consequent && !statement.alternate && !mentions(tree.textOf(statement), 'this');
  const early = [...guards.map(({ statement }) => statement), ...flagResets, ...slotStarts];
  const late = [...storing, ...(lastReturn ? [lastReturn] : [])];
  const lastEarly = Math.max(...early.map(({ start }) => start));
  const firstLate = Math.min(...late.map(({ start }) => start));
  const isInTheWay = (statement: Node): boolean =>
    !early.includes(statement) &&
    !late.includes(statement) &&
    ((statement.start < lastEarly && !isSuperCall(statement)) ||
      (statement.start > firstLate && runsOtherCode(statement)));
  const storesOnly = storing.every(
    (statement) =>
      statement.type === 'ExpressionStatement' ||
      (statement.type === 'IfStatement' && !statement.alternate && isOneStatement(statement.consequent)),
  );
  if (guards.every(isPlain) && storesOnly && !statements.some(isInTheWay) && lastEarly < firstLate) {
    const inOrder = (nodes: Node[]): Node[] => [...new Set(nodes)].sort((a, b) => a.start - b.start);
    return { before: inOrder(early), after: inOrder(late), edits: [] };
  }

  const isOwn = `this instanceof ${className(model)}`;
  const superCall = statements.find(isSuperCall);
  if (superCall && early.some(({ start }) => start < superCall.start))
    throw new Skip('unsupported-shape', 'Its constructor asks for the instance before super().');
  const widen = (test: Node, condition: string): Edit[] => {
    const needsParentheses = /^(Logical|Conditional|Assignment|Sequence)Expression$/.test(test.type);
    return [
      tree.insert(test.start, needsParentheses ? `${condition} (` : `${condition} `),
      ...(needsParentheses ? [tree.insert(test.end, ')')] : []),
    ];
  };
  const simple = [...stores.map((store) => tree.nodeOf(store).parent?.parent), lastReturn].filter(
    (each) => each !== undefined,
  );
  if (simple.some((each) => !each?.type.endsWith('Statement') || each.parent?.type !== 'BlockStatement')) {
    throw new Skip('unsupported-shape', 'Its constructor stores the instance inside an expression.');
  }
  const building = storing.filter(
    (statement) => statement.type === 'IfStatement' && !guards.some((guard) => guard.statement === statement),
  );
  return {
    before: [],
    after: [],
    edits: [
      ...guards.flatMap(({ statement, exit }) =>
        widen(statement.test, exit === statement.consequent ? `${isOwn} &&` : `!(${isOwn}) ||`),
      ),
      ...(lastReturn
        ? building.flatMap((each) => (each.type === 'IfStatement' ? widen(each.test, `!(${isOwn}) ||`) : []))
        : []),
      ...simple.flatMap((each) => (each ? [tree.insert(each.start, `if (${isOwn}) `)] : [])),
    ],
  };
}

function isOneStatement(branch: Node): boolean {
  return branch.type !== 'BlockStatement' || branch.body.length === 1;
}

/** Whether a statement may ask for the instance or throw. Building an empty collection does neither. */
function runsOtherCode(statement: Node): boolean {
  let found = false;
  descend(statement, (node) => {
    const isCollection =
      node.type === 'NewExpression' && node.callee.type === 'Identifier' && /^(Weak)?(Map|Set)$/.test(node.callee.name);
    found ||= !isCollection && /^(Call|New|TaggedTemplate)Expression$|^(Throw|Return)Statement$/.test(node.type);
  });
  return found;
}
