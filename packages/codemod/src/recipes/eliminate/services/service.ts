import {
  CALL,
  dependencyNames,
  isTestFile,
  runsAtLoad,
  unwrap,
  usesWithin,
  type Entry,
  type FunctionNode,
  type Member,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { declarationOf } from '../../../edit/imports/declarations.js';
import { usesReachedFrom } from '../../../model/load-effects.js';
import { isInImportCycle } from '../../../model/load-order.js';
import { checkDeclarationNotDisabled, checkEditable, checkNotDisabled } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { isStubbed } from '../../../refactors/parameters/style.js';
import { contains } from '../../../syntax/edits.js';
import { camelCase, fileStem, pascalCase } from '../../../syntax/names.js';
import { isSameCode } from '../../../syntax/nodes.js';
import { isBuiltInertly } from '../accessor/inert-build.js';
import { isBuiltAtLoad, memoOf, type Memo } from '../accessor/memo.js';
import { isWrite, writtenIn, type AccessorPart, type AccessorParts, type Mention } from '../accessor/parts.js';
import { isSurelyObject, soleResultOf } from '../accessor/syntax.js';
import { usersOf, type Spy, type TypeQuery } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';
import { aliasAt, type Alias } from './aliases.js';
import { partsOf } from './parts.js';

/** A member of the services. */
export interface ServiceMember {
  service: Service;
  name: string;
  /** A `slot` is a plain property, for code that fills or empties it, such as an `init`. */
  kind: 'value' | 'function' | 'slot';
  /** The accessor that it stands for, or else the variable. */
  part: AccessorPart;
}

/** One singleton as members of the services, and the code that names it today. */
export class Service {
  readonly parts: AccessorParts;
  readonly members: ServiceMember[] = [];
  /** Set where the accessor's own code does not move: the object was built at load, or by a wrapper, or has idle options. */
  readonly memo?: Memo;
  /** The private members that its accessor uses, which become public. Writing that code finds them. */
  readonly opened = new Set<Member>();
  readonly mentions: Mention[];
  readonly aliases: Alias[] = [];
  readonly spies: Spy[];
  readonly types: TypeQuery[];
  readonly #project: Project;
  /** Whether the slot holds what `once(factory)` gave. */
  readonly #isWrapper: boolean;

  /** `reserve` gives the first of some names that no other member has. Throws a `Skip`. */
  constructor(
    context: InjectionContext,
    readonly singleton: ProjectSingleton,
    reserve: (names: string[]) => string,
    isSource: (file: string) => boolean,
  ) {
    const { project } = context;
    this.#project = project;
    this.#isWrapper = singleton.accessors[0]?.storage.kind === 'wrapper';
    checkDeclarationNotDisabled(project, singleton);
    for (const { file, line } of singleton.accesses) checkNotDisabled(project, file, line, ['no-instance-access']);
    this.parts = partsOf(project, singleton);
    const { mentions, spies, types } = usersOf(context, this.parts);
    const isMoved = ({ part, use }: Mention): boolean => !part.fact && this.parts.holds(use);
    this.mentions = mentions.filter((each) => !isMoved(each) && !isAlias(project, each));
    this.spies = spies;
    this.types = types;
    const users = [...[...this.mentions, ...spies].map(({ use }) => use), ...types].map(({ file }) => file);
    checkEditable(project, [singleton.file, ...users]);
    this.#checkNotUsedByDeclaration();
    this.memo = this.#findMemo();
    this.#addMembers(reserve);
    // In a root or a test, such a constant is no edge.
    const kept = this.mentions.filter(({ use }) => !use.fn && isSource(use.file) && !this.parts.holds(use));
    if (kept.length > 0 && this.#isTimeless())
      this.aliases = kept.flatMap((each) => aliasAt(context, this, each) ?? []);
  }

  /** Whether only the accessor reads the slot, and checks it first, so that its type may as well allow for `undefined`. */
  get hasOpenSlot(): boolean {
    const { slot, accessors } = this.parts;
    const isRead = this.mentions.some((each) => each.part === slot && !isWrite(each));
    return !isRead && accessors.length === 1 && memoOf(this.parts, true) !== undefined;
  }

  /** The function that its wrapper is given. */
  get factory(): FunctionNode | undefined {
    const storage = this.singleton.accessors[0]?.storage;
    return storage?.kind === 'wrapper' ? storage.factory && this.parts.tree.functionNode(storage.factory) : undefined;
  }

  /** Whether the services keep what `once(factory)` gives, and call that. */
  get keepsWrapper(): boolean {
    return this.#isWrapper && this.memo?.build === writtenIn(this.parts.slot).value;
  }

  /** Whether a mention of the part is followed by a call that gives the object. */
  isCalled(part: AccessorPart): boolean {
    return part.entry ? part.entry.path.at(-1) === CALL : this.#isWrapper;
  }

  /** The member that takes the place of a part. */
  memberFor(part: AccessorPart, writes = false): ServiceMember {
    const { accessor, slot, companions } = this.parts;
    const own = this.members.filter((each) => each.part === (companions.includes(part) ? slot : part));
    const getter =
      isBuiltAtLoad(this.parts) &&
      part === slot &&
      !writes &&
      this.members.find((each) => each.part === (accessor ?? slot));
    return getter || (own.at(-1) ?? this.memberFor(slot));
  }

  /** Whether each access gives the same object, and it cannot be seen when that is built. */
  #isTimeless(): boolean {
    const { parts, singleton } = this;
    const { accessor, accessors, tree } = parts;
    const memo = this.memo ?? (accessor?.fn?.async ? undefined : memoOf(parts, true));
    const isAccess = (each: Mention): boolean => each.part === (accessor ?? parts.slot) && !isWrite(each);
    return (
      memo !== undefined &&
      accessors.length < 2 &&
      this.mentions.every(isAccess) &&
      !isStubbed(this.#project, singleton) &&
      isBuiltInertly(this.#project, tree, memo)
    );
  }

  /** Until its static fields have their values, a class has a name only inside itself. */
  #checkNotUsedByDeclaration(): void {
    const { instanceClass: owner, displayName } = this.singleton;
    const statics = (owner ? (this.#project.facts(owner.file)?.functions ?? []) : []).filter(
      (fn) => fn.class === owner && fn.static && fn.kind === 'initializer',
    );
    const start = statics.flatMap(usesWithin).filter((use) => runsAtLoad(use.fn) && !this.parts.holds(use));
    const reached = usesReachedFrom(this.#project, start);
    const early = this.mentions.find(({ use }) => reached.has(use));
    if (early)
      throw cannotDelete(`${this.#project.placeOf(early.use)} uses ${displayName} while its class is being declared.`);
  }

  #isGivenArguments(part: AccessorPart): boolean {
    return this.mentions.some(({ part: named, use, depth }) => {
      const call = named === part && use.path[depth] === CALL && this.#project.tree(use.file).nodeOf(use, depth + 1);
      return call && call.type === 'CallExpression' && (call.arguments.length > 0 || Boolean(call.typeArguments));
    });
  }

  #findMemo(): Memo | undefined {
    const { parts, singleton } = this;
    const { accessor, accessors, slot, tree } = parts;
    const hasArguments = this.#isGivenArguments(accessor ?? slot);
    const memo = accessors.length > 1 ? undefined : memoOf(parts, hasArguments);
    if (!isBuiltAtLoad(this.parts)) {
      const hasIdleOptions = accessor?.fn?.params.length && !accessor.fn.async && memo?.parameters.length === 0;
      return hasIdleOptions && memo.preparation.length === 0 ? memo : undefined;
    }
    const write = this.mentions.find(
      (each) => !isTestFile(each.use.file) && (parts.companions.includes(each.part) || isWrite(each)),
    );
    if (write) throw cannotDelete(`${this.#project.placeOf(write.use)} replaces the object that was built at load.`);
    if (this.#isWrapper) return this.#wrappedMemo(hasArguments);
    const doubt = this.mentions.find(({ use, depth }) => mayBeMissing(this.#project.tree(use.file).nodeOf(use, depth)));
    if (doubt && isInImportCycle(this.#project, tree.file))
      throw cannotDelete(
        `${this.#project.placeOf(doubt.use)} allows for its not being built yet, as in an import cycle.`,
      );
    if (!memo) throw cannotDelete('It is built at load, and its accessor does more than hand it out.');
    if (isBuiltInertly(this.#project, tree, memo)) return memo;
    throw new Skip('built-at-load', `Building ${singleton.displayName} may act, and happens as ${tree.file} loads.`);
  }

  /** What the wrapper is given stands for it where that is sure to give an object. Else the wrapper moves too. */
  #wrappedMemo(hasArguments: boolean): Memo {
    const { parts, factory } = this;
    const { resets } = this.singleton.accessors[0]!;
    const wrapper = writtenIn(parts.slot).value;
    const callsReset = ({ use, depth }: Mention): boolean => resets.some(([step]) => use.path[depth] === step);
    if (!wrapper || hasArguments || this.mentions.some(callsReset))
      throw cannotDelete('Its wrapper is given arguments, or is reset.');
    const build = factory?.async || factory?.params.length ? undefined : soleResultOf(factory);
    const isPlain = build && contains(wrapper, build) && isSurelyObject(build);
    return { build: isPlain ? build : wrapper, preparation: [], parameters: [] };
  }

  #addMembers(reserve: (names: string[]) => string): void {
    const { singleton, parts, memo } = this;
    const { accessors, slot, variables } = parts;
    const nameOf = (entry: Entry | undefined): string => {
      const accessor = singleton.accessors.find(({ entries }) => entry && entries.includes(entry));
      return dependencyNames({ singleton, entry, accessor, use: {} as Use, depth: 0 }).value;
    };
    const usual = singleton.accesses.find(({ entry }) => accessors.some((each) => each.entry === entry));
    const noun = nameOf(usual?.entry ?? singleton.accessors[0]?.entries[0]);
    const add = (part: AccessorPart, kind: ServiceMember['kind'], names: string[]): void => {
      const qualified = camelCase(`${fileStem(singleton.file)} ${pascalCase(names[0] as string)}`);
      this.members.push({ service: this, part, kind, name: reserve([...names, qualified]) });
    };
    const isFunction = (part: AccessorPart): boolean =>
      !memo &&
      Boolean(part.fn?.async || part.fn?.typeParameters || part.fn?.params.length || this.#isGivenArguments(part));
    const plain = memo ? undefined : accessors.find((each) => !isFunction(each) && this.#onlyReadsSlot(each));
    const rank = (part: AccessorPart): number => (isFunction(part) ? 2 : Number(part === plain));
    for (const part of accessors.toSorted((a, b) => rank(a) - rank(b))) {
      const own = part.name.replace(/^[#_]+/, '');
      const second =
        accessors.length > 1 ? [part.path.length > 0 ? own.replace(/(Instance)?$/, pascalCase(noun)) : own] : [];
      const names = [
        accessors.length > 1 && part.path.length > 0 && singleton.class ? noun : nameOf(part.entry),
        ...second,
      ];
      if (part === plain) add(slot, 'slot', names);
      else add(part, isFunction(part) ? 'function' : 'value', names);
    }
    if (accessors.length === 0) add(slot, this.factory?.async ? 'function' : memo ? 'value' : 'slot', [noun]);
    for (const variable of variables) {
      const hasMember = this.members.some(({ part, kind }) => part === variable && kind === 'slot');
      const first = pascalCase(this.members[0]?.name ?? noun);
      if (!hasMember)
        add(variable, 'slot', [variable === slot ? `current${first}` : variable.name.replace(/^[#_]+/, '')]);
    }
  }

  /** Such an accessor needs no member besides the slot, unless a test replaces it. */
  #onlyReadsSlot(part: AccessorPart): boolean {
    const { slot } = this.parts;
    const returned = soleResultOf(part.fn);
    const [result, { type, isOptional }] = [part.fn?.returnType?.typeAnnotation, writtenIn(slot)];
    const isReplaced =
      this.spies.some((spy) => spy.part === part) ||
      this.mentions.some(
        ({ part: named, use, depth }) => named === part && this.isCalled(part) && use.path[depth] !== CALL,
      );
    const keepsType = !result || (type !== undefined && !isOptional && isSameCode(result, type));
    return (
      returned !== undefined && unwrap(returned) === returned && this.parts.isSlot(returned) && keepsType && !isReplaced
    );
  }
}

function mayBeMissing(node: Node): boolean {
  return node.parent?.type === 'MemberExpression' && node.parent.optional && node.parent.object === node;
}

/** A use of `const basket = cart` at the top of a file, which stays as it is. */
function isAlias(project: Project, { use: { root, file }, part, depth }: Mention): boolean {
  if (root.kind !== 'binding' || root === part.binding || depth > 0) return false;
  return declarationOf(project.tree(file), root.name)?.source === undefined;
}
