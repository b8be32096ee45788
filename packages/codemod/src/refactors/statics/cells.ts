import {
  CALL,
  isConstantName,
  isEmptyContainer,
  runsAtLoad,
  unwrap,
  usesAt,
  type Binding,
  type Member,
  type Place,
  type Slot,
} from '@unsingleton/analysis';
import type { Node, PropertyDefinition, StaticBlock, VariableDeclarator } from 'oxc-parser';
import { checkStateNotInMixin } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin } from '../../syntax/edits.js';
import { camelCase, freeName, namePattern } from '../../syntax/names.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { ancestry, isClass, outermostWrapper } from '../../syntax/tree.js';
import { annotationOf, unionMembers } from '../../syntax/type-text.js';
import { isHidden, isStaticTaken, staticsNamed, type ClassModel } from './class-model.js';
import { checkNotLocked } from './reflection.js';
import { checkClassFillsSlots } from './sharing.js';

/** A static field, or a variable that becomes one, of which each class is to have its own. */
export interface Cell {
  /** As a static member is called now. For a variable, as it will be. */
  name: string;
  /** What it is called afterwards. A subclass cannot reach a `#static`, so that loses its `#`. */
  staticName: string;
  isSlot: boolean;
  isPublic: boolean;
  field?: PropertyDefinition;
  variable?: { binding: Binding; declarator: VariableDeclarator };
  /** The expression that gives its first value. */
  initial?: Node;
  /** The static block that works out its first value in several steps, starting from `initial`. */
  steps?: StaticBlock;
  /** Its written type. */
  type?: Node;
}

export function cellsOf(model: ClassModel): Cell[] {
  const { singleton, binding } = model;
  const slots = singleton.accessors.filter(({ perClass }) => !perClass).flatMap((accessor) => accessor.slots);
  const { behaviour } = model.fact;
  checkStateNotInMixin(singleton);
  const isFilledByMixin = behaviour && slots.some(({ fills }) => fills.some(({ fn }) => fn?.class === behaviour));
  if (isFilledByMixin) throw new Skip('state-elsewhere', 'Its mixin fills its slot.');
  checkClassFillsSlots(model);
  checkNotLocked(model.project, binding);
  const given: string[] = [];
  const nameFor = (name: string): string => {
    given.push(openName(model, name, given));
    return given.at(-1) as string;
  };
  const slotCells = slots.flatMap((slot): Cell[] => {
    const [name] = slot.path;
    if (slot.holder === binding && name !== undefined) return [fieldCell(model, name, true, nameFor)];
    return typeof slot.holder !== 'string' && name === undefined ? [variableCell(model, slot.holder, nameFor)] : [];
  });
  const allSlots = singleton.accessors.flatMap((accessor) => accessor.slots);
  const isSlot = (name: string): boolean => allSlots.some(({ holder, path }) => holder === binding && path[0] === name);
  const state = stateNames(model).filter((name) => !isSlot(name));
  const isUnexplained =
    singleton.accessors.some(({ eager, slots: [slot] }) => eager && !foreignSlots(model).includes(slot)) &&
    !slotCells.some(isEager);
  if (isUnexplained)
    throw new Skip('unsupported-shape', 'Its instance is built at load by code that cannot be repeated.');
  return [...slotCells, ...state.map((name) => fieldCell(model, name, false, nameFor))];
}

/** The slots that are properties of some other object, such as the global one. */
export function foreignSlots({ singleton, binding }: ClassModel): Slot[] {
  return singleton.accessors
    .filter(({ perClass }) => !perClass)
    .flatMap(({ slots }) => slots.filter(({ holder, path }) => holder !== binding && path.length > 0));
}

/** The static fields that change, and the public ones that only wait for a test to change them. */
export function stateNames({ singleton, fact, descendants }: ClassModel): string[] {
  const invitesChange = ({ kind, static: isStatic, access, decorated, name, readonly, value }: Member): boolean => {
    if (!isStatic || kind !== 'field' || access !== 'public' || decorated || isConstantName(name) || name === '[]')
      return false;
    return isEmptyContainer(value) || (!readonly && (value.kind === 'primitive' || value.kind === 'empty'));
  };
  const open = descendants.length === 0 ? fact.members.filter(invitesChange).map(({ name }) => name) : [];
  const names = [...new Set([...singleton.staticState, ...open])];
  if (names.some((name) => name[0] === '[')) throw new Skip('unsupported-shape', 'A static field has a computed name.');
  const position = (name: string): number =>
    fact.members.find((each) => each.static && each.name === name)?.start ?? fact.end;
  return names.sort((a, b) => position(a) - position(b));
}

/** A free name for a `#static` or a variable as a static member that subclasses inherit. */
export function openName(model: ClassModel, name: string, given: readonly string[]): string {
  const { project, tree, binding, fact, descendants } = model;
  const stem = name.replace(/^[#_]+/, '');
  const capitalised = stem.charAt(0).toUpperCase() + stem.slice(1);
  const owner = camelCase(binding.name);
  const qualified = stem.toLowerCase().startsWith(owner.toLowerCase()) ? stem : owner + capitalised;
  // A parent and a child that are both rewritten must not pick the same name.
  const relatives = [...project.linker.lineage(fact).slice(1), ...descendants];
  const hasRelatives = project.singletons.some((other) => other.class && relatives.includes(other.class));
  const candidates = hasRelatives ? [qualified, `shared${capitalised}`] : [stem, `shared${capitalised}`];
  const prefix = tree.isTypeScript ? '' : '_';
  return freeName(
    candidates.map((each) => prefix + each),
    (each) => given.includes(each) || isStaticTaken(model, each),
  );
}

function fieldCell(model: ClassModel, name: string, isSlot: boolean, nameFor: (name: string) => string): Cell {
  const [field] = staticsNamed(model, name);
  if (name[0] === '[' || (field && (field.type !== 'PropertyDefinition' || field.decorators.length > 0))) {
    throw new Skip('unsupported-shape', `${name} is not a plain static field.`);
  }
  const inherits = model.project.linker
    .lineage(model.fact)
    .slice(1)
    .find(({ members }) => members.some((member) => member.static && member.name === name && name[0] !== '#'));
  if (inherits && !field?.value)
    throw new Skip('shared-through-subclass', `It inherits ${name} from ${inherits.name}.`);
  const steps = stepsOf(model, name);
  return {
    name,
    staticName: name[0] === '#' ? nameFor(name) : name,
    isSlot,
    isPublic: !field || !isHidden(field),
    field,
    initial:
      (steps ? undefined : valueAtLoad(model, { holder: model.binding, path: [name] })) ?? field?.value ?? undefined,
    steps,
    type: field?.typeAnnotation?.typeAnnotation,
  };
}

/** The static block that does more with a field than assign it once. */
function stepsOf({ references }: ClassModel, name: string): StaticBlock | undefined {
  const inBlocks = references.filter(
    ({ host, names, use }) => host.type === 'StaticBlock' && names.includes(name) && runsAtLoad(use.fn),
  );
  const [first] = inBlocks;
  if (first?.host.type !== 'StaticBlock') return undefined;
  const isAssignment = (statement: Node): boolean =>
    statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression';
  if (inBlocks.length === 1 && first.use.path.length === 1 && first.host.body.every(isAssignment)) return undefined;
  if (
    inBlocks.every(({ use: { to, path } }) => to.role !== 'assigned' && to.role !== 'argument' && !path.includes(CALL))
  )
    return undefined;
  if (inBlocks.some(({ host }) => host !== first.host))
    throw new Skip('unsupported-shape', `Several static blocks build ${name}.`);
  return first.host;
}

/** Whether a slot is filled as the class is defined. */
export function isEager({ initial, steps }: Cell): boolean {
  return steps !== undefined || !isEmptyValue(initial);
}

function variableCell(model: ClassModel, binding: Binding, nameFor: (name: string) => string): Cell {
  if (binding.exported) throw new Skip('unsupported-shape', `The variable ${binding.name} is exported.`);
  const declarator = ancestry(model.tree.nodeAt(binding.start)).find((node) => node.type === 'VariableDeclarator');
  if (
    declarator?.id.type !== 'Identifier' ||
    new RegExp(`typeof ${namePattern(binding.name)}\\b(?! *[!=]=)`).test(model.tree.text)
  ) {
    throw new Skip('unsupported-shape', `The variable ${binding.name} cannot become a static field.`);
  }
  const name = nameFor(binding.name);

  return {
    name,
    staticName: name,
    isSlot: true,
    isPublic: model.project.uses.usesOf(binding).some(({ use }) => !use.aliased && !isWithin(model.node, use.start)),
    variable: { binding, declarator },
    initial: valueAtLoad(model, { holder: binding, path: [] }) ?? declarator.init ?? undefined,
    type: annotationOf(declarator),
  };
}

/** The value of the last `Config.count = 0` that stands by itself at the top level or in a static block. */
export function valueAtLoad({ project, tree }: ClassModel, place: Place): Node | undefined {
  const values = usesAt(project.catalog, tree.file, place).flatMap((use) => {
    if (use.file !== tree.file || use.to.operator !== '=' || !runsAtLoad(use.fn)) return [];
    const assignment = outermostWrapper(tree.nodeOf(use)).parent;
    const block = assignment?.parent?.type === 'ExpressionStatement' ? assignment.parent.parent : undefined;
    if (assignment?.type !== 'AssignmentExpression' || !block) return [];
    const hasLocals = block.type === 'StaticBlock' && block.body.some(({ type }) => type.endsWith('Declaration'));
    const isInClass = ancestry(block).some(isClass);
    return block.type === 'Program' || (block.type === 'StaticBlock' && isInClass && !hasLocals)
      ? [assignment.right]
      : [];
  });
  return values.at(-1);
}

/** The `null` or `undefined` that a cell holds while there is no instance. */
export function emptyValue({ initial }: Cell): string {
  const inner = initial && unwrap(initial);
  return inner?.type === 'Literal' && inner.raw === 'null' ? 'null' : 'undefined';
}

/** Whether the compiler lets generated code assign the empty value. */
export function acceptsEmpty({ tree }: ClassModel, cell: Cell): boolean {
  if (!tree.isTypeScript) return true;
  if (cell.field?.readonly) return false;
  if (!tree.compiler.strictNullChecks) return true;
  const wanted = emptyValue(cell) === 'null' ? 'TSNullKeyword' : 'TSUndefinedKeyword';
  if (unionMembers(cell.type).some(({ type }) => type === wanted || type === 'TSAnyKeyword')) return true;
  return wanted === 'TSUndefinedKeyword' && Boolean(cell.field?.optional) && !tree.compiler.exactOptionalPropertyTypes;
}
