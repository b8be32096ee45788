import {
  forEachBoundName,
  isFunction,
  keyName,
  reachable,
  remember,
  unwrap,
  type FunctionNode,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { hasNoEffect } from '../../model/flow/purity.js';
import { isIdentifier } from '../../syntax/names.js';
import { declarationIn } from '../../syntax/nodes.js';
import type { NameNode } from '../../syntax/scopes.js';
import { ancestry, topStatement, type Tree } from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/type-text.js';

/** A function with a name of its own at the top of a file, or among its CommonJS exports. */
export interface TopFunction {
  name: string;
  fn: FunctionNode;
  home: Node;
  annotation?: Node;
  /** Whether the file can call it by its name. */
  isVariable: boolean;
}

/** Which names the statements of a file declare and refer to. */
export class TopLevel {
  readonly functions: TopFunction[];
  readonly #references = new Map<string, NameNode[]>();
  readonly #inert = new Map<Node, boolean>();

  constructor(readonly tree: Tree) {
    this.functions = tree.program.body.flatMap((statement) => functionsIn(statement));
  }

  referencesTo(name: string): NameNode[] {
    const { scopes } = this.tree;
    return remember(this.#references, name, () => {
      const variable = scopes.lookup(name);
      return variable ? scopes.referencesTo(variable).map(({ node }) => node) : [];
    });
  }

  isInert(statement: Node): boolean {
    return remember(this.#inert, statement, () => hasNoEffect(statement));
  }

  /** The name, and the names of all that is declared with code which leads to it. */
  leadingTo(name: string): Set<string> {
    return reachable([name], (each) => this.referencesTo(each).flatMap((node) => declaredBy(topStatement(node))));
  }

  /** Where the first statement starts that may get to a name as the module loads, some statements aside. */
  firstUseAtLoad(name: string, except: readonly Node[]): number {
    const runs = (node: Node): boolean => {
      const statement = topStatement(node);
      const isListed = statement.type === 'ExportNamedDeclaration' && !statement.declaration;
      const nodes = ancestry(node);
      if (isListed || nodes.some(({ type }) => type === 'TSTypeQuery' || type === 'TSTypeReference')) return false;
      return (
        !nodes.some((each) => isFunction(each) || (each.type === 'PropertyDefinition' && !each.static)) ||
        !this.#onlyDeclares(statement)
      );
    };
    const isHoisted = (node: NameNode): boolean =>
      this.#onlyDeclares(topStatement(node)) && this.functions.some((each) => each.name === node.name);
    const uses = [...this.leadingTo(name)]
      .flatMap((each) => this.referencesTo(each))
      .filter((node) => runs(node) && !isHoisted(node) && !except.includes(topStatement(node)));
    return Math.min(...uses.map((node) => topStatement(node).start));
  }

  /** An inert statement, or `module.exports = …` with an inert value. */
  #onlyDeclares(statement: Node): boolean {
    const value = exportedValue(statement)?.value;
    return this.isInert(value ?? statement);
  }
}

function declaredBy(statement: Node): string[] {
  const declaration = declarationIn(statement);
  const names: string[] = [];
  for (const each of declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]) {
    if ('id' in each && each.id) forEachBoundName(each.id, ({ name }) => names.push(name));
  }
  return names;
}

/** What a statement assigns to `module.exports`, or to one of its properties. */
function exportedValue(statement: Node): { name: string | undefined; value: Node } | undefined {
  const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression') return undefined;
  const stepsOf = (node: Node): (string | undefined)[] =>
    node.type === 'MemberExpression'
      ? [...stepsOf(node.object), keyName(node.property, node.computed)]
      : [node.type === 'Identifier' ? node.name : undefined];
  const steps = stepsOf(assignment.left);
  const [object, name, ...rest] = steps[0] === 'module' ? steps.slice(1) : steps;
  return object === 'exports' && rest.length === 0 && steps.length > 1 && !steps.includes(undefined)
    ? { name, value: assignment.right }
    : undefined;
}

function functionsIn(home: Node): TopFunction[] {
  const declaration = declarationIn(home);
  if (declaration.type === 'FunctionDeclaration' && declaration.id)
    return [{ name: declaration.id.name, fn: declaration, home, isVariable: true }];
  if (declaration.type === 'VariableDeclaration') {
    const [only, ...others] = declaration.declarations;
    if (others.length > 0 || only?.id.type !== 'Identifier' || !isFunction(only.init)) return [];
    return [{ name: only.id.name, fn: only.init, home, annotation: annotationOf(only), isVariable: true }];
  }
  const { name, value } = exportedValue(home) ?? {};
  if (name !== undefined && isFunction(value)) return [{ name, fn: value, home, isVariable: false }];
  const literal = name === undefined && value ? unwrap(value) : undefined;
  return (literal?.type === 'ObjectExpression' ? literal.properties : []).flatMap((property) => {
    const key =
      property.type === 'Property' && property.kind === 'init' ? keyName(property.key, property.computed) : undefined;
    const fn = property.type === 'Property' ? property.value : undefined;
    return key && isIdentifier(key) && isFunction(fn) ? [{ name: key, fn, home: property, isVariable: false }] : [];
  });
}
