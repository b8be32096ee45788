import { isTestFile } from '@unsingleton/analysis';
import { barrelsOf } from '../../../edit/exports.js';
import { isInImportCycle, mocksOf } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Style } from '../../../refactors/parameters/access-demand.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import type { ChainNeed } from './chains.js';
import { buildAtFirstUse } from './first-use.js';
import { dropResets } from './provider.js';
import type { Replacement } from './replacement.js';
import { lendersOf, rootsOf, type Root } from './roots.js';
import type { Subject } from './subject.js';
import { neverAsks } from './tests.js';
import { RootScope, type RootVariable } from './variable.js';

/** The object itself is passed down where every root can have it before it passes anything. */
export function styleFor(project: Project, subject: Subject, replacement: Replacement, roots: readonly Root[]): Style {
  const users = roots.filter(({ needs }) => needs.length > 0);
  if (users.some((root) => neverAsks(project, subject, root))) return 'provider';
  const isUndisturbed = ({ file, outsideUses }: Root): boolean =>
    outsideUses.length === 0 &&
    !isInImportCycle(project, file) &&
    !mocksOf(project, file).some((each) => each === subject.singleton.file || replacement.buildingFiles.has(each));
  if (replacement.isInert && users.every(isUndisturbed)) return 'value';
  if (users.some(({ file }) => mocksOf(project, file).includes(subject.singleton.file))) return 'provider';
  const hasItFirst = (root: Root): boolean =>
    (isTestFile(root.file) && !replacement.isInert && root.needs.every(({ access }) => access)) ||
    buildAtFirstUse(project, subject, replacement, root) !== undefined;
  return !replacement.isInert && users.every(hasItFirst) ? 'value' : 'provider';
}

/** Gives each root its variable. */
export function buildInRoots(
  context: InjectionContext,
  subject: Subject,
  replacement: Replacement,
  namesIn: (file: string) => FileNames,
  needs: readonly ChainNeed[],
): Map<Root, RootVariable> {
  const { project } = context;
  const roots = rootsOf(project, needs, replacement.outsideUses);
  const lenders = lendersOf(project, roots);
  const variables = new Map<Root, RootVariable>();
  for (const root of roots.filter(({ file }) => !lenders.has(file))) {
    const borrowers = roots.filter(({ file }) => lenders.get(file) === root.file);
    const onlyResets = root.outsideUses.every(({ kind }) => kind === 'write' || kind === 'companion');
    if (root.needs.length === 0 && borrowers.length === 0 && onlyResets) {
      const edits = dropResets(replacement, root);
      variables.set(root, { reference: '', style: 'value', edits });
      continue;
    }
    if (borrowers.length > 0) checkMayLend(context, root);
    const variable = new RootScope(subject, namesIn(root.file), root, borrowers.length > 0).build(replacement);
    variables.set(root, variable);
    const { reference, style, passed } = variable;
    for (const borrower of borrowers) {
      const name = namesIn(borrower.file).nameForExport(root.file, reference, 'value', subject.namesAs(style));
      const lent = { reference: name, passed: passed?.replace(reference, name) };
      variables.set(borrower, { ...lent, style, edits: [], lender: root.file });
    }
  }
  const [first, second] = [...variables].filter(([, { movesLogic }]) => movesLogic).map(([{ file }]) => file);
  const copy = second ?? (first && isTestFile(first) ? first : undefined);
  if (copy)
    throw cannotDelete(`Its accessor does more than build one object, and ${copy} would need a copy of that code.`);
  return variables;
}

function checkMayLend({ project, options }: InjectionContext, { file, outsideUses }: Root): void {
  if (outsideUses.some(({ kind }) => kind === 'spy' || kind === 'stub'))
    throw cannotDelete(`${file} replaces its accessor for other tests.`);
  const barrels = barrelsOf(project, file);
  if (!options.publicApi && project.file(file)?.package.publicEntries.some((each) => barrels.has(each)))
    throw new Skip('public-api', `A test must share the object of ${file}, and a new export there would be public.`);
}
