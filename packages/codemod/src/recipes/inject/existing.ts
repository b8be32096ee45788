import { dependencyNames, groupBy, isTestFile, keyName, stringValue } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { callSites, isClassFact, type Callee } from '../../model/flow/call-sites.js';
import type { LocatedAccess, Project } from '../../project/project.js';
import type { CallSite } from '../../refactors/parameters/call-sites.js';
import { depsSeamsIn, singleSeamAt, wholeUsesOf, type DepsSeam, type Seam } from '../../refactors/parameters/seams.js';
import type { Host } from '../../refactors/parameters/types.js';
import { nodesIn } from '../../syntax/nodes.js';
import { annotationOf, unionMembers } from '../../syntax/type-text.js';
import { isLocalAccess, keyOf, type Need } from './needs.js';
import { ownerOf } from '../../model/flow/functions.js';
import type { Unit } from './units.js';

/** The seams that one class or function has already. */
export interface Existing extends Pick<Unit, 'host' | 'depsSeam' | 'singleSeams' | 'declaredNeeds'> {
  /** The calls that hand their own `deps` on to it. */
  forwarders: { caller: Callee; site: CallSite }[];
  /** The calls that pass it an object of their own making. */
  suppliers: CallSite[];
}

/** `defaults` are the accesses that only provide a default. */
export function existingSeams(project: Project, defaults: readonly LocatedAccess[]): Map<Callee, Existing> {
  const found = new Map<Callee, Existing>();
  const entryFor = (callee: Callee): Existing => {
    const host: Host = isClassFact(callee) ? { kind: 'class', class: callee } : { kind: 'function', fn: callee };
    const entry = found.get(callee) ?? {
      host,
      singleSeams: [],
      declaredNeeds: new Map(),
      forwarders: [],
      suppliers: [],
    };
    found.set(callee, entry);
    return entry;
  };
  const depsSeams: DepsSeam[] = [];
  for (const [file, accesses] of groupBy(defaults, (access) => access.file)) {
    for (const seam of accesses.flatMap((access) => singleSeamAt(project, access) ?? [])) {
      const need = { ...needFor(project, seam.access), takesArguments: seam.takesArguments };
      entryFor(seam.callee).singleSeams.push({ seam, need, isAlwaysShared: true });
    }
    if (accesses.some(({ use }) => !use.inDefault)) depsSeams.push(...depsSeamsIn(project, file));
  }
  const passedOn = new Map(
    depsSeams.flatMap((seam) =>
      wholeUsesOf(project.tree(seam.callee.file), seam).map((use) => [`${use.file}:${use.start}`, seam]),
    ),
  );
  for (const depsSeam of depsSeams) {
    const declaredNeeds = needsOf(project, depsSeam);
    if (!declaredNeeds) continue;
    const entry = Object.assign(entryFor(depsSeam.callee), { depsSeam, declaredNeeds });
    for (const site of callSites(project, depsSeam.callee).calls) {
      if (site.use.argumentCount <= depsSeam.index) continue;
      const argument = argumentAt(project, site, depsSeam.index);
      const source = passedOn.get(`${site.use.file}:${argument?.start}`);
      const callee = argument?.type === 'CallExpression' ? argument.callee : argument;
      const isShared = callee?.type === 'Identifier' && ['undefined', depsSeam.factory.fn.name].includes(callee.name);
      if (source && !isTestFile(site.use.file)) entry.forwarders.push({ caller: source.callee, site });
      else if (!isShared) entry.suppliers.push(site);
    }
  }
  markForeignValues(project, found);
  return found;
}

/** A parameter holds the shared object as long as each caller outside the tests omits it or passes its own seam on. */
function markForeignValues(project: Project, found: ReadonlyMap<Callee, Existing>): void {
  const passesOwnSeam = (site: CallSite, { seam, need }: Existing['singleSeams'][number]): boolean => {
    const { singleSeams = [], depsSeam, suppliers = [] } = found.get(ownerOf(site.use) as Callee) ?? {};
    const own: Seam[] = singleSeams
      .filter((each) => each.isAlwaysShared && each.need.key === need.key)
      .map((each) => each.seam);
    if (depsSeam && suppliers.every(({ use }) => isTestFile(use.file))) own.push(depsSeam);
    const name = firstName(argumentAt(project, site, seam.index));
    return name === 'undefined' || own.some((each) => name === each.name || name === `this.${each.field}`);
  };
  const seams = [...found.values()].flatMap(({ singleSeams }) => singleSeams);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const single of seams.filter(({ isAlwaysShared }) => isAlwaysShared)) {
      const { calls, escapes } = callSites(project, single.seam.callee);
      const passing = calls.filter(({ use }) => !isTestFile(use.file) && use.argumentCount > single.seam.index);
      single.isAlwaysShared =
        escapes.every(({ use }) => isTestFile(use.file)) && passing.every((site) => passesOwnSeam(site, single));
      isSettled &&= single.isAlwaysShared;
    }
  }
}

/** `deps` in `() => deps.stock`, and `this.getStock` in `this.getStock()`. */
function firstName(node: Node | undefined): string | undefined {
  if (node?.type === 'ArrowFunctionExpression') return firstName(node.body);
  if (node?.type === 'CallExpression') return firstName(node.callee);
  if (node?.type !== 'MemberExpression') return node?.type === 'Identifier' ? node.name : undefined;
  return node.object.type === 'ThisExpression'
    ? `this.${keyName(node.property, node.computed)}`
    : firstName(node.object);
}

export function argumentAt(project: Project, { use, depth }: CallSite, index: number): Node | undefined {
  const call = project.tree(use.file).nodeOf(use, depth);
  return 'arguments' in call ? call.arguments[index] : undefined;
}

function needFor(project: Project, access: Need['access']): Need {
  const [key, isLocal] = [keyOf(project, access), isLocalAccess(project, access)];
  return {
    key,
    access,
    members: undefined,
    takesArguments: false,
    isLocal,
    name: dependencyNames(access).value,
    isValue: false,
  };
}

/** Without a type, it is taken to need all that its factory offers. Gives nothing where the type has other members. */
function needsOf(project: Project, { type, factory }: DepsSeam): Map<string, Need> | undefined {
  const needs = new Map<string, Need>();
  const declared = type ? typeMembersOf(type) : new Map([...factory.members.keys()].map((name) => [name, undefined]));
  for (const [name = '', member] of declared) {
    const offered = factory.members.get(name);
    if (!offered) return undefined;
    const { access, isFunction } = offered;
    const keys = member && pickedKeys(member);
    const names =
      keys && new Set(unionMembers(keys).flatMap((each) => ('literal' in each && stringValue(each.literal)) || []));
    const members = names && { names, isTested: false, isAwaited: access.entry?.fn?.async === true };
    const need = {
      ...needFor(project, access),
      name,
      members,
      takesArguments: isFunction && access.use.argumentCount > 0,
    };
    needs.set(need.key, need);
  }
  return needs;
}

export function typeMembersOf(body: Node): Map<string | undefined, Node> {
  const members: Node[] =
    body.type === 'TSInterfaceBody' ? body.body : body.type === 'TSTypeLiteral' ? body.members : [];
  return new Map(
    members.map((each) => [each.type === 'TSPropertySignature' ? keyName(each.key, each.computed) : undefined, each]),
  );
}

/** The `'a' | 'b'` of the `Pick` in a member's type. */
function pickedKeys(member: Node): Node | undefined {
  const type = annotationOf(member);
  const isPick = (node: Node): boolean =>
    node.type === 'TSTypeReference' && node.typeName.type === 'Identifier' && node.typeName.name === 'Pick';
  const pick = type && nodesIn(type).find(isPick);
  return pick?.type === 'TSTypeReference' ? pick.typeArguments?.params[1] : undefined;
}
