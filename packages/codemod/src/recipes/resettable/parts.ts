import { groupBy, isResetName, NEW, type Accessor, type Binding, type FunctionFact } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { usesCommonJs } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../project/project.js';
import {
  cellAt,
  declarationOf,
  distinctPlaces,
  variableText,
  type Cell,
  type Context,
} from '../../refactors/state/cells.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { camelCase, fileStem } from '../../syntax/names.js';
import { scopeOf, type Host } from './hosts.js';
import { mixinHolding } from './mixin.js';
import { restoration, type Restoration } from './restoration.js';
import { restoreGlobal } from './restore-global.js';
import { removeFromRegistry, restoreSlot } from './restore-slot.js';
import { restoreState } from './restore-state.js';
import { slotResetOf } from './reuse.js';

/** Some state of a singleton, and how to put it back. */
export interface Part {
  /** The method that does it. The module's function does it where there is no host. */
  method: 'resetInstance' | 'resetState';
  cells: Cell[];
  /** Where its variables can be seen. */
  scope: Node;
  /** Throws a `Skip` where that cannot be done. */
  restore(): Restoration;
  /** Where its method goes, if not into the singleton's own class. */
  mixin?: Host & { kind: 'class' };
  /** Whether each subclass has its own. */
  isPerClass?: boolean;
  /** A reset of the author's that it calls. */
  reused?: FunctionFact;
}

export function partsOf(context: Context, singleton: ProjectSingleton, host: Host | undefined): Part[] {
  const { tree } = context;
  const { holder, accessors, staticState, property } = singleton;
  const scope = holder ? scopeOf(tree, holder) : tree.program;
  const parts = accessors.length > 0 ? [instancePart(context, singleton, host)] : [];
  if (host?.kind === 'class' && staticState.length > 0) {
    const mixin = mixinHolding(tree, host, staticState);
    // The class inside a mixin has no name outside it, so only its own code can reach its fields.
    const cells = staticState.map((name) =>
      mixin ? { ...memberCell(context, mixin, name), isPrivate: true } : memberCell(context, host, name),
    );
    if (
      !mixin &&
      cells.some(({ isPrivate, declaration }) => isPrivate && declaration && !isWithin(host.node, declaration.start))
    ) {
      throw new Skip('unsupported-shape', 'Its private state is split between the class and its mixin.');
    }
    parts.push({
      method: 'resetState',
      mixin,
      isPerClass: !mixin && isPerClass(context, host, cells),
      cells,
      scope,
      restore: () => restoration(...cells.map((cell) => restoreState(context, cell))),
    });
  }
  if (parts.length > 0) return parts;
  if (!holder)
    return [{ method: 'resetState', cells: [], scope, restore: () => restoreGlobal(context, property ?? '', false) }];
  const { text, edits } = named(context, holder);
  const cell = cellAt(context, { holder, path: [] }, text);
  return [
    { method: 'resetState', cells: [cell], scope, restore: () => restoration({ edits }, restoreState(context, cell)) },
  ];
}

function instancePart(context: Context, singleton: ProjectSingleton, host: Host | undefined): Part {
  const { tree } = context;
  const slots = singleton.accessors.flatMap((accessor) =>
    distinctPlaces(accessor.slots).map(({ holder, path }) => {
      if (typeof holder === 'string' || accessor.registry)
        return { accessor, property: typeof holder === 'string' ? holder : '' };
      const isMember = holder === host?.binding && path[0] !== undefined;
      return {
        accessor,
        cell: isMember
          ? memberCell(context, host, path[0] ?? '')
          : cellAt(context, { holder, path }, ownName(context, holder)),
      };
    }),
  );
  const cells = slots.flatMap(({ cell }) => cell ?? []);
  const scopes = [...groupBy(cells, ({ holder }) => scopeOf(tree, holder as Binding)).keys()];
  const reused = slotResetOf(context, singleton, cells, host);
  const restoreOne = ({
    accessor,
    cell,
    property,
  }: {
    accessor: Accessor;
    cell?: Cell;
    property?: string;
  }): Restoration => {
    if (accessor.registry) return removeFromRegistry(context, accessor, host?.text ?? singleton.name);
    if (!cell) return restoreGlobal(context, property ?? '', accessor.slots[0].path.length === 1);
    const whole = wholeObject(context, cell, host);
    return whole ? restoreState(context, whole) : restoreSlot(context, accessor, cell);
  };
  return {
    method: 'resetInstance',
    cells,
    scope: scopes.find((scope) => scope !== tree.program) ?? tree.program,
    reused: reused?.fn,
    isPerClass:
      cells.some(({ shape }) => shape.sort === 'weak') ||
      ((!singleton.accessors[0]?.perClass || cells.length === 0) && isPerClass(context, host, cells)),
    restore: () => {
      const others = slots.filter(
        ({ cell, accessor }) => !reused || (cell ? !reused.cells.includes(cell) : !accessor.registry),
      );
      return restoration({ statements: reused ? [reused.call] : [] }, ...others.map(restoreOne), {
        statements: reused ? [] : loweredFlags(context, singleton, host),
      });
    },
  };
}

/** A flag such as `initialised` that is raised with the slot's filling would keep it from being filled again. */
function loweredFlags(context: Context, { accessors, file }: ProjectSingleton, host: Host | undefined): string[] {
  const fillers = accessors.flatMap(({ slots }) =>
    slots.flatMap(({ fills }) => fills.flatMap(({ fn }) => (fn?.file === file ? fn : []))),
  );
  const flags = fillers.flatMap(({ uses }) =>
    uses.flatMap(({ root, path, to }) => {
      const isOwn =
        root.kind === 'binding' && (root === host?.binding ? path.length === 1 : path.length === 0 && root.topLevel);
      if (!isOwn || to.operator !== '=' || to.value?.kind !== 'primitive' || root.declaration === 'export') return [];
      const cell = cellAt(context, { holder: root, path }, root === host?.binding ? host.text : root.name);
      const isFlag = cell.initial?.type === 'Literal' && cell.initial.value === false && !cell.builtUp;
      const isOwnField =
        host?.kind !== 'class' || path.length === 0 || !cell.declaration || isWithin(host.node, cell.declaration.start);
      const isAsked = cell.uses.some(({ use }) => use.to.role === 'tested');
      const isRaisedOnlyThere = cell.assignments.every(
        ({ fn }) => fn && (fillers.includes(fn) || isResetName(fn.name ?? '')),
      );
      return isFlag && isOwnField && isAsked && isRaisedOnlyThere ? [`${cell.text} = false`] : [];
    }),
  );
  return [...new Set(flags)];
}

/** The object that holds a slot, where other things in it change too. */
function wholeObject(context: Context, { holder, path, text }: Cell, host: Host | undefined): Cell | undefined {
  if (typeof holder === 'string' || path.length === 0 || holder.value.kind !== 'object') return undefined;
  const whole = cellAt(context, { holder, path: [] }, holder === host?.binding ? host.text : ownName(context, holder));
  return text !== whole.text && whole.changes.some(({ rest }) => rest[0] !== path[0]) ? whole : undefined;
}

function memberCell(context: Context, host: Host, name: string): Cell {
  return cellAt(context, { holder: host.binding, path: [name] }, host.text);
}

/** Whether subclasses have this state for themselves: by a recipe's doing, or because it is assigned through `this`. */
function isPerClass({ project, tree }: Context, host: Host | undefined, cells: Cell[]): boolean {
  if (host?.kind !== 'class' || cells.some(({ name, holder }) => name[0] === '#' || holder !== host.binding))
    return false;
  const ownText = tree.textWithoutComments.slice(host.node.start, host.node.end);
  if (
    /\.prototype instanceof [\w$]+ \? this\b|\bclass Clone\b/.test(ownText) ||
    tree.text.includes(`perSubclass(${host.text},`) ||
    ownText.includes('perSubclass(')
  )
    return true;
  const isExtended = project.uses
    .usesOf(host.binding)
    .some(({ use, path }) => (use.to.role === 'extended' && path.length === 0) || (use.viaThis && path[0] === NEW));
  return isExtended && cells.some(({ assignments }) => assignments.some(({ viaThis }) => viaThis));
}

function ownName({ tree }: Context, holder: Binding): string {
  const text = variableText(tree, holder);
  if (text === undefined) throw new Skip('unsupported-shape', 'What holds it has no name.');
  return text;
}

/** Gives the value of `export default` a name first. */
function named(context: Context, holder: Binding): { text: string; edits: Edit[] } {
  const { tree } = context;
  const statement = holder.declaration === 'export' && !usesCommonJs(tree) ? declarationOf(tree, holder) : undefined;
  if (statement?.type !== 'ExportDefaultDeclaration') return { text: ownName(context, holder), edits: [] };
  const text = context.newName(camelCase(fileStem(tree.file)), 'shared');
  const keywords = { start: statement.start, end: tree.find('default', statement.start) + 'default'.length };
  return {
    text,
    edits: [
      tree.replace(keywords, `const ${text} =`),
      tree.insert(tree.endWithComment(statement), codeFor(tree)`\nexport default ${text};`),
    ],
  };
}
