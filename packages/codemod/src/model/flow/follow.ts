import {
  CALL,
  calleeName,
  Callers,
  escapes,
  isInvocation,
  usesWithin,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isKey, nodesIn } from '../../syntax/nodes.js';
import { calleeAt, methodsNamed } from './callees.js';
import { perProject } from './per-project.js';

const DEEPEST = 3;

const callersIn = perProject(({ linker, uses }) => new Callers(linker, uses));

/** What a function, and the functions inside it, do with one of its parameters. */
export function parameterUses(fn: FunctionFact, index: number | undefined): Use[] {
  return usesWithin(fn).filter(({ root }) => root.kind === 'parameter' && root.fn === fn && root.index === index);
}

/**
 * The next uses of the value at the end of a use: those of the parameter, private field or top-level variable that gets it, or the
 * calls of the function that returns it. Their paths start at the value. Gives nothing where it goes anywhere else.
 */
export function nextUses(project: Project, use: Use): readonly LinkedUse[] | undefined {
  const { file, fn, to } = use;
  const { role, into, index = 0, nested } = to;
  if (nested) return undefined;
  if (role === 'aliased' && into?.root.kind === 'binding') return project.uses.usesOf(into.root);
  if (role === 'aliased' && use.inDefault && fn) {
    const isItsDefault = (each: Node): boolean => {
      const parameter = each.type === 'TSParameterProperty' ? each.parameter : each;
      return parameter.type === 'AssignmentPattern' && parameter.right.start === use.start;
    };
    return usesOfParameter(project, fn, isItsDefault);
  }
  if (role === 'stored' && into?.root.kind === 'instance' && into.path.length === 1)
    return fieldUses(into.root.class, into.path[0]);
  if (role === 'returned' && fn) {
    const calls = callersIn(project).callsOf(fn);
    return calls.flatMap((call) => (call.path.at(-1) === CALL ? { use: call, path: [] } : []));
  }
  const callee = role === 'argument' && into ? calleeAt(project, file, into) : undefined;
  const mayBeOverridden =
    callee?.class && callee.kind !== 'constructor' && project.hierarchy.childrenOf(callee.class).length > 0;
  return callee && !mayBeOverridden ? usesOfParameter(project, callee, (_, at) => at === index) : undefined;
}

function fieldUses({ members, instanceUses }: ClassFact, name: string | undefined): LinkedUse[] | undefined {
  if (!members.some((member) => member.name === name && member.access === 'private' && member.kind === 'field'))
    return undefined;
  return instanceUses.flatMap((use) =>
    use.path[0] === name && !(use.path.length === 1 && writesTo(use)) ? { use, path: use.path.slice(1) } : [],
  );
}

/** The uses of a parameter, if the facts have them all. They may trace it to its default, so it is found by its name. */
function usesOfParameter(
  project: Project,
  fn: FunctionFact,
  isWanted: (parameter: Node, index: number) => boolean,
): LinkedUse[] | undefined {
  const node = project.tree(fn.file).functionNode(fn);
  const written = node?.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this').find(isWanted);
  const isProperty = written?.type === 'TSParameterProperty';
  const parameter = isProperty ? written.parameter : written;
  const pattern = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  if (!node?.body || pattern?.type !== 'Identifier') return undefined;
  const ofField = isProperty ? fn.class && fieldUses(fn.class, pattern.name) : [];
  const names = [pattern.name, 'arguments'];
  const places = nodesIn(node).filter(
    (each) => each.type === 'Identifier' && names.includes(each.name) && each !== pattern && !isKey(each),
  );
  const uses = usesWithin(fn);
  const own = places.map(({ start }) => uses.find((each) => each.start === start && !writesTo(each)));
  if (!ofField || !own.every((each) => each !== undefined)) return undefined;
  return [...ofField, ...own.map((use) => ({ use, path: use.path.slice(use.inherited) }))];
}

/** Whether an argument goes to a function of the project that keeps it, and runs no code that could call it. */
export function isOnlyStored(project: Project, { file, to: { into } }: Use): boolean {
  const known = into && calleeAt(project, file, into);
  const callees = known ? [known] : methodsNamed(project, calleeName(into));
  const stores = ({ path }: Use): boolean => ['set', 'add', 'push'].includes(path.at(-2) ?? '') && path.length > 2;
  const isQuiet = (fn: FunctionFact, depth: number): boolean =>
    usesWithin(fn).every((use) => {
      if (!use.path.some(isInvocation) || stores(use)) return true;
      const [name = '', ...rest] = use.path;
      const own =
        use.root.kind === 'instance' && rest.join() === CALL && depth < DEEPEST ? methodsNamed(project, name) : [];
      return own.length > 0 && own.every((each) => isQuiet(each, depth + 1));
    });
  return callees.length > 0 && callees.every((callee) => isQuiet(callee, 0));
}

/** Where a value goes, as far as that can be told. */
export interface Flow {
  /** The first use and all that follow from it, with paths that start at the value. */
  uses: LinkedUse[];
  /** The uses after which it may go where it was not followed. */
  escapes: Use[];
}

/** Follows the value at the end of a use through variables, arguments and returns, a few calls deep. */
export function follow(project: Project, start: Use): Flow {
  const flow: Flow = { uses: [{ use: start, path: [] }], escapes: [] };
  const depths = new Map([[start, 0]]);
  for (const [use, depth] of depths) {
    const next = depth < DEEPEST ? nextUses(project, use) : undefined;
    // A function may have callers that cannot be seen.
    if (escapes(use) && (!next || (use.to.mixed && !use.inDefault) || use.to.role === 'returned'))
      flow.escapes.push(use);
    for (const linked of next ?? []) {
      if (depths.has(linked.use)) continue;
      flow.uses.push(linked);
      if (linked.path.length === 0) depths.set(linked.use, depth + 1);
    }
  }
  return flow;
}
