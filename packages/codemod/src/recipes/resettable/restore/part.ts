import { isGeneratedResetName, isResetName, type Binding } from '@unsingleton/analysis';
import { codeFor } from '../../../edit/template.js';
import { declarationOf, stateField, type StateField } from '../../../model/state/fields.js';
import {
  callablesOf,
  isGeneralResetName,
  onlyWrites,
  resetsSlot,
  restoresField,
  worksOutVariables,
  type Callable,
} from '../../../model/state/own-resets.js';
import { fieldsIn, fillersOf, stateStorageOf, type Storage } from '../../../model/state/storage.js';
import type { ProjectSingleton } from '../../../project/project.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { camelCase, fileStem } from '../../../syntax/names.js';
import type { Context } from '../code.js';
import { type ResetTarget } from '../targets.js';
import { needsCapture, restoration, type Restoration } from './restoration.js';
import { fieldText, restoreStorage, type ResetLocation } from './storage.js';

import type { StatePart } from '../parts.js';

/** Throws a `Skip` where the part cannot be put back. */
export function restorePart(
  context: Context,
  singleton: ProjectSingleton,
  part: StatePart,
  given: ResetTarget | undefined,
): Restoration {
  const { tree } = context;
  const target = part.mixin ?? given;
  const { holderName, edits = [] } = nameForDefault(context, singleton.holder, part) ?? {};
  const restoreOn = (where: ResetLocation): Restoration => {
    const own = ownResetsOf(context, singleton, part, target);
    const left = part.storage.filter((each) => !own.some(({ storage }) => storage.includes(each)));
    return restoration(
      {
        edits,
        calls: own.map(
          ({ callable }) =>
            codeFor(tree)`${callable.isMember ? `${where.receiver ?? target?.text}.` : ''}${callable.name}();`,
        ),
      },
      ...left.map((each) => restoreStorage(context, each, where)),
      {
        statements: own.length === 0 && part.method === 'resetInstance' ? loweredFlags(context, singleton, where) : [],
      },
    );
  };
  const whole = restoreOn({ target, holderName, behaviour: part.mixin?.fact.behaviour, isPerClass: part.isPerClass });
  if (!part.isPerClass || !target || target.text === 'this' || needsCapture(whole)) return whole;
  const receiver = tree.scopes.lookup('self') ? 'ownClass' : 'self';
  const perClass = restoreOn({ target, holderName, receiver, isPerClass: true });
  const isSame = String([perClass.calls, perClass.statements]) === String([whole.calls, whole.statements]);
  return isSame ? whole : { ...perClass, receiver };
}

/** Gives the value of `export default` a name first. A wrapper that is made again gets its name from that. */
function nameForDefault(
  { tree, newName }: Context,
  holder: Binding | undefined,
  { storage }: StatePart,
): { holderName: string; edits: Edit[] } | undefined {
  const statement =
    holder?.declaration === 'export' && holder.value.kind !== 'class' ? declarationOf(tree, holder) : undefined;
  const isMadeAgain = storage.some(({ kind, accessor }) => kind === 'wrapper' && accessor?.resets.length === 0);
  if (
    statement?.type !== 'ExportDefaultDeclaration' ||
    isMadeAgain ||
    !fieldsIn(storage).some((field) => field.holder === holder)
  )
    return undefined;
  const holderName = newName(camelCase(fileStem(tree.file)), 'shared');
  const keywords = { start: statement.start, end: tree.find('default', statement.start) + 'default'.length };
  return {
    holderName,
    edits: [
      tree.replace(keywords, `const ${holderName} =`),
      tree.insert(tree.endWithComment(statement), codeFor(tree)`\nexport default ${holderName};`),
    ],
  };
}

/** The author's functions that put back some of a part: those that are called a reset, and those that do nothing else. */
function ownResetsOf(
  { project, tree, isAutomatic }: Context,
  singleton: ProjectSingleton,
  part: StatePart,
  target: ResetTarget | undefined,
): { callable: Callable; storage: Storage[] }[] {
  const entries = singleton.accessors.flatMap((accessor) => accessor.entries.map(({ fn }) => fn));
  const neighbours = (): StateField[] =>
    project.catalog
      .declaredIn(tree.file)
      .flatMap((each) => (each.id === singleton.id ? [] : fieldsIn(stateStorageOf(project, each))));
  let left = part.storage;
  return callablesOf(tree, target?.binding).flatMap((callable) => {
    const { fn, name, statements } = callable;
    const isSlot = part.method === 'resetInstance';
    // The packages that it asks may be mocks by then, so a reset that runs around every test keeps the values instead.
    const isLoader = !isSlot && !target && !isAutomatic && worksOutVariables(project, tree, callable);
    if (
      entries.includes(fn) ||
      (isGeneratedResetName(name) && (callable.isMember ? name === part.method : !isGeneralResetName(name))) ||
      !(isSlot || isLoader || /reset|clear/i.test(name))
    )
      return [];
    const storage = left.filter((each) => {
      if (each.kind === 'registry')
        return each.accessor?.internals.has(fn) && fn.uses.some(({ to }) => to.into?.path.at(-1) === 'delete');
      if (!('field' in each)) return false;
      return each.accessor && each.kind === 'field'
        ? resetsSlot(project, fn, each.field, each.accessor.eager)
        : restoresField(project, fn, each.field);
    });
    if (storage.length === 0 || (isSlot && storage[0] !== part.storage[0])) return [];
    const isNamedSo = isSlot ? /^[_#]*reset/i.test(name) : isGeneralResetName(name);
    const doesNoMore = (): boolean =>
      storage[0]?.kind === 'registry'
        ? statements.length === 1
        : !storage[0]?.accessor?.eager &&
          onlyWrites(callable, [
            ...fieldsIn(storage),
            ...(isSlot ? [] : neighbours().filter((each) => restoresField(project, fn, each))),
          ]);
    if (!isNamedSo && !isLoader && !doesNoMore()) return [];
    left = left.filter((each) => !storage.includes(each));
    return { callable, storage };
  });
}

/** A flag such as `initialised` that is raised with the slot's filling would keep it from being filled again. */
function loweredFlags(context: Context, singleton: ProjectSingleton, where: ResetLocation): string[] {
  const { target } = where;
  const fillers = fillersOf(singleton).filter(({ file }) => file === singleton.file);
  return fillers.flatMap(({ uses }) =>
    uses.flatMap(({ root, path, to }) => {
      const isOwn =
        root.kind === 'binding' && (root === target?.binding ? path.length === 1 : path.length === 0 && root.topLevel);
      if (!isOwn || to.operator !== '=' || to.value?.kind !== 'primitive' || root.declaration === 'export') return [];
      const field = stateField(context.project, { holder: root, path });
      const { initial, declaration } = field;
      const isFlag = initial?.type === 'Literal' && initial.value === false && !field.isBuiltAtLoad;
      const isOwnField =
        target?.kind !== 'class' || path.length === 0 || !declaration || isWithin(target.node, declaration.start);
      const isAsked = field.uses.some(({ use }) => use.to.role === 'tested');
      const isRaisedOnlyThere = field.assignments.every(
        ({ fn }) => fn && (fillers.includes(fn) || isResetName(fn.name ?? '')),
      );
      return isFlag && isOwnField && isAsked && isRaisedOnlyThere
        ? codeFor(context.tree)`${fieldText(context, field, where)} = false;`
        : [];
    }),
  );
}
