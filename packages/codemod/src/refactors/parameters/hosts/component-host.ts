import { CALL, groupBy, isFunction, type ClassFact, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { ObjectPattern } from 'oxc-parser';
import { indented, insertInto } from '../../../edit/blocks.js';
import { appendToList } from '../../../edit/lists.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';
import { dependenciesOf, editsOf, type Demand } from '../types.js';
import { findSuperCall } from './class-layout.js';
import { declareFirst } from './declare-first.js';
import { checkParameterCanFollow } from './function-host.js';
import { Props } from './props.js';

export function injectIntoComponent(context: InjectionContext, fn: FunctionFact, demands: readonly Demand[]): Edit[] {
  const tree = context.project.tree(fn.file);
  const node = tree.functionNode(fn) as FunctionNode;
  const dependencies = dependenciesOf(demands);
  checkParameterCanFollow(node, dependencies);
  const props = new Props(context, tree, node, dependencies);
  const edits = [
    ...takeProps(context, fn, node, props),
    ...demands.flatMap((demand) => editsOf(demand, (each) => props.nameOf(each))),
  ];
  return [...props.edits, ...edits];
}

function roomAt(tree: Tree, offset: number): number {
  return tree.style.width - tree.indentAt(offset).length - 'const  = this.props;'.length - tree.style.indent.length;
}

function takeProps(context: InjectionContext, fn: FunctionFact, node: FunctionNode, props: Props): Edit[] {
  const tree = context.project.tree(fn.file);
  const [first] = node.params;
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first;
  const outerType = tree.isTypeScript ? extendOuterTypes(tree, node, props) : undefined;
  const edits = outerType ?? [];
  if (!pattern) {
    const isCalled = fn.binding && context.project.uses.usesOf(fn.binding).some(({ path }) => path[0] === CALL);
    const type = tree.isTypeScript && !outerType ? `: ${props.type}` : '';
    const room = tree.style.width - (tree.lineEnd(node.start) - tree.lineStart(node.start)) - type.length;
    const parameter = indented(tree, props.pattern(room), tree.indentAt(node.start)) + type + (isCalled ? ' = {}' : '');
    return [...edits, tree.insert(tree.find(')', node.typeParameters?.end ?? node.start), parameter)];
  }
  if (pattern.type !== 'ObjectPattern' && pattern.type !== 'Identifier') throw new Skip('unsupported-shape');
  const type = pattern.typeAnnotation?.typeAnnotation;
  if (type) edits.push(...props.extend(type));
  else if (tree.isTypeScript && !outerType && tree.compiler.noImplicitAny) throw new Skip('fixed-signature');
  if (pattern.type === 'ObjectPattern') return [...edits, ...addToPattern(tree, pattern, props.defaults())];
  const isCalledBare =
    fn.binding &&
    context.project.uses.usesOf(fn.binding).some(({ use, path }) => path[0] === CALL && use.argumentCount === 0);
  if (pattern.optional || (isCalledBare && first === pattern))
    throw new Skip('unsupported-shape', 'Its props may be missing.');
  return [...edits, ...declareFirst(tree, node, `const ${props.pattern(roomAt(tree, node.start))} = ${pattern.name}`)];
}

/** The props in `const Card: FC<Props>`, `memo<Props>(…)` and `forwardRef<Element, Props>(…)`. */
function extendOuterTypes(tree: Tree, node: FunctionNode, props: Props): Edit[] | undefined {
  const edits: Edit[] = [];
  const owner = ancestry(node).find(({ type }) => type === 'VariableDeclarator');
  const annotation = owner?.type === 'VariableDeclarator' ? owner.id.typeAnnotation?.typeAnnotation : undefined;
  if (annotation) {
    if (
      annotation.type !== 'TSTypeReference' ||
      !/(FC|Component|ComponentType)$/.test(tree.textOf(annotation.typeName))
    ) {
      throw new Skip('fixed-signature');
    }
    const declared = annotation.typeArguments?.params[0];
    edits.push(...(declared ? props.extend(declared) : [tree.insert(annotation.end, `<${props.type}>`)]));
  }
  const call = node.parent?.type === 'CallExpression' ? node.parent : undefined;
  if (call?.typeArguments) {
    const declared = call.typeArguments.params[tree.textOf(call.callee).endsWith('forwardRef') ? 1 : 0];
    edits.push(...(declared ? props.extend(declared) : [tree.insert(call.typeArguments.end - 1, `, ${props.type}`)]));
  }
  return edits.length > 0 ? edits : undefined;
}

function addToPattern(tree: Tree, pattern: ObjectPattern, added: string[]): Edit[] {
  const last = pattern.properties.at(-1);
  const end = tree.find('}', last?.end ?? pattern.start) + 1;
  if (!last) return [tree.replace({ start: pattern.start, end }, `{ ${added.join(', ')} }`)];
  const isMultiline = tree.startsLine(last.start);
  if (last.type === 'RestElement') {
    const separator = isMultiline ? `,\n${tree.indentAt(last.start)}` : ', ';
    return [tree.insert(last.start, added.join(separator) + separator)];
  }
  return appendToList(tree, { start: pattern.start, end }, pattern.properties, added);
}

export function injectIntoClassComponent(
  context: InjectionContext,
  owner: ClassFact,
  demands: readonly Demand[],
): Edit[] {
  const tree = context.project.tree(owner.file);
  const node = tree.classNode(owner);
  if (context.project.linker.parentOf(owner)?.parent || context.hierarchy.childrenOf(owner).length > 0) {
    throw new Skip('fixed-signature', 'It shares its props with a related component.');
  }
  const constructor = owner.construct && tree.functionNode(owner.construct);
  if (constructor && !findSuperCall(constructor)?.call.arguments.length)
    throw new Skip('used-before-set', 'Its constructor keeps the props from super.');
  const declared = node.superTypeArguments?.params[0];
  const props = new Props(context, tree, node, dependenciesOf(demands));
  if (node.typeParameters && declared && !props.owns(declared))
    throw new Skip('fixed-signature', 'Its props are generic.');
  const edits = demands.flatMap((demand) => editsOf(demand, (each) => props.nameOf(each)));
  for (const [fn, own] of groupBy(demands, ({ use }) => outermostFunction(use))) {
    const method = fn && tree.functionNode(fn);
    if (!fn || !isFunction(method)) throw new Skip('used-before-set', 'A field is initialised with it.');
    const [first] = method.params;
    const source = fn.kind !== 'constructor' ? 'this.props' : first?.type === 'Identifier' ? first.name : undefined;
    const usesThis = owner.instanceUses.some((use) => outermostFunction(use) === fn);
    const isLifecycle = /^(render|component[A-Z]\w+|shouldComponentUpdate)$/.test(fn.name ?? '');
    const isHandedOn = owner.instanceUses.some(
      ({ path, to }) => path.length === 1 && path[0] === fn.name && to.role !== 'assigned',
    );
    if (fn.kind === 'method' && !usesThis && !isLifecycle && isHandedOn) throw new Skip('detached-method');
    if (!source) throw new Skip('unsupported-shape');
    const statement = `const ${props.pattern(roomAt(tree, method.start), dependenciesOf(own))} = ${source}`;
    const { body } = method;
    const superCall = fn.kind === 'constructor' ? findSuperCall(method)?.statement : undefined;
    const followsSuper =
      superCall && body?.type === 'BlockStatement' && own.every(({ use }) => use.start > superCall.end);
    edits.unshift(
      ...(followsSuper
        ? insertInto(tree, body, body.body, statement + tree.style.semicolon, { after: superCall })
        : declareFirst(tree, method, statement)),
    );
    const type =
      fn.kind === 'constructor' && first?.type === 'Identifier' ? first.typeAnnotation?.typeAnnotation : undefined;
    if (type) edits.push(...props.extend(type));
  }
  if (tree.isTypeScript)
    edits.push(...(declared ? props.extend(declared) : [tree.insert(node.superClass?.end ?? 0, `<${props.type}>`)]));
  return [...props.edits, ...edits];
}
