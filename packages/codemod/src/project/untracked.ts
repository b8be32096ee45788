import {
  addTo,
  escapes,
  isComputed,
  isInvocation,
  keyName,
  MANY_ARGUMENTS,
  reference,
  remember,
  unwrap,
  type Binding,
  type FileFacts,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { namePattern } from '../edit/names.js';
import { outermostWrapper } from '../edit/tree.js';
import type { Project } from './project.js';
import type { SourceFile } from './sources.js';

/** `kind.create()`, where `kind` may be any class or module. */
export interface UntrackedMember {
  file: string;
  start: number;
  /** -1 where it is not called. */
  argumentCount: number;
  isWritten: boolean;
  /** `job.constructor.create()`, which reaches a class that was never passed on. */
  isOnConstructor: boolean;
  /** `this.create()` in a plain function, which may be called as a method of its module. */
  isOnThis: boolean;
}

type Test = (member: UntrackedMember) => boolean;

const COMPUTED_IMPORT = /(?<![\w$.])(?:import|require)\(\s*(?:[\w$]|`[^`]*\$\{|['"][^'"]*['"]\s*\+)/;

/** Finds members by name on objects of unknown origin. The facts leave most of those out, so it starts from the text. */
export class Untracked {
  readonly #found = new Map<string, Map<string, UntrackedMember[]>>();
  #onConstructors: Set<string> | undefined;
  #callers: Map<string, SourceFile[]> | undefined;
  #loaders: SourceFile[] | undefined;

  constructor(private readonly project: Project) {}

  find(name: string, test: Test, files = this.project.files): UntrackedMember | undefined {
    const byFile = remember(this.#found, name, () => new Map<string, UntrackedMember[]>());
    for (const { path, text, readOnly } of files) {
      const facts = readOnly !== 'generated' && text.includes(name) ? this.project.facts(path) : undefined;
      const found = facts && remember(byFile, path, () => this.#membersIn(facts, text, name)).find(test);
      if (found) return found;
    }
    return undefined;
  }

  /** The files that call a method of this name on something that does not name a class or a module. */
  callersOf(name: string): SourceFile[] {
    if (!this.#callers) {
      const callers = (this.#callers = new Map<string, SourceFile[]>());
      for (const source of this.project.files) {
        const { uses = [], functions = [] } = this.project.facts(source.path) ?? {};
        const add = ({ root, path }: Use): void => {
          let isUnnamed =
            root.kind === 'binding' ? root.reassigned || root.value.kind === 'either' : root.kind === 'parameter';
          for (let index = 0; index < path.length - 1; index++) {
            const step = path[index] as string;
            if (isUnnamed && isInvocation(path[index + 1]) && callers.get(step)?.at(-1) !== source)
              addTo(callers, step, source);
            isUnnamed ||=
              root.kind === 'instance' ||
              isInvocation(step) ||
              isComputed(step) ||
              step === 'constructor' ||
              holdsValues(root);
          }
        };
        for (const use of uses) if (!use.fn) add(use);
        for (const fn of functions) fn.uses.forEach(add);
      }
    }
    return this.#callers.get(name) ?? [];
  }

  /** Looks for `this.name` in a CommonJS file, where `this` may be its exports. */
  findOnOwnExports(file: string, name: string, test: Test): UntrackedMember | undefined {
    const source = this.project.facts(file)?.format === 'commonjs' ? this.project.file(file) : undefined;
    return source && this.find(name, (each) => each.isOnThis && test(each), [source]);
  }

  /** Looks in the files that import a module whose name they work out, and so may get any. */
  findOnLoadedModule(name: string, test: Test): UntrackedMember | undefined {
    this.#loaders ??= this.project.files.filter(({ text }) => COMPUTED_IMPORT.test(text));
    return this.find(name, test, this.#loaders);
  }

  /** A place that may reach a static member of one of these classes, although no use is linked to it. */
  findStatic(
    classes: readonly Binding[],
    name: string,
    test: Test = () => true,
    files = this.project.files,
  ): UntrackedMember | undefined {
    const isPassedOn = classes.some((each) =>
      this.project.uses.usesOf(each).some(({ use, path }) => path.length === 0 && escapes(use)),
    );
    if (isPassedOn) return this.find(name, test, files);
    this.#onConstructors ??= new Set(
      this.project.files.flatMap(({ text }) =>
        [...text.matchAll(/\.constructor(?: as [^()]*\))?[?!]?\.([\w$]+)/g)].map(([, member]) => member as string),
      ),
    );
    return this.#onConstructors.has(name)
      ? this.find(name, (each) => each.isOnConstructor && test(each), files)
      : undefined;
  }

  #membersIn(facts: FileFacts, text: string, name: string): UntrackedMember[] {
    const word = namePattern(name);
    const mention = new RegExp(`${word}(?![\\w$])(?:(?<=(?:\\.|\\[['"])${word})|(?=[^;{}()]*\\}\\s*=[^=>]))`, 'g');
    return [...text.matchAll(mention)].flatMap(({ index }) =>
      this.#hasKnownOwner(facts, text, index) ? [] : (this.#memberAt(facts, index, name) ?? []),
    );
  }

  /** Tells from a plain chain such as `models.Job.`, which spares parsing most files. */
  #hasKnownOwner(facts: FileFacts, text: string, offset: number): boolean {
    const [chain] = /(?<![\w$.#])(?:[\w$#]+\.)+$/.exec(text.slice(Math.max(offset - 120, 0), offset)) ?? [];
    return chain !== undefined && this.#isKnown(facts, offset - chain.length, chain.split('.').length - 2);
  }

  /** Whether it can be told what the chain that starts at an offset is, after some steps. */
  #isKnown(facts: FileFacts, start: number, steps: number): boolean {
    const { linker, catalog } = this.project;
    const { file } = facts;
    const use = useAt(facts, start);
    if (!use || (use.aliased && !use.path.some(isInvocation) && use.root.kind !== 'instance')) return false;
    const owner: Reference = reference(use.root, use.path.slice(0, use.inherited + steps));
    const target = linker.resolve(file, owner);
    if (target?.kind === 'binding' && target.path.length === 0 && !target.binding.reassigned) {
      if (/^(class|function)$/.test(target.binding.value.kind)) return true;
    }
    if (target && target.kind !== 'binding' && !target.path.some(isInvocation)) return true;
    return !/^(unknown|element|function)$/.test(catalog.shapes.ofValue(file, owner).sort);
  }

  #memberAt(facts: FileFacts, start: number, name: string): UntrackedMember | undefined {
    const key = this.project.tree(facts.file).nodeAt(start);
    const node = key.parent?.type === 'AssignmentPattern' ? key.parent.parent : key.parent;
    const owner = node && ownerAt(node, name);
    if (!node || !owner || owner.type === 'Super') return undefined;
    const isOnThis = owner.type === 'ThisExpression';
    if (isOnThis && useAt(facts, owner.start)) return undefined;
    if (owner.type === 'Identifier' && this.#isKnown(facts, owner.start, 0)) return undefined;
    const isOnConstructor =
      owner.type === 'MemberExpression' && keyName(owner.property, owner.computed) === 'constructor';
    if (isOnConstructor && unwrap(owner.object).type === 'ThisExpression') return undefined;
    const whole = outermostWrapper(node);
    const { parent } = whole;
    const isWritten =
      parent?.type === 'UpdateExpression' || (parent?.type === 'AssignmentExpression' && parent.left === whole);
    return { file: facts.file, start, argumentCount: argumentsOf(whole), isWritten, isOnConstructor, isOnThis };
  }
}

function useAt({ uses, classes }: FileFacts, start: number): Use | undefined {
  return [uses, ...classes.map(({ instanceUses }) => instanceUses)]
    .map((list) => list.find((each) => each.start === start))
    .find(Boolean);
}

function holdsValues(root: Use['root']): boolean {
  return root.kind === 'binding' && root.declaration !== 'import' && root.value.kind !== 'class';
}

/** The `x` in `x.name` and in `const { name } = x`. */
function ownerAt(node: Node, name: string): Node | undefined {
  if (node.type === 'MemberExpression')
    return keyName(node.property, node.computed) === name ? unwrap(node.object) : undefined;
  const declarator = node.type === 'Property' && keyName(node.key, node.computed) === name && node.parent?.parent;
  const isPattern = declarator && declarator.type === 'VariableDeclarator' && declarator.id === node.parent;
  return isPattern && declarator.init ? unwrap(declarator.init) : undefined;
}

function argumentsOf(callee: Node): number {
  const call = callee.parent;
  if ((call?.type !== 'CallExpression' && call?.type !== 'NewExpression') || call.callee !== callee) return -1;
  return call.arguments.some(({ type }) => type === 'SpreadElement') ? MANY_ARGUMENTS : call.arguments.length;
}
