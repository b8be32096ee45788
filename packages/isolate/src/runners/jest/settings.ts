import path from 'node:path';
import { DIST } from '../../instrument/instrumenter.js';

export const TRANSFORMER = path.join(DIST, 'jest-transformer.cjs');

/** They travel to the workers as the options of the transformer. */
export interface Settings {
  keep: string[];
  /** The folder of `jest-config`, from which jest's own defaults resolve. */
  jestConfig: string;
  /** The user's own choice. */
  testRunner?: string;
  hasTransform: boolean;
}

/** The part of jest's configuration that matters here, after it has resolved presets and paths. */
export interface ProjectConfig {
  rootDir: string;
  transform: [pattern: string, file: string, options?: object][];
  setupFiles: string[];
  setupFilesAfterEnv: string[];
}
