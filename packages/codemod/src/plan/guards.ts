import type { ClassFact, FunctionFact, Singleton } from '@unsingleton/analysis';
import { dictatedIn, isFreeOfConventions } from '../project/frameworks.js';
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

/** Call it before deleting a top-level `name` or a member of it, or changing what its users must pass or will get. */
export function checkNoUnreadUser(project: Project, file: string, name: string): void {
  checkNoBrokenUser(project, file, name);
  const user = project.unread.userOf(file, name);
  if (user) throw new Skip('unread-user', user);
}

/** The part of that check which holds for any change: a file under "problems" may need an edit of its own. */
export function checkNoBrokenUser(project: Project, file: string, name: string): void {
  const [user] = project.unread.brokenUsersOf(file, name);
  if (user) throw new Skip('unreadable-dependent', `${user} may use ${name}.`);
}

/** Call it before giving a function or a class a parameter or a prop. */
export function checkSignatureNotDictated(project: Project, owner: FunctionFact | ClassFact): void {
  const source = project.file(owner.file);
  if (!source || isFreeOfConventions(source)) return;
  const dictated = dictatedIn(project.tree(owner.file)).find(({ node }) => node.end === owner.end);
  if (dictated) throw new Skip('framework-file', `${owner.binding?.name ?? 'The function'} is ${dictated.what}.`);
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
