import { dependencyNames } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { declarationOf } from '../../edit/imports/declarations.js';
import { variableNamesOf, variablesNamed } from '../../syntax/named-nodes.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { replaceName } from '../../syntax/references.js';
import type { NameNode } from '../../syntax/scopes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { parametersOf } from './arguments.js';
import { statementOf } from './deps-object.js';
import { isRewired } from './hosts.js';
import type { Need } from './needs.js';
import type { Unit } from './units.js';

/** An import that gives up its name to a parameter, as in `import { clock as sharedClock }`, so that the code stays as it is. */
export interface Alias {
  name: string;
  edits: Edit[];
}

/** The names that the parameters for a need would take from an import. `local` is that of the import, if the file has one. */
export function wantedNames(tree: Tree, units: readonly Unit[], { key }: Need, local?: string): string[] {
  return units.flatMap((unit) => {
    const need = unit.host.kind === 'class-component' ? undefined : parametersOf(unit).find((each) => each.key === key);
    if (!need) return [];
    const name = dependencyNames(need.access)[need.isValue ? 'value' : 'provider'];
    // Where the code gives that name to something else, the name of the import is the next best.
    const isTaken = (): boolean => variableNamesOf(tree, statementOf(tree, unit))(name);
    return isInstance(need) && local && local !== name && /^[a-z]/.test(local) && isTaken() ? local : name;
  });
}

/** Whether a parameter holds just what the import does. */
export function isInstance({ isValue, access }: Need): boolean {
  return isValue && !access.entry;
}

/** `sharedClock` for `clock`, and `getSharedDb` for `getDb`. */
export function aliasName(name: string): string {
  return /^get[A-Z]/.test(name) ? `getShared${name.slice(3)}` : `shared${pascalCase(name)}`;
}

/** `units` are all those of the file. Gives nothing where more would have to be renamed than is spared. */
export function aliasFor(tree: Tree, name: string, units: readonly Unit[]): Alias | undefined {
  const { source, statement } = declarationOf(tree, name) ?? {};
  // A hook is known by its name.
  if (
    !source ||
    /^use[A-Z]|^deps$/.test(name) ||
    statement?.type === 'ExportNamedDeclaration' ||
    isRewired(tree.source)
  )
    return undefined;
  const alias = aliasName(name);
  const { item } = source;
  const sites = new Set(
    units.flatMap(({ groups }) => groups.flatMap(({ accesses }) => accesses.map(({ use }) => use.start))),
  );
  const named = variablesNamed(tree, name);
  const references = named.filter((node) => !contains(item, node));
  const others = references.filter(({ start }) => !sites.has(start));
  const declared = named.findLast((node) => contains(item, node));
  const isNamesake = (node: Node): boolean => {
    const variable = tree.scopes.lookup(name);
    return (tree.scopes.resolve(node as NameNode) ?? variable) !== variable;
  };
  if (!declared || variablesNamed(tree, alias).length > 0) return undefined;
  // A field may move, and the type of a `deps` may be written anew.
  const isFixed = ({ type }: Node): boolean =>
    /^(PropertyDefinition|ExportSpecifier|JSXIdentifier)$/.test(type) ||
    (type === 'TSPropertySignature' && units.some(({ depsSeam }) => depsSeam));
  if (others.length * 2 > references.length || others.some((node) => ancestry(node).some(isFixed) || isNamesake(node)))
    return undefined;

  const isBare = item.type === 'ImportSpecifier' && item.imported.start === declared.start;
  return {
    name: alias,
    edits: [
      isBare ? tree.insert(declared.end, ` as ${alias}`) : replaceName(tree, declared, alias),
      ...others.map((node) => replaceName(tree, node, alias)),
    ],
  };
}
