import {
  globalName,
  isInvocation,
  NEW,
  optionsOf,
  ownMember,
  runnerOf,
  unwrap,
  type ClassFact,
  type Member,
  type Shape,
  type Value,
} from '@unsingleton/analysis';
import { quoted } from '../../edit/imports.js';
import { checkEditable } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { memberAccess, type Cell, type Context } from '../../refactors/state/cells.js';
import { copyOfInitial, repeatOf } from '../../refactors/state/expressions.js';
import { isWithin } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { holdsPromise } from './promises.js';
import { restoration, type Restoration } from './restoration.js';

/** Packages whose objects keep all their state in properties and plain data. */
const TRANSPARENT = /^((node:)?events|eventemitter[23]|mitt|vue|@vue\/reactivity|valtio)$/;

/** Restores the object that a cell holds in place, so that whoever has it keeps the right one. */
export function restoreObject(context: Context, cell: Cell, text = cell.text): Restoration {
  const { shape } = cell;
  const own = { readsPrivate: cell.isPrivate };
  if (shape.sort === 'instance' && holdsPromise(context, cell))
    throw new Skip('hidden-state', 'Its state is behind a promise.');
  if (shape.sort === 'instance') return restoration(own, restoreInstance(context, cell, shape.class, text));
  if (storedValues(cell).some((value) => globalName(value) === `Proxy.${NEW}`))
    throw new Skip('hidden-state', 'It is a proxy, whose traps a snapshot would run.');
  const origin = packageOf(context.project, context.tree.file, storedValues(cell));
  const isVisible =
    origin === undefined ? !/^(store|foreign|closure|weak|built-in)$/.test(shape.sort) : TRANSPARENT.test(origin);
  if (isVisible || /^(array|collection|object)$/.test(shape.sort)) return restoration(own, { snapshots: [text] });
  const store = text === cell.text ? restoreStore(context, cell, origin ?? '') : undefined;
  if (store) return restoration(own, store);
  throw new Skip(
    'hidden-state',
    `Its state is inside an object ${origin ? `from ${origin}` : 'that cannot be looked into'}.`,
  );
}

function storedValues({ holder, path, assignments }: Cell): Value[] {
  const declared = typeof holder === 'string' ? undefined : path[0] === undefined ? holder : ownMember(holder, path[0]);
  return [declared?.value, ...assignments.map(({ to }) => to.value)].flatMap((value) =>
    value ? optionsOf(value) : [],
  );
}

/** The package whose class or factory made one of these values. */
function packageOf({ linker }: Project, file: string, values: Value[]): string | undefined {
  for (const value of values) {
    const target =
      value.kind === 'reference' && isInvocation(value.path.at(-1)) ? linker.resolve(file, value) : undefined;
    if (target?.kind === 'package') return target.specifier;
  }
  return undefined;
}

/** Stores that give their state out and take it back. */
function restoreStore(context: Context, cell: Cell, origin: string): Partial<Restoration> | undefined {
  const { text, name, shape, initial } = cell;
  if (shape.sort !== 'store') return undefined;
  if (/^zustand(\/|$)/.test(origin)) {
    const state = context.newName(`initial${pascalCase(name)}`);
    return {
      captures: [`const ${state} = ${text}.getState()`],
      snapshots: [state],
      statements: [`${text}.setState(${state}, true)`],
    };
  }
  const call = initial && unwrap(initial);
  const [first] = call?.type === 'CallExpression' ? call.arguments : [];
  const isRepeatable = first && !cell.builtUp && /^(constant|fresh)$/.test(repeatOf(context, first) ?? '');
  const value = isRepeatable ? copyOfInitial(context, { ...cell, initial: first }) : undefined;
  return value && /^(svelte\/store|nanostores)$/.test(origin) ? { statements: [`${text}.set(${value})`] } : undefined;
}

function restoreInstance(context: Context, cell: Cell, owner: ClassFact, text: string): Restoration {
  const { project, tree } = context;
  const classes = project.linker.lineage(owner);
  if (!hasVisibleBase(project, owner))
    throw new Skip('hidden-state', `${owner.name} extends a class that cannot be looked into.`);
  const parts = text === cell.text ? ownParts(context, owner) : [];
  const partTexts = parts.map(({ access }) => text + access);
  const notes = innerObjects(project, classes, cell)
    .filter((inner) => !parts.some(({ name }) => name === inner))
    .map(
      (inner) =>
        `${cell.name} holds ${inner}, an object of a class with state of its own, which the reset leaves as it is.`,
    );
  const [hiding, ...others] = classes.filter((each) => changingPrivateFields(project, each).length > 0);
  if (!hiding) return restoration({ snapshots: [text, ...partTexts], notes });
  if (others.length > 0) throw new Skip('hidden-state', 'Several of its classes have #private state.');
  const existing = project.linker.instanceMember(owner, 'snapshotState');
  if (existing && existing.owner !== hiding)
    throw new Skip('name-taken', `${existing.owner.name} has a snapshotState.`);
  if (!existing) checkEditable(project, [hiding.file]);
  const restore = context.newName(`restore${pascalCase(cell.name)}`);
  const mayBeEmpty = text !== cell.text;
  // TypeScript would take a variable for what it was last given at the top level.
  const value =
    mayBeEmpty && cell.path.length === 0 && cell.annotation && tree.isTypeScript
      ? `(${text} as ${tree.textOf(cell.annotation)})`
      : text;
  return restoration({
    captures: [`const ${restore} = ${value}${mayBeEmpty ? '?' : ''}.snapshotState()`],
    statements: [`${restore}${mayBeEmpty ? '?.' : ''}()`],
    snapshots: partTexts,
    snapshotClasses: existing ? [] : [hiding],
    notes,
  });
}

function hasVisibleBase({ linker }: Project, owner: ClassFact): boolean {
  const { file, parent } = linker.lineage(owner).at(-1) ?? owner;
  const base = parent?.kind === 'reference' ? linker.resolve(file, parent) : undefined;
  if (base?.kind === 'package') return TRANSPARENT.test(base.specifier);
  return !parent || (base?.kind === 'global' && /^(Map|Set|Array)$/.test(base.path.join('.')));
}

/** The objects with state that an instance builds for itself, each with the text that leads from the instance to it. */
function ownParts({ project, tree }: Context, owner: ClassFact): { name: string; access: string }[] {
  const { catalog, linker } = project;
  const isBuilt = (value: Value | undefined): boolean => value?.kind === 'reference' && value.path.at(-1) === NEW;
  return linker.lineage(owner).flatMap((each) => {
    const assigned = each.instanceUses.filter(
      ({ path, fn, to }) => path.length === 1 && fn === each.construct && isBuilt(to.value),
    );
    const declared = each.members.filter((member) => !member.static && isBuilt(member.value));
    return [...declared.map(({ name }) => name), ...assigned.map(({ path }) => path[0] ?? '')].flatMap((name) => {
      const shape = catalog.shapes.ofField(owner, name);
      const hides = (inner: ClassFact): boolean =>
        !hasVisibleBase(project, inner) ||
        linker.lineage(inner).some((one) => changingPrivateFields(project, one).length > 0);
      if (
        /^[#[]/.test(name) ||
        shape.sort !== 'instance' ||
        !catalog.changes.holdsChangingState(shape) ||
        hides(shape.class)
      )
        return [];
      // TypeScript lets brackets reach a private field.
      const isPublic = (linker.instanceMember(owner, name)?.member.access ?? 'public') === 'public';
      return [{ name, access: isPublic ? memberAccess(tree, name) : `[${quoted(tree, name)}]` }];
    });
  });
}

export interface PrivateField {
  member: Member;
  isAssigned: boolean;
  holdsData: boolean;
}

/** The `#private` fields of instances that a snapshot from outside would miss. */
export function changingPrivateFields({ catalog }: Project, owner: ClassFact): PrivateField[] {
  return owner.members
    .filter(
      ({ name, kind, value, static: isStatic }) =>
        name[0] === '#' && kind === 'field' && !isStatic && value.kind !== 'function',
    )
    .map((member) => {
      const uses = owner.instanceUses.filter(({ path }) => path[0] === member.name);
      const later = uses.filter(({ fn }) => !/^(constructor|initializer)$/.test(runnerOf(fn)?.kind ?? ''));
      const shape = catalog.shapes.ofField(owner, member.name);
      const isChanged = later.some(
        (use) => use.path.length > 1 && catalog.changes.isChange(shape, use.path.slice(1), use),
      );
      return {
        member,
        isAssigned: !member.readonly && later.some(({ path, to }) => path.length === 1 && to.role === 'assigned'),
        holdsData: /^(array|collection|object)$/.test(shape.sort) || (isChanged && shape.sort === 'unknown'),
      };
    })
    .filter(({ isAssigned, holdsData }) => isAssigned || holdsData);
}

function innerObjects({ catalog, linker }: Project, classes: ClassFact[], { holder, initial }: Cell): string[] {
  const hasState = (shape: Shape): boolean => catalog.changes.holdsChangingState(shape);
  const fields = classes.flatMap((owner) =>
    owner.members.filter(
      ({ name, kind, static: isStatic }) =>
        !isStatic && kind === 'field' && hasState(catalog.shapes.ofField(owner, name)),
    ),
  );
  const uses = initial && typeof holder !== 'string' ? (linker.host.facts(holder.file)?.uses ?? []) : [];
  const given = uses.flatMap((use) => {
    const shape =
      initial && use.to.role === 'argument' && isWithin(initial, use.start)
        ? catalog.shapes.ofValue(use.file, use)
        : undefined;
    return shape?.sort === 'instance' && hasState(shape) ? [`its ${shape.class.name}`] : [];
  });
  return [...new Set([...fields.map(({ name }) => name), ...given])];
}
