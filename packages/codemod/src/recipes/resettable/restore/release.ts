import { calleeName, isInvocation, NEW, type ClassFact, type Value } from '@unsingleton/analysis';
import { ifStatement } from '../../../edit/statements.js';
import { codeFor } from '../../../edit/template.js';
import type { StateField } from '../../../model/state/fields.js';
import { isTypedAs } from '../../../model/state/initial-values.js';
import {
  CANCELS_TIMER,
  disposersOf,
  isResource,
  onlyReleases,
  resourceOf,
  valuesOf,
} from '../../../model/state/resources.js';
import type { Project } from '../../../project/project.js';
import { isEmptyValue } from '../../../syntax/nodes.js';
import { ownThisIn } from '../../../syntax/references.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { restoration, type Restoration } from './restoration.js';

/** What a field holds would go on running once a reset has dropped it. This stops it, or else says so. */
export function released(project: Project, field: StateField, text: string): Restoration {
  const { tree, shape, name } = field;
  const cancel = cancellerOf(field);
  if (cancel) {
    const call = codeFor(tree)`${cancel}(${text});`;
    return restoration({ statements: [isEmptyValue(field.initial) ? ifStatement(tree, text, call) : call] });
  }
  // What other modules put there is theirs to stop.
  const values = valuesOf({ ...field, assignments: field.assignments.filter(({ file }) => file === tree.file) });
  if (shape.sort === 'instance' && values.some(isMade)) return disposed(project, field, shape.class, text);
  return restoration({
    notes: values.some(isResource) ? [`A reset drops the timer or connection in ${name} as it is. Stop it first.`] : [],
  });
}

function isMade(value: Value): boolean {
  return value.kind === 'reference' && (value.root.kind === 'instance' || isInvocation(value.path.at(-1)));
}

/** The function with which the author cancels the timer in a field. */
function cancellerOf({ tree, uses }: StateField): string | undefined {
  const [callee] = uses.flatMap(({ use, rest }) => {
    const isCancelled =
      rest.length === 0 &&
      use.file === tree.file &&
      use.to.role === 'argument' &&
      CANCELS_TIMER.test(calleeName(use.to.into));
    const call = isCancelled ? tree.nodeOf(use).parent : undefined;
    if (call?.type !== 'CallExpression' || ownThisIn(call.callee).length > 0) return [];
    return tree.scopes.freeReferencesIn(call.callee).every(({ variable }) => !variable || isTopLevel(variable))
      ? call.callee
      : [];
  });
  return callee && tree.textOf(callee);
}

function disposed(project: Project, field: StateField, made: ClassFact, text: string): Restoration {
  const { tree } = field;
  const disposer =
    resourceOf(project, made) &&
    disposersOf(project, made).find(({ name }) => onlyReleases(project, field, made, name));
  // A fake may lack the method, and an object that is still being set up is its caller's.
  const isOwn =
    valuesOf(field).every((value) => value.kind === 'reference' && value.path.at(-1) === NEW) &&
    !field.assignments.some(({ fn }) => fn?.async);
  if (!disposer || !isOwn || !isTypedAs(project, field, made, { orEmpty: true }))
    return restoration({ notes: runningNotes(project, made) });
  const call = (dot: string): string =>
    codeFor(tree)`${disposer.isAsync && tree.isTypeScript ? 'void ' : ''}${text}${dot}${disposer.name}();`;
  if (!isEmptyValue(field.initial)) return restoration({ statements: [call('.')] });
  return restoration({
    statements: [tree.allows('optional-chaining') ? call('?.') : ifStatement(tree, text, call('.'))],
  });
}

export function runningNotes(project: Project, made: ClassFact): string[] {
  const use = resourceOf(project, made);
  if (!use) return [];
  const [{ name = '' } = {}] = disposersOf(project, made);
  const advice = name ? `Call its ${name}() first.` : 'Stop that first.';
  return [
    `A reset does not stop the timer, listener or connection that ${made.name} starts at ${project.placeOf(use)}. ${advice}`,
  ];
}
