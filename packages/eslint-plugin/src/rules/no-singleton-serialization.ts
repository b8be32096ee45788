import type { TSESTree } from '@typescript-eslint/utils';
import { copyMadeBy, type Copy } from '../copies/copy.js';
import { LossFinder } from '../copies/losses.js';
import { ALLOW_OPTION, defineRule } from '../define-rule.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow cloning, spreading, stringifying or sending a singleton' },
    schema: [{ type: 'object', additionalProperties: false, properties: { allow: ALLOW_OPTION } }],
    defaultOptions: [{ allow: [] as string[] }],
    messages: {
      singleton:
        'This {{verb}} the singleton `{{name}}`, and the copy loses its {{lost}}. Pick the data that is needed, or pass the object itself.',
      ownMethod:
        'This {{verb}} an object with a function of its own, `{{name}}`, so the call throws a DataCloneError. Pick the data that is needed.',
    },
  },
  create(context, file, options) {
    const finder = new LossFinder(file, (singleton) => file.allows(singleton, options.allow));
    const check = (node: TSESTree.Node, copy: Copy | undefined): void => {
      const loss = copy && finder.lossIn(copy, node);
      if (!loss) return;
      const lost = copy.kind === 'library' ? 'identity' : 'identity and methods';
      context.report({ node, messageId: loss.kind, data: { name: loss.name, verb: copy.verb, lost } });
    };
    const checkCopy = (node: TSESTree.Node): void => check(node, copyMadeBy(file, node));
    return {
      CallExpression: checkCopy,
      SpreadElement: checkCopy,
      RestElement: checkCopy,
      JSXSpreadAttribute: checkCopy,
    };
  },
});
