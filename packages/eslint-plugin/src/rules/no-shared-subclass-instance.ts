import { entryName, NEW, sharedSlotOf, type ClassFact } from '@unsingleton/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { ALLOW_OPTION, defineRule } from '../define-rule.js';
import type { LintedFile } from '../project/linted-file.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: "Disallow subclasses that inherit an accessor and so share their parent's instance" },
    schema: [{ type: 'object', additionalProperties: false, properties: { allow: ALLOW_OPTION } }],
    defaultOptions: [{ allow: [] as string[] }],
    messages: {
      shared:
        '`{{child}}` inherits `{{accessor}}` and shares its slot with `{{parent}}`, so it can hand out an object of the wrong class. Keep an instance for each class, as in a `Map` with `this` as the key.',
    },
  },
  create: (context, file, options) => ({
    'ClassDeclaration, ClassExpression'(node: TSESTree.ClassDeclaration | TSESTree.ClassExpression) {
      const child = node.superClass && file.facts.classes.find(({ start }) => start === node.range[0]);
      const shared = child && sharedSlotOf(file.catalog, child);
      if (!child || !shared || file.allows(shared.singleton, options.allow)) return;
      if (file.isTest && shared.entry.path[0] !== NEW && isOnlyBuilt(file, child)) return;
      const accessor = shared.entry.path[0] === NEW ? 'constructor' : entryName(shared.entry);
      context.report({
        node: node.id ?? node.superClass ?? node,
        messageId: 'shared',
        data: { child: child.name ?? 'This class', parent: shared.singleton.displayName, accessor },
      });
    },
  }),
});

/** A test double that is made with `new` never goes near the slot. */
function isOnlyBuilt({ facts }: LintedFile, { binding }: ClassFact): boolean {
  return !facts.uses.some(({ root, path, viaThis }) => root === binding && !viaThis && path[0] && path[0] !== NEW);
}
