import { NEW, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { contains } from '../../syntax/edits.js';
import { isEmptyValue, isSameCode, someBelow, statementsOf } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';
import type { FieldUse, StateField } from './fields.js';

/** Whether a field's type can gain `undefined` with no new error: wherever it is read, the compiler knows that it is set. */
export function isOnlyReadWhenSet(field: StateField): boolean {
  const { tree, name, uses, assignments, declaration, isExported, type } = field;
  const isDefinite = declaration !== undefined && 'definite' in declaration && declaration.definite;
  if (isExported || isDefinite || type?.type !== 'TSTypeReference') return false;
  const isSafe = ({ use, rest }: FieldUse): boolean => {
    if (rest.length === 0 && (use.to.role === 'assigned' || use.to.role === 'tested')) return true;
    const depth = use.path.length - rest.length;
    if (use.aliased && depth <= use.inherited) return true;
    if (use.file !== tree.file) return false;
    const read = tree.nodeOf(use, depth);
    const parent = outermostWrapper(read).parent;
    return (parent?.type === 'MemberExpression' && parent.optional) || isSetAt(read);
  };
  const isSetAt = (read: Node): boolean => {
    const is = (node: Node): boolean => isSameCode(node, read);
    const isMissing = (test: Node): boolean =>
      test.type === 'UnaryExpression'
        ? test.operator === '!' && is(test.argument)
        : test.type === 'BinaryExpression' && test.operator === '==' && is(test.left) && isEmptyValue(test.right);
    const leavesSet = (statement: Node): boolean => {
      if (statement.type === 'IfStatement')
        return (
          isMissing(statement.test) &&
          statementsOf(statement.consequent).some((each) => leavesSet(each) || /^(Throw|Return)/.test(each.type))
        );
      const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      return step?.type === 'AssignmentExpression' && is(step.left) && unwrap(step.right).type === 'NewExpression';
    };
    const around = ancestry(read);
    // What is known outside a function does not hold inside it.
    return around
      .slice(
        0,
        around.findIndex((node) => /Function|^Program$/.test(node.type)),
      )
      .some((node) =>
        node.type === 'IfStatement'
          ? is(node.test) && contains(node.consequent, read)
          : node.type === 'BlockStatement' && node.body.some((each) => each.end <= read.start && leavesSet(each)),
      );
  };
  // Any other value may be an `any`, which would take the narrowing away again.
  const isBuilt = ({ to: { value }, file }: Use): boolean =>
    file !== tree.file || (value?.kind === 'reference' && value.path.at(-1) === NEW);
  const isQueried = (node: Node): boolean => node.type === 'TSTypeQuery' && hasName(node, name);
  return uses.every(isSafe) && assignments.every(isBuilt) && !someBelow(tree.program, isQueried);
}
