import { calleeName, isFunction, keyName, qualifiedName, remember, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { outermostFunction } from '../../../model/flow/functions.js';
import { knownCallee } from '../../../model/flow/known-callees.js';
import { SERVICES_TYPE } from '../../../model/services.js';
import { checkEditable, checkNotWithheld } from '../../../plan/guards.js';
import { attempt, Skip, type SkipReason } from '../../../plan/skip-reasons.js';
import type { CallSite } from '../../../refactors/parameters/call-sites.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { hostFact, hostId, hostOf } from '../../../refactors/parameters/hosts/host-of.js';
import type { Host } from '../../../refactors/parameters/types.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import { accessorFunctionsOf } from '../accessor/parts.js';
import { callsToChange, constructorOf, type Link } from '../links.js';
import { checkDoesNotReload } from '../test-files/loading.js';
import type { ServicesFile } from './file.js';
import type { FileRoles } from './roles.js';

/** One that stops is an edge. */
export interface DepsLink extends Link {
  /** Set where an earlier run gave it `deps`. */
  existing?: ExistingDeps;
}

export interface ExistingDeps {
  name: string;
  /** Where a class keeps it. */
  field?: string;
  /** The types that list its members. */
  types: Node[];
}

/** Which code can be passed the services. That does not depend on which of them it needs. */
export class Links {
  readonly #links = new Map<object, DepsLink>();
  /** Tests outside the given paths that keep a function or class from taking `deps`. */
  readonly testsOutsidePaths = new Set<string>();

  constructor(
    private readonly context: InjectionContext,
    private readonly file: ServicesFile,
    private readonly roles: FileRoles,
  ) {}

  /** The function or class around a use, whether or not it can take anything. */
  linkAround(use: Use): DepsLink | undefined {
    const host = use.inDefault ? undefined : attempt(() => hostOf(this.context.project, use));
    return host && !(host instanceof Skip) ? this.linkOf(host) : undefined;
  }

  linkOf(host: Host): DepsLink | undefined {
    const fact = hostFact(host);
    const isSource = this.roles.of(fact.file) === 'source' && fact.file !== this.file.tree.file;
    if (!isSource || (host.kind !== 'function' && host.kind !== 'class')) return undefined;
    if (this.#links.has(fact)) return this.#links.get(fact);
    const link = remember(this.#links, fact, (): DepsLink => ({
      host,
      calls: [],
      existing: this.#lastParameterOf(host),
    }));
    link.stop = attempt(() => this.#findCalls(link));
    return link;
  }

  /** Why nothing can be passed to the code around a use. */
  whyEdge(use: Use): SkipReason {
    const host = attempt(() => hostOf(this.context.project, use));
    if (host instanceof Skip) return host.reason;
    return (
      this.linkOf(host)?.stop?.reason ??
      (use.inDefault ? 'has-seam' : host.kind.endsWith('component') ? 'framework-built' : 'chain-stops')
    );
  }

  hasDeps(host: Host): boolean {
    return this.#lastParameterOf(host) !== undefined;
  }

  #findCalls(link: DepsLink): undefined {
    const { project, options } = this.context;
    const { host } = link;
    const fact = hostFact(host);
    checkNotWithheld(hostId(host), options);
    checkEditable(project, [fact.file]);
    // The shared object would keep the services of whoever asked for it first.
    if (
      project.singletons.some((each) => each.file === fact.file && accessorFunctionsOf(each).some((fn) => fn === fact))
    )
      throw new Skip('inside-accessor');
    link.calls = callsToChange(this.context, host);
    const index = (constructorOf(host)?.parameterCount ?? 0) - 1;
    if (link.existing && !link.calls.every((call) => this.#passesServices(call, index))) {
      if (link.existing.types.length > 0) throw new Skip('fixed-signature', 'A caller passes an object of its own.');
      link.existing = undefined;
    }
    if (link.existing) return;
    if (link.calls.every(({ use }) => use.inDefault))
      throw new Skip('framework-built', 'Nothing in the project calls it.');
    const files = link.calls.map(({ use }) => use.file);
    const outside = files.filter((file) => !project.file(file)?.selected && this.roles.isTest(file));
    for (const file of outside) this.testsOutsidePaths.add(file);
    checkEditable(project, files);
    for (const call of link.calls) this.#checkCanPass(call);
  }

  #checkCanPass({ use, wrapped }: CallSite): void {
    const { project } = this.context;
    const { calls, keepsCallback } = knownCallee(calleeName(use.to.into));
    // A handler stays as it is registered: a framework may compare it, or count its parameters.
    const isWorthWrapping = calls && !keepsCallback && (this.roles.of(use.file) !== 'source' || outermostFunction(use));
    if (wrapped && !isWorthWrapping)
      throw new Skip('passed-as-callback', `It is passed on at ${project.placeOf(use)}.`);
    if (this.roles.isTest(use.file)) checkTestCanName(this.context, use);
  }

  /** A last parameter that looks like ours: by its type, or in JavaScript by its name. */
  #lastParameterOf(host: Host): ExistingDeps | undefined {
    const { project } = this.context;
    const fn = constructorOf(host);
    const tree = project.tree(hostFact(host).file);
    const written = fn && tree.functionNode(fn)?.params.at(-1);
    const parameter = written?.type === 'TSParameterProperty' ? written.parameter : written;
    if (!fn || parameter?.type !== 'Identifier' || parameter.optional || this.file.memberNames.length === 0)
      return undefined;
    const type = annotationOf(parameter);
    if (tree.isTypeScript ? !this.#isServicesType(tree, type) : !/^deps\d*$/.test(parameter.name)) return undefined;
    const owner = 'class' in host ? host.class : undefined;
    const stored = owner?.instanceUses.find(({ path, to: { value } }) => {
      const root = value?.kind === 'reference' && value.path.length === 0 ? value.root : undefined;
      return path.length === 1 && root?.kind === 'parameter' && root.fn === fn && root.index === fn.parameterCount - 1;
    });
    const field = written === parameter ? stored?.path[0] : parameter.name;
    const declared = (owner ? tree.classNode(owner).body.body : []).find(
      (each) => each.type === 'PropertyDefinition' && keyName(each.key, each.computed) === field,
    );
    return { name: parameter.name, field, types: [type ?? [], annotationOf(declared) ?? []].flat() };
  }

  #isServicesType(tree: Tree, type: Node | undefined): boolean {
    if (type?.type !== 'TSTypeReference') return false;
    if (qualifiedName(type) === 'Pick') return this.#isServicesType(tree, type.typeArguments?.params[0]);
    return this.file.exportAt(tree, type.typeName) === SERVICES_TYPE;
  }

  /** Whether a call passes whole services, so that a new member is there too. */
  #passesServices(call: CallSite, index: number): boolean {
    const { use, depth } = call;
    const tree = this.context.project.tree(use.file);
    const node = tree.nodeOf(use, depth);
    const argument = 'arguments' in node && node.arguments[index];
    const isMade = (value: Node | null | undefined): boolean => {
      const inner = value && unwrap(value);
      if (inner?.type === 'CallExpression') return this.file.exportAt(tree, inner.callee) !== undefined;
      const declared = inner?.type === 'Identifier' ? tree.scopes.resolve(inner)?.defs[0]?.node : undefined;
      return declared?.type === 'VariableDeclarator' && isMade(declared.init as Node | null);
    };
    return Boolean(
      argument && (use.file === this.file.tree.file || isMade(argument) || this.passesOwnDeps(call, argument)),
    );
  }

  /** Whether the last argument of a call is the `deps` of the function or class around it. */
  passesOwnDeps({ use, depth }: CallSite, given?: Node): boolean {
    const tree = this.context.project.tree(use.file);
    const node = tree.nodeOf(use, depth);
    const argument = given ?? ('arguments' in node ? node.arguments.at(-1) : undefined);
    const own = this.linkAround(use)?.existing;
    if (!own || argument?.type !== 'MemberExpression') return own !== undefined && qualifiedName(argument) === own.name;
    return argument.object.type === 'ThisExpression' && keyName(argument.property, argument.computed) === own.field;
  }
}

/** Throws where the services that a test imports at its top are out of reach, or not those of the code that it calls. */
export function checkTestCanName({ project }: InjectionContext, use: Use): void {
  checkDoesNotReload(project, use.file);
  const isHoisted = (node: Node): boolean => {
    const callee = isFunction(node) && node.parent?.type === 'CallExpression' ? node.parent.callee : undefined;
    return callee?.type === 'MemberExpression' && ['mock', 'hoisted'].includes(keyName(callee.property, false) ?? '');
  };
  if (ancestry(project.tree(use.file).nodeOf(use)).some(isHoisted))
    throw new Skip('chain-stops', `${project.placeOf(use)} runs before the imports of its test.`);
}
