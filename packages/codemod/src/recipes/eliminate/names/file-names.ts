import {
  CALL,
  forEachBoundName,
  isFunction,
  isTestFile,
  reference,
  remember,
  type Binding,
} from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { Node } from 'oxc-parser';
import { exportDeclaration } from '../../../edit/export-declaration.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { allNamesIn } from '../../../refactors/parameters/access-demand.js';
import type { Edit } from '../../../syntax/edits.js';
import { fileStem, freeName } from '../../../syntax/names.js';
import { isUnshadowed, namesIn } from '../../../syntax/references.js';
import { ancestry, descend, type Tree } from '../../../syntax/tree.js';
import { declarationOf, declaredBy, exportedAs, type Declaration } from './declarations.js';
import { packagesLoadedBy, wouldLoadEarly } from './loading.js';
import { importEdits, isImportOf, type Module, type NewImport } from './new-imports.js';

/** Gives the name that a file has for a declaration, and gathers the imports and exports that this calls for. */
export class FileNames {
  #imports = new Map<string, Map<string, NewImport>>();
  readonly #hidden = new Map<string, boolean>();
  readonly #edits: Edit[] = [];

  /**
   * `origin` declares the singleton. Where it is removed whole, what a file keeps to itself may be exported, and values
   * are only named at the top level of a root, where nothing hides them.
   */
  constructor(
    private readonly project: Project,
    private readonly origin: string,
    private readonly isWhole: boolean,
  ) {}

  typeName(file: string, binding: Binding): string {
    return this.#nameOf(file, binding, false);
  }

  valueName(file: string, binding: Binding): string {
    return this.#nameOf(file, binding, true);
  }

  /** What a name at the top of one file is called in another. */
  translate(home: Tree, name: string, file: string, asValue: boolean): string {
    if (home.file === file) return name;
    const declaration = declarationOf(home, name);
    if (!declaration) {
      if (!declarationOf(this.project.tree(file), name)) return name;
      throw new Skip('name-taken', `${file} hides the global ${name}.`);
    }
    const { source } = declaration;
    if (!source) {
      const binding = home.facts.bindings.find((each) => each.topLevel && each.name === name);
      if (binding) return this.#nameOf(file, binding, asValue);
      return this.imported(file, { file: home.file }, this.#exported(home, declaration), name, asValue);
    }
    const { specifier, exported } = source;
    const imported = this.project.linker.imported(home.file, specifier)?.file;
    const isForeign = this.project.file(file)?.package !== home.source.package || specifier[0] === '.';
    if (!imported && isForeign && !isBuiltin(specifier))
      throw new Skip('chain-stops', `${file} cannot import ${specifier}.`);
    const known = this.#existingFor(file, home, name);
    if (known) return this.#nameOf(file, known, asValue);
    return this.imported(file, imported ? { file: imported } : { specifier }, exported, name, asValue);
  }

  /** The name that a file has for an export of a module. It imports it as `name` if it has none. */
  imported(file: string, from: Module, exported: string, name: string, asValue: boolean): string {
    if (from.file === file) return name;
    const tree = this.project.tree(file);
    const known = tree.program.body
      .flatMap(declaredBy)
      .find(({ source }) => source?.exported === exported && isImportOf(this.project, file, source.specifier, from));
    this.#checkNotHidden(tree, known?.name ?? name);
    if (asValue) this.#checkMayLoad(file, from);
    if (known && asValue) this.#upgradeTypeImport(tree, known);
    if (known) return known.name;
    const namespace = asValue || !from.file ? undefined : this.#namespaceFor(tree, from.file);
    if (namespace) return `${namespace}.${exported}`;
    const imports = remember(this.#imports, file, () => new Map<string, NewImport>());
    const wanted = imports.get(name) ?? { from, exported, local: name, asValue };
    const isOther = wanted.exported !== exported || wanted.from.file !== from.file;
    const isGlobal = (): boolean => namesIn(tree.program).some((each) => each.name === name && isUnshadowed(each));
    if (isOther || name === 'default' || declarationOf(tree, name) || (tree.text.includes(name) && isGlobal()))
      throw new Skip('name-taken', `${file} cannot import ${name}.`);
    imports.set(name, { ...wanted, asValue: wanted.asValue || asValue });
    return name;
  }

  /** Imports a variable of a root into a test, under another name where its own is in use. */
  importedAs(file: string, from: string, exported: string, others: readonly string[]): string {
    const used = allNamesIn(this.project.tree(file).program);
    const name = freeName([exported, ...others], (each) => used.has(each));
    return this.imported(file, { file: from }, exported, name, true);
  }

  /** Tries to spell something. If that fails, the imports and exports that it asked for on the way are forgotten. */
  attempt(spell: () => string): string | Skip {
    const before = [...this.#imports].map(([file, wanted]) => [file, new Map(wanted)] as const);
    const { length } = this.#edits;
    const text = attempt(spell);
    if (text instanceof Skip) [this.#imports, this.#edits.length] = [new Map(before), length];
    return text;
  }

  edits(): Edit[] {
    const imports = [...this.#imports].flatMap(([file, wanted]) =>
      importEdits(this.project, this.project.tree(file), [...wanted.values()], this.origin),
    );
    return [...this.#edits, ...imports];
  }

  #nameOf(file: string, binding: Binding, asValue: boolean): string {
    const { project } = this;
    const known = this.#existing(file, binding);
    if (known) {
      const tree = project.tree(file);
      const declaration = declarationOf(tree, known.local.name);
      this.#checkNotHidden(tree, known.local.name);
      if (asValue) this.#checkMayLoad(file, { file: binding.file });
      if (asValue && declaration) this.#upgradeTypeImport(tree, declaration);
      return known.name;
    }
    const home = project.tree(binding.file);
    const declaration = binding.topLevel ? declarationOf(home, binding.name) : undefined;
    const exported = declaration
      ? this.#exported(home, declaration)
      : [...home.facts.exports].find(([, { root, path }]) => root === binding && path.length === 0)?.[0];
    if (exported === undefined) throw new Skip('chain-stops', `${binding.file} does not export ${binding.name}.`);
    return this.imported(file, { file: binding.file }, exported, binding.name, asValue);
  }

  #exported(home: Tree, declaration: Declaration): string {
    const { name, statement } = declaration;
    const known = exportedAs(home, declaration);
    if (known !== undefined) return known;
    const isAlone = declaredBy(statement).length === 1;
    const needsType = home.compiler.isolatedDeclarations && statement.type === 'VariableDeclaration';
    const added = this.isWhole && isAlone && !needsType ? exportDeclaration(this.project, home, name) : undefined;
    if (!added || (!added.keyword && added.edits.length === 0))
      throw new Skip('chain-stops', `${home.file} does not export ${name}.`);
    const decorator = 'decorators' in statement ? statement.decorators?.at(-1) : undefined;
    const start = decorator ? home.find('class', decorator.end) : statement.start;
    this.#edits.push(...(added.keyword ? [home.insert(start, added.keyword)] : added.edits));
    return name;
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

  #checkNotHidden(tree: Tree, name: string): void {
    if (!this.isWhole && remember(this.#hidden, `${tree.file} ${name}`, () => hasInnerDeclaration(tree, name)))
      throw new Skip('name-taken', `${tree.file} has a local ${name}.`);
  }

  #checkMayLoad(file: string, from: Module): void {
    const { project } = this;
    const isEarly = from.file
      ? wouldLoadEarly(project, file, from.file)
      : !isBuiltin(from.specifier as string) &&
        !packagesLoadedBy(project, project.modules.loadedBy(file)).has(from.specifier as string);
    if (!isEarly) return;
    const how = isTestFile(file) ? 'does not load at its start' : 'only loads on demand';
    throw new Skip('chain-stops', `${file} would have to import ${from.file ?? from.specifier}, which it ${how}.`);
  }

  /** What another file imports under a name, where this file has that too, by whatever way. */
  #existingFor(file: string, home: Tree, name: string): Binding | undefined {
    const local = home.facts.bindings.find((each) => each.topLevel && each.name === name);
    const target = local && this.project.linker.resolve(home.file, reference(local));
    const binding = target?.kind === 'binding' && target.path.length === 0 ? target.binding : undefined;
    return binding && this.#existing(file, binding) ? binding : undefined;
  }

  #existing(file: string, binding: Binding): { name: string; local: Binding } | undefined {
    const { linker } = this.project;
    const facts = this.project.facts(file);
    const isIt = (local: Binding, path: string[]): boolean => {
      const target = linker.resolve(file, reference(local, path));
      return target?.kind === 'binding' && target.binding === binding && target.path.length === 0;
    };
    const local = facts?.bindings.find((each) => each.topLevel && isIt(each, []));
    if (local) return { name: local.name, local };
    for (const { root, path } of facts?.uses ?? []) {
      const steps = path.slice(0, path.lastIndexOf(binding.name) + 1);
      if (
        steps.length > 0 &&
        root.kind === 'binding' &&
        root.topLevel &&
        !root.loads &&
        !steps.includes(CALL) &&
        isIt(root, steps)
      ) {
        return { name: [root.name, ...steps].join('.'), local: root };
      }
    }
    return undefined;
  }

  #upgradeTypeImport(tree: Tree, { statement: declaration, source }: Declaration): void {
    const specifier = source?.item;
    if (specifier?.type === 'ImportSpecifier' && specifier.importKind === 'type') {
      this.#edits.push(tree.replace({ start: specifier.start, end: specifier.imported.start }, ''));
    } else if (declaration.type === 'ImportDeclaration' && declaration.importKind === 'type') {
      const keyword = tree.text.indexOf('type', declaration.start);
      const others = declaration.specifiers.filter((each) => each !== specifier && each.type === 'ImportSpecifier');
      this.#edits.push(
        tree.replace({ start: keyword, end: keyword + 'type '.length }, ''),
        ...others.map((each) => tree.insert(each.start, 'type ')),
      );
    }
  }
}

function hasInnerDeclaration({ program, text }: Tree, name: string): boolean {
  let found = false;
  const check = (pattern: Node): void => forEachBoundName(pattern, (id) => void (found ||= id.name === name));
  if (!text.includes(name)) return false;
  descend(program, (node) => {
    if (isFunction(node)) node.params.forEach(check);
    else if (node.type === 'VariableDeclarator' && ancestry(node).some(({ type }) => type === 'BlockStatement'))
      check(node.id);
    return !found;
  });
  return found;
}
