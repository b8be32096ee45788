import {
  HarmlessState,
  isStartUp,
  isTestable,
  isTestFile,
  nameAt,
  onlyLogsAt,
  providesDefault,
  type Access,
} from '@unsingleton/analysis';
import { byRecipe, eliminateApplies, injectApplies } from '../advice/recipes.js';
import {
  ALLOW_LOGGERS_OPTION,
  ALLOW_OPTION,
  ALLOW_TESTABLE_OPTION,
  defineRule,
  listOption,
  switchOption,
} from '../define-rule.js';
import { takeAsParameter } from '../suggestions/take-as-parameter.js';

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow reaching for a singleton where it could be passed in' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowHarmless: switchOption('Allow an accessor that only works out a constant at its first call.'),
          allowInDefaults: switchOption("Allow an access in a parameter's default value."),
          allowInOwnStatics: switchOption("Allow an access in a static member of the singleton's own class."),
          allowInStartUp: switchOption('Allow an access in the code that puts the program together.'),
          allowInTests: switchOption('Allow an access in a test file.'),
          allowLoggers: ALLOW_LOGGERS_OPTION,
          allowTestable: ALLOW_TESTABLE_OPTION,
          exportedInstances: switchOption('Also report uses of an imported instance or store.'),
          roots: listOption('Globs of the composition roots, which may reach any singleton.'),
        },
      },
    ],
    defaultOptions: [
      {
        allow: [] as string[],
        allowHarmless: false,
        allowInDefaults: true,
        allowInOwnStatics: false,
        allowInStartUp: false,
        allowInTests: true,
        allowLoggers: false,
        allowTestable: false,
        exportedInstances: false,
        roots: [] as string[],
      },
    ],
    messages: {
      access: '`{{name}}` is a singleton, so a test cannot replace it here. Take it as a parameter{{advice}}.',
      takeParameter: 'Take it as the parameter `{{parameter}}`, with this access as its default.',
      accessInDefault: 'This default still reaches the singleton `{{name}}`. Have callers pass it{{advice}}.',
    },
  },
  create(context, file, options) {
    if ((options.allowInTests && file.isTest) || file.matches([...file.settings.roots, ...options.roots])) return {};
    return {
      Program() {
        const harmless = new HarmlessState(file.catalog, file.trees);
        const reported = new Set<number>();
        for (const use of file.facts.uses) {
          if (reported.has(use.start)) continue;
          const access = options.exportedInstances ? file.catalog.accessAt(use) : file.catalog.accessorAccessAt(use);
          if (!access || file.allows(access.singleton, options.allow)) continue;
          const isDefault = providesDefault(file.catalog.uses, access);
          if (isDefault && options.allowInDefaults) continue;
          const { kind, file: declaredIn, external } = access.singleton;
          if (kind !== 'accessor' && declaredIn === file.name) continue;
          if (options.allowInTests && declaredIn !== file.name && !external && isTestFile(declaredIn)) continue;
          if (options.allowTestable && (external || isTestable(file.catalog, access.singleton))) continue;
          if (options.allowLoggers && onlyLogsAt(file.catalog, file.findNode, access)) continue;
          if (options.allowHarmless && kind === 'accessor' && harmless.isAllOf(access.singleton)) continue;
          if (options.allowInOwnStatics && isInOwnStatic(access)) continue;
          if (options.allowInStartUp && isStartUp(file.catalog, file.facts, file.entryRole, use)) continue;
          reported.add(use.start);
          context.report({
            node: file.nodeOf(use, access.depth),
            messageId: isDefault ? 'accessInDefault' : 'access',
            data: {
              name: nameAt(access),
              advice: isDefault
                ? byRecipe('eliminate --services FILE', eliminateApplies(file, access))
                : byRecipe('inject', injectApplies(file, access)),
            },
            suggest: takeAsParameter(file, access),
          });
        }
      },
    };
  },
});

/** The static members of a class are how it offers its shared object. An instance member should use `this`. */
function isInOwnStatic({ singleton, use }: Access): boolean {
  let { fn } = use;
  while (fn && !fn.class) fn = fn.parent;
  return fn !== undefined && fn.static && fn.class === singleton.class;
}
