import { functionIn, remember, type Binding } from '@unsingleton/analysis';
import path from 'node:path';
import { filesSharingExports } from '../../edit/exports.js';
import type { Project } from '../../project/project.js';
import { fileStem, freeName, pascalCase } from '../../syntax/names.js';
import { hasName } from '../../syntax/references.js';

/** Hands out the names of modules' resets, so that no two meet in an `export *` barrel. */
export class ResetNames {
  readonly #given = new Map<string, string>();

  constructor(private readonly project: Project) {}

  /** The functions of a file that go by one of the names that its reset could have. */
  existingIn(file: string): Binding[] {
    const names = candidatesFor(file);
    const bindings = this.project.facts(file)?.bindings ?? [];
    return bindings.filter(
      ({ name, value, topLevel }) => topLevel && functionIn(value) && names.includes(name.replace(/\d+$/, '')),
    );
  }

  newIn(file: string): string {
    const { project } = this;
    return remember(this.#given, file, () => {
      const neighbours = [...filesSharingExports(project, file)];
      const isExported = (name: string): boolean =>
        neighbours.some((each) => this.#given.get(each) === name || project.facts(each)?.exports.has(name));
      const { program } = project.tree(file);
      return freeName(candidatesFor(file), (name) => hasName(program, name) || isExported(name));
    });
  }
}

function candidatesFor(file: string): string[] {
  const stem = pascalCase(fileStem(file));
  const folder = pascalCase(path.posix.basename(path.posix.dirname(file)));
  const qualified = folder && folder !== stem && !/^(Src|Lib)$/.test(folder) ? [`${folder}${stem}`] : [];
  return [stem, ...qualified, `${stem}Module`].map((name) => `reset${name}State`);
}
