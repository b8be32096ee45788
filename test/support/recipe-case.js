import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { expect } from 'vitest';
import { checkPlan } from '../../packages/codemod/src/api/check-plan.ts';
import { planRewrite } from '../../packages/codemod/src/api/rewrite.ts';
import { projectFiles } from './cases.js';
import { compileAndRun, compileAndRunEach } from './program.js';
import { temporaryProject, writeFiles } from './workspace.js';

const FLAGS = {
  style: { type: 'string' },
  setup: { type: 'string' },
  services: { type: 'string' },
  only: { type: 'string', multiple: true },
  root: { type: 'string', multiple: true },
  'public-api': { type: 'boolean' },
  'check-types': { type: 'boolean' },
};
const FOREIGN_HABITS = [/(?<!\r)\n/, /;\r?$/m, /^\t[^]*^ {2}|^ {2}[^]*^\t/m, /@ts-|\bas any\b/];

/** Runs a command such as `inject --style value` on `src`, in this process. */
export function rewrite(cwd, command) {
  const { values, positionals } = parseArgs({ args: command.split(' '), options: FLAGS, allowPositionals: true });
  const { root: roots, 'public-api': publicApi, 'check-types': checkTypes, ...options } = values;
  const planned = planRewrite(positionals[0], { cwd, paths: ['src'], ...options, roots, publicApi });
  const plan = checkTypes ? checkPlan(planned, {}) : planned;
  writeFiles(cwd, Object.fromEntries(plan.files.map(({ path, after }) => [path, after])));
  return plan;
}

export function checkHabitsKept({ path, before, after }) {
  if (before === undefined) return;
  for (const habit of FOREIGN_HABITS) if (!habit.test(before)) expect(after, path).not.toMatch(habit);
  for (const comment of before.match(/\/\/ [^\r\n]*|\/\* .*? \*\//g) ?? []) expect(after, path).toContain(comment);
}

/** All that a run gives its user, as it is kept in test/recorded. */
function recordOf(plans, result) {
  const skips = plans.flatMap(({ skipped }) => skipped);
  const notes = plans.flatMap((plan) => plan.notes);
  return [
    ...skips.map(({ file, line, reason, message }) => `skip: ${file}:${line} ${reason}: ${message}\n`),
    ...notes.map(({ message }) => `note: ${message}\n`),
    result.replaceAll('\r', ''),
  ].join('');
}

export async function runRecipeCase({ header, files, record }) {
  const { 'probe.out': probeOutput, ...others } = files;
  const [probes, sources] = [true, false].map((wanted) =>
    Object.fromEntries(Object.entries(others).filter(([name]) => name.startsWith('probe.') === wanted)),
  );
  if (header['saved-as']?.includes('crlf')) {
    for (const name of Object.keys(sources)) sources[name] = sources[name].replaceAll('\n', '\r\n');
  }
  const compilerOptions = JSON.parse(header.compiler?.[0] ?? '{}');
  const project = projectFiles(sources, { type: header.type?.[0], compilerOptions });
  const folder = temporaryProject(project);

  const written = new Map();
  const plans = header.recipe.map((command) => {
    const plan = rewrite(folder, command);
    plan.files.forEach(checkHabitsKept);
    plan.files.forEach(({ path, after }) => written.set(path, after));
    expect(plan.problems).toEqual([]);
    expect(rewrite(folder, command).changedFiles, `a second ${command}`).toEqual([]);
    return plan;
  });
  const result = [...written].map(([path, text]) => `-- ${path} --\n${text}`).join('');

  const skips = plans.flatMap(({ skipped }) => skipped);
  const reasons = [...new Set(skips.map(({ reason }) => reason))].sort();
  expect(reasons, JSON.stringify(skips)).toEqual((header.skips?.[0].split(' ') ?? []).sort());
  if (!header.skips) expect(result).not.toBe('');
  for (const text of header.contains ?? []) expect(result).toContain(text);
  for (const text of header.lacks ?? []) expect(result).not.toContain(text);
  for (const text of header.notes ?? []) expect(JSON.stringify(plans.map(({ notes }) => notes))).toContain(text);

  const output = recordOf(plans, result);
  if (process.env.ONLY_CHANGED && fs.existsSync(record) && fs.readFileSync(record, 'utf8') === output) return;

  const original = compileAndRun(temporaryProject(project), 'src/main.js');
  expect(original).not.toBe('');
  writeFiles(folder, probes);
  if (result !== '' || probeOutput !== undefined) {
    const scripts = probeOutput === undefined ? ['src/main.js'] : ['src/main.js', 'probe.js'];
    const [printed, probed] = compileAndRunEach(folder, scripts, result);
    expect(printed, result).toBe(original);
    expect(probed, result).toBe(probeOutput);
  }
  await expect(output).toMatchFileSnapshot(record);
}
