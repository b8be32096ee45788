import { goesToPerSubclass, isFunction, keyName, NEW } from '@unsingleton/analysis';
import { insertMember } from '../../edit/blocks.js';
import { helperName, type Helper } from '../../edit/helpers.js';
import { quoted } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import { staticsNamed } from '../../model/classes/class-model.js';
import { isHidden } from '../../model/classes/members.js';
import { Skip } from '../../plan/skip-reasons.js';
import { initialCode, initialValueFor, nameBeside } from '../../refactors/statics/initial-value.js';
import { declareAsFields, insertAfterClass, writesClassFields } from '../../refactors/statics/open-fields.js';
import type { OwnField } from '../../refactors/statics/own-fields.js';
import { describe } from '../../refactors/statics/receiver.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { isIdentifier } from '../../syntax/names.js';
import { constructorsOf, nodesIn } from '../../syntax/nodes.js';

export const PER_SUBCLASS: Helper = {
  name: 'perSubclass',
  summary: 'Gives each subclass static fields of its own, which start from the given values when they are first used.',
  types: ['@template {object} T', '@param {T} base', '@param {Record<string, (subclass: T) => unknown>} initial'],
  write: (tree, name) =>
    codeFor(
      tree,
    )`function ${name}«<T extends object>»(base«: T», initial«: Record<string, (subclass: T) => unknown>»)«: void» {
\t‹/** @type {(owner: T, key: string, value: unknown) => void} */
\t›const define = (owner«: T», key«: string», value«: unknown»)«: void» => {
\t\tObject.defineProperty(owner, key, {
\t\t\tconfigurable: true,
\t\t\tenumerable: true,
\t\t\t‹/** @this {T} */
\t\t\t›get(«this: T»)«: unknown» {
\t\t\t\tif (this === owner) return value;
\t\t\t\t// The field is empty while its first value is worked out, as it was for the base.
\t\t\t\tdefine(this, key, undefined);
\t\t\t\tconst create = initial[key];
\t\t\t\tconst first = create && create(this);
\t\t\t\tdefine(this, key, first);
\t\t\t\treturn first;
\t\t\t},
\t\t\t‹/** @this {T} */
\t\t\t›set(«this: T, »next«: unknown») {
\t\t\t\tif (this === owner) value = next;
\t\t\t\telse define(this, key, next);
\t\t\t},
\t\t});
\t};
\tfor (const key of Object.keys(initial)) {
\t\tdefine(base, key, Object(base)[key]);
\t}
}`,
};

/** The fields that an earlier run has handed to the helper. */
export function fieldsWithHelper({ project, tree, binding }: SingletonClass): Set<string> {
  const calls = project.uses.usesOf(binding).flatMap(({ use, path }) => {
    const isHanded = path.length === 0 && use.file === tree.file && goesToPerSubclass(use);
    return isHanded ? [tree.nodeAt(use.start).parent] : [];
  });
  const literals = calls.map((call) => (call?.type === 'CallExpression' ? call.arguments[1] : undefined));
  const properties = literals.flatMap((literal) => (literal?.type === 'ObjectExpression' ? literal.properties : []));
  return new Set(
    properties.flatMap((each) => (each.type === 'Property' ? (keyName(each.key, each.computed) ?? []) : [])),
  );
}

/** Declares the fields that were variables, and hands all of them to the helper. */
export function callHelper(model: SingletonClass, fields: readonly OwnField[], redirection: Redirection): Edit[] {
  const { project, tree, node, members } = model;
  const entries = fields.map((field) => `${keyOf(model, field.staticName)}: ${thunk(model, field, redirection)}`);
  const helper = helperName(project, tree, PER_SUBCLASS);
  const call = (owner: string): string => {
    const line = codeFor(tree)`${helper}(${owner}, { ${entries.join(', ')} });`;
    const fits = !line.includes('\n') && line.length + 2 * tree.style.indent.length <= tree.style.width;
    return fits ? line : codeFor(tree)`${helper}(${owner}, {\n\t${entries.join(',\n')},\n});`;
  };
  if (!allowsStaticBlock(model)) {
    checkValuesCanLeave(model, fields);
    return [...declareAsFields(model, fields), ...insertAfterClass(model, call)];
  }
  const block = codeFor(tree)`static {\n\t${call('this')}\n}`;
  const last = members.findLast((member) => fields.some(({ declaration }) => declaration === member));
  if (!last && fields.some(({ variable }) => variable)) return declareAsFields(model, fields, block);
  // It goes below the whole run of fields.
  const rest = members.slice(last ? members.indexOf(last) : 0);
  const end = rest.findIndex(({ type }) => type !== 'PropertyDefinition');
  const after = rest[(end < 0 ? rest.length : end) - 1];
  return [...declareAsFields(model, fields), ...insertMember(tree, node, block, { after, apart: true })];
}

function keyOf({ tree }: SingletonClass, name: string): string {
  return isIdentifier(name) ? name : quoted(tree, name);
}

function thunk(model: SingletonClass, field: OwnField, redirection: Redirection): string {
  const { tree } = model;
  const self = nameBeside([field], ['subclass', 'ownClass']);
  const value = initialValueFor(model, field, redirection, self);
  const usesSelf = value !== initialValueFor(model, field, redirection, '');
  // The field's type is what gives the parameters of a function in the value theirs.
  const type =
    field.type && field.initial && nodesIn(field.initial).some(isFunction) ? `: ${tree.textOf(field.type)}` : '';
  const needsParentheses = !field.steps && (value[0] === '{' || field.initial?.type === 'SequenceExpression');
  return `(${usesSelf ? self : ''})${type} => ${needsParentheses ? `(${value})` : value}`;
}

function allowsStaticBlock(model: SingletonClass): boolean {
  return model.node.decorators.length === 0 && writesClassFields(model) && model.tree.allows('static-blocks');
}

/** Below the class, the first values cannot reach its hidden members. */
function checkValuesCanLeave(model: SingletonClass, fields: readonly OwnField[]): void {
  const code = fields.flatMap(initialCode);
  const hidden = model.references
    .filter(({ node }) => code.some((each) => contains(each, node)))
    .flatMap(({ names }) =>
      names.flatMap((name) => (name === NEW ? constructorsOf(model.node) : staticsNamed(model, name))),
    )
    .find(isHidden);
  if (hidden)
    throw new Skip(
      'meaning-changes',
      `A first value needs ${describe(model, hidden)}, and the class cannot have a static block.`,
    );
}
