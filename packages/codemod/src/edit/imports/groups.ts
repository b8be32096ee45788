import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import type { Tree } from '../../syntax/tree.js';
import { specifierOf } from './declarations.js';

const MOST_MODELS = 20;

/** Files group their imports by how the specifier starts. */
export function groupOf(specifier: string): string {
  return specifier[0] === '.' ? '.' : (specifier.split('/')[0] as string);
}

/** Where the first import of its group goes, by the other files that have that group. Nothing where it goes last. */
export function gapForGroup(
  project: Project,
  { source }: Tree,
  imports: readonly Node[],
  specifier: string,
): { after?: Node; before?: Node; isApart?: boolean } | undefined {
  const own = groupOf(specifier);
  const groupsIn = (file: string): string[] =>
    project.facts(file)?.imports.map((each) => groupOf(each.specifier)) ?? [];
  const models =
    own === '.'
      ? []
      : project.files.filter((each) => each.package === source.package && groupsIn(each.path).includes(own));
  /** Whether most files with both groups have the new one first, and a blank line between them. */
  const habitTowards = (statement: Node): { isFirst: boolean; isApart: boolean } => {
    const other = groupOf(specifierOf(statement) as string);
    const votes = models
      .filter(({ path }) => groupsIn(path).includes(other))
      .slice(0, MOST_MODELS)
      .map(({ path, text }) => {
        const firstOf = (group: string): string =>
          project.facts(path)?.imports[groupsIn(path).indexOf(group)]?.specifier ?? '';
        const starts = [own, other].map((group) =>
          Math.max(...["'", '"'].map((quote) => text.indexOf(quote + firstOf(group) + quote))),
        );
        const [from = 0, to = 0] = starts;
        return { isFirst: from < to, isApart: /\n\r?\n/.test(text.substring(from, to)) };
      });
    const most = (key: 'isFirst' | 'isApart'): boolean => votes.filter((each) => each[key]).length * 2 > votes.length;
    return { isFirst: most('isFirst'), isApart: most('isApart') };
  };
  const index = imports.findIndex((each) => habitTowards(each).isFirst);
  const [after, before] = [imports[index - 1], imports[index]];
  if (!before) return undefined;
  return after && !habitTowards(after).isApart ? { after } : { before, isApart: habitTowards(before).isApart };
}
