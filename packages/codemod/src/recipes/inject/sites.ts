import { dependencyNames, groupBy, providesDefault, remember } from '@unsingleton/analysis';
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
import type { Hosts, Signature } from './hosts.js';
import { isLocalAccess, keyOf, takesArguments, type Need } from './needs.js';
import { checkWorthASeam, isFallback, isGivenToConstructor, ownAccessesAmong } from './worth.js';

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
  /** What is left of the groups in which an access cannot be rewritten. */
  #partial: AccessGroup[] = [];
  readonly skipped = new Map<LocatedAccess, Skip>();
  /** The accesses that only provide a default. */
  readonly defaults: LocatedAccess[] = [];
  /** The accesses that are only made where nothing was passed in. */
  readonly fallbacks: LocatedAccess[] = [];
  /** The accesses of a class to what is its own. */
  readonly own: LocatedAccess[] = [];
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
      const defaults = new Set(own.filter((access) => providesDefault(project.uses, access)));
      const isWanted = (): boolean =>
        isChosen(singleton, this.#options) &&
        (this.#options.only !== undefined || !isConstantValue(project, singleton));
      // All of a `deps` counts, as it is passed whole.
      this.defaults.push(...[...defaults].filter(({ use }) => !use.inDefault || isWanted()));
      const sites = own.filter((access) => {
        const source = project.file(access.file);
        return source?.selected === true && source.readOnly !== 'generated' && !defaults.has(access);
      });
      if (sites.length === 0 || !isChosen(singleton, this.#options)) return [];
      if (!isWanted()) {
        this.constants.push(singleton);
        return [];
      }
      const left = new Set(this.#options.only ? [] : ownAccessesAmong(project, singleton, sites));
      this.own.push(...left);
      return sites.filter((access) => !left.has(access));
    });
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
    const sound = siblings.filter(({ skip }) => !skip);
    const group = sound.length > 0 ? attempt(() => this.#groupOf(sound)) : undefined;
    if (group && !(group instanceof Skip)) (failed ? this.#partial : this.groups).push(group);
    const cause = failed?.skip
      ? new Skip(failed.skip.reason, `It goes with the access at line ${failed.access.line}. ${failed.skip.detail}`)
      : group;
    if (cause instanceof Skip) for (const { access, skip } of siblings) this.skipped.set(access, skip ?? cause);
  }

  /** Takes on the partial groups whose host holds that object anyway, for its callees. Says whether there were any. */
  complete(isHeld: (group: AccessGroup) => boolean): boolean {
    const held = this.#partial.filter(isHeld);
    this.#partial = this.#partial.filter((group) => !held.includes(group));
    this.groups.push(...held);
    for (const access of held.flatMap(({ accesses }) => accesses)) this.skipped.delete(access);
    return held.length > 0;
  }

  #groupOf(siblings: CheckedSite[]): AccessGroup {
    const project = this.#project;
    const { style = 'auto' } = this.#options;
    const { access, signature, key } = siblings[0] as CheckedSite;
    const accesses = siblings.map((each) => each.access);
    const { id, displayName } = access.singleton;
    const tree = project.tree(access.file);
    if (!this.#options.only) checkWorthASeam(project, signature, accesses);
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

interface CheckedSite {
  access: LocatedAccess;
  signature: Signature;
  key: string;
  skip: Skip | undefined;
}
