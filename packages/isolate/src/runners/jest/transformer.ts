import Module from 'node:module';
import path from 'node:path';
import { hashOf } from '../../cache.js';
import { isProjectFile, isSpecFile } from '../../instrument/files.js';
import { DIST, instrument, loadParser, VERSION } from '../../instrument/instrumenter.js';
import { inlineMapOf, insertInto, shiftMap, withInlineMap, type SourceMap } from '../../instrument/source-maps.js';
import { requireFrom } from '../installed.js';
import { TRANSFORMER, type ProjectConfig, type Settings } from './settings.js';

interface Options {
  config: ProjectConfig;
  configString: string;
  instrument: boolean;
  transformerConfig?: object;
}

interface Output {
  code: string;
  map?: SourceMap | string | null;
}

type Step<Result> = (source: string, file: string, options: Options) => Result;

interface Transformer {
  canInstrument?: boolean;
  createTransformer?(options: object): Transformer;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  process?: Step<Output>;
  processAsync?: Step<Promise<Output>>;
}

const DEFAULT_PATTERN = '\\.[jt]sx?$';

export default { createTransformer: (settings: Settings): Transformer => new InstrumentingTransformer(settings) };

/** Runs the transformer that jest would have, and instruments its output. jest calls some steps with no `this`. */
class InstrumentingTransformer implements Transformer {
  /** Whether the last file's transformer added coverage itself. jest reads this after each file. */
  canInstrument = false;
  readonly #loaded = new Map<string, Transformer>();

  constructor(private readonly settings: Settings) {}

  getCacheKey = (source: string, file: string, options: Options): string => {
    const [inner, own] = this.#transformerFor(file, options);
    return cacheKey(inner?.getCacheKey?.(source, file, own), source, file, options);
  };

  getCacheKeyAsync = async (source: string, file: string, options: Options): Promise<string> => {
    const [inner, own] = this.#transformerFor(file, options);
    const key = inner?.getCacheKeyAsync
      ? await inner.getCacheKeyAsync(source, file, own)
      : inner?.getCacheKey?.(source, file, own);
    return cacheKey(key, source, file, options);
  };

  process = (source: string, file: string, options: Options): Output => {
    const [inner, own] = this.#transformerFor(file, options);
    if (inner && !inner.process)
      throw new Error(`The transformer of ${file} has only processAsync, so it cannot be required.`);
    return this.#finish(inner, inner?.process?.(source, file, own), source, file, options);
  };

  processAsync = async (source: string, file: string, options: Options): Promise<Output> => {
    const [inner, own] = this.#transformerFor(file, options);
    const output = inner?.processAsync
      ? await inner.processAsync(source, file, own)
      : inner?.process?.(source, file, own);
    return this.#finish(inner, output, source, file, options);
  };

  #finish(
    inner: Transformer | undefined,
    compiled: Output | undefined,
    source: string,
    file: string,
    { config }: Options,
  ): Output {
    this.canInstrument = inner?.canInstrument ?? false;
    const output = compiled ?? { code: withoutTypes(source, file) };
    const { code } = output;
    const isTest = [...config.setupFiles, ...config.setupFilesAfterEnv].includes(file);
    const isWanted = isProjectFile(file, DIST) && !isSpecFile(file) && typeof code === 'string';
    const insertions = isWanted ? instrument({ file, root: config.rootDir, source, code, isTest }) : [];
    if (insertions.length === 0) return output;
    const instrumented = insertInto(code, insertions);
    // With no map from a transformer, jest would keep none for the coverage that it adds.
    if (!inner) return { code: instrumented, map: loadParser().mapOfInsertions(file, code, insertions) };
    const inline = inlineMapOf(code);
    const given = typeof output.map === 'string' && output.map ? JSON.parse(output.map) : output.map || inline;
    const map = given && shiftMap(given, code, insertions);
    return { ...output, code: inline ? withInlineMap(instrumented, map) : instrumented, map };
  }

  #transformerFor(file: string, options: Options): [Transformer | undefined, Options] {
    const { hasTransform, jestConfig } = this.settings;
    const require = requireFrom(jestConfig);
    const entries = options.config.transform.filter(([, each]) => each !== TRANSFORMER);
    if (!hasTransform && entries.length === 0) entries.push([DEFAULT_PATTERN, require.resolve('babel-jest')]);
    const entry = entries.find(([pattern]) => new RegExp(pattern).test(file));
    if (!entry || path.dirname(file) === DIST) return [undefined, options];
    const [pattern, module, transformerConfig = {}] = entry;
    if (!this.#loaded.has(pattern)) {
      const exported = require(module);
      const loaded: Transformer = exported.default ?? exported;
      this.#loaded.set(pattern, loaded.createTransformer?.(transformerConfig) ?? loaded);
    }
    return [this.#loaded.get(pattern), { ...options, transformerConfig }];
  }
}

function cacheKey(innerKey: string | undefined, source: string, file: string, options: Options): string {
  return hashOf(VERSION, innerKey ?? options.configString, source, file, String(options.instrument));
}

/** As jest does for a file that has no transformer, on a Node that can. */
function withoutTypes(source: string, file: string): string {
  const { stripTypeScriptTypes } = Module as { stripTypeScriptTypes?(source: string): string };
  return /\.[cm]?ts$/.test(file) && stripTypeScriptTypes ? stripTypeScriptTypes(source) : source;
}
