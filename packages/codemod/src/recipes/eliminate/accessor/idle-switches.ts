import { unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { hasNoEffect } from '../../../model/flow/purity.js';
import { contains } from '../../../syntax/edits.js';
import { isEmptyValue } from '../../../syntax/nodes.js';
import { declarationsOf } from '../../../syntax/scopes.js';
import type { Tree } from '../../../syntax/tree.js';

/** `off` is false, `null` or `undefined`, and `options` is an object that holds nothing else. */
type Idle = 'off' | 'options';

/** What an expression of an accessor comes to when nothing is passed, as in `instance({ forceNew } = {})`. */
export function idleValueOf(tree: Tree, fn: FunctionNode, expression: Node): Idle | undefined {
  const valueOf = (written: Node | null): Idle | undefined => {
    const node = written && unwrap(written);
    if (!node || isEmptyValue(node) || (node.type === 'Literal' && node.value === false)) return 'off';
    if (node.type === 'MemberExpression') return valueOf(node.object) === 'options' ? 'off' : undefined;
    if (node.type === 'ObjectExpression')
      return node.properties.every((each) => each.type === 'Property' && isOff(each.value)) ? 'options' : undefined;
    const variable = tree.scopes.resolve(node);
    const [name] = variable ? declarationsOf(variable) : [];
    return name && contains(fn, name) && name.start < node.start ? givenTo(name) : undefined;
  };
  const isOff = (node: Node): boolean => valueOf(node) === 'off';
  const givenTo = (pattern: Node): Idle | undefined => {
    const { parent } = pattern;
    if (parent === fn) return pattern === fn.id ? undefined : 'off';
    if (parent?.type === 'AssignmentPattern') return givenTo(parent) === 'off' ? valueOf(parent.right) : undefined;
    if (parent?.type === 'VariableDeclarator') return valueOf(parent.init);
    return parent?.type === 'Property' && givenTo(parent.parent as Node) === 'options' ? 'off' : undefined;
  };
  return valueOf(expression);
}

/** Whether a statement is `const { forceNew } = options`. */
export function takesOptionsApart(tree: Tree, fn: FunctionNode, statement: Node | undefined): boolean {
  const [only, ...others] = statement?.type === 'VariableDeclaration' ? statement.declarations : [];
  if (only?.id.type !== 'ObjectPattern' || others.length > 0 || !only.init) return false;
  return idleValueOf(tree, fn, only.init) === 'options' && hasNoEffect(only.id);
}
