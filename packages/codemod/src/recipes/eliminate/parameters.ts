import type { ClassFact, FunctionFact, FunctionNode, Use } from '@unsingleton/analysis';
import type { AssignmentPattern, Node } from 'oxc-parser';
import { testLoadingByName } from '../../model/test-loaders.js';
import { checkNoUnreadUser, checkSignatureNotDictated } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { callSitesOf, type CallSite } from '../../refactors/parameters/call-sites.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { claimInheritedFields, classEdits } from '../../refactors/parameters/hosts/class-host.js';
import { layOutClass, type ClassLayout } from '../../refactors/parameters/hosts/class-layout.js';
import { injectIntoFunction, requireOptional } from '../../refactors/parameters/hosts/function-host.js';
import { hostFact } from '../../refactors/parameters/hosts/host-of.js';
import type { Seam } from '../../refactors/parameters/seams.js';
import type { Demand, Host } from '../../refactors/parameters/types.js';
import type { Edit } from '../../syntax/edits.js';
import { someBelow } from '../../syntax/nodes.js';

/** Call it before a top-level name is deleted or given a required parameter. */
export function checkNoUnseenUser(project: Project, file: string, name: string): void {
  checkNoUnreadUser(project, file, name);
  const test = testLoadingByName(project, file);
  if (test) throw new Skip('unread-user', `${test} loads ${file} by its name, and may use ${name}.`);
}

/** The places that would have to pass a required parameter. Throws where it cannot have one. */
export function callsToChange(context: InjectionContext, host: Host): CallSite[] {
  const { project } = context;
  const fact = hostFact(host);
  const holder = fact.binding ?? ('fn' in host ? host.fn.class?.binding : undefined);
  checkSignatureNotDictated(project, fact);
  checkNoUnseenUser(project, fact.file, holder?.name ?? fact.name ?? 'default');
  if ('fn' in host && host.fn.returns.some(({ kind }) => kind === 'class'))
    throw new Skip('chain-stops', 'A mixin is applied as a class is declared, before anything could be passed.');
  const calls = callSitesOf(context, host);
  const isRetyped = (node: Node): boolean =>
    node.type === 'TSAsExpression' && node.typeAnnotation.type !== 'TSAnyKeyword';
  for (const { use, depth } of calls) {
    const node = project.tree(use.file).nodeOf(use, depth);
    if ('callee' in node && someBelow(node.callee, isRetyped))
      throw new Skip('fixed-signature', `${project.placeOf(use)} casts it.`);
  }
  return calls;
}

export function constructorOf(host: Host): FunctionFact | undefined {
  return 'fn' in host ? host.fn : host.class.construct;
}

export function parentsFirst<Link extends { host: Host }>({ hierarchy }: Project, links: Iterable<Link>): Link[] {
  const depthOf = ({ host }: Link): number => ('class' in host ? hierarchy.ancestorsOf(host.class).length : 0);
  return [...links].sort((a, b) => depthOf(a) - depthOf(b));
}

/** Gives functions and classes a required last parameter. Lay out all the classes first, each after its parent. */
export class NewParameters {
  readonly #layouts = new Map<object, ClassLayout>();

  constructor(private readonly context: InjectionContext) {}

  layOut(owner: ClassFact, demands: Demand[], calls: readonly Pick<CallSite, 'use'>[]): void {
    const layout = layOutClass(this.context, owner, demands, this.#layouts as Map<ClassFact, ClassLayout>);
    const excess = calls.find(({ use }) => use.argumentCount > layout.declared);
    if (excess) throw new Skip('extra-arguments', `See ${this.context.project.placeOf(excess.use)}.`);
    claimInheritedFields(layout);
    this.#layouts.set(owner, layout);
  }

  edits(host: Host, demands: () => Demand[]): Edit[] {
    if ('class' in host) return classEdits(this.#layouts.get(host.class) as ClassLayout);
    return injectIntoFunction(this.context.project.tree(host.fn.file), host.fn, demands());
  }

  /** Where a call passes it. Nothing for the `super(…)` of a class whose own layout sees to that. */
  indexAt(use: Use, callee: Host, caller: Host | undefined): number | undefined {
    const layout = this.#layouts.get(hostFact(callee));
    const isForwarded =
      use.to.role === 'super' && layout && caller && this.#layouts.get(hostFact(caller))?.parent === layout;
    return isForwarded ? undefined : (layout?.declared ?? constructorOf(callee)?.parameterCount ?? 0);
  }
}

/** The parameter of a seam, if it has a default. */
export function defaultOf(project: Project, { callee, index }: Seam): [FunctionNode, AssignmentPattern] | undefined {
  const fn = 'members' in callee ? callee.construct : callee;
  const node = fn && project.tree(fn.file).functionNode(fn);
  const written = node?.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this')[index];
  const pattern = written?.type === 'TSParameterProperty' ? written.parameter : written;
  return node && pattern?.type === 'AssignmentPattern' ? [node, pattern] : undefined;
}

/** Makes a seam required. `typeFor` is given the type that it has, and gives the one that it gets. */
export function dropDefault(project: Project, seam: Seam, typeFor: (written?: string) => string): Edit[] {
  const tree = project.tree(seam.callee.file);
  const [fn, { left, end }] = defaultOf(project, seam) as [FunctionNode, AssignmentPattern];
  const annotation = left.typeAnnotation ?? undefined;
  const written = annotation && tree.textOf(annotation.typeAnnotation);
  const type = tree.isTypeScript ? typeFor(written) : undefined;
  const [start, text] = type === written ? [left.end, ''] : [annotation?.start ?? left.end, `: ${type}`];
  return [...requireOptional(tree, fn, [{}], seam.index), tree.replace({ start, end }, text)];
}
