import { indented } from '../../edit/blocks.js';
import { textForMove } from '../../edit/moves.js';
import { className, startWithOwnComments } from '../../refactors/statics/singleton-class.js';
import type { Edit } from '../../syntax/edits.js';
import { topStatement } from '../../syntax/tree.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import type { Exposure } from './exposure.js';
import { declareInterfaces, parentName } from './interfaces.js';
import type { Signatures } from './signatures.js';
import type { Split } from './split.js';

/** Puts a plain class above the singleton's, with its parent and its `implements`. `keyword` exports it. */
export function declareBaseClass(split: Split, body: string, keyword: string): Edit[] {
  const { model, name } = split;
  const { tree, node } = model;
  const heritage = { start: headingEnd(split), end: node.body.start };
  const parameters = node.typeParameters ? textForMove(tree, node.typeParameters) : '';
  const heading = `${keyword}class ${name}${parameters}${textForMove(tree, heritage, { from: '' }) || ' '}`;
  return [
    insertAbove(split, [
      `/** ${className(model)} without its shared instance, so that a test can build its own. */\n${heading}${body}`,
    ]),
    tree.replace(heritage, ` extends ${name}${typeArgumentsFor(node)} `),
  ];
}

/** Puts the mixin above the singleton's class, which extends an application of it. */
export function declareMixin(
  split: Split,
  body: string,
  assignments: readonly string[],
  keyword: string,
  exposure: Exposure,
  signatures: Signatures,
): Edit[] {
  const { model, name, hasInterface } = split;
  const { tree, node, project, fact } = model;
  const { semicolon, indent } = tree.style;
  const mixin = `with${name}`;
  const base = tree.scopes.freeName(['Base', 'Parent'], node);
  const baseType = (): string =>
    node.superClass ? `typeof ${parentName(model)}` : `new ()${tree.style.typeArrow} object`;
  const { interfaces = [], result = '' } = hasInterface ? declareInterfaces(split, exposure, signatures, keyword) : {};
  const heading = (parameter: string): string =>
    `${keyword}function ${mixin}(${parameter})${result && `: ${result}`} {`;
  const parameter = tree.isTypeScript ? `${base}: ${baseType()}` : base;
  const fits = heading(parameter).length <= tree.style.width;

  const typeArguments = node.superTypeArguments ? textForMove(tree, node.superTypeArguments, { to: indent }) : '';
  const inner = `class ${name}${node.typeParameters ? tree.textOf(node.typeParameters) : ''} extends ${base}${typeArguments} ${body}`;
  // A parent's type parameters may have defaults, which `ConstructorParameters` does not apply.
  const needsCast = result && !typeArguments && !fact.construct && project.hierarchy.extendsPackage(fact);
  const rest = [...assignments, `return ${name}${needsCast ? ` as ${result}` : ''}`].join('\n');
  const statements =
    needsCast || assignments.length > 0 ? `${inner}\n${indent}${indented(tree, rest, indent)}` : `return ${inner}`;
  const summary = `What ${className(model)} does, as a mixin. Each class made with it has its own state.`;
  const comment =
    !tree.isTypeScript && tree.compiler.checkJs
      ? `/**\n * ${summary}\n * @param {${baseType()}} ${base}\n */`
      : `/** ${summary} */`;

  const application = `${mixin}(${node.superClass ? tree.textOf(node.superClass) : 'class {}'})`;
  // Under `isolatedDeclarations`, `extends` may not have a call.
  const constant =
    result &&
    tree.compiler.isolatedDeclarations &&
    tree.scopes.freeName([`${className(model)}Base`, `${className(model)}Mixed`]);
  const parent = (constant || application) + typeArgumentsFor(node);
  return [
    insertAbove(split, [
      ...interfaces.map((code) => indented(tree, code, '')),
      `${comment}\n${indented(tree, heading(fits ? parameter : `\n\t${parameter}${tree.style.trailingComma}\n`), '')}\n${indent}${statements}${semicolon}\n}`,
      ...(constant ? [`const ${constant}: ${result} = ${application}${semicolon}`] : []),
    ]),
    node.superClass
      ? tree.replace({ start: node.superClass.start, end: (node.superTypeArguments ?? node.superClass).end }, parent)
      : tree.insert(headingEnd(split), ` extends ${parent}`),
  ];
}

function headingEnd({ model: { tree, node } }: Split): number {
  return (node.typeParameters ?? node.id)?.end ?? tree.find('class', node.start) + 'class'.length;
}

function insertAbove({ model: { tree, node } }: Split, declarations: readonly string[]): Edit {
  return tree.insert(startWithOwnComments(tree, topStatement(node)), `${declarations.join('\n\n')}\n\n`);
}
