import { calledName, type Effect } from '../../effects/effect.js';
import { CALL, type FileFacts, type Use } from '../../facts/types.js';
import { startsWith } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';

const STUBBER = /^(spyOn|stub|replace|replaceGetter|replaceProperty|method|getter|defineProperty)$/;

/** Knows what a test file has put a double in place of. A change to a double is no change to the singleton. */
export class TestDoubles {
  #stubs: Use[] | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly facts: FileFacts,
    private readonly setup: FileFacts[],
  ) {}

  standsIn(use: Use, effect: Effect): boolean {
    return this.#isMocked(use, effect) || this.#goesThroughStub(use);
  }

  #isMocked({ root }: Use, { holder, classFile }: Effect): boolean {
    const { linker } = this.catalog;
    const origin = root.kind === 'binding' && root.value.kind === 'reference' ? root.value.root : root;
    const files = [
      classFile,
      typeof holder === 'string' ? undefined : holder.file,
      origin.kind === 'module' ? linker.imported(this.facts.file, origin.specifier)?.file : undefined,
    ];
    return [this.facts, ...this.setup].some(({ file, mocks }) =>
      mocks.some((specifier) => files.includes(linker.imported(file, specifier)?.file ?? '')),
    );
  }

  /** `Config.instance.file = …` after `spyOn(Config, 'instance', 'get')`. */
  #goesThroughStub(use: Use): boolean {
    this.#stubs ??= this.facts.uses.flatMap((each) => {
      const { key, into } = each.to;
      return key !== undefined && into && STUBBER.test(calledName(into)) ? { ...each, path: [...each.path, key] } : [];
    });
    // A spy on the last method that is called may well call through.
    const owner = use.path.slice(0, use.path.at(-1) === CALL ? -2 : -1);
    return this.#stubs.some(({ root, path }) => root === use.root && startsWith(owner, path));
  }
}
