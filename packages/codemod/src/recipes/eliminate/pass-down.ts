import { forEachBoundName, groupBy, isTestFile } from '@unsingleton/analysis';
import type { Imports } from '../../edit/imports/index.js';
import { outermostFunction } from '../../model/flow/functions.js';
import { importsFor } from '../../plan/plan-builder.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess } from '../../project/project.js';
import { accessDemand, calleeText } from '../../refactors/parameters/access-demand.js';
import { checkNoNarrowing } from '../../refactors/parameters/checks/narrowing.js';
import { seesOwnThis } from '../../refactors/parameters/checks/timing.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { hasDeclaredType } from '../../refactors/parameters/hosts/function-host.js';
import { hostFact } from '../../refactors/parameters/hosts/host-of.js';
import { constructingAncestor } from '../../refactors/parameters/hosts/inherited-constructor.js';
import type { SingleSeam } from '../../refactors/parameters/seams.js';
import type { Edit } from '../../syntax/edits.js';
import type { Demand } from '../../refactors/parameters/types.js';
import { count } from '../../text.js';
import type { Construction } from './accessor/construction.js';
import { omits, passArguments } from '../../refactors/parameters/call-sites.js';
import type { Chains, Link, Need } from './chains.js';
import { FileNames } from './file-names.js';
import { isImportedInPlace } from '../../edit/imports/local-imports.js';
import { buildInRoots } from './roots/build.js';
import { rootsOf } from './roots/roots.js';
import { checkDoesNotReload } from './roots/tests.js';
import { RootScope, type RootVariable } from './roots/variable.js';
import { constructorOf, defaultOf, dropDefault, NewParameters, parentsFirst } from './parameters.js';
import type { Subject } from './subject.js';

/** Thrown to have a link left as it is, after which the chains are tried again. */
export class Obstacle {
  constructor(
    readonly links: readonly Link[],
    readonly skip: Skip,
  ) {}
}

/** The edits that pass one singleton down its chains. With a `construction`, the roots build it and all must work. */
export class PassDown {
  readonly edits: Edit[] = [];
  readonly imports: Imports;
  /** The accesses that are gone. */
  readonly replaced = new Set<LocatedAccess>();
  /** A root that exports its object for a test. */
  lender?: string;
  readonly #names: FileNames;
  readonly #converted: Set<Link>;
  /** The links that get a new parameter, besides any seam that becomes required. */
  readonly #growing = new Set<Link>();
  /** A link for each new access, which a caller of that link makes. */
  readonly #asking: Link[] = [];
  readonly #parameters: NewParameters;
  /** The links whose seam stands for the dependency, so that they need no second parameter. */
  readonly #throughSeam = new Map<Link, (need: Need) => string>();

  constructor(
    private readonly context: InjectionContext,
    private readonly subject: Subject,
    private readonly chains: Chains,
    private readonly construction?: Construction,
  ) {
    this.imports = importsFor(context.project);
    this.#names = new FileNames(context.project, this.imports, construction !== undefined);
    this.#parameters = new NewParameters(context);
    this.#converted = chains.converted(construction !== undefined);
    for (const link of this.#converted) {
      const reference = this.#seamReference(link);
      if (reference) this.#throughSeam.set(link, reference);
    }
    this.#findGrowing();
    const links = parentsFirst(context.project, this.#converted);
    for (const link of links) this.#blame([link], () => this.#layOut(link));
    for (const link of links) this.#blame([link], () => this.#convert(link));
    const needs = [...chains.accesses, ...links.flatMap(({ callers }) => callers)].filter((need) =>
      this.#isNeeded(need),
    );
    this.#serveRoots(needs.filter(({ owner }) => owner === 'root'));
    this.#serveTheRest(needs.filter(({ owner }) => owner !== 'root' && !this.#converted.has(owner as Link)));
    this.#checkAddsNoAccesses();
  }

  /** How the needs of a link can use its seam, so that it takes no second parameter. */
  #seamReference(link: Link): ((need: Need) => string) | undefined {
    const { seam, host, needs } = link;
    const { style } = this.subject;
    // A provider can always give the value, but a value may be out of date by the time it is asked for.
    if (!seam || !this.chains.alwaysDefaults(link) || (seam.style === 'value' && style === 'provider'))
      return undefined;
    const isNear = ({ use }: Need): boolean => outermostFunction(use) === constructorOf(host);
    const seesField = ({ use }: Need): boolean =>
      'class' in host &&
      seam.field !== undefined &&
      seesOwnThis(use) &&
      outermostFunction(use)?.kind !== 'initializer' &&
      host.class.instanceUses.some((each) => outermostFunction(each) === outermostFunction(use));
    if (!needs.every((need) => isNear(need) || seesField(need))) return undefined;
    return (need) => (isNear(need) ? seam.name : `this.${seam.field}`) + (seam.style === style ? '' : '()');
  }

  /** Where the accessor stays, the callers that ask it must be no more than the accesses that are gone. */
  #checkAddsNoAccesses(): void {
    if (this.#asking.length <= this.replaced.size) return;
    const [costliest] = [...groupBy(this.#asking, (link) => link)].sort(([, a], [, b]) => b.length - a.length);
    const [link, { length }] = costliest as [Link, Link[]];
    throw new Obstacle(
      [link],
      new Skip('chain-stops', `${count(length, 'caller')} would have to ask the accessor instead.`),
    );
  }

  #blame(links: readonly Link[], work: () => void): void {
    const skip: unknown = attempt(work);
    if (skip instanceof Skip) throw new Obstacle(links, skip);
  }

  #ownNeeds({ needs }: Link): Need[] {
    return needs.filter((need) => this.#isNeeded(need));
  }

  /** A link only grows for an access, or for a call that has to pass more, such as one of another that grows. */
  #findGrowing(): void {
    const links = [...this.#converted].filter((link) => !this.#throughSeam.has(link));
    for (let known = -1; known < this.#growing.size;) {
      known = this.#growing.size;
      for (const link of links) if (this.#ownNeeds(link).length > 0) this.#growing.add(link);
    }
  }

  /** A call needs it if its callee changes, and, for a class, if the constructor that runs is that callee's. */
  #isNeeded({ call, use }: Need): boolean {
    if (!call) return true;
    const { site, callee } = call;
    if (!this.#converted.has(callee)) return false;
    const lineage = site.built ? [site.built, ...this.context.hierarchy.ancestorsOf(site.built)] : [];
    const nearest = lineage
      .map((each) => this.chains.links.get(each))
      .find((link) => link && this.#converted.has(link) && (link.seam || this.#growing.has(link)));
    if (nearest && nearest !== callee) return false;
    const { seam } = callee;
    return (
      this.#growing.has(callee) || (seam !== undefined && omits(this.context.project.tree(use.file), site, seam.index))
    );
  }

  #demands(link: Link): Demand[] {
    const { file } = hostFact(link.host);
    const fn = constructorOf(link.host);
    const declared: string[] = [];
    for (const parameter of (fn && this.context.project.tree(file).functionNode(fn)?.params) ?? [])
      forEachBoundName(parameter, ({ name }) => void declared.push(name));
    const dependency = this.subject.dependencyIn(file, this.#names, this.construction, declared);
    const needs = this.#ownNeeds(link).sort((a, b) => a.use.start - b.use.start);
    return needs.map((need) => ({ use: need.use, dependency, edits: (reference) => this.#serve(need, reference) }));
  }

  #layOut(link: Link): void {
    const { context } = this;
    const { host } = link;
    if (this.subject.style === 'provider')
      checkNoNarrowing(
        context.project,
        link.needs.flatMap(({ access }) => access ?? []),
      );
    if (!('class' in host) || !this.#growing.has(link)) return;
    const ancestor = host.class.construct ? undefined : constructingAncestor(context, host.class);
    if (ancestor && this.chains.links.get(ancestor)?.seam) throw new Skip('inherited-constructor');
    this.#parameters.layOut(host.class, this.#demands(link), link.callers);
  }

  #convert(link: Link): void {
    const { host, seam } = link;
    const throughSeam = this.#throughSeam.get(link);
    if (seam) this.edits.push(...this.#requireSeam(seam));
    if (throughSeam) this.edits.push(...this.#ownNeeds(link).flatMap((need) => this.#serve(need, throughSeam(need))));
    if (this.#growing.has(link)) this.edits.push(...this.#parameters.edits(host, () => this.#demands(link)));
  }

  #requireSeam(seam: SingleSeam): Edit[] {
    const { subject, construction } = this;
    const { project } = this.context;
    const { style, access, callee } = seam;
    const [fn] = defaultOf(project, seam) ?? [];
    if (style === 'provider' && subject.style === 'value' && subject.takesArguments)
      throw new Skip('unsupported-shape');
    if (!fn || hasDeclaredType(fn, true)) throw new Skip('fixed-signature');
    this.replaced.add(access as LocatedAccess);
    return dropDefault(project, seam, (written) =>
      written && !(construction && written.includes('typeof'))
        ? written
        : subject.as(style).dependencyIn(callee.file, this.#names, construction).type,
    );
  }

  /** Replaces an access with the dependency, or passes the dependency to a call. */
  #serve(need: Need, reference: string, style = this.subject.style): Edit[] {
    const { access, call, use, owner } = need;
    const { subject } = this;
    const tree = this.context.project.tree(use.file);
    if (access) {
      // The variable that the access starts at must be the import itself, or it would be left unused.
      if (!this.construction || !isImportedInPlace(this.context.project, access.use)) calleeText(tree, access);
      this.replaced.add(access);
      return accessDemand(tree, access, { key: '', names: [], type: '' }, style).edits(reference);
    }
    if (!call) return [];
    const { site, callee } = call;
    const { host, seam } = callee;
    const index = this.#parameters.indexAt(
      use,
      host,
      typeof owner === 'object' && 'host' in owner ? owner.host : undefined,
    );
    if (index === undefined && seam) throw new Skip('unsupported-shape');
    const values = new Map<number, string>();
    if (seam && omits(tree, site, seam.index)) {
      const asValue = reference.startsWith('() => ') ? reference.slice('() => '.length) : `${reference}()`;
      const asProvider =
        this.#throughSeam.has(owner as Link) && reference.endsWith('()')
          ? reference.slice(0, -2)
          : `() => ${reference}`;
      values.set(
        seam.index,
        seam.style === subject.style ? reference : seam.style === 'provider' ? asProvider : asValue,
      );
    }
    if (this.#growing.has(callee) && index !== undefined) values.set(index, reference);
    return values.size > 0 ? passArguments(tree, site, values) : [];
  }

  #serveRoots(needs: Need[]): void {
    const { context, subject, construction } = this;
    if (construction) {
      for (const [root, variable] of buildInRoots(context, subject, construction, this.#names, needs)) {
        this.#serveRoot(root.needs, variable);
        this.lender ??= variable.lender;
      }
      return;
    }
    for (const root of rootsOf(needs)) {
      const calls = root.needs.filter(({ call }) => call);
      if (calls.length === 0) continue;
      this.#blame(
        calls.flatMap(({ call }) => call?.callee ?? []),
        () => {
          if (isTestFile(root.file)) checkDoesNotReload(context.project, root.file);
          else {
            const variable = new RootScope(context.project, subject, this.#names, root).throughAccessor();
            if (!variable.served) this.#asking.push(calls[0]?.call?.callee as Link);
            this.#serveRoot(calls, variable);
          }
        },
      );
      // While the accessor stays, a test asks it each time, as the code under test did.
      if (isTestFile(root.file)) this.#serveTheRest(calls);
    }
  }

  #serveRoot(needs: readonly Need[], { reference, style, passed = reference, edits, served }: RootVariable): void {
    const serve = (need: Need): Edit[] => this.#serve(need, need.access ? reference : passed, style);
    this.edits.push(...edits, ...needs.filter((need) => need !== served).flatMap(serve));
  }

  /** A caller that cannot take it as a parameter asks the accessor for it. */
  #serveTheRest(needs: Need[]): void {
    for (const need of needs) {
      if (this.construction) throw this.chains.explain(need);
      if (!need.call) continue;
      this.#asking.push(need.call.callee);
      this.#blame([need.call.callee], () =>
        this.edits.push(...this.#serve(need, this.subject.throughAccessor(need.use.file, this.#names))),
      );
    }
  }
}
