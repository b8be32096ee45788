// Runs in Node's loader thread.

import type { LoadHook } from 'node:module';
import { instrumentLoaded } from './compiled.js';

export const load = loadHook(process.cwd());

/** It is in the chain once more after each other loader, and only the outermost call acts. */
function loadHook(root: string): LoadHook {
  const loading = new Set<string>();
  return async (url, context, next) => {
    if (loading.has(url)) return next(url, context);
    loading.add(url);
    try {
      return instrumentLoaded(url, await next(url, context), root);
    } finally {
      loading.delete(url);
    }
  };
}
