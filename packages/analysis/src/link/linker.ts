import { reachable, remember } from '../collections.js';
import { functionIn, ownMember } from '../facts/members.js';
import {
  CALL,
  NEW,
  WHOLE_MODULE,
  type Binding,
  type ClassFact,
  type FileFacts,
  type FunctionFact,
  type Member,
  type Reference,
  type Use,
  type Value,
} from '../facts/types.js';
import { calleeOf, isInvocation, writesTo } from '../facts/values.js';
import {
  aliasOf,
  instanceIn,
  isPlainAlias,
  isResultOfPlainCall,
  moduleReturnedBy,
  returnsGlobalObject,
} from './aliases.js';
import { parentsOf } from './parents.js';

/** Where the linker gets its files. A rule loads them on demand; the codemod has them all. */
export interface ModuleHost {
  facts(file: string): FileFacts | undefined;
  resolve(importer: string, specifier: string): string | undefined;
}

/** What a reference leads to once imports and top-level aliases are followed, and the steps that remain. */
export type Target =
  | BindingTarget
  | { kind: 'global'; path: string[] }
  /** A project file's namespace object itself. */
  | { kind: 'namespace'; file: string; path: string[] }
  /** Source that cannot be seen. The path starts with the exported name. */
  | { kind: 'package'; specifier: string; path: string[] };

export interface BindingTarget {
  kind: 'binding';
  binding: Binding;
  path: string[];
  /** The subclass that was named, where the member is an inherited static. */
  receiver?: Binding;
}

// Ends cycles of aliases and of barrels that export each other.
const MOST_HOPS = 64;

export class Linker {
  readonly #exports = new Map<FileFacts, Map<string, ExportedValue | undefined>>();
  readonly #declarations = new Map<Binding, Binding | undefined>();
  readonly #lineages = new Map<ClassFact, ClassFact[]>();
  readonly #specifiers = new Map<string, Map<string, FileFacts | undefined>>();

  constructor(readonly host: ModuleHost) {}

  /** `file` is where the reference stands. Gives nothing for `this`, parameters and untracked values. */
  resolve(file: string, { root, path }: Pick<Reference, 'root' | 'path'>, hops = 0): Target | undefined {
    if (hops > MOST_HOPS) return undefined;
    if (root.kind === 'binding') return this.#fromBinding(root, path, hops);
    if (root.kind === 'module') return this.#fromModule(file, root.specifier, path, hops);
    return root.kind === 'global' ? { kind: 'global', path } : undefined;
  }

  resolveUse(use: Use): Target | undefined {
    const target = this.resolve(use.file, use);
    if (target?.kind !== 'binding' || target.path.length !== 1) return target;
    const isAssigned = use.to.role === 'assigned';
    // Assigning `Child.count` makes a property of the child, whatever its parent has.
    if (isAssigned && target.receiver) return { kind: 'binding', binding: target.receiver, path: target.path };
    const held = writesTo(use) ? undefined : instanceIn(target.binding, target.path[0] as string);
    return held ? { kind: 'binding', binding: held, path: [] } : target;
  }

  imported(importer: string, specifier: string): FileFacts | undefined {
    const known = remember(this.#specifiers, importer, newMap<string, FileFacts | undefined>);
    const facts = known.get(specifier);
    if (facts || known.has(specifier)) return facts;
    const file = specifier === '' ? importer : this.host.resolve(importer, specifier);
    return known.set(specifier, file === undefined ? undefined : this.host.facts(file)).get(specifier);
  }

  classOf(file: string, value: Value | undefined): ClassFact | undefined {
    if (value?.kind === 'class') return value.class;
    const target = value?.kind === 'reference' ? this.resolve(file, value) : undefined;
    if (target?.kind !== 'binding' || target.path.length > 0) return undefined;
    return target.binding.value.kind === 'class' ? target.binding.value.class : undefined;
  }

  /** The class that it extends, which may be a mixin's. */
  parentOf(child: ClassFact): ClassFact | undefined {
    return this.lineage(child)[1];
  }

  /** The class, then its ancestors as far as they can be seen. */
  lineage(child: ClassFact): ClassFact[] {
    return remember(this.#lineages, child, () => [...reachable([child], (each) => parentsOf(this, each))]);
  }

  /** Its furthest ancestor that can be seen, or else the class itself. */
  baseOf(child: ClassFact): ClassFact {
    return this.lineage(child).at(-1) ?? child;
  }

  /** With those of its ancestors. */
  membersOf(owner: ClassFact): Member[] {
    return this.lineage(owner).flatMap(({ members }) => members);
  }

  /** The uses of `this` in a class and its ancestors. */
  thisUsesOf(owner: ClassFact): Use[] {
    return ([] as Use[]).concat(...this.lineage(owner).map(({ instanceUses }) => instanceUses));
  }

  /** A class's own constructor and the initialisers of its instance fields. */
  constructionOf(owner: ClassFact): FunctionFact[] {
    return (this.host.facts(owner.file)?.functions ?? []).filter(
      (fn) => fn.class === owner && !fn.static && (fn.kind === 'constructor' || fn.kind === 'initializer'),
    );
  }

  instanceMember(owner: ClassFact, name: string): { member: Member; owner: ClassFact } | undefined {
    for (const each of this.lineage(owner)) {
      const member = each.members.find((candidate) => !candidate.static && candidate.name === name);
      if (member) return { member, owner: each };
    }
    return undefined;
  }

  /** The function, static method or object method that a callee names. */
  functionOf(file: string, callee: Pick<Reference, 'root' | 'path'>): FunctionFact | undefined {
    if (callee.root.kind === 'instance' && callee.path.length === 1) {
      return functionIn(this.instanceMember(callee.root.class, callee.path[0] as string)?.member.value);
    }
    const target = this.resolve(file, callee);
    if (target?.kind !== 'binding' || target.path.length > 1) return undefined;
    const { binding, path } = target;
    if (path[0] !== undefined) return functionIn(ownMember(binding, path[0])?.value);
    return binding.value.kind === 'class' ? binding.value.class.construct : functionIn(binding.value);
  }

  /** The function that a use ends by calling. */
  calledBy(use: Use): FunctionFact | undefined {
    return use.path.at(-1) === CALL ? this.functionOf(use.file, calleeOf(use)) : undefined;
  }

  #fromBinding(binding: Binding, path: string[], hops: number): Target | undefined {
    const alias = aliasOf(binding);
    if (alias) {
      const named = this.#declarationOf(binding, alias, hops);
      return named ? this.#fromBinding(named, path, hops + 1) : this.#follow(binding.file, alias, path, hops);
    }
    const [name] = path;
    const { value } = binding;
    if (binding.loads && name !== undefined) return this.#follow(binding.file, binding.loads, path, hops);
    const loaded = name === CALL && value.kind === 'function' ? moduleReturnedBy(value.fn) : undefined;
    if (loaded && path.length > 1) return this.#follow(binding.file, loaded, path.slice(1), hops);
    if (name === CALL && value.kind === 'function' && returnsGlobalObject(value.fn)) {
      return { kind: 'global', path: path.slice(1) };
    }
    if (name === undefined || isInvocation(name)) return { kind: 'binding', binding, path };
    if (this.#holdsGlobalObject(binding, hops)) return { kind: 'global', path };
    const merged = binding.merged?.find((member) => member.name === name)?.value;
    if (merged?.kind === 'reference') return this.#follow(binding.file, merged, path.slice(1), hops);
    if (value.kind === 'object' && (path.length > 1 || binding.declaration === 'namespace')) {
      const held = value.members.find((member) => member.name === name)?.value;
      if (held && isPlainAlias(held) && held.root.kind !== 'global') {
        return this.#follow(binding.file, held, path.slice(1), hops);
      }
    }
    const parent = value.kind === 'class' ? (value.class.behaviour ?? value.class).parent : undefined;
    if (parent?.kind === 'reference' && !ownMember(binding, name)) {
      const inherited = this.#follow(binding.file, parent, path, hops);
      if (inherited?.kind === 'binding' && ownMember(inherited.binding, inherited.path[0] ?? NEW)) {
        return { ...inherited, receiver: binding };
      }
    }
    return { kind: 'binding', binding, path };
  }

  /** `const root = getGlobal()` */
  #holdsGlobalObject(binding: Binding, hops: number): boolean {
    if (!isResultOfPlainCall(binding)) return false;
    const target = this.resolve(binding.file, binding.value, hops + 1);
    return target?.kind === 'global' && target.path.length === 0;
  }

  /** What a named import stands for. It is the same whatever follows, so most uses need no second search. */
  #declarationOf(local: Binding, alias: Reference, hops: number): Binding | undefined {
    if (alias.root.kind !== 'module' || alias.path.length !== 1 || alias.path[0] === 'default') return undefined;
    return remember(this.#declarations, local, () => {
      const target = this.resolve(local.file, alias, hops + 1);
      return target?.kind === 'binding' && target.path.length === 0 ? target.binding : undefined;
    });
  }

  #follow(file: string, from: Reference, rest: string[], hops: number): Target | undefined {
    const path = from.path.length === 0 ? rest : from.path.concat(rest);
    return this.resolve(file, { root: from.root, path }, hops + 1);
  }

  #fromModule(importer: string, specifier: string, path: string[], hops: number): Target | undefined {
    const facts = this.imported(importer, specifier);
    if (!facts) return { kind: 'package', specifier, path };
    const [name] = path;
    const named = name === undefined ? undefined : this.#exported(facts, name);
    if (named) return this.#follow(named.file, named.value, path.slice(1), hops);
    const rest = name === 'default' && facts.format !== 'module' ? path.slice(1) : path;
    const whole = facts.exports.get(WHOLE_MODULE);
    if (whole) return this.#follow(facts.file, whole, rest, hops);
    if (rest !== path) return this.#fromModule(importer, specifier, rest, hops);
    if (name === undefined || name[0] === '[' || specifier === '') return { kind: 'namespace', file: facts.file, path };
    return { kind: 'package', specifier, path };
  }

  #exported(facts: FileFacts, name: string): ExportedValue | undefined {
    const own = facts.exports.get(name);
    if (own) return { file: facts.file, value: own };
    if (facts.starExports.length === 0 || name === 'default') return undefined;
    return remember(
      remember(this.#exports, facts, () => new Map()),
      name,
      () => this.#searchBarrels(facts, name),
    );
  }

  #searchBarrels(barrel: FileFacts, name: string): ExportedValue | undefined {
    const barrels = new Set([barrel]);
    for (const { file, starExports } of barrels) {
      for (const specifier of starExports) {
        const facts = this.imported(file, specifier);
        const value = facts?.exports.get(name);
        if (facts && value) return { file: facts.file, value };
        if (facts) barrels.add(facts);
      }
    }
    return undefined;
  }
}

function newMap<Key, Item>(): Map<Key, Item> {
  return new Map();
}

interface ExportedValue {
  file: string;
  value: Reference;
}
