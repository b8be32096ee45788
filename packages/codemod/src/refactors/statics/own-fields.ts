import {
  CALL,
  isConstantName,
  isEmptyContainer,
  runsAtLoad,
  stringValue,
  type Binding,
  type Member,
  type Slot,
} from '@unsingleton/analysis';
import type { Node, StaticBlock } from 'oxc-parser';
import { inheritedFrom, staticsNamed } from '../../model/classes/class-model.js';
import { assignmentOf, emptyValueOf, isReadonly, stateField, type StateField } from '../../model/state/fields.js';
import { checkStateNotInMixin } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin } from '../../syntax/edits.js';
import { isEmptyValue, isMarkedOptional } from '../../syntax/nodes.js';
import { unionMembers } from '../../syntax/type-text.js';
import { checkClassFillsSlots } from './sharing.js';
import { checkNotLocked } from './sharing.js';
import { inheritableName, type SingletonClass } from './singleton-class.js';

/** A longer string that nothing assigns, such as a URL or a query, is a constant whatever its name. */
const LONGEST_SETTING = 24;

/** A static field, or a variable that becomes one, of which each class is to have its own. */
export interface OwnField extends StateField {
  /** What it is called afterwards. A subclass cannot reach a `#static`, so that loses its `#`. */
  staticName: string;
  isSlot: boolean;
  /** Set where it is a variable now. */
  variable?: Binding;
  /** The static block that works out its first value in several steps, starting from `initial`. */
  steps?: StaticBlock;
}

export function ownFieldsOf(model: SingletonClass): OwnField[] {
  const { project, singleton, binding, fact } = model;
  const slots = singleton.accessors.filter(({ perClass }) => !perClass).flatMap((accessor) => accessor.slots);
  checkStateNotInMixin(singleton);
  if (fact.behaviour && slots.some(({ fills }) => fills.some(({ fn }) => fn?.class === fact.behaviour)))
    throw new Skip('state-elsewhere', `The mixin of ${singleton.name} fills its slot.`);
  checkClassFillsSlots(model);
  checkNotLocked(project, binding);
  const given: string[] = [];
  const rename = (name: string): string => {
    given.push(inheritableName(model, name, given));
    return given.at(-1) as string;
  };
  const slotFields = slots.flatMap(({ holder, path: [name] }): OwnField[] => {
    if (holder === binding && name !== undefined) return [staticField(model, name, true, rename)];
    return typeof holder !== 'string' && name === undefined ? [variableField(model, holder, rename)] : [];
  });
  const isUnexplained =
    singleton.accessors.some(({ eager, slots: [slot] }) => eager && !foreignSlots(model).includes(slot)) &&
    !slotFields.some(isEager);
  if (isUnexplained)
    throw new Skip('unsupported-shape', `${singleton.name} is built at load by code that cannot be repeated.`);
  const fields = [...slotFields, ...stateNames(model).map((name) => staticField(model, name, false, rename))];
  const users = fields.flatMap(({ uses }) => uses).filter(({ use }) => use.file === fact.file && !runsAtLoad(use.fn));
  const isUndeclared = fields.every(({ declaration }) => !declaration);
  if (isUndeclared && users.length > 0 && !users.some(({ use }) => isWithin(fact, use.start)))
    throw new Skip('unsupported-shape', `Only functions outside ${singleton.name} use its state.`);
  return fields;
}

/** The slots that are properties of some other object, such as the global one. */
export function foreignSlots({ singleton, binding }: SingletonClass): Slot[] {
  return singleton.accessors
    .filter(({ perClass }) => !perClass)
    .flatMap(({ slots }) => slots.filter(({ holder, path }) => holder !== binding && path.length > 0));
}

export function isSlotName({ singleton, binding }: SingletonClass, name: string): boolean {
  return singleton.accessors.some(({ slots }) =>
    slots.some(({ holder, path }) => holder === binding && path[0] === name),
  );
}

/** The static fields that change, and the public ones that only wait for a test to change them. No slot is among them. */
export function stateNames(model: SingletonClass): string[] {
  const { singleton, fact, descendants } = model;
  const invitesChange = ({ kind, static: isStatic, access, decorated, name, readonly, value }: Member): boolean => {
    if (!isStatic || kind !== 'field' || access !== 'public' || decorated || isConstantName(name) || name === '[]')
      return false;
    const [member] = staticsNamed(model, name);
    const written = member && 'value' in member ? stringValue(member.value ?? undefined) : undefined;
    const isSetting = value.kind === 'primitive' && (written?.length ?? 0) <= LONGEST_SETTING;
    return isEmptyContainer(value) || (!readonly && (isSetting || value.kind === 'empty'));
  };
  const open = descendants.length === 0 ? fact.members.filter(invitesChange).map(({ name }) => name) : [];
  const names = [...new Set([...singleton.staticState, ...open])].filter((name) => !isSlotName(model, name));
  if (names.some((name) => name[0] === '['))
    throw new Skip('unsupported-shape', `A static field of ${singleton.name} has a computed name.`);
  const position = (name: string): number =>
    fact.members.find((each) => each.static && each.name === name)?.start ?? fact.end;
  // An assignment on the class only hides its parent's field, which stays the parent's state.
  return names.filter((name) => !inheritedFrom(model.project, fact, name)).sort((a, b) => position(a) - position(b));
}

function staticField(model: SingletonClass, name: string, isSlot: boolean, rename: (name: string) => string): OwnField {
  const { project, binding, fact } = model;
  const [member] = staticsNamed(model, name);
  if (name[0] === '[' || (member && (member.type !== 'PropertyDefinition' || member.decorators.length > 0)))
    throw new Skip('unsupported-shape', `${binding.name}.${name} is not a plain static field.`);
  const parent = project.hierarchy
    .ancestorsOf(fact)
    .find(({ members }) => members.some((each) => each.static && each.name === name && name[0] !== '#'));
  if (parent && !member?.value)
    throw new Skip('shared-through-subclass', `${binding.name} inherits ${name} from ${parent.name}.`);
  const field = stateField(project, { holder: binding, path: [name] });
  const steps = stepsOf(model, name);
  const initial = (steps ? undefined : valueAtLoad(field)) ?? member?.value ?? undefined;
  return { ...field, staticName: name[0] === '#' ? rename(name) : name, isSlot, initial, steps };
}

/** The static block that does more with a field than assign it once. */
function stepsOf({ references, binding }: SingletonClass, name: string): StaticBlock | undefined {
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
    throw new Skip('unsupported-shape', `Several static blocks build ${binding.name}.${name}.`);
  return first.host;
}

/** Whether a slot is filled as the class is defined. */
export function isEager({ initial, steps }: OwnField): boolean {
  return steps !== undefined || !isEmptyValue(initial);
}

function variableField(
  { project, tree, ...model }: SingletonClass,
  variable: Binding,
  rename: (name: string) => string,
): OwnField {
  const field = stateField(project, { holder: variable, path: [] });
  const { declaration } = field;
  const id = declaration?.type === 'VariableDeclarator' ? declaration.id : undefined;
  const declared = id && variable.file === tree.file ? tree.scopes.resolve(id) : undefined;
  const where = `The variable ${variable.name}, which holds ${model.singleton.name},`;
  if (variable.exported) throw new Skip('unsupported-shape', `${where} is exported.`);
  if (!declared || !variable.topLevel || tree.scopes.referencesTo(declared, 'type').length > 0)
    throw new Skip('unsupported-shape', `${where} cannot become a static field.`);
  const name = rename(variable.name);
  return { ...field, name, staticName: name, isSlot: true, variable, initial: valueAtLoad(field) ?? field.initial };
}

/** The value of the last `Config.count = 0` that stands by itself at the top level or in a static block. */
export function valueAtLoad({ tree, uses }: StateField): Node | undefined {
  const values = uses.flatMap(({ use, rest }) => {
    const isAssigned = rest.length === 0 && use.file === tree.file && use.to.operator === '=';
    const assignment = isAssigned ? assignmentOf(tree, use) : undefined;
    const block = assignment?.parent?.type === 'ExpressionStatement' ? assignment.parent.parent : undefined;
    const isPlainBlock = block?.type === 'StaticBlock' && !block.body.some(({ type }) => type.endsWith('Declaration'));
    return assignment && (block?.type === 'Program' || isPlainBlock) ? [assignment.right] : [];
  });
  return values.at(-1);
}

/** Whether the compiler lets generated code assign the empty value. */
export function acceptsEmpty(field: OwnField): boolean {
  const { tree, type, declaration, variable } = field;
  if (!tree.isTypeScript) return true;
  if (!variable && isReadonly(field)) return false;
  if (!tree.compiler.strictNullChecks) return true;
  const wanted = emptyValueOf(field) === 'null' ? 'TSNullKeyword' : 'TSUndefinedKeyword';
  if (unionMembers(type).some((each) => each.type === wanted || each.type === 'TSAnyKeyword')) return true;
  return wanted === 'TSUndefinedKeyword' && isMarkedOptional(declaration) && !tree.compiler.exactOptionalPropertyTypes;
}
