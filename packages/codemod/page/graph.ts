import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { PageSingleton } from '../src/map/page-data.js';
import { linkTo, svg } from './dom.js';
import type { Model } from './model.js';
import type { View } from './views.js';

const NODE_HEIGHT = 24;
const NODE_PADDING = 10;
const LONGEST_LABEL = 44;
// Of the 12px monospace font in the style sheet.
const CHARACTER_WIDTH = 7.3;
// A graph that would have to shrink further to fit its pane scrolls instead.
const SMALLEST_SCALE = 0.85;

interface Box extends Point {
  width: number;
}

export function drawGraph(model: Model, { nodes, edges }: View): SVGElement {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', nodesep: 7, edgesep: 5, ranksep: 64, marginx: 12, marginy: 12 });
  for (const node of nodes) graph.setNode(node.id, { width: widthOf(node), height: NODE_HEIGHT });
  // Two that need each other share one arrow with two heads.
  for (const [user, used] of edges) if (!graph.hasEdge(used.id, user.id)) graph.setEdge(user.id, used.id, {});
  if (nodes.length > 0) layout(graph);

  // Boxes are as wide as their column, so that no arrow runs behind one.
  const columns = new Map<number, number>();
  const centreOf = ({ id }: PageSingleton): Point => ({ x: graph.node(id).x ?? 0, y: graph.node(id).y ?? 0 });
  for (const node of nodes) columns.set(centreOf(node).x, Math.max(columns.get(centreOf(node).x) ?? 0, widthOf(node)));
  const boxAt = (point: Point): Box => ({ ...point, width: columns.get(point.x) ?? 0 });
  const boxOf = (node: PageSingleton): Box => boxAt(centreOf(node));

  const arrows = edges
    .filter(([user, used]) => graph.hasEdge(user.id, used.id))
    .map(([user, used]) => {
      const passed = graph.edge(user.id, used.id).points?.slice(1, -1) ?? [];
      const route = [boxOf(user), ...passed.filter(({ x }) => columns.has(x)).map(boxAt), boxOf(used)];
      const sort = model.cycleOf(user)?.includes(used) ? 'cyclic' : 'plain';
      return svg('path', {
        class: `edge ${sort}`,
        d: curveThrough(route),
        'marker-start': used.dependsOn.includes(user.id) ? `url(#head-${sort})` : 'none',
        'marker-end': `url(#head-${sort})`,
        'data-from': user.id,
        'data-to': used.id,
      });
    });
  const inReadingOrder = nodes.toSorted((a, b) => boxOf(a).x - boxOf(b).x || boxOf(a).y - boxOf(b).y);
  const { width = 0, height = 0 } = graph.graph();
  const drawing = svg(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group' },
    svg('defs', {}, arrowHead('plain'), arrowHead('cyclic')),
    ...arrows,
    ...inReadingOrder.map((node) => drawNode(node, boxOf(node))),
  );
  drawing.style.minWidth = `${width * SMALLEST_SCALE}px`;
  return drawing;
}

function drawNode(singleton: PageSingleton, { x, y, width }: Box): SVGElement {
  const { id, kind } = singleton;
  return svg(
    'a',
    { href: linkTo(id), class: `node ${kind}` },
    svg('title', {}, `${id} (${kind})`),
    svg('rect', { x: x - width / 2, y: y - NODE_HEIGHT / 2, width, height: NODE_HEIGHT, rx: 5 }),
    svg('text', { x, y }, shortLabel(singleton)),
  );
}

function shortLabel({ label }: PageSingleton): string {
  return label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label;
}

function widthOf(singleton: PageSingleton): number {
  return Math.ceil(shortLabel(singleton).length * CHARACTER_WIDTH) + 2 * NODE_PADDING;
}

/** Runs straight through the columns on its way, and bends only between them. */
function curveThrough(route: Box[]): string {
  const parts = route.slice(1).map((to, index) => {
    const from = route[index] as Box;
    const direction = Math.sign(to.x - from.x);
    const [start, end] = [from.x + (direction * from.width) / 2, to.x - (direction * to.width) / 2];
    const middle = (start + end) / 2;
    return `${start},${from.y}C${middle},${from.y} ${middle},${to.y} ${end},${to.y}`;
  });
  return `M${parts.join('L')}`;
}

function arrowHead(sort: string): SVGElement {
  const size = { markerWidth: 8, markerHeight: 8, markerUnits: 'userSpaceOnUse', refX: 8, refY: 4 };
  const head = svg('path', { d: 'M0,0L8,4L0,8z' });
  return svg('marker', { id: `head-${sort}`, class: sort, orient: 'auto-start-reverse', ...size }, head);
}
