import Module from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { isProjectFile } from '../../instrument/files.js';
import { DIST } from '../../instrument/instrumenter.js';
import { keptIds, resolveIds } from '../../options.js';
import { Isolation } from '../../runtime/isolation.js';
import { instrumentForNode } from './compiled.js';
import { correctCoverageAtExit } from './coverage.js';
import { hasSyncHooks, registerLoadHooks } from './load-hooks.js';

interface CommonJsModule {
  parent?: { filename?: string };
  _compile(code: string, file: string, format?: string): unknown;
}

/** Instruments each module that this process loads from now on. */
export function isolateProcess(): Isolation {
  const root = process.cwd();
  const isolation = Isolation.of(globalThis);
  isolation.keep(resolveIds(keptIds(), root));
  correctCoverageAtExit(root);
  registerLoadHooks(root);

  // tsx, ts-node and Babel's hook all end here, with the code that they compiled.
  const prototype = Module.prototype as unknown as CommonJsModule;
  const compile = prototype._compile;
  prototype._compile = function (code, file, format) {
    if (!hasSyncHooks() && isMochaRequiringEsm(this, code, file, format)) {
      throw Object.assign(new Error(`${file} is an ES module, and has to be imported.`), { code: 'ERR_REQUIRE_ESM' });
    }
    return compile.call(this, instrumentForNode(file, code, root), file, format);
  };
  return isolation;
}

/** The imports of an ES module that is required go past a loader thread. When `require` throws, mocha imports the file. */
function isMochaRequiringEsm(
  { parent }: CommonJsModule,
  code: string,
  file: string,
  format: string | undefined,
): boolean {
  if (!parent?.filename?.endsWith(path.join('nodejs', 'esm-utils.js')) || !isProjectFile(file, DIST)) return false;
  return format ? format.startsWith('module') : !compilesAsCommonJs(code);
}

function compilesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code, ['exports', 'require', 'module', '__filename', '__dirname']);
    return true;
  } catch {
    return false;
  }
}
