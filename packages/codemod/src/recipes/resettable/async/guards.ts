import { remember, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { outermostFunction } from '../../../model/flow/functions.js';
import { runsInLoadOf } from '../../../model/state/loading.js';
import { earlyCallerOf } from '../../../project/early-calls.js';
import type { ProjectSingleton } from '../../../project/project.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import type { Context } from '../code.js';
import type { StatePart } from '../parts.js';
import { restoration, type Restoration } from '../restore/restoration.js';
import { counted, type Counter } from './counter.js';
import { guardEntry, leaveEarly } from './early-exits.js';
import { guardWrite } from './guarded-write.js';
import { fillsInBackground, lateWritesOf, waitsIn, type LateWrite } from './late-writes.js';

const MOST_LINES = 20;
const MOST_GUARDS = 2;

/** Keeps initialisations that a reset has interrupted from storing anything. */
export function asyncGuards(
  { project, tree }: Context,
  singleton: ProjectSingleton,
  part: StatePart,
  counter: () => Counter,
): Restoration {
  if (fillsInBackground(project, tree.file, part.storage)) return restoration();
  const isSlot = part.method === 'resetInstance';
  const unguarded = ({ use }: LateWrite): Partial<Restoration> => ({
    notes: [`An initialisation under way during a reset still writes at ${project.placeOf(use)}. Await it first.`],
  });
  const given = new Map<Node | null | undefined, string[]>();
  const nameFor = ({ assignment, fn, use }: LateWrite): string => {
    const inBlock = remember(given, assignment.parent?.parent, () => []);
    const own = `new${pascalCase(use.path.at(-1) ?? tree.textOf(assignment.left))}`;
    const name = freeName(
      singleton.class && isSlot ? ['created', own] : [own],
      (each) => inBlock.includes(each) || tree.scopes.isTaken(each, fn),
    );
    inBlock.push(name);
    return name;
  };
  const writes = lateWritesOf(tree, part.storage);
  const users = part.fields.flatMap(({ uses }) => uses).flatMap(({ use }) => outermostFunction(use) ?? []);
  // The count of resets would not exist yet.
  if ((writes.length > 0 || users.some(({ async }) => async)) && earlyCallerOf(project, tree.file, users))
    return restoration(...writes.map(unguarded));
  // A guard suits a short function that fills a variable. In a long one it is test code amid the program's own.
  const isShort = (use: Use): boolean => {
    const fn = outermostFunction(use);
    const node = fn?.file === tree.file ? tree.functionNode(fn) : undefined;
    return isSlot || (node !== undefined && tree.textOf(node).split('\n').length <= MOST_LINES);
  };
  const isWorthGuarding = ({ field, fn }: LateWrite): boolean =>
    writes.every((each) => each.field !== field || isShort(each.use)) &&
    new Set(writes.filter((each) => each.fn === fn && waitsIn(each.assignment)).map((each) => each.field)).size <=
      MOST_GUARDS;
  const isLater = (use: Use): boolean =>
    !runsInLoadOf(project, tree.file, use) && !writes.some((write) => write.use === use) && isShort(use);
  const others = part.fields.flatMap((field) =>
    isSlot
      ? field.assignments.filter(isLater).flatMap((use) => leaveEarly(field, use, counter))
      : field.changes.filter(({ use }) => isLater(use)).map((change) => guardEntry(tree, field, change, counter)),
  );
  return restoration(
    ...others,
    ...writes.map((write) => {
      const edits = isWorthGuarding(write) && guardWrite(tree, write, counter(), nameFor(write));
      return edits ? counted(counter(), edits) : unguarded(write);
    }),
  );
}
