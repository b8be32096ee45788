import type { ClassFact, FunctionFact, Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { checkSignatureNotDictated } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { callSitesOf, type CallSite } from '../../refactors/parameters/call-sites.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { hostFact } from '../../refactors/parameters/hosts/host-of.js';
import type { Host } from '../../refactors/parameters/types.js';
import { someBelow } from '../../syntax/nodes.js';
import { checkNoUnseenUser } from './accessor/users.js';

/** A function or class on the way from an access up to the code that builds the object. */
export interface Link {
  host: Host;
  calls: CallSite[];
  /** Why it cannot take a required parameter. */
  stop?: Skip;
}

export interface LinkCall<Callee extends Link> extends CallSite {
  callee: Callee;
}

/** A place that needs the object: an access, or a call of a link. */
export interface Need<Owner extends Link, Access> {
  use: Use;
  access?: Access;
  call?: LinkCall<Owner>;
  /** The link around it, which passes the object on. */
  owner?: Owner;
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

export function parentsFirst<Each extends Link>({ hierarchy }: Project, links: Iterable<Each>): Each[] {
  const depthOf = ({ host }: Link): number => ('class' in host ? hierarchy.ancestorsOf(host.class).length : 0);
  return [...links].sort((a, b) => depthOf(a) - depthOf(b));
}

/** `new Child()` is listed for the parent too. It belongs to the nearest class that `takesIt`. */
export function isNearest(
  { linker }: Project,
  { built, callee }: LinkCall<Link>,
  takesIt: (owner: ClassFact) => boolean,
): boolean {
  const nearest = built && linker.lineage(built).find(takesIt);
  return !nearest || nearest === hostFact(callee.host);
}
