import { isTestFile, runsAtLoad } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Edit } from '../../edit/edits.js';
import { insertAfterImports } from '../../edit/imports.js';
import { camelCase, freeName, namePattern } from '../../edit/names.js';
import { topStatement } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { namesIn } from '../inject/access-demand.js';
import type { Need } from './chains.js';
import type { Construction } from './construction.js';
import type { FileNames } from './file-names.js';
import { styleOfDefault } from './seams.js';
import type { Subject } from './subject.js';

/** The variable through which a root hands the dependency out. */
export interface RootVariable {
  name: string;
  edits: Edit[];
  /** The access that the root kept in a variable already, which now serves as that. */
  reused?: Need;
}

export function declareInRoot(
  project: Project,
  subject: Subject,
  needs: readonly Need[],
  names: FileNames,
  construction?: Construction,
): RootVariable {
  const { file } = (needs[0] as Need).use;
  const tree = project.tree(file);
  const { semicolon } = tree.style;
  const loadsItself = project.modules.importsAtLoad(file).some((each) => project.modules.loadedBy(each).has(file));
  if (file === subject.singleton.file || loadsItself) {
    throw new Skip('chain-stops', `${file} declares it, or is in an import cycle, so it cannot build it first thing.`);
  }
  const used = namesIn(tree.program).add(subject.entry.binding.name);
  const existing = existingVariable(project, subject, needs);
  const name = existing?.name ?? freeName(subject.names, (each) => used.has(each));
  if (!construction) {
    if (existing) return { name, edits: [], reused: existing.need };
    const type = tree.isTypeScript && subject.takesArguments ? `: ${subject.dependencyIn(file, names).type}` : '';
    return {
      name,
      edits: [insertAfterImports(tree, `\nconst ${name}${type} = ${subject.throughAccessor(file, names)}${semicolon}`)],
    };
  }
  const built = construction.expressionIn(file, names);
  if (subject.style === 'value') {
    const edit = existing
      ? tree.replace(existing.value, built)
      : insertAfterImports(tree, `\nconst ${name} = ${built}${semicolon}`);
    return { name, edits: [edit], reused: existing?.need };
  }
  const slot = freeName([camelCase(subject.noun), `shared${subject.noun}`], (each) => used.has(each) || each === name);
  const type = tree.isTypeScript && subject.ownType ? names.valueName(file, subject.ownType) : undefined;
  const fill = tree.hasTypeScript(4) ? `(${slot} ??= ${built})` : `(${slot} = ${slot} || ${built})`;
  const parameters = tree.isTypeScript
    ? construction.parameters
    : construction.parameters.replace(/\??(: [^,]*)?(?=,|$)/g, '');
  const code = `let ${slot}${type ? `: ${type} | undefined` : ''}${semicolon}\nconst ${name} = (${parameters})${type ? `: ${type}` : ''} => ${fill}${semicolon}`;
  return {
    name,
    edits: [existing ? tree.replace(existing.statement, code) : insertAfterImports(tree, `\n${code}`)],
    reused: existing?.need,
  };
}

/** `const config = Config.instance` at the top level, above all that needs it. */
function existingVariable(
  project: Project,
  { style }: Subject,
  needs: readonly Need[],
): { name: string; need: Need; value: Node; statement: Node } | undefined {
  const need = needs.toSorted((a, b) => a.use.start - b.use.start)[0];
  if (!need?.access || need.access.depth < need.use.path.length) return undefined;
  const tree = project.tree(need.use.file);
  const site = tree.nodeOf(need.use, need.access.depth);
  const statement = topStatement(site);
  const [declarator, ...others] =
    statement.type === 'VariableDeclaration' && statement.kind === 'const' ? statement.declarations : [];
  if (
    declarator?.id.type !== 'Identifier' ||
    !declarator.init ||
    others.length > 0 ||
    styleOfDefault(declarator.init, site) !== style
  )
    return undefined;
  const { name } = declarator.id;
  const callsHoisted = tree.facts.uses.some(
    ({ root, fn, start }) =>
      start < statement.start && runsAtLoad(fn) && root.kind === 'binding' && root.declaration === 'function',
  );
  const isHidden = ({ use }: Need): boolean =>
    use.fn !== undefined &&
    use !== need.use &&
    new RegExp(`(const|let|var|[(,])\\s*${namePattern(name)}\\s*[=:,)]`).test(
      tree.textOf(topStatement(tree.nodeAt(use.start))).replace(/\w\([^()]*\)(?!\s*[{:=])/g, ''),
    );
  return callsHoisted || needs.some(isHidden) ? undefined : { name, need, value: declarator.init, statement };
}

/** Each root builds its own object, which is only the same as before if no two of them run together. */
export function checkRootsAreApart(project: Project, roots: readonly string[]): void {
  const together = (file: string): ReadonlySet<string> => {
    const files = new Set([file]);
    for (const each of files) {
      for (const { specifier, timing } of project.facts(each)?.imports ?? []) {
        const imported = timing === 'type' ? undefined : project.linker.imported(each, specifier);
        if (imported) files.add(imported.file);
      }
    }
    return files;
  };
  const entries = new Set(roots);
  for (const file of entries) for (const importer of project.modules.importersOf(file)) entries.add(importer);
  for (const file of roots.length > 1 ? entries : []) {
    const loaded = together(file);
    const [first, second] = roots.filter((root) => loaded.has(root));
    if (second)
      throw new Skip(
        'chain-stops',
        `${first} and ${second} run together${isTestFile(file) ? ' in a test' : ''}, and must share it.`,
      );
  }
}
