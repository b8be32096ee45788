import {
  CALL,
  hasStatic,
  isInside,
  stringValue,
  unwrap,
  type Accessor,
  type ClassFact,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { codeFor } from '../../../edit/template.js';
import { inheritedFrom } from '../../../model/classes/class-model.js';
import { holderInMixin } from '../../../model/classes/generated.js';
import { isAssignment, isReadonly, type StateField } from '../../../model/state/fields.js';
import { isConstruction, isUndeclared, repeatOf } from '../../../model/state/initial-values.js';
import { runsInLoadOf } from '../../../model/state/loading.js';
import type { Storage } from '../../../model/state/storage.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { editedText } from '../../../syntax/edits.js';
import { isMarkedOptional, nodesIn, someBelow } from '../../../syntax/nodes.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { outermostWrapper } from '../../../syntax/tree.js';
import {
  allowUndefined,
  copyOf,
  deletion,
  madeWritable,
  memberAccess,
  undefinedFor,
  variableText,
  type Context,
} from '../code.js';
import type { ResetTarget } from '../targets.js';
import { remembered, restoreContents, restoreField } from './field.js';
import { restoreGlobal } from './global.js';
import { isFilledForGood, resetInPlace } from './kept-instance.js';
import { isCalledAtLoad, rebuilt } from './rebuild.js';
import { released, runningNotes } from './release.js';
import { needsCapture, restoration, type Restoration } from './restoration.js';

/** Where a reset stands. `receiver` names the subclass that it is called on, where each has its own state. */
export interface ResetLocation {
  target: ResetTarget | undefined;
  receiver?: string;
  isPerClass?: boolean;
  /** The name that a default export is given. */
  holderName?: string;
  /** The class inside a mixin, where the reset is a method of that. */
  behaviour?: ClassFact;
}

/** Throws a `Skip` where the storage cannot be put back. */
export function restoreStorage(context: Context, storage: Storage, where: ResetLocation): Restoration {
  const { accessor } = storage;
  const [ownReset] = accessor?.resets ?? [];
  if (accessor && ownReset && !('field' in storage && isCalledAtLoad(context, storage.field)))
    return calling(context, accessor, ownReset, where);
  switch (storage.kind) {
    case 'global': {
      // Where a class keeps its instance on the global object, a subclass keeps its own on itself.
      const { receiver, target } = where;
      const restored = restoreGlobal(context, storage.path, accessor !== undefined, (root) =>
        receiver ? `${receiver} === ${target?.text} ? ${root} : ${receiver}` : root,
      );
      return restoration(restored, {
        notes: accessor?.instanceClass && runningNotes(context.project, accessor.instanceClass),
      });
    }
    case 'registry':
      return removeFromRegistry(context, storage.lookup, where);
    case 'table':
      return emptiedTable(context, storage.field, where);
    case 'wrapper':
      return rebuilt(context, storage.field, () => fieldText(context, storage.field, where));
    case 'field':
      if (isOnlyAssignedLater(context, storage.field))
        return restoration(
          released(context.project, withInstance(storage.field, accessor), fieldText(context, storage.field, where)),
          {
            statements: [
              deletion(
                context.tree,
                holderText(context, storage.field, where),
                storage.field.name,
                isMarkedOptional(storage.field.declaration) && !isReadonly(storage.field),
              ),
            ],
          },
        );
      return accessor
        ? restoreSlot(context, accessor, storage.field, where)
        : restoreField(context, storage.field, fieldText(context, storage.field, where));
    default:
      // The helper or the base class has the reset.
      return restoration();
  }
}

function holderText(
  { tree }: Context,
  { holder }: Pick<StateField, 'holder'>,
  { target, receiver, holderName }: ResetLocation,
): string {
  const text = holder === target?.binding ? (receiver ?? target.text) : (variableText(tree, holder) ?? holderName);
  if (text === undefined) throw new Skip('not-a-declaration', 'The default export that holds it has no name.');
  return text;
}

export function fieldText(context: Context, field: StateField, where: ResetLocation): string {
  const holder = where.behaviour ? holderInMixin(where.behaviour, field) : holderText(context, field, where);
  const object = isUndeclared(context.project, field) ? castAsAuthorDoes(field, holder) : holder;
  return object + field.path.map((key) => memberAccess(context.tree, key)).join('');
}

/** `(Config as unknown as { one: Config })`. A cast to `any`, or to a type that only its function knows, is not repeated. */
function castAsAuthorDoes({ tree, uses }: StateField, holder: string): string {
  const isRepeatable = (cast: Node): boolean =>
    cast.type === 'TSAsExpression' &&
    !someBelow(cast, ({ type }) => type === 'TSAnyKeyword' || type === 'TSThisType') &&
    tree.scopes.freeReferencesIn(cast).every(({ variable }) => !variable || isTopLevel(variable));
  const cast = uses
    .flatMap(({ use }) => (use.file === tree.file && !use.aliased ? outermostWrapper(tree.nodeAt(use.start)) : []))
    .find(isRepeatable);
  // A line that starts with a parenthesis would continue the one above.
  return cast && tree.style.semicolon
    ? `(${editedText(tree.text, cast, [tree.replace(unwrap(cast), holder)])})`
    : `Object(${holder})`;
}

/** `getDb.cache.clear()` */
function calling(context: Context, { entries }: Accessor, path: string[], where: ResetLocation): Restoration {
  const { tree } = context;
  const steps = path
    .slice(0, -1)
    .map((key) => memberAccess(tree, key))
    .join('');
  // The types of lodash make that method optional.
  const call = tree.isTypeScript && path.at(-3) === 'cache' ? '?.()' : '()';
  const holder = entries[0]?.binding as StateField['holder'];
  return restoration({ statements: [codeFor(tree)`${holderText(context, { holder }, where)}${steps}${call};`] });
}

/** Whether a class has no such property after load, so that a read finds its parent's or `in` finds none. */
function isOnlyAssignedLater({ project, tree }: Context, field: StateField): boolean {
  const { holder, path, name, declaration, initial, isBuiltAtLoad, assignments } = field;
  if (path.length !== 1 || initial || isBuiltAtLoad || assignments.length === 0) return false;
  if (!declaration) return holder.value.kind === 'class' || !tree.isTypeScript || !holder.type;
  const isErased =
    declaration.type === 'PropertyDefinition' &&
    tree.isTypeScript &&
    (declaration.declare || !tree.compiler.useDefineForClassFields);
  const parent = holder.value.kind === 'class' ? project.linker.parentOf(holder.value.class) : undefined;
  const isInherited =
    parent !== undefined && (hasStatic(parent, name) || inheritedFrom(project, parent, name) !== undefined);
  return Boolean(isErased) && (isInherited || someBelow(tree.program, (node) => stringValue(node) === name));
}

function withInstance(slot: StateField, accessor: Accessor | undefined): StateField {
  return accessor?.instanceClass ? { ...slot, shape: { sort: 'instance', class: accessor.instanceClass } } : slot;
}

/** Empties a lazy slot, and builds an eager one again. An object that its module set up or gave away stays. */
function restoreSlot(context: Context, accessor: Accessor, slot: StateField, where: ResetLocation): Restoration {
  const { project, tree } = context;
  const field = withInstance(slot, accessor);
  const text = fieldText(context, field, where);
  const isUsed = isUsedAtLoad(context, accessor, field);
  const repeat = repeatOf(project, tree, field.initial);
  const isHeldByImporters = field.path.length === 0 && field.isExported;
  const canBuild = repeat === 'fresh' || isConstruction(project, tree, field.initial);
  const edits =
    repeat === 'constant' ? allowUndefined(field) : canBuild && !isHeldByImporters ? madeWritable(field) : undefined;
  const value = field.initial ? builtAgain(context, field, where) : undefinedFor(field);
  if (!isUsed && edits && value !== undefined)
    return restoration(released(project, field, text), { statements: [codeFor(tree)`${text} = ${value};`], edits });
  const isFixed = !where.isPerClass && !where.behaviour && isFilledForGood(project, field);
  const inPlace = isFixed && resetInPlace(project, field, text);
  if (inPlace) return inPlace;
  // What is done to it through the accessor is not among the field's uses.
  const built = { ...field, isBuiltAtLoad: true };
  if (isFixed) return restoreContents(context, built, text, true);
  return field.assignments.length > 0 ? remembered(context, built, text, true) : restoreContents(context, built, text);
}

/** A subclass builds an object of its own class. */
function builtAgain(
  { tree }: Context,
  { initial, holder }: StateField,
  { target, receiver }: ResetLocation,
): string | undefined {
  const value = copyOf(tree, initial as Node, receiver ?? target?.text ?? holder.name);
  const node = unwrap(initial as Node);
  const buildsTarget =
    node.type === 'NewExpression' && node.callee.type === 'Identifier' && node.callee.name === target?.text;
  return receiver && buildsTarget ? value?.replace(target?.text ?? '', receiver) : value;
}

/** Whether the module, as it loads, does more with the slot than to give it its initial value. */
function isUsedAtLoad({ project, tree }: Context, { internals }: Accessor, field: StateField): boolean {
  const isGuard = ({ fn, to }: Use): boolean =>
    fn?.kind === 'constructor' && (to.role === 'tested' || to.role === 'read');
  const isInitial = (use: Use): boolean =>
    !field.assignments.includes(use) && ![...internals].some((fn) => isInside(use.fn, fn));
  return (
    field.isBuiltAtLoad ||
    field.uses.some(
      (each) =>
        runsInLoadOf(project, tree.file, each.use) &&
        !isGuard(each.use) &&
        !(isAssignment(each) && isInitial(each.use)),
    )
  );
}

/** A subclass's reset removes its own entry. That of the base empties the table, where it can be emptied. */
function emptiedTable(context: Context, field: StateField, { target, receiver }: ResetLocation): Restoration {
  const { tree } = context;
  const code = codeFor(tree);
  const text = fieldText(context, field, { target });
  const owner = receiver ?? target?.text ?? field.holder.name;
  const key = field.uses.flatMap(({ use, rest }) =>
    rest[0] === 'set' && use.file === tree.file ? keyOfEntry(context, use, owner) : [],
  )[0];
  if (field.shape.sort === 'weak') return restoration({ statements: [code`${text}.delete(${key ?? owner});`] });
  const whole = restoreField(context, field, text);
  if (!receiver || key === undefined || whole.statements.length !== 1 || needsCapture(whole)) return whole;
  return {
    ...whole,
    statements: [
      code`if (${receiver} === ${target?.text ?? ''}) {\n\t${whole.statements.join()}\n} else {\n\t${text}.delete(${key});\n}`,
    ],
  };
}

/** The `this` or `this.name` in `table.set(this, …)`, for another class. */
function keyOfEntry({ tree }: Context, use: Use, owner: string): string[] {
  const call = tree.nodeOf(use, use.path.lastIndexOf('set') + 2);
  const key = call.type === 'CallExpression' ? call.arguments[0] : undefined;
  const receivers = key ? nodesIn(key).filter(({ type }) => type === 'ThisExpression') : [];
  if (!key || receivers.length === 0 || tree.scopes.freeReferencesIn(key).some(({ kind }) => kind === 'value'))
    return [];
  return [
    editedText(
      tree.text,
      unwrap(key),
      receivers.map((each) => tree.replace(each, owner)),
    ),
  ];
}

/** `registry.get(Config)` gives `registry.delete(Config)`. */
function removeFromRegistry(
  { project, tree }: Context,
  lookup: Reference,
  { target, receiver }: ResetLocation,
): Restoration {
  const use = lookup as Use;
  const shape = project.catalog.shapes.ofValue(tree.file, { ...use, path: use.path.slice(0, -2) });
  const canDelete =
    shape.sort === 'instance'
      ? project.linker.instanceMember(shape.class, 'delete')
      : shape.sort === 'collection' || shape.sort === 'weak';
  const isWrittenOut = 'start' in use && !use.aliased && use.root.kind === 'binding' && use.path.at(-1) === CALL;
  if (!canDelete || !isWrittenOut || !target)
    throw new Skip('hidden-state', 'Its instance is in a registry with no known way to remove it.');
  const registry = tree.textOf(unwrap(tree.nodeOf(use, use.path.length - 2)));
  return restoration({ statements: [codeFor(tree)`${registry}.delete(${receiver ?? target.text});`] });
}
