import { CALL, NEW, startsWith, writesTo, type Use } from '@unsingleton/analysis';
import type { MethodDefinition, Node } from 'oxc-parser';
import { indented } from '../../edit/blocks.js';
import { ifStatement } from '../../edit/statements.js';
import type { ConstructorGuards, Guard } from '../../model/classes/constructor-guards.js';
import { hasNoEffect, isPure } from '../../model/flow/purity.js';
import { Skip } from '../../plan/skip-reasons.js';
import { outerName, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { isSuperCall, someBelow } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';

/** What becomes of the statements by which a constructor guards or fills the slot. Only the class's own objects may. */
export interface SplitGuards {
  /** They go to the class's constructor, before and after its `super()`. */
  before: Node[];
  after: Node[];
  /** For those that have to run in the midst of the construction, and so move along under a condition. */
  edits: Edit[];
  isGuardAt(offset: number): boolean;
}

export function splitGuards(
  model: SingletonClass,
  found: ConstructorGuards,
  construct: MethodDefinition | undefined,
): SplitGuards {
  const { tree, singleton } = model;
  const { guards, stores, slotStarts, lastReturn } = found;
  const statements: Node[] = construct?.value.body?.body ?? [];
  if (guards.some(({ tests }) => tests === 'token'))
    throw new Skip('unsupported-shape', `The constructor of ${singleton.name} asks for a token; run open first.`);
  const flags = guards.filter(({ tests }) => tests === 'flag').map(({ place }) => place);
  const resetsFlag = (statement: Node): boolean =>
    statement.type === 'ExpressionStatement' &&
    tree.facts.uses.some(
      ({ start, root, path, to }) =>
        isWithin(statement, start) &&
        to.role === 'assigned' &&
        flags.some((flag) => flag.holder === root && flag.path[0] === path[0]),
    );
  const early = statements.filter(
    (each) => guards.some(({ statement }) => statement === each) || resetsFlag(each) || slotStarts.includes(each),
  );
  const storing = statements.filter((each) => stores.some(({ start }) => isWithin(each, start)));
  const late = statements.filter((each) => storing.includes(each) || each === lastReturn);
  const rest = statements.filter((each) => !early.includes(each) && !late.includes(each));
  const isGuardAt = (offset: number): boolean => [...early, ...late].some((each) => isWithin(each, offset));

  const isPlain = ({ statement, exit }: Guard): boolean =>
    exit === statement.consequent &&
    !statement.alternate &&
    !ownThisIn(statement).some(({ type }) => type === 'ThisExpression');
  const lastEarly = early.at(-1)?.start ?? -Infinity;
  const firstLate = late[0]?.start ?? Infinity;
  const canLeave =
    guards.every(isPlain) &&
    storing.every(onlyStores) &&
    lastEarly < firstLate &&
    !rest.some((each) => each.start > firstLate && runsOtherCode(each));
  const superCall = statements.find(isSuperCall);
  const isBeforeSuper = superCall !== undefined && lastEarly < superCall.start;
  if (canLeave && !rest.some((each) => each.start < lastEarly && each !== superCall)) {
    if (early.length === 0 || isBeforeSuper || startsPurely(model, superCall))
      return { before: early, after: late, edits: [], isGuardAt };
    if (!rest.some((each) => each !== superCall && runsOtherCode(each)))
      return { before: [], after: [...early, ...late], edits: [], isGuardAt };
  }
  if (superCall && early.some(({ start }) => start < superCall.start))
    throw new Skip('unsupported-shape', `The constructor of ${singleton.name} asks for the instance before super().`);
  const aliases = stores.flatMap((store) => readsAfter(model, store));
  const isAlias = (offset: number): boolean => aliases.some((each) => isWithin(each, offset));
  const returnsThis = lastReturn && aliases.some(({ parent }) => parent === lastReturn);
  const edits = [
    ...makeConditional(model, returnsThis ? { ...found, lastReturn: undefined } : found, storing),
    ...aliases.map((each) => tree.replace(each, 'this')),
  ];
  return { before: [], after: [], edits, isGuardAt: (offset) => isGuardAt(offset) || isAlias(offset) };
}

/** After `Config.instance = this`, a constructor that says `Config.instance` means the object that it builds. */
function readsAfter({ tree }: SingletonClass, store: Use): Node[] {
  const statement = tree.nodeOf(store).parent?.parent;
  const block = statement?.parent;
  if (store.to.operator !== '=' || !statement || block?.type !== 'BlockStatement') return [];
  const later = (store.fn?.uses ?? []).filter(
    ({ root, path, start, aliased }) =>
      root === store.root && !aliased && startsWith(path, store.path) && start >= statement.end && start < block.end,
  );
  const isRefilled = later.some((use) => use.path.length === store.path.length && writesTo(use));
  return isRefilled ? [] : later.filter(({ viaThis }) => !viaThis).map((use) => tree.nodeOf(use, store.path.length));
}

/** Whether nothing happens before the constructor's own statements, so that a guard may as well come first. */
function startsPurely({ project, fact }: SingletonClass, superCall: Node | undefined): boolean {
  const uses = project.linker
    .constructionOf(fact)
    .flatMap((fn) => fn.uses.filter(({ start }) => fn !== fact.construct || (superCall && isWithin(superCall, start))));
  // Reading a value earlier or not at all changes nothing.
  return isPure(project, uses, {
    isExcused: ({ path, to }) => to.role !== 'assigned' && !path.includes(CALL) && !path.includes(NEW),
  });
}

function makeConditional(
  model: SingletonClass,
  { guards, stores, lastReturn }: ConstructorGuards,
  storing: readonly Node[],
): Edit[] {
  const { tree, singleton } = model;
  const isOwn = `this instanceof ${outerName(model).name}`;
  const widen = (test: Node, condition: string): Edit[] =>
    /^(Logical|Conditional|Assignment|Sequence)Expression$/.test(test.type)
      ? [tree.insert(test.start, `${condition} (`), tree.insert(test.end, ')')]
      : [tree.insert(test.start, `${condition} `)];
  const simple = [...stores.map((store) => tree.nodeOf(store).parent?.parent), ...(lastReturn ? [lastReturn] : [])];
  if (
    !simple.every(
      (each): each is Node => each?.type.endsWith('Statement') === true && each.parent?.type === 'BlockStatement',
    )
  )
    throw new Skip(
      'unsupported-shape',
      `The constructor of ${singleton.name} stores the instance inside an expression.`,
    );
  const building = storing.filter((each) => !guards.some(({ statement }) => statement === each));
  const conditional = (statement: Node): Edit[] => {
    const [before = '', after = ''] = indented(
      tree,
      ifStatement(tree, isOwn, '\0'),
      tree.indentAt(statement.start),
    ).split('\0');
    return [tree.insert(statement.start, before), tree.insert(tree.endWithComment(statement), after)];
  };
  return [
    ...guards.flatMap(({ statement, exit }) =>
      widen(statement.test, exit === statement.consequent ? `${isOwn} &&` : `!(${isOwn}) ||`),
    ),
    ...building.flatMap((each) => (each.type === 'IfStatement' ? widen(each.test, `!(${isOwn}) ||`) : [])),
    ...simple.flatMap(conditional),
  ];
}

function onlyStores(statement: Node): boolean {
  if (statement.type !== 'IfStatement') return statement.type === 'ExpressionStatement';
  const { consequent, alternate } = statement;
  return !alternate && (consequent.type !== 'BlockStatement' || consequent.body.length === 1);
}

/** Whether a statement may ask for the instance, leave the constructor, or change anything but the new object. */
function runsOtherCode(statement: Node): boolean {
  const step = statement.type === 'ExpressionStatement' ? statement.expression : statement;
  const setsField =
    step.type === 'AssignmentExpression' &&
    step.left.type === 'MemberExpression' &&
    step.left.object.type === 'ThisExpression';
  return (
    !hasNoEffect(setsField ? step.right : step) || someBelow(step, ({ type }) => type === 'ReturnStatement', false)
  );
}
