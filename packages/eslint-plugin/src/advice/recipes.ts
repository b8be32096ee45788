// A rule cannot try a recipe, so it names one only for the plain shapes that the recipe is known to take.
import {
  canBeReset,
  isInside,
  isLocator,
  isTestable,
  isTestFile,
  outermostAfterLoad,
  reachable,
  resetsOf,
  runsAtLoad,
  type Access,
  type Accessor,
  type Binding,
  type Catalog,
  type FunctionFact,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import { isComponentFile } from '@unsingleton/analysis/source';
import type { LintedFile } from '../project/linted-file.js';
import { takesParameter } from './parameters.js';

const MOST_LINES = 80;
const MOST_LINES_FOR_EACH_USE = 12;
const PLAIN_DATA = /^(primitive|array|collection|object)$/;
/** Where frameworks find routes, whose exports they dictate. */
const ROUTE_FILE = /(^|\/)(server\/(api|routes|middleware|plugins)\/|pages\/|\+\w+[^/]*$|(page|layout|route)\.\w+$)/;

/** The end of a sentence that says what to do. */
export function byRecipe(recipe: string, applies: boolean, does = 'does that'): string {
  return applies ? `: \`unsingleton ${recipe}\` ${does}` : '';
}

export function injectApplies(file: LintedFile, access: Access): boolean {
  const { use, singleton } = access;
  const host = use.fn && outermost(use.fn);
  // `inject` makes no seam that would give a test nothing.
  if (
    host?.class && !host.static ? host.class === singleton.instanceClass : host && isLocator(file.catalog, host, access)
  )
    return false;
  const isInAccessor = file.catalog
    .accessorsIn(file.name)
    .flatMap(({ accessors }) => accessors)
    .some(({ internals }) => [...internals].some((fn) => isInside(use.fn, fn)));
  const isImportedAbove = use.root.kind === 'binding' && !use.aliased && !use.viaThis;
  return (
    isOwnModule(file.catalog, file.name) &&
    !singleton.external &&
    isImportedAbove &&
    !isInAccessor &&
    takesParameter(file, use.fn)
  );
}

export function eliminateApplies(file: LintedFile, access: Access): boolean {
  const { singleton, accessor, entry } = access;
  const isPlain =
    accessor !== undefined && isPlainAccessor(accessor) && accessor.entries.some((each) => each === entry);
  return (
    isPlain &&
    isOwnModule(file.catalog, singleton.file) &&
    resetsOf(file.catalog, singleton).length === 0 &&
    injectApplies(file, access)
  );
}

export function resettableApplies(catalog: Catalog, singleton: Singleton): boolean {
  const { kind, holder, file, accessors, parked } = singleton;
  if (!isOwnModule(catalog, file) || parked || canBeReset(catalog, singleton)) return false;
  if (kind === 'accessor')
    return accessors.every(({ storage }) => storage.kind === 'place' || storage.kind === 'wrapper');
  if (!holder) return !singleton.property?.startsWith('[');
  const shape = catalog.shapes.ofBinding(holder);
  const hasForeignBase = shape.sort === 'instance' && catalog.linker.lineage(shape.class).at(-1)?.parent !== undefined;
  if (shape.sort === 'store') return /^(ref|zustand|svelte|atom)$/.test(shape.store?.api ?? '');
  return holder.reassigned || PLAIN_DATA.test(shape.sort) || (shape.sort === 'instance' && !hasForeignBase);
}

export function extractClassApplies(linted: LintedFile, singleton: Singleton): boolean {
  const { catalog } = linted;
  const { kind, holder, file, writes } = singleton;
  if (!holder?.topLevel || !isOwnModule(catalog, file)) return false;
  const writers = writes.flatMap(({ fn }) => (fn && fn.file === file ? [fn] : []));
  const uses = catalog.uses.usesOf(holder, file).map(({ use }) => use);
  if (kind === 'static-state') {
    const isUsedWhole = uses.some(({ path, to }) => path.length === 0 && /^(argument|extended)$/.test(to.role));
    const isPlainClass =
      !singleton.class?.parent && !singleton.class?.decorated && holder.name !== 'default' && !isUsedWhole;
    return isPlainClass && writers.some((fn) => fn.static && fn.kind === 'method') && isSmallMove(linted, [singleton]);
  }
  const isLive = holder.exported && holder.declaration !== 'const';
  const isUntyped = holder.value.kind === 'empty' && !holder.type && /\.[cm]?tsx?$/.test(file);
  const isPlainData = PLAIN_DATA.test(catalog.shapes.ofBinding(holder).sort) || holder.value.kind === 'empty';
  const moving = uses.filter(({ fn }) => fn && becomesMethod(fn));
  const isUsable =
    writers.some(becomesMethod) && (moving.length === uses.length || moving.some((use) => !writes.includes(use)));
  return (
    kind === 'module-state' &&
    !isLive &&
    !isUntyped &&
    isPlainData &&
    isUsable &&
    !uses.some(({ fn }) => runsAtLoad(fn)) &&
    isSmallMove(
      linted,
      catalog.declaredIn(file).filter((each) => each.kind === kind),
    )
  );
}

/** `extract-class` does not move long functions for the sake of a line or two in them. */
function isSmallMove(file: LintedFile, singletons: Singleton[]): boolean {
  const usesOf = (binding: Binding | undefined): Use[] =>
    binding ? file.catalog.uses.usesOf(binding, file.name).map(({ use }) => use) : [];
  const usersIn = (uses: Use[]): FunctionFact[] => uses.flatMap(({ fn }) => (fn ? outermost(fn) : []));
  const uses = singletons.flatMap(({ holder }) => usesOf(holder)).filter(({ aliased }) => !aliased);
  const moving = reachable(usersIn(uses), ({ binding }) => usersIn(usesOf(binding)));
  const lengths = [...moving].map(({ start, end }) => file.lineOf(end - 1) - file.lineOf(start) + 1);
  const lines = lengths.reduce((sum, length) => sum + length, 0);
  return Math.max(...lengths) <= MOST_LINES && lines <= Math.max(MOST_LINES, uses.length * MOST_LINES_FOR_EACH_USE);
}

function outermost(fn: FunctionFact): FunctionFact {
  return fn.parent ? outermost(fn.parent) : fn;
}

/** Components, hooks and decorators stay where they are. */
function becomesMethod(fn: FunctionFact): boolean {
  const { binding } = outermostAfterLoad(fn);
  return binding !== undefined && !/^(use)?[A-Z]/.test(binding.name);
}

export function openApplies(catalog: Catalog, singleton: Singleton): boolean {
  const { class: owner, accessors, file } = singleton;
  const isOwnObject = accessors.every(
    ({ storage, instanceClass }) => storage.kind === 'place' && instanceClass === owner,
  );
  const isHidden = owner !== undefined && owner.constructorAccess !== 'public' && !owner.abstract;
  return isHidden && isOwnObject && isOwnModule(catalog, file) && !isTestable(catalog, singleton);
}

function isPlainAccessor({ storage, entries, perClass, instanceClass }: Accessor): boolean {
  const takesNothing = entries.every(({ fn }) => !fn || (fn.parameterCount === 0 && !fn.async));
  return storage.kind === 'place' && !perClass && instanceClass !== undefined && takesNothing;
}

/** The recipes leave tests, components, routes and scripts as they are. */
function isOwnModule({ linker }: Catalog, file: string): boolean {
  const facts = linker.host.facts(file);
  return (
    facts !== undefined &&
    facts.format !== 'script' &&
    !isTestFile(file) &&
    !isComponentFile(file) &&
    !ROUTE_FILE.test(file)
  );
}
