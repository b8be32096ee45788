import {
  CALL,
  calleeName,
  globalName,
  isComputed,
  isTestFile,
  keyName,
  NEW,
  providesDefault,
  writesTo,
  type ClassFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { nextUses, parameterUses } from '../../../model/flow/follow.js';
import { knownCallee } from '../../../model/flow/known-callees.js';
import type { Project } from '../../../project/project.js';
import { patternOf } from '../../../syntax/nodes.js';
import { ancestry } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';

/** Who may see the fields of a class's objects. */
export interface Visibility {
  /** Where an object is serialised, copied, printed or compared field by field. */
  shown?: Use;
  /** Where an object is wrapped in another, on which a `#private` field would be missing. */
  wrapped?: Use;
  /** Whether an object goes somewhere that is not followed. */
  escapes: boolean;
  /** What is done with the members of objects from outside their class. */
  members: LinkedUse[];
}

const DEEP_MATCHER = /toEqual|toStrictEqual|Snapshot|deep|\beql\b/i;
const DEEPEST = 3;

/** The facts take `Object.freeze(this)` and `Object.seal(this)` for a bare `this`. */
function closesObject({ to }: Use): boolean {
  return to.role === 'discarded' || globalName(to.into) === 'Object.preventExtensions';
}

function memberName(node: Node): string[] {
  return node.type === 'MemberExpression' ? [keyName(node.property, node.computed) ?? ''] : [];
}

function isPrivateField({ members }: ClassFact, path: string[]): boolean {
  return path.length === 1 && members.some(({ name, access }) => name === path[0] && access === 'private');
}

export function visibilityOf(
  context: InjectionContext,
  owner: ClassFact,
  holders: readonly ClassFact[] = [],
): Visibility {
  const { project, hierarchy } = context;
  const visibility: Visibility = { escapes: false, members: [] };
  const seen = new Set<Use>();
  const classes = [owner, ...hierarchy.descendantsOf(owner)];
  const singletons = project.singletons.filter(({ instanceClass }) => instanceClass && classes.includes(instanceClass));
  const internals = singletons.flatMap(({ accessors }) => accessors.flatMap((accessor) => [...accessor.internals]));

  const follow = (use: Use, depth: number): void => {
    if (seen.has(use)) return;
    seen.add(use);
    const { role, into, nested } = use.to;
    visibility.escapes ||= use.to.mixed === true && !isTestFile(use.file) && !internals.some((fn) => fn === use.fn);
    if (role === 'returned' && !nested && use.fn && depth < DEEPEST && !internals.includes(use.fn)) {
      for (const call of nextUses(project, use) ?? []) follow(call.use, depth + 1);
    }
    if (role === 'spread') visibility.shown ??= use;
    else if (role === 'argument' && into) followArgument(use, depth);
    else if (role === 'aliased' && into?.root.kind === 'binding' && !nested) {
      for (const linked of project.uses.usesOf(into.root)) {
        if (linked.path.length === 0) follow(linked.use, depth);
        else visibility.members.push(linked);
      }
    } else if (
      role === 'stored' &&
      into?.root.kind === 'instance' &&
      isPrivateField(into.root.class, into.path) &&
      !nested
    ) {
      followField(into.root.class, into.path[0] as string, depth);
    } else if (role === 'stored' || role === 'returned' || nested) {
      const isOwnSlot =
        internals.some((fn) => fn === use.fn) ||
        (use.fn?.kind === 'initializer' && use.fn.static && singletons.length > 0);
      visibility.escapes ||= !isOwnSlot && !isTestFile(use.file);
    }
  };

  // An object in a private field shows wherever the object that holds it does.
  const followField = (holder: ClassFact, field: string, depth: number): void => {
    for (const use of holder.instanceUses) if (use.path.length === 1 && use.path[0] === field) follow(use, depth);
    if (field[0] === '#' || holders.includes(holder)) return;
    const outer =
      holders.length < DEEPEST
        ? visibilityOf(context, holder, [...holders, owner])
        : { escapes: true, shown: undefined };
    visibility.shown ??= outer.shown;
    visibility.escapes ||= outer.escapes;
  };

  const followArgument = (use: Use, depth: number): void => {
    const { into, index } = use.to;
    const name = calleeName(into);
    const callee = into && project.linker.functionOf(use.file, into);
    const { object } = knownCallee(name);
    if (isTestFile(use.file) && !callee && object !== 'shows') {
      const matchers = ancestry(project.tree(use.file).nodeOf(use)).flatMap(memberName);
      if ([name, ...matchers].some((each) => DEEP_MATCHER.test(each))) visibility.shown ??= use;
    } else if (!callee && object === 'wraps') visibility.wrapped ??= use;
    else if (!callee && (object === 'shows' || globalName(into)?.startsWith('console.'))) visibility.shown ??= use;
    else if (callee && depth < DEEPEST && callee.kind !== 'constructor' && !use.to.nested) {
      for (const inner of parameterUses(callee, index)) if (inner.path.length === 0) follow(inner, depth + 1);
    } else visibility.escapes ||= name !== 'bind' && name !== 'call';
  };

  for (const { binding } of classes) {
    for (const { use, path } of binding ? project.uses.usesOf(binding) : []) {
      if (path[0] === NEW && path.length === 1) follow(use, 0);
      else if (path[0] === NEW) visibility.members.push({ use, path: path.slice(1) });
    }
  }
  for (const use of hierarchy.instanceUsesOf(owner)) {
    if (use.path.length === 0) follow(use, 0);
    // `this[key] = options[key]` may write to any name.
    else if (use.path.length === 1 && isComputed(use.path[0]) && writesTo(use)) visibility.escapes = true;
    // A `#private` field can still be added to an object that a base class has closed.
    const closes = use.path.length === 0 && closesObject(use);
    if (closes && use.root.kind === 'instance' && !classes.includes(use.root.class)) visibility.shown ??= use;
  }
  for (const singleton of singletons) {
    const bindings = [
      singleton.holder,
      ...singleton.accessors.flatMap(({ entries }) => entries.map((entry) => entry.binding)),
    ];
    for (const { use } of bindings.flatMap((binding) => (binding ? project.uses.usesOf(binding) : []))) {
      const route = project.catalog.routeOf(use.file, use);
      if (route?.rest.length === 0 && (route.entry || singleton.kind !== 'accessor')) follow(use, 0);
    }
    for (const access of singleton.accesses)
      if (providesDefault(project.uses, access)) for (const use of readsOfSeam(project, access.use)) follow(use, 0);
  }
  return visibility;
}

/** Where a file takes the object from the parameter, field or member of `deps` for which a use gives the default. */
function readsOfSeam(project: Project, { file, start, inDefault, fn }: Use): Use[] {
  const tree = project.tree(file);
  const nameIn = (node: Node | undefined): string | undefined => node && keyName(patternOf(node), false);
  const seam = inDefault
    ? nameIn(ancestry(tree.nodeAt(start)).find(({ type }) => type === 'AssignmentPattern'))
    : fn?.name;
  const lastName = ({ root, path }: Use): string | undefined =>
    path.at(path.at(-1) === CALL ? -2 : -1)?.replace(/^[#_]/, '') ??
    (root.kind === 'parameter'
      ? nameIn(tree.functionNode(root.fn)?.params.at(root.index - root.fn.parameterCount))
      : undefined);
  return tree.facts.functions.flatMap(({ uses }) => uses.filter((use) => seam !== undefined && lastName(use) === seam));
}
