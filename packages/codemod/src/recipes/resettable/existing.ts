import {
  functionIn,
  isGeneratedResetName,
  isSnapshot,
  reachable,
  type FunctionFact,
  type Use,
} from '@unsingleton/analysis';
import type { Span } from '../../edit/edits.js';
import { mentions } from '../../edit/names.js';
import { declarationOf, type Context } from './cells.js';

/** Whether a reset deals with any of these names: itself, through what it calls, or through a snapshot. */
export function dealsWith({ project, tree }: Context, reset: FunctionFact, names: readonly string[]): boolean {
  const leadsTo = (use: Use): Span[] => {
    const { root, path } = use;
    if (root.kind !== 'binding' || root.declaration === 'import') return [];
    const called = project.linker.functionOf(tree.file, { root, path: path.slice(0, path.indexOf('()')) });
    if (path.includes('()') && called?.file === tree.file) return [called];
    const declaration = isSnapshot(root) || /^initial/.test(root.name) ? declarationOf(tree, root) : undefined;
    const hooks = isGeneratedResetName(root.name) ? project.uses.usesOf(root) : [];
    return [declaration, ...hooks.map((hook) => functionIn(hook.use.to.value))].filter((span) => span !== undefined);
  };
  const usesIn = ({ start, end }: Span): Use[] =>
    tree.facts.uses.filter((use) => use.start >= start && use.start < end);
  const spans = reachable<Span>([reset], (span) => usesIn(span).flatMap(leadsTo));
  return [...spans].some(({ start, end }) =>
    names.some((name) => mentions(tree.textWithoutComments.slice(start, end), name)),
  );
}
