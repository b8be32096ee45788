import {
  CALL,
  functionIn,
  isFunction,
  isInvocation,
  keyName,
  NEW,
  optionsOf,
  unwrap,
  type ClassFact,
  type Reference,
  type Use,
  type Value,
} from '@unsingleton/analysis';
import type { CallExpression, Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { contains, isWithin } from '../../syntax/edits.js';
import { isEmptyValue, isOptional, isSameCode, nodesIn, someBelow } from '../../syntax/nodes.js';
import { declarationsOf, isTopLevel } from '../../syntax/scopes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { hasNoEffect } from '../flow/purity.js';
import type { StateField } from './fields.js';
import { instanceFieldsOf } from './members.js';

// A resource goes on running when nothing refers to it any more: a timer, a watcher, a connection, a listener.

export const CANCELS_TIMER = /^(clear(Timeout|Interval|Immediate)|cancel(AnimationFrame|IdleCallback))$/;

const STARTS =
  /^(set(Interval|Timeout)|listen|connect|watch(File)?|observe|schedule(Job)?|spawn|fork|create(Server|Connection|Socket|Pool|WriteStream|\w*Watcher))$/;
const RUNS = /^(\w*(Socket|Observer)|Worker|EventSource|BroadcastChannel|CronJob|(IO)?Redis)$/;
const LISTENS = /^(add(Event)?Listener|on|subscribe)$/;
const UNLISTENS = /^(remove(Event)?Listener|off)$/;
const RELEASES = /^(close|stop|dispose|destroy|disconnect|terminate|unsubscribe|cancel|clear|removeAllListeners)$/;
const DISPOSERS = ['dispose', 'destroy', 'close', 'shutdown', 'teardown', 'cleanup', 'stop', 'disconnect'];
const DEEPEST_CALL = 3;

function stepsOf({ root, path }: Pick<Reference, 'root' | 'path'>): string[] {
  return root.kind === 'binding' ? [root.name, ...path] : path;
}

export function isResource(value: Value | Use): boolean {
  const steps = 'path' in value ? stepsOf(value) : [];
  return isInvocation(steps.at(-1)) && (steps.at(-1) === NEW ? RUNS : STARTS).test(steps.at(-2) ?? '');
}

/** What a field is given, at first and later. */
export function valuesOf({ tree, initial, assignments }: StateField): Value[] {
  const first = initial && tree.facts.uses.find(({ start }) => start === unwrap(initial).start);
  const values = [first, ...assignments.map(({ to }) => to.value)].flatMap((value) => (value ? optionsOf(value) : []));
  return values.filter(({ kind }) => kind !== 'empty');
}

/** The first place where objects of a class start a resource. */
export function resourceOf({ linker }: Project, made: ClassFact): Use | undefined {
  const outlives = (use: Use): boolean => {
    const [name = '', step] = stepsOf(use).slice(-2);
    if (use.fn?.static || use.inherited === use.path.length) return false;
    // A timeout that nothing keeps is a pause, and a method of the object itself is looked at where it stands.
    if (name === 'setTimeout') return use.to.role === 'stored';
    if (use.root.kind === 'instance') return use.path.length > 2 && isResource(use);
    return isResource(use) || (step === CALL && LISTENS.test(name) && use.root.kind !== 'parameter' && !use.aliased);
  };
  return linker
    .lineage(made)
    .flatMap((each) =>
      [...each.instanceUses, ...(linker.host.facts(each.file)?.uses ?? [])].filter((use) => isWithin(each, use.start)),
    )
    .find(outlives);
}

/** The public methods whose names say that they let go of resources. */
export function disposersOf({ linker }: Project, made: ClassFact): { name: string; isAsync: boolean }[] {
  return DISPOSERS.flatMap((name) => {
    const member = linker.instanceMember(made, name)?.member;
    const fn = member?.access === 'public' ? functionIn(member.value) : undefined;
    return fn ? { name, isAsync: fn.async } : [];
  });
}

/** Whether a method can be called at any time, is done when it returns, and only lets go of what its object holds. */
export function onlyReleases(project: Project, holder: StateField, made: ClassFact, name: string, depth = 0): boolean {
  const fact = functionIn(project.linker.instanceMember(made, name)?.member.value);
  if (!fact || depth > DEEPEST_CALL) return false;
  const tree = project.tree(fact.file);
  const fn = tree.functionNode(fact);
  if (!fn?.body || fn.generator || !fn.params.every(isOptional)) return false;
  const fields = instanceFieldsOf(project, holder, made);
  const fieldAt = (node: Node): StateField | undefined =>
    node.type === 'MemberExpression' && node.object.type === 'ThisExpression'
      ? fields.find((each) => each.name === keyName(node.property, node.computed))
      : undefined;
  const isSafeCall = (call: CallExpression): boolean => {
    const callee = unwrap(call.callee);
    if (callee.type !== 'MemberExpression') return callee.type === 'Identifier' && CANCELS_TIMER.test(callee.name);
    const [object, method = ''] = [unwrap(callee.object), keyName(callee.property, callee.computed)];
    const field = fieldAt(object);
    if (CANCELS_TIMER.test(method)) return true;
    if (object.type === 'ThisExpression')
      return method === 'removeAllListeners' || onlyReleases(project, holder, made, method, depth + 1);
    if (!field)
      return UNLISTENS.test(method) ? object.type === 'Identifier' : RELEASES.test(method) && isItem(tree, object);
    // What it was handed belongs to others too.
    const isOwn = valuesOf(field).every(
      (value) => value.kind !== 'reference' || value.path.at(-1) === NEW || isResource(value),
    );
    const isAlwaysSet = !isEmptyValue(field.initial) && field.assignments.every(({ to }) => to.value?.kind !== 'empty');
    const isAsked = ancestry(call).some(
      (node) => node.type === 'IfStatement' && contains(node.consequent, call) && isSameCode(node.test, object),
    );
    const isKnown = RELEASES.test(method) || UNLISTENS.test(method) || /^(forEach|values)$/.test(method);
    return isKnown && isOwn && (callee.optional || isAlwaysSet || isAsked);
  };
  const isSafe = (node: Node): boolean => {
    if (node.type === 'CallExpression') return isSafeCall(node);
    if (node.type === 'AssignmentExpression')
      return (
        fieldAt(node.left) !== undefined ||
        holder.assignments.some((use) => use.file === tree.file && use.start === node.start)
      );
    if (node.type === 'NewExpression') return hasNoEffect(node);
    return !/^(Await|Update|TaggedTemplate|Import)Expression$|^ThrowStatement$/.test(node.type);
  };
  return nodesIn(fn.body).every(isSafe) && someBelow(fn.body, ({ type }) => type === 'CallExpression');
}

/** Whether a name is the variable of a loop or a callback. */
function isItem(tree: Tree, node: Node): boolean {
  const variable = tree.scopes.resolve(node);
  const [declaration] = variable && !isTopLevel(variable) ? declarationsOf(variable) : [];
  const list = declaration && ancestry(declaration).find(({ type }) => type === 'VariableDeclaration');
  return isFunction(declaration?.parent) || list?.parent?.type === 'ForOfStatement';
}
