import { stringValue } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Edit } from './edits.js';
import { nodesIn, someBelow } from './nodes.js';
import { ancestry, type Tree } from './tree.js';

/** Whether code has a name: as a variable, a type, a member or a quoted key. Comments and longer strings do not count. */
export function hasName(code: Node, name: string): boolean {
  return someBelow(code, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name === name;
    return (node.type === 'PrivateIdentifier' ? `#${node.name}` : stringValue(node)) === name;
  });
}

/** Puts an expression in the place of a name. In `{ name }` and `{ name = 1 }` the name stays as the key. */
export function replaceName(tree: Tree, node: Node, text: string): Edit {
  const { parent } = node.parent?.type === 'AssignmentPattern' && node.parent.left === node ? node.parent : node;
  return tree.replace(node, parent?.type === 'Property' && parent.shorthand ? `${tree.textOf(node)}: ${text}` : text);
}

/** The function, class body or file that gives `this` its meaning at a node. */
export function thisOwnerOf(node: Node): Node {
  const nodes = ancestry(node).slice(1);
  return nodes.find(({ type }) =>
    /^(Function(Expression|Declaration)|PropertyDefinition|AccessorProperty|StaticBlock|Program)$/.test(type),
  ) as Node;
}

/** The `this`, `super` and `new.target` that belong to a function, or to the code around an arrow function. */
export function ownThisIn(code: Node): Node[] {
  return nodesIn(code).filter((node) => {
    if (!/^(ThisExpression|Super)$/.test(node.type) && !(node.type === 'MetaProperty' && node.meta.name === 'new'))
      return false;
    const owner = thisOwnerOf(node);
    return owner === code || (owner.start <= code.start && owner.end >= code.end);
  });
}
