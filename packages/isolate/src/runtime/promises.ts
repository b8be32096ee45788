import { inspect } from 'node:util';

/** An async accessor may keep its object in nothing but a promise. */
export class FulfilledPromises {
  readonly #results = new WeakMap<object, unknown>();

  has(promise: object): boolean {
    return this.#results.has(promise);
  }

  resultOf(promise: object): unknown {
    return this.#results.get(promise);
  }

  /**
   * Calls back in a microtask, which is before a runner starts the test. Other promises get no handler, since one would
   * hide an unhandled rejection.
   */
  learn(promise: object, onLearned: () => void): void {
    if (this.has(promise)) return;
    const shown = inspect(promise, { depth: 0, showProxy: true, customInspect: false, maxStringLength: 0 });
    if (!/^Promise \{\s*[^\s<]/.test(shown)) return;
    void Promise.prototype.then.call(promise, (result) => {
      this.#results.set(promise, result);
      onLearned();
    });
  }
}
