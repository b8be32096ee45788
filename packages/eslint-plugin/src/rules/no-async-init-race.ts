import { findInitRaces } from '@unsingleton/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { ALLOW_IN_TEST_CODE_OPTION, ALLOW_OPTION, defineRule, switchOption } from '../define-rule.js';
import { storePromise } from '../suggestions/store-promise.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow an `await` between checking for a shared instance and storing it' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowInTestCode: ALLOW_IN_TEST_CODE_OPTION,
          earlyStore: switchOption('Also report an instance that is stored before the wait for it to start.'),
        },
      },
    ],
    defaultOptions: [{ allow: [] as string[], allowInTestCode: false, earlyStore: false }],
    messages: {
      race: '`{{slot}}` is checked before a wait and stored after it, so two callers can build two instances. Store the promise before waiting.',
      earlyStore:
        '`{{slot}}` is stored before the wait for it to start, so a second caller gets it half built. Store a promise of the started instance, and have every caller wait for that.',
      storePromise: 'Store the promise instead of the awaited value. A failure is then kept too.',
    },
  },
  create: (context, file, options) => ({
    Program() {
      if (options.allowInTestCode && file.isTestCode) return;
      for (const { timing, store } of findInitRaces(file.catalog, file.findNode, file.facts)) {
        if (timing === 'early' && !options.earlyStore) continue;
        const { holder } = store.place;
        const subject =
          typeof holder === 'string' ? { name: holder, file: file.name } : (file.catalog.heldBy(holder) ?? holder);
        if (file.allows(subject, options.allow)) continue;
        const node = store.node as unknown as TSESTree.AssignmentExpression;
        const slot = file.source.getText(file.nodeOf(store.use));
        const fix = timing === 'late' && storePromise(file, store, node);
        context.report({
          node,
          messageId: timing === 'late' ? 'race' : 'earlyStore',
          data: { slot },
          suggest: fix ? [{ messageId: 'storePromise', fix }] : [],
        });
      }
    },
  }),
});
