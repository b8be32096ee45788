// Reads the top level of compiled code.

import { forEachBoundName, forEachChild, isFunction, keyName, stringValue, unwrap } from '@unsingleton/analysis';
import type { Node, Program } from 'oxc-parser';
import { quote } from './code.js';

export interface Declared {
  isConstant: boolean;
  /** The declaration of a class or function, or the initial value of a variable. */
  value: Node | null;
}

export interface Imported {
  specifier: string;
  /** An expression for what was imported. */
  code: string;
  isNamespace: boolean;
}

/** tsx puts a module into a function: `__filename = '…'; (() => { … })()`. */
export function withoutWrapper(program: Program): Program {
  const [first, last] = program.body.slice(-2);
  const call =
    first && nameGivenBy(first) === '__filename' && last?.type === 'ExpressionStatement' ? last.expression : undefined;
  const body =
    call?.type === 'CallExpression' && call.callee.type === 'ArrowFunctionExpression' ? call.callee.body : undefined;
  return body?.type === 'BlockStatement'
    ? { ...program, body: body.body, start: body.start + 1, hashbang: null }
    : { ...program, start: 0 };
}

function declarationOf(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

export function declaredBy(statement: Node): [string, Declared][] {
  const node = declarationOf(statement);
  if ('declare' in node && node.declare) return [];
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
    return node.id ? [[node.id.name, { isConstant: false, value: node }]] : [];
  }
  const declared: [string, Declared][] = [];
  if (node.type !== 'VariableDeclaration') return declared;
  const isConstant = node.kind !== 'let' && node.kind !== 'var';
  for (const { id, init } of node.declarations) {
    forEachBoundName(id, ({ name }) => declared.push([name, { isConstant, value: init }]));
  }
  return declared;
}

/** All that a module declares, with each `var` in a block of its top level. */
export function variablesOf({ body }: Program): Map<string, Declared> {
  const hoisted: [string, Declared][] = [];
  const search = (node: Node): void => {
    if (node.type === 'VariableDeclaration') hoisted.push(...(node.kind === 'var' ? declaredBy(node) : []));
    else if (/Statement$|^(SwitchCase|CatchClause)$/.test(node.type)) forEachChild(node, search);
  };
  body.forEach(search);
  return new Map([...hoisted, ...body.flatMap(declaredBy)]);
}

/** The name that a statement gives a value: `a` in `const a = …`, `a = …` and `exports.a = …`. */
export function nameGivenBy(statement: Node): string | undefined {
  const [declared] = declaredBy(statement);
  if (declared) return declared[0];
  if (statement.type === 'ExportDefaultDeclaration') return 'default';
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (expression?.type !== 'AssignmentExpression') return undefined;
  const { left } = expression;
  if (left.type !== 'MemberExpression') return left.type === 'Identifier' ? left.name : undefined;
  const key = keyName(left.property, left.computed);
  if (left.object.type !== 'Identifier' || left.object.name === 'exports') return key;
  return left.object.name === 'module' ? 'default' : left.object.name;
}

/** Whether a node that is evaluated at load, outside any function, passes the test. */
export function evaluates(node: Node, test: (node: Node) => boolean): boolean {
  if (isFunction(node)) return false;
  let found = test(node);
  forEachChild(node, (child) => (found ||= evaluates(child, test)));
  return found;
}

export function isEsModule({ body }: Program): boolean {
  return body.some(({ type }) => type === 'ImportDeclaration' || type.startsWith('Export'));
}

export function importsOf({ body }: Program): Imported[] {
  return body.flatMap((statement): Imported[] => {
    if (statement.type === 'ImportDeclaration') {
      if (statement.importKind === 'type') return [];
      return statement.specifiers
        .filter((each) => each.type !== 'ImportSpecifier' || each.importKind !== 'type')
        .map(({ type, local }) => ({
          specifier: statement.source.value,
          code: local.name,
          isNamespace: type === 'ImportNamespaceSpecifier',
        }));
    }
    return declaredBy(statement).flatMap(([, { value }]) => {
      const specifier = value ? requiredBy(value) : undefined;
      return specifier ? { specifier, code: `require(${quote(specifier)})`, isNamespace: true } : [];
    });
  });
}

/** The module in `require('x')`, `require('x').y` and a compiler's `interop(require('x'))`. */
function requiredBy(value: Node): string | undefined {
  const node = unwrap(value);
  if (node.type === 'MemberExpression') return requiredBy(node.object);
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || !node.arguments[0]) return undefined;
  return node.callee.name === 'require' ? stringValue(node.arguments[0]) : requiredBy(node.arguments[0]);
}
