import { keyName, reachable, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { exportedLiteral } from '../exports.js';
import type { Project } from '../../project/project.js';
import type { Tree } from '../../syntax/tree.js';

export interface ListedExport {
  file: string;
  name: string;
}

/** Each name under which its own file or a barrel exports a declaration. */
export function exportsOf(project: Project, binding: Binding): ListedExport[] {
  const exportedNames = (file: string): string[] =>
    [...(project.facts(file)?.exports ?? [])].flatMap(([name, value]) => {
      const target = project.linker.resolve(file, value);
      return target?.kind === 'binding' && target.binding === binding && target.path.length === 0 ? [name] : [];
    });
  const passesOn = (file: string): boolean =>
    Boolean(project.facts(file)?.starExports.length || exportedNames(file).length);
  const files = reachable([binding.file], (file) => project.modules.importersOf(file).filter(passesOn));
  return [...files].flatMap((file) => exportedNames(file).map((name) => ({ file, name })));
}

/** The list item or statement that does nothing but export a name. */
export function exportNode(tree: Tree, name: string): Node | undefined {
  for (const statement of tree.program.body) {
    if (statement.type === 'ExportNamedDeclaration') {
      const item = statement.specifiers.find(({ exported }) => keyName(exported, false) === name);
      if (item) return item;
    } else if (statement.type === 'ExportDefaultDeclaration') {
      if (name === 'default' && statement.declaration.type === 'Identifier') return statement;
    } else if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
      const { left, right } = statement.expression;
      const isExport = [`exports.${name}`, `module.exports.${name}`].includes(tree.textOf(left));
      if (isExport && (right.type === 'Identifier' || right.type === 'MemberExpression')) return statement;
    }
  }
  return exportedLiteral(tree)?.properties.find(
    (each) =>
      each.type === 'Property' &&
      keyName(each.key, each.computed) === name &&
      (each.value.type === 'Identifier' || each.value.type === 'MemberExpression'),
  );
}
