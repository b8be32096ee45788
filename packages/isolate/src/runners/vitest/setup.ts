// The first setup file. vitest compiles and evaluates it for each test file, so the runtime is left to Node to load.

import { createRequire } from 'node:module';
import * as vitest from 'vitest';
import type * as Worker from './worker.js';

(createRequire(import.meta.url)('./vitest-worker.cjs') as typeof Worker).setUp(vitest);
