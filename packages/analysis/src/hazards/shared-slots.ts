import { functionIn } from '../facts/members.js';
import { NEW, type ClassFact, type Member, type Use } from '../facts/types.js';
import { optionsOf, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { isPerSubclass } from '../singletons/per-subclass.js';
import { storedShapes, usesAt } from '../singletons/slots.js';
import type { Accessor, Entry, Singleton } from '../singletons/types.js';

export interface SharedSlot {
  singleton: Singleton;
  entry: Entry;
}

/** The accessor through which a class hands out an ancestor's instance as if it were its own. */
export function sharedSlotOf(catalog: Catalog, child: ClassFact): SharedSlot | undefined {
  // `class extends this`, as in a static `clone`, is the accessor's own business.
  const { parent } = child;
  if (!parent || child.abstract || ('viaThis' in parent && parent.viaThis)) return undefined;
  const lineage = catalog.linker.lineage(child);
  for (const [index, owner] of lineage.entries()) {
    const singleton = owner.binding && catalog.heldBy(owner.binding);
    const accessors = singleton?.accessors.filter((accessor) => buildsOwnClass(catalog, accessor, owner, child)) ?? [];
    if (!singleton || accessors.length === 0) continue;
    // The nearest class with an accessor is the one that callers reach.
    const borrowsSlot = ({ slots: [{ member, path }] }: Accessor): boolean =>
      !member && staticMember(lineage.slice(1), path[0]) !== undefined;
    if (index === 0 && accessors.some(borrowsSlot)) continue;
    if (index === 0) return undefined;
    const heirs = lineage.slice(0, index);
    for (const accessor of accessors) {
      const entry = inheritedEntry(accessor, heirs);
      if (entry && !keepsThemApart(catalog, accessor, owner, heirs)) return { singleton, entry };
    }
    return undefined;
  }
  return undefined;
}

/** Sharing is meant where the slot holds something else, such as a logger or the subclass for this platform. */
function buildsOwnClass(catalog: Catalog, accessor: Accessor, owner: ClassFact, child: ClassFact): boolean {
  if (accessor.perClass) return true;
  const shapes = accessor.slots.flatMap((slot) => storedShapes(catalog, owner.file, slot)).map(({ shape }) => shape);
  const classes = shapes.flatMap((shape) => (shape.sort === 'instance' ? [shape.class] : []));
  return classes.includes(owner) && (owner === child || !classes.includes(child));
}

function staticMember(classes: ClassFact[], name: string | undefined): Member | undefined {
  return classes.flatMap(({ members }) => members).find((member) => member.static && member.name === name);
}

function inheritedEntry({ entries, slots }: Accessor, heirs: ClassFact[]): Entry | undefined {
  const offered = entries.filter(
    ({ binding, member }) => binding.value.kind === 'class' && member?.access !== 'private',
  );
  const ways = offered.some(({ fn }) => fn) ? offered.filter(({ fn }) => fn) : offered;
  const isReplaced = ({ path: [name] }: Entry): boolean => {
    const override = staticMember(heirs, name);
    const returned = functionIn(override?.value)?.returns.flatMap(optionsOf) ?? [];
    // `return super.getInstance()`, or an override that keeps using the inherited slot.
    const fallsBack = returned.some((value) => {
      if (value.kind !== 'reference' || !heirs.some(({ binding }) => binding === value.root)) return false;
      const [first] = value.path;
      return first === name || (slots.some(({ path }) => path[0] === first) && !staticMember(heirs, first));
    });
    return override !== undefined && !fallsBack;
  };
  return ways.some(isReplaced) ? undefined : ways[0];
}

function keepsThemApart(catalog: Catalog, accessor: Accessor, owner: ClassFact, heirs: ClassFact[]): boolean {
  if (isPerSubclass(catalog, accessor)) return true;
  const [{ path, fills }] = accessor.slots;
  const uses = accessor.entries.flatMap(({ fn }) => (fn ? usesWithin(fn) : []));
  if (uses.some(looksAtReceiver)) return true;
  const slotUses = usesAt(catalog, owner.file, accessor.slots[0]).filter(
    (use) => use.inherited === 0 && uses.includes(use),
  );
  const followsReceiver = slotUses.length > 0 && [...slotUses, ...fills].every(isOnReceiver);
  if (!followsReceiver || path[0]?.startsWith('#')) return false;
  // `this.instance` is the subclass's own as long as nothing above it has one.
  const isNeverBuilt = [...heirs.slice(1), owner].every(({ abstract }) => abstract);
  return isNeverBuilt || staticMember(heirs.slice(0, 1), path[0]) !== undefined;
}

/** `this`, or a variable that stands for the class, which it would not need to if it were always the same. */
function isOnReceiver({ viaThis, aliased, inherited }: Use): boolean {
  return viaThis || (aliased && inherited === 0);
}

/** `Object.hasOwn(this, 'instance')`, `instance instanceof this` or `instance.constructor !== this`. */
function looksAtReceiver(use: Use): boolean {
  const { root, path, to } = use;
  if (!isOnReceiver(use) || root.kind !== 'binding' || path[0] === NEW) return false;
  if (path.length > 0) return path[0] === 'hasOwnProperty';
  return to.role === 'tested' || (to.role === 'argument' && to.key !== undefined);
}
