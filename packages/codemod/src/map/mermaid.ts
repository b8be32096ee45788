import { groupBy } from '@unsingleton/analysis';
import type { ScannedSingleton, ScanReport } from '../api/types.js';
import { count, printable } from '../text.js';
import { labeller } from './labels.js';

// Mermaid refuses a graph past its default `maxEdges` or `maxTextSize`, which a diagram cannot raise for itself.
const MOST_EDGES = 500;
const MOST_CHARACTERS = 50_000;
/** Of the files that read `appServices()`. */
const MOST_EDGE_FILES = 50;

/** An arrow goes to a dependency, and is thick inside a cycle. Of a graph that is too large, the most reached stay. */
export function mermaidGraph(report: ScanReport): string {
  for (let size = report.singletons.length; ; size = Math.floor(size * 0.95)) {
    const { text, edges } = draw(report, report.singletons.slice(0, size));
    if (edges <= MOST_EDGES && text.length <= MOST_CHARACTERS) return text;
  }
}

function draw({ singletons, cycles }: ScanReport, shown: ScannedSingleton[]): { text: string; edges: number } {
  const labelOf = labeller(singletons);
  const keys = new Map(shown.map(({ id }, index) => [id, `s${index}`]));
  const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((id) => [id, cycle] as const)));
  const nodes = shown.map(({ id, kind, accesses, edges }) => {
    const reach = edges
      ? `services, ${count(edges.length, 'edge')}`
      : `${kind}, ${count(accesses.length, 'access', 'accesses')}`;
    return `${keys.get(id)}["${asText(labelOf(id))}<br>${reach}"]`;
  });
  const edges = shown.flatMap(({ id, dependsOn }) =>
    dependsOn
      .filter((other) => keys.has(other))
      .map((other) => {
        const isCyclic = cycleOf.has(id) && cycleOf.get(id) === cycleOf.get(other);
        return `${keys.get(id)} ${isCyclic ? '==>' : '-->'} ${keys.get(other)}`;
      }),
  );
  for (const { id, edges: places = [] } of shown) {
    for (const [file, { length }] of [...groupBy(places, (place) => place.file)].slice(0, MOST_EDGE_FILES))
      edges.push(`e${edges.length}(["${asText(file)}<br>${count(length, 'edge')}"]) -.-> ${keys.get(id)}`);
  }
  if (singletons.length === 0) nodes.push('none(["No singletons"])');
  if (shown.length < singletons.length)
    nodes.push(`more(["and ${singletons.length - shown.length} more, reached less"])`);
  return { text: `${['flowchart LR', ...nodes, ...edges].join('\n  ')}\n`, edges: edges.length };
}

/** Entity codes keep a name from being read as syntax, HTML, Markdown or an icon. */
function asText(name: string): string {
  return printable(name).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}
