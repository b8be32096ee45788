import type { AccessorProperty, Class, MethodDefinition, Node, PropertyDefinition } from 'oxc-parser';
import { endOf, forEachBoundName, isFunction, keyName, startOf, unwrap } from '../syntax/nodes.js';
import { ownerOfBehaviour } from './behaviours.js';
import { followChain } from './chains.js';
import { evaluate } from './expressions.js';
import { visitBody, visitFunction, withinFunction, type FunctionContext } from './functions.js';
import { declareOwnName, enterScope } from './scopes.js';
import { recordWritesThroughFields } from './shallow-copies.js';
import { typeHint } from './type-hints.js';
import type { Binding, ClassFact, Member, Reference, Value } from './types.js';
import { EMPTY, LOCAL, reference, UNKNOWN } from './values.js';
import { READ, record, type Walk } from './walk.js';

type MemberNode = MethodDefinition | PropertyDefinition | AccessorProperty;

export function visitClass(walk: Walk, node: Class, declared: Binding | undefined): Value {
  const binding = declared ?? ownerOfBehaviour(walk, node);
  const decorators = visitDecorators(walk, node);
  const fact: ClassFact = {
    file: walk.facts.file,
    name: walk.pool.name(node.id?.name ?? binding?.name),
    start: startOf(node),
    end: endOf(node),
    binding,
    members: [],
    constructorAccess: 'public',
    decorated: decorators.length > 0,
    decorators,
    abstract: node.abstract ?? false,
    instanceUses: [],
  };
  walk.facts.classes.push(fact);
  if (node.superClass) fact.parent = evaluate(walk, node.superClass, { role: 'extended' });
  for (const { expression } of node.implements ?? []) {
    record(walk, followChain(walk, expression), { role: 'implemented' });
  }
  const outer = enterScope(walk);
  if (node.id) declareOwnName(walk, node.id.name, binding);
  const instance = reference({ kind: 'instance', class: fact });
  const own = reference(binding ?? LOCAL);
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') {
      const context: FunctionContext = { kind: 'initializer', class: fact, static: true, self: own, immediate: true };
      withinFunction(walk, element, context, () => visitBody(walk, element.body));
    } else if ('key' in element) {
      visitMember(walk, element, fact, element.static ? own : instance);
    }
  }
  walk.scope = outer;
  recordWritesThroughFields(walk, fact);
  fact.members = walk.pool.finished(fact.members);
  fact.instanceUses = walk.pool.finished(fact.instanceUses);
  return { kind: 'class', class: fact };
}

function visitDecorators(walk: Walk, { decorators }: { decorators?: readonly { expression: Node }[] }): Value[] {
  return walk.pool.finished((decorators ?? []).map(({ expression }) => evaluate(walk, expression, { role: 'stored' })));
}

function visitMember(walk: Walk, node: MemberNode, owner: ClassFact, self: Reference): void {
  if (node.computed) evaluate(walk, node.key, READ);
  const name = walk.pool.name(keyName(node.key, node.computed) ?? '[]');
  const member: Member = {
    name,
    kind: 'field',
    start: startOf(node.key),
    static: node.static,
    access: name[0] === '#' ? 'private' : (node.accessibility ?? 'public'),
    readonly: 'readonly' in node && Boolean(node.readonly),
    decorated: visitDecorators(walk, node).length > 0,
    value: EMPTY,
    type: undefined,
  };
  const context: FunctionContext = { name, kind: undefined, class: owner, static: node.static, self };
  if (!('kind' in node)) {
    member.type = typeHint(walk, node.typeAnnotation);
    if (member.type && node.optional) member.type = { ...member.type, nullable: true };
    if (node.value) member.value = visitInitializer(walk, node.value, context);
  } else if (node.kind === 'constructor') {
    return visitConstructor(walk, node, owner, context);
  } else {
    context.kind = member.kind = node.kind === 'get' ? 'getter' : node.kind === 'set' ? 'setter' : 'method';
    for (const parameter of node.value.params) visitDecorators(walk, parameter);
    if (node.value.body) member.value = visitFunction(walk, node.value, context);
    else if (node.type === 'MethodDefinition') return;
  }
  owner.members.push(member);
}

function visitInitializer(walk: Walk, node: Node, context: FunctionContext): Value {
  const inner = unwrap(node);
  if (isFunction(inner)) return visitFunction(walk, inner, context);
  let value = UNKNOWN;
  const into = reference(context.self?.root ?? LOCAL, [context.name ?? '[]']);
  withinFunction(walk, node, { ...context, kind: 'initializer', immediate: context.static }, () => {
    value = evaluate(walk, node, { role: 'stored', into });
  });
  return value;
}

function visitConstructor(walk: Walk, node: MethodDefinition, owner: ClassFact, context: FunctionContext): void {
  if (!node.value.body) return;
  const { fn } = visitFunction(walk, node.value, { ...context, kind: 'constructor' });
  owner.construct = fn;
  owner.constructorAccess = node.accessibility ?? 'public';
  node.value.params.forEach((parameter, index) => {
    if (visitDecorators(walk, parameter).length > 0) owner.decorated = true;
    if (parameter.type !== 'TSParameterProperty') return;
    forEachBoundName(parameter, (id) =>
      owner.members.push({
        name: walk.pool.name(id.name),
        kind: 'field',
        start: startOf(id),
        static: false,
        access: parameter.accessibility ?? 'public',
        readonly: parameter.readonly,
        decorated: false,
        value: reference({ kind: 'parameter', fn, index }),
        type: typeHint(walk, id.typeAnnotation),
      }),
    );
  });
}
