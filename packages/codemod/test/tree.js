import { nodesIn } from '../src/syntax/nodes.ts';
import { Tree } from '../src/syntax/tree.ts';

/** The tree of a TypeScript text, and a way to pick its nodes by type. */
export function treeOf(text, path = 'a.ts') {
  const tree = new Tree({ path, text, compiler: {} });
  const all = (type) => nodesIn(tree.program).filter((node) => node.type === type);
  return { tree, all, first: (type) => all(type)[0] };
}
