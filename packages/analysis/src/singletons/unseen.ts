import { CALL, type Use } from '../facts/types.js';
import { isInvocation } from '../facts/values.js';
import type { Target } from '../link/linker.js';
import { isPlatformGlobal, isUnseenAccessorName } from './names.js';
import type { Access, AnalysisOptions, Singleton } from './types.js';

/** `Vendor.instance` or `Vendor.getInstance()`, where only the names can tell, as `Vendor` is not in the project. */
export function unseenAccess(use: Use, target: Target, { accessorNames }: AnalysisOptions): Access | undefined {
  if (target.kind !== 'package' && target.kind !== 'global') return undefined;
  const { path } = target;
  const index = path.findIndex((step) => isUnseenAccessorName(step, accessorNames));
  if (index < 0 || path.slice(0, index).some(isInvocation)) return undefined;
  const isCalled = path[index + 1] === CALL;
  const rest = path.length - index - (isCalled ? 2 : 1);
  const written = use.path[use.path.length - (path.length - index) - 1];
  const name = written && written !== 'default' ? written : use.root.kind === 'binding' ? use.root.name : '';
  if (!/^[A-Z]/.test(name) || (target.kind === 'global' && isPlatformGlobal(path[0] ?? ''))) return undefined;
  // With an argument it is a lookup by key, and without a call `getInstance` is only a function.
  if (isCalled ? use.argumentCount !== 0 : path[index]?.startsWith('get')) return undefined;
  if (rest >= use.path.length - use.inherited || (rest === 0 && use.to.role === 'assigned')) return undefined;
  const file = target.kind === 'package' ? target.specifier : 'globalThis';
  const singleton: Singleton = {
    id: `${file}#${name}`,
    name,
    displayName: name,
    file,
    start: 0,
    kind: 'accessor',
    accessors: [],
    staticState: [],
    writes: [],
    external: true,
  };
  return { singleton, use, depth: use.path.length - rest };
}
