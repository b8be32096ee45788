import { CALL, reachable, reference, remember, type Binding, type Reference } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import type { PlannedFile } from '../../project/sources.js';
import type { Edit } from '../../syntax/edits.js';
import { variablesNamed } from '../../syntax/named-nodes.js';
import { fileStem, freeName } from '../../syntax/names.js';
import { isTopLevel } from '../../syntax/scopes.js';
import type { Tree } from '../../syntax/tree.js';
import { exportDeclaration } from '../export-declaration.js';
import { isModule } from '../exports.js';
import { quoted } from '../imports.js';
import { addImports, isImportOf, specifierIn, upgradeTypeImports, type Module, type NewImport } from './add.js';
import {
  declarationOf,
  declaredBy,
  exportedAs,
  isNamedExport,
  isTypeImport,
  type Declaration,
} from './declarations.js';
import { Draft } from './draft.js';
import { exportsOf } from './listed-exports.js';
import { mayLeaveImportUnused, removeExports, removeUnusedImports } from './remove.js';

/** A name at the top of a file: a class, a type, a variable, or an import of that file. A `Binding` is one. */
export interface Target {
  file: string;
  name: string;
}

export interface NameOptions {
  /** Where the name will stand, so that no inner declaration hides it. */
  at?: Node;
  /** Whether the target may be given an `export` that it lacks. */
  mayExport?: boolean;
  /** Names to import it under, in order of preference. */
  names?: readonly string[];
  /** Whether a new import has to follow all others, whatever order the file keeps. */
  isLast?: boolean;
  /** Whether loading the module is known to do nothing, which cannot be seen of one that the plan creates. */
  isInert?: boolean;
}

/** Whether it could be seen that a file loads a module later, earlier or not at all, given its imports before and after that one. */
export type LoadingShows = (
  tree: Tree,
  specifier: string,
  earlier: readonly string[],
  later?: readonly string[],
) => boolean;

/**
 * The imports and exports of one plan. Asking for a name commits to nothing: `apply` reads the edited files, imports
 * what they turn out to use, and drops the imports that they no longer do.
 */
export class Imports {
  readonly #wanted = new Map<string, Map<string, NewImport>>();
  readonly #exports: Target[] = [];
  readonly #deleted: Binding[] = [];
  /** The files that may have unused imports, and those where an `import type` may be needed as a value. */
  readonly #suspects = new Set<string>();
  readonly #upgraded = new Set<string>();
  readonly #acting = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly loadingShows: LoadingShows,
  ) {}

  /**
   * What a file calls the target, or nothing where it cannot import it. A value import loads its module, so ask
   * `wouldLoadEarly` as well.
   */
  nameFor(target: Target, file: string, kind: 'value' | 'type', options: NameOptions = {}): string | undefined {
    const { project } = this;
    const [home, tree] = [project.tree(target.file), project.tree(file)];
    if (home.file === file) return isVisible(tree, target.name, options.at) ? target.name : undefined;
    const binding = home.facts.bindings.find(
      (each) => each.name === target.name && (each.topLevel || each.declaration === 'export'),
    );
    const declaration = declarationOf(home, target.name);
    if (!declaration && !binding)
      return isWritten(tree, target.name) && tree.scopes.lookup(target.name, options.at) ? undefined : target.name;
    const known = binding && this.#knownName(tree, binding);
    if (known && isVisible(tree, known.split('.')[0] as string, options.at)) return this.#kept(tree, known, kind);
    const source = declaration?.source;
    const from = source ? this.#moduleFor(home, source.specifier, tree) : { file: home.file };
    const own = declaration ? exportedAs(home, declaration) : exportedValueName(home, target.name);
    const exported = source?.exported ?? own;
    const isExportable = !exported && options.mayExport && declaration && exportEdits(project, home, declaration);
    if (!from || (!exported && !isExportable)) return undefined;
    const names = options.names ?? [target.name === 'default' ? fileStem(home.file) : target.name];
    const lacksExport = isExportable ? target : undefined;
    return this.nameForExport(from, exported ?? target.name, file, kind, { ...options, names }, lacksExport);
  }

  /** The same for an export of a package, or one that the plan itself adds to a file. */
  nameForExport(
    from: Module,
    exported: string,
    file: string,
    kind: 'value' | 'type',
    { at, names = [exported], isLast, isInert }: NameOptions = {},
    lacksExport?: Target,
  ): string | undefined {
    const { project } = this;
    const tree = project.tree(file);
    if (from.file === file) return isNamedExport(exported) ? exported : undefined;
    const known = tree.program.body
      .flatMap(declaredBy)
      .find(({ source }) => source?.exported === exported && isImportOf(project, file, source.specifier, from));
    if (known && isVisible(tree, known.name, at)) return this.#kept(tree, known.name, kind);
    if (kind === 'type' && !tree.isTypeScript) {
      const type = `import(${quoted(tree, specifierIn(project, file, from))})`;
      return lacksExport ? undefined : isNamedExport(exported) ? `${type}.${exported}` : type;
    }
    const namespace = kind === 'type' && from.file && !lacksExport ? this.#namespaceFor(tree, from.file) : undefined;
    if (namespace) return `${namespace}.${exported}`;
    const wanted = remember(this.#wanted, file, () => new Map<string, NewImport>());
    const same = [...wanted.values()].find(
      (each) => each.exported === exported && each.from.file === from.file && each.from.specifier === from.specifier,
    );
    const local =
      same?.local ??
      freeName(names, (name) => wanted.has(name) || (isWritten(tree, name) && tree.scopes.isTaken(name)));
    // Values are imported in the order in which they are asked for.
    if (kind === 'value' && !same?.mayBeValue) wanted.delete(local);
    wanted.set(local, {
      from,
      exported,
      local,
      isLast,
      isInert,
      lacksExport,
      mayBeValue: same?.mayBeValue || kind === 'value',
    });
    return local;
  }

  /** Exports a declaration, whether or not anything imports it. Gives its exported name, or nothing where it cannot. */
  export(target: Target): string | undefined {
    const home = this.project.tree(target.file);
    const declaration = declarationOf(home, target.name);
    const known = declaration ? exportedAs(home, declaration) : exportedValueName(home, target.name);
    if (known || !declaration || !exportEdits(this.project, home, declaration)) return known;
    this.#exports.push(target);
    return target.name;
  }

  /** Says that the plan deletes a declaration, so that its exports, re-exports and imports go too. */
  delete(binding: Binding): void {
    this.#deleted.push(binding);
  }

  /** Says that a module acts as it loads once the edits are made, so that what loads it goes on doing so. */
  keepLoading(file: string): void {
    this.#acting.add(file);
  }

  /** Has a file's imports looked at even if the edits put back each name that they take out. */
  removeUnused(file: string): void {
    this.#suspects.add(file);
  }

  /** Takes the edited files, and gives them with their imports in order. `tidy` runs before unused imports go. */
  apply(
    files: readonly PlannedFile[],
    edits: ReadonlyMap<string, Edit[]>,
    tidy?: (draft: Draft) => void,
  ): PlannedFile[] {
    const { project } = this;
    const loadingShows: LoadingShows = (tree, specifier, earlier, later) => {
      const file =
        this.#acting.size > 0 && !earlier.includes(specifier) && project.linker.imported(tree.file, specifier)?.file;
      const loadsActing = file && [...this.#acting].some((each) => project.modules.loadedBy(file).has(each));
      return loadsActing || this.loadingShows(tree, specifier, earlier, later);
    };
    const draft = new Draft(project, files);
    const suspects = draft.paths.filter(
      (file) => this.#suspects.has(file) || mayLeaveImportUnused(project, file, edits.get(file) ?? []),
    );
    for (const file of draft.paths)
      if (this.#upgraded.has(file)) draft.apply(file, upgradeTypeImports(draft.tree(file)));
    const added = draft.paths.flatMap((file) => {
      const wanted = this.#wanted.get(file);
      return wanted ? addImports(project, draft, file, [...wanted.values()], loadingShows) : [];
    });
    for (const { file, name } of [...this.#exports, ...added.flatMap(({ lacksExport }) => lacksExport ?? [])]) {
      const home = draft.tree(file);
      const declaration = declarationOf(home, name);
      if (declaration && !exportedAs(home, declaration))
        draft.apply(file, exportEdits(project, home, declaration) ?? []);
    }
    for (const binding of this.#deleted) removeExports(project, draft, binding, loadingShows);
    tidy?.(draft);
    const importers = this.#deleted.flatMap((binding) => [binding.file, ...importersOf(project, binding)]);
    for (const file of new Set([...suspects, ...importers])) {
      removeUnusedImports(project, draft, file, this.#deleted, loadingShows);
    }
    return draft.files;
  }

  #kept(tree: Tree, name: string, kind: 'value' | 'type'): string {
    const { statement, source } = declarationOf(tree, name.split('.')[0] as string) ?? {};
    if (kind === 'value' && statement && source && [statement, source.item].some(isTypeImport))
      this.#upgraded.add(tree.file);
    return name;
  }

  /** Where another file finds what `home` imports by this specifier. */
  #moduleFor(home: Tree, specifier: string, tree: Tree): Module | undefined {
    const file = this.project.linker.imported(home.file, specifier)?.file;
    if (file) return { file };
    const isInReach = specifier[0] !== '.' && tree.source.package === home.source.package;
    return isInReach || isBuiltin(specifier) ? { specifier } : undefined;
  }

  /** The name that a file has for a declaration already, through whatever barrels and namespaces. */
  #knownName({ file, facts }: Tree, alias: Binding): string | undefined {
    const { linker } = this.project;
    const declarationAt = (local: Binding, path: string[] = []): Binding | undefined => {
      const target = linker.resolve(local.file, reference(local, path));
      return target?.kind === 'binding' && target.path.length === 0 ? target.binding : undefined;
    };
    const binding = declarationAt(alias);
    if (!binding || this.#deleted.includes(binding)) return undefined;
    const isImported = ({ name }: Binding): boolean =>
      binding.file === file || declarationOf(this.project.tree(file), name)?.source !== undefined;
    const local = facts.bindings.find((each) => each.topLevel && declarationAt(each) === binding && isImported(each));
    if (local) return local.name;
    for (const { root, path } of facts.uses) {
      const steps = path.slice(0, path.lastIndexOf(binding.name) + 1);
      if (steps.length === 0 || root.kind !== 'binding' || !root.topLevel || root.loads || steps.includes(CALL))
        continue;
      if (declarationAt(root, steps) === binding) return [root.name, ...steps].join('.');
    }
    return undefined;
  }

  /** `Models.Db`, in a file that imports a barrel of namespaces as `Models`. */
  #namespaceFor({ file, facts }: Tree, module: string): string | undefined {
    const stem = fileStem(module);
    const found = facts.bindings.find((root) => {
      const target =
        root.declaration === 'import' ? this.project.linker.resolve(file, reference(root, [stem])) : undefined;
      return target?.kind === 'namespace' && target.file === module && target.path.length === 0;
    });
    return found && `${found.name}.${stem}`;
  }
}

/** Most names are not in a file at all, which spares working out its scopes. */
function isWritten(tree: Tree, name: string): boolean {
  return variablesNamed(tree, name).length > 0;
}

function isVisible(tree: Tree, name: string, at: Node | undefined): boolean {
  const variable = at && tree.scopes.lookup(name, at);
  return !variable || isTopLevel(variable);
}

/** For a value without a variable, as in `module.exports = class Db {}`. */
function exportedValueName({ facts }: Tree, name: string): string | undefined {
  const isIt = ({ root, path }: Reference): boolean =>
    root.kind === 'binding' && root.name === name && path.length === 0;
  return [...facts.exports].find(([, value]) => isIt(value))?.[0];
}

function exportEdits(project: Project, home: Tree, { name, statement, source }: Declaration): Edit[] | undefined {
  const needsType = home.compiler.isolatedDeclarations && statement.type === 'VariableDeclaration';
  if (source || needsType || declaredBy(statement).length > 1 || !isModule(project, home)) return undefined;
  const added = exportDeclaration(project, home, name);
  const decorator = 'decorators' in statement ? statement.decorators?.at(-1) : undefined;
  const start = decorator ? home.find('class', decorator.end) : statement.start;
  return added && (added.keyword ? [home.insert(start, added.keyword)] : added.edits);
}

function importersOf(project: Project, binding: Binding): string[] {
  const { modules } = project;
  const direct = exportsOf(project, binding).flatMap(({ file }) => modules.importersOf(file));
  const barrels = (files: string[]): string[] => files.filter((each) => project.facts(each)?.starExports.length);
  return [...reachable(direct, (file) => barrels([file]).flatMap((each) => modules.importersOf(each)))];
}
