import type { Project } from '../project/project.js';
import { loadProject } from './load-project.js';
import type { ScanOptions, ScanReport } from './types.js';

export async function scan(options: ScanOptions = {}): Promise<ScanReport> {
  return scanReport(loadProject(options).project);
}

export function scanReport(project: Project): ScanReport {
  const singletons = project.singletons
    .filter(({ file }) => project.file(file)?.selected && project.file(file)?.readOnly !== 'generated')
    .map(({ id, name, file, line, kind, accesses }) => ({
      id,
      name,
      file,
      line,
      kind,
      accesses: accesses.map((access) => ({ file: access.file, line: access.line, column: access.column })),
    }))
    .sort((a, b) => b.accesses.length - a.accesses.length || (a.id < b.id ? -1 : 1));
  return { version: 1, singletons, problems: [...project.problems] };
}
