import type { Linter } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import { bindRule, type RuleDefinition } from './define-rule.js';
import { Workspace } from './project/workspace.js';
import type { RuleName, UnsingletonPlugin } from './public-types.js';
import { RULES } from './rules/index.js';

type Preset = Partial<Record<RuleName, Linter.RuleEntry>>;

const RECOMMENDED: Preset = {
  'no-instance-access': 'error',
  'no-module-state': 'error',
  'require-reset': 'error',
  'no-ignored-arguments': 'error',
  'no-async-init-race': 'error',
  'no-shared-subclass-instance': 'error',
  'no-singleton-serialization': 'error',
};

// Only what an owner would act on.
const ESSENTIAL: Preset = {
  ...RECOMMENDED,
  'no-instance-access': [
    'error',
    { allowHarmless: true, allowInOwnStatics: true, allowInStartUp: true, allowLoggers: true },
  ],
  'no-module-state': [
    'error',
    {
      allowHarmless: true,
      allowInCommands: true,
      allowInTestCode: true,
      allowLoggers: true,
      allowWithTestReset: true,
      oncePerFile: true,
    },
  ],
  'require-reset': ['error', { allowHarmless: true, allowLoggers: true, oncePerSingleton: true }],
  'no-async-init-race': ['error', { allowInTestCode: true, earlyStore: true }],
};

const STRICT: Preset = {
  ...RECOMMENDED,
  'no-instance-access': ['error', { allowInDefaults: false }],
  'no-singleton-class': 'error',
};

// The rules that catch bugs are left out, as `migrate` keeps behaviour, bugs included.
const TESTABLE: Preset = {
  'no-instance-access': ['error', { allowTestable: true }],
  'no-module-state': ['error', { allowTestable: true }],
  'no-singleton-class': ['error', { allowTestable: true }],
};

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
    essential: config('essential', ESSENTIAL),
    recommended: config('recommended', RECOMMENDED),
    strict: config('strict', STRICT),
    testable: config('testable', TESTABLE),
  };
  return Object.assign(plugin, { configs });
}
