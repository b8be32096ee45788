import {
  CALL,
  covers,
  displayNameOf,
  findTestLeaks,
  HarmlessState,
  isLogStatement,
  resetsOf,
  writesTo,
  type Effect,
  type Entry,
  type FileFacts,
  type Leak,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import { byRecipe, resettableApplies } from '../advice/recipes.js';
import {
  ALLOW_HARMLESS_OPTION,
  ALLOW_LOGGERS_OPTION,
  ALLOW_OPTION,
  defineRule,
  listOption,
  switchOption,
} from '../define-rule.js';
import type { LintedFile } from '../project/linted-file.js';
import { isIsolatePlugin } from '../runners/runners.js';
import { addResetHook } from '../suggestions/add-reset-hook.js';
import { useClone } from '../suggestions/use-clone.js';

const UNSEEN_SETUP = 'If a setup file resets it already, name that in `settings.unsingleton.setupFiles`.';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require a reset for each singleton that a test changes' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowHarmless: ALLOW_HARMLESS_OPTION,
          allowLoggers: ALLOW_LOGGERS_OPTION,
          oncePerSingleton: switchOption('Report only the first change to each singleton in a test file.'),
          setupFiles: listOption('Paths of the files that the test runner loads before each test file.'),
        },
      },
    ],
    defaultOptions: [
      {
        allow: [] as string[],
        allowHarmless: false,
        allowLoggers: false,
        oncePerSingleton: false,
        setupFiles: [] as string[],
      },
    ],
    messages: {
      change: `This changes \`{{name}}\` and nothing resets it, so the next test sees the change. Reset it in an after-each hook{{advice}}. ${UNSEEN_SETUP}`,
      registration: `This registers something with \`{{name}}\` and nothing removes it, so it is still there in the next test. Unregister it, or reset \`{{name}}\` in an after-each hook{{advice}}. ${UNSEEN_SETUP}`,
      unreadableSetup: 'The setup file `{{path}}` is missing or cannot be parsed. Correct it, or `setupFiles`.',
      addHook: 'Call `{{reset}}` after each test.',
      useClone: 'Use a clone of `{{name}}` in this test.',
    },
  },
  create: (context, file, options) => ({
    Program() {
      const paths = [...file.settings.setupFiles, ...options.setupFiles];
      if (paths.some(isIsolatePlugin) || !file.facts.functions.some(({ passedTo }) => passedTo)) return;
      const harmless = new HarmlessState(file.catalog, file.trees);
      const ignores = (use: Use, effect: Effect): boolean =>
        (options.allowLoggers && isLogStatement(use)) ||
        (options.allowHarmless && !writesTo(use) && harmless.isWrittenBy(effect));
      const named = paths.flatMap((path) => file.factsAt(path) ?? []);
      const leaks = leaksIn(file, named, ignores);
      const missing = paths.find((path) => !file.factsAt(path));
      if (missing !== undefined && leaks.length > 0) {
        // What it would have reset is unknown, so its leaks may be none.
        return context.report({ loc: { line: 1, column: 0 }, messageId: 'unreadableSetup', data: { path: missing } });
      }
      const reported = new Set<Effect['holder']>();
      for (const leak of leaks) {
        const effect = leak.effects.find(({ holder }) => !reported.has(holder));
        const subject = effect && subjectOf(effect);
        if (!subject || file.allows(subject, options.allow)) continue;
        const node = file.nodeOf(leak.use);
        context.report({
          node,
          messageId: leak.isRegistration ? 'registration' : 'change',
          data: { name: subject.displayName, advice: adviceOn(file, effect) },
          suggest: [...addResetHook(file, leak), ...useClone(file, leak)],
        });
        if (!options.oncePerSingleton || file.isSwitchedOff(context.id, node.loc.start.line)) continue;
        for (const { holder } of leak.effects) reported.add(holder);
      }
    },
  }),
});

/** The runner's configuration is read only for a file that leaks without it. */
function leaksIn(file: LintedFile, named: FileFacts[], ignores: (use: Use, effect: Effect) => boolean): Leak[] {
  const find = (setup: FileFacts[]): Leak[] => findTestLeaks(file.catalog, file.trees, file.facts, { setup, ignores });
  const leaks = find(named);
  if (leaks.length === 0) return [];
  const { isIsolated, setupFiles } = file.runnerSetup();
  const setup = [...new Set([...named, ...setupFiles.flatMap((path) => file.factsAt(path) ?? [])])];
  const imports = [file.facts, ...setup].flatMap((facts) => facts.imports);
  if (isIsolated || imports.some(({ specifier }) => isIsolatePlugin(specifier))) return [];
  return setup.length > named.length ? find(setup) : leaks;
}

function subjectOf({ singleton, holder }: Effect): Pick<Singleton, 'name' | 'displayName' | 'file'> | undefined {
  if (singleton || typeof holder === 'string') return singleton;
  return { name: holder.name, displayName: displayNameOf(holder), file: holder.file };
}

function adviceOn({ catalog }: LintedFile, effect: Effect): string {
  const { singleton } = effect;
  const reset =
    singleton && resetsOf(catalog, singleton).findLast(({ effects }) => effects.some((undo) => covers(undo, effect)));
  if (reset) return `: \`${textOf(reset.entry)}\` does that`;
  return byRecipe('resettable', singleton !== undefined && resettableApplies(catalog, singleton), 'adds a reset');
}

function textOf({ binding, path }: Entry): string {
  return displayNameOf(binding) + path.map((step) => (step === CALL ? step : `.${step}`)).join('');
}
