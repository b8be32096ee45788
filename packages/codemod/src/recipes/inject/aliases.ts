import type { Node } from 'oxc-parser';
import { declarationOf } from '../../edit/imports/declarations.js';
import type { Edit } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { someBelow } from '../../syntax/nodes.js';
import { replaceName } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { isRewired } from './hosts.js';
import type { Unit } from './units.js';

/** An import that gives up its name to a parameter, as in `import { clock as sharedClock }`, so that the code stays as it is. */
export interface Alias {
  name: string;
  edits: Edit[];
}

/** `sharedClock` for `clock`, and `getSharedDb` for `getDb`. */
export function aliasName(name: string): string {
  return /^get[A-Z]/.test(name) ? `getShared${name.slice(3)}` : `shared${pascalCase(name)}`;
}

/** `units` are all those of the file. Gives nothing where more would have to be renamed than is spared. */
export function aliasFor(tree: Tree, name: string, units: readonly Unit[]): Alias | undefined {
  const { source, statement } = declarationOf(tree, name) ?? {};
  if (!source || statement?.type === 'ExportNamedDeclaration' || isRewired(tree.source)) return undefined;
  const { scopes } = tree;
  const variable = scopes.lookup(name);
  const alias = aliasName(name);
  const isNamesake = (node: Node): boolean =>
    node.type === 'Identifier' && node.name === name && (scopes.resolve(node) ?? variable) !== variable;
  if (!variable || name === 'deps' || scopes.isTaken(alias) || someBelow(tree.program, isNamesake)) return undefined;

  const sites = new Set(
    units.flatMap(({ groups }) => groups.flatMap(({ accesses }) => accesses.map(({ use }) => use.start))),
  );
  const references = scopes.referencesTo(variable);
  const others = references.filter(({ node }) => !sites.has(node.start));
  // A field may move, and the type of a `deps` may be written anew.
  const isFixed = ({ type }: Node): boolean =>
    /^(PropertyDefinition|ExportSpecifier|JSXIdentifier)$/.test(type) ||
    (type === 'TSPropertySignature' && units.some(({ depsSeam }) => depsSeam));
  if (others.length * 2 > references.length || others.some(({ node }) => ancestry(node).some(isFixed)))
    return undefined;

  const [declared] = declarationsOf(variable) as [Node];
  const isBare = source.item.type === 'ImportSpecifier' && source.item.imported.start === declared.start;
  return {
    name: alias,
    edits: [
      isBare ? tree.insert(declared.end, ` as ${alias}`) : replaceName(tree, declared, alias),
      ...others.map(({ node }) => replaceName(tree, node, alias)),
    ],
  };
}
