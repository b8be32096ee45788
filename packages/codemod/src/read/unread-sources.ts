import { remember } from '@unsingleton/analysis';
import { foldersUpFrom, type ImportResolver } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { ForeignFile, Sources, UnreadSources } from '../project/sources.js';
import type { PackageInfo } from '../syntax/source-file.js';
import { relativePath } from './paths.js';
import { codeAmong, type Walk } from './walk.js';

/** Nobody writes a larger file by hand, and a bundle has no imports. */
const LARGEST_FILE = 500_000;
const NOT_CODE = /^[a-z][a-z\d+-]*:|\.(?:s?css|less|json|svg|png|jpe?g|gif|webp|avif|wasm|html|txt|ya?ml|node)(?:\?|$)/;
const RUNS_MARKDOWN = /^(?:vitepress|vuepress|mdsvex|nextra|@docusaurus\/core|@slidev\/cli|@next\/mdx|@mdx-js\/.*)$/;
// No parser of ours reads these files, so their text is all that there is to go by.
const SPECIFIER = /\b(?:from\s*|import\s*\(?\s*|require\s*\(?\s*)['"]([^'"\n]+)['"]/g;
const CODE_SAMPLE = /^ *(```+|~~~+)[^]*?^ *\1|`[^`\n]*`/gm;

interface Context extends Pick<Sources, 'cwd' | 'resolve'> {
  resolver: ImportResolver;
  packageOf(file: string): PackageInfo;
  isCompiledCopy(file: string): boolean;
}

/** Reads nothing until a recipe is about to do what unread code could notice. */
export class UnreadOnDisk implements UnreadSources {
  readonly #packages = new Map<string, boolean>();
  readonly #variants = new Map<string, string[]>();
  #files: ForeignFile[] | undefined;
  #declared: ReadonlySet<string> | undefined;

  constructor(
    private readonly walked: Walk,
    private readonly context: Context,
  ) {}

  foreignFiles(): ForeignFile[] {
    const { walked, context } = this;
    return (this.#files ??= [
      ...walked.foreign.flatMap((file) => this.#read(file, 'is in a format that is not read')),
      ...codeAmong(walked.ignored)
        .filter((file) => !context.isCompiledCopy(file))
        .flatMap((file) => this.#read(file, 'is ignored by git, so it was not read')),
    ]);
  }

  isPackage(importer: string, specifier: string): boolean {
    return remember(this.#packages, keyOf(importer, specifier), () => {
      if (isBuiltin(specifier) || NOT_CODE.test(specifier)) return true;
      const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
      if (name === undefined) return false;
      const file = path.resolve(this.context.cwd, importer);
      return (
        [name, `@types/${name}`].some((each) => this.#isDeclared(each)) ||
        [...foldersUpFrom(file)].some((folder) => fs.existsSync(path.join(folder, 'node_modules', name)))
      );
    });
  }

  /** Workspaces hoist their packages, so one may import what only another declares. */
  #isDeclared(name: string): boolean {
    this.#declared ??= new Set(
      [...new Set(this.walked.files.map((file) => this.context.packageOf(file)))].flatMap((each) => each.dependencies),
    );
    return this.#declared.has(name);
  }

  variantsOf(importer: string, specifier: string): string[] {
    if (specifier[0] === '.') return [];
    const { cwd, resolver } = this.context;
    return remember(this.#variants, keyOf(importer, specifier), () =>
      resolver.variantsOf(path.resolve(cwd, importer), specifier).map((file) => relativePath(cwd, file)),
    );
  }

  #read(absolute: string, cause: string): ForeignFile[] {
    const file = relativePath(this.context.cwd, absolute);
    const runsMarkdown = (): boolean =>
      this.context.packageOf(absolute).dependencies.some((name) => RUNS_MARKDOWN.test(name));
    if (file.endsWith('.md') && !runsMarkdown()) return [];
    const whole = roughTextOf(absolute, LARGEST_FILE);
    const text = /\.(?:mdx?|svx)$/.test(file) ? whole.replace(CODE_SAMPLE, '') : whole;
    const [targets, aliases]: [string[], string[]] = [[], []];
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const target = this.context.resolve(file, specifier);
      if (target) targets.push(target);
      else if (specifier[0] !== '.' && !this.isPackage(file, specifier)) aliases.push(specifier);
    }
    // A page needs no import to use what a script declares.
    const isPage = /\.html?$/.test(file) && text.includes('<script');
    return isPage || targets.length + aliases.length > 0 ? [{ file, text, cause, targets, aliases }] : [];
  }
}

function keyOf(importer: string, specifier: string): string {
  return `${path.posix.dirname(importer)}\0${specifier}`;
}

/** Enough of a file's text to find names in it, whatever its encoding. */
export function roughTextOf(file: string, largest = Infinity): string {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= largest ? fs.readFileSync(file, 'utf8').replaceAll('\0', '') : '';
  } catch {
    return '';
  }
}
