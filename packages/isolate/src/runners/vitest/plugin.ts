import path from 'node:path';
import { isProjectFile, isSpecFile } from '../../instrument/files.js';
import { DIST, instrument, loadParser } from '../../instrument/instrumenter.js';
import { insertInto, movesColumns } from '../../instrument/source-maps.js';
import { checkVersion, keptIds, resolveIds, usageError, type IsolateOptions } from '../../options.js';
import { pickFiles, readPlan, type Plan } from '../../protocol.js';
import { nameRun } from '../../warnings.js';
import { runningPackage, versionOf } from '../installed.js';
import { sharesModules, type Sharing } from './sharing.js';

/** The little of vitest's configuration that matters here. Its own types differ between the versions. */
interface TestConfig extends Sharing {
  root?: string;
  setupFiles?: string | string[];
  provide?: object;
  browser?: { enabled?: boolean };
  sequence?: { seed?: number; sequencer?: unknown };
  minWorkers?: number;
  maxWorkers?: number;
}

interface Project {
  config: TestConfig;
}

const SETUP_FILE = path.join(DIST, 'vitest-setup.js');

export function isolate(options?: IsolateOptions): object {
  const kept = keptIds(options);
  const plan = readPlan();
  nameRun();
  let root = process.cwd();
  let setupFiles: string[] = [];
  // vitest 3.0 does not say.
  let isShared = true;

  return {
    name: 'unsingleton:isolate',
    // The same file often configures the app's build.
    apply: () => process.env.VITEST !== undefined,

    config(config: { root?: string; test?: TestConfig }): void {
      const test = (config.test ??= {});
      if (test.browser?.enabled) throw usageError("isolate() needs Node. Leave it out of vitest's browser projects.");
      root = path.resolve(test.root ?? config.root ?? '.');
      const own = [test.setupFiles ?? []].flat().filter((file) => file !== SETUP_FILE);
      setupFiles = own.map((file) => path.resolve(root, file));
      test.setupFiles = [SETUP_FILE, ...own];
      test.provide = { ...test.provide, unsingleton: { keep: resolveIds(kept, root) } };
      if (plan) followPlan(test, plan);
    },

    configResolved(): void {
      const version = vitestVersion();
      if (version) checkVersion('vitest', version, 3);
    },

    configureVitest({ project, vitest }: { project: Project; vitest: Project & { projects: Project[] } }): void {
      isShared = sharesModules(project.config);
      if (!plan) return;
      followPlan(vitest.config, plan);
      // Which files share a worker would otherwise differ from run to run.
      for (const { config } of isShared ? [vitest, project, ...vitest.projects] : []) {
        Object.assign(config, { minWorkers: 1, maxWorkers: 1 });
      }
    },

    transform: {
      // After every compiler, and after coverage.
      order: 'post',
      handler(code: string, id: string): object | undefined {
        const file = path.normalize(id.replace(/\?(_vitest_original|[tv]=\w+)$/, ''));
        if (!isProjectFile(file, DIST) || (isSpecFile(file) && !isShared)) return undefined;
        const insertions = instrument({ file, root, code, isTest: setupFiles.includes(file) });
        if (insertions.length === 0) return undefined;
        const map = movesColumns(code, insertions) ? loadParser().mapOfInsertions(file, code, insertions) : null;
        return { code: insertInto(code, insertions), map };
      },
    },
  };
}

/** Undefined where the project does not have it, as under `npx`. */
function vitestVersion(): string | undefined {
  try {
    return versionOf(runningPackage('vitest'));
  } catch {
    return undefined;
  }
}

function followPlan(config: TestConfig, { files, seed }: Plan): void {
  if (!files) return;
  class Sequencer {
    shard = (all: unknown[]): unknown[] => all;
    sort = (all: { moduleId: string }[]): unknown[] => pickFiles(all, files!, ({ moduleId }) => moduleId);
  }
  config.sequence = Object.assign(config.sequence ?? {}, { sequencer: Sequencer }, seed !== undefined && { seed });
}
