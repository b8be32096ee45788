import { forEachChild } from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { OWN_CLASS_MARK } from '../registration.js';
import { callStatement, objectCode, quote, uncounted, type Insertion } from './code.js';

/** Opens `#private` fields to the runtime, and marks the classes and constructors that are not in `named`. */
export function classInsertions(statement: Node, named: ReadonlySet<Node>): Insertion[] {
  const insertions: Insertion[] = [];
  const visit = (node: Node, name: string | undefined): void => {
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      const text = (named.has(node) ? '' : OWN_CLASS_MARK) + privateFieldsBlock(node);
      if (text && !node.declare) insertions.push([afterMembers(node), text]);
    } else if (node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression') {
      const isConstructor = /^_?[A-Z]/.test(node.id?.name ?? name ?? '');
      if (isConstructor && node.body && !named.has(node))
        insertions.push([node.body.body.at(-1)?.end ?? node.body.start + 1, OWN_CLASS_MARK]);
    }
    const declared = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' ? node.id.name : undefined;
    forEachChild(node, (child) => visit(child, declared));
  };
  visit(statement, undefined);
  return insertions;
}

export function afterMembers({ body }: Class): number {
  return body.body.at(-1)?.end ?? body.start + 1;
}

/** Only code inside a class can name its private fields. A static block adds no member. */
function privateFieldsBlock({ body }: Class): string {
  const fields = body.body.flatMap((member) => {
    const isField = member.type === 'PropertyDefinition' || member.type === 'AccessorProperty';
    if (!isField || member.key.type !== 'PrivateIdentifier') return [];
    const name = `#${member.key.name}`;
    const code = objectCode({
      name: quote(name),
      get: uncounted(`(o)=>o.${name}`),
      set: uncounted(`(o,v)=>{o.${name}=v}`),
    });
    return { isStatic: member.static, code };
  });
  const list = (isStatic: boolean): string =>
    `[${fields.flatMap((field) => (field.isStatic === isStatic ? field.code : [])).join()}]`;
  return fields.length > 0 ? `;static{${callStatement('privateFields', 'this', list(false), list(true))}}` : '';
}
