import type { Binding, FileFacts } from './types.js';

/** Marks the variables that keep a module which is loaded on demand, so that uses through them can be followed. */
export function markModuleVariables({ uses }: FileFacts): void {
  const mixed = new Set<Binding>();
  for (const { root, path, to } of uses) {
    if (to.role !== 'assigned' || root.kind !== 'binding' || path.length > 0 || to.value?.kind === 'empty') continue;
    const { value } = to;
    const module = value?.kind === 'reference' && value.path.length === 0 ? value.root : undefined;
    const known = root.loads?.root ?? module;
    const isSame = module?.kind === 'module' && known?.kind === 'module' && known.specifier === module.specifier;
    if (isSame && root.value.kind === 'empty') root.loads = { kind: 'reference', root: module, path: [] };
    else mixed.add(root);
  }
  for (const binding of mixed) binding.loads = undefined;
}
