import { CALL, qualifiedName, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { ObjectPattern } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { prependStatement } from '../../../edit/functions.js';
import { appendToList } from '../../../edit/lists.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';
import { dependenciesOf, editsOf, type Demand } from '../types.js';
import { checkNothingHides, insertItems, checkParameterCanFollow } from './function-host.js';
import { nameOf } from './host-of.js';
import { Props } from './props.js';

/** With no demands it only makes the checks. */
export function injectIntoComponent(context: InjectionContext, fn: FunctionFact, demands: readonly Demand[]): Edit[] {
  const tree = context.project.tree(fn.file);
  const node = tree.functionNode(fn) as FunctionNode;
  const dependencies = dependenciesOf(demands);
  checkParameterCanFollow(tree, fn, node);
  checkNothingHides(fn, node, dependencies);
  const props = new Props(context.project, fn, node, dependencies);
  const edits = [
    ...takeProps(context, fn, node, props),
    ...demands.flatMap((demand) => editsOf(demand, (each) => props.nameOf(each))),
  ];
  return [...props.edits, ...edits];
}

function roomAt(tree: Tree, offset: number): number {
  return tree.style.width - tree.indentAt(offset).length - 'const  = props;'.length - tree.style.indent.length;
}

function takeProps(context: InjectionContext, fn: FunctionFact, node: FunctionNode, props: Props): Edit[] {
  const tree = context.project.tree(fn.file);
  const [first] = node.params;
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first;
  const outerType = tree.isTypeScript ? extendOuterTypes(tree, fn, node, props) : undefined;
  const edits = outerType ?? [];
  if (!pattern) {
    const isCalled = fn.binding && context.project.uses.usesOf(fn.binding).some(({ path }) => path[0] === CALL);
    const type = tree.isTypeScript && !outerType ? `: ${props.type}` : '';
    const room = tree.style.width - (tree.lineEnd(node.start) - tree.lineStart(node.start)) - type.length;
    const parameter = indented(tree, props.pattern(room), tree.indentAt(node.start)) + type + (isCalled ? ' = {}' : '');
    return [...edits, tree.insert(tree.find(')', node.typeParameters?.end ?? node.start), parameter)];
  }
  if (pattern.type !== 'ObjectPattern' && pattern.type !== 'Identifier')
    throw new Skip('unsupported-shape', `${nameOf(fn)} takes an array.`);
  const type = pattern.typeAnnotation?.typeAnnotation;
  if (type) edits.push(...props.extend(type));
  else if (tree.isTypeScript && !outerType && tree.compiler.noImplicitAny)
    throw new Skip('fixed-signature', `The props of ${nameOf(fn)} get their type from elsewhere.`);
  if (pattern.type === 'ObjectPattern') return [...edits, ...addToPattern(tree, pattern, props.defaults())];
  const isCalledBare =
    fn.binding &&
    context.project.uses.usesOf(fn.binding).some(({ use, path }) => path[0] === CALL && use.argumentCount === 0);
  if (pattern.optional || (isCalledBare && first === pattern))
    throw new Skip('unsupported-shape', `The props of ${nameOf(fn)} may be missing.`);
  return [
    ...edits,
    ...prependStatement(
      tree,
      node,
      `const ${props.pattern(roomAt(tree, node.start))} = ${pattern.name}${tree.style.semicolon}`,
    ),
  ];
}

/** The props in `const Card: FC<Props>`, `memo<Props>(…)` and `forwardRef<Element, Props>(…)`. */
function extendOuterTypes(tree: Tree, fn: FunctionFact, node: FunctionNode, props: Props): Edit[] | undefined {
  const edits: Edit[] = [];
  const owner = ancestry(node).find(({ type }) => type === 'VariableDeclarator');
  const annotation = owner?.type === 'VariableDeclarator' ? owner.id.typeAnnotation?.typeAnnotation : undefined;
  if (annotation) {
    if (
      annotation.type !== 'TSTypeReference' ||
      !/(FC|Component|ComponentType)$/.test(qualifiedName(annotation) ?? '')
    ) {
      throw new Skip('fixed-signature', `${nameOf(fn)} is given a type.`);
    }
    const declared = annotation.typeArguments?.params[0];
    edits.push(...(declared ? props.extend(declared) : [tree.insert(annotation.end, `<${props.type}>`)]));
  }
  const call = node.parent?.type === 'CallExpression' ? node.parent : undefined;
  if (call?.typeArguments) {
    const declared = call.typeArguments.params[qualifiedName(call.callee)?.endsWith('forwardRef') ? 1 : 0];
    edits.push(...(declared ? props.extend(declared) : [tree.insert(call.typeArguments.end - 1, `, ${props.type}`)]));
  }
  return edits.length > 0 ? edits : undefined;
}

function addToPattern(tree: Tree, pattern: ObjectPattern, added: string[]): Edit[] {
  const last = pattern.properties.at(-1);
  const end = tree.find('}', last?.end ?? pattern.start) + 1;
  if (!last) return [tree.replace({ start: pattern.start, end }, `{ ${added.join(', ')} }`)];
  if (last.type === 'RestElement') return [insertItems(tree, last.start, added)];
  return appendToList(tree, { start: pattern.start, end }, pattern.properties, added);
}
