import { indented, startWithOwnComments } from '../../edit/blocks.js';
import { textForMove } from '../../edit/moves.js';
import { className } from '../../refactors/statics/singleton-class.js';
import type { Edit } from '../../syntax/edits.js';
import { topStatement } from '../../syntax/tree.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import type { Exposure } from './exposure.js';
import { declareInterfaces, parentName } from './interfaces.js';
import type { Signatures } from './signatures.js';
import type { Split } from './split.js';

const FORMATTERS = /prettier|^(@biomejs\/biome|dprint|oxfmt|gts|xo)$/;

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

/**
 * Puts the mixin above the singleton's class, which extends an application of it. `bodyAt` gives the members at an
 * indentation. An arrow function leaves them where they are, unless a formatter would indent them all the same.
 */
export function declareMixin(
  split: Split,
  bodyAt: (indent: string) => string,
  assignments: readonly string[],
  { keyword, mustBeHoisted }: { keyword: string; mustBeHoisted: boolean },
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
  // A parent's type parameters may have defaults, which `ConstructorParameters` does not apply.
  const needsCast =
    hasInterface && !node.superTypeArguments && !fact.construct && project.hierarchy.extendsPackage(fact);
  const isFormatted = tree.source.package.dependencies.some((each) => FORMATTERS.test(each));
  const isArrow = !isFormatted && !mustBeHoisted && !needsCast && assignments.length === 0;
  const { interfaces = [], result = '' } = hasInterface
    ? declareInterfaces(split, exposure, signatures, keyword, !isArrow)
    : {};
  const to = isArrow ? '' : indent;
  const typeArguments = node.superTypeArguments ? textForMove(tree, node.superTypeArguments, { to }) : '';
  const inner = `class ${name}${node.typeParameters ? tree.textOf(node.typeParameters) : ''} extends ${base}${typeArguments} `;
  const headingWith = (parameter: string): string =>
    isArrow
      ? `${keyword}const ${mixin} = (${parameter})${result && `: ${result}`} => ${inner}`
      : `${keyword}function ${mixin}(${parameter})${result && `: ${result}`} `;
  const parameter = tree.isTypeScript ? `${base}: ${baseType()}` : base;
  const heading = headingWith(
    headingWith(parameter).length < tree.style.width
      ? parameter
      : `\n${indent}${parameter}${tree.style.trailingComma}\n`,
  );
  const rest = [...assignments, `return ${name}${needsCast ? ` as ${result}` : ''}`].join('\n');
  const statements =
    needsCast || assignments.length > 0
      ? `${inner}${bodyAt(to)}\n${indent}${indented(tree, rest, indent)}`
      : `return ${inner}${bodyAt(to)}`;
  const body = isArrow ? bodyAt(to) + semicolon : `{\n${indent}${statements}${semicolon}\n}`;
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
      `${comment}\n${heading}${body}`,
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
