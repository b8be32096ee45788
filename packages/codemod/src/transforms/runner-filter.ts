import { foldersUpFrom, isInside } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { realPathOf } from '../read/read-sources.js';
import type { PlanRequest } from './messages.js';

interface RunnerIgnores {
  add(patterns: unknown): void;
  addFromFile(files: unknown): void;
  shouldIgnore(file: string): boolean;
}

/** Whether jscodeshift will hand a file to the transform. It takes an absolute, real path. */
export function runnerFilter(paths: readonly string[], request: PlanRequest): (file: string) => boolean {
  const { extensions } = request.runnerOptions;
  const endings = typeof extensions === 'string' ? extensions.split(',').map((each) => `.${each}`) : undefined;
  const ignores = runnerIgnores(request);
  const given = paths.map((typed) => ({ typed, real: realPathOf(process.cwd(), typed) }));

  return (file) =>
    (endings?.includes(path.extname(file)) ?? true) &&
    given.some(({ typed, real }) => {
      if (file === real) return !ignores?.shouldIgnore(typed);
      const steps = [...foldersUpFrom(file)].filter((step) => step !== real && isInside(step, real));
      return (
        steps.length > 0 && !steps.some((step) => ignores?.shouldIgnore(path.join(typed, path.relative(real, step))))
      );
    });
}

/** Its patterns are nearly those of .gitignore, so only its own matcher gives the same answers. */
function runnerIgnores({ runnerOptions, runnerModule }: PlanRequest): RunnerIgnores | undefined {
  const { ignoreSet, ignorePattern, ignoreConfig, gitignore } = runnerOptions;
  if (![ignoreSet, ignorePattern, ignoreConfig, gitignore].flat().some(Boolean)) return undefined;
  const from = runnerModule ? fs.realpathSync(runnerModule) : import.meta.url;
  const ignores = createRequire(from)('jscodeshift/src/ignoreFiles') as RunnerIgnores;
  ignores.add(ignoreSet);
  ignores.add(ignorePattern);
  ignores.addFromFile(ignoreConfig);
  if (gitignore) ignores.addFromFile('.gitignore');
  return ignores;
}
