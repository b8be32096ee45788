import { outermostFunction } from '../../model/flow/functions.js';
import { dependencyNames, isInvocation, type Value, groupBy, providesDefault, remember } from '@unsingleton/analysis';
import { isConstantValue } from '../../model/constants.js';
import { checkDeclarationNotDisabled, checkNotDisabled, isChosen } from '../../plan/guards.js';
import type { RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, Project, ProjectSingleton } from '../../project/project.js';
import { calleeText, checkReplaceable } from '../../refactors/parameters/access-demand.js';
import { narrowingAccess } from '../../refactors/parameters/checks/narrowing.js';
import type { Host } from '../../refactors/parameters/types.js';
import { hostId, nameOf } from '../../refactors/parameters/hosts/host-of.js';
import { whyNotValue, whyNotValueIn } from '../../refactors/parameters/style.js';
import { bothUses, usedMembers } from '../../refactors/parameters/used-members.js';
import { ancestry } from '../../syntax/tree.js';
import type { Hosts, Signature } from './hosts.js';
import { isLocalAccess, keyOf, takesArguments, type Need } from './needs.js';

// How many accesses make an accessor the state of a class, or of it and its subclasses, as in an active record.
const LEAST_IN_CLASS = 3;
const LEAST_IN_FAMILY = 12;

/** The accesses of one class or function to one shared object. They are rewritten together or not at all. */
export interface AccessGroup {
  signature: Signature;
  accesses: LocatedAccess[];
  need: Need;
  /** Whether a provider would undo a type narrowing. */
  isNarrowed: boolean;
}

/** Finds the accesses to rewrite, and makes every check that does not depend on who calls whom. */
export class Sites {
  readonly groups: AccessGroup[] = [];
  readonly skipped = new Map<LocatedAccess, Skip>();
  /** The accesses that only provide a default. */
  readonly defaults: LocatedAccess[] = [];
  /** The accesses that are only made where nothing was passed in. */
  readonly fallbacks: LocatedAccess[] = [];
  readonly ownStates: ProjectSingleton[] = [];
  readonly constants: ProjectSingleton[] = [];
  readonly #project: Project;
  readonly #options: RecipeOptions;
  readonly #singletons: Map<string, ProjectSingleton>;
  readonly #obstacles = new Map<string, string | undefined>();

  constructor(private readonly hosts: Hosts) {
    const { project, options } = hosts.context;
    this.#project = project;
    this.#options = options;
    this.#singletons = new Map(project.singletons.map((each) => [each.id, each]));
    for (const own of groupBy(this.#find(), ({ file }) => file).values()) {
      const checked = own.sort((a, b) => a.use.start - b.use.start).flatMap((access) => this.#check(access));
      for (const ofHost of groupBy(checked, ({ signature }) => signature).values())
        for (const siblings of groupBy(ofHost, ({ key }) => key).values()) this.#addGroup(siblings);
    }
  }

  whyNotValue(id: string, host: Host): string | undefined {
    const singleton = this.#singletons.get(id) as ProjectSingleton;
    if (singleton.kind === 'accessor')
      return remember(this.#obstacles, id, () => whyNotValue(this.#project, singleton));
    const key = `${id} ${hostId(host)}`;
    return remember(this.#obstacles, key, () => whyNotValueIn(this.#project, singleton, host));
  }

  /** Tests, generated code and vendored code are meant to reach the real thing. */
  #find(): LocatedAccess[] {
    const project = this.#project;
    return project.singletons.flatMap((singleton) => {
      if (singleton.kind !== 'accessor' && singleton.kind !== 'exported-instance') return [];
      const own = singleton.accesses.filter(({ file }) => !this.hosts.isForTests(file));
      const isDefault = (access: LocatedAccess): boolean => providesDefault(project.uses, access);
      const isWanted = (): boolean =>
        isChosen(singleton, this.#options) &&
        (this.#options.only !== undefined || !isConstantValue(project, singleton));
      // All of a `deps` counts, as it is passed whole.
      this.defaults.push(...own.filter((access) => isDefault(access) && (!access.use.inDefault || isWanted())));
      const sites = own.filter((access) => {
        const source = project.file(access.file);
        return source?.selected === true && source.readOnly !== 'generated' && !isDefault(access);
      });
      if (sites.length === 0 || !isChosen(singleton, this.#options)) return [];
      if (isWanted()) return this.#options.only ? sites : this.#withoutOwnState(singleton, sites);
      this.constants.push(singleton);
      return [];
    });
  }

  /** An accessor that a class mainly keeps for its own static methods is its state, which no test would pass to those. */
  #withoutOwnState(singleton: ProjectSingleton, sites: LocatedAccess[]): LocatedAccess[] {
    /** 0 in a static method of the accessor's class, 1 in one of a subclass, and so on. */
    const generationOf = ({ use, entry }: LocatedAccess): number => {
      const fn = outermostFunction(use);
      const lineage = fn?.static && fn.class ? this.#project.linker.lineage(fn.class) : [];
      return lineage.findIndex((each) => each.binding === entry?.binding);
    };
    const isMost = (some: LocatedAccess[], least: number): boolean =>
      some.length >= least && some.length * 2 > sites.length;
    const inFamily = sites.filter((access) => generationOf(access) >= 0);
    const inClass = inFamily.filter((access) => generationOf(access) === 0);
    const isHidden = inClass.some(
      ({ entry, accessor }) =>
        entry?.member && entry.member.access !== 'public' && accessor?.instanceClass?.binding !== entry.binding,
    );
    const own = new Set(
      isMost(inFamily, LEAST_IN_FAMILY) ? inFamily : isHidden || isMost(inClass, LEAST_IN_CLASS) ? inClass : [],
    );
    if (own.size > 0) this.ownStates.push(singleton);
    return sites.filter((access) => !own.has(access));
  }

  /** A site whose host cannot take anything is skipped here. One that fails by itself takes its group along. */
  #check(access: LocatedAccess): CheckedSite[] {
    const project = this.#project;
    const { use, file, line } = access;
    if (isFallback(project, access)) {
      this.fallbacks.push(access);
      return [];
    }
    const signature = attempt(() => {
      checkDeclarationNotDisabled(project, this.#singletons.get(access.singleton.id) as ProjectSingleton);
      checkNotDisabled(project, file, line, ['no-instance-access']);
      const host = this.hosts.hostAt(use);
      return host instanceof Skip ? host : this.hosts.signatureOf(host);
    });
    if (signature instanceof Skip) {
      if (signature.reason !== 'inside-accessor' || !isGivenToConstructor(project, access))
        this.skipped.set(access, signature);
      return [];
    }
    const result = attempt(() => {
      const tree = project.tree(file);
      calleeText(tree, access);
      checkReplaceable(tree, access, takesArguments(project, tree, access) ? 'provider' : 'value');
      return this.hosts.signatureAt(use);
    });
    return [{ access, signature, key: keyOf(project, access), skip: result instanceof Skip ? result : undefined }];
  }

  #addGroup(siblings: CheckedSite[]): void {
    const failed = siblings.find(({ skip }) => skip);
    const group = failed?.skip ?? attempt(() => this.#groupOf(siblings));
    if (group instanceof Skip)
      for (const { access, skip } of siblings)
        this.skipped.set(
          access,
          skip ??
            (failed
              ? new Skip(group.reason, `It goes with the access at line ${failed.access.line}. ${group.detail}`)
              : group),
        );
    else this.groups.push(group);
  }

  #groupOf(siblings: CheckedSite[]): AccessGroup {
    const project = this.#project;
    const { style = 'auto' } = this.#options;
    const { access, signature, key } = siblings[0] as CheckedSite;
    const accesses = siblings.map((each) => each.access);
    const { id, displayName } = access.singleton;
    const tree = project.tree(access.file);
    if (signature.isPrivate && signature.fact === access.singleton.instanceClass)
      throw new Skip(
        'no-test-can-call',
        `${nameOf(signature.fact)} is private, and would only be given its own object.`,
      );
    const obstacle = style === 'provider' ? '' : this.whyNotValue(id, signature.host);
    if (obstacle && style === 'value')
      throw new Skip('unsafe-as-value', `${nameOf(signature.fact)} cannot hold ${displayName} as a value. ${obstacle}`);
    const need: Need = {
      key,
      access,
      members: tree.isTypeScript
        ? accesses.map((each) => usedMembers(project, tree, each)).reduce(bothUses)
        : undefined,
      takesArguments: accesses.some((each) => takesArguments(project, tree, each)),
      isLocal: isLocalAccess(project, access),
      name: dependencyNames(access).value,
      isValue: obstacle === undefined,
    };
    const isNarrowed = signature.host.kind !== 'class-component' && narrowingAccess(project, accesses) !== undefined;
    const canTakeDeps = style !== 'provider' && signature.host.kind !== 'component' && !need.isLocal;
    if (isNarrowed && !need.isValue && !canTakeDeps)
      throw new Skip('type-narrowing', `${nameOf(signature.fact)} narrows a type of ${displayName}.`);
    return { signature, accesses, need, isNarrowed };
  }
}

/** An accessor that builds its object with other singletons injects them already. */
function isGivenToConstructor(project: Project, { use }: LocatedAccess): boolean {
  const nodes = ancestry(project.tree(use.file).nodeAt(use.start));
  return nodes.some((node) => node.type === 'NewExpression' && node.callee.end <= use.start);
}

/** `options.db ?? getDb()`, or `this.db ?? getDb()` where the constructor is given that field. */
function isFallback(project: Project, { use, depth }: LocatedAccess): boolean {
  if (depth < use.path.length || !use.fn || !project.isEditable(use.file)) return false;
  const node = project.tree(use.file).nodeOf(use, depth);
  const choice = node.parent;
  if (choice?.type !== 'LogicalExpression' || choice.operator === '&&' || choice.right !== node) return false;
  const given = use.fn.uses.find(({ start }) => start === choice.left.start);
  const isGiven = (value: Value | undefined): boolean =>
    value?.kind === 'reference' &&
    value.root.kind === 'parameter' &&
    !value.path.some(isInvocation) &&
    value.root.fn === outermostFunction(value.root);
  if (given?.root.kind !== 'instance' || given.path.length !== 1) return isGiven(given);
  const { members, instanceUses } = given.root.class;
  const [field] = given.path;
  return (
    members.some(({ name, value }) => name === field && isGiven(value)) ||
    instanceUses.some(({ path, to, fn }) => fn?.kind === 'constructor' && path.join() === field && isGiven(to.value))
  );
}

interface CheckedSite {
  access: LocatedAccess;
  signature: Signature;
  key: string;
  skip: Skip | undefined;
}
