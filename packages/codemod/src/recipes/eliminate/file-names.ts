import { forEachBoundName, isFunction, reference, remember, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Edit } from '../../edit/edits.js';
import { addImport } from '../../edit/imports.js';
import { namePattern } from '../../edit/names.js';
import { ancestry, descend, type Tree } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';

interface Wanted {
  file: string;
  binding: Binding;
  asValue: boolean;
}

/** Gives the name that a file has for a declaration, and gathers the imports that this calls for. */
export class FileNames {
  readonly #wanted = new Map<string, Wanted>();
  readonly #hidden = new Map<string, boolean>();
  readonly #upgrades: Edit[] = [];

  /** `opened` is a class that the same plan exports if it is not exported yet. */
  constructor(
    private readonly project: Project,
    private readonly opened?: Binding,
  ) {}

  typeName(file: string, binding: Binding): string {
    return this.#name(file, binding, false);
  }

  valueName(file: string, binding: Binding): string {
    return this.#name(file, binding, true);
  }

  edits(): Edit[] {
    const imports = [...this.#wanted.values()].flatMap(({ file, binding, asValue }) => {
      const tree = this.project.tree(file);
      const typeOnly = !asValue && tree.hasTypeScript(3, 8);
      return addImport(this.project, tree, {
        from: binding.file,
        name: this.#exportedName(binding),
        local: binding.name,
        typeOnly,
      });
    });
    return [...this.#upgrades, ...imports];
  }

  #name(file: string, binding: Binding, asValue: boolean): string {
    const { project } = this;
    const known = this.#existing(file, binding);
    const name = (known?.local ?? binding).name;
    if (remember(this.#hidden, `${file} ${name}`, () => hasInnerDeclaration(project.tree(file), name)))
      throw new Skip('name-taken', `${file} has a local ${name}.`);
    if (known) {
      if (asValue && known.local.declaration === 'import') this.#upgradeTypeImport(known.local);
      return known.name;
    }
    // A new import must not run a module earlier than before, or for the first time.
    if (asValue && !project.modules.loadedBy(file).has(binding.file) && this.#hasLoadEffects(binding.file)) {
      throw new Skip('chain-stops', `${file} would have to import ${binding.file}, which it only loads on demand.`);
    }
    if (!binding.exported && binding !== this.opened)
      throw new Skip('chain-stops', `${binding.file} does not export ${name}.`);
    const isTaken = project.facts(file)?.bindings.some(({ name }) => name === binding.name);
    const declaration = new RegExp(`\\b(interface|type|class|const|let|var|function) ${namePattern(binding.name)}\\b`);
    if (
      isTaken ||
      binding.name === 'default' ||
      !binding.topLevel ||
      declaration.test(project.file(file)?.text ?? '')
    ) {
      throw new Skip('name-taken', `${file} cannot import ${binding.name}.`);
    }
    const wanted = remember(this.#wanted, `${file} ${binding.file} ${binding.name}`, () => ({
      file,
      binding,
      asValue,
    }));
    wanted.asValue ||= asValue;
    return binding.name;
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
        !steps.includes('()') &&
        isIt(root, steps)
      ) {
        return { name: [root.name, ...steps].join('.'), local: root };
      }
    }
    return undefined;
  }

  #upgradeTypeImport({ file, start }: Binding): void {
    const tree = this.project.tree(file);
    const specifier = tree.nodeAt(start).parent;
    const declaration = specifier?.parent;
    if (specifier?.type === 'ImportSpecifier' && specifier.importKind === 'type') {
      this.#upgrades.push(tree.replace({ start: specifier.start, end: specifier.imported.start }, ''));
    } else if (declaration?.type === 'ImportDeclaration' && declaration.importKind === 'type') {
      const keyword = tree.text.indexOf('type', declaration.start);
      const others = declaration.specifiers.filter((each) => each !== specifier && each.type === 'ImportSpecifier');
      this.#upgrades.push(
        tree.replace({ start: keyword, end: keyword + 'type '.length }, ''),
        ...others.map((each) => tree.insert(each.start, 'type ')),
      );
    }
  }

  #hasLoadEffects(file: string): boolean {
    return [...this.project.modules.loadedBy(file)].some((each) => hasLoadEffects(this.project, each));
  }

  #exportedName(binding: Binding): string {
    const exports = [...(this.project.facts(binding.file)?.exports ?? [])].filter(([, { root }]) => root === binding);
    return exports.find(([name]) => name === binding.name)?.[0] ?? exports[0]?.[0] ?? binding.name;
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

/** Whether a file does something as it loads, besides declaring. */
export function hasLoadEffects(project: Project, file: string): boolean {
  return project.facts(file)?.uses.some(({ fn, to }) => !fn && to.role === 'discarded') ?? false;
}
