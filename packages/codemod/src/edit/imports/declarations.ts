import { forEachBoundName, keyName, stringValue, WHOLE_MODULE } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { declarationIn } from '../../syntax/nodes.js';
import type { NameReference } from '../../syntax/scopes.js';
import type { Tree } from '../../syntax/tree.js';

export const NAMESPACE = '*';

/** A name at the top of a file. Unlike the facts, this knows types too. */
export interface Declaration {
  name: string;
  statement: Node;
  /** Set for an import. `exported` may be `default`, `NAMESPACE` or `WHOLE_MODULE`. */
  source?: { specifier: string; exported: string; item: Node };
}

export function declarationOf({ program }: Tree, name: string): Declaration | undefined {
  return program.body.flatMap(declaredBy).find((each) => each.name === name);
}

export function declaredBy(statement: Node): Declaration[] {
  const node = declarationIn(statement);
  const imported = (item: Node, name: string, specifier: string, exported: string): Declaration => ({
    name,
    statement,
    source: { specifier, exported, item },
  });
  if (node.type === 'ImportDeclaration') {
    return node.specifiers.map((item) => {
      const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : NAMESPACE;
      const exported = item.type === 'ImportSpecifier' ? (keyName(item.imported, false) as string) : whole;
      return imported(item, item.local.name, node.source.value, exported);
    });
  }
  if (node.type !== 'VariableDeclaration')
    return 'id' in node && node.id?.type === 'Identifier' ? [{ name: node.id.name, statement }] : [];
  return node.declarations.flatMap((declarator) => {
    const { id, init } = declarator;
    const member = init?.type === 'MemberExpression' ? keyName(init.property, init.computed) : undefined;
    const specifier = requiredBy(init?.type === 'MemberExpression' && member ? init.object : init);
    const found: Declaration[] = [];
    forEachBoundName(id, (bound) => {
      const item = id.type === 'ObjectPattern' ? id.properties.find(({ value }) => value === bound) : undefined;
      const key = item?.type === 'Property' && !member ? keyName(item.key, item.computed) : undefined;
      const exported = bound === id ? (member ?? WHOLE_MODULE) : key;
      found.push(
        specifier && exported
          ? imported(item ?? declarator, bound.name, specifier, exported)
          : { name: bound.name, statement },
      );
    });
    return found;
  });
}

/** The specifier in `require('x')`. */
export function requiredBy(node: Node | null | undefined): string | undefined {
  const isRequire =
    node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? stringValue(node.arguments[0]) : undefined;
}

/** The specifier of the module that a statement does nothing but load. */
export function specifierOf(statement: Node): string | undefined {
  if (statement.type === 'ImportDeclaration') return statement.source.value;
  if (statement.type === 'ExpressionStatement') return requiredBy(statement.expression);
  if (statement.type === 'TSImportEqualsDeclaration' && statement.moduleReference.type === 'TSExternalModuleReference')
    return statement.moduleReference.expression.value;
  return statement.type === 'VariableDeclaration' ? declaredBy(statement)[0]?.source?.specifier : undefined;
}

/** The name under which a file exports one of its own declarations. */
export function exportedAs({ facts, program }: Tree, { name, statement }: Declaration): string | undefined {
  if (statement.type === 'ExportNamedDeclaration') return name;
  if (statement.type === 'ExportDefaultDeclaration') return 'default';
  const ofValues = [...facts.exports]
    .filter(([, { root, path }]) => root.kind === 'binding' && root.name === name && path.length === 0)
    .map(([exported]) => exported);
  const listed = program.body
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' && !node.source ? node.specifiers : []))
    .filter(({ local }) => keyName(local, false) === name)
    .map(({ exported }) => keyName(exported, false));
  const names = [...ofValues, ...listed];
  return names.includes(name) ? name : names[0];
}

export function isNamedExport(exported: string): boolean {
  return exported !== 'default' && exported !== NAMESPACE && exported !== WHOLE_MODULE;
}

export function isTypeImport(node: Node): boolean {
  return 'importKind' in node && node.importKind === 'type';
}

/** The modules that a file's statements above an offset import for their values. */
export function specifiersBefore({ program }: Tree, offset: number): string[] {
  return program.body.flatMap((each) => (each.start < offset && !isTypeImport(each) ? (specifierOf(each) ?? []) : []));
}

/** The uses of a name at the top of a file, be it declared there or not. */
export function usesOfName({ scopes, program }: Tree, name: string): NameReference[] {
  const variable = scopes.lookup(name);
  return variable
    ? scopes.referencesTo(variable)
    : scopes.referencesIn(program).filter((each) => !each.variable && each.node.name === name);
}
