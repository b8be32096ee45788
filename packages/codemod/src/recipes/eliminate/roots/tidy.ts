import { Draft } from '../../../edit/imports/draft.js';
import type { Imports } from '../../../edit/imports/index.js';
import { PlanBuilder } from '../../../plan/plan-builder.js';
import type { Project } from '../../../project/project.js';
import type { PlannedFile } from '../../../project/sources.js';
import type { Edit } from '../../../syntax/edits.js';
import { pascalCase } from '../../../syntax/names.js';
import { dropUnusedDeclarations } from '../unused-declarations.js';
import { takeFreedName } from './freed-names.js';
import type { Replacement } from './replacement.js';
import type { Subject } from './subject.js';

/** Makes the edits, and clears away what they leave without a purpose. `replacement` is set where the accessor goes. */
export function tidied(
  project: Project,
  subject: Subject,
  edits: Edit[],
  imports: Imports,
  replacement?: Replacement,
): PlannedFile[] {
  const plan = new PlanBuilder(project, imports);
  plan.add({ edits });
  const functions = replacement?.parts.functions.filter(({ path }) => path.length === 0) ?? [];
  for (const { binding } of functions) imports.delete(binding);
  for (const { file } of edits) imports.removeUnused(file);
  const { files } = plan.build(
    (draft) => replacement && dropUnusedDeclarations(project, draft, subject.singleton.file),
  );
  const draft = new Draft(project, files);
  const pairs = [
    subject.namesAs('value'),
    subject.namesAs('provider'),
    ...functions.map(({ name }) => [name, `root${pascalCase(name)}`]),
  ];
  for (const [wanted, given] of pairs) takeFreedName(project, draft, wanted as string, given as string);
  return draft.files;
}
