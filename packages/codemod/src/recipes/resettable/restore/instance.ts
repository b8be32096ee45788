import {
  groupBy,
  isComputed,
  isMutatedByBuiltIn,
  isTestFile,
  runnerOf,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type Singleton,
} from '@unsingleton/analysis';
import { codeFor } from '../../../edit/template.js';
import type { StateField } from '../../../model/state/fields.js';
import { isTypedAs } from '../../../model/state/initial-values.js';
import { loadCallsOf } from '../../../model/state/loading.js';
import {
  closedOverVariables,
  constructionOf,
  instanceFieldsOf,
  type InstanceField,
} from '../../../model/state/members.js';
import {
  callableMembers,
  certainUses,
  isGeneralResetName,
  onlyWrites,
  restoresField,
  type Callable,
} from '../../../model/state/own-resets.js';
import { fieldsIn, stateStorageOf } from '../../../model/state/storage.js';
import { emptierOf } from '../../../model/state/stores.js';
import type { Project } from '../../../project/project.js';
import { deletion, memberAccess } from '../code.js';
import { plainMember, type Keeper } from './plain.js';
import { allOf, restoration, type Restoration } from './restoration.js';

/** The method that a class with private fields gets, which is also the name of a static reset. */
export const RESET_METHOD = 'resetState';

const DEEPEST_FIELD = 3;
const ADDS_LISTENER = /^(on|once|addListener|prepend(Once)?Listener)$/;

/** Calls the instance's own reset, and assigns the first values of the fields that this leaves. */
export function plainInstance(
  project: Project,
  holder: StateField,
  made: ClassFact,
  text: string,
  { keep, inMethod = false }: { keep?: Keeper; inMethod?: boolean },
): Restoration | undefined {
  if (holder.path.length > DEEPEST_FIELD || !isTypedAs(project, holder, made)) return undefined;
  const fields = instanceFieldsOf(project, holder, made).map((each) =>
    inMethod ? { ...each, isPrivate: true } : each,
  );
  const own = ownResetOf(project, made, fields);
  const call = restoration({ statements: own ? [codeFor(holder.tree)`${text}.${own.name}();`] : [] });
  const left = fields.filter((field) => !own || !isLeftTo(project, own, field));
  const base = resetOfBase(project, holder, made, text, own);
  const kept = left.filter((field) => keep && !field.isPrivate && !resetOfField(project, field, 'this'));
  const others = left.filter((field) => !kept.includes(field));
  const groups = [
    ...[...groupBy(others, ({ owner }) => owner)].map(([owner, group]) =>
      resetOfFields(project, holder, owner, group, text),
    ),
    ...kept.map((field) => keep?.(field, text + memberAccess(holder.tree, field.name))),
  ];
  const methods = groups
    .flatMap((each) => each?.resetMethods ?? [])
    .filter(({ owner }) => fields.some((each) => each.owner === owner));
  const whole =
    hasUnknownWrites(project, holder, made) || methods.length > 1
      ? undefined
      : allOf([call, ...groups, base, restoration({ notes: closureNotes(project, made) })]);
  return whole?.statements.length ? whole : undefined;
}

export function closureNotes(project: Project, made: ClassFact): string[] {
  return closedOverVariables(project, made).map(
    (name) => `The constructor of ${made.name} keeps ${name} in a closure, which the reset leaves as it is.`,
  );
}

/** `reset()`, or a `clear()` that does nothing but put fields back. */
export function ownResetOf(project: Project, made: ClassFact, fields: InstanceField[]): Callable | undefined {
  const methods = project.linker.lineage(made).flatMap(({ file, members }) => {
    const named = members.filter((each) => !each.static && (isGeneralResetName(each.name) || each.name === 'clear'));
    const inForce = named.filter((each) => project.linker.instanceMember(made, each.name)?.member === each);
    return inForce.length > 0 ? callableMembers(project.tree(file), inForce) : [];
  });
  return methods.find((method) => {
    const restored = fields.filter((field) => restoresField(project, method.fn, field));
    const resetsSome =
      restored.length > 0 || !fields.some(({ assignments, changes }) => assignments.length + changes.length > 0);
    return (
      method.isPublic &&
      (method.name === 'clear'
        ? onlyWrites(method, restored)
        : resetsSome || fields.some((each) => isLeftTo(project, method, each)))
    );
  });
}

/** Whether an exported instance's own reset does nothing to a field that the program changes. */
export function hasPartialReset(project: Project, singleton: Singleton): boolean {
  const [holder] = singleton.kind === 'exported-instance' ? fieldsIn(stateStorageOf(project, singleton)) : [];
  if (holder?.shape.sort !== 'instance') return false;
  const fields = instanceFieldsOf(project, holder, holder.shape.class);
  const own = ownResetOf(project, holder.shape.class, fields);
  const isLeftOut = (field: InstanceField): boolean =>
    field.assignments.length + field.changes.length > 0 &&
    !field.uses.some(({ use }) => runnerOf(use.fn) === own?.fn) &&
    certainUses(project, own?.fn as FunctionFact, field).length === 0;
  return own !== undefined && fields.some(isLeftOut);
}

/** Whether the author's reset restores a field, or at least writes one that nothing plainer could. */
function isLeftTo(project: Project, { fn }: Callable, field: InstanceField): boolean {
  if (restoresField(project, fn, field)) return true;
  const isWritten = [...field.assignments, ...field.changes.map(({ use }) => use)].some(
    (use) => runnerOf(use.fn) === fn,
  );
  return isWritten && field.loadWrites.length === 0 && !plainMember(project, field, 'this', false);
}

/** `Object.assign(this, options)` or `this[key] = value`, after construction. */
function hasUnknownWrites({ linker }: Project, { uses }: StateField, made: ClassFact): boolean {
  const own = linker.lineage(made).flatMap(({ instanceUses }) => instanceUses.map((use) => ({ use, rest: use.path })));
  return [...own, ...uses].some(({ use, rest }) =>
    rest.length === 0 ? isMutatedByBuiltIn(use) : isComputed(rest[0]) && (writesTo(use) || rest.length > 1),
  );
}

/** Whether a method is the `on` that a class has from an event emitter, or its like. */
export function addsListener({ linker }: Project, made: ClassFact, name = ''): boolean {
  return ADDS_LISTENER.test(name) && !linker.instanceMember(made, name);
}

/** What a base class from a package holds. */
function resetOfBase(
  project: Project,
  holder: StateField,
  made: ClassFact,
  text: string,
  own: Callable | undefined,
): Restoration | undefined {
  const classes = project.linker.lineage(made);
  const last = classes.at(-1) ?? made;
  if (!last.parent) return restoration();
  const tree = project.tree(last.file);
  const emptier = emptierOf(project, tree, tree.classNode(last).superClass);
  if (!emptier) return own && restoration();
  const adds = (path: string[]): boolean => addsListener(project, made, path[0]);
  const construction = constructionOf(project, made);
  if (
    classes.some(({ instanceUses }) =>
      instanceUses.some(({ path, fn }) => adds(path) && construction.has(runnerOf(fn) as FunctionFact)),
    )
  )
    return undefined;
  const subscriber = holder.uses.flatMap(
    ({ use, rest }) => (adds(rest) && loadCallsOf(project).otherLoader(use, holder.tree.file)) || [],
  )[0];
  if (subscriber)
    return restoration({
      notes: [`The reset removes no listener from ${holder.name}, since ${subscriber} adds one as it loads.`],
    });
  const isDone = own?.fn.uses.some(({ path }) => `${path[0]}()` === emptier);
  return restoration({ statements: isDone ? [] : [codeFor(holder.tree)`${text}.${emptier};`] });
}

function resetOfField(project: Project, field: InstanceField, object: string): Restoration | undefined {
  const isAdded = !field.declaration && !field.initial && !field.isBuiltAtLoad;
  // What only a test adds is a stub, which is that test's to remove.
  const isStub = field.assignments.every(({ file }) => isTestFile(file));
  if (isAdded) return restoration({ statements: isStub ? [] : [deletion(field.tree, object, field.name)] });
  return plainMember(project, field, object + memberAccess(field.tree, field.name), field.isExported);
}

/** Public fields are assigned where the reset stands. Private ones, and those of another file, by a method of their class. */
function resetOfFields(
  project: Project,
  holder: StateField,
  owner: ClassFact,
  fields: InstanceField[],
  text: string,
): Restoration | undefined {
  const resetsOn = (object: string): (Restoration | undefined)[] =>
    fields.map((field) => resetOfField(project, field, object));
  const inside = resetsOn('this');
  const whole = allOf(inside);
  if (!whole || whole.statements.length === 0) return whole;
  const reset = fields.filter((_, index) => inside[index]?.statements.length);
  const namesOwnFile = ({ tree, initial }: InstanceField): boolean =>
    tree.file !== holder.tree.file &&
    initial !== undefined &&
    tree.scopes.freeReferencesIn(initial).some(({ variable }) => variable);
  if (!reset.some((field) => field.isPrivate || namesOwnFile(field))) return allOf(resetsOn(text));
  if (!canTakeMethod(project, owner)) return undefined;
  return restoration(
    { ...whole, statements: [codeFor(holder.tree)`${text}.${RESET_METHOD}();`] },
    { resetMethods: [{ owner, statements: whole.statements }] },
  );
}

function canTakeMethod(project: Project, owner: ClassFact): boolean {
  const family = [...project.linker.lineage(owner), ...project.hierarchy.subclassesOf(owner)];
  const isTaken = family.some(({ members }) => members.some((each) => !each.static && each.name === RESET_METHOD));
  // The class inside a mixin has its type written apart from it.
  return !isTaken && owner.binding !== undefined && project.isEditable(owner.file);
}
