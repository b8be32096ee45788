import type { Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { hasNoEffect } from '../../model/flow/purity.js';
import { declarationIn } from '../../syntax/nodes.js';
import { declarationsOf, type NameReference } from '../../syntax/scopes.js';
import { topStatement } from '../../syntax/tree.js';
import { codeOf, isMoved, type Moving, type Variable } from './model.js';
import type { TopLevel } from './top-level.js';

/**
 * The statement in whose place the class goes, and the variables that can get their first values there with nothing to
 * tell. Of the places that suit most, it is the first with the fewest uses of a name above its declaration.
 */
export function placeFor(top: TopLevel, moving: Moving): { place: Node; fitting: Variable[] } | undefined {
  const { variables, routines, fills } = moving;
  const firstUses = new Map(variables.map((each) => [each, top.firstUseAtLoad(each.member, fills)]));
  const homes = [...variables, ...routines].map(({ home }) => topStatement(home));
  const needed = declarationsNeededBy(top, moving);
  const staying = [...variables, ...routines]
    .flatMap(({ references }) => references)
    .filter((node) => !isMoved(moving, node));
  const delegates = routines.filter(({ isOffered }) => isOffered).map(({ home }) => home);
  const options = [...new Set([...homes, ...fills])].map((place) => ({
    place,
    fitting: variables.filter(
      (each) => (firstUses.get(each) ?? 0) > place.start && canStartAt(top, each, place, moving),
    ),
    early:
      needed.filter(({ start }) => start > place.start).length +
      [...staying, ...delegates].filter(({ start }) => start < place.start).length,
  }));
  const isAfterFills = ({ place }: (typeof options)[number]): boolean =>
    fills.every((fill) => canRunAt(top, fill, place, moving));
  return options
    .filter(isAfterFills)
    .sort((a, b) => b.fitting.length - a.fitting.length || a.early - b.early || a.place.start - b.place.start)[0];
}

/** The names that the class will use, of what stays behind in its file. */
function declarationsNeededBy({ tree }: TopLevel, moving: Moving): Node[] {
  const all = [...moving.variables, ...moving.routines];
  const code = [...all.flatMap((each) => codeOf(each) ?? []), ...moving.fills];
  const variables = code
    .flatMap((each) => tree.scopes.freeReferencesIn(each))
    .flatMap(({ variable }) => variable ?? []);
  return [...new Set(variables)]
    .filter(({ name }) => !all.some(({ member }) => member === name))
    .flatMap(declarationsOf);
}

function statementsBetween({ tree }: TopLevel, a: Node, b: Node): Node[] {
  const [from, to] = [Math.min(a.start, b.start), Math.max(a.start, b.start)];
  return tree.program.body.filter((statement) => statement.start >= from && statement.start <= to && statement !== a);
}

/** A fill only ever runs later than it did, so that all it needs is there. */
function canRunAt(top: TopLevel, fill: Node, place: Node, { variables, routines, fills }: Moving): boolean {
  const moves = (statement: Node): boolean =>
    fills.includes(statement) || variables.some(({ home }) => home === statement);
  const isState = ({ node }: NameReference): boolean => variables.some(({ references }) => references.includes(node));
  const needsOnlyState = top.tree.scopes.freeReferencesIn(fill).every(isState);
  const isBeforeReads = [...variables, ...routines].every(
    ({ member }) => top.firstUseAtLoad(member, fills) > fill.start,
  );
  const passed = statementsBetween(top, fill, place).filter((statement) => statement !== place);
  return (
    place.start >= fill.start &&
    isBeforeReads &&
    (needsOnlyState || passed.every((each) => moves(each) || top.isInert(each)))
  );
}

function canStartAt(
  top: TopLevel,
  { field: { initial }, home }: Variable,
  place: Node,
  { variables, fills }: Moving,
): boolean {
  if (!initial) return true;
  const { tree } = top;
  const names = tree.scopes.freeReferencesIn(initial).filter(({ kind }) => kind === 'value');
  const bindings = tree.facts.bindings.filter(
    ({ name, topLevel }) => topLevel && names.some(({ node }) => node.name === name),
  );
  const movers = new Set(variables.flatMap(({ member }) => [...top.leadingTo(member)]));
  const isOwnMethod = ({ name }: Binding): boolean =>
    movers.has(name) && top.functions.some((each) => each.name === name);
  const isDeclaredBy = ({ declaration, start }: Binding): boolean =>
    declaration === 'import' || declaration === 'function' || start < place.start;
  if (bindings.some(isOwnMethod) || (home.start > place.start && !bindings.every(isDeclaredBy))) return false;
  const isFixed = ({ value, declaration, reassigned }: Binding): boolean =>
    !reassigned &&
    (['primitive', 'unknown'].includes(value.kind) || ['function', 'class', 'import'].includes(declaration));
  if (hasNoEffect(initial) && bindings.every(isFixed)) return true;
  if (home.start > place.start && !hasNoEffect(initial)) return false;
  // What does work or reads something keeps its turn among the statements that have effects. Fields come before fills.
  const keepsTurn = (statement: Node): boolean =>
    top.isInert(statement) ||
    variables.some((each) => each.home === statement) ||
    (fills.includes(statement) && statement.start > home.start);
  const isOnlyDeclarator = (declarationIn(home) as { declarations?: unknown[] }).declarations?.length === 1;
  const followsFill = fills.some(({ start }) => start < home.start);
  return isOnlyDeclarator && !followsFill && statementsBetween(top, home, place).every(keepsTurn);
}
