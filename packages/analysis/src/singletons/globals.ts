import { addTo } from '../collections.js';
import { CALL, type FileFacts, type Reference, type Use, type Value } from '../facts/types.js';
import { isInvocation, optionsOf, runsAtLoad } from '../facts/values.js';
import { aliasOf, isResultOfPlainCall } from '../link/aliases.js';
import type { LinkedUse } from '../link/use-index.js';
import { mayChange } from './changes.js';
import type { DetectionContext } from './context.js';
import { isPlatformGlobal } from './names.js';
import { ELEMENT_SHAPE, type Shape } from './shape.js';
import { isEmptyContainer } from './state.js';

export interface GlobalState {
  /** The property, or `[KEY]` for one that a symbol names. */
  property: string;
  declaration: Use;
  writes: Use[];
}

/** `isSecondName` says whether a value is a singleton that is listed already. */
export function findGlobalState(
  context: DetectionContext,
  facts: FileFacts,
  isSecondName: (value: Value) => boolean,
): GlobalState[] {
  const found: GlobalState[] = [];
  for (const [property, uses] of ownGlobalUses(context, facts)) {
    const stored = uses.flatMap(({ use, path }) => (path.length === 1 && use.to.value ? optionsOf(use.to.value) : []));
    const shape = stored
      .map((value) => context.shapes.ofValue(facts.file, value))
      .find(({ sort }) => sort !== 'unknown');
    const isWrite = ({ use, path }: LinkedUse): boolean =>
      context.changes.isChange(shape ?? ELEMENT_SHAPE, path.slice(1), use);
    const ownWrites = uses.filter(isWrite);
    const declaration = ownWrites.find(({ use }) => !isBareName(use))?.use;
    if (!declaration || stored.some(isSecondName) || !isNamedAsProperty(context, facts, property)) continue;
    const isData = ({ use }: LinkedUse): boolean => use.to.role !== 'deleted' && !isCode(context, use);
    const writes = context.uses
      .usesOf(property, facts.file)
      .filter((linked) => linked.use.file !== facts.file && !runsAtLoad(linked.use.fn) && isWrite(linked))
      .concat(ownWrites.filter(({ use }) => !runsAtLoad(use.fn)))
      .filter(isData)
      .map(({ use }) => use);
    const isLeftEmpty = stored.some(isEmptyContainer) && ownWrites.every(({ path }) => path.length === 1);
    if (writes.length > 0 || isLeftEmpty || holdsState(context, shape)) found.push({ property, declaration, writes });
  }
  return found;
}

function holdsState({ changes }: DetectionContext, shape: Shape | undefined): boolean {
  return shape !== undefined && changes.holdsChangingState(shape);
}

/** A name that only ever stands bare is one that a bundler imports, as Nuxt does, or that another script declares. */
function isNamedAsProperty({ linker }: DetectionContext, { uses, file }: FileFacts, property: string): boolean {
  return uses.some((use) => {
    const step = use.path.indexOf(property, use.inherited);
    const target = step < 0 ? undefined : linker.resolve(file, { root: use.root, path: use.path.slice(0, step + 1) });
    return target?.kind === 'global' && target.path.length === 1;
  });
}

function ownGlobalUses({ linker }: DetectionContext, facts: FileFacts): Map<string, LinkedUse[]> {
  const byProperty = new Map<string, LinkedUse[]>();
  for (const use of facts.uses) {
    if (!mayReachGlobal(use) || !mayChange(use, use.path)) continue;
    const target = linker.resolve(facts.file, use);
    const name = target?.kind === 'global' ? target.path[0] : undefined;
    if (target && name && name !== '[]' && !isInvocation(name) && !isPlatformGlobal(name)) {
      addTo(byProperty, name, { use, path: target.path });
    }
  }
  return byProperty;
}

// Following every import to see whether it is the global object would load most of a project.
function mayReachGlobal({ root, path }: Reference, hops = 0): boolean {
  if (root.kind !== 'binding') return root.kind === 'global' && (hops > 0 || !isPlatformGlobal(path[0] ?? ''));
  // `getGlobal().cache`, and `root.cache` after `const root = getGlobal()`.
  if ((path[0] === CALL && path.length > 1) || isResultOfPlainCall(root)) return true;
  if (root.declaration === 'import') return /global|^(root|win(dow)?)$/i.test(root.name);
  const alias = aliasOf(root);
  return alias !== undefined && hops < 4 && mayReachGlobal(alias, hops + 1);
}

function isBareName({ root, inherited, aliased }: Use): boolean {
  return root.kind === 'global' && inherited > 0 && !aliased;
}

/** A function, class or library put on the global object is a hook or a polyfill. */
function isCode({ linker, shapes }: DetectionContext, { file, to }: Use): boolean {
  return (to.value ? optionsOf(to.value) : []).some((value) => {
    if (shapes.ofValue(file, value).sort === 'function') return true;
    if (value.kind === 'reference' && value.path.at(-2) === 'bind') return true;
    const target = value.kind === 'reference' ? linker.resolve(file, value) : undefined;
    return (target?.kind === 'package' || target?.kind === 'namespace') && !target.path.some(isInvocation);
  });
}
