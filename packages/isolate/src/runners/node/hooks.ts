// Runs in Node's loader thread.

import type { LoadHook } from 'node:module';
import { instrumentLoaded } from './compiled.js';

const root = process.cwd();

export const load: LoadHook = async (url, context, next) => instrumentLoaded(url, await next(url, context), root);
