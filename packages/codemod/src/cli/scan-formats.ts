import type { LoadedProject } from '../api/load-project.js';
import type { ScanReport } from '../api/types.js';
import { scanText } from './scan-text.js';
import { painterFor, toJson } from './terminal.js';

export type ScanFormat = (report: ScanReport, loaded: LoadedProject) => string | Promise<string>;

/** What `scan --format` accepts. A format that needs much code imports it when it is called. */
export const SCAN_FORMATS = {
  text: (report) => scanText(report, painterFor(process.stdout)),
  json: (report) => toJson(report),
  sarif: async (report) => toJson((await import('../map/sarif.js')).sarifLog(report)),
  html: async (report, { project }) => (await import('../map/html.js')).htmlPage(report, project),
  mermaid: async (report) => (await import('../map/mermaid.js')).mermaidGraph(report),
} satisfies Record<string, ScanFormat>;
