import { groupBy } from '@unsingleton/analysis';
import type { ScannedSingleton } from '../api/types.js';

export type Labeller = (id: string) => string;

/** Calls a singleton by its name, with as much of its path as tells it from its namesakes. */
export function labeller(singletons: readonly ScannedSingleton[]): Labeller {
  const labels = new Map<string, string>();
  for (const [name, namesakes] of groupBy(singletons, (each) => each.displayName ?? each.name)) {
    const byBaseName = groupBy(namesakes, ({ file }) => file.slice(file.lastIndexOf('/') + 1));
    for (const [baseName, [first, ...others]] of byBaseName) {
      if (!first || others.length > 0) continue;
      labels.set(first.id, namesakes.length === 1 ? name : `${baseName}#${name}`);
    }
  }
  return (id) => labels.get(id) ?? id;
}
