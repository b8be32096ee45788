import { groupBy, NEW, reference, remember, type Access, type Binding } from '@unsingleton/analysis';
import type { Imports } from '../../edit/imports/index.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { calleeText, spelling } from '../../refactors/parameters/access-demand.js';
import type { Route } from '../../refactors/parameters/access-type.js';
import { fileStem } from '../../syntax/names.js';
import { aliasName } from './aliases.js';
import { keyOf, type Need } from './needs.js';

/** How each file names the shared objects that its defaults hand out. */
export class Routes {
  readonly #accesses: Map<string, Access[]>;
  readonly #own = new Map<string, Access | undefined>();
  readonly #imported = new Map<string, Binding[]>();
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
    // A callee in the same file has brought the import already.
    return (
      root.file === file ||
      callee === file ||
      remember(this.#importable, key, () => this.#canImport(root, file, callee))
    );
  }

  /** A new import leaves the `wanted` names to parameters. */
  routeTo(need: Need, file: string, wanted: readonly string[] = []): Route {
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
    const known = root.kind === 'binding' ? (root.file === file ? root.name : this.#knownName(root, file)) : undefined;
    const names = root.kind === 'binding' && wanted.includes(root.name) ? [aliasName(root.name)] : undefined;
    const name = known ?? (root.kind === 'binding' ? imports.nameFor(root, file, 'value', { names }) : undefined);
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

  /** The callee loads the module already, so one more import after that of the callee changes nothing. */
  #canImport(root: Binding, file: string, callee: string): boolean {
    const { project } = this;
    const { modules, linker } = project;
    if (this.#knownName(root, file)) return true;
    const source = root.value.kind === 'reference' ? root.value.root : undefined;
    const module = source?.kind === 'module' ? linker.imported(root.file, source.specifier)?.file : root.file;
    if (!module || project.file(file)?.package !== project.file(root.file)?.package) return false;
    // A test that mocks the callee would come to load what only the callee imported.
    const isSparedByMock = modules.mockersOf(callee).some((test) => !modules.mockersOf(module).includes(test));
    const isLoadedFirst = modules.loadedBy(file).has(callee) && !modules.loadedBy(callee).has(file);
    const isSafe =
      this.#loadsForValue(file, module) || (isLoadedFirst && !isSparedByMock && !modules.loadedBy(module).has(file));
    return isSafe && (module === root.file ? root.exported : root.value.kind === 'reference');
  }

  /** What a file imports that its code uses. An import that only types use is never loaded. */
  #valueImports(file: string): Binding[] {
    return remember(this.#imported, file, () => {
      const roots = new Set(this.project.facts(file)?.uses.map(({ root }) => root));
      return (this.project.facts(file)?.bindings ?? []).filter(
        (each) => each.topLevel && specifierOf(each) && roots.has(each),
      );
    });
  }

  #loadsForValue(file: string, module: string): boolean {
    const { linker } = this.project;
    return this.#valueImports(file).some((each) => linker.imported(file, specifierOf(each) ?? '')?.file === module);
  }

  /** What a file's imports call the thing that another file imports or declares, also through a namespace. */
  #knownName(root: Binding, file: string): string | undefined {
    const targetOf = (binding: Binding, path: string[] = []): unknown => {
      const target = this.project.linker.resolve(binding.file, reference(binding, path));
      if (target?.path.length !== 0) return undefined;
      return target.kind === 'binding' ? target.binding : target.kind === 'namespace' ? target.file : undefined;
    };
    const wanted = this.project.linker.resolve(root.file, reference(root));
    const declared = wanted?.kind === 'binding' ? wanted.binding : undefined;
    const paths = declared ? [[], [declared.name], [fileStem(declared.file), declared.name]] : [[]];
    for (const path of targetOf(root) ? paths : []) {
      const local = this.#valueImports(file).find((each) => targetOf(each, path) === targetOf(root));
      if (local) return [local.name, ...path].join('.');
    }
    return undefined;
  }
}

function specifierOf({ value }: Binding): string | undefined {
  return value.kind === 'reference' && value.root.kind === 'module' ? value.root.specifier : undefined;
}
