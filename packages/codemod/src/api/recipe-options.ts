import { isFile, isInstalled, isSourceFile } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import path from 'node:path';
import type { RecipeOptions } from '../plan/plan.js';
import { relativePath } from '../read/paths.js';
import type { Recipe, RecipeFlag } from '../recipes/index.js';
import { Refusal } from '../refusal.js';
import { hasName } from '../syntax/references.js';
import type { LoadedProject } from './load-project.js';
import { didYouMean } from './suggest.js';
import type { PlanOptions } from './types.js';

const FLAGS = {
  style: '--style',
  publicApi: '--public-api',
  setup: '--setup',
  roots: '--root',
  services: '--services',
} as const;

const DISSOLVING_RECIPES: readonly string[] = ['eliminate', 'extract-class', 'migrate'];

/** The checks that need no project, so that wrong usage fails at once. */
export function checkUsage(
  recipe: string,
  { flags, styles = [] }: Pick<Recipe, 'flags' | 'styles'>,
  options: PlanOptions,
): void {
  for (const [option, flag] of Object.entries(FLAGS) as [RecipeFlag, string][]) {
    const isGiven = [options[option]].flat().some(Boolean);
    if (isGiven && !flags.includes(option)) throw new Refusal(`${recipe} does not take ${flag}.`);
  }
  const { style, roots = [], setup, services, cwd = '' } = options;
  if (style !== undefined && !styles.includes(style)) throw new Refusal(`--style must be one of ${styles.join(', ')}.`);
  if (flags.includes('roots') && roots.length === 0 && services === undefined) {
    throw new Refusal(
      `${recipe} needs --root FILE: the entry file that builds each object once. Or pass --services FILE.`,
    );
  }
  const missing = roots.find((root) => !isFile(path.resolve(cwd, root)));
  if (missing !== undefined) throw new Refusal(`--root ${missing}: no such file.`);
  for (const [flag, file, example] of [
    ['--setup', setup, 'test/setup.ts'],
    ['--services', services, 'src/services.ts'],
  ]) {
    if (file !== undefined && (!isSourceFile(file) || isInstalled(path.resolve(cwd, file)))) {
      throw new Refusal(`${flag} ${file}: name a JavaScript or TypeScript file of the project, such as ${example}.`);
    }
  }
}

/** Turns the names and paths that the user typed into ids and project paths. */
export function recipeOptions(
  recipe: string,
  { only = [], style, publicApi, setup, roots, services }: PlanOptions,
  loaded: LoadedProject,
): RecipeOptions {
  const { cwd } = loaded.sources;
  const rootFiles = roots?.map((root) => projectPath(cwd, root));
  const unread = rootFiles?.find((root) => !loaded.sources.files.some((file) => file.path === root));
  if (unread !== undefined) throw new Refusal(`--root ${unread}: the file is ignored, unreadable or not source code.`);
  const servicesFile = services === undefined ? undefined : projectPath(cwd, services);
  if (servicesFile && fs.existsSync(path.resolve(cwd, servicesFile)) && !loaded.project.isEditable(servicesFile)) {
    throw new Refusal(`--services ${services}: the file is there already, and is ignored, generated or unreadable.`);
  }
  return {
    only: only.length > 0 ? new Set(only.flatMap((typed) => idsNamed(typed, recipe, loaded))) : undefined,
    style,
    publicApi,
    setup: setup === undefined ? undefined : projectPath(cwd, setup),
    roots: rootFiles,
    services: servicesFile,
  };
}

function idsNamed(typed: string, recipe: string, { project, sources }: LoadedProject): string[] {
  const [, file, member] = /^(.+?)#(#?[^#/]+)$/s.exec(typed) ?? [];
  const id = file === undefined ? undefined : `${projectPath(sources.cwd, file)}#${member}`;
  const matches = project.singletons.filter(
    (each) => each.id === id || each.name === typed || each.displayName === typed,
  );
  if (matches.length > 0) return matches.map((each) => each.id);
  // A rewrite can leave a class that is a singleton no more, and a second run with the same --only must still work.
  const homes = file === undefined ? project.files : [project.file(projectPath(sources.cwd, file)) ?? []].flat();
  const name = member ?? typed;
  const hasTrace = (home: string): boolean => {
    const { text = '' } = project.file(home) ?? {};
    return text.includes(name) && project.facts(home) !== undefined && hasName(project.tree(home).program, name);
  };
  if (DISSOLVING_RECIPES.includes(recipe) && homes.some(({ path: home }) => hasTrace(home))) return [];
  const known = project.singletons.map((each) => (id === undefined ? each.name : each.id));
  const hint = didYouMean(id ?? typed, known) || ' `unsingleton scan` lists them.';
  throw new Refusal(`--only ${typed}: there is no such singleton.${hint}`);
}

function projectPath(cwd: string, typed: string): string {
  return relativePath(cwd, realPathSoFar(path.resolve(cwd, typed)));
}

/** Follows links in the part of a path that exists. */
export function realPathSoFar(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  const folder = path.dirname(file);
  return folder === file ? file : path.join(realPathSoFar(folder), path.basename(file));
}
