import type { Node } from 'oxc-parser';
import { contains, type Span } from '../syntax/edits.js';
import { ownThisIn } from '../syntax/references.js';
import { declarationsOf, type NameReference } from '../syntax/scopes.js';
import type { Tree } from '../syntax/tree.js';

/** Where code goes within its file, and what the recipe sees to itself. */
export interface Destination {
  /** The node that it will stand in, or beside. */
  at: Node;
  /** Names that will be declared around it and are not there yet, such as a new function's parameters. */
  newNames?: readonly string[];
  /** Code that moves with it, and whose declarations it can therefore still reach. */
  alongside?: readonly Span[];
  /** Whether `this`, `super` and `new.target` are there what they are here. */
  keepsThis?: boolean;
  /** The identifiers, and the `this`, that the recipe writes anew. */
  isRewritten?(node: Node): boolean;
}

/** The first name, `this` or `super` that would mean something else if the code moved. */
export function changedByMove(tree: Tree, code: Node, destination: Destination): Node | undefined {
  const { at, newNames = [], alongside = [], keepsThis = false, isRewritten } = destination;
  const isChanged = ({ node, variable }: NameReference): boolean => {
    if (newNames.includes(node.name) || node.name === 'eval') return true;
    const declarations = variable ? declarationsOf(variable) : [];
    const movesToo = declarations.some((each) => alongside.some((span) => contains(span, each)));
    return !movesToo && tree.scopes.lookup(node.name, at) !== variable;
  };
  const names = tree.scopes.freeReferencesIn(code).filter(isChanged);
  return [...names.map(({ node }) => node), ...(keepsThis ? [] : ownThisIn(code))].find((node) => !isRewritten?.(node));
}
