import type { Singleton } from '@unsingleton/analysis';
import type { Project, ProjectSingleton } from '../project/project.js';
import type { Edit } from '../syntax/edits.js';
import type { RecipeOptions } from './plan.js';
import { Skip } from './skip-reasons.js';

const DIRECTIVE = /^\s*(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*?))?\s*(?:\s--\s[^]*)?$/;

export function isChosen({ id }: ProjectSingleton, { only }: RecipeOptions): boolean {
  return only?.has(id) ?? true;
}

export function checkNotWithheld(change: string, { withheld }: RecipeOptions): void {
  const skip = withheld?.get(change);
  if (skip) throw skip;
}

export function checkEditable(project: Project, files: Iterable<string | Edit>): void {
  for (const each of files) {
    const file = typeof each === 'string' ? each : each.file;
    if (project.isEditable(file)) continue;
    throw new Skip(project.file(file)?.readOnly ? 'read-only-file' : 'outside-paths', `${file} would have to change.`);
  }
}

/** Leaves alone a line where a comment turns one of our rules off by name. */
export function checkNotDisabled(project: Project, file: string, line: number, rules: readonly string[]): void {
  if (!project.namesOurRules(file)) return;
  let isOff = false;
  for (const { value, start, end } of project.tree(file).comments) {
    const [, directive, list = ''] = DIRECTIVE.exec(value) ?? [];
    const names = list.split(',').map((name) => name.trim());
    const applies = rules.some((rule) => names.includes(`unsingleton/${rule}`)) || (directive === 'enable' && !list);
    if (!directive || !applies) continue;
    const [first, last] = [project.positionOf(file, start).line, project.positionOf(file, end).line];
    if ((directive === 'disable-line' && first === line) || (directive === 'disable-next-line' && last + 1 === line)) {
      throw new Skip('eslint-disabled');
    }
    if (!directive.endsWith('line') && first <= line) isOff = directive === 'disable';
  }
  if (isOff) throw new Skip('eslint-disabled');
}

export function checkDeclarationNotDisabled(project: Project, { file, line }: ProjectSingleton): void {
  checkNotDisabled(project, file, line, ['no-singleton-class', 'no-module-state']);
}

/** For recipes that write into the class, from where the static fields of its mixin are out of reach. */
export function checkStateNotInMixin({ class: owner, staticState }: Singleton): void {
  if (owner?.behaviour?.members.some((member) => member.static && staticState.includes(member.name))) {
    throw new Skip('state-elsewhere', 'Its mixin holds its static state.');
  }
}
