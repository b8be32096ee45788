import {
  globalName,
  isInvocation,
  NEW,
  optionsOf,
  ownMember,
  qualifiedName,
  unwrap,
  type ClassFact,
  type Value,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import { codeFor } from '../../../edit/template.js';
import { assignmentOf, type StateField } from '../../../model/state/fields.js';
import { holdsPromise, isTypedAs } from '../../../model/state/initial-values.js';
import { instanceFieldsOf, propertiesOf, type InstanceField } from '../../../model/state/members.js';
import { resourceOf } from '../../../model/state/resources.js';
import { storeOf } from '../../../model/state/stores.js';
import { checkEditable } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isWithin } from '../../../syntax/edits.js';
import { pascalCase } from '../../../syntax/names.js';
import { someBelow } from '../../../syntax/nodes.js';
import { listed } from '../../../text.js';
import { callIfSet, memberAccess, type Context } from '../code.js';
import { changesDeep } from './containers.js';
import { closureNotes, ownResetOf } from './instance.js';
import { runningNotes } from './release.js';
import { restoration, type Restoration } from './restoration.js';

/** Packages whose objects keep all their state in properties and plain data. */
const TRANSPARENT = /^((node:)?events|eventemitter[23]|mitt)$/;
const OPAQUE_SORTS = ['store', 'foreign', 'closure', 'weak', 'built-in'];
const DATA_SORTS = ['array', 'collection', 'object'];

/** Restores an object from a snapshot that is taken as its module loads. With `mayBeEmpty` there may be none by then. */
export function snapshotOf(context: Context, field: StateField, text: string, mayBeEmpty: boolean): Restoration {
  const { project } = context;
  const { shape, name } = field;
  if (shape.sort === 'instance' && holdsPromise(project, field))
    throw new Skip('hidden-state', `The state of ${name} is behind a promise.`);
  if (shape.sort === 'instance') return snapshotOfInstance(context, field, shape.class, text, mayBeEmpty);
  const values = storedValues(field);
  if (values.some((value) => globalName(value) === `Proxy.${NEW}`))
    throw new Skip('hidden-state', `${name} is a proxy, whose traps a snapshot would run.`);
  if (redefinesItself(field)) throw new Skip('hidden-state', `A getter of ${name} replaces itself.`);
  const origin = packageOf(project, field.tree.file, values);
  const isVisible = origin === undefined ? !OPAQUE_SORTS.includes(shape.sort) : TRANSPARENT.test(origin);
  if (isVisible || DATA_SORTS.includes(shape.sort) || storeOf(field)?.api === 'reactive')
    return restoration({ snapshots: [text] }, instancesInData(project, field, text, mayBeEmpty));
  throw new Skip(
    'hidden-state',
    `The state of ${name} is inside an object ${origin ? `from ${origin}` : 'that cannot be looked into'}.`,
  );
}

function redefinesItself({ initial }: StateField): boolean {
  const defines = (node: Node): boolean =>
    node.type === 'CallExpression' &&
    qualifiedName(node.callee) === 'Object.defineProperty' &&
    node.arguments[0]?.type === 'ThisExpression';
  return (
    initial !== undefined &&
    someBelow(initial, (node) => node.type === 'Property' && node.kind === 'get' && someBelow(node, defines))
  );
}

/** A snapshot stops at an instance. Those that a literal has as properties are added to it, and the rest are named. */
function instancesInData(project: Project, field: StateField, text: string, mayBeEmpty: boolean): Restoration {
  const { tree, name, initial, loadWrites } = field;
  const literal = initial && unwrap(initial);
  const properties =
    (!mayBeEmpty && literal?.type === 'ObjectExpression' && propertiesOf(project, field, literal)) || [];
  const parts = properties.filter((each) => isOwnPart(project, each));
  const writes = loadWrites.flatMap((use) =>
    use.file === tree.file ? (assignmentOf(tree, use) ?? tree.nodeOf(use)) : [],
  );
  const left = tree.facts.uses.flatMap((use) => {
    const isIn = (node: Node | undefined): boolean => node !== undefined && isWithin(node, use.start);
    const isBuilt =
      use.path.at(-1) === NEW && [initial, ...writes].some(isIn) && !parts.some((each) => isIn(each.initial));
    const shape = isBuilt ? project.catalog.shapes.ofValue(tree.file, use) : undefined;
    if (
      isBuilt &&
      globalName(use) === `Date.${NEW}` &&
      field.uses.some(({ rest }) => /^set[A-Z]/.test(rest.at(-2) ?? ''))
    )
      return ['Date'];
    const isChanged =
      shape?.sort === 'instance' && (changesDeep(field) || project.catalog.changes.holdsChangingState(shape));
    return isChanged ? [shape.class.name] : [];
  });
  return restoration({
    snapshots: parts.map((each) => text + memberAccess(tree, each.name)),
    notes: leftNotes(
      name,
      left.map((each) => `${/^[AEIO]/.test(each ?? '') ? 'an' : 'a'} ${each}`),
    ),
  });
}

function leftNotes(holder: string, inner: readonly string[]): string[] {
  const what =
    new Set(inner).size > 1
      ? 'objects with state of their own, which the reset leaves as they are'
      : 'an object with state of its own, which the reset leaves as it is';
  return inner.length > 0 ? [`${holder} holds ${listed(inner)}, ${what}.`] : [];
}

function storedValues({ holder, path, assignments }: StateField): Value[] {
  const declared = path[0] === undefined ? holder : ownMember(holder, path[0]);
  return [declared?.value, ...assignments.map(({ to }) => to.value)].flatMap((value) =>
    value ? optionsOf(value) : [],
  );
}

/** The package whose class or factory made one of these values. */
function packageOf({ linker }: Project, file: string, values: Value[]): string | undefined {
  for (const value of values) {
    const target =
      value.kind === 'reference' && isInvocation(value.path.at(-1)) ? linker.resolve(file, value) : undefined;
    if (target?.kind === 'package') return target.specifier;
  }
  return undefined;
}

function snapshotOfInstance(
  context: Context,
  holder: StateField,
  made: ClassFact,
  text: string,
  mayBeEmpty: boolean,
): Restoration {
  const { project, tree } = context;
  const code = codeFor(tree);
  const fields = instanceFieldsOf(project, holder, made);
  const cause = whyHidden(project, made, fields);
  const ownReset =
    holder.isBuiltAtLoad || mayBeEmpty || !isTypedAs(project, holder, made)
      ? undefined
      : ownResetOf(project, made, fields);
  if (cause && !ownReset) throw new Skip('hidden-state', cause);
  if (cause)
    return restoration({
      statements: [code`${text}.${ownReset?.name ?? ''}();`],
      notes: [`${cause} The reset only calls its ${ownReset?.name}().`],
    });

  const parts =
    mayBeEmpty || !isTypedAs(project, holder, made)
      ? []
      : fields.filter((each) => isOwnPart(project, each) && !isHiddenByMixin(each));
  // TypeScript lets brackets reach a private field.
  const snapshots = parts.map(
    ({ name, isPrivate }) => text + (isPrivate ? `[${quoted(tree, name)}]` : memberAccess(tree, name)),
  );
  const unreached = [
    ...fields
      .filter((each) => !parts.includes(each) && hasOwnState(project, each) && !isInOwnSnapshot(project, each))
      .map(({ name }) => name),
    ...statefulArguments(project, holder),
  ];
  const resource = resourceOf(project, made);
  const notes = [
    ...closureNotes(project, made),
    ...(resource && resource.fn?.kind !== 'constructor' ? runningNotes(project, made) : []),
    ...leftNotes(
      holder.path.length > 0 || holder.name === 'default' ? (made.name ?? holder.name) : holder.name,
      unreached,
    ),
    ...fields.flatMap((each) =>
      DATA_SORTS.includes(each.shape.sort) ? instancesInData(project, each, '', true).notes : [],
    ),
  ];
  const hiding = changingPrivateFields(fields)[0]?.owner;
  if (!hiding) return restoration({ snapshots: [text, ...snapshots], notes });

  const existing = project.linker.instanceMember(made, 'snapshotState');
  if (existing && existing.owner !== hiding)
    throw new Skip('name-taken', `${existing.owner.name} has a snapshotState.`);
  if (!existing) checkEditable(project, [hiding.file]);
  const restore = context.newName(`restore${pascalCase(holder.name)}`);
  const type = typeWithSnapshot(context, holder, made, mayBeEmpty);
  const value = type ? `(${text} as ${type})` : text;
  const object = !mayBeEmpty ? value : tree.allows('optional-chaining') ? `${value}?` : `${value} && ${value}`;
  return restoration({
    captures: [code`const ${restore} = ${object}.snapshotState();`],
    statements: [mayBeEmpty ? callIfSet(tree, restore) : code`${restore}();`],
    snapshots,
    snapshotClasses: existing ? [] : [{ owner: hiding, fields: changingPrivateFields(fields) }],
    notes,
  });
}

/** What a field has to be cast to for its `snapshotState` to show. */
function typeWithSnapshot(
  { project, tree }: Context,
  holder: StateField,
  made: ClassFact,
  mayBeEmpty: boolean,
): string | undefined {
  // TypeScript would take a variable for what it was last given at the top level.
  if (isTypedAs(project, holder, made, { orEmpty: true }))
    return mayBeEmpty && holder.path.length === 0 && holder.type ? tree.textOf(holder.type) : undefined;
  const isNamed =
    made.file === tree.file &&
    made.binding?.topLevel &&
    made.binding.declaration === 'class' &&
    !tree.classNode(made).typeParameters;
  const type = isNamed ? made.name : codeFor(tree)`unknown as { snapshotState(): () => void }`;
  return `${type}${mayBeEmpty ? ' | undefined' : ''}`;
}

/** Why no snapshot can hold all the state of an instance. */
function whyHidden(project: Project, made: ClassFact, fields: InstanceField[]): string | undefined {
  const { linker } = project;
  const { file, parent } = linker.lineage(made).at(-1) ?? made;
  const base = parent?.kind === 'reference' ? linker.resolve(file, parent) : undefined;
  const isBaseVisible =
    base?.kind === 'package'
      ? TRANSPARENT.test(base.specifier)
      : !parent || (base?.kind === 'global' && ['Map', 'Set', 'Array'].includes(base.path.join('.')));
  if (!isBaseVisible) return `${made.name} extends a class that cannot be looked into.`;
  const rune = fields.find((each) => storeOf(each)?.api === 'rune');
  if (rune) return `The compiler hides ${made.name}.${rune.name}, which is a rune.`;
  const owners = new Set(changingPrivateFields(fields).map(({ owner }) => owner));
  return owners.size > 1 ? `${made.name} and its parent both have #private state.` : undefined;
}

function hasOwnState({ catalog }: Project, { shape, changes }: StateField): boolean {
  return catalog.changes.holdsChangingState(shape) || (shape.sort === 'instance' && changes.length > 0);
}

/** Whether an instance builds an object with state for this field itself, and a snapshot can see into that. */
function isOwnPart(project: Project, field: StateField): boolean {
  return (
    field.name[0] !== '#' &&
    field.initial?.type === 'NewExpression' &&
    hasOwnState(project, field) &&
    isOpen(project, field)
  );
}

/** The interface of a mixin has no private members. */
function isHiddenByMixin({ isPrivate, tree, owner }: InstanceField): boolean {
  return isPrivate && tree.facts.classes.some(({ behaviour }) => behaviour === owner);
}

function isInOwnSnapshot(project: Project, field: StateField): boolean {
  return field.name[0] === '#' && holdsData(field) && isOpen(project, field);
}

function isOpen(project: Project, field: StateField): boolean {
  if (field.shape.sort !== 'instance') return false;
  const inner = instanceFieldsOf(project, field, field.shape.class);
  return whyHidden(project, field.shape.class, inner) === undefined && changingPrivateFields(inner).length === 0;
}

/** The `#private` fields that a snapshot from outside would miss. */
function changingPrivateFields(fields: InstanceField[]): InstanceField[] {
  return fields.filter((field) => field.name[0] === '#' && (field.assignments.length > 0 || holdsData(field)));
}

export function holdsData({ shape, changes, initial }: StateField): boolean {
  return (
    DATA_SORTS.includes(shape.sort) ||
    (changes.length > 0 &&
      (shape.sort === 'unknown' || (shape.sort === 'instance' && initial?.type === 'NewExpression')))
  );
}

/** The objects with state that an instance is built with. */
function statefulArguments({ catalog }: Project, { tree, initial }: StateField): string[] {
  return tree.facts.uses.flatMap((use) => {
    const shape =
      initial && use.to.role === 'argument' && isWithin(initial, use.start)
        ? catalog.shapes.ofValue(use.file, use)
        : undefined;
    return shape?.sort === 'instance' && catalog.changes.holdsChangingState(shape) ? [`its ${shape.class.name}`] : [];
  });
}
