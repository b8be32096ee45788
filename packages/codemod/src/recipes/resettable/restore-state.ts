import { CALL, isTestFile, keyName, unwrap } from '@unsingleton/analysis';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { memberAccess, type Cell, type Context } from '../../refactors/state/cells.js';
import {
  allowUndefined,
  copyOfInitial,
  emptyContainerOf,
  isConstruction,
  repeatOf,
  undefinedFor,
} from '../../refactors/state/expressions.js';
import type { Edit } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { restoration, type Restoration } from './restoration.js';
import { restoreObject } from './restore-object.js';

/** The plainest code that gives a variable or a field the state that it had after load. */
export function restoreState(context: Context, cell: Cell): Restoration {
  const isAssigned = cell.assignments.length > 0 && !isReadonly(cell);
  if (!cell.builtUp) {
    const statements = isAssigned ? reassignment(context, cell) : inPlace(context, cell);
    if (statements) return restoration({ statements, edits: cell.initial ? [] : allowUndefined(context, cell) });
  }
  if (isAssigned) return remembered(context, cell);
  return cell.shape.sort === 'closure' ? rebuiltClosure(context, cell) : restoreObject(context, cell);
}

function reassignment(context: Context, cell: Cell): string[] | undefined {
  if (!cell.initial) return [`${cell.text} = ${undefinedFor(context, cell)}`];
  const repeat = repeatOf(context, cell.initial);
  const isExact =
    repeat === 'constant' ||
    (repeat === 'shared' ? cell.changes.length === 0 : repeat === 'fresh' && !isHeld(context, cell));
  const value = isExact ? copyOfInitial(context, cell) : undefined;
  return value === undefined ? undefined : [`${cell.text} = ${value}`];
}

/** Whether something else may hold the object that the cell has after load. */
function isHeld({ tree, loads }: Context, { isPublic, uses, changes }: Cell): boolean {
  const keeps = /^(stored|aliased|returned|argument)$/;
  const isHandedOut = uses.some(({ use: { to }, rest }) => rest.length === 0 && to.role === 'returned' && !to.nested);
  return (
    isPublic ||
    (isHandedOut && changes.length > 0) ||
    uses.some(
      ({ use, rest }) =>
        rest.length === 0 && keeps.test(use.to.role) && use.file === tree.file && loads.runsInOwnLoad(use),
    )
  );
}

function inPlace(context: Context, cell: Cell): string[] | undefined {
  const { tree } = context;
  const { text, initial, annotation } = cell;
  const type = annotation ? tree.textOf(annotation) : '';
  const cast = initial && initial !== unwrap(initial) ? tree.text.slice(unwrap(initial).end, initial.end) : '';
  const isKnownType = !/readonly|\bconst\b|\||unknown/i.test((type + cast).replace(/[<{(][^]*[>})]/, ''));
  const isPlainType = isKnownType && (type === '' || /^(Map|Set|Array|Record|any)\b|\[\]$|^\{/.test(type));
  const container = emptyContainerOf(context, initial);
  if (container === 'object') {
    if (!tree.isTypeScript || (/^(Record<string,|\{\s*\[\w+: string\]|any$)/.test(type) && isKnownType)) {
      const usesOnlyNames = !/\bSymbol\b|readonly/.test(tree.text) && !tree.compiler.checkJs;
      if (usesOnlyNames) return [`for (const key of Object.keys(${text})) delete ${text}[key]`];
    }
    return tree.compiler.lib >= 2015
      ? [`Reflect.ownKeys(${text}).forEach((key) => Reflect.deleteProperty(${text}, key))`]
      : undefined;
  }
  if (!isPlainType)
    return initial && unwrap(initial).type === 'ObjectExpression' ? fieldByField(context, cell) : undefined;
  if (container) return [container === 'array' ? `${text}.length = 0` : `${text}.clear()`];
  const literal = initial && unwrap(initial);
  if (literal?.type !== 'ArrayExpression') return fieldByField(context, cell);
  const isFlat = literal.elements.every((element) => element && repeatOf(context, element) === 'constant');
  const items = isFlat
    ? copyOfInitial(context, { ...cell, initial: literal })
        ?.slice(1, -1)
        .trim()
    : undefined;
  return items === undefined ? undefined : [`${text}.splice(0, ${text}.length, ${items})`];
}

/** `const totals = { hits: 0 }`, where nothing but `totals.hits` is ever touched. */
function fieldByField(context: Context, cell: Cell): string[] | undefined {
  const literal = cell.initial && unwrap(cell.initial);
  if (literal?.type !== 'ObjectExpression' || cell.isPublic) return undefined;
  if (
    cell.uses.some(({ rest, use }) => rest.length === 0 && use.to.role !== 'spread' && use.to.role !== 'destructured')
  )
    return undefined;
  const statements = new Set<string>();
  for (const { rest, use } of cell.changes) {
    const property = literal.properties.find(
      (each) => each.type === 'Property' && keyName(each.key, each.computed) === rest[0],
    );
    if (property?.type !== 'Property' || rest.length !== 1 || use.to.role !== 'assigned') return undefined;
    const isConstant = repeatOf(context, property.value) === 'constant';
    const value = isConstant ? copyOfInitial(context, { ...cell, initial: property.value }) : undefined;
    if (value === undefined) return undefined;
    statements.add(`${cell.text}${memberAccess(context.tree, rest[0] ?? '')} = ${value}`);
  }
  return statements.size > 0 ? [...statements] : undefined;
}

/** Keeps the value that the cell has after load, and restores that object too where it may change. */
export function remembered(context: Context, cell: Cell, isShared = false): Restoration {
  const name = context.newName(`initial${pascalCase(cell.name)}`);
  const isUnassigned = !cell.initial && cell.path.length === 0 && undefinedFor(context, cell) !== 'undefined';
  const own = {
    captures: [`const ${name} = ${cell.text}${isUnassigned ? '!' : ''}`],
    statements: [`${cell.text} = ${name}`],
    readsPrivate: cell.isPrivate,
    edits: allowUndefined(context, cell),
  };
  const { shape } = cell;
  const mayChange =
    isShared ||
    cell.changes.length > 0 ||
    (cell.isPublic && /^(array|collection|object)$/.test(shape.sort)) ||
    (shape.sort === 'instance' && context.project.catalog.changes.holdsChangingState(shape));
  const contents = mayChange ? attempt(() => restoreObject(context, cell, name)) : {};
  if (!(contents instanceof Skip)) return restoration(own, contents);
  return restoration(own, {
    notes: [`The reset puts the first object back into ${cell.name}, but not what that holds.`],
  });
}

/** Nothing can reach the variables of a closure, so the reset makes a new one. */
function rebuiltClosure(context: Context, cell: Cell): Restoration {
  const { tree } = context;
  const isCopied = isHeld(context, { ...cell, isPublic: false }) || (cell.isPublic && !hasLiveExport(context, cell));
  const isUsedAtLoad = cell.uses.some(
    ({ use, rest }) => rest.includes(CALL) && use.file === tree.file && context.loads.runsInOwnLoad(use),
  );
  const value = isConstruction(cell.initial) ? copyOfInitial(context, cell) : undefined;
  const edits = madeWritable(context, cell);
  if (
    value === undefined ||
    isCopied ||
    isUsedAtLoad ||
    !edits ||
    cell.uses.some(({ use }) => isTestFile(use.file) && use.to.role === 'assigned')
  ) {
    throw new Skip('hidden-state', 'Its state is in a closure that cannot be made again.');
  }
  return restoration({ statements: [`${cell.text} = ${value}`], edits });
}

/** Importers of an ES module see a variable's later values, unless it is `export default name`. */
function hasLiveExport({ tree }: Context, { holder, path }: Cell): boolean {
  return path.length > 0 || (tree.facts.format === 'module' && tree.facts.exports.get('default')?.root !== holder);
}

function isReadonly({ declaration }: Cell): boolean {
  const statement = declaration?.type === 'VariableDeclarator' ? declaration.parent : undefined;
  if (statement?.type === 'VariableDeclaration') return statement.kind === 'const';
  return declaration?.type === 'PropertyDefinition' && Boolean(declaration.readonly);
}

/** Drops `const` or `readonly`. Gives nothing where that cannot be done. */
export function madeWritable({ tree }: Context, cell: Cell): Edit[] | undefined {
  const { declaration } = cell;
  if (declaration?.type === 'ExportDefaultDeclaration' || declaration?.type === 'Property') return undefined;
  if (!declaration || !isReadonly(cell)) return [];
  const statement = declaration.parent;
  if (statement?.type === 'VariableDeclaration') {
    return statement.declarations.length === 1
      ? [tree.replace({ start: statement.start, end: statement.start + 5 }, 'let')]
      : undefined;
  }
  const keyword = /\breadonly\s+/.exec(tree.textOf(declaration));
  const start = declaration.start + (keyword?.index ?? 0);
  return [tree.replace({ start, end: start + (keyword?.[0].length ?? 0) }, '')];
}
