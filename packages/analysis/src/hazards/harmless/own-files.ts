// A file that is shipped beside the code is as constant as the code.
import type { Node } from 'oxc-parser';
import type { Use } from '../../facts/types.js';
import { usesWithin } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { enclosingFunction } from '../../syntax/branches.js';
import { assignmentTo, lastName, referencesIn, statementTesting } from '../../syntax/expressions.js';
import { descendants, holds, holdsOffset } from '../../syntax/located.js';
import { qualifiedName, unwrap } from '../../syntax/nodes.js';
import { inputsOf, valuesOfLocal } from './inputs.js';
import { changesValue, type Occurrence, type StateVariable } from './variables.js';

const BUILDS_PATH = /^(path\.)?(join|resolve|dirname)$|^(URL|fileURLToPath)$/;
const DEEPEST_PATH = 6;

/** Whether a variable only keeps the text of such a file, for the one function that reads it. */
export function isLoadedFile({ firstValue, uses }: StateVariable, occurrences: Occurrence[]): boolean {
  const fills = occurrences.flatMap(({ use, node }) =>
    use.to.value?.kind === 'empty' ? [] : (assignmentTo(node) ?? []),
  );
  const reads = occurrences.filter(({ node }) => !assignmentTo(node)).map(({ node }) => node);
  return (
    firstValue?.kind === 'empty' &&
    fills.length > 0 &&
    fills.every(({ right }) => readsOwnFile(right)) &&
    new Set([...fills, ...reads].map(enclosingFunction)).size === 1 &&
    !uses.some(({ use, path }) => changesValue(use, path))
  );
}

/** Whether a flag only keeps a package from being given such a file twice, as one that needs its WebAssembly is. */
export function guardsLoading({ linker }: Catalog, { file }: StateVariable, occurrences: Occurrence[]): boolean {
  const [read, write, ...others] = occurrences;
  const guard = read && statementTesting(read.node);
  if (!guard || !write?.use.fn || others.length > 0 || !assignmentTo(write.node) || !holds(guard, write.node))
    return false;
  const isInGuard = ({ start }: Use): boolean => holdsOffset(guard, start);
  const isLoading = (use: Use): boolean => {
    const target = linker.resolve(file, use);
    return (
      use.root === write.use.root ||
      target?.kind === 'package' ||
      (target?.kind === 'global' && /^(require|__dirname|URL)$/.test(target.path[0] ?? ''))
    );
  };
  const inputs = inputsOf(enclosingFunction(guard) as Node);
  return (
    descendants(guard).some(readsOwnFile) &&
    !referencesIn(guard).some(({ name }) => inputs.includes(name)) &&
    usesWithin(write.use.fn)
      .filter(isInGuard)
      .every((use) => use.aliased || use.root.kind === 'local' || isLoading(use))
  );
}

function readsOwnFile(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'AwaitExpression') return readsOwnFile(node.argument);
  const [path] =
    node.type === 'CallExpression' && /^readFile(Sync)?$/.test(lastName(node.callee)) ? node.arguments : [];
  return path !== undefined && isBesideCode(path, 0);
}

/** A path of literals that starts at the module's own. */
function isBesideCode(expression: Node, depth: number): boolean {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return node.object.type === 'MetaProperty' && lastName(node) !== 'env';
  if (node.type === 'Identifier') {
    const fn = enclosingFunction(node);
    const [value, ...others] = fn && depth < DEEPEST_PATH ? valuesOfLocal(node.name, fn) : [];
    return value ? others.length === 0 && isBesideCode(value, depth + 1) : node.name === '__dirname';
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const callee = qualifiedName(node.callee) ?? '';
  const computed = node.arguments.filter(({ type }) => type !== 'Literal');
  if (callee === 'require.resolve') return computed.length === 0;
  return BUILDS_PATH.test(callee) && computed.length > 0 && computed.every((each) => isBesideCode(each, depth + 1));
}
