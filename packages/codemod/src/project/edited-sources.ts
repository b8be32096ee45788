import path from 'node:path';
import type { SourceFile } from '../syntax/source-file.js';
import type { PlannedFile, Sources } from './sources.js';

/** The sources as a plan would leave them. A file whose text stays is the same object as before. */
export function editedSources(sources: Sources, planned: readonly PlannedFile[]): Sources {
  const texts = new Map(planned.map((file) => [file.path, file.text]));
  const existing = new Set(sources.files.map((file) => file.path));
  const added = planned.filter((file) => !existing.has(file.path));
  const edited = (file: SourceFile, text = file.text): SourceFile => (text === file.text ? file : { ...file, text });
  const created = (file: PlannedFile): SourceFile => {
    const neighbour = sources.files.find((each) => each.path.startsWith(path.posix.dirname(file.path)));
    return { ...(neighbour ?? (sources.files[0] as SourceFile)), ...file, selected: true, readOnly: undefined };
  };
  const resolveAdded = (importer: string, specifier: string): string | undefined => {
    if (specifier[0] !== '.' || added.length === 0) return undefined;
    const wanted = withoutExtension(path.posix.join(path.posix.dirname(importer), specifier));
    return added.find((file) => withoutExtension(file.path) === wanted)?.path;
  };
  return {
    ...sources,
    files: [...sources.files.map((file) => edited(file, texts.get(file.path))), ...added.map(created)],
    resolve: (importer, specifier) => resolveAdded(importer, specifier) ?? sources.resolve(importer, specifier),
  };
}

function withoutExtension(file: string): string {
  return file.replace(/\.[cm]?[jt]sx?$/, '');
}
