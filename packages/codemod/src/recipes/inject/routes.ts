import { groupBy, NEW, remember, type Access, type Binding } from '@unsingleton/analysis';
import type { Imports } from '../../edit/imports/index.js';
import { wouldLoadEarly } from '../../model/load-order.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { calleeText, spelling } from '../../refactors/parameters/access-demand.js';
import type { Route } from '../../refactors/parameters/access-type.js';
import { keyOf, type Need } from './needs.js';

/** How each file names the shared objects that its defaults hand out. */
export class Routes {
  readonly #accesses: Map<string, Access[]>;
  readonly #own = new Map<string, Access | undefined>();
  readonly #importable = new Map<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly imports: Imports,
  ) {
    const accesses = project.singletons.flatMap((singleton) => singleton.accesses);
    this.#accesses = groupBy(accesses, ({ file, singleton }) => `${file} ${singleton.id}`);
  }

  /** Whether a file can name what a callee in another needs, if need be by an import that changes nothing about loading. */
  canReach(file: string, callee: string, need: Need): boolean {
    if (this.#ownAccess(need, file)) return true;
    const { root } = need.access.use;
    if (root.kind !== 'binding' || !root.topLevel) return false;
    const key = `${file} ${callee} ${root.file}#${root.name}`;
    return root.file === file || remember(this.#importable, key, () => this.#canImport(root, file, callee));
  }

  routeTo(need: Need, file: string): Route {
    const { project, imports } = this;
    const access = need.access.use.file === file ? need.access : (this.#ownAccess(need, file) ?? need.access);
    const { root, viaThis } = access.use;
    const importType = (home: string, name: string): string | undefined =>
      project.file(home)?.package === project.file(file)?.package
        ? imports.nameFor({ file: home, name }, file, 'type')
        : undefined;
    const path = spelling(access);
    if (access.use.file === file && (!viaThis || need.isLocal))
      return { file, access, path, callee: calleeText(project.tree(file), access), importType };
    const name = root.kind === 'binding' ? imports.nameFor(root, file, 'value') : undefined;
    if (name === undefined) throw new Skip('local-alias', `${file} cannot import ${access.singleton.displayName}.`);
    path.splice(0, 1, ...name.split('.'));
    const keyword = access.entry?.path.at(-1) === NEW ? 'new ' : '';
    return { file, access, path, callee: keyword + path.join('.'), importType };
  }

  #ownAccess({ key, access: { singleton } }: Need, file: string): Access | undefined {
    const { project } = this;
    const isSpelled = (access: Access): boolean =>
      (access.use.root.kind !== 'binding' || access.use.root.topLevel) &&
      keyOf(project, access) === key &&
      !(attempt(() => calleeText(project.tree(file), access)) instanceof Skip);
    return remember(this.#own, `${file} ${key}`, () => this.#accesses.get(`${file} ${singleton.id}`)?.find(isSpelled));
  }

  #canImport(root: Binding, file: string, callee: string): boolean {
    const { project } = this;
    const { modules, linker } = project;
    const source = root.value.kind === 'reference' ? root.value.root : undefined;
    const module = source?.kind === 'module' ? linker.imported(root.file, source.specifier)?.file : root.file;
    if (!module || project.file(file)?.package !== project.file(root.file)?.package) return false;
    // A test that mocks the callee would come to load what only the callee imported.
    const isSparedByMock = modules.mockersOf(callee).some((test) => !modules.mockersOf(module).includes(test));
    const isSafe =
      modules.importsAtLoad(file).includes(module) ||
      (!isSparedByMock &&
        !modules.loadedBy(module).has(file) &&
        !modules.loadedBy(callee).has(file) &&
        !wouldLoadEarly(project, file, module));
    return isSafe && this.imports.nameFor(root, file, 'value') !== undefined;
  }
}
