import {
  functionIn,
  groupBy,
  isGeneratedResetName,
  isInside,
  isMutatedByBuiltIn,
  isTestFile,
  NEW,
  ownMember,
  remember,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import {
  callSites,
  holderOf,
  isClassFact,
  referencesTo,
  sharingConstructor,
  type Callee,
} from '../../model/flow/call-sites.js';
import { testCheckingArguments } from '../../model/flow/checked-arguments.js';
import { outermostFunction } from '../../model/flow/functions.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { isGeneratedReset } from '../../model/state/generated.js';
import { isTestSupport } from '../../model/test-support.js';
import { checkEditable, checkNotWithheld, checkSignatureNotDictated } from '../../plan/guards.js';
import type { RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { callSitesOf, type CallSite } from '../../refactors/parameters/call-sites.js';
import { isOnlyCalled, wrapperAt } from '../../refactors/parameters/callbacks.js';
import { checkBuilders } from '../../refactors/parameters/checks/builders.js';
import { checkCallers } from '../../refactors/parameters/checks/callers.js';
import { InjectionContext } from '../../refactors/parameters/context.js';
import { checkClassComponent, reachProps } from '../../refactors/parameters/hosts/class-component-host.js';
import { checkConstructor, planFields } from '../../refactors/parameters/hosts/class-layout.js';
import { injectIntoComponent } from '../../refactors/parameters/hosts/component-host.js';
import { checkFunction } from '../../refactors/parameters/hosts/function-host.js';
import { hostFact, hostId, hostOf, nameOf } from '../../refactors/parameters/hosts/host-of.js';
import { parametersOf } from '../../refactors/parameters/seams.js';
import type { Host } from '../../refactors/parameters/types.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../../syntax/source-file.js';

/** A class or function that can take one more parameter. */
export interface Signature {
  host: Host;
  fact: Callee;
  /** How many of its parameters come before the new ones. */
  declared: number;
  /** Whether no test can call it. */
  isPrivate: boolean;
  /** Whether all its callers can be changed, so that a private one needs no default. */
  canRequire: boolean;
  /** The calls that can pass it something. */
  calls: CallSite[];
  /** By position, the defaults that stand for nothing: `null`, `false`, `{}` and `[]`. */
  defaults: ReadonlyMap<number, string>;
  /** Why no call can. */
  whyNotPassed?: string;
}

/** Answers which classes and functions can take a dependency, and where in them it can be used. It remembers each answer. */
export class Hosts {
  readonly context: InjectionContext;
  readonly #requiring: InjectionContext;
  readonly #hosts = new Map<FunctionFact | string, Host | Skip>();
  readonly #signatures = new Map<Callee, Signature | Skip>();
  readonly #members = new Map<FunctionFact | undefined, Skip | undefined>();
  readonly #private = new Map<Callee, boolean>();
  readonly #forTests = new Map<string, boolean>();
  readonly #accessors: Map<string, FunctionFact[]>;

  constructor(
    readonly project: Project,
    options: RecipeOptions,
  ) {
    this.context = new InjectionContext(project, options);
    this.#requiring = new InjectionContext(project, options, true);
    const accessors = project.singletons.flatMap(({ accessors: own }) =>
      own.flatMap(({ entries, internals, registry, storage }) => [
        ...(registry ? internals : entries.flatMap(({ fn }) => fn ?? [])),
        ...(storage.kind === 'wrapper' && storage.factory ? [storage.factory] : []),
      ]),
    );
    this.#accessors = groupBy(accessors, ({ file }) => file);
  }

  /** What would take a dependency that is needed at a use. */
  hostAt(use: Use): Host | Skip {
    const { project } = this;
    return remember(this.#hosts, use.fn ?? use.file, () =>
      attempt(() => {
        checkEditable(project, [use.file]);
        if (this.isForTests(use.file)) throw new Skip('no-test-can-call', `${use.file} is part of the tests.`);
        const accessor = this.#accessors.get(use.file)?.find((fn) => fn.kind !== 'constructor' && isInside(use.fn, fn));
        if (accessor) throw new Skip('inside-accessor', `The access is in ${nameOf(accessor)}.`);
        const host = hostOf(project, use);
        if (host.kind === 'function' && isReset(project, host.fn))
          throw new Skip('fixed-signature', `${nameOf(host.fn)} is a reset, which a test runner may call as a hook.`);
        return host;
      }),
    );
  }

  isForTests(file: string): boolean {
    return remember(this.#forTests, file, () => isTestFile(file) || isTestSupport(this.project, file));
  }

  isPrivate(fact: Callee): boolean {
    return remember(this.#private, fact, () => isOutOfReach(this.project, fact));
  }

  signatureOf(host: Host): Signature | Skip {
    return remember(this.#signatures, hostFact(host), () => attempt(() => this.#examine(host)));
  }

  /** The signature through which a use can be given a dependency. */
  signatureAt(use: Use): Signature | Skip {
    const host = this.hostAt(use);
    const signature = host instanceof Skip ? host : this.signatureOf(host);
    return signature instanceof Skip ? signature : (this.#whyNotInMember(signature.host, use) ?? signature);
  }

  #whyNotInMember(host: Host, use: Use): Skip | undefined {
    if ('fn' in host) return undefined;
    if (host.kind === 'class-component') return skipOf(() => reachProps(this.context, host.class, [use]));
    const check = (): unknown => planFields(this.context, host.class, [use]);
    return remember(this.#members, use.fn?.kind === 'function' ? use.fn : outermostFunction(use), () => skipOf(check));
  }

  #examine(host: Host): Signature {
    const { context, project } = this;
    const fact = hostFact(host);
    checkNotWithheld(hostId(host), context.options);
    checkSignatureNotDictated(project, fact);
    if (host.kind === 'component' || host.kind === 'class-component') {
      if ('fn' in host) injectIntoComponent(context, host.fn, []);
      else checkClassComponent(context, host.class as ClassFact);
      return { host, fact, declared: 0, isPrivate: false, canRequire: false, calls: [], defaults: new Map() };
    }
    const isPrivate = this.isPrivate(fact);
    const required = isPrivate ? this.#requiredCalls(host) : undefined;
    const callbacks = required || isClassFact(fact) ? [] : this.#wrappedCallbacks(fact);
    let declared: number;
    if (isClassFact(fact)) {
      declared = checkConstructor(context, fact);
      checkBuilders(context, fact, declared);
    } else {
      declared = fact.parameterCount;
      if (!required) checkCallers(context, fact, new Set(callbacks.map(({ use }) => use)));
      checkFunction(project.tree(fact.file), fact);
    }
    const defaults = emptyDefaultsOf(project.tree(fact.file), isClassFact(fact) ? fact.construct : fact);
    if (required) return { host, fact, declared, isPrivate, canRequire: true, calls: required, defaults };
    const whyNotPassed = whyNothingIsPassed(project, fact);
    // A test's double takes the place of an export, and the module's own calls do not go through that.
    const isDirect = ({ use, depth }: CallSite): boolean =>
      use.root === fact.binding &&
      depth === 1 &&
      fact.binding.declaration !== 'export' &&
      !fact.binding.reassigned &&
      !isRewired(project.file(fact.file));
    const calls = [...plainCalls(project, fact).filter((site) => !whyNotPassed || isDirect(site)), ...callbacks];
    return { host, fact, declared, isPrivate, canRequire: false, calls, defaults, whyNotPassed };
  }

  /** The places like `names.map(label)`, where an arrow function can keep extra arguments out and pass it on. */
  #wrappedCallbacks(fn: FunctionFact): CallSite[] {
    const { project } = this;
    const { escapes } = callSites(project, fn);
    const canWrap = ({ use, path }: LinkedUse): boolean =>
      path.length === 0 && isOnlyCalled(use) && project.isEditable(use.file) && !use.inDefault && !isInField(use);
    const wrappable = escapes.filter(canWrap);
    if (wrappable.length === 0 || whyNothingIsPassed(project, fn)) return [];
    return wrappable.flatMap(({ use }) => {
      const wrapper = attempt(() => wrapperAt(this.context, fn, use, Infinity));
      return wrapper instanceof Skip ? [] : { use, depth: use.path.length, ...wrapper };
    });
  }

  #requiredCalls(host: Host): CallSite[] | undefined {
    const fact = hostFact(host);
    const tree = this.project.tree(fact.file);
    // Checked JavaScript takes a parameter's type from its default.
    if (tree.compiler.checkJs && !tree.isTypeScript) return undefined;
    if (isClassFact(fact) && this.project.hierarchy.childrenOf(fact).some(({ construct }) => !construct))
      return undefined;
    const calls = attempt(() => {
      if ('fn' in host) checkFunction(tree, host.fn, true);
      return callSitesOf(this.#requiring, host);
    });
    const isChangeable = ({ use, wrapped }: CallSite): boolean =>
      use.file === fact.file && !use.inDefault && !(wrapped && isInField(use));
    return calls instanceof Skip || !calls.every(isChangeable) ? undefined : calls;
  }
}

/** A field's value may move into the constructor, and only its own class can edit it on the way. */
export function isInField(use: Use): boolean {
  const member = outermostFunction(use);
  return member?.kind === 'initializer' && !member.static;
}

function emptyDefaultsOf(tree: Tree, fn: FunctionFact | undefined): Map<number, string> {
  return new Map(
    (fn ? parametersOf(tree, fn) : []).flatMap((each, index) => {
      const text = each.type === 'AssignmentPattern' ? tree.textOf(each.right) : '';
      return ['null', 'false', '{}', '[]'].includes(text) ? [[index, text]] : [];
    }),
  );
}

function skipOf(check: () => unknown): Skip | undefined {
  const result = attempt(check);
  return result instanceof Skip ? result : undefined;
}

/** Whether its tests may get at the variables of a file by their names. */
export function isRewired(source: SourceFile | undefined): boolean {
  return source?.package.dependencies.some((name) => name.endsWith('rewire')) === true;
}

/** Whether it is private or not exported, and no test gets at it anyway. */
function isOutOfReach(project: Project, fact: Callee): boolean {
  const holder = holderOf(project, fact);
  if (!holder || isRewired(project.file(fact.file)) || project.facts(fact.file)?.format === 'script') return false;
  const { binding, member } = holder;
  const owner = isClassFact(fact) ? fact : fact.class;
  const access = isClassFact(fact) ? fact.constructorAccess : member && ownMember(binding, member)?.access;
  const mayBeExtended = (): boolean =>
    !owner || owner.abstract || project.hierarchy.childrenOf(owner).length > 0 || isPublished(project, binding);
  const isHidden = access === 'private' || (access === 'protected' && !mayBeExtended());
  const holders = isClassFact(fact) ? sharingConstructor(project, fact).map((each) => each.binding) : [binding];
  if (!isHidden && holders.some((each) => each?.exported)) return false;
  const isTested = ({ use, path }: LinkedUse): boolean =>
    isTestFile(use.file) && (isClassFact(fact) ? path[0] === NEW : path[0] === member || use.to.key === member);
  return !project.uses.usesOf(binding).some(isTested);
}

function whyNothingIsPassed(project: Project, fact: Callee): string | undefined {
  const test = testCheckingArguments(project, fact);
  if (test) return `${test} checks its arguments`;
  const { binding, member } = holderOf(project, fact) ?? {};
  const { linker } = project;
  const isDefinition = ({ fn, file, to: { value } }: Use): boolean =>
    !fn &&
    file === fact.file &&
    (value?.kind !== 'reference'
      ? functionIn(value) === fact || value?.kind === 'class'
      : (linker.functionOf(file, value) ?? linker.classOf(file, value)) === fact);
  const wholes = binding && member !== undefined ? project.uses.usesOf(binding) : [];
  const replaced = [
    ...referencesTo(project, fact).filter(({ use, path }) => path.length === 0 && writesTo(use) && !isDefinition(use)),
    ...wholes.filter(({ use, path }) => path.length === 0 && isMutatedByBuiltIn(use)),
  ].find(({ use }) => !isTestFile(use.file));
  return replaced && `it is replaced at ${project.placeOf(replaced.use)}`;
}

/** The calls whose callee is certain, and has no type but its own. */
function plainCalls(project: Project, fact: Callee): CallSite[] {
  const hasSubclasses = isClassFact(fact) && project.hierarchy.childrenOf(fact).length > 0;
  return callSites(project, fact).calls.flatMap(({ use, depth }): CallSite[] => {
    const { root } = use;
    const isImported = root.kind === 'binding' && root.value.kind === 'reference' && root.value.root.kind === 'module';
    const isAlias = root.kind === 'binding' && ((use.aliased && !isImported) || root.type !== undefined);
    if (isAlias || use.inDefault || isTestFile(use.file) || (use.viaThis && hasSubclasses)) return [];
    if (!isClassFact(fact)) return [{ use, depth }];
    const built = project.linker.classOf(use.file, { ...use, path: use.path.slice(0, depth - 1) });
    return built && project.linker.lineage(built).includes(fact) ? [{ use, depth, built }] : [];
  });
}

function isReset(project: Project, fn: FunctionFact): boolean {
  if (!isGeneratedResetName(fn.name)) return false;
  const tree = project.tree(fn.file);
  return ancestry(tree.functionNode(fn) ?? tree.program)
    .slice(0, 2)
    .some((node) => isGeneratedReset(tree, node));
}
