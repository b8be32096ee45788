import { remember } from '@unsingleton/analysis';
import { editedFile } from '../joined-lines.js';
import type { Project } from '../../project/project.js';
import type { PlannedFile } from '../../project/sources.js';
import type { Edit } from '../../syntax/edits.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { Tree } from '../../syntax/tree.js';

/** The files as the edits so far leave them, for the steps that can only be decided on the result. */
export class Draft {
  readonly #texts: Map<string, string>;
  readonly #trees = new Map<string, Tree>();

  constructor(
    private readonly project: Project,
    planned: readonly PlannedFile[],
  ) {
    this.#texts = new Map(planned.map(({ path, text }) => [path, text]));
  }

  get files(): PlannedFile[] {
    return [...this.#texts].map(([path, text]) => ({ path, text }));
  }

  get paths(): string[] {
    return [...this.#texts.keys()];
  }

  textOf(path: string): string {
    return this.#texts.get(path) ?? '';
  }

  tree(path: string): Tree {
    return remember(this.#trees, path, () => {
      const text = this.#texts.get(path);
      if (text === undefined) return this.project.tree(path);
      const source = { ...(this.project.file(path) as SourceFile), text };
      // A module that has lost its last import and export is still one.
      return new Tree(source, { format: this.project.facts(path)?.format });
    });
  }

  apply(path: string, edits: readonly (Edit | undefined)[]): void {
    const made = edits.filter((edit) => edit !== undefined);
    if (made.length === 0) return;
    this.#texts.set(path, editedFile(path, this.tree(path).text, made));
    this.#trees.delete(path);
  }
}
