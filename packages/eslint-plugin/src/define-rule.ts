import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { LintedFile } from './project/linted-file.js';
import type { Workspace } from './project/workspace.js';

// The build puts the pages beside the bundle, so they describe the version that is installed.
const DOCS = new URL('docs/rules', import.meta.url).href;

export type Context<MessageId extends string, Options> = Readonly<TSESLint.RuleContext<MessageId, [Options]>>;

/** A rule as it is written: it also gets the analysed file, and its options with their defaults. */
export interface RuleDefinition<MessageId extends string, Options> {
  meta: TSESLint.RuleMetaData<MessageId, unknown, [Options]> & { defaultOptions: [Options] };
  create(context: Context<MessageId, Options>, file: LintedFile, options: Options): TSESLint.RuleListener;
}

export function defineRule<MessageId extends string, Options>(
  definition: RuleDefinition<MessageId, Options>,
): RuleDefinition<MessageId, Options> {
  return definition;
}

/** The rule as ESLint runs it. */
export function bindRule(
  name: string,
  { meta, create }: RuleDefinition<string, object>,
  workspace: Workspace,
): TSESLint.RuleModule<string, [object]> {
  return {
    meta: { ...meta, docs: { description: '', ...meta.docs, url: `${DOCS}/${name}.md` } },
    // ESLint fills in `defaultOptions` only from 9.15 on.
    create: (context) =>
      create(context, workspace.lintedFile(context), { ...meta.defaultOptions[0], ...context.options[0] }),
  };
}

export function listOption(description: string): JSONSchema.JSONSchema4 {
  return { type: 'array', items: { type: 'string', minLength: 1 }, uniqueItems: true, description };
}

export function switchOption(description: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description };
}

export const ALLOW_OPTION = listOption(
  'Singletons that are kept on purpose: a name, a file or glob, a package, or `file#Name`.',
);

export const ALLOW_TESTABLE_OPTION = switchOption('Allow a singleton that a test can instantiate or reset.');

export const ALLOW_LOGGERS_OPTION = switchOption('Allow a logger, where it is only written to.');

export const ALLOW_HARMLESS_OPTION = switchOption(
  'Allow state that makes no test fail, such as a cache of a pure function or a counter of ids.',
);

export const ALLOW_IN_TEST_CODE_OPTION = switchOption('Allow it in tests, and in their helpers, fixtures and stories.');
