import { types } from 'node:util';
import type { LoadedModule } from '../registration.js';
import { shortPath, warnOnce } from '../warnings.js';
import { Objects } from './objects.js';
import { attempt } from './reflection.js';
import { globalRoots, moduleRoots, type Closure, type Root } from './roots.js';
import type { SvelteRuntime } from './stores.js';

/** One evaluation of a module. `resetModules` makes more of them. */
interface Evaluation {
  roots: Root[];
  /** The number of the test file whose imports or hooks loaded it. Undefined where a test did. */
  loadedFor: number | undefined;
}

const MAX_COPIES = 4;

/** The modules that have loaded, with their roots. */
export class Registry {
  readonly objects: Objects;
  svelte: SvelteRuntime | undefined;
  /** Counts the times that the set of roots changed. */
  version = 0;
  kept: ReadonlySet<string> = new Set();
  readonly #copies = new Map<string, Evaluation[]>();
  readonly #globals = new Map<PropertyKey, Root>();
  readonly #testFiles = new Set<string>();
  readonly #warned = new Set<string>();

  constructor(private readonly global: object) {
    this.objects = new Objects(global);
  }

  /** Gives the new roots. */
  add(module: LoadedModule, closures: readonly Closure[], loadedFor: number | undefined): Root[] {
    if (this.#testFiles.has(module.file)) return [];
    for (const read of module.imports ?? []) this.objects.addImport(attempt(read));
    for (const { get, isCode } of module.variables ?? []) this.objects.addVariable(attempt(get), isCode);
    for (const field of module.loweredFields ?? []) this.objects.addLoweredField(field);
    this.svelte = (module.svelte?.() as SvelteRuntime | undefined) ?? this.svelte;

    const roots = moduleRoots(module, closures).filter(({ target }) => !target || this.#isExportsObject(target));
    // A test file may still use the copy that it imported. Others go, or each test would cost more than the last.
    const isInUse = (copy: Evaluation): boolean =>
      copy.loadedFor !== undefined && (loadedFor === undefined || loadedFor === copy.loadedFor);
    const earlier = (this.#copies.get(module.file) ?? []).filter(isInUse).slice(1 - MAX_COPIES);
    this.#copies.set(module.file, [...earlier, { roots, loadedFor }]);
    const globals = globalRoots(module, this.global).filter(([key]) => !this.#globals.has(key));
    for (const [key, root] of globals) this.#globals.set(key, root);
    this.version += 1;
    this.#checkKeptNames(module, roots);
    return [...roots, ...globals.map(([, root]) => root)];
  }

  /** Not where `module.exports` is a variable's object, a class, or another module's exports. */
  #isExportsObject(target: object): boolean {
    const isNew = typeof target === 'object' && !types.isProxy(target) && !this.objects.isKnown(target);
    if (isNew) this.objects.addVariable(target);
    return isNew;
  }

  /** A runner may take a file for a test whose name does not say so. */
  addTestFile(file: string): void {
    this.#testFiles.add(file);
    if (this.#copies.delete(file)) this.version += 1;
  }

  /** In the order in which their modules finished loading, so that an object goes to the module that made it. */
  roots(): Root[] {
    return [...[...this.#copies.values()].flat().flatMap(({ roots }) => roots), ...this.#globals.values()];
  }

  isKept(root: Root, key: unknown): boolean {
    return this.kept.size > 0 && root.idsOf(key).some((id) => this.kept.has(id));
  }

  warn(message: string): void {
    if (!this.#warned.has(message)) warnOnce(message);
    this.#warned.add(message);
  }

  #checkKeptNames({ file, globals = [], exports }: LoadedModule, roots: Root[]): void {
    const wanted = [...this.kept].filter((id) => id.startsWith(`${file}#`));
    if (wanted.length === 0) return;
    const names = [...globals.map(({ owner }) => owner), ...Object.values(exports?.owners ?? {})];
    const ids = roots.flatMap((root) => [...root.view.read().keys()].flatMap(root.idsOf));
    for (const id of wanted) {
      if (ids.includes(id) || names.some((name) => id === `${file}#${name}`)) continue;
      this.warn(`cannot keep ${shortPath(id)}: that file has no such singleton. \`unsingleton scan\` lists the ids.`);
    }
  }
}
