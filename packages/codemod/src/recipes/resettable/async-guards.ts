import { isInside, remember, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { outermostFunction } from '../../model/flow/functions.js';
import { earlyCallerOf } from '../../project/early-calls.js';
import type { ProjectSingleton } from '../../project/project.js';
import type { Cell, Context } from '../../refactors/state/cells.js';
import { freeName, mentions, pascalCase } from '../../syntax/names.js';
import type { Counter } from './counter.js';
import { guardFill, hasTopLevelAwait, isPromiseCallback, lateFillAt, type LateFill } from './late-fills.js';
import { guardEntries, leaveEarly } from './overtaken.js';
import type { Part } from './parts.js';
import { restoration, type Restoration } from './restoration.js';

function lateFillsOf({ tree }: Context, { accessors }: ProjectSingleton, part: Part): LateFill[] {
  const isSlot = part.method === 'resetInstance';
  const entries = accessors.flatMap((accessor) => accessor.entries);
  const globals = accessors.flatMap(({ slots }) => slots.filter(({ holder }) => isSlot && typeof holder === 'string'));
  const writes = [
    ...globals.flatMap(({ fills }) => fills),
    ...part.cells.flatMap((cell) => cell.assignments.filter((use) => initialises(cell, use, isSlot, tree.text))),
  ];
  return writes.flatMap(
    (use) => lateFillAt(tree, use, isSlot && entries.some(({ fn }) => fn && isInside(use.fn, fn))) ?? [],
  );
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
  const startsAtLoad = (fill: LateFill): boolean =>
    isPromiseCallback(fill.starter) || loads.runsInOwnLoad({ file: tree.file, fn: fill.starter });
  return lateFillsOf(context, singleton, part).some(startsAtLoad) && !hasTopLevelAwait(tree);
}

/** Keeps initialisations that a reset has overtaken from filling anything. */
export function asyncGuards(
  context: Context,
  singleton: ProjectSingleton,
  part: Part,
  counter: () => Counter,
): Restoration {
  if (fillsInBackground(context, singleton, part)) return restoration();
  const { project, tree } = context;
  const unguarded = (use: Use): Partial<Restoration> => ({
    notes: [
      `An initialisation under way during a reset still writes on line ${project.positionOf(tree.file, use.start).line}. Await it first.`,
    ],
  });
  const given = new Map<Node | null | undefined, string[]>();
  const nameFor = ({ assignment, fn, use }: LateFill): string => {
    const inBlock = remember(given, assignment.parent?.parent, () => []);
    const own = `new${pascalCase(use.path.at(-1) ?? tree.textOf(assignment.left))}`;
    const candidates = singleton.class && part.method === 'resetInstance' ? ['created', own] : [own];
    const name = freeName(candidates, (each) => inBlock.includes(each) || mentions(tree.textOf(fn), each));
    inBlock.push(name);
    return name;
  };
  const fills = lateFillsOf(context, singleton, part);
  const writers = part.cells.flatMap(({ uses }) => uses).flatMap(({ use }) => outermostFunction(use) ?? []);
  // The count of resets would not exist yet.
  if (writers.some(({ async }) => async) || fills.length > 0) {
    if (earlyCallerOf(project, tree.file, writers)) return restoration(...fills.map(({ use }) => unguarded(use)));
  }
  const isLater = (use: Use): boolean => !context.loads.runsInOwnLoad(use) && !fills.some((fill) => fill.use === use);
  const others = part.cells.flatMap((cell) =>
    part.method === 'resetInstance'
      ? cell.assignments.filter(isLater).flatMap((use) => leaveEarly(tree, use, counter))
      : guardEntries(
          tree,
          { ...cell, changes: cell.changes.filter(({ use }) => use.fn?.async && isLater(use)) },
          counter,
        ),
  );
  return restoration(
    others.length > 0 ? { edits: [counter().declaration, ...others], counter: counter().name } : {},
    ...fills.map((fill) => {
      const edits = guardFill(tree, fill, counter(), nameFor(fill));
      return edits ? { edits: [counter().declaration, ...edits], counter: counter().name } : unguarded(fill.use);
    }),
  );
}
