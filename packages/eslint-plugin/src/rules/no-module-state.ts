import { isClassLike, isTestable, type Singleton } from '@unsingleton/analysis';
import { ALLOW_OPTION, ALLOW_TESTABLE_OPTION, defineRule } from '../define-rule.js';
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
          allowInTests: { type: 'boolean', description: 'Allow state that a test file declares for itself.' },
          allowTestable: ALLOW_TESTABLE_OPTION,
        },
      },
    ],
    defaultOptions: [{ allow: [] as string[], allowInTests: true, allowTestable: false }],
    messages: {
      'module-state':
        '`{{name}}` is state that every importer and test shares{{proof}}. Move it into a class: `unsingleton extract-class` does that.',
      'exported-instance':
        '`{{name}}` is one changing object that every importer and test shares{{proof}}. Pass it to its users: `unsingleton inject` does that.',
      global:
        '`{{name}}` is state on the global object{{proof}}. Pass it to its users, or give it a reset with `unsingleton resettable`.',
      accessor:
        '`{{name}}` holds one object for the whole process{{proof}}. Pass it to its users: `unsingleton inject` does that.',
    },
  },
  create(context, file, options) {
    if (options.allowInTests && file.isTest) return {};
    return {
      Program() {
        for (const singleton of file.catalog.declaredIn(file.name)) {
          const { kind, name, start } = singleton;
          if (kind === 'static-state' || isClassLike(singleton) || file.allows(singleton, options.allow)) continue;
          if (options.allowTestable && isTestable(file.catalog, singleton)) continue;
          context.report({
            loc: file.locationOf(start),
            messageId: kind,
            data: { name, proof: proofOf(file, singleton) },
          });
        }
      },
    };
  },
});

function proofOf(file: LintedFile, { writes }: Singleton): string {
  const write = writes.find((use) => use.file === file.name);
  if (write) return `: line ${file.lineOf(write.start)} changes it`;
  return writes[0]?.fn?.name ? `: its method \`${writes[0].fn.name}\` changes it` : '';
}
