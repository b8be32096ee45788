import type { PageSingleton } from '../src/map/page-data.js';
import { mostReachedFirst, type Model } from './model.js';

/** A part of the dependency graph that is small enough to read. */
export interface View {
  nodes: PageSingleton[];
  edges: [user: PageSingleton, used: PageSingleton][];
  legend: string;
}

const MOST_NEIGHBOURS = 10;
const MOST_NODES = 150;

export function neighboursView(model: Model, chosen: PageSingleton): View {
  const [users, used] = [model.usersOf(chosen), model.dependenciesOf(chosen)];
  const some = (all: PageSingleton[]): PageSingleton[] => mostReachedFirst(all).slice(0, MOST_NEIGHBOURS);
  const nodes = [...new Set([chosen, ...some(users), ...some(used)])];
  const edges = edgesAmong(model, nodes).filter((edge) => edge.includes(chosen));
  const others = new Set([chosen, ...users, ...used]).size - nodes.length;
  return { nodes, edges, legend: others > 0 ? `${others} more are listed below.` : '' };
}

export function overview(model: Model, shown: PageSingleton[]): View {
  const linked = new Set(edgesAmong(model, shown).flat());
  // A few that stand alone are worth seeing; hundreds would bury the rest.
  const candidates = shown.length <= MOST_NEIGHBOURS * 2 ? shown : [...linked];
  const nodes = mostReachedFirst(candidates).slice(0, MOST_NODES);
  const all = edgesAmong(model, nodes);
  const edges = all.length > MOST_NEIGHBOURS * 2 ? withoutImplied(model, nodes, all) : all;
  const legend = [
    edges.length < all.length ? 'Implied arrows are left out.' : '',
    nodes.length < shown.length ? `${nodes.length} of ${shown.length}: the most reached that have an arrow.` : '',
  ];
  return { nodes, edges, legend: legend.join(' ') };
}

function edgesAmong(model: Model, nodes: PageSingleton[]): View['edges'] {
  const members = new Set(nodes);
  return nodes.flatMap((user) =>
    model
      .dependenciesOf(user)
      .filter((used) => members.has(used))
      .map((used): View['edges'][number] => [user, used]),
  );
}

/** Drops each arrow outside a cycle whose end can be reached by other arrows. */
function withoutImplied(model: Model, nodes: PageSingleton[], edges: View['edges']): View['edges'] {
  const next = new Map(nodes.map((node) => [node, new Set<PageSingleton>()]));
  for (const [user, used] of edges) next.get(user)?.add(used);
  return edges.filter(([user, used]) => {
    if (model.cycleOf(user)?.includes(used)) return true;
    next.get(user)?.delete(used);
    const reached = new Set([user]);
    for (const node of reached) next.get(node)?.forEach((each) => reached.add(each));
    if (!reached.has(used)) next.get(user)?.add(used);
    return !reached.has(used);
  });
}
