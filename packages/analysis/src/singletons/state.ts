import { addTo } from '../collections.js';
import { ownMember, ownMembers } from '../facts/members.js';
import { CALL, NEW, type Binding, type Use, type Value } from '../facts/types.js';
import { isInvocation, isResult, optionsOf, runsAtLoad } from '../facts/values.js';
import { aliasOf } from '../link/aliases.js';
import type { LinkedUse } from '../link/use-index.js';
import { mayChange } from './changes.js';
import type { DetectionContext } from './context.js';
import { isExtractedInstance } from './generated.js';
import { handsOut, handsOutMethod, holdsChangingMember, isStateful, usesThroughAliases } from './handed-out.js';
import { isConstantName, isPlaceholderName, isTestFile } from './names.js';
import { parkedIn, type Parked } from './parked.js';
import { NOT_OBJECTS, type Shape } from './shape.js';

/** Whether a use runs after the module that declares the state has loaded. */
export function isAfterLoad(use: Use, declaringFile: string): boolean {
  return use.file !== declaringFile || use.perComponent === true || !runsAtLoad(use.fn);
}

/** Tests stub all sorts of things. That does not make them state. */
function isStub({ use }: LinkedUse, declaringFile: string): boolean {
  return use.file !== declaringFile && isTestFile(use.file);
}

/** The writes that change each static field of a class after load. */
export function staticWrites(context: DetectionContext, binding: Binding): Map<string, Use[]> {
  const { shapes, changes } = context;
  const writes = new Map<string, Use[]>();
  for (const linked of usesThroughAliases(context, binding)) {
    const { use, path } = linked;
    const [name] = path;
    if (name === undefined || isInvocation(name) || name === 'prototype' || path[1] === CALL) continue;
    if (!mayChange(use, path) || !isAfterLoad(use, binding.file)) continue;
    const member = ownMember(binding, name);
    if (member && (member.kind !== 'field' || member.value.kind === 'function')) continue;
    const origin = member?.value.kind === 'reference' ? member.value.root : undefined;
    if (origin?.kind === 'binding' && isExtractedInstance(origin)) continue;
    const hasSetter = ownMembers(binding).some((each) => each.name === name && each.kind === 'setter');
    if (hasSetter && path.length === 1) continue;
    if (!member && (isStub(linked, binding.file) || use.to.value?.kind === 'function')) continue;
    if (changes.isChange(shapes.ofOwnMember(binding, name), path.slice(1), use)) {
      addTo(writes, name, use);
    }
  }
  return writes;
}

export interface VariableState {
  kind: 'module-state' | 'exported-instance';
  writes: Use[];
  shape: Shape;
  parked?: Parked;
}

/** Whether a top-level variable is a singleton. */
export function variableState(context: DetectionContext, binding: Binding): VariableState | undefined {
  const { value, declaration, exported, reassigned } = binding;
  if (declaration === 'import' || declaration === 'namespace' || value.kind === 'class' || aliasOf(binding))
    return undefined;
  const uses = usesThroughAliases(context, binding);
  const candidates = uses.filter((linked) => isWorthChecking(binding, linked) && mayChange(linked.use, linked.path));
  const isMade = binding.parked !== undefined || optionsOf(value).some(isResult);
  const mayHoldState = exported && (value.kind === 'object' || isEmptyContainer(value));
  if (candidates.length === 0 && !isMade && !mayHoldState) return undefined;

  const shape = context.shapes.ofBinding(binding);
  const changing = candidates.filter(({ use, path }) => context.changes.isChange(shape, path, use));
  if (shape.sort === 'instance' && changing.length === 0)
    changing.push(...uses.filter(({ path }) => context.changes.isChangedByReading(shape, path[0])));
  const writes = changing
    .filter(({ use, path }) => isAfterLoad(use, binding.file) || path.at(-2) === 'bind')
    .map(({ use }) => use);
  const parked = NOT_OBJECTS.has(shape.sort) ? undefined : parkedIn(context.linker, binding);
  const moduleState: VariableState = { kind: 'module-state', writes, shape, parked };
  const exportedInstance: VariableState = { ...moduleState, kind: 'exported-instance' };
  if (shape.sort === 'store' && shape.store?.api === 'composable') return moduleState;

  const isSwapped =
    reassigned &&
    changing.some(({ use, path }) => path.length === 0 && use.to.role === 'assigned' && writes.includes(use));
  const isShared = (exported || binding.inExportedObject) && !isSwapped;
  if (parked) return isShared ? exportedInstance : moduleState;
  if (['instance', 'prototype', 'store', 'foreign'].includes(shape.sort)) {
    const isReachable = isShared || uses.some((linked) => handsOut(context, linked, shape));
    const isSentinel = /^(empty|none|noop)/i.test(binding.name);
    if (writes.length === 0 && !(isReachable && !isSentinel && isStateful(context, shape))) return undefined;
    return isShared ? exportedInstance : moduleState;
  }
  if (exported && holdsChangingMember(context, binding, shape)) {
    return changing.some(({ path }) => path.length < 2) ? moduleState : exportedInstance;
  }
  const changesItself =
    shape.sort === 'closure'
      ? exported ||
        uses.some((linked) => isAfterLoad(linked.use, binding.file) || handsOutMethod(context, linked, shape))
      : exported && isMade && context.changes.ownWrite(shape) !== undefined;
  const isLeftEmpty =
    exported &&
    changing.length === 0 &&
    isFillable(binding) &&
    !uses.some(({ use }) => !isAfterLoad(use, binding.file) && use.to.role === 'argument');
  return writes.length > 0 || changesItself || isLeftEmpty ? moduleState : undefined;
}

function isWorthChecking({ value, file, name: ownName, declaration }: Binding, linked: LinkedUse): boolean {
  const { use, path } = linked;
  const [name] = path;
  if (value.kind === 'primitive' && path.length > 0) return false;
  if (value.kind === 'function' && isInvocation(name)) return false;
  if ('frozen' in value && value.frozen && path.length === (path[1] === CALL ? 2 : 1) && isStub(linked, file))
    return false;
  if (use.to.role === 'assigned' && isStub(linked, file)) {
    // Only CommonJS lets an importer assign to an export for real.
    if (path.length === 0) return declaration === 'export' && value.kind !== 'function';
    if (isConstantName(ownName)) return false;
    return value.kind === 'object' && value.members.some((member) => member.name === name && member.kind === 'field');
  }
  if (value.kind === 'function')
    return (
      use.to.role !== 'argument' &&
      (path.length === 0 || use.to.value?.kind !== 'function') &&
      (use.file === file || !runsAtLoad(use.fn))
    );
  if (value.kind !== 'object' || name === undefined) return true;
  if (value.frozen && path.length === 1 && use.to.role === 'assigned') return false;
  // Frameworks call the methods of an options object with another `this`.
  return (
    !use.viaThis ||
    value.members.some((member) => member.name === name) ||
    !isOptionsObject(value.members.map((member) => member.name))
  );
}

function isOptionsObject(names: string[]): boolean {
  return names.some((name) => /^(data|props|methods|computed|mounted|created|render|template|setup)$/.test(name));
}

function isFillable({ value, type, name }: Binding): boolean {
  return (
    isEmptyContainer(value) &&
    !type?.readonly &&
    !isPlaceholderName(name) &&
    name !== 'default' &&
    (value.kind !== 'object' || type?.sort !== 'named')
  );
}

export function isEmptyContainer(value: Value): boolean {
  if (value.kind === 'array') return value.elements.length === 0 && !value.frozen;
  if (value.kind === 'object') return value.members.length === 0 && !value.open && !value.frozen;
  if (value.kind !== 'reference' || value.root.kind !== 'global' || value.path.length !== 2) return false;
  const isCollection = value.path[1] === NEW && (value.path[0] === 'Map' || value.path[0] === 'Set');
  return isCollection && (value as Use).argumentCount === 0;
}
