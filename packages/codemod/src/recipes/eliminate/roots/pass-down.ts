import { forEachBoundName, groupBy, isTestFile, type ClassFact } from '@unsingleton/analysis';
import type { Imports } from '../../../edit/imports/index.js';
import { isImportedInPlace } from '../../../edit/imports/local-imports.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { importsFor } from '../../../plan/plan-builder.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { LocatedAccess } from '../../../project/linked-files.js';
import { accessDemand, calleeText, type Style } from '../../../refactors/parameters/access-demand.js';
import { omits } from '../../../refactors/parameters/call-sites.js';
import { checkNoNarrowing } from '../../../refactors/parameters/checks/narrowing.js';
import { seesOwnThis } from '../../../refactors/parameters/checks/timing.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { hasDeclaredType } from '../../../refactors/parameters/hosts/function-host.js';
import { hostFact } from '../../../refactors/parameters/hosts/host-of.js';
import { constructingAncestor } from '../../../refactors/parameters/hosts/inherited-constructor.js';
import type { SingleSeam } from '../../../refactors/parameters/seams.js';
import type { Demand } from '../../../refactors/parameters/types.js';
import type { Edit } from '../../../syntax/edits.js';
import { count } from '../../../text.js';
import { FileNames } from '../file-names.js';
import { constructorOf, isNearest, parentsFirst, type LinkCall } from '../links.js';
import { defaultOf, dropDefault, NewParameters } from '../parameters.js';
import { checkDoesNotReload } from '../test-files/loading.js';
import { buildInRoots } from './build.js';
import { isInRoot, type ChainLink, type ChainNeed, type Chains } from './chains.js';
import type { Replacement } from './replacement.js';
import { rootsOf } from './roots.js';
import type { Subject } from './subject.js';
import { RootScope, type RootVariable } from './variable.js';

/** Thrown to have a link left as it is, after which the chains are tried again. */
export class Obstacle {
  constructor(
    readonly links: readonly ChainLink[],
    readonly skip: Skip,
  ) {}
}

/** The edits that pass one singleton down its chains. With a `replacement`, the roots build it and all must work. */
export class PassDown {
  readonly edits: Edit[] = [];
  readonly imports: Imports;
  /** The accesses that are gone. */
  readonly replaced = new Set<LocatedAccess>();
  /** A root that exports its object for a test. */
  lender?: string;

  readonly #converted: Set<ChainLink>;
  /** The links that get a new parameter, besides any seam that becomes required. */
  readonly #growing = new Set<ChainLink>();
  /** A link for each new access, which a caller of that link makes. */
  readonly #asking: ChainLink[] = [];
  readonly #parameters: NewParameters;
  /** The links whose seam stands for the dependency, so that they need no second parameter. */
  readonly #throughSeam = new Map<ChainLink, (need: ChainNeed) => string>();

  constructor(
    private readonly context: InjectionContext,
    private readonly subject: Subject,
    private readonly chains: Chains,
    private readonly replacement?: Replacement,
  ) {
    this.imports = importsFor(context.project);

    this.#parameters = new NewParameters(context);
    this.#converted = chains.converted(replacement !== undefined);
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
    this.#serveRoots(needs.filter(isInRoot));
    this.#serveTheRest(needs.filter(({ owner, stop }) => (owner ? !this.#converted.has(owner) : stop)));
    this.#checkAddsNoAccesses();
  }

  /** How the needs of a link can use its seam, so that it takes no second parameter. */
  #seamReference(link: ChainLink): ((need: ChainNeed) => string) | undefined {
    const { seam, host, needs, calls } = link;
    const { project, style } = this.subject;
    // Only then does the seam always hold the shared object.
    if (!seam || !calls.every((call) => omits(project.tree(call.use.file), call, seam.index))) return undefined;
    // A provider can always give the value, but a value may be out of date by the time it is asked for.
    if (seam.style === 'value' && style === 'provider') return undefined;
    const isNear = ({ use }: ChainNeed): boolean => outermostFunction(use) === constructorOf(host);
    const seesField = ({ use }: ChainNeed): boolean =>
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
    const [link, { length }] = costliest as [ChainLink, ChainLink[]];
    throw new Obstacle(
      [link],
      new Skip('chain-stops', `${count(length, 'caller')} would have to ask the accessor instead.`),
    );
  }

  #namesIn(file: string): FileNames {
    return new FileNames(this.context.project, this.imports, file, this.replacement !== undefined);
  }

  #blame(links: readonly ChainLink[], work: () => void): void {
    const skip: unknown = attempt(work);
    if (skip instanceof Skip) throw new Obstacle(links, skip);
  }

  #ownNeeds({ needs }: ChainLink): ChainNeed[] {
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
  #isNeeded({ call }: ChainNeed): boolean {
    if (!call) return true;
    const takesIt = (owner: ClassFact): boolean => {
      const link = this.chains.links.get(owner);
      return link !== undefined && this.#converted.has(link) && (link.seam !== undefined || this.#growing.has(link));
    };
    if (!this.#converted.has(call.callee) || !isNearest(this.context.project, call, takesIt)) return false;
    return this.#growing.has(call.callee) || this.#seamOmittedBy(call) !== undefined;
  }

  #seamOmittedBy(call: LinkCall<ChainLink>): SingleSeam | undefined {
    const { seam } = call.callee;
    return seam && omits(this.context.project.tree(call.use.file), call, seam.index) ? seam : undefined;
  }

  #demands(link: ChainLink): Demand[] {
    const { file } = hostFact(link.host);
    const fn = constructorOf(link.host);
    const declared: string[] = [];
    for (const parameter of (fn && this.context.project.tree(file).functionNode(fn)?.params) ?? [])
      forEachBoundName(parameter, ({ name }) => void declared.push(name));
    const dependency = this.subject.dependencyIn(this.#namesIn(file), this.replacement, declared);
    const needs = this.#ownNeeds(link).sort((a, b) => a.use.start - b.use.start);
    return needs.map((need) => ({ use: need.use, dependency, edits: (reference) => this.#serve(need, reference) }));
  }

  #layOut(link: ChainLink): void {
    const { context } = this;
    const { host } = link;
    const accesses = link.needs.flatMap(({ access }) => access ?? []);
    if (this.subject.style === 'provider') checkNoNarrowing(context.project, accesses);
    if (!('class' in host) || !this.#growing.has(link)) return;
    const ancestor = host.class.construct ? undefined : constructingAncestor(context, host.class);
    if (ancestor && this.chains.links.get(ancestor)?.seam) throw new Skip('inherited-constructor');
    this.#parameters.layOut(host.class, this.#demands(link), link.calls);
  }

  #convert(link: ChainLink): void {
    const { host, seam } = link;
    const throughSeam = this.#throughSeam.get(link);
    if (seam) this.edits.push(...this.#requireSeam(seam));
    if (throughSeam) this.edits.push(...this.#ownNeeds(link).flatMap((need) => this.#serve(need, throughSeam(need))));
    if (this.#growing.has(link)) this.edits.push(...this.#parameters.edits(host, () => this.#demands(link)));
  }

  #requireSeam(seam: SingleSeam): Edit[] {
    const { subject, replacement } = this;
    const { project } = this.context;
    const { style, access, callee } = seam;
    const [fn] = defaultOf(project, seam) ?? [];
    if (style === 'provider' && subject.style === 'value' && subject.takesArguments)
      throw new Skip('unsupported-shape');
    if (!fn || hasDeclaredType(fn, true)) throw new Skip('fixed-signature');
    this.replaced.add(access as LocatedAccess);
    return dropDefault(project, seam, (written) =>
      written && !(replacement && written.includes('typeof'))
        ? written
        : subject.as(style).dependencyIn(this.#namesIn(callee.file), replacement).type,
    );
  }

  /** Replaces an access with the dependency, or passes the dependency to a call. */
  #serve(need: ChainNeed, reference: string, style = this.subject.style): Edit[] {
    const { access, call, use, owner } = need;
    const tree = this.context.project.tree(use.file);
    if (access) {
      // The variable that the access starts at must be the import itself, or it would be left unused.
      if (!this.replacement || !isImportedInPlace(this.context.project, access.use)) calleeText(tree, access);
      this.replaced.add(access);
      return accessDemand(tree, access, { key: '', names: [], type: '' }, style).edits(reference);
    }
    if (!call) return [];
    if (call.callee.seam && this.#parameters.isForwarded(call, owner)) throw new Skip('unsupported-shape');
    const seam = this.#seamOmittedBy(call);
    const defaults: [number, string][] = seam ? [[seam.index, this.#inStyle(seam.style, reference, owner)]] : [];
    return this.#parameters.argumentEdits(
      call,
      owner,
      defaults,
      this.#growing.has(call.callee) ? reference : undefined,
    );
  }

  /** Makes a value of a provider, or a provider of a value, and undoes the other where that was made for `owner`. */
  #inStyle(style: Style, reference: string, owner?: ChainLink): string {
    if (style === this.subject.style) return reference;
    if (style === 'value') return reference.startsWith('() => ') ? reference.slice('() => '.length) : `${reference}()`;
    return owner && this.#throughSeam.has(owner) && reference.endsWith('()')
      ? reference.slice(0, -2)
      : `() => ${reference}`;
  }

  #serveRoots(needs: ChainNeed[]): void {
    const { context, subject, replacement } = this;
    if (replacement) {
      for (const [root, variable] of buildInRoots(
        context,
        subject,
        replacement,
        (file) => this.#namesIn(file),
        needs,
      )) {
        this.#serveRoot(root.needs, variable);
        this.lender ??= variable.lender;
      }
      return;
    }
    for (const root of rootsOf(context.project, needs)) {
      const calls = root.needs.filter(({ call }) => call);
      const callees = calls.flatMap(({ call }) => call?.callee ?? []);
      const [first] = callees;
      if (!first) continue;
      this.#blame(callees, () => {
        if (isTestFile(root.file)) {
          checkDoesNotReload(context.project, root.file);
          // While the accessor stays, a test asks it each time, as the code under test did.
          return this.#serveTheRest(calls);
        }
        const variable = new RootScope(subject, this.#namesIn(root.file), root).throughAccessor();
        if (!variable.served) this.#asking.push(first);
        this.#serveRoot(calls, variable);
      });
    }
  }

  #serveRoot(needs: readonly ChainNeed[], { reference, style, passed = reference, edits, served }: RootVariable): void {
    const serve = (need: ChainNeed): Edit[] => this.#serve(need, need.access ? reference : passed, style);
    this.edits.push(...edits, ...needs.filter((need) => need !== served).flatMap(serve));
  }

  /** A caller that cannot take it as a parameter asks the accessor for it. */
  #serveTheRest(needs: ChainNeed[]): void {
    for (const need of needs) {
      if (this.replacement) throw this.chains.explain(need);
      if (!need.call) continue;
      this.#asking.push(need.call.callee);
      this.#blame([need.call.callee], () =>
        this.edits.push(...this.#serve(need, this.subject.throughAccessor(this.#namesIn(need.use.file)))),
      );
    }
  }
}
