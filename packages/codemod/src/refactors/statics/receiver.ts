import { unwrap } from '@unsingleton/analysis';
import type { BlockStatement, ClassElement, Node } from 'oxc-parser';
import { insertInto } from '../../edit/blocks.js';
import { prependStatement } from '../../edit/functions.js';
import { receivingClass } from '../../edit/template.js';
import { isGuardedReceiver, type ClassModel } from '../../model/classes/class-model.js';
import { mayBeDetached } from '../../model/classes/detached.js';
import {
  functionOf,
  isConstructor,
  isGetterOrSetter,
  isStatic,
  isStaticArrow,
  memberName,
} from '../../model/classes/members.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { isSuperCall } from '../../syntax/nodes.js';
import { thisOwnerOf } from '../../syntax/references.js';
import { isAssertion, thisTypeOf } from '../../syntax/type-text.js';
import { arrowToMethod } from './arrow-to-method.js';
import { checkNameIsVisible, className } from './singleton-class.js';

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

/** Whether a node is in the body of a member's function. */
export function hasStatementsAround(member: ClassElement, node: Node): boolean {
  const body = functionOf(member)?.body;
  return Boolean(body && isWithin(body, node.start));
}

/** Whether `this` at a node is that of the member, and not of a function or class inside it. */
export function hasThisOf(member: ClassElement, node: Node): boolean {
  const owner = thisOwnerOf(node);
  return owner === member || owner === functionOf(member);
}

/** Whether the `this` of a member is always its class or one of its objects. */
export function hasReliableThis(model: ClassModel, member: ClassElement): boolean {
  const fn = functionOf(member);
  const isBound = !fn || (fn.type === 'ArrowFunctionExpression' && !isStatic(member));
  if (isBound || isConstructor(member) || isGetterOrSetter(member)) return true;
  const declared = thisTypeOf(fn);
  return (!declared || declared.type === 'TSTypeQuery') && !mayBeDetached(model, member);
}

/** `places` are the nodes at which the member will ask. `name` is that of the class that it will be in. */
export function receiverOf(model: ClassModel, member: ClassElement, places: readonly Node[], name?: string): Receiver {
  const { tree } = model;
  const fn = functionOf(member);
  const body = fn?.body?.type === 'BlockStatement' ? (fn.body as BlockStatement) : undefined;
  const isGuarded = !hasReliableThis(model, member);
  const { text, edits } = isGuarded
    ? guardedReceiver(model, member)
    : { text: plainReceiver(model, member, name), edits: [] };
  const inline = text.includes(' ') ? `(${text})` : text;
  const [inBody, outside] = [true, false].map((wanted) =>
    places.filter((node) => hasStatementsAround(member, node) === wanted),
  ) as [Node[], Node[]];
  if (outside.some((node) => !hasThisOf(member, node)))
    throw new Skip('unsupported-shape', `A function inside ${describe(model, member)} has a \`this\` of its own.`);
  if (places.length > 0 && text.includes(' ') && !name) checkNameIsVisible(model, className(model), fn ?? member);

  const declared = body && declaredReceiver(body);
  // A cast gets a name wherever there is a block to declare it in. Lint rules want a capital after `new`.
  const fitsInline = (node: Node): boolean =>
    hasThisOf(member, node) &&
    (!text.includes(' ') || ((!body || node.parent?.type === 'NewExpression') && !isGuarded && inBody.length === 1));
  if (!declared && inBody.every(fitsInline)) return { at: () => inline, body, edits };
  const variable = declared ?? tree.scopes.freeName(isStatic(member) ? ['self', 'ownClass'] : ['ownClass'], member);
  // An assertion is only heeded on a variable whose type is written.
  const asserts = model.members.some((each) => isStatic(each) && isAssertion(functionOf(each)));
  const type = asserts ? `: typeof ${name ?? className(model)}` : '';
  const declaration = declared ? undefined : `const ${variable}${type} = ${text}${tree.style.semicolon}`;
  return { at: (node) => (hasStatementsAround(member, node) ? variable : inline), body, declaration, edits };
}

/** Puts the receiver's declaration and other lines at the top of a member's body. */
export function beginBody(
  model: ClassModel,
  member: ClassElement,
  { body, declaration, edits }: Receiver,
  lines: readonly string[] = [],
): Edit[] {
  const all = [...(declaration ? [declaration] : []), ...lines];
  const fn = functionOf(member);
  const heading = [...edits, ...(fn && isStaticArrow(member) ? arrowToMethod(model, member, fn, all) : [])];
  if (!fn || all.length === 0) return heading;
  if (!body) return isStaticArrow(member) ? heading : prependStatement(model.tree, fn, all.join('\n'));
  const [first] = body.body;
  const mustStayFirst = declaredReceiver(body) !== undefined || (isSuperCall(first) && !declaration);
  return [
    ...heading,
    ...insertInto(model.tree, body, body.body, all.join('\n'), { after: mustStayFirst ? first : undefined }),
  ];
}

/** `Config.load`, for a message. */
export function describe({ binding, node }: ClassModel, member: ClassElement): string {
  const owner = node.id?.name ?? binding.name;
  return member.type === 'StaticBlock' ? `a static block of ${owner}` : `${owner}.${memberName(member) ?? '[…]'}`;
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
  return init && (isGuardedReceiver(init) || isOwnClass) && declarator.id.type === 'Identifier'
    ? declarator.id.name
    : undefined;
}

function plainReceiver(model: ClassModel, member: ClassElement, name?: string): string {
  const { isTypeScript, compiler } = model.tree;
  if (isStatic(member)) return 'this';
  if (isConstructor(member)) return 'new.target';
  if (!isTypeScript && !compiler.checkJs) return 'this.constructor';
  const type = `typeof ${name ?? className(model)}`;
  return isTypeScript ? `this.constructor as ${type}` : `/** @type {${type}} */ (this.constructor)`;
}

/** A method that is called with another `this`, as a callback is, must work on the class itself as it did. */
function guardedReceiver(model: ClassModel, member: ClassElement): { text: string; edits: Edit[] } {
  const { tree } = model;
  const name = className(model);
  const fn = functionOf(member);
  const declared = fn && thisTypeOf(fn);
  if (declared && (declared.type !== 'TSVoidKeyword' || !isStatic(member)))
    throw new Skip('unsupported-shape', `${describe(model, member)} declares the type of its \`this\`.`);
  if (isStatic(member)) {
    const edits = declared ? [tree.insert(declared.start, `typeof ${name} | `)] : [];
    return { text: receivingClass(tree, name, { spellOut: declared !== undefined }), edits };
  }
  const own = plainReceiver(model, member);
  return { text: `this instanceof ${name} ? ${tree.isTypeScript ? `(${own})` : own} : ${name}`, edits: [] };
}
