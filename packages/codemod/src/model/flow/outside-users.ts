import { addTo, escapes, isComputed, isTestFile, reachable, type Binding, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { perProject } from './per-project.js';

/** All that importing these files gives, through barrels, namespaces and exported object literals. */
export function exportsOf(project: Project, files: readonly string[]): Set<Binding> {
  const { linker } = project;
  const bindings = new Set<Binding>();
  const exportedBy = (file: string): string[] => {
    const facts = project.facts(file);
    const starred = (facts?.starExports ?? []).flatMap((specifier) => linker.imported(file, specifier)?.file ?? []);
    const targets = [...(facts?.exports.values() ?? [])].map((value) => linker.resolve(file, value));
    for (const target of targets) if (target?.kind === 'binding') bindings.add(target.binding);
    return [...starred, ...targets.flatMap((target) => (target?.kind === 'namespace' ? [target.file] : []))];
  };
  reachable(files, exportedBy);
  return reachable(bindings, ({ file, value }) =>
    (value.kind === 'object' ? value.members : []).flatMap((member) => {
      const target = member.value.kind === 'reference' ? linker.resolve(file, member.value) : undefined;
      return target?.kind === 'binding' ? [target.binding] : [];
    }),
  );
}

const published = perProject((project) => {
  const packages = new Set(project.files.map((file) => file.package));
  return exportsOf(
    project,
    [...packages].flatMap(({ publicEntries }) => publicEntries),
  );
});

/** Whether code outside the project can import it. */
export function isPublished(project: Project, binding: Binding): boolean {
  return published(project).has(binding);
}

const moduleEscapes = perProject((project) => {
  const byBinding = new Map<Binding, Use[]>();
  for (const [file, uses] of project.uses.namespaceUses) {
    const loose = uses.filter((use) => !isTestFile(use.file) && (use.path.some(isComputed) || escapes(use)));
    for (const binding of loose.length > 0 ? exportsOf(project, [file]) : []) {
      for (const use of loose) addTo(byBinding, binding, use);
    }
  }
  return byBinding;
});

/** The uses that take a whole module which exports it, such as `Object.values(handlers)`. */
export function moduleEscapesOf(project: Project, binding: Binding): readonly Use[] {
  return moduleEscapes(project).get(binding) ?? [];
}

/** Markup is not parsed, so each of its words may be a reference. */
const templates = perProject(({ files }) =>
  files
    .filter(({ readOnly }) => readOnly === 'component')
    .map(({ path, text }) => ({
      file: path,
      words: new Set(text.replace(/<script[^]*?<\/script\s*>/g, '').match(/[\p{L}\p{N}_$]+/gu)),
    })),
);

/** A Vue or Svelte file whose markup may use a binding, or its member `name` through a namespace. */
export function templateUsing(project: Project, binding: Binding, name: string): string | undefined {
  const namesIn = (file: string): string[] =>
    (project.facts(file)?.bindings ?? []).flatMap((each) => {
      const target = project.linker.resolve(file, { root: each, path: [] });
      if (target?.kind === 'namespace') return [name];
      return target?.kind === 'binding' && target.binding === binding ? [each.name] : [];
    });
  return templates(project).find(({ file, words }) => namesIn(file).some((each) => words.has(each)))?.file;
}
