import { isInside, unwrap, type Use } from '@unsingleton/analysis';
import type { ProjectSingleton } from '../../project/project.js';
import type { Cell, Context } from './cells.js';
import { guardFill, hasTopLevelAwait, isPromiseCallback, lateFillAt, type LateFill } from './late-fills.js';
import type { Part } from './parts.js';
import { restoration, type Restoration } from './restoration.js';

interface Found {
  fill: LateFill;
  readers: Use[];
}

function lateFillsOf({ tree, project }: Context, singleton: ProjectSingleton, part: Part): Found[] {
  const isSlot = part.method === 'resetInstance';
  const entries = singleton.accessors.flatMap((accessor) => accessor.entries);
  const found = (writes: Use[], readers: Use[]): Found[] =>
    writes.flatMap((use) => {
      const fill = lateFillAt(tree, use, isSlot && entries.some(({ fn }) => fn && isInside(use.fn, fn)));
      return fill ? [{ fill, readers }] : [];
    });
  const globals = isSlot
    ? singleton.accessors.flatMap(({ slots }) => slots.filter(({ holder }) => typeof holder === 'string'))
    : [];
  return [
    ...globals.flatMap(({ holder, fills }) =>
      found(
        fills,
        project.uses.usesOf(holder).map(({ use }) => use),
      ),
    ),
    ...part.cells.flatMap((cell) =>
      found(
        cell.assignments.filter((use) => initialises(cell, use, isSlot, tree.text)),
        cell.uses.filter(({ use, rest }) => rest.length > 0 || use.to.role !== 'assigned').map(({ use }) => use),
      ),
    ),
  ];
}

/** Whether a write gives something that starts empty its value, or raises a flag such as `ready`. */
function initialises({ initial }: Cell, { to, start }: Use, isSlot: boolean, text: string): boolean {
  if ((to.value?.kind ?? 'empty') === 'empty') return false;
  const first = initial ? text.slice(unwrap(initial).start, unwrap(initial).end) : 'undefined';
  return (
    isSlot ||
    first === 'undefined' ||
    first === 'null' ||
    (first === 'false' && /^[^=\n]*= true\b/.test(text.slice(start, start + 200)))
  );
}

/** Whether the module starts to fill the state as it loads and does not wait, so that a reset would lose the result. */
export function fillsInBackground(context: Context, singleton: ProjectSingleton, part: Part): boolean {
  const { tree, loads } = context;
  const startsAtLoad = ({ fill }: Found): boolean =>
    isPromiseCallback(fill.starter) || loads.runsInOwnLoad({ file: tree.file, fn: fill.starter });
  return lateFillsOf(context, singleton, part).some(startsAtLoad) && !hasTopLevelAwait(tree);
}

/** Keeps initialisations that a reset has overtaken from filling anything. `counter` names the count of resets. */
export function asyncGuards(
  context: Context,
  singleton: ProjectSingleton,
  part: Part,
  counter: () => string,
): Restoration {
  if (fillsInBackground(context, singleton, part)) return restoration();
  const { project, tree } = context;
  const unguarded = (use: Use): Partial<Restoration> => ({
    notes: [
      `An initialisation under way during a reset still writes on line ${project.positionOf(tree.file, use.start).line}. Await it first.`,
    ],
  });
  const fills = lateFillsOf(context, singleton, part);
  return restoration(
    ...fills.map(({ fill, readers }) => {
      const edits = guardFill(context, fill, readers, counter());
      return edits ? { edits, counter: counter() } : unguarded(fill.use);
    }),
  );
}
