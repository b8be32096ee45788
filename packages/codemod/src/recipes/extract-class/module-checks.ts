import type { Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isInert } from '../../model/flow/inert-code.js';
import { Skip } from '../../plan/skip-reasons.js';
import { cellAt, type Context } from '../../refactors/state/cells.js';
import { isWithin } from '../../syntax/edits.js';
import { namePattern } from '../../syntax/names.js';
import { declarationIn } from '../../syntax/nodes.js';
import { isUnshadowed, namesIn, ownThisIn } from '../../syntax/references.js';
import { ancestry, topStatement } from '../../syntax/tree.js';
import { canMove } from './from-module.js';
import type { Variable } from './model.js';
import { checkInitial, mindsThis, statedType } from './movable.js';
import { type TopLevel } from './top-level.js';

/** Describes a module's variable as a field to be, or throws a `Skip`. */
export function variableOf(context: Context, top: TopLevel, holder: Binding): Variable {
  const { tree } = context;
  const { name, topLevel, declaration, reassigned, exported } = holder;
  if (!topLevel) throw new Skip('unsupported-shape', 'It is declared inside a function or a namespace.');
  if (!/^(const|let|var)$/.test(declaration)) throw new Skip('unsupported-shape', 'It is not held in a variable.');
  const found = cellAt(context, { holder, path: [] }, name);
  const declarator = found.declaration;
  const home = declarator && topStatement(declarator);
  const references = top.referencesTo(name);
  const isRedeclared =
    declaration === 'var' &&
    (tree.textWithoutComments.match(new RegExp(`\\bvar\\s+${namePattern(name)}\\b`, 'g'))?.length ?? 0) > 1;
  if (
    declarator?.type !== 'VariableDeclarator' ||
    declarator.id.type !== 'Identifier' ||
    !home ||
    declarationIn(home) !== declarator.parent ||
    isRedeclared
  ) {
    throw new Skip('unsupported-shape', 'It has no plain declaration of its own.');
  }
  const cell = {
    ...found,
    initial: declarator.init ?? undefined,
    builtUp: found.builtUp || found.initial !== (declarator.init ?? undefined),
  };
  const isLive =
    home.type === 'ExportNamedDeclaration' || references.some(({ parent }) => parent?.type === 'ExportSpecifier');
  if (reassigned && isLive) throw new Skip('live-binding');
  if (
    references.some(({ type, parent }) => type === 'JSXIdentifier' && parent?.type !== 'JSXMemberExpression') ||
    name === 'constructor'
  ) {
    throw new Skip('unsupported-shape', 'It is used as a component.');
  }
  if (tree.text.slice(tree.startWithComments(home), home.start).includes('@ts-expect-error') && exported) {
    throw new Skip('unsupported-shape', 'Its declaration has a type error that is expected.');
  }
  // A variable takes its type from what it is given later, and a field does not.
  if (tree.isTypeScript && tree.compiler.noImplicitAny && !cell.annotation && !cell.initial)
    throw new Skip('needs-type', `${name} has neither a type nor a first value.`);
  checkInitial(context, cell, references);
  if (cell.initial && ownThisIn(cell.initial).length > 0)
    throw new Skip('unsupported-shape', 'Its first value uses `this`.');
  if (
    tree.compiler.isolatedDeclarations &&
    tree.isTypeScript &&
    statedType(tree, cell) === undefined &&
    !references.every((node) =>
      top.functions.some((each) => isWithin(each.fn, node.start) && canMove(context, top, each)),
    )
  ) {
    throw new Skip('needs-type', `${name} would be a public field.`);
  }
  return {
    kind: 'variable',
    member: name,
    home,
    cell,
    references,
    isOffered: isLive,
    isReassigned: reassigned,
    mindsThis: mindsThis(context, cell),
  };
}

/** The first statement in whose place most of the variables can get their first values, with nothing to tell. */
export function placeFor(
  context: Context,
  top: TopLevel,
  variables: readonly Variable[],
): { place: Node; fitting: Variable[] } | undefined {
  const firstUses = new Map(variables.map((each) => [each, top.firstUseAtLoad(each.member)]));
  const options = [...new Set(variables.map(({ home }) => home))].map((place) => ({
    place,
    fitting: variables.filter(
      (each) => (firstUses.get(each) ?? 0) > place.start && canStartAt(context, top, each, place, variables),
    ),
  }));
  return options.sort((a, b) => b.fitting.length - a.fitting.length)[0];
}

function canStartAt(
  { tree }: Context,
  top: TopLevel,
  { cell: { initial }, home }: Variable,
  place: Node,
  variables: readonly Variable[],
): boolean {
  if (!initial) return true;
  const names = namesIn(initial).filter(
    (node) => isUnshadowed(node) && !ancestry(node).some(({ type }) => /^TSType(Reference|Query)$/.test(type)),
  );
  const bindings = tree.facts.bindings.filter(
    ({ name, topLevel }) => topLevel && names.some((node) => node.name === name),
  );
  const movers = new Set(variables.flatMap(({ member }) => [...top.leadingTo(member)]));
  const isOwnMethod = ({ name }: Binding): boolean =>
    movers.has(name) && top.functions.some((each) => each.name === name);
  const isDeclaredBy = ({ declaration, start }: Binding): boolean =>
    declaration === 'import' || declaration === 'function' || start < place.start;
  if (bindings.some(isOwnMethod) || (home.start > place.start && !bindings.every(isDeclaredBy))) return false;
  const isFixed = ({ value, declaration, reassigned }: Binding): boolean =>
    !reassigned &&
    (value.kind === 'primitive' || /^(function|class|import)$/.test(declaration) || value.kind === 'unknown');
  if (isInert(tree, initial) && bindings.every(isFixed)) return true;
  if (home.start > place.start && !isInert(tree, initial)) return false;
  // What does work or reads something keeps its turn among the statements that have effects.
  const [from, to] = [Math.min(home.start, place.start), Math.max(home.start, place.start)];
  const passed = tree.program.body.filter(
    (statement) => statement.start >= from && statement.start <= to && statement !== home,
  );
  const isOnlyDeclarator = (declarationIn(home) as { declarations?: unknown[] }).declarations?.length === 1;
  return (
    isOnlyDeclarator &&
    passed.every((statement) => top.isInert(statement) || variables.some((each) => each.home === statement))
  );
}
