import { remember } from '@unsingleton/analysis';
import { createHash } from 'node:crypto';
import type { ScanReport } from '../api/types.js';
import { SKIP_ADVICE } from '../plan/skip-reasons.js';
import type { Project } from '../project/project.js';
import { printable } from '../text.js';
import { labeller } from './labels.js';
import type { PageData } from './page-data.js';

/** The bundled contents of the `page` folder, which the build puts here as JSON. */
declare const MAP_PAGE: string;

// A minified file has lines of megabytes.
const CODE_BEFORE = 100;
const CODE_AFTER = 140;

/** One page that needs no network. The project's text is in it as JSON only, and the script sets it as text. */
export function htmlPage(report: ScanReport, project: Project): string {
  const { body, style, script } = JSON.parse(MAP_PAGE) as Record<'body' | 'style' | 'script', string>;
  const visible = (_key: string, value: unknown): unknown => (typeof value === 'string' ? printable(value) : value);
  const data = JSON.stringify(pageData(report, project), visible).replaceAll('<', '\\u003c');
  const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Singleton map</title>
<style>${style}</style>
</head>
<body>
${body}<script type="application/json" id="data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function pageData({ singletons, order, cycles, problems }: ScanReport, project: Project): PageData {
  const labelOf = labeller(singletons);
  const steps = new Map(order.map((id, index) => [id, index + 1]));
  const lines = new Map<string, string[]>();
  const linesOf = (file: string): string[] =>
    remember(lines, file, () => project.file(file)?.text.split(/\r\n?|\n/) ?? []);
  const described = singletons.map((singleton) => ({
    ...singleton,
    label: labelOf(singleton.id),
    step: steps.get(singleton.id) ?? 0,
    accesses: singleton.accesses.map((access) => ({
      ...access,
      code: excerpt(linesOf(access.file)[access.line - 1] ?? '', access.column),
    })),
  }));
  return { singletons: described.sort((a, b) => a.step - b.step), cycles, problems, advice: SKIP_ADVICE };
}

function excerpt(line: string, column: number): string {
  const [start, end] = [Math.max(column - 1 - CODE_BEFORE, 0), column - 1 + CODE_AFTER];
  const text = line.slice(start, end).replaceAll('\t', ' ').trim();
  return `${start > 0 ? '…' : ''}${text}${end < line.length ? '…' : ''}`;
}
