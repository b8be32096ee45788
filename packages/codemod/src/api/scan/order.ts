import { alg, Graph } from '@dagrejs/graphlib';
import type { ScannedSingleton, ScanReport } from '../types.js';

/** Keeps the given order, except that what a singleton depends on moves before it and a cycle's members stay together. */
export function proposeOrder(
  singletons: readonly Pick<ScannedSingleton, 'id' | 'dependsOn'>[],
): Pick<ScanReport, 'order' | 'cycles'> {
  const graph = new Graph();
  for (const { id } of singletons) graph.setNode(id);
  for (const { id, dependsOn } of singletons) {
    for (const other of dependsOn) if (graph.hasNode(other)) graph.setEdge(id, other);
  }
  const needs = (id: string): number => graph.successors(id)?.length ?? 0;
  // Tarjan's algorithm gives each group right after all that it leads to.
  const groups = alg.tarjan(graph).map((members) => members.sort((a, b) => needs(a) - needs(b) || (a < b ? -1 : 1)));
  return { order: groups.flat(), cycles: groups.filter((members) => members.length > 1) };
}
