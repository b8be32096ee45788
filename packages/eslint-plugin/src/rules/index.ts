import type { RuleName } from '../public-types.js';
import noAsyncInitRace from './no-async-init-race.js';
import noIgnoredArguments from './no-ignored-arguments.js';
import noInstanceAccess from './no-instance-access.js';
import noModuleState from './no-module-state.js';
import noSharedSubclassInstance from './no-shared-subclass-instance.js';
import noSingletonClass from './no-singleton-class.js';
import noSingletonSerialization from './no-singleton-serialization.js';
import requireReset from './require-reset.js';

export const RULES = {
  'no-async-init-race': noAsyncInitRace,
  'no-ignored-arguments': noIgnoredArguments,
  'no-instance-access': noInstanceAccess,
  'no-module-state': noModuleState,
  'no-shared-subclass-instance': noSharedSubclassInstance,
  'no-singleton-class': noSingletonClass,
  'no-singleton-serialization': noSingletonSerialization,
  'require-reset': requireReset,
} satisfies Record<RuleName, unknown>;
