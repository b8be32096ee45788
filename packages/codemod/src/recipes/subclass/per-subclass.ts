import { isFunction } from '@unsingleton/analysis';
import { indented, insertMember } from '../../edit/blocks.js';
import { helperName, type Helper } from '../../edit/helpers.js';
import { quoted } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Cell } from '../../refactors/statics/cells.js';
import { className, isHidden, memberName, type ClassModel } from '../../refactors/statics/class-model.js';
import { initialSource, initialValueFor } from '../../refactors/statics/initial-value.js';
import { declareAsFields } from '../../refactors/statics/open-cells.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import type { Edit } from '../../syntax/edits.js';
import { freeName, isIdentifier, mentions } from '../../syntax/names.js';
import { nodesIn } from '../../syntax/nodes.js';
import { topStatement } from '../../syntax/tree.js';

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
\tObject.keys(initial).forEach((key) => define(base, key, Object(base)[key]));
}`,
};

/** The cells that an earlier run has handed to the helper. */
export function cellsWithHelper({ project, tree, binding }: ClassModel): Set<string> {
  const helper = helperName(project, tree, PER_SUBCLASS);
  const calls = project.uses.usesOf(binding).flatMap(({ use, path }) => {
    const callee = use.to.into?.root;
    const isHanded =
      path.length === 0 && use.file === tree.file && callee?.kind === 'binding' && callee.name === helper;
    return isHanded ? [tree.nodeAt(use.start).parent] : [];
  });
  const literals = calls.map((call) => (call?.type === 'CallExpression' ? call.arguments[1] : undefined));
  const properties = literals.flatMap((literal) => (literal?.type === 'ObjectExpression' ? literal.properties : []));
  return new Set(
    properties.flatMap((each) => (each.type === 'Property' ? [tree.textOf(each.key).replace(/['"]/g, '')] : [])),
  );
}

/** Declares the cells that were variables, and hands all of them to the helper. */
export function callHelper(model: ClassModel, cells: readonly Cell[], redirection: Redirection): Edit[] {
  const { project, tree, node, members } = model;
  const entries = cells.map((cell) => `${keyOf(model, cell.staticName)}: ${thunk(model, cell, redirection)}`);
  const helper = helperName(project, tree, PER_SUBCLASS);
  const call = (owner: string): string => {
    const line = codeFor(tree)`${helper}(${owner}, { ${entries.join(', ')} });`;
    const fits = !line.includes('\n') && line.length + 2 * tree.style.indent.length <= tree.style.width;
    return fits ? line : codeFor(tree)`${helper}(${owner}, {\n\t${entries.join(',\n')},\n});`;
  };
  if (!allowsStaticBlock(model, cells)) {
    const hidden = members
      .filter(isHidden)
      .map((member) => ('kind' in member && member.kind === 'constructor' ? 'new' : memberName(member)));
    if (
      hidden.some((name) => entries.some((entry) => name && entry.includes(name === 'new' ? 'new self(' : `.${name}`)))
    ) {
      throw new Skip(
        'unsupported-shape',
        'A first value needs a private member, and the class cannot have a static block.',
      );
    }
    const statement =
      node.type === 'ClassDeclaration' && !node.parent?.type.startsWith('Export') ? node : topStatement(node);
    const indent = tree.indentAt(statement.start);
    const text = `\n\n${indent}${indented(tree, call(className(model)), indent)}`;
    return [...declareAsFields(model, cells, undefined), tree.insert(tree.endWithComment(statement), text)];
  }
  const block = codeFor(tree)`static {\n\t${call('this')}\n}`;
  const last = members.findLast((member) => cells.some(({ field }) => field === member));
  if (!last && cells.some(({ variable }) => variable)) return declareAsFields(model, cells, block);
  // It goes below the whole run of fields.
  const rest = members.slice(last ? members.indexOf(last) : 0);
  const end = rest.findIndex(({ type }) => type !== 'PropertyDefinition');
  const after = rest[(end < 0 ? rest.length : end) - 1];
  return [...declareAsFields(model, cells, undefined), ...insertMember(tree, node, block, { after, apart: true })];
}

function keyOf({ tree }: ClassModel, name: string): string {
  return isIdentifier(name) ? name : quoted(tree, name);
}

function thunk(model: ClassModel, cell: Cell, redirection: Redirection): string {
  const { tree } = model;
  const source = initialSource(model, cell);
  const self = freeName(['self', 'subclass'], (name) => mentions(source, name));
  const value = initialValueFor(model, cell, redirection, self);
  // The field's type is what gives the parameters of a function in the value theirs.
  const type = cell.type && cell.initial && nodesIn(cell.initial).some(isFunction) ? `: ${tree.textOf(cell.type)}` : '';
  const needsParentheses = !cell.steps && (value[0] === '{' || cell.initial?.type === 'SequenceExpression');
  return `(${mentions(value, self) ? self : ''})${type} => ${needsParentheses ? `(${value})` : value}`;
}

function allowsStaticBlock({ tree, node, members }: ClassModel, cells: readonly Cell[]): boolean {
  if (node.decorators.length > 0) return false;
  if (tree.isTypeScript) return tree.hasTypeScript(4, 4);
  return members.some(({ type }) => type !== 'MethodDefinition') || cells.some(({ variable }) => variable);
}
