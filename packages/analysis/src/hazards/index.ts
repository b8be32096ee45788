export * from './copies.js';
export type { Store } from './first-run.js';
export { ignoredParameters } from './ignored-arguments.js';
export { findInitRaces } from './init-races.js';
export { sharedSlotOf } from './shared-slots.js';
export { findTestLeaks, type Leak } from './test-leaks.js';
