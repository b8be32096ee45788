import path from 'node:path';
import { inspect } from 'node:util';
import { DIST } from '../../instrument/instrumenter.js';
import { checkVersion, keptIds, usageError, type IsolateOptions } from '../../options.js';
import { readPlan } from '../../protocol.js';
import { nameRun } from '../../warnings.js';
import { runningPackage, versionOf } from '../installed.js';
import { TRANSFORMER, type Settings } from './settings.js';

interface JestConfig {
  projects?: (string | JestConfig)[];
  transform?: Record<string, unknown>;
  setupFiles?: string[];
  testRunner?: string;
  testSequencer?: string;
}

/** jest finds its own babel-jest for the first pattern that matches `a.js`, so this one must not. */
const SOURCE_FILES = '.{2}\\.([cm]?[jt]s|[jt]sx|vue|svelte)$';

export function isolate(config: unknown = {}, options?: IsolateOptions): unknown {
  const keep = keptIds(options);
  if (typeof config === 'function') return async (...args: unknown[]) => isolate(await config(...args), options);
  if (config instanceof Promise) return config.then((resolved) => isolate(resolved, options));
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw usageError(`isolate() takes jest's configuration, not ${inspect(config)}.`);
  }
  if ('keep' in config) throw usageError("under jest, 'keep' goes in the second argument: isolate(config, { keep }).");
  const jestConfig = runningPackage('jest-config', ['jest', '@jest/core']);
  checkVersion('jest', versionOf(jestConfig), 29);
  nameRun();
  const sequencer = readPlan()?.files && { testSequencer: path.join(DIST, 'jest-sequencer.cjs') };
  return { ...isolateProject(config, { keep, jestConfig }), ...sequencer };
}

function isolateProject(config: JestConfig, shared: Pick<Settings, 'keep' | 'jestConfig'>): JestConfig {
  const { projects, transform, setupFiles = [], testRunner } = config;
  if (transform && SOURCE_FILES in transform) return config;
  if (testRunner?.includes('jasmine'))
    throw usageError(`isolate() needs jest-circus, but testRunner is ${testRunner}.`);
  const settings: Settings = { ...shared, testRunner, hasTransform: transform !== undefined };
  return {
    ...config,
    ...(projects && {
      projects: projects.map((each) => (typeof each === 'string' ? each : isolateProject(each, shared))),
    }),
    // The first pattern that matches wins. Ours hands each file on to the one that would have.
    transform: { [SOURCE_FILES]: [TRANSFORMER, settings], ...transform },
    setupFiles: [path.join(DIST, 'jest-setup.cjs'), ...setupFiles],
    testRunner: path.join(DIST, 'jest-runner.cjs'),
  };
}
