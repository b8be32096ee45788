export * from './copies.js';
export type { Store } from './first-run.js';
export { HarmlessState } from './harmless/harmless-state.js';
export { isOnlyLoggedTo, onlyLogsAt } from './harmless/loggers.js';
export { isLogStatement } from './harmless/logging.js';
export { ignoredParameters } from './ignored-arguments.js';
export { findInitRaces } from './init-races.js';
export { sharedSlotOf } from './shared-slots.js';
export { isCommand, isStartUp, type EntryRole } from './start-up.js';
export { findTestLeaks, type Leak } from './leaks/test-leaks.js';

export { isTestCode } from './leaks/test-helpers.js';
