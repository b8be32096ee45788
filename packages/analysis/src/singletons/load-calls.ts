import { reachable, remember } from '../collections.js';
import { functionIn, returnedBy } from '../facts/members.js';
import { CALL, NEW, type ClassFact, type FunctionFact, type Reference, type Use } from '../facts/types.js';
import { calleeName, isInside, runnerOf, usesWithin } from '../facts/values.js';
import type { Catalog } from './catalog.js';

const DEFERS =
  /^(set(Timeout|Interval|Immediate)|request\w+|queueMicrotask|nextTick|then|catch|finally|on|once|on[A-Z]\w*|handle(Once)?|listen|observe|schedule\w*|action|command|add\w*Listener|subscribe|use|get|post|put|patch|delete|set|push|add|register\w*|debounce\w*|throttle\w*|memo\w*|forwardRef|bind)$/;

/** Knows which functions may run while a module loads. */
export class LoadCalls {
  readonly #own = new Map<string, Map<FunctionFact, string[]>>();
  readonly #callees = new Map<Use, FunctionFact[]>();
  #all: Map<FunctionFact, string[]> | undefined;

  /** `files` are the modules whose loading counts for `otherLoader`. */
  constructor(
    private readonly catalog: Catalog,
    private readonly files: ReadonlySet<string>,
  ) {}

  /** Whether a use may run as its own file loads. */
  runsInOwnLoad({ file, fn, start }: Pick<Use, 'file' | 'fn'> & Partial<Use>): boolean {
    const runner = runnerOf(fn);
    if (!runner) return start === undefined || this.#runsOnImport(file, start);
    return remember(this.#own, file, () => this.#trace([file], file)).has(runner);
  }

  /** A module other than `except` whose loading may run this use. */
  otherLoader({ file, fn, start }: Use, except: string): string | undefined {
    const runner = runnerOf(fn);
    if (!runner) return file !== except && this.files.has(file) && this.#runsOnImport(file, start) ? file : undefined;
    return this.loaderCalling(runner, except);
  }

  /** A module other than `except` whose loading may call this function. */
  loaderCalling(fn: FunctionFact, except: string): string | undefined {
    this.#all ??= this.#trace(this.files);
    return this.#all.get(fn)?.find((loader) => loader !== except);
  }

  /** The functions that these uses may run, in any file. */
  reachedFrom(uses: readonly Use[]): Set<FunctionFact> {
    return reachable(
      uses.flatMap((use) => this.#calledBy(use)),
      (fn) => this.#runBy(fn),
    );
  }

  #runBy({ children, uses }: FunctionFact): FunctionFact[] {
    const callsParameter = uses.some(({ root, path }) => root.kind === 'parameter' && path[0] === CALL);
    // `getDb = () => Db.instance` runs where the caller passes nothing.
    const isProvider = (fn: FunctionFact): boolean => callsParameter && fn.uses.some(({ inDefault }) => inDefault);
    const called = children.filter((fn) => this.#isCalledBack(fn) || isProvider(fn));
    return [...called, ...uses.flatMap((use) => this.#calledBy(use))];
  }

  #runsOnImport(file: string, offset: number): boolean {
    const spans = this.catalog.linker.host.facts(file)?.notRunByImport ?? [];
    return !spans.some(({ start, end }) => start <= offset && offset < end);
  }

  /** Two loaders for each function are enough to name one that is not a given file. */
  #trace(files: Iterable<string>, within?: string): Map<FunctionFact, string[]> {
    const loaders = new Map<FunctionFact, string[]>();
    for (const file of files) {
      const facts = this.catalog.linker.host.facts(file);
      const atTop = ({ fn, start }: Use): boolean => !runnerOf(fn) && this.#runsOnImport(file, start);
      // What only the top level calls is found through those calls, where some of the top level is left out.
      const startsItself = (fn: FunctionFact): boolean =>
        this.#isCalledBack(fn) ? this.#runsOnImport(file, fn.start) : fn.loadOnly && facts?.notRunByImport.length === 0;
      const pending = [
        ...(facts?.uses ?? []).filter(atTop).flatMap((use) => this.#calledBy(use)),
        ...(facts?.functions ?? []).filter((fn) => !runnerOf(fn.parent) && startsItself(fn)),
      ];
      for (let fn = pending.pop(); fn; fn = pending.pop()) {
        const known = remember(loaders, fn, () => []);
        if (known.length > 1 || known.includes(file) || (within !== undefined && fn.file !== within)) continue;
        known.push(file);
        pending.push(...this.#runBy(fn));
      }
    }
    return loaders;
  }

  #calledBy(use: Use): FunctionFact[] {
    return remember(this.#callees, use, () => {
      const { file, root, path, to } = use;
      const found: FunctionFact[] = [];
      for (let length = use.inherited; length <= path.length; length++) {
        const callee = { root, path: path.slice(0, length) };
        const step = path[length];
        const isHandedOver =
          step === undefined && to.role === 'argument' && !to.nested && this.#callsBack(file, to.into);
        const made = step === NEW ? this.catalog.linker.classOf(file, { kind: 'reference', ...callee }) : undefined;
        const fn = made ? undefined : this.#functionAt(file, callee);
        if (made) found.push(...this.#construction(made));
        const isCalled =
          step === CALL || step === NEW || (path[length + 1] === CALL && /^(call|apply)$/.test(step ?? ''));
        if (fn && (isCalled || fn.kind === 'getter' || (isHandedOver && fn.kind !== 'constructor'))) found.push(fn);
      }
      return found;
    });
  }

  #functionAt(file: string, callee: Pick<Reference, 'root' | 'path'>): FunctionFact | undefined {
    const { catalog } = this;
    const name = callee.path.at(-1);
    const direct = catalog.linker.functionOf(file, callee);
    if (direct || name === undefined || name === CALL || name === NEW) return direct;
    const receiver: Reference = { kind: 'reference', root: callee.root, path: callee.path.slice(0, -1) };
    const route = catalog.routeOf(file, receiver);
    const shape = catalog.shapes.ofValue(file, receiver);
    const routed = route?.entry && route.rest.length === 0 ? route.accessor?.instanceClass : undefined;
    const owner = shape.sort === 'instance' ? shape.class : routed;
    return owner && functionIn(catalog.linker.instanceMember(owner, name)?.member.value);
  }

  #construction(made: ClassFact): FunctionFact[] {
    const { linker } = this.catalog;
    return linker.lineage(made).flatMap((each) => linker.constructionOf(each));
  }

  #isCalledBack({ file, immediate, passedTo }: FunctionFact): boolean {
    return immediate || this.#callsBack(file, passedTo);
  }

  /** Whether a callee may call its argument before it returns. One that only wraps it in another function does not. */
  #callsBack(file: string, callee: Reference | undefined): boolean {
    if (!callee || DEFERS.test(calleeName(callee))) return false;
    const fn = this.catalog.linker.functionOf(file, callee);
    const wrappers = fn ? returnedBy(fn) : [];
    const usesParameter = (use: Use): boolean =>
      use.root.kind === 'parameter' &&
      use.root.fn === fn &&
      (use.path.length === 0 || use.path[0] === CALL || use.path[0] === 'call' || use.path[0] === 'apply');
    const isWrapped = (use: Use): boolean => wrappers.some((wrapper) => isInside(use.fn, wrapper));
    return !fn || wrappers.length === 0 || usesWithin(fn).some((use) => usesParameter(use) && !isWrapped(use));
  }
}
