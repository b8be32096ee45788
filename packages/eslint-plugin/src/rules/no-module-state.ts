import {
  HarmlessState,
  isClassLike,
  isOnlyLoggedTo,
  isTestable,
  type Singleton,
  type SingletonKind,
} from '@unsingleton/analysis';
import {
  ALLOW_HARMLESS_OPTION,
  ALLOW_LOGGERS_OPTION,
  ALLOW_OPTION,
  ALLOW_TESTABLE_OPTION,
  defineRule,
  switchOption,
} from '../define-rule.js';
import type { LintedFile } from '../project/linted-file.js';

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow state that a module or the global object keeps for the whole process' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowHarmless: ALLOW_HARMLESS_OPTION,
          allowInTests: switchOption('Allow state that a test file declares for itself.'),
          allowLoggers: ALLOW_LOGGERS_OPTION,
          allowTestable: ALLOW_TESTABLE_OPTION,
          oncePerFile: switchOption('Report only the first declaration in a file, and name the rest.'),
        },
      },
    ],
    defaultOptions: [
      {
        allow: [] as string[],
        allowHarmless: false,
        allowInTests: true,
        allowLoggers: false,
        allowTestable: false,
        oncePerFile: false,
      },
    ],
    messages: {
      'module-state':
        '`{{name}}` is state that every importer and test shares{{proof}}.{{others}} Move it into a class: `unsingleton extract-class` does that.',
      'exported-instance':
        '`{{name}}` is one changing object that every importer and test shares{{proof}}.{{others}} Pass it to its users: `unsingleton inject` does that.',
      global:
        '`{{name}}` is state on the global object{{proof}}.{{others}} Pass it to its users, or give it a reset with `unsingleton resettable`.',
      accessor:
        '`{{name}}` holds one object for the whole process{{proof}}.{{others}} Pass it to its users: `unsingleton inject` does that.',
    },
  },
  create(context, file, options) {
    if (options.allowInTests && file.isTest) return {};
    return {
      Program() {
        const { catalog } = file;
        const harmless = new HarmlessState(catalog, file.trees);
        const isAllowed = (singleton: Singleton): boolean =>
          file.allows(singleton, options.allow) ||
          (options.allowTestable && isTestable(catalog, singleton)) ||
          (options.allowHarmless && harmless.isAllOf(singleton)) ||
          (options.allowLoggers && isOnlyLoggedTo(catalog, file.findNode, singleton));
        const singletons = catalog
          .declaredIn(file.name)
          .filter((each) => each.kind !== 'static-state' && !isClassLike(each) && !isAllowed(each));
        // A comment that allows one declaration must not hide the others.
        const grouped = singletons.filter(
          ({ start }) => options.oncePerFile && !file.isSwitchedOff(context.id, file.lineOf(start)),
        );
        const [first, ...others] = grouped;
        for (const singleton of singletons.filter((each) => !others.includes(each))) {
          context.report({
            loc: file.locationOf(singleton.start),
            messageId: singleton.kind as Exclude<SingletonKind, 'static-state'>,
            data: {
              name: singleton.name,
              proof: proofOf(file, singleton),
              others: singleton === first ? mentionOf(others) : '',
            },
          });
        }
      },
    };
  },
});

function mentionOf(others: Singleton[]): string {
  const names = others.map(({ name }) => `\`${name}\``);
  return names.length > 0 ? ` This file also keeps ${new Intl.ListFormat('en-GB').format(names)}.` : '';
}

function proofOf(file: LintedFile, { writes }: Singleton): string {
  const write = writes.find((use) => use.file === file.name);
  if (write) return `: line ${file.lineOf(write.start)} changes it`;
  return writes[0]?.fn?.name ? `: its method \`${writes[0].fn.name}\` changes it` : '';
}
