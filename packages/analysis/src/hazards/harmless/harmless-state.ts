import { remember } from '../../collections.js';
import type { Effect } from '../../effects/effect.js';
import { ownMembers } from '../../facts/members.js';
import type { Binding, ClassFact, Use } from '../../facts/types.js';
import { writesTo } from '../../facts/values.js';
import type { LinkedUse } from '../../link/use-index.js';
import type { Catalog } from '../../singletons/catalog.js';
import type { Singleton } from '../../singletons/types.js';
import { nodeOfUse, type Trees } from '../../syntax/located.js';
import { isScratch } from '../scratch.js';
import { changingFields } from './changing-fields.js';
import { isIdCounter, isIdGenerator } from './id-counter.js';
import { isLazyConstant } from './lazy-constant.js';
import { guardsLoading, isLoadedFile } from './own-files.js';
import { isPureCache } from './pure-cache.js';
import { Purity } from './purity.js';
import { isScopedValue } from './scoped-value.js';
import { isFilledByDecorators, isLoadedModule } from './set-up-once.js';
import { instanceField, moduleVariable, staticField, type Occurrence, type StateVariable } from './variables.js';
import { isWarningFlag } from './warning-flag.js';

type Sort = 'cache' | 'counter' | 'flag' | 'scoped' | 'set-up';

/** Globals through which a page talks to a vendor's script, which owns them. */
const VENDOR_GLOBAL = /^(dataLayer|gtag|ga|_gaq|_paq|_mtm|fbq|_hsq|Intercom|intercomSettings|MonacoEnvironment)$/;

/**
 * Knows the state that makes no test fail: a cache of a pure function of its key, a counter that only hands out ids,
 * a flag that only keeps a warning from repeating, a value that a `finally` puts back, and what loading sets up.
 */
export class HarmlessState {
  readonly #variables = new Map<Binding, Sort | undefined>();

  constructor(
    private readonly catalog: Catalog,
    private readonly trees: Trees,
  ) {}

  /** Whether all of a singleton's state is harmless. */
  isAllOf(singleton: Singleton): boolean {
    const { kind, holder, instanceClass, writes, accessors } = singleton;
    if (kind === 'global')
      return VENDOR_GLOBAL.test(singleton.property ?? '') || isDebuggingHandle(this.catalog, singleton);
    if (!holder || singleton.class) return false;
    if (kind === 'accessor') return accessors.length === 1 && this.#sortOfVariable(holder) === 'cache';
    if (isScratch(this.catalog, this.trees, holder)) return true;
    if (!instanceClass) return this.#sortOfVariable(holder) !== undefined;
    const isOwnWrite = (use: Use): boolean => use.root.kind === 'instance' || (!writesTo(use) && use.path.length === 2);
    const fields = writes.every(isOwnWrite) ? changingFields(this.catalog, instanceClass) : undefined;
    return fields?.every((name) => this.#isHarmlessField(instanceClass, name)) ?? false;
  }

  /** Whether a write that the state's own code makes is harmless. */
  isWrittenBy({ holder, singleton, part }: Effect): boolean {
    if (typeof holder === 'string') return false;
    const [first = '', second] = part;
    const field = first[0] === '@' ? second : first;
    if (holder.value.kind === 'class' && first[0] !== '@') {
      return this.#sortOf(staticField(this.catalog, holder, first)) !== undefined;
    }
    const owner = singleton?.instanceClass;
    return owner ? this.#isHarmlessField(owner, field ?? '') : this.#sortOfVariable(holder) !== undefined;
  }

  /** What importers do with an exported variable cannot be seen. */
  #sortOfVariable(binding: Binding): Sort | undefined {
    return remember(this.#variables, binding, () => {
      this.#variables.set(binding, undefined);
      if (this.#isIdGenerator(binding)) return 'counter';
      if (binding.exported) return undefined;
      const variable = moduleVariable(this.catalog, binding);
      return this.#sortOf(variable) ?? this.#sortOfOnlyField(binding, variable);
    });
  }

  #isIdGenerator(binding: Binding): boolean {
    const shape = binding.reassigned ? undefined : this.catalog.shapes.ofBinding(binding);
    const write = shape?.sort === 'closure' ? this.trees(shape.file)?.(shape.write) : undefined;
    return write !== undefined && isIdGenerator(binding.name, write);
  }

  /** `const ids = { last: 0 }` */
  #sortOfOnlyField(binding: Binding, { uses }: StateVariable): Sort | undefined {
    const members = ownMembers(binding);
    const [field, ...others] = members.filter(({ kind }) => kind === 'field');
    const staysInside = uses.every(({ path }) => members.some(({ name }) => name === path[0]));
    if (!field || others.length > 0 || !staysInside) return undefined;
    return this.#sortOf(staticField(this.catalog, binding, field.name));
  }

  #isHarmlessField(owner: ClassFact, name: string): boolean {
    return this.#sortOf(instanceField(owner, name)) !== undefined;
  }

  #sortOf(variable: StateVariable): Sort | undefined {
    const named = variable.uses.filter(({ use }) => !use.aliased);
    const nodeAt = named.length > 0 ? this.trees(variable.file) : undefined;
    if (!nodeAt) return undefined;
    const occurrences = named.map(({ use, path }): Occurrence => ({
      use,
      node: nodeOfUse(nodeAt, use, use.path.length - path.length),
    }));
    const nodes = occurrences.map(({ node }) => node);
    if (variable.firstValue?.kind !== 'empty' && isIdCounter(variable.name, nodes)) return 'counter';
    if (isWarningFlag(occurrences)) return 'flag';
    if (isScopedValue(variable, occurrences, nodeAt)) return 'scoped';
    if (isFilledByDecorators(variable, occurrences)) return 'set-up';
    if (guardsLoading(this.catalog, variable, occurrences)) return 'set-up';
    if (isLoadedModule(variable) || isLoadedFile(variable, occurrences)) return 'cache';
    const own = new Set(variable.uses.map(({ use }) => use));
    const purity = new Purity(this.catalog, (use) => own.has(use) || this.#goesToCache(use));
    const isCache =
      isPureCache(purity, variable, occurrences) || isLazyConstant(this.catalog, purity, variable, occurrences);
    return isCache ? 'cache' : undefined;
  }

  #goesToCache(use: Use): boolean {
    const { root } = use;
    const isState = root.kind === 'binding' && this.catalog.heldBy(root)?.holder === root;
    return isState && this.#sortOfVariable(root) === 'cache';
  }
}

/** `window.__devtools = app`, which is there for a person at the console. */
function isDebuggingHandle({ uses }: Catalog, { property = '', file }: Singleton): boolean {
  const isStore = ({ use, path }: LinkedUse): boolean => path.length === 1 && use.to.operator === '=';
  return /debug|devtool/i.test(property) && uses.usesOf(property, file).every(isStore);
}
