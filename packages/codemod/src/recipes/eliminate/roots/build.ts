import { isTestFile } from '@unsingleton/analysis';
import { barrelsOf } from '../../../edit/exports.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Style } from '../../../refactors/parameters/access-demand.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import type { Construction } from '../accessor/construction.js';
import type { Need } from '../chains.js';
import type { FileNames } from '../file-names.js';
import { isInImportCycle, mocksOf } from '../../../model/load-order.js';
import { cannotDelete } from '../cannot-delete.js';
import type { Subject } from '../subject.js';
import { buildAtFirstUse } from './first-use.js';
import { dropResets } from './provider.js';
import { lendersOf, rootsOf, type Root } from './roots.js';
import { neverAsks } from './tests.js';
import { RootScope, type RootVariable } from './variable.js';

/** The object itself is passed down where every root can have it before it passes anything. */
export function styleFor(
  project: Project,
  subject: Subject,
  construction: Construction,
  roots: readonly Root[],
): Style {
  const users = roots.filter(({ needs }) => needs.length > 0);
  if (users.some((root) => neverAsks(project, subject, root))) return 'provider';
  const isUndisturbed = ({ file, outsideUses }: Root): boolean =>
    outsideUses.length === 0 &&
    !isInImportCycle(project, file) &&
    !mocksOf(project, file).some((each) => each === subject.singleton.file || construction.buildingFiles.has(each));
  if (construction.isInert && users.every(isUndisturbed)) return 'value';
  if (users.some(({ file }) => mocksOf(project, file).includes(subject.singleton.file))) return 'provider';
  const hasItFirst = (root: Root): boolean =>
    (isTestFile(root.file) && !construction.isInert && root.needs.every(({ access }) => access)) ||
    buildAtFirstUse(project, subject, construction, root) !== undefined;
  return !construction.isInert && users.every(hasItFirst) ? 'value' : 'provider';
}

/** Gives each root its variable. */
export function buildInRoots(
  context: InjectionContext,
  subject: Subject,
  construction: Construction,
  names: FileNames,
  needs: readonly Need[],
): Map<Root, RootVariable> {
  const { project } = context;
  const roots = rootsOf(needs, construction.outsideUses);
  const lenders = lendersOf(project, roots);
  const variables = new Map<Root, RootVariable>();
  for (const root of roots.filter(({ file }) => !lenders.has(file))) {
    const borrowers = roots.filter(({ file }) => lenders.get(file) === root.file);
    const onlyResets = root.outsideUses.every(({ kind }) => kind === 'write' || kind === 'companion');
    if (root.needs.length === 0 && borrowers.length === 0 && onlyResets) {
      const edits = dropResets(construction, project.tree(root.file), root);
      variables.set(root, { reference: '', style: 'value', edits });
      continue;
    }
    if (borrowers.length > 0) checkMayLend(context, root);
    const variable = new RootScope(project, subject, names, root, borrowers.length > 0).build(construction);
    variables.set(root, variable);
    const { reference, style, passed } = variable;
    for (const borrower of borrowers) {
      const name = names.nameForExport(root.file, reference, borrower.file, 'value', subject.namesAs(style));
      variables.set(borrower, {
        reference: name,
        style,
        passed: passed?.replace(reference, name),
        edits: [],
        lender: root.file,
      });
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
