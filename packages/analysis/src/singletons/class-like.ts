import type { Singleton } from './types.js';

/** Whether it is held by a class, or by a constructor function that stands for one. */
export function isClassLike({ holder, accessors }: Singleton): boolean {
  if (accessors[0]?.storage.kind === 'decorator') return true;
  return holder?.value.kind === 'class' || (holder?.value.kind === 'function' && /^[A-Z]/.test(holder.name));
}
