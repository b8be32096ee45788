// Runs in Node's loader thread.

import type { LoadHook } from 'node:module';
import { instrumentLoaded } from './compiled.js';

const ROOT = process.cwd();
const OUTER_CALL = { willBeIsolated: true };

/** It is in the chain once more after each other loader, and only the outermost call acts. */
export const load: LoadHook = async (url, context, next) =>
  'willBeIsolated' in context
    ? next(url, context)
    : instrumentLoaded(url, await next(url, { ...context, ...OUTER_CALL }), ROOT);
