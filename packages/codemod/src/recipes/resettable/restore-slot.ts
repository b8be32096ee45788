import { CALL, isInside, unwrap, type Accessor, type Use } from '@unsingleton/analysis';
import { Skip } from '../../plan/skip-reasons.js';
import { isAssignment, type Cell, type Context } from '../../refactors/state/cells.js';
import {
  allowUndefined,
  copyOfInitial,
  isConstruction,
  repeatOf,
  undefinedFor,
} from '../../refactors/state/expressions.js';
import { namePattern } from '../../syntax/names.js';
import { restoration, type Restoration } from './restoration.js';
import { restoreObject } from './restore-object.js';
import { madeWritable, remembered, restoreState } from './restore-state.js';

/** Empties a lazy slot, and builds an eager one again. An object that its module set up or gave away stays. */
export function restoreSlot(context: Context, accessor: Accessor, slot: Cell): Restoration {
  const cell = accessor.instanceClass
    ? { ...slot, shape: { sort: 'instance', class: accessor.instanceClass } as const }
    : slot;
  if (accessor.perClass) return emptiedTable(context, accessor, slot);
  const isUsedAtLoad = isReachedAtLoad(context, accessor, cell);
  if (!isUsedAtLoad && repeatOf(context, cell.initial) === 'constant') {
    const value = copyOfInitial(context, cell) ?? undefinedFor(context, cell);
    const isAskedFor =
      !cell.declaration && new RegExp(`['"]${namePattern(cell.name)}['"]( in |\\))`).test(context.tree.text);
    if (isAskedFor) return restoration({ statements: [`delete ${cell.text}`] });
    return restoration({ statements: [`${cell.text} = ${value}`], edits: allowUndefined(context, cell) });
  }
  const rebuilt = rebuild(context, cell);
  if (rebuilt && !isUsedAtLoad) return rebuilt;
  return cell.assignments.length > 0 ? remembered(context, cell, true) : restoreObject(context, cell);
}

function rebuild(context: Context, cell: Cell): Restoration | undefined {
  const isHeldByImporters = cell.path.length === 0 && cell.isPublic;
  const isLiteral = repeatOf(context, cell.initial) === 'fresh';
  const value = isLiteral || isConstruction(cell.initial) ? copyOfInitial(context, cell) : undefined;
  const edits = value === undefined || isHeldByImporters ? undefined : madeWritable(context, cell);
  return edits && restoration({ statements: [`${cell.text} = ${value}`], edits });
}

/** Whether the module, as it loads, does more with the slot than to give it its initial value. */
function isReachedAtLoad({ tree, loads }: Context, { internals }: Accessor, cell: Cell): boolean {
  const isGuard = ({ fn, to }: Use): boolean =>
    fn?.kind === 'constructor' && (to.role === 'tested' || to.role === 'read');
  const isInitial = (use: Use): boolean =>
    !cell.assignments.includes(use) && ![...internals].some((fn) => isInside(use.fn, fn));
  return (
    cell.builtUp ||
    cell.uses.some(
      (each) =>
        each.use.file === tree.file &&
        loads.runsInOwnLoad(each.use) &&
        !isGuard(each.use) &&
        !(isAssignment(each) && isInitial(each.use)),
    )
  );
}

function emptiedTable(context: Context, { entries }: Accessor, cell: Cell): Restoration {
  if (cell.shape.sort === 'weak')
    return restoration({ statements: [`${cell.text}.delete(${entries[0]?.binding.name})`] });
  return restoreState(context, cell);
}

/** `registry.get(Config)` gives `registry.delete(Config)`. */
export function removeFromRegistry({ project, tree }: Context, { registry }: Accessor, className: string): Restoration {
  const use = registry as Use;
  const table = { ...use, path: use.path.slice(0, -2) };
  const shape = project.catalog.shapes.ofValue(tree.file, table);
  const canDelete =
    shape.sort === 'instance'
      ? project.linker.instanceMember(shape.class, 'delete')
      : /^(collection|weak)$/.test(shape.sort);
  const isWrittenOut = 'start' in use && !use.aliased && use.root.kind === 'binding' && use.path.at(-1) === CALL;
  if (!canDelete || !isWrittenOut)
    throw new Skip('hidden-state', 'Its instance is in a registry with no known way to remove it.');
  const text = tree.textOf(unwrap(tree.nodeOf(use, use.path.length - 2)));
  return restoration({ statements: [`${text}.delete(${className})`] });
}
