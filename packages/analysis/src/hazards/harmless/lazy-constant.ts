import type { Catalog } from '../../singletons/catalog.js';
import { assignmentTo } from '../../syntax/expressions.js';
import { isPureFill } from './fills.js';
import type { Purity } from './purity.js';
import { changesValue, type Occurrence, type StateVariable } from './variables.js';

/** An object or an instance could be changed by whoever gets it. */
const VALUE_SORTS = /^(primitive|array|collection|function|built-in)$/;

/** Whether a variable is a cache with no key: `pattern ??= new RegExp(WORDS.join('|'))`. */
export function isLazyConstant(
  catalog: Catalog,
  purity: Purity,
  variable: StateVariable,
  occurrences: Occurrence[],
): boolean {
  const [write, ...otherWrites] = occurrences.filter(
    ({ use, node }) => assignmentTo(node) && use.to.value?.kind !== 'empty',
  );
  const node = write && assignmentTo(write.node);
  const stored = write?.use.to.value;
  if (variable.firstValue?.kind !== 'empty' || !node || !stored || otherWrites.length > 0) return false;
  const reads = occurrences.filter((each) => !assignmentTo(each.node));
  return (
    VALUE_SORTS.test(catalog.shapes.ofValue(variable.file, stored).sort) &&
    reads.every(({ use }) => use.fn === write.use.fn) &&
    !variable.uses.some(({ use, path }) => changesValue(use, path)) &&
    isPureFill(
      purity,
      { use: write.use, node, value: node.right },
      reads.map((each) => each.node),
    )
  );
}
