import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { PageSingleton } from '../src/map/page-data.js';
import { linkTo, svg } from './dom.js';
import type { Model } from './model.js';
import type { View } from './views.js';

const NODE_HEIGHT = 24;
const NODE_PADDING = 10;
const LONGEST_LABEL = 32;
// Of the 12px monospace font in the style sheet.
const CHARACTER_WIDTH = 7.3;

export function drawGraph(model: Model, { nodes, edges }: View): SVGElement {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', nodesep: 7, edgesep: 5, ranksep: 56, marginx: 12, marginy: 12 });
  for (const node of nodes) {
    graph.setNode(node.id, {
      width: shortLabel(node).length * CHARACTER_WIDTH + 2 * NODE_PADDING,
      height: NODE_HEIGHT,
    });
  }
  for (const [user, used] of edges) graph.setEdge(user.id, used.id, {});
  if (nodes.length > 0) layout(graph);

  const boxOf = ({ id }: PageSingleton): Box => ({ x: 0, y: 0, ...graph.node(id) });
  const arrows = edges.map(([user, used]) => {
    const [from, to] = [boxOf(user), boxOf(used)];
    const sideOf = (box: Box, other: Box): Point => ({
      x: box.x + (Math.sign(other.x - box.x) * box.width) / 2,
      y: box.y,
    });
    const bends = graph.edge(user.id, used.id).points?.slice(1, -1) ?? [];
    const sort = model.cycleOf(user)?.includes(used) ? 'cyclic' : 'plain';
    // Between neighbouring columns the one bend only serves to part the two arrows of a cycle.
    const points = [sideOf(from, to), ...(bends.length > 1 || sort === 'cyclic' ? bends : []), sideOf(to, from)];
    const ends = { 'data-from': user.id, 'data-to': used.id };
    return svg('path', { class: `edge ${sort}`, d: curveThrough(points), 'marker-end': `url(#${sort})`, ...ends });
  });
  const inReadingOrder = nodes.toSorted((a, b) => boxOf(a).x - boxOf(b).x || boxOf(a).y - boxOf(b).y);
  const { width = 0, height = 0 } = graph.graph();
  return svg(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group' },
    svg('defs', {}, arrowHead('plain'), arrowHead('cyclic')),
    ...arrows,
    ...inReadingOrder.map((node) => drawNode(node, boxOf(node))),
  );
}

interface Box extends Point {
  width: number;
  height: number;
}

function drawNode(singleton: PageSingleton, { x, y, width, height }: Box): SVGElement {
  const { id, kind } = singleton;
  return svg(
    'a',
    { href: linkTo(id), class: `node ${kind}` },
    svg('title', {}, `${id} (${kind})`),
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: 5 }),
    svg('text', { x, y }, shortLabel(singleton)),
  );
}

function shortLabel({ label }: PageSingleton): string {
  return label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label;
}

function curveThrough(points: Point[]): string {
  return points
    .map(({ x, y }, index) => {
      const previous = points[index - 1];
      if (!previous) return `M${x},${y}`;
      const middle = (previous.x + x) / 2;
      return `C${middle},${previous.y} ${middle},${y} ${x},${y}`;
    })
    .join('');
}

function arrowHead(sort: string): SVGElement {
  const size = { markerWidth: 8, markerHeight: 8, markerUnits: 'userSpaceOnUse', refX: 8, refY: 4 };
  return svg('marker', { id: sort, class: sort, orient: 'auto', ...size }, svg('path', { d: 'M0,0L8,4L0,8z' }));
}
