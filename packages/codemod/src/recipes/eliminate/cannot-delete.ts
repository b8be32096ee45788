import { Skip } from '../../plan/skip-reasons.js';

/** Why an accessor cannot be deleted, although every chain reaches a root. */
export function cannotDelete(cause: string): Skip {
  return new Skip('unsupported-shape', cause);
}
