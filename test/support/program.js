import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const libraries = new Map();

/** Compiles a project with its tsconfig.json. Gives the errors as text. */
export function compile(folder) {
  const json = JSON.parse(fs.readFileSync(path.join(folder, 'tsconfig.json'), 'utf8'));
  const config = ts.parseJsonConfigFileContent(json, ts.sys, folder);
  const host = ts.createCompilerHost(config.options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(folder)) return parse(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, parse(name, ...rest));
    return libraries.get(name);
  };
  const program = ts.createProgram(config.fileNames, config.options, host);
  const errors = [...config.errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return ts.formatDiagnostics(errors, host);
}

/** Compiles a project into `out`, runs one script of it, and gives what that prints. */
export function compileAndRun(folder, script) {
  return compileAndRunEach(folder, [script])[0];
}

/** The same for several scripts, each in a process of its own. `context` is shown with an error. */
export function compileAndRunEach(folder, scripts, context = '') {
  const errors = compile(folder);
  if (errors) throw new Error(`It does not compile:\n${errors}${context}`);
  const runs = scripts.map((script) =>
    spawnSync(process.execPath, [path.join('out', script)], { cwd: folder, encoding: 'utf8' }),
  );
  fs.rmSync(path.join(folder, 'out'), { recursive: true });
  const failed = runs.find(({ status }) => status !== 0);
  if (failed) throw new Error(`It throws:\n${failed.stderr}${context}`);
  return runs.map(({ stdout }) => stdout);
}
