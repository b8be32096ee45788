import type { Node } from 'oxc-parser';
import { remember } from '../../collections.js';
import {
  calledName,
  covers,
  isAddingName,
  isRemovingName,
  isResetName,
  isWholeSlot,
  slotPart,
  type Effect,
} from '../../effects/effect.js';
import { EffectSearch } from '../../effects/effects.js';
import { CALL, type Use } from '../../facts/types.js';
import { startsWith, usesOfParameter, usesWithin } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { stateHolderOf } from '../../singletons/declarations.js';
import { ancestorsOf } from '../../syntax/expressions.js';
import { descendants, nodeOfUse, type Trees } from '../../syntax/located.js';
import { isNullish, keyName } from '../../syntax/nodes.js';
import { asCall } from './test-suite.js';
import { isInFinally } from './unreached-writes.js';

const FRESH_MODULES = /^(resetModules|isolateModules|isolateModulesAsync|resetModuleRegistry)$/;

/** Knows the ways in which test code takes a change back. */
export class Cleanups {
  readonly #undone = new Map<Use, Effect[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly trees: Trees,
    private readonly testFile: string,
  ) {}

  isUndone(changes: Effect[], undoing: Use[]): boolean {
    return undoing
      .flatMap((each) => remember(this.#undone, each, () => this.#writesOf(each)))
      .some((undo) => undo.how !== 'add' && changes.some((change) => covers(undo, change)));
  }

  #writesOf(use: Use): Effect[] {
    // `for (const reset of [resetA, resetB]) reset()`
    const call = use.to.nested && !use.path.includes(CALL) ? asCall(use) : use;
    const isRegistering = use.path.at(-1) === CALL && isAddingName(calledName(use));
    const effects = [call, ...this.#doneToArgument(use)]
      .flatMap((each) => new EffectSearch(this.catalog).ofUse(each))
      .filter((effect) => !isRegistering || effect.how !== 'set' || isWholeSlot(effect));
    const access = use.argumentCount > 0 ? this.catalog.accessAt(use) : undefined;
    if (!access?.accessor || !this.#forcesNew(use, access.depth)) return effects;
    const { singleton, accessor } = access;
    const holder = stateHolderOf(singleton);
    return [...effects, { holder, singleton, part: [slotPart(singleton, accessor)], how: 'set', lazy: false }];
  }

  /** What a helper such as `resetSingleton(Config)` does to its parameter, as if that were written at the call. */
  #doneToArgument(use: Use): Use[] {
    const { role, into, index, nested } = use.to;
    const helper = role === 'argument' && into && !nested ? this.catalog.linker.functionOf(use.file, into) : undefined;
    return (helper ? usesOfParameter(helper, index) : []).map(({ path, to }) => ({
      ...use,
      path: [...use.path, ...path],
      to,
    }));
  }

  /** `instance({ forceNew: true })`. The arguments in another file cannot be read, and get the benefit of the doubt. */
  #forcesNew(use: Use, depth: number): boolean {
    const call = use.file === this.testFile ? this.#nodeOf(use, depth) : undefined;
    if (call?.type !== 'CallExpression') return call === undefined;
    const isSwitch = (node: Node): boolean =>
      node.type === 'Property'
        ? /force|reset|fresh|recreate/i.test(keyName(node.key, node.computed) ?? '')
        : node.type === 'Literal' && node.value === true && node.parent === call;
    return call.arguments.flatMap(descendants).some(isSwitch);
  }

  /** `setUser(undefined)` ends a change, which is reported where it began. */
  setsToNothing(use: Use): boolean {
    const call = use.argumentCount === 1 && /^set[A-Z]/.test(calledName(use)) ? this.#nodeOf(use) : undefined;
    const [value] = call?.type === 'CallExpression' ? call.arguments : [];
    return value !== undefined && isNullish(value);
  }

  /** Whether a use is in a `finally`, or is disposed of by `using`. */
  isCleanup({ file, start }: Use): boolean {
    const node = this.trees(file)?.(start);
    const isUsing = (each: Node): boolean => each.type === 'VariableDeclaration' && each.kind.endsWith('using');
    return node !== undefined && (isInFinally(node) || [...ancestorsOf(node)].some(isUsing));
  }

  /** A fresh module registry helps only what is imported after it, so not the imports at the top. */
  isLoadedAfresh(use: Use, around: Use[]): boolean {
    const { root } = use;
    if (root.kind === 'binding' && !root.reassigned) return false;
    const empties = (each: Use, depth: number): boolean => {
      if (FRESH_MODULES.test(calledName(each))) return true;
      if (each.to.role === 'deleted' && startsWith(each.path, ['require', 'cache'])) return true;

      const helper = depth < 2 ? this.catalog.linker.calledBy(each) : undefined;
      return helper !== undefined && usesWithin(helper).some((inner) => empties(inner, depth + 1));
    };
    return around.some((each) => empties(each, 0));
  }

  /** `const off = bus.on(…)`, where `off` is called, or is handed to something that will. */
  isDisposed(use: Use, around: Use[]): boolean {
    const { role } = use.to;
    if (!isAddingName(calledName(use)) || use.path.at(-1) !== CALL) return false;
    if (role === 'argument' || role === 'stored') return !/^expect|assert/.test(calledName(use.to.into ?? use));
    // A variable outside the test is there for a hook to use.
    if (this.#nodeOf(use)?.parent?.type === 'AssignmentExpression') return true;
    return around.some(({ root, path, start, aliased, to }) => {
      if (root !== use.root || !aliased || start <= use.start || !startsWith(path, use.path)) return false;
      const [next] = path.slice(use.path.length);
      if (next === undefined) return to.role === 'argument' && !/^expect|assert/.test(calledName(to.into ?? use));
      return next === CALL || isRemovingName(next) || isResetName(next);
    });
  }

  #nodeOf(use: Use, depth?: number): Node | undefined {
    const nodeAt = this.trees(use.file);
    return nodeAt && nodeOfUse(nodeAt, use, depth);
  }
}
