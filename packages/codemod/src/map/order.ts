import { alg, Graph } from '@dagrejs/graphlib';
import type { ScannedSingleton, ScanReport } from '../api/types.js';

type Node = Pick<ScannedSingleton, 'id' | 'dependsOn'>;

/** Leaves come first, and a cycle's members together. Otherwise the given order is kept. */
export function proposeOrder(singletons: readonly Node[]): Pick<ScanReport, 'order' | 'cycles'> {
  const graph = new Graph();
  for (const { id } of singletons) graph.setNode(id);
  for (const { id, dependsOn } of singletons) {
    for (const other of dependsOn) if (graph.hasNode(other)) graph.setEdge(id, other);
  }
  const needs = (id: string): string[] => graph.successors(id) ?? [];
  const ranks = new Map(singletons.map(({ id }, index) => [id, index]));
  const rankOf = (id: string): number => ranks.get(id) ?? 0;

  // Tarjan's algorithm gives each group after all that it leads to.
  const heights = new Map<string, number>();
  const groups = alg.tarjan(graph).map((members) => {
    const height = members.flatMap(needs).reduce((most, id) => Math.max(most, (heights.get(id) ?? -1) + 1), 0);
    for (const id of members) heights.set(id, height);
    members.sort((a, b) => needs(a).length - needs(b).length || rankOf(a) - rankOf(b));
    return { members, height, rank: Math.min(...members.map(rankOf)) };
  });
  const ordered = groups.sort((a, b) => a.height - b.height || a.rank - b.rank).map(({ members }) => members);
  return { order: ordered.flat(), cycles: ordered.filter((members) => members.length > 1) };
}
