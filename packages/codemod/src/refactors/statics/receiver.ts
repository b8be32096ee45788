import { CALL, isFunction, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { BlockStatement, ClassElement, MemberExpression, Node } from 'oxc-parser';
import { insertInto } from '../../edit/blocks.js';
import { receivingClass } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { isSuperCall } from '../../syntax/nodes.js';
import { ancestry, descend } from '../../syntax/tree.js';
import { isAssertion, thisTypeOf } from '../../syntax/type-text.js';
import { arrowToMethod } from './arrow-to-method.js';
import {
  className,
  hidesClassName,
  isConstructor,
  isHidden,
  isStatic,
  memberName,
  picksReceiver,
  type ClassModel,
} from './class-model.js';

/** How one member names the class that it was called on. */
export interface Receiver {
  /** The expression at a place in the member. */
  at(node: Node): string;
  /** The member's body, where that is a block. */
  body?: BlockStatement;
  /** The statement that the body must begin with for `at` to work. */
  declaration?: string;
  edits: Edit[];
}

export function functionOf(member: ClassElement): FunctionNode | undefined {
  const value = 'value' in member && member.value ? unwrap(member.value) : undefined;
  return isFunction(value) ? value : undefined;
}

export function isStaticArrow(member: ClassElement): boolean {
  return isStatic(member) && functionOf(member)?.type === 'ArrowFunctionExpression';
}

/** Whether a node is in a member's body, and that body is a block or becomes one. */
export function hasStatementsAround(member: ClassElement, node: Node): boolean {
  const body = functionOf(member)?.body;
  return Boolean(body && isWithin(body, node.start) && (body.type === 'BlockStatement' || isStaticArrow(member)));
}

/** `places` are the nodes at which the member will ask. */
export function receiverOf(model: ClassModel, member: ClassElement, places: readonly Node[]): Receiver {
  const { tree } = model;
  const fn = functionOf(member);
  const body = fn?.body?.type === 'BlockStatement' ? (fn.body as BlockStatement) : undefined;
  const own = ownExpression(model, member, fn);
  const inline = /^[\w.]+$/.test(own.text) ? own.text : `(${own.text})`;
  const isInBody = (node: Node): boolean => hasStatementsAround(member, node);
  const hasOwnThis = (node: Node): boolean =>
    ancestry(node).some(
      (each) =>
        each !== fn && isWithin(member, each.start) && /^(Function(Expression|Declaration)|ClassBody)$/.test(each.type),
    );
  if (places.some((node) => !isInBody(node) && hasOwnThis(node))) {
    throw new Skip(
      'unsupported-shape',
      `A function inside ${memberName(member)} cannot tell which class it belongs to.`,
    );
  }
  if (places.length > 0 && own.text.includes(' ') && fn?.body && hidesClassName(model, fn.body))
    throw new Skip('name-taken', `${className(model)} means something else in ${memberName(member)}.`);
  const declared = body && declaredReceiver(body);
  const isShort = own.text === 'this' || own.text === 'new.target';
  if (!declared && !places.some((node) => isInBody(node) && (!isShort || hasOwnThis(node)))) {
    return { at: () => inline, body, edits: own.edits };
  }
  const name = declared ?? freeName(['self', 'ownClass'], (each) => mentions(tree.textOf(member), each));
  // An assertion is only heeded on a variable whose type is written.
  const asserts = model.members.some((each) => isStatic(each) && isAssertion(functionOf(each)));
  const type = asserts ? `: typeof ${className(model)}` : '';
  const declaration = declared ? undefined : `const ${name}${type} = ${own.text}${tree.style.semicolon}`;
  return { at: (node) => (isInBody(node) ? name : inline), body, declaration, edits: own.edits };
}

/** Puts the receiver's declaration and other lines at the top of a member's body. */
export function beginBody(
  model: ClassModel,
  member: ClassElement,
  { body, declaration, edits }: Receiver,
  lines: readonly string[],
): Edit[] {
  const all = [...(declaration ? [declaration] : []), ...lines];
  const fn = functionOf(member);
  const heading = [...edits, ...(fn && isStaticArrow(member) ? arrowToMethod(model, member, fn, all) : [])];
  if (!body || all.length === 0) return heading;
  const [first] = body.body;

  const mustStayFirst = declaredReceiver(body) !== undefined || (isSuperCall(first) && !declaration);
  return [
    ...heading,
    ...insertInto(model.tree, body, body.body, all.join('\n'), { after: mustStayFirst ? first : undefined }),
  ];
}

function declaredReceiver({ body: [first] }: BlockStatement): string | undefined {
  const declarator =
    first?.type === 'VariableDeclaration' && first.kind === 'const' ? first.declarations[0] : undefined;
  const init = declarator?.init && unwrap(declarator.init);
  const isOwnClass =
    init?.type === 'MemberExpression' &&
    init.object.type === 'ThisExpression' &&
    'name' in init.property &&
    init.property.name === 'constructor';
  return init && (picksReceiver(init) || isOwnClass) && declarator.id.type === 'Identifier'
    ? declarator.id.name
    : undefined;
}

/** A method may be called with any `this`, as a callback is, and must then work on the class itself as it did. */
function ownExpression(
  model: ClassModel,
  member: ClassElement,
  fn: FunctionNode | undefined,
): { text: string; edits: Edit[] } {
  const { tree } = model;
  if (isConstructor(member)) return { text: 'new.target', edits: [] };
  const isArrow = fn?.type === 'ArrowFunctionExpression';
  const isProperty = 'kind' in member && member.kind !== 'method';
  if (!isStatic(member)) {
    const name = className(model);
    const inJavaScript = tree.compiler.checkJs
      ? `/** @type {typeof ${name}} */ (this.constructor)`
      : 'this.constructor';
    const own = tree.isTypeScript ? `this.constructor as typeof ${name}` : inJavaScript;
    if (!fn || isArrow || isProperty) return { text: own, edits: [] };
    if (thisTypeOf(fn)) throw new Skip('unsupported-shape', `${memberName(member)} declares the type of its \`this\`.`);
    return { text: `this instanceof ${name} ? ${tree.isTypeScript ? `(${own})` : own} : ${name}`, edits: [] };
  }
  if (isProperty || (!isArrow && hasRightThis(model, member))) return { text: 'this', edits: [] };
  const name = className(model);
  const declared = fn && thisTypeOf(fn);
  if (declared && declared.type !== 'TSVoidKeyword')
    throw new Skip('unsupported-shape', `${memberName(member)} declares the type of its \`this\`.`);

  return {
    text: receivingClass(tree, name, { spellOut: declared !== undefined }),
    edits: declared ? [tree.insert(declared.start, `typeof ${name} | `)] : [],
  };
}

/** It relies on `this` already, or nobody but its class can reach it and that only calls it. */
function hasRightThis({ references, project, binding, node }: ClassModel, member: ClassElement): boolean {
  if (
    references.some(
      ({ host, form, access }) => host === member && form === 'this' && access && alwaysRuns(access, member),
    )
  )
    return true;
  const uses = project.uses.usesOf(binding).filter(({ path }) => path[0] === memberName(member));
  return (
    isHidden(member) &&
    uses.every(
      ({ use, path }) =>
        path[1] === CALL && use.inherited === 0 && isWithin(node, use.start) && use.file === binding.file,
    )
  );
}

/** Whether every call of a member gets to an access, and throws there if `this` is missing. */
function alwaysRuns(access: MemberExpression, member: ClassElement): boolean {
  const body = functionOf(member)?.body;
  const path = ancestry(access).filter(({ start }) => body && start > body.start && start < body.end);
  const isBranch = (node: Node): boolean => {
    const { parent } = node;
    if (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') return node !== parent.test;
    if (parent?.type === 'LogicalExpression' || (parent?.type === 'AssignmentExpression' && parent.operator !== '='))
      return node !== parent.left;
    return isFunction(node) || /^(Try|Switch|For\w*|While)Statement$/.test(node.type);
  };
  let returnsEarlier = false;
  descend(
    body ?? access,
    (node) => void (returnsEarlier ||= node.type === 'ReturnStatement' && node.end <= access.start),
  );
  return path.length > 0 && !access.optional && !returnsEarlier && !path.some(isBranch);
}
