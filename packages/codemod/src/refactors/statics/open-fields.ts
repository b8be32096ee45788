import { runsAtLoad } from '@unsingleton/analysis';
import type { Node, VariableDeclarator } from 'oxc-parser';
import { indented, insertMember, removeWithComments, startWithOwnComments } from '../../edit/blocks.js';
import { removeItems } from '../../edit/lists.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { textForMove } from '../../edit/moves.js';
import { staticsNamed, type ClassModel } from '../../model/classes/class-model.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { topStatement } from '../../syntax/tree.js';
import type { OwnField } from './own-fields.js';
import { outerName, privateNameNodes, type SingletonClass } from './singleton-class.js';

/** Makes a `#static` member one that subclasses inherit: `private` in TypeScript, and by its name in JavaScript. */
export function dropHash(model: ClassModel, name: string, newName: string): Edit[] {
  const { tree } = model;
  const declarations = tree.isTypeScript ? staticsNamed(model, name) : [];
  return [
    ...declarations.map((member) => tree.insert(member.start, 'private ')),
    ...privateNameNodes(model, name).map((node) => tree.replace(node, newName)),
  ];
}

/** Where a module's variable is read or written. */
export function variableReferences({ tree, node, binding }: ClassModel, field: OwnField): Node[] {
  const { variable, declaration, uses } = field;
  if (!variable) return [];
  if (uses.some(({ use }) => runsAtLoad(use.fn) && use.start < node.start && use.start !== variable.start))
    throw new Skip('load-order', `${variable.name} is used before the class ${binding.name} exists.`);
  const declared = tree.scopes.resolve((declaration as VariableDeclarator).id);
  return (declared ? tree.scopes.referencesTo(declared) : []).map((reference) => reference.node);
}

/** Whether new fields go into the class. JavaScript that has none may be for a parser that knows none. */
export function writesClassFields({ tree, members }: ClassModel): boolean {
  const hasFields = members.some(({ type }) => type !== 'MethodDefinition');
  return tree.isTypeScript || hasFields || (tree.compiler.checkJs && tree.allows('class-fields'));
}

/** Puts statements below the class. `write` is given the name that it has there. */
export function insertAfterClass(model: ClassModel, write: (name: string) => string): Edit[] {
  const { tree, node } = model;
  const { name, edits } = outerName(model);
  const isBare = node.type === 'ClassDeclaration' && !node.parent?.type.startsWith('Export');
  const statement = isBare ? node : topStatement(node);
  const indent = tree.indentAt(statement.start);
  return [...edits, tree.insert(tree.endWithComment(statement), `\n\n${indent}${indented(tree, write(name), indent)}`)];
}

/** Declares the static fields that take the place of variables, and takes the variables out. */
export function declareAsFields(model: SingletonClass, fields: readonly OwnField[], following?: string): Edit[] {
  const { tree, node, members } = model;
  const variables = fields.filter(({ variable }) => variable);
  if (variables.length === 0) return [];
  const moved = variables.map((field) => moveVariable(model, field, variables));
  const edits = moved.flatMap((each) => each.edits);
  const lines = moved.flatMap(({ code }) => code ?? []);
  if (!writesClassFields(model))
    return lines.length > 0 ? [...edits, ...insertAfterClass(model, () => lines.join('\n'))] : edits;
  const code = [...lines, ...(following ? [`\n${following}`] : [])].join('\n');
  const apart = following !== undefined || members[0]?.type !== 'PropertyDefinition';
  return [...edits, ...insertMember(tree, node, code, { apart })];
}

/** Declares the fields, and adds members after another. Without one they follow the new fields. */
export function declareWithMembers(
  model: SingletonClass,
  fields: readonly OwnField[],
  code: string,
  after: Node | undefined,
): Edit[] {
  const { tree, node } = model;
  const addsFields = writesClassFields(model) && fields.some(({ variable }) => variable);
  // A class on one line can be opened up only once.
  if (addsFields && (!after || !tree.startsLine(node.body.end - 1))) return declareAsFields(model, fields, code);
  return [...declareAsFields(model, fields), ...insertMember(tree, node, code, { after, apart: true })];
}

function moveVariable(
  model: SingletonClass,
  field: OwnField,
  all: readonly OwnField[],
): { code?: string; edits: Edit[] } {
  const { tree, node } = model;
  const { id, init, parent: statement } = field.declaration as VariableDeclarator;
  const eager = isEmptyValue(init ?? undefined) ? undefined : init;
  if (
    statement?.type !== 'VariableDeclaration' ||
    (eager && (statement.declarations.length > 1 || statement.start < node.end))
  ) {
    throw new Skip('load-order', `${tree.textOf(id)} cannot become a static field where it gets its first value.`);
  }
  const isField = writesClassFields(model);
  const value = init && !eager ? ` = ${tree.textOf(init)}` : '';
  const declaration = isField
    ? `${fieldHeading(model, field, eager)}${value}${tree.style.semicolon}`
    : `${outerName(model).name}.${field.staticName}${value || ' = undefined'}${tree.style.semicolon}`;
  if (eager) {
    const { name, edits } = outerName(model);
    const heading = tree.replace({ start: statement.start, end: id.end }, `${name}.${field.staticName}`);
    return { code: isField ? declaration : undefined, edits: [...edits, heading] };
  }
  const isMoved = (declarator: Node): boolean => all.some((each) => each.declaration === declarator);
  if (!statement.declarations.every(isMoved))
    return { code: declaration, edits: removeItems(tree, statement.declarations, isMoved) };
  if (statement.declarations[0] !== field.declaration) return { code: declaration, edits: [] };
  const start = startWithOwnComments(tree, statement);
  const end = tree.endWithComment(statement);
  const hasHeader = tree.startWithComments(statement) < start;
  return {
    code: textForMove(tree, { start, end }, { edits: [tree.replace(statement, declaration)] }).trimEnd(),
    edits: [hasHeader ? tree.remove({ start: statement.start, end }) : removeWithComments(tree, statement)],
  };
}

/** It is private unless code outside the class uses it. */
function fieldHeading(model: SingletonClass, field: OwnField, eager: Node | null | undefined): string {
  const { tree, node, singleton } = model;
  const isPublic = eager || variableReferences(model, field).some(({ start }) => !isWithin(node, start));
  const heading = `${accessKeyword(tree, node, isPublic ? 'public' : 'private')}static ${field.staticName}`;
  if (!tree.isTypeScript) return heading;
  const built =
    eager?.type === 'NewExpression'
      ? tree.text.slice(eager.callee.start, (eager.typeArguments ?? eager.callee).end)
      : undefined;
  const type = field.type ? tree.textOf(field.type) : (built ?? singleton.instanceClass?.name);
  if (!type) throw new Skip('needs-type', `The variable ${field.variable?.name} has no written type.`);
  return `${heading}: ${type}`;
}
