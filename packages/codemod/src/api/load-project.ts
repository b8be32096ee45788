import { Project } from '../project/project.js';
import { readSources, type DiskSources } from '../read/read-sources.js';
import type { ScanOptions } from './types.js';

export interface LoadedProject {
  sources: DiskSources;
  project: Project;
}

export function loadProject(
  { cwd = process.cwd(), paths = [], onProgress }: ScanOptions,
  mayEdit?: (file: string) => boolean,
): LoadedProject {
  onProgress?.('Reading files');
  const sources = readSources(cwd, paths, mayEdit);
  onProgress?.(`Analysing ${sources.files.length} files`);
  return { sources, project: new Project(sources) };
}
