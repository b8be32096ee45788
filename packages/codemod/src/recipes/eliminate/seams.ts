import { unwrap, type Access, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { AssignmentPattern, Node } from 'oxc-parser';
import { outermostFunction } from '../../model/flow/functions.js';
import type { Style } from '../../refactors/parameters/access-demand.js';
import type { Tree } from '../../syntax/tree.js';

/** A parameter whose default is the access, as `inject` leaves it. */
export interface Seam {
  access: Access;
  fn: FunctionFact;
  node: FunctionNode;
  index: number;
  pattern: AssignmentPattern;
  style: Style;
}

export function seamAt(tree: Tree, access: Access): Seam | undefined {
  const { use, depth } = access;
  const fn = outermostFunction(use);
  const node = fn && tree.functionNode(fn);
  if (!fn || !node || depth < use.path.length || (fn.class && !fn.static && fn.kind !== 'constructor'))
    return undefined;
  const site = tree.nodeOf(use, depth);
  const parameters = node.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
  for (const [index, written] of parameters.entries()) {
    const pattern = written.type === 'TSParameterProperty' ? written.parameter : written;
    if (pattern.type !== 'AssignmentPattern' || pattern.left.type !== 'Identifier') continue;
    const style = styleOfDefault(unwrap(pattern.right), site);
    if (style) return { access, fn, node, index, pattern: pattern as AssignmentPattern, style };
  }
  return undefined;
}

/** Whether an expression is just the access, or just a provider of it. */
export function styleOfDefault(value: Node, site: Node): Style | undefined {
  const given = site.type === 'CallExpression' ? site.arguments : [];
  if (value === site) return given.length === 0 ? 'value' : undefined;
  if (value.type !== 'ArrowFunctionExpression' || value.body !== site) return undefined;
  const passesAll = value.params[0]?.type === 'RestElement' && given.length === 1 && given[0]?.type === 'SpreadElement';
  return passesAll || (value.params.length === 0 && given.length === 0) ? 'provider' : undefined;
}
