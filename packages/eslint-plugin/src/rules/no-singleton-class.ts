import { entryName, isClassLike, isTestable } from '@unsingleton/analysis';
import { byRecipe, extractClassApplies, openApplies } from '../advice/recipes.js';
import { ALLOW_OPTION, ALLOW_TESTABLE_OPTION, defineRule, switchOption } from '../define-rule.js';

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow classes that hand out one shared instance or keep static state' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowInTests: switchOption('Allow a class that a test file declares for itself.'),
          allowTestable: ALLOW_TESTABLE_OPTION,
        },
      },
    ],
    defaultOptions: [{ allow: [] as string[], allowInTests: true, allowTestable: false }],
    messages: {
      accessor: '`{{name}}` hands out one shared instance through `{{member}}`. Let callers build their own{{advice}}.',
      staticState:
        '`{{name}}` keeps state in the static `{{member}}`, which every test shares. Move it into instances{{advice}}.',
    },
  },
  create(context, file, options) {
    if (options.allowInTests && file.isTest) return {};
    return {
      Program() {
        for (const singleton of file.catalog.declaredIn(file.name).filter(isClassLike)) {
          if (file.allows(singleton, options.allow)) continue;
          if (options.allowTestable && isTestable(file.catalog, singleton)) continue;
          const { displayName: name, start, accessors, staticState, writes } = singleton;
          const entry = accessors[0]?.entries[0];
          const member = entry ? entryName(entry) : (staticState[0] ?? writes[0]?.path[0]);
          const messageId = entry ? 'accessor' : 'staticState';
          const advice = entry
            ? byRecipe('open', openApplies(file.catalog, singleton), 'allows that')
            : byRecipe('extract-class', extractClassApplies(file, singleton));
          context.report({ loc: file.locationOf(start), messageId, data: { name, member, advice } });
        }
      },
    };
  },
});
