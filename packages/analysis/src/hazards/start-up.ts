import { CALL, type ClassFact, type FileFacts, type FunctionFact, type Use } from '../facts/types.js';
import { calleeName, globalName, runnerOf, runsAtLoad } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';

/** How a program starts at a file: it is `run` as a command, or is its package's `main`, which may be a library's too. */
export type EntryRole = 'run' | 'main' | undefined;

const SCRIPT_FOLDER = /(^|\/)(scripts|bin|tools)\//;
const COMMAND_LINE = /^process\.(argv|exit|exitCode|stdin)\b/;
const COMMAND_FRAMEWORK = /^(@oclif\/(core|command)|clipanion|nest-commander)$/;
const STARTS_PROGRAM =
  /^(main|start|start(up|Up|App|Server)|boot|(de)?activate|(init|initiali[sz]e|set[uU]p|bootstrap)([A-Z]\w*)?)$/;

/** Whether a file is only ever run, so that no test can get at anything in it. */
export function isCommand({ file, exports, starExports, uses }: FileFacts, role: () => EntryRole): boolean {
  if (exports.size > 0 || starExports.length > 0) return false;
  // A file that exports nothing may also be imported for its effect.
  const actsAsCommand = (use: Use): boolean =>
    COMMAND_LINE.test(globalName(use) ?? '') ||
    (!use.fn && use.path[0] === CALL && calleeName({ ...use, path: [] }) === 'main');
  return (SCRIPT_FOLDER.test(file) && uses.some(actsAsCommand)) || role() === 'run';
}

/** Whether a use is part of putting the program together, where something has to reach for the shared objects. */
export function isStartUp(catalog: Catalog, facts: FileFacts, role: () => EntryRole, use: Use): boolean {
  if (use.perComponent) return false;
  if (facts.notRunByImport.some(({ start, end }) => start <= use.start && use.start < end)) return true;
  if (isCommand(facts, role)) return true;
  const fn = runnerOf(use.fn);
  if (!fn || runsAtLoad(fn)) return role() === 'run';
  if (fn.class && isCommandClass(catalog, fn.class)) return true;
  return STARTS_PROGRAM.test(fn.name ?? '') && !fn.parent && (role() !== undefined || wiresSeveral(catalog, fn));
}

function isCommandClass({ linker }: Catalog, owner: ClassFact): boolean {
  const { file, parent } = linker.baseOf(owner);
  const base = parent?.kind === 'reference' ? linker.resolve(file, parent) : undefined;
  return base?.kind === 'package' && COMMAND_FRAMEWORK.test(base.specifier) && /^Command/.test(base.path.at(-1) ?? '');
}

/** A function with no result that hands shared objects to other code is the place that the others take them from. */
function wiresSeveral(catalog: Catalog, fn: FunctionFact): boolean {
  const handedOn = fn.uses.flatMap((use) => {
    const access = use.to.role === 'argument' ? catalog.accessorAccessAt(use) : undefined;
    return access?.depth === use.path.length ? (access.accessor ?? access.singleton.id) : [];
  });
  return !fn.class && fn.returns.length === 0 && new Set(handedOn).size > 1;
}
