import {
  CALL,
  dependencyNames,
  isTestFile,
  NEW,
  runsAtLoad,
  unwrap,
  usesWithin,
  writesTo,
  type Accessor,
  type Entry,
  type FunctionNode,
  type Member as ClassMember,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { declarationOf } from '../../../edit/imports/declarations.js';
import { isInImportCycle } from '../../../model/load-order.js';
import { usesReachedFrom } from '../../../model/load-effects.js';
import { checkDeclarationNotDisabled, checkEditable, checkNotDisabled } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../../project/project.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { isStubbed } from '../../../refactors/parameters/style.js';
import { contains } from '../../../syntax/edits.js';
import { camelCase, fileStem, pascalCase } from '../../../syntax/names.js';
import { isEmptyValue, isSameCode } from '../../../syntax/nodes.js';
import { isBuiltInertly } from '../accessor/inert-build.js';
import { MemoForms, type Memo } from '../accessor/memo.js';
import { AccessorMembers, writtenIn, type Mention, type AccessorMember } from '../accessor/members.js';
import { isSurelyObject, soleResultOf } from '../accessor/syntax.js';
import { untrackedUseOf, usersOf, type Spy, type TypeQuery } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';
import { aliasAt, type Alias } from './aliases.js';

/** A member of the services. */
export interface Member {
  service: Service;
  name: string;
  /** A `slot` is a plain property, for code that fills or empties it, such as an `init`. */
  kind: 'value' | 'function' | 'slot';
  /** The accessor that it stands for, or else the variable. */
  part: AccessorMember;
}

/** One singleton as members of the services, and the code that names it today. */
export class Service {
  readonly accessorMembers: AccessorMembers;
  readonly members: Member[] = [];
  /** Set where the accessor's own code does not move: the object was built at load, or by a wrapper, or has idle options. */
  readonly memo?: Memo;
  /** The private members that its accessor uses, which become public. Writing that code finds them. */
  readonly opened = new Set<ClassMember>();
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
    this.accessorMembers = accessorMembersOf(project, singleton);
    const { mentions, spies, types } = usersOf(context, this.accessorMembers);
    const isMoved = ({ part, use }: Mention): boolean => !part.fact && this.accessorMembers.holds(use);
    [this.mentions, this.spies, this.types] = [
      mentions.filter((each) => !isMoved(each) && !isAlias(project, each)),
      spies,
      types,
    ];
    checkEditable(project, [
      singleton.file,
      ...[...this.mentions, ...spies].map(({ use }) => use.file),
      ...types.map(({ file }) => file),
    ]);
    this.#checkNotUsedByDeclaration();
    this.memo = this.#findMemo();
    this.#addMembers(reserve);
    // In a root or a test, such a constant is no edge.
    const kept = this.mentions.filter(({ use }) => !use.fn && isSource(use.file) && !this.accessorMembers.holds(use));
    if (kept.length > 0 && this.#isTimeless())
      this.aliases = kept.flatMap((each) => aliasAt(context, this, each) ?? []);
  }

  /** Whether only the accessor reads the slot, and checks it first, so that its type may as well allow for `undefined`. */
  get hasOpenSlot(): boolean {
    const { slot, accessors } = this.accessorMembers;
    const isRead = this.mentions.some(({ part, use, depth }) => part === slot && !isWrite(use, depth));
    return !isRead && accessors.length === 1 && new MemoForms(this.accessorMembers).memo(true) !== undefined;
  }

  /** The function that its wrapper is given. */
  get factory(): FunctionNode | undefined {
    const storage = this.singleton.accessors[0]?.storage;
    return storage?.kind === 'wrapper'
      ? storage.factory && this.accessorMembers.tree.functionNode(storage.factory)
      : undefined;
  }

  /** Whether the services keep what `once(factory)` gives, and call that. */
  get keepsWrapper(): boolean {
    return this.#isWrapper && this.memo?.build === writtenIn(this.accessorMembers.slot).value;
  }

  /** Whether a mention of the part is followed by a call that gives the object. */
  isCalled(part: AccessorMember): boolean {
    return part.entry ? part.entry.path.at(-1) === CALL : this.#isWrapper;
  }

  /** The member that takes the place of a part. */
  memberFor(part: AccessorMember, isWrite = false): Member {
    const { accessor, slot, companions } = this.accessorMembers;
    const own = this.members.filter((each) => each.part === (companions.includes(part) ? slot : part));
    const getter =
      this.#isBuiltAtLoad && part === slot && !isWrite && this.members.find((each) => each.part === (accessor ?? slot));
    return getter || (own.at(-1) ?? this.memberFor(slot));
  }

  get #isBuiltAtLoad(): boolean {
    return !new MemoForms(this.accessorMembers).firstValues().every(isEmptyValue);
  }

  /** Whether each access gives the same object, and it cannot be seen when that is built. */
  #isTimeless(): boolean {
    const { accessorMembers, singleton } = this;
    const { accessor, accessors, tree } = accessorMembers;
    const memo = this.memo ?? (accessor?.fn?.async ? undefined : new MemoForms(accessorMembers).memo(true));
    const isAccess = ({ part, use, depth }: Mention): boolean =>
      part === (accessor ?? accessorMembers.slot) && !isWrite(use, depth);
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
    const start = statics.flatMap(usesWithin).filter((use) => runsAtLoad(use.fn) && !this.accessorMembers.holds(use));
    const reached = usesReachedFrom(this.#project, start);
    const early = this.mentions.find(({ use }) => reached.has(use));
    if (early)
      throw cannotDelete(`${this.#project.placeOf(early.use)} uses ${displayName} while its class is being declared.`);
  }

  #isGivenArguments(part: AccessorMember): boolean {
    return this.mentions.some(({ part: named, use, depth }) => {
      const call = named === part && use.path[depth] === CALL && this.#project.tree(use.file).nodeOf(use, depth + 1);
      return call && call.type === 'CallExpression' && (call.arguments.length > 0 || Boolean(call.typeArguments));
    });
  }

  #findMemo(): Memo | undefined {
    const { accessorMembers, singleton } = this;
    const { accessor, accessors, slot, tree } = accessorMembers;
    const hasArguments = this.#isGivenArguments(accessor ?? slot);
    const memo = accessors.length > 1 ? undefined : new MemoForms(accessorMembers).memo(hasArguments);
    if (!this.#isBuiltAtLoad) {
      const hasIdleOptions = accessor?.fn?.params.length && !accessor.fn.async && memo?.parameters.length === 0;
      return hasIdleOptions && memo.preparation.length === 0 ? memo : undefined;
    }
    const write = this.mentions.find(
      ({ part, use, depth }) =>
        !isTestFile(use.file) && (accessorMembers.companions.includes(part) || isWrite(use, depth)),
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
    const { accessorMembers, factory } = this;
    const { resets } = this.singleton.accessors[0]!;
    const wrapper = writtenIn(accessorMembers.slot).value;
    const isReset = ({ use, depth }: Mention): boolean => resets.some(([step]) => use.path[depth] === step);
    if (!wrapper || hasArguments || this.mentions.some(isReset))
      throw cannotDelete('Its wrapper is given arguments, or is reset.');
    const build = factory?.async || factory?.params.length ? undefined : soleResultOf(factory);
    const isPlain = build && contains(wrapper, build) && isSurelyObject(build);
    return { build: isPlain ? build : wrapper, preparation: [], parameters: [] };
  }

  #addMembers(reserve: (names: string[]) => string): void {
    const { singleton, accessorMembers, memo } = this;
    const { accessors, slot, variables } = accessorMembers;
    const nameOf = (entry: Entry | undefined): string => {
      const accessor = singleton.accessors.find(({ entries }) => entry && entries.includes(entry));
      return dependencyNames({ singleton, entry, accessor, use: {} as Use, depth: 0 }).value;
    };
    const usual = singleton.accesses.find(({ entry }) => accessors.some((each) => each.entry === entry));
    const noun = nameOf(usual?.entry ?? singleton.accessors[0]?.entries[0]);
    const add = (part: AccessorMember, kind: Member['kind'], names: string[]): void => {
      const qualified = camelCase(`${fileStem(singleton.file)} ${pascalCase(names[0] as string)}`);
      this.members.push({ service: this, part, kind, name: reserve([...names, qualified]) });
    };
    const isFunction = (part: AccessorMember): boolean =>
      !memo &&
      Boolean(part.fn?.async || part.fn?.typeParameters || part.fn?.params.length || this.#isGivenArguments(part));
    const plain = memo ? undefined : accessors.find((each) => !isFunction(each) && this.#onlyReadsSlot(each));
    const rank = (part: AccessorMember): number => (isFunction(part) ? 2 : Number(part === plain));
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
  #onlyReadsSlot(part: AccessorMember): boolean {
    const { slot } = this.accessorMembers;
    const returned = soleResultOf(part.fn);
    const [result, { type, isOptional }] = [part.fn?.returnType?.typeAnnotation, writtenIn(slot)];
    const isReplaced =
      this.spies.some((spy) => spy.part === part) ||
      this.mentions.some(
        ({ part: named, use, depth }) => named === part && this.isCalled(part) && use.path[depth] !== CALL,
      );
    const keepsType = !result || (type !== undefined && !isOptional && isSameCode(result, type));
    return (
      returned !== undefined &&
      unwrap(returned) === returned &&
      this.accessorMembers.partAt(returned) === slot &&
      keepsType &&
      !isReplaced
    );
  }
}

export function isWrite(use: Use, depth: number): boolean {
  return depth === use.path.length && writesTo(use);
}

function mayBeMissing(node: Node): boolean {
  return node.parent?.type === 'MemberExpression' && node.parent.optional && node.parent.object === node;
}

/** A use of `const basket = cart` at the top of a file, which stays as it is. */
function isAlias(project: Project, { use: { root, file }, part, depth }: Mention): boolean {
  if (root.kind !== 'binding' || root === part.binding || depth > 0) return false;
  return declarationOf(project.tree(file), root.name)?.source === undefined;
}

function accessorMembersOf(project: Project, singleton: ProjectSingleton): AccessorMembers {
  const { accessors, accesses, holder, parked, displayName } = singleton;
  if (parked) throw cannotDelete('It is kept on the global object, where any script may look.');
  if (singleton.kind === 'exported-instance' && holder) {
    if (holder.reassigned || !(holder.topLevel || holder.declaration === 'export') || !holder.exported)
      throw cannotDelete(`${displayName} is not an exported constant of its own.`);
    const accessorMembers = new AccessorMembers(project, singleton, [{ holder, path: [] }], [], () => false);
    const built = unwrap(writtenIn(accessorMembers.slot).value ?? (accessorMembers.slot.declaration as Node));
    if (built.type === 'NewExpression' || built.type === 'CallExpression') return accessorMembers;
    throw cannotDelete(`${displayName} is not built by a \`new\` or a call.`);
  }
  const isPlain = ({ storage, perClass }: Accessor): boolean =>
    !perClass && (storage.kind === 'place' || (storage.kind === 'wrapper' && accessors.length === 1));
  if (!accessors.every(isPlain) || accesses.some(({ receiver }) => receiver))
    throw cannotDelete(
      `${displayName} is kept by a base class, a decorator or a registry, or is reached through subclasses.`,
    );
  if (!singleton.class && accessors.some(({ entries }) => entries.some(({ path }) => path[0] === NEW)))
    throw cannotDelete(`${displayName} is a constructor function that gives its first object.`);
  // A constructor that hands out the first object stays where it is, and takes the slot from its `deps`.
  const entries = accessors.flatMap(({ storage, entries: own }) =>
    storage.kind === 'place' ? own.filter(({ path }) => path[0] !== NEW) : [],
  );
  const isCalledOnly = (part: AccessorMember, accessorMembers: AccessorMembers): boolean =>
    accessorMembers
      .mentionsOf(part)
      .every(({ use, depth }) => use.path[depth] === CALL && use.path.length === depth + 1) &&
    !project.uses.usesOf(part.binding).some(({ use }) => use.to.key === part.name) &&
    !untrackedUseOf(project, [part.binding], part.name) &&
    project.modules.mockersOf(singleton.file).length === 0;
  const isPlainReset = (part: AccessorMember, accessorMembers: AccessorMembers): boolean =>
    new MemoForms(accessorMembers).isReset(part) && isCalledOnly(part, accessorMembers);
  return new AccessorMembers(
    project,
    singleton,
    accessors.flatMap(({ slots }) => slots),
    entries,
    isPlainReset,
  );
}
