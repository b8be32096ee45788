import { Rewrite } from '../src/api/rewrite.js';
import { Project } from '../src/project/project.js';
import { readSources } from '../src/read/read-sources.js';

/**
 * A rewrite that replaces `old` in each file, one change a file, so that writing is tested apart from any recipe.
 * `needs` names, by file, another file whose change it cannot do without.
 */
export function replacingRewrite(cwd, { replacement = 'fresh', needs = {}, created = [], paths = [] } = {}) {
  const sources = readSources(cwd, paths);
  const targets = sources.files.filter(({ selected, text }) => selected && text.includes('old'));
  const siteOf = ({ path }) => ({ singleton: `${path}#old`, file: path, line: 1 });
  const replacementIn = (path) => (typeof replacement === 'function' ? replacement(path) : replacement);

  function plan(withheld) {
    const obstacle = (path) =>
      path && (withheld.get(path)?.detail ?? (obstacle(needs[path]) && `needs ${needs[path]}`));
    const kept = targets.filter(({ path }) => !obstacle(path));
    const edited = kept.map(({ path, text }) => ({ path, text: text.replace('old', replacementIn(path)) }));
    return {
      files: kept.length > 0 ? [...edited, ...created] : [],
      rewritten: kept.map((file) => ({ ...siteOf(file), change: file.path })),
      skipped: targets
        .filter(({ path }) => obstacle(path))
        .map((file) => ({ ...siteOf(file), reason: 'verify-failed', message: obstacle(file.path) })),
      notes: [],
    };
  }
  return new Rewrite({ sources, project: new Project(sources), options: {}, plan });
}
