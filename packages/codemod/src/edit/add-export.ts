import { keyName, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Edit } from './edits.js';
import { usesCommonJs } from './imports.js';
import { appendToList } from './parameters.js';
import { ancestry, type Tree } from './tree.js';

/** The statement of the file's top level that holds a node. */
export function topStatement(node: Node): Node {
  return ancestry(node).at(-2) ?? node;
}

/** `module.exports = …`, the last one that the file's top level has. */
function wholeExport(tree: Tree): { statement: Node; value: Node } | undefined {
  for (const statement of tree.program.body.toReversed()) {
    if (statement.type !== 'ExpressionStatement') continue;
    let value: Node = statement.expression;
    let isWhole = false;
    for (; value.type === 'AssignmentExpression'; value = value.right) {
      const { left } = value;
      if (left.type !== 'MemberExpression' || tree.textOf(left.object) !== 'module') continue;
      isWhole ||= keyName(left.property, left.computed) === 'exports';
    }
    if (isWhole) return { statement, value: unwrap(value) };
  }
  return undefined;
}

export interface NewExport {
  /** What goes in front of the declaration: `export `, or nothing. */
  keyword: string;
  edits: Edit[];
}

/**
 * Exports a name that the file's top level declares. Gives nothing where that cannot be done without changing what
 * importers see: beside `export =`, or on an exported object that is neither a literal nor a class.
 */
export function addExport(tree: Tree, name: string): NewExport | undefined {
  const { body } = tree.program;
  if (body.some(({ type }) => type === 'TSExportAssignment')) return undefined;
  // A script has no exports, and its declarations are global.
  if (tree.facts.format === 'script') return { keyword: '', edits: [] };
  if (!usesCommonJs(tree)) return { keyword: 'export ', edits: [] };
  const whole = wholeExport(tree);
  if (whole?.value.type === 'ObjectExpression') {
    return { keyword: '', edits: appendToList(tree, whole.value, whole.value.properties, [name]) };
  }
  const root = tree.facts.exports.get('=')?.root;
  if (whole && (root?.kind !== 'binding' || !/^(class|function)$/.test(root.value.kind))) return undefined;
  const target = whole || tree.text.includes('module.exports.') ? 'module.exports' : 'exports';
  const at = tree.endWithComment(body.at(-1) ?? tree.program);
  return { keyword: '', edits: [tree.insert(at, `\n${target}.${name} = ${name}${tree.style.semicolon}`)] };
}
