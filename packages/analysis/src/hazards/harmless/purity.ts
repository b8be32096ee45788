import { functionIn } from '../../facts/members.js';
import { NEW, type Binding, type FunctionFact, type Reference, type Use, type Value } from '../../facts/types.js';
import { isInvocation, optionsOf, usesWithin, writesTo } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { isEmptyContainer } from '../../singletons/state.js';
import { isLogStatement } from './logging.js';

const PURE_GLOBALS: ReadonlySet<string> = new Set(
  `Array ArrayBuffer BigInt Boolean Buffer DataView Infinity Intl JSON Map Math NaN Number Object RegExp Set String Symbol
   TextDecoder TextEncoder URL URLSearchParams atob btoa console decodeURI decodeURIComponent encodeURI
   encodeURIComponent isFinite isNaN parseFloat parseInt structuredClone`.split(/\s+/),
);
const PURE_PACKAGE =
  /^(node:)?(path|url|util|querystring|lodash|lodash-es|es-toolkit|ramda|remeda|semver|minimatch|picomatch|micromatch|path-to-regexp|change-case|escape-string-regexp|zod)([/.]|$)/;
const IMPURE_NAME = /^(random\w*|now|sample|shuffle|uniqueId)$/;
const MOST_FUNCTIONS = 50;

/** Decides whether code gives the same result each time, and changes nothing. What cannot be seen is not pure. */
export class Purity {
  readonly #entered = new Set<FunctionFact | Binding>();

  /** `isCache` says whether a use goes to state that makes no difference to any result. */
  constructor(
    private readonly catalog: Catalog,
    private readonly isCache: (use: Use) => boolean,
  ) {}

  ofUse(use: Use): boolean {
    const { root, path, fn } = use;
    if (this.isCache(use) || isLogStatement(use)) return true;
    // Only an object that the code builds for itself is no input.
    if (root.kind === 'instance')
      return fn !== undefined && this.#entered.has(fn) && /^(constructor|initializer)$/.test(fn.kind);
    if (root.kind === 'parameter') return !writesTo(use);
    // `new Date(text)` reads no clock.
    if (root.kind === 'global' && path[0] === 'Date') return use.argumentCount > 0;
    return (use.aliased || !writesTo(use)) && this.#ofReference(use.file, use);
  }

  #ofReference(file: string, reference: Reference): boolean {
    const { catalog } = this;
    const target = catalog.linker.resolve(file, reference);
    if (!target || target.path.some((step) => IMPURE_NAME.test(step))) return false;
    if (target.kind === 'package') return PURE_PACKAGE.test(target.specifier);
    if (target.kind === 'global') return isPureGlobal(target.path[0] ?? '');
    if (target.kind !== 'binding' || target.binding.reassigned) return false;
    if (catalog.changes.holdsChangingState(catalog.shapes.ofValue(file, reference))) return false;
    const { binding, path } = target;
    const call = path.findIndex(isInvocation);
    const callee = { root: binding, path: call < 0 ? path : path.slice(0, call) };
    if (path[0] === NEW && binding.value.kind === 'class') {
      const lineage = catalog.linker.lineage(binding.value.class);
      return lineage.flatMap((each) => catalog.linker.constructionOf(each)).every((fn) => this.#ofFunction(fn));
    }
    const fn = catalog.linker.functionOf(binding.file, callee);
    if (fn) return this.#ofFunction(fn);
    return !catalog.routeOf(file, reference) && this.#isConstant(binding, call >= 0);
  }

  #ofFunction(fn: FunctionFact): boolean {
    if (this.#entered.has(fn)) return true;
    this.#entered.add(fn);
    if (fn.async || fn.returns.some(holdsEmptyContainer)) return false;
    return this.#entered.size <= MOST_FUNCTIONS && usesWithin(fn).every((use) => this.ofUse(use));
  }

  /** What is only read may have come from anywhere, as it came once. What is called may be a client. */
  #isConstant(binding: Binding, isCalled: boolean): boolean {
    if (!isCalled || this.#entered.has(binding)) return true;
    this.#entered.add(binding);
    return optionsOf(binding.value).every((value) => {
      if (value.kind === 'reference') return this.#ofReference(binding.file, value);
      const methods = value.kind === 'object' ? value.members.flatMap((each) => functionIn(each.value) ?? []) : [];
      return value.kind !== 'unknown' && methods.every((fn) => this.#ofFunction(fn));
    });
  }
}

function isPureGlobal(name: string): boolean {
  return PURE_GLOBALS.has(name) || /(Error|\dArray)$/.test(name);
}

/** `{ user, items: [] }` is made to be filled, so it matters that it is the same object. */
function holdsEmptyContainer(value: Value): boolean {
  return value.kind === 'object' && value.members.some((member) => isEmptyContainer(member.value));
}
