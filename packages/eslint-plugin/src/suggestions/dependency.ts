import {
  isInside,
  NEW,
  usesAt,
  usesWithin,
  type Access,
  type Accessor,
  type Binding,
  type ClassFact,
  type Trees,
  type Use,
} from '@unsingleton/analysis';
import type { LintedFile } from '../project/linted-file.js';

const CHANGING_GLOBAL = /^(process|Date|console|fetch|localStorage)$/;

/** How `inject` passes a singleton: as itself only where getting it early cannot show. Gives nothing in case of doubt. */
export function styleOf(file: LintedFile, { singleton, accessor }: Access): 'value' | 'provider' | undefined {
  if (!accessor || accessor.storage.kind !== 'place' || accessor.perClass || singleton.file === file.name)
    return undefined;
  const functions = accessor.entries.flatMap(({ fn }) => fn ?? []);
  if (functions.some((fn) => fn.parameterCount > 0 || fn.async)) return undefined;
  if (functions.some((fn) => fn.throws) || accessor.slots.some(({ clears }) => clears.length > 0)) return 'provider';
  const building = accessor.eager ? [] : usesOfBuilding(file, accessor);
  if (building?.some(({ root, path }) => root.kind === 'global' && CHANGING_GLOBAL.test(path[0] ?? '')))
    return 'provider';
  const isInAccessor = (use: Use): boolean => functions.some((fn) => isInside(use.fn, fn));
  const slotUses = accessor.slots.flatMap((slot) => usesAt(file.catalog, singleton.file, slot));
  const isOnlyPlumbing = functions
    .flatMap(usesWithin)
    .every((use) => slotUses.includes(use) || (use.path.join() === NEW && use.argumentCount === 0 && !use.viaThis));
  const isSealed = accessor.eager
    ? accessor.slots.every(({ fills }) => fills.length === 0)
    : slotUses.every(isInAccessor);
  return isOnlyPlumbing && isSealed && building?.every(onlySetsFields) ? 'value' : undefined;
}

function usesOfBuilding({ catalog: { linker } }: LintedFile, { instanceClass }: Accessor): Use[] | undefined {
  return instanceClass && !instanceClass.parent ? linker.constructionOf(instanceClass).flatMap(usesWithin) : undefined;
}

function onlySetsFields({ root, path, to }: Use): boolean {
  if (root.kind === 'instance') return path.length === 1 && to.role === 'assigned';
  return root.kind === 'global' && /^(Map|Set)$/.test(path[0] ?? '') && path[1] === NEW && path.length === 2;
}

/** This file's name for the class of the object, where the accessor is declared to give just that. */
export function typeOf({ catalog, facts, trees }: LintedFile, { accessor, entry }: Access): string | undefined {
  const owner = accessor?.instanceClass;
  const declared = entry?.fn ? entry.fn.returnType : entry?.member?.type;
  const isBuiltInPlace =
    !entry?.fn && entry?.member?.value.kind === 'reference' && entry.member.value.path.join() === NEW;
  const isDeclaredSo = declared ? declared.name === owner?.name && !declared.nullable : isBuiltInPlace;
  const isName = (root: Binding): boolean =>
    root.topLevel && catalog.linker.classOf(facts.file, { kind: 'reference', root, path: [] }) === owner;
  return owner && isDeclaredSo && !isGeneric(trees, owner) ? facts.bindings.find(isName)?.name : undefined;
}

function isGeneric(trees: Trees, { file, end }: ClassFact): boolean {
  const node = trees(file)?.(end - 1).parent;
  return !node || ('typeParameters' in node && Boolean(node.typeParameters));
}
