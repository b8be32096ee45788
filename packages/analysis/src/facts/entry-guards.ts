import type { IfStatement, Node } from 'oxc-parser';
import { not } from '../syntax/branches.js';
import { descendants } from '../syntax/located.js';
import { endOf, qualifiedName, startOf, unwrap } from '../syntax/nodes.js';
import type { Span } from './types.js';

/** The branches of a top-level `if` that run only when the file is the program's entry, and not when it is imported. */
export function scriptOnlyBranches(statements: readonly Node[]): Span[] {
  return statements
    .filter((statement) => statement.type === 'IfStatement')
    .flatMap((statement) => branchForEntry(statement, statements) ?? [])
    .map((branch) => ({ start: startOf(branch), end: endOf(branch) }));
}

function branchForEntry({ test, consequent, alternate }: IfStatement, statements: readonly Node[]): Node | null {
  const truth = truthForEntry(test, statements);
  return truth === undefined ? null : truth ? consequent : alternate;
}

/** The outcome that a test has only in the entry. */
function truthForEntry(expression: Node, statements: readonly Node[]): boolean | undefined {
  const node = unwrap(expression);

  switch (node.type) {
    case 'UnaryExpression':
      return node.operator === '!' ? not(truthForEntry(node.argument, statements)) : undefined;
    case 'LogicalExpression': {
      const sides = [node.left, node.right].map((side) => truthForEntry(side, statements));
      const decisive = node.operator === '&&';
      return sides.includes(decisive) ? decisive : sides.every((side) => side === !decisive) ? !decisive : undefined;
    }
    case 'Identifier':
    case 'CallExpression': {
      const name = node.type === 'Identifier' ? node : node.callee;
      const definition = name.type === 'Identifier' ? declaredValue(name.name, statements) : undefined;
      if (definition && node.type === 'Identifier') return truthForEntry(definition, []);
      return asksForEntry(definition ?? node, statements) || isEntryHelper(node) || undefined;
    }
    case 'BinaryExpression':
      return asksForEntry(node, statements) ? node.operator[0] !== '!' : undefined;
    default:
      return qualifiedName(node) === 'import.meta.main'
        ? true
        : qualifiedName(node) === 'module.parent'
          ? false
          : undefined;
  }
}

function declaredValue(name: string, statements: readonly Node[]): Node | undefined {
  for (const statement of statements) {
    if (statement.type === 'FunctionDeclaration' && statement.id?.name === name) return statement;
    if (statement.type !== 'VariableDeclaration') continue;
    const found = statement.declarations.find(({ id }) => id.type === 'Identifier' && id.name === name);
    if (found?.init) return found.init;
  }
  return undefined;
}

/** `require.main === module`, or `process.argv[1]` held against the file's own path. */
function asksForEntry(code: Node, statements: readonly Node[]): boolean {
  return descendants(code)
    .flatMap((node) => [
      node,
      ...(node.type === 'Identifier' ? [declaredValue(node.name, statements) ?? []].flat() : []),
    ])
    .flatMap(descendants)
    .some((node) => qualifiedName(node) === 'require.main' || isScriptPath(node));
}

function isScriptPath(node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.property.type !== 'Literal' || node.property.value !== 1) return false;
  return /^(process\.)?argv$/.test(qualifiedName(node.object) ?? '');
}

/** `esMain(import.meta)`, `isMain(import.meta.url)` */
function isEntryHelper(node: Node): boolean {
  if (node.type !== 'CallExpression' || !/main|entry|direct/i.test(qualifiedName(node.callee) ?? '')) return false;
  return node.arguments.some((each) => qualifiedName(each)?.startsWith('import.meta'));
}
