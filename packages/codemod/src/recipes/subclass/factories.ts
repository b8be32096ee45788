import type { BlockStatement, ClassElement, Node } from 'oxc-parser';
import { accessKeyword } from '../../edit/modifiers.js';
import { textForMove } from '../../edit/moves.js';
import { codeFor } from '../../edit/template.js';
import { initialValueFor } from '../../refactors/statics/initial-value.js';
import type { OwnField } from '../../refactors/statics/own-fields.js';
import { hasThisOf } from '../../refactors/statics/receiver.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import { inheritableName, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';

/** A static method that works out a field's first value, for the class itself and for each subclass. */
export interface Factory {
  method: string;
  /** What the helper is given. */
  thunk: string;
  /** Makes the field call the method. */
  edit: Edit;
}

/** A first value of several lines moves into a method, so that it is not written twice. */
export function factoryMethods(
  model: SingletonClass,
  fields: readonly OwnField[],
  redirection: Redirection,
): Map<OwnField, Factory> {
  const { tree, node } = model;
  const code = codeFor(tree);
  const factories = new Map<OwnField, Factory>();
  const given: string[] = [];
  for (const field of fields.filter((each) => canMove(model, each, redirection))) {
    const initial = field.initial as Node;
    const name = inheritableName(
      model,
      field.isSlot ? 'createInstance' : `initial${pascalCase(field.staticName)}`,
      given,
      field.isSlot ? undefined : field.name,
    );
    given.push(name);
    const block = calledBlock(initial);
    const value = initialValueFor(model, { ...field, initial: block ?? initial }, redirection, 'this');
    const heading = `${accessKeyword(tree, node, 'private')}static ${name}()${returnType(model, field)}`;
    factories.set(field, {
      method: block ? `${heading} ${value}` : code`${heading} {\n\treturn ${value};\n}`,
      thunk: `(subclass) => subclass.${name}()`,
      edit: tree.replace(initial, `this.${name}()`),
    });
  }
  return factories;
}

function canMove(
  { tree, references }: SingletonClass,
  { initial, declaration, steps }: OwnField,
  { openings }: Redirection,
): boolean {
  if (!initial || steps || declaration?.type !== 'PropertyDefinition' || !contains(declaration, initial)) return false;
  return (
    tree.textOf(initial).includes('\n') &&
    (tree.isTypeScript || !tree.compiler.checkJs) &&
    !isUnderDirective(tree, initial.start) &&
    !openings.some((edit) => contains(initial, edit)) &&
    references.every(({ node }) => !contains(initial, node) || hasThisOf(declaration as ClassElement, node))
  );
}

/** The block in `(() => { … })()`, which can be the body of a method as it is. */
function calledBlock(value: Node): BlockStatement | undefined {
  const callee = value.type === 'CallExpression' && value.arguments.length === 0 ? value.callee : undefined;
  const isPlain =
    callee?.type === 'ArrowFunctionExpression' && !callee.async && !callee.returnType && callee.params.length === 0;
  return isPlain && callee.body.type === 'BlockStatement' ? callee.body : undefined;
}

function returnType({ tree, node, fact }: SingletonClass, { type, shape }: OwnField): string {
  if (type) return `: ${textForMove(tree, type)}`;
  const isOwnObject = tree.isTypeScript && shape.sort === 'instance' && shape.class === fact && !node.typeParameters;
  return isOwnObject && node.id ? `: ${node.id.name}` : '';
}
