// This file is published as the plugin's declarations, so it imports nothing but ESLint's types.
import type { Linter, Rule } from 'eslint';

export type RuleName =
  | 'no-instance-access'
  | 'no-module-state'
  | 'no-singleton-class'
  | 'require-reset'
  | 'no-ignored-arguments'
  | 'no-async-init-race'
  | 'no-shared-subclass-instance'
  | 'no-singleton-serialization';

export interface UnsingletonPlugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Record<'essential' | 'recommended' | 'strict' | 'testable', Linter.Config>;
}
