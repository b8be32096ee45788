import { findTestLeaks, type FileFacts } from '@unsingleton/analysis';
import { ALLOW_OPTION, defineRule, listOption } from '../define-rule.js';
import { addResetHook } from '../suggestions/add-reset-hook.js';
import { useClone } from '../suggestions/use-clone.js';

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
          setupFiles: listOption('Paths of the files that the test runner loads before each test file.'),
        },
      },
    ],
    defaultOptions: [{ allow: [] as string[], setupFiles: [] as string[] }],
    messages: {
      change:
        'This changes `{{name}}` and nothing resets it, so the next test sees the change. Reset it in an after-each hook: `unsingleton resettable` adds a reset.',
      registration:
        'This registers something with `{{name}}` and nothing removes it, so it is still there in the next test. Unregister it, or reset `{{name}}` in an after-each hook: `unsingleton resettable` adds a reset.',
      unreadableSetup: 'The setup file `{{path}}` is missing or cannot be parsed. Correct it, or `setupFiles`.',
      addHook: 'Call `{{reset}}` after each test.',
      useClone: 'Use a clone of `{{name}}` in this test.',
    },
  },
  create: (context, file, options) => ({
    Program() {
      const setup = new Map<string, FileFacts | undefined>();
      const paths = file.facts.functions.some(({ passedTo }) => passedTo)
        ? [...file.settings.setupFiles, ...options.setupFiles]
        : [];
      for (const path of paths) setup.set(path, file.factsAt(path));
      const readable = [...setup.values()].filter((facts) => facts !== undefined);
      const leaks = findTestLeaks(file.catalog, file.findNode, file.facts, readable);
      const missing = paths.find((path) => !setup.get(path));
      if (missing !== undefined && leaks.length > 0) {
        // What it would have reset is unknown, so its leaks may be none.
        return context.report({ loc: { line: 1, column: 0 }, messageId: 'unreadableSetup', data: { path: missing } });
      }
      for (const leak of leaks) {
        const [{ holder, singleton }] = leak.effects;
        const subject = singleton ?? (typeof holder === 'string' ? undefined : holder);
        if (!subject || file.allows(subject, options.allow)) continue;
        context.report({
          node: file.nodeOf(leak.use),
          messageId: leak.isRegistration ? 'registration' : 'change',
          data: { name: subject.name },
          suggest: [...addResetHook(file, leak), ...useClone(file, leak)],
        });
      }
    },
  }),
});
