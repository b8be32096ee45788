import { isTestable } from '@unsingleton/analysis';
import { exportDeclaration } from '../../edit/export-declaration.js';
import type { SingletonRecipe } from '../../plan/each-singleton.js';
import { Skip } from '../../plan/skip-reasons.js';
import { declarationOf } from '../../refactors/state/cells.js';
import { freeName, mentions, pascalCase } from '../../syntax/names.js';
import { nodesIn } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { topStatement } from '../../syntax/tree.js';
import { movedText } from '../extract-class/movable.js';

/** `export const db = new Pool(url)` gives `createDb()`, so that a test can build what it passes in. */
export const factoryRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'exported-instance',
  rewrite(singleton, project) {
    const { file, holder, name } = singleton;
    if (isTestable(project.catalog, singleton)) return undefined;
    const tree = project.tree(file);
    const declarator = holder?.topLevel ? declarationOf(tree, holder) : undefined;
    const value =
      declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier' ? declarator.init : undefined;
    if (declarator?.type !== 'VariableDeclarator' || !value) throw new Skip('unsupported-shape');
    const type = declarator.id.typeAnnotation ? tree.textOf(declarator.id.typeAnnotation) : '';
    const factory = freeName([`create${pascalCase(name)}`, `new${pascalCase(name)}`], (each) =>
      mentions(tree.textWithoutComments, each),
    );
    const exported = exportDeclaration(project, tree, factory);
    const isBound =
      ownThisIn(value).length > 0 ||
      nodesIn(value).some(
        (node) => node.type === 'AwaitExpression' || (node.type === 'Identifier' && node.name === name),
      );
    if (!exported || isBound || (tree.compiler.isolatedDeclarations && !type)) throw new Skip('unsupported-shape');
    const { indent, semicolon } = tree.style;
    const code = `${exported.keyword}function ${factory}()${type} {\n${indent}return ${movedText(tree, value, value, [], '', indent)}${semicolon}\n}\n\n`;
    return {
      edits: [
        tree.insert(tree.startWithComments(topStatement(declarator)), code),
        tree.replace(value, `${factory}()`),
        ...exported.edits,
      ],
    };
  },
};
