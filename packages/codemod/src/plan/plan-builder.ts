import { addTo } from '@unsingleton/analysis';
import type { Draft } from '../edit/imports/draft.js';
import { Imports } from '../edit/imports/index.js';
import { editedFile } from '../edit/joined-lines.js';
import { loadingShows } from '../model/load-order.js';
import type { Project } from '../project/project.js';
import type { PlannedFile } from '../project/sources.js';
import { LITERAL_LINE_END, type Edit } from '../syntax/edits.js';
import type { Note, Plan, Site } from './plan.js';
import type { Skip } from './skip-reasons.js';

export function importsFor(project: Project): Imports {
  return new Imports(project, ({ facts }, ...question) => loadingShows(project, facts, ...question));
}

/** Collects what a recipe decides. Edits are applied last, all against the text as it was. */
export class PlanBuilder {
  readonly #plan: Plan = { files: [], rewritten: [], skipped: [], notes: [] };
  readonly #edits = new Map<string, Edit[]>();
  readonly #created = new Map<string, PlannedFile>();

  constructor(
    private readonly project: Project,
    readonly imports = importsFor(project),
  ) {}

  rewrite(change: string, sites: readonly Site[], edits: readonly Edit[]): void {
    for (const { singleton, file, line } of sites) this.#plan.rewritten.push({ singleton, file, line, change });
    for (const edit of edits) addTo(this.#edits, edit.file, edit);
  }

  /** Edits and files that belong to no single site. */
  add({ edits, created = [] }: { edits: readonly Edit[]; created?: readonly PlannedFile[] }): void {
    for (const edit of edits) addTo(this.#edits, edit.file, edit);
    for (const file of created) this.create(file);
  }

  skip({ singleton, file, line }: Site, { reason, message }: Skip): void {
    this.#plan.skipped.push({ singleton, file, line, reason, message });
  }

  create({ path, text }: PlannedFile): void {
    this.#created.set(path, { path, text: text.replaceAll(LITERAL_LINE_END, text.includes('\r\n') ? '\r\n' : '\n') });
  }

  note(note: Note): void {
    this.#plan.notes.push(note);
  }

  /** `tidy` may edit the result before the imports that it does not use are dropped. */
  build(tidy?: (draft: Draft) => void): Plan {
    const edited = [...this.#edits].map(([path, edits]) => ({
      path,
      text: editedFile(path, this.project.file(path)?.text ?? '', edits),
    }));
    const byPlace = (a: Site, b: Site): number => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
    const { rewritten, skipped, notes } = this.#plan;
    return {
      files: [...this.imports.apply(edited, this.#edits, tidy), ...this.#created.values()],
      rewritten: rewritten.sort(byPlace),
      skipped: skipped.sort(byPlace),
      notes,
    };
  }
}
