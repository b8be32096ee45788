import {
  CALL,
  functionIn,
  globalName,
  isComputed,
  isInvocation,
  isMutatedByBuiltIn,
  NEW,
  ownMembers,
  reachable,
  remember,
  runsAtLoad,
  usesWithin,
  writesTo,
  type BindingTarget,
  type FunctionFact,
  type LinkedUse,
  type Member,
  type Use,
  type Value,
} from '@unsingleton/analysis';
import type { Project } from '../project/project.js';
import { calleeAt } from './flow/callees.js';
import { perProject } from './flow/per-project.js';

/** What loading a module does besides declaring. Two that only read may change places, but not with one that acts. */
export type LoadEffect = 'none' | 'reads' | 'acts';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const CALCULATING_GLOBALS =
  words(`Array ArrayBuffer BigInt Boolean Buffer Error EventTarget Infinity Intl JSON Map Math NaN
  Number Object RegExp Set String Symbol TextDecoder TextEncoder TypeError URL URLSearchParams Uint8Array WeakMap WeakSet
  decodeURIComponent encodeURIComponent exports isNaN module parseFloat parseInt undefined __dirname __filename`);
const READING_CALLS = words('Date Date.now Math.random performance.now process.cwd process.hrtime process.uptime');
/** Packages whose functions only work out a value. */
const CALCULATING_PACKAGES = words('events os path url util zod yup joi valibot react preact prop-types lodash ramda');
const READING_METHODS =
  words(`at bind charAt concat endsWith entries every filter find flat flatMap forEach get has includes
  indexOf join keys map match reduce repeat replace replaceAll slice some split startsWith substring test toLowerCase
  toString toUpperCase trim values`);

const effects = perProject(() => new Map<string, LoadEffect>());
const reads = perProject(() => new Map<string, LoadReads>());

export function isCalculatingPackage(specifier: string): boolean {
  return CALCULATING_PACKAGES.has(specifier.replace(/^node:/, '').split('/')[0] as string);
}

export function loadEffectOf(project: Project, file: string): LoadEffect {
  return remember(effects(project), file, () => effectOfAll(project, usesAtLoad(project, file), file));
}

/** Whether the code with these uses, and all that it calls, gives the same whenever it runs and changes nothing. */
export function isTimeless(project: Project, uses: Iterable<Use>): boolean {
  return effectOfAll(project, new Set(uses)) === 'none';
}

/** `file` is the module that loads. What it does to its own variables, nobody sees before it has loaded. */
function effectOfAll(project: Project, uses: Set<Use>, file?: string): LoadEffect {
  let effect: LoadEffect = 'none';
  for (const use of uses) {
    const called = functionsCalledBy(project, use);
    const own = effectOf(project, file, use, called.length > 0);
    if (own === 'acts' || (!file && called.some((fn) => fn.throws || fn.async))) return 'acts';
    if (own === 'reads') effect = own;
    for (const fn of called) for (const inner of usesRunBy(fn)) uses.add(inner);
  }
  return effect;
}

/** Some uses, and those of the code that they run at once. */
export function usesRunWith(project: Project, start: Iterable<Use>): Set<Use> {
  return reachable(start, (use) => functionsCalledBy(project, use).flatMap(usesRunBy));
}

function usesAtLoad(project: Project, file: string): Set<Use> {
  return new Set(project.facts(file)?.uses.filter(({ fn }) => runsAtLoad(fn)));
}

/** A callback that is passed on may be called at once. */
function usesRunBy(fn: FunctionFact): Use[] {
  return [...fn.uses, ...fn.children.filter((child) => child.immediate || child.passedTo).flatMap(usesRunBy)];
}

/** The functions of the project that the first call of a chain runs. */
function functionsCalledBy(project: Project, use: Use): FunctionFact[] {
  const { linker } = project;
  const depth = use.path.findIndex(isInvocation);
  const callee = { ...use, path: depth < 0 ? use.path : use.path.slice(0, depth) };
  if (use.path[depth] === NEW) {
    const owner = linker.classOf(use.file, callee);
    const lineage = owner ? linker.lineage(owner) : [];
    return lineage.flatMap((each) => linker.constructionOf(each));
  }
  const members = membersAt(project, use);
  const runs = ({ kind }: Member): boolean =>
    kind === 'getter' || (kind === 'setter' ? writesTo(use) : use.root.kind === 'instance' && depth === 1);
  const hasGetter = members[0]?.kind === 'getter';
  const called = depth < 0 || hasGetter ? undefined : calleeAt(project, use.file, callee);
  return [...new Set([called, ...members.filter(runs).map(({ value }) => functionIn(value))])].flatMap(
    (fn) => fn ?? [],
  );
}

/** What the first step of a chain may name. On `this`, that includes what a subclass overrides it with. */
function membersAt({ linker, hierarchy }: Project, use: Use): Member[] {
  const { root, path } = use;
  if (root.kind === 'instance') {
    const declaring = linker.instanceMember(root.class, path[0] ?? '')?.owner ?? root.class;
    const members = [declaring, ...hierarchy.descendantsOf(root.class)].flatMap((each) => each.members);
    return members.filter((member) => !member.static && member.name === path[0]);
  }
  const target = linker.resolveUse(use);
  return target?.kind === 'binding' ? ownMembers(target.binding).filter(({ name }) => name === target.path[0]) : [];
}

/** The effect of a use itself, as `file` loads. `isFollowed` says that what its first call runs is looked at too. */
function effectOf(project: Project, file: string | undefined, use: Use, isFollowed: boolean): LoadEffect {
  const { root, path, to } = use;
  const target = project.linker.resolveUse(use);
  const calls = (target?.path ?? path).flatMap((step, index, all) =>
    isInvocation(step) ? [all[index - 1] ?? ''] : [],
  );
  const callsUnknown = calls.slice(isFollowed ? 1 : 0).some((name) => !READING_METHODS.has(name));
  const changes = writesTo(use) || isMutatedByBuiltIn(use);
  if (target?.kind === 'global') {
    const [name = ''] = target.path;
    const callee = target.path.slice(0, target.path.findIndex(isInvocation)).join('.');
    if (calls.length > 0 && READING_CALLS.has(callee)) return 'reads';
    if (name === 'module' || name === 'exports') return 'none';
    return changes ? 'acts' : CALCULATING_GLOBALS.has(name) ? 'none' : callsUnknown ? 'acts' : 'reads';
  }
  if (target?.kind === 'package') {
    const calculates = isCalculatingPackage(target.specifier) && to.role !== 'discarded';
    return changes || (calls.length > 0 && !calculates) ? 'acts' : 'none';
  }
  if (target?.kind === 'binding') return effectOnBinding(project, file, target, changes, callsUnknown);
  if (target)
    return root.kind === 'module' && root.specifier === '' ? 'none' : changes || callsUnknown ? 'acts' : 'none';
  if (root.kind === 'instance') return callsUnknown && !isOwnCollection(project, use) ? 'acts' : 'none';
  return (root.kind === 'parameter' && changes && path.length > 0) || callsUnknown ? 'acts' : 'none';
}

function effectOnBinding(
  { uses, linker }: Project,
  file: string | undefined,
  { binding, path }: BindingTarget,
  changes: boolean,
  callsUnknown: boolean,
): LoadEffect {
  const { value, reassigned } = binding;
  const isBare =
    path[0] === NEW && path.length === 1 && value.kind === 'class' && !linker.lineage(value.class).at(-1)?.parent;
  if (binding.file === file) return callsUnknown && !isBare && !isCollection(value) ? 'acts' : 'none';
  if (changes || (callsUnknown && !isBare)) return 'acts';
  const isChanged = ({ use, path: written }: LinkedUse): boolean =>
    (!file || use.file !== binding.file || !runsAtLoad(use.fn)) &&
    (isMutatedByBuiltIn(use) ||
      (writesTo(use) && (path.length === 0 || written[0] === path[0] || isComputed(written[0]))) ||
      (written.length > 1 && written.at(-1) === CALL && !READING_METHODS.has(written.at(-2) ?? '')));
  const isCode = value.kind === 'function' || (value.kind === 'class' && (path.length === 0 || path[0] === NEW));
  return reassigned || (!isCode && uses.usesOf(binding).some(isChanged)) ? 'reads' : 'none';
}

function isCollection(value: Value): boolean {
  return value.kind === 'array' || CALCULATING_GLOBALS.has(globalName(value)?.split('.')[0] ?? '');
}

function isOwnCollection({ linker }: Project, { root, path }: Use): boolean {
  const member = root.kind === 'instance' ? linker.instanceMember(root.class, path[0] ?? '')?.member : undefined;
  return member !== undefined && isCollection(member.value);
}

export interface LoadReads {
  /** The other files whose declarations it may read, such as that of a parent class. */
  files: Set<string>;
  /** All code that may run. */
  uses: Set<Use>;
}

/** What a module may need as it loads. */
export function loadReadsOf(project: Project, file: string): LoadReads {
  return remember(reads(project), file, () => {
    const own = usesAtLoad(project, file);
    // As in `new Store(() => getClock())`, where the constructor calls what it is given.
    for (const fn of project.facts(file)?.functions ?? []) {
      const callee = fn.passedTo && runsAtLoad(fn.parent) ? project.linker.functionOf(file, fn.passedTo) : undefined;
      const isCalled = callee?.uses.some(({ root, path }) => root.kind === 'parameter' && path[0] === CALL);
      if (isCalled) for (const inner of usesWithin(fn)) own.add(inner);
    }
    const [uses, files] = [usesReachedFrom(project, own), new Set<string>()];
    for (const use of uses) {
      const target = project.linker.resolveUse(use);
      const isImport = use.root.kind === 'module' && !use.path.some(isInvocation);
      if (target?.kind === 'binding' && target.binding.file !== file && !isImport) files.add(target.binding.file);
    }
    return { files, uses };
  });
}

/** Some uses, and those of all the code that they may run. */
export function usesReachedFrom(project: Project, start: Iterable<Use>): Set<Use> {
  const [uses, seen] = [new Set(start), new Set<FunctionFact>()];
  for (const use of uses) {
    for (const fn of functionsReachedBy(project, use)) {
      if (!seen.has(fn)) for (const inner of usesWithin(fn)) uses.add(inner);
      seen.add(fn);
    }
  }
  return uses;
}

/** Besides the first call of a chain: the methods that are called on what it gives, and a function that is passed on. */
function functionsReachedBy(project: Project, use: Use): FunctionFact[] {
  const { file, path, to } = use;
  const later = path.flatMap((step, index) =>
    step === CALL ? (calleeAt(project, file, { ...use, path: path.slice(0, index) }) ?? []) : [],
  );
  const passed = to.role === 'argument' ? project.linker.functionOf(file, use) : undefined;
  return [...functionsCalledBy(project, use), ...later, ...(passed ? [passed] : [])];
}
