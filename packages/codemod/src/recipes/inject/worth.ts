import {
  functionIn,
  isInvocation,
  isLocator,
  isTestFile,
  NEW,
  reachable,
  usesWithin,
  type ClassFact,
  type FunctionFact,
  type Value,
} from '@unsingleton/analysis';
import { isClassFact } from '../../model/flow/call-sites.js';
import { outermostFunction, ownerOf } from '../../model/flow/functions.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, Project, ProjectSingleton } from '../../project/project.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import { patternOf } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { ancestry } from '../../syntax/tree.js';
import type { Signature } from './hosts.js';

// How many accesses make an accessor the state of a class, or of it and its subclasses, as in an active record.
const LEAST_IN_CLASS = 3;
const LEAST_IN_FAMILY = 12;

/** The accesses by which a class gets at itself or its state, which no test would pass to it. */
export function ownAccessesAmong(
  project: Project,
  singleton: ProjectSingleton,
  sites: LocatedAccess[],
): LocatedAccess[] {
  /** 0 in a static method of the accessor's class, 1 in one of a subclass, and so on. */
  const generationOf = ({ use, entry }: LocatedAccess): number => {
    const fn = outermostFunction(use);
    const lineage = fn?.static && fn.class ? project.linker.lineage(fn.class) : [];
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
  const { instanceClass } = singleton;
  const inItself = sites.filter(({ use }) => instanceClass && ownerOf(use) === instanceClass);
  return [
    ...(isMost(inFamily, LEAST_IN_FAMILY) ? inFamily : isHidden || isMost(inClass, LEAST_IN_CLASS) ? inClass : []),
    ...(inItself.length > 0 && isOnlyObject(project, singleton) ? inItself : []),
  ];
}

/** Where the program builds other objects of the class, the shared one is a dependency of theirs like any other. */
function isOnlyObject({ uses, hierarchy }: Project, { instanceClass: owner, file }: ProjectSingleton): boolean {
  if (!owner?.binding || hierarchy.childrenOf(owner).length > 0) return false;
  return uses
    .usesOf(owner.binding)
    .every(({ use, path }) => path[0] !== NEW || use.file === file || isTestFile(use.file));
}

/** Throws where a fake in the place of these accesses would give a test nothing. */
export function checkWorthASeam(project: Project, { fact, isPrivate }: Signature, accesses: LocatedAccess[]): void {
  const first = accesses[0] as LocatedAccess;
  if (isClassFact(fact)) {
    const members = accesses.map((access) => outermostFunction(access.use) as FunctionFact);
    if (members.every((fn) => isPrivateMethod(fact, fn)) && isOnlyRunByAccessor(project, fact, members))
      throw new Skip(
        'idle-seam',
        `Only the shared object runs ${nameOf(members[0] as FunctionFact)}, which is private.`,
      );
    return;
  }
  if (!isPrivate && isLocator(project.catalog, fact, first))
    throw new Skip('idle-seam', `${nameOf(fact)} only hands out ${first.singleton.displayName}.`);
}

function isPrivateMethod({ members }: ClassFact, fn: FunctionFact): boolean {
  return members.some(({ access, value }) => access === 'private' && functionIn(value) === fn);
}

/** As with an `initialize()` that `getInstance()` calls once it has built the object. */
function isOnlyRunByAccessor({ singletons, linker }: Project, owner: ClassFact, methods: FunctionFact[]): boolean {
  if (!singletons.some(({ instanceClass }) => instanceClass === owner)) return false;
  const members = owner.members.flatMap((member) => (member.static ? [] : (functionIn(member.value) ?? [])));
  const open = [...linker.constructionOf(owner), ...members.filter((fn) => !isPrivateMethod(owner, fn))];
  const run = reachable(open, (fn) => {
    const names = usesWithin(fn).flatMap(({ path }) => path);
    return members.filter(({ name = '' }) => names.includes(name));
  });
  return !methods.some((fn) => run.has(fn));
}

/** An accessor that builds its object with other singletons injects them already. */
export function isGivenToConstructor(project: Project, { use }: LocatedAccess): boolean {
  const nodes = ancestry(project.tree(use.file).nodeAt(use.start));
  return nodes.some((node) => node.type === 'NewExpression' && node.callee.end <= use.start);
}

/** `options.db ?? getDb()`, `if (!db) db = getDb()`, or `this.db ?? getDb()` where the constructor is given that field. */
export function isFallback(project: Project, { use, depth }: LocatedAccess): boolean {
  if (depth < use.path.length || !use.fn || !project.isEditable(use.file)) return false;
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const choice = node.parent;
  if (choice?.type === 'AssignmentExpression' && choice.left.type === 'Identifier') {
    const { name } = choice.left;
    const parameters = tree.functionNode(outermostFunction(use) ?? use.fn)?.params.map(patternOf) ?? [];
    const parameter = parameters.find((each) => each.type === 'Identifier' && each.name === name);
    const variable = parameter && tree.scopes.resolve(choice.left);
    const test = ancestry(choice).find((each) => each.type === 'IfStatement')?.test;
    const isIfMissing = choice.operator !== '=' || (test !== undefined && hasName(test, name));
    return Boolean(variable && isIfMissing && declarationsOf(variable).some((each) => each === parameter));
  }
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
