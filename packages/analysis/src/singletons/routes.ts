import { remember } from '../collections.js';
import { CALL, NEW, type Use } from '../facts/types.js';
import { startsWith } from '../facts/values.js';
import type { BindingTarget } from '../link/linker.js';
import type { DetectionContext } from './context.js';
import { possibleForwarders } from './forwarders.js';
import { isRootProvider } from './generated.js';
import type { Accessor, Entry, Singleton } from './types.js';

/** A reference's way to a shared object, and the steps that it takes from there. */
export interface Route {
  singleton: Singleton;
  rest: string[];
  accessor?: Accessor;
  entry?: Entry;
}

/** Knows the ways in to each accessor. */
export class RouteFinder {
  readonly #forwarders = new Map<string, Entry[]>();
  readonly #forwarded = new Map<Entry, Route | undefined>();

  constructor(private readonly context: DetectionContext) {}

  /** The entry that a target goes through, which may be a function in any file that only forwards the accessor. */
  through({ binding, path }: BindingTarget): Route | undefined {
    for (const singleton of this.context.accessorsIn(binding.file)) {
      for (const accessor of singleton.accessors) {
        for (const entry of accessor.entries) {
          const rest = entry.binding === binding ? stepsAfter(entry, path) : undefined;
          if (rest) return { singleton, accessor, entry, rest };
        }
      }
    }
    for (const entry of this.#forwardersIn(binding.file)) {
      const rest = entry.binding === binding ? stepsAfter(entry, path) : undefined;
      const route = rest && this.#forwardedBy(entry);
      if (rest && route) return { ...route, entry, rest };
    }
    return undefined;
  }

  /** The function that a use is in, if that only checks and forwards an accessor. */
  forwarderAround({ file, fn }: Use): Entry | undefined {
    return fn && this.#forwardersIn(file).find((entry) => entry.fn === fn && this.#forwardedBy(entry));
  }

  #forwardersIn(file: string): Entry[] {
    return remember(this.#forwarders, file, () => {
      const facts = this.context.linker.host.facts(file);
      return facts ? possibleForwarders(facts) : [];
    });
  }

  #forwardedBy(entry: Entry): Route | undefined {
    return remember(this.#forwarded, entry, () => {
      // Marks it as none while it is looked at, which ends cycles.
      this.#forwarded.set(entry, undefined);
      const { file } = entry.binding;
      const [returned] = entry.fn?.returns ?? [];
      const isAccessor = ({ internals }: Accessor): boolean => entry.fn !== undefined && internals.has(entry.fn);
      if (
        returned?.kind !== 'reference' ||
        this.context.accessorsIn(file).some((each) => each.accessors.some(isAccessor))
      ) {
        return undefined;
      }
      const target = this.context.linker.resolve(file, returned);
      const route = target?.kind === 'binding' && !target.receiver ? this.through(target) : undefined;
      if (!route?.accessor || !route.entry || route.rest.length > 0) return undefined;
      const isAccess =
        !isGuardedConstructor(route.entry, route.accessor) && !isRootProvider(this.context.uses, route.singleton);
      return isAccess ? route : undefined;
    });
  }
}

/** What is left of a path that goes through an entry, which may be called with `call` or `apply`. */
export function stepsAfter({ path: own }: Entry, path: string[]): string[] | undefined {
  if (startsWith(path, own)) return path.slice(own.length);
  const last = own.length - 1;
  const isBorrowed = own[last] === CALL && (path[last] === 'call' || path[last] === 'apply') && path[last + 1] === CALL;
  return isBorrowed && startsWith(path, own.slice(0, last)) ? path.slice(last + 2) : undefined;
}

/** The `new` of a class whose own constructor returns the first object. `open` removes that guard, and the `new` stays. */
export function isGuardedConstructor({ path, binding }: Entry, { storage, entries }: Accessor): boolean {
  if (path[0] !== NEW || storage.kind === 'decorator') return false;
  return binding.value.kind === 'class' || entries.some((each) => each.fn && each.path[0] !== NEW);
}
