import type { Linter } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import { bindRule, type RuleDefinition } from './define-rule.js';
import { Workspace } from './project/workspace.js';
import type { UnsingletonPlugin } from './public-types.js';
import { RULES } from './rules/index.js';

type Preset = Partial<Record<keyof typeof RULES, Linter.RuleEntry>>;

const RECOMMENDED: Preset = {
  'no-instance-access': 'error',
  'no-module-state': 'error',
};

const STRICT: Preset = {
  ...RECOMMENDED,
  'no-instance-access': ['error', { allowInDefaults: false }],
};

const TESTABLE: Preset = {};

export function createPlugin(): UnsingletonPlugin {
  const workspace = new Workspace();
  const rules = Object.entries(RULES).map(([name, rule]) => [
    name,
    bindRule(name, rule as unknown as RuleDefinition<string, object>, workspace),
  ]);
  const plugin = {
    meta: { name: manifest.name, version: manifest.version, namespace: 'unsingleton' },
    rules: Object.fromEntries(rules) as UnsingletonPlugin['rules'],
  };
  const config = (name: string, preset: Preset): Linter.Config => ({
    name: `unsingleton/${name}`,
    plugins: { unsingleton: plugin },
    rules: Object.fromEntries(Object.entries(preset).map(([rule, entry]) => [`unsingleton/${rule}`, entry])),
  });
  const configs = {
    recommended: config('recommended', RECOMMENDED),
    strict: config('strict', STRICT),
    testable: config('testable', TESTABLE),
  };
  return Object.assign(plugin, { configs });
}
