import noInstanceAccess from './no-instance-access.js';
import noModuleState from './no-module-state.js';

export const RULES = {
  'no-instance-access': noInstanceAccess,
  'no-module-state': noModuleState,
};
