import { displayNameOf, entryName, ignoredParameters, type Entry } from '@unsingleton/analysis';
import { ALLOW_OPTION, defineRule } from '../define-rule.js';
import type { LintedFile } from '../project/linted-file.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow accessors whose arguments count on the first call only' },
    schema: [{ type: 'object', additionalProperties: false, properties: { allow: ALLOW_OPTION } }],
    defaultOptions: [{ allow: [] as string[] }],
    messages: {
      ignored:
        '`{{accessor}}` uses {{parameters}} on its first call only, so later callers silently get what the first one asked for. Move the arguments to an `init` that throws when called twice, or build the object once and pass it down.',
    },
  },
  create: (context, file, options) => ({
    Program() {
      for (const singleton of file.catalog.declaredIn(file.name)) {
        for (const accessor of singleton.accessors) {
          for (const entry of accessor.entries) {
            const ignored = entry.fn ? ignoredParameters(file.catalog, file.findNode, accessor, entry.fn) : [];
            if (ignored.length === 0 || file.allows(singleton, options.allow)) continue;
            const data = { accessor: nameOf(entry), parameters: ignored.map((name) => `\`${name}\``).join(', ') };
            context.report({ loc: file.locationOf(nameOffset(file, entry)), messageId: 'ignored', data });
          }
        }
      }
    },
  }),
});

function nameOf(entry: Entry): string {
  const name = entryName(entry);
  return name === entry.binding.name ? displayNameOf(entry.binding) : name;
}

function nameOffset(file: LintedFile, { member, fn, binding }: Entry): number {
  if (member || !fn || fn.binding) return (member ?? binding).start;
  // A constructor's function starts at its parameters, after the keyword.
  const before = fn.kind === 'constructor' && file.source.getTokenByRangeStart(fn.start);
  return (before && file.source.getTokenBefore(before)?.range[0]) || fn.start;
}
