import { remember } from '../collections.js';
import { CALL, type Binding, type Reference, type Use, type Value } from '../facts/types.js';
import { isInside, isResult, optionsOf, runsAtLoad, writesTo } from '../facts/values.js';
import type { BindingTarget, Linker, Target } from '../link/linker.js';
import type { UseIndex } from '../link/use-index.js';
import { findAccessors } from './accessors.js';
import { Changes } from './changes.js';
import type { DetectionContext } from './context.js';
import { accessorSingletons, globalSingletons, stateSingleton } from './declarations.js';
import { delegatedAccessor } from './delegated.js';
import { isExtractedInstance, isRootProvider } from './generated.js';
import { isGuardedConstructor, RouteFinder, type Route } from './routes.js';
import { Shapes } from './shapes.js';
import type { Access, Accessor, AnalysisOptions, Entry, Singleton } from './types.js';
import { unseenAccess } from './unseen.js';

const MOST_HOPS = 8;

/** Knows which singletons a file declares and which one a use reaches. It looks at a file when first asked. */
export class Catalog implements DetectionContext {
  readonly shapes: Shapes;
  readonly changes: Changes;
  readonly routes = new RouteFinder(this);
  readonly #accessors = new Map<string, Singleton[]>();
  readonly #states = new Map<Binding, Singleton | undefined>();
  readonly #declared = new Map<string, Singleton[]>();

  constructor(
    readonly linker: Linker,
    readonly uses: UseIndex,
    readonly options: AnalysisOptions = {},
    /** May give a file's accessors as another catalog of the same facts found them. */
    private readonly knownAccessors?: (file: string) => Singleton[] | undefined,
  ) {
    this.shapes = new Shapes(linker, uses, options);
    this.changes = new Changes(linker, uses, this.shapes);
  }

  /** In source order. */
  declaredIn(file: string): Singleton[] {
    const isGenerated = (each: Singleton): boolean =>
      (each.holder && isExtractedInstance(each.holder)) || isRootProvider(this.uses, each);
    return this.stateOf(file).filter((each) => !isGenerated(each));
  }

  /** The singletons that a file declares, and the shared instances that `extract-class` left, which are no findings. */
  stateOf(file: string): Singleton[] {
    return remember(this.#declared, file, () => {
      const facts = this.linker.host.facts(file);
      if (!facts) return [];
      const accessors = this.accessorsIn(file);
      const states = facts.bindings.map((binding) => this.#stateIn(binding)).filter((each) => each !== undefined);
      const isSlot = ({ property }: Singleton): boolean =>
        accessors.some((each) => each.accessors.some(({ slots }) => slots.some(({ holder }) => holder === property))) ||
        [...accessors, ...states].some(({ parked }) => parked?.path.length === 1 && parked.path[0] === property);
      const globals = globalSingletons(this, facts, (value) => this.#isSecondName(file, value));
      return [...accessors, ...states, ...globals.filter((each) => !isSlot(each))].sort((a, b) => a.start - b.start);
    });
  }

  /** The singleton that a variable or class is, or holds the slot of. */
  heldBy(binding: Binding): Singleton | undefined {
    return this.#accessorHeldBy(binding) ?? this.#stateIn(binding);
  }

  /** The access to an `accessor` singleton or an `exported-instance` that is written at this use. */
  accessAt(use: Use, target = this.linker.resolveUse(use)): Access | undefined {
    if (target?.kind !== 'binding' || this.routes.through(target)) return this.accessorAccessAt(use, target);
    const ownSteps = use.path.length - use.inherited;
    const { binding, path } = target;
    const { kind } = binding.value;
    const mayBeInstance = binding.reassigned || kind === 'reference' || kind === 'either' || kind === 'object';
    const isPublic = binding.exported || binding.inExportedObject;
    const singleton = isPublic && mayBeInstance ? this.#stateIn(binding) : undefined;
    if (singleton?.kind !== 'exported-instance' || path.length > ownSteps || isImporting(use, path)) return undefined;
    if ((use.aliased && path.length === ownSteps) || isPartOfDeclaration(use, path, singleton)) return undefined;
    return { singleton, use, depth: use.path.length - path.length };
  }

  /** The same for accessors alone, which needs no look at what an imported file does with its variables. */
  accessorAccessAt(use: Use, known?: Target): Access | undefined {
    const ownSteps = use.path.length - use.inherited;
    // What a local variable holds was reached where it got it.
    if (ownSteps === 0) return undefined;
    const target = known ?? this.linker.resolveUse(use);
    if (target?.kind !== 'binding') return target && unseenAccess(use, target, this.options);
    const route = this.routes.through(target);
    if (!route?.accessor || !route.entry) return undefined;
    const { singleton, accessor, entry, rest } = route;
    if (rest.length >= ownSteps || isGuardedConstructor(entry, accessor)) return undefined;
    if (isInternal(use, accessor, entry) || this.routes.forwarderAround(use) || this.#asksOwnBase(use, target))
      return undefined;
    if (this.#isSlotLookup(use, rest) || isRootProvider(this.uses, singleton)) return undefined;
    if (rest.length === 0 && writesTo(use)) return undefined;
    return { singleton, use, depth: use.path.length - rest.length, accessor, entry, receiver: target.receiver };
  }

  /** The shared object that a reference is, or goes through, wherever the access is written. */
  routeOf(file: string, reference: Pick<Reference, 'root' | 'path'>, hops = 0): Route | undefined {
    const target: Target | undefined = this.linker.resolve(file, reference);
    if (target?.kind !== 'binding') return undefined;
    const { binding, path } = target;
    const route = this.routes.through(target);
    if (route) return route;
    const singleton = this.heldBy(binding);
    if (singleton) return { singleton, rest: path };
    // `export const config = Config.getInstance()`
    if (binding.value.kind !== 'reference' || hops >= MOST_HOPS) return undefined;
    const origin = this.routeOf(binding.file, binding.value, hops + 1);
    return origin?.entry && { ...origin, rest: [...origin.rest, ...path] };
  }

  accessorsIn(file: string): Singleton[] {
    return remember(this.#accessors, file, () => {
      const facts = this.linker.host.facts(file);
      if (!facts) return [];
      const known = this.knownAccessors?.(file);
      if (known) return known;
      const own = findAccessors(this, facts);
      // A subclass asks for the accessors of its base, which may be in this file.
      const singletons = accessorSingletons(this, file, own);
      this.#accessors.set(file, singletons);
      const delegated = facts.bindings
        .filter(({ value, perComponent }) => !perComponent && (value.kind === 'class' || isResult(value)))
        .filter((binding) => !singletons.some(({ holder }) => holder === binding))
        .flatMap((binding) => delegatedAccessor(this, binding) ?? []);
      return [...singletons, ...accessorSingletons(this, file, delegated)];
    });
  }

  /** `super.obtain()`, in the getter that is a subclass's own accessor. */
  #asksOwnBase({ fn }: Use, { receiver }: BindingTarget): boolean {
    const accessors = (receiver && this.#accessorHeldBy(receiver))?.accessors ?? [];
    return accessors.some(({ storage, entries }) => storage.kind === 'base' && entries.some((each) => each.fn === fn));
  }

  /** A class that keeps its instance in a shared registry reaches that registry as another class reaches its slot. */
  #isSlotLookup({ file, fn }: Use, [method = '']: string[]): boolean {
    if (!fn?.static || !/^(get|set|has|delete)$/.test(method)) return false;
    return this.accessorsIn(file).some(({ accessors }) =>
      accessors.some(({ registry, internals }) => registry && internals.has(fn)),
    );
  }

  #accessorHeldBy(binding: Binding): Singleton | undefined {
    return this.accessorsIn(binding.file).find(
      ({ holder, accessors }) =>
        holder === binding || accessors.some(({ slots }) => slots.some((slot) => slot.holder === binding)),
    );
  }

  #stateIn(binding: Binding): Singleton | undefined {
    if (binding.declaration === 'import') return undefined;
    return remember(this.#states, binding, () => {
      // Marks it as none while it is looked at, which ends cycles of aliases.
      this.#states.set(binding, undefined);
      if (binding.perComponent || this.#accessorHeldBy(binding) || this.#holdsAccess(binding)) return undefined;
      return stateSingleton(this, binding);
    });
  }

  #holdsAccess({ file, value, reassigned }: Binding): boolean {
    if (reassigned || value.kind !== 'reference' || value.path.at(-1) !== CALL) return false;
    const target = this.linker.resolve(file, value);
    return target?.kind === 'binding' && this.routes.through(target)?.rest.length === 0;
  }

  #isSecondName(file: string, value: Value): boolean {
    return optionsOf(value).some(
      (option) => option.kind === 'reference' && this.routeOf(file, option)?.rest.length === 0,
    );
  }
}

/** A singleton's own accessor, `init` and reset refer to it; so does its class when it reads the slot directly. */
function isInternal(use: Use, accessor: Accessor, entry: Entry): boolean {
  if (use.file !== entry.binding.file) return false;
  if ([...accessor.internals].some((fn) => isInside(use.fn, fn))) return true;
  if (accessor.storage.kind !== 'place') return false;
  const isSlotBehindAccessor = !entry.fn && accessor.entries.some(({ fn }) => fn);
  return isSlotBehindAccessor || (!entry.fn && use.fn?.kind === 'initializer' && use.fn.static);
}

/** `parked.db = db` and `export default { db }` say where the object is kept. */
function isPartOfDeclaration({ file, fn, to }: Use, rest: string[], { holder, parked }: Singleton): boolean {
  if (rest.length > 0 || file !== holder?.file || !runsAtLoad(fn)) return false;
  if (parked) return to.role === 'stored' || to.role === 'assigned' || to.role === 'tested';
  return !holder.exported && to.role === 'stored';
}

/** `const db = require('./db')` */
function isImporting({ root, to, aliased }: Use, rest: string[]): boolean {
  return root.kind === 'module' && !aliased && rest.length === 0 && (to.role === 'aliased' || to.role === 'discarded');
}
