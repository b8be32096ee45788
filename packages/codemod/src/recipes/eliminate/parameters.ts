import type { ClassFact, FunctionNode } from '@unsingleton/analysis';
import type { AssignmentPattern } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { passArguments, type CallSite } from '../../refactors/parameters/call-sites.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { claimInheritedFields, classEdits } from '../../refactors/parameters/hosts/class-host.js';
import { layOutClass, type ClassLayout } from '../../refactors/parameters/hosts/class-layout.js';
import { injectIntoFunction, requireOptional } from '../../refactors/parameters/hosts/function-host.js';
import { hostFact } from '../../refactors/parameters/hosts/host-of.js';
import { parametersOf, type Seam } from '../../refactors/parameters/seams.js';
import type { Demand, Host } from '../../refactors/parameters/types.js';
import type { Edit } from '../../syntax/edits.js';
import { constructorOf, type Link, type LinkCall } from './links.js';

/** Gives functions and classes a required last parameter. Lay out all the classes first, each after its parent. */
export class NewParameters {
  readonly #layouts = new Map<object, ClassLayout>();

  constructor(private readonly context: InjectionContext) {}

  layOut(owner: ClassFact, demands: Demand[], calls: readonly CallSite[]): void {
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

  /** Passes what a call left to `defaults`, and `added` as the new parameter. */
  argumentEdits(call: LinkCall<Link>, caller: Link | undefined, defaults: [number, string][], added?: string): Edit[] {
    const values = new Map(defaults);
    const { host } = call.callee;
    const index = this.#layouts.get(hostFact(host))?.declared ?? constructorOf(host)?.parameterCount ?? 0;
    if (added !== undefined && !this.isForwarded(call, caller)) values.set(index, added);
    return values.size > 0 ? passArguments(this.context.project.tree(call.use.file), call, values) : [];
  }

  /** Whether it is the `super(…)` of a class whose own layout passes the parameter on. */
  isForwarded({ use, callee }: LinkCall<Link>, caller: Link | undefined): boolean {
    const [layout, own] = [callee, caller].map((link) => link && this.#layouts.get(hostFact(link.host)));
    return use.to.role === 'super' && layout !== undefined && own?.parent === layout;
  }
}

/** The parameter of a seam, if it has a default. */
export function defaultOf(project: Project, { callee, index }: Seam): [FunctionNode, AssignmentPattern] | undefined {
  const fn = 'members' in callee ? callee.construct : callee;
  const node = fn && project.tree(fn.file).functionNode(fn);
  const pattern = fn && parametersOf(project.tree(fn.file), fn)[index];
  return node && pattern?.type === 'AssignmentPattern' ? [node, pattern as AssignmentPattern] : undefined;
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
