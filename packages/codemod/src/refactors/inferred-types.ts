import { remember } from '@unsingleton/analysis';
import { createRequire } from 'node:module';
import path from 'node:path';
import type ts from 'typescript';
import { specifierFor } from '../edit/imports.js';
import type { Project } from '../project/project.js';

/** The project's files are put under this folder, which does not exist, to keep them apart from the compiler's own. */
const ROOT = '/project/';

/**
 * Asks our own TypeScript for types that are not written. It is loaded at the first question and sees the project's
 * files and the standard library, but no package: what depends on one is `any`.
 */
export class InferredTypes {
  readonly #sources = new Map<string, ts.SourceFile | undefined>();
  readonly #programs = new Map<string, ts.Program>();
  #compiler: typeof ts | undefined;

  constructor(private readonly project: Project) {}

  /** The type of the field or parameter whose name starts at an offset, or what the method there returns. */
  at(file: string, offset: number): string | undefined {
    const compiler = (this.#compiler ??= createRequire(import.meta.url)('typescript') as typeof ts);
    const program = remember(this.#programs, file, () => this.#createProgram(compiler, file));
    const checker = program.getTypeChecker();
    const find = (node: ts.Node): ts.NamedDeclaration | undefined => {
      if (offset < node.pos || offset >= node.end) return undefined;
      const isDeclaration = compiler.isClassElement(node) || compiler.isParameter(node);
      return isDeclaration && node.name?.getStart() === offset ? node : compiler.forEachChild(node, find);
    };
    const source = program.getSourceFile(ROOT + file);
    const declaration = source && find(source);
    if (!declaration) return undefined;
    const type = compiler.isMethodDeclaration(declaration)
      ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
      : checker.getTypeAtLocation(declaration);
    const { NoTruncation, UseFullyQualifiedType, UseSingleQuotesForStringLiteralType } = compiler.TypeFormatFlags;
    const quotes = this.project.tree(file).style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0;
    const text = type && checker.typeToString(type, declaration, NoTruncation | UseFullyQualifiedType | quotes);
    return text?.replace(/import\((['"])(\/project\/[^'"]*)\1[^)]*\)/g, (whole, quote: string, name: string) => {
      const found = this.project.files.find(
        (each) => each.path.replace(/(\.d)?\.[cm]?tsx?$/, '') === name.slice(ROOT.length),
      );
      return found ? `import(${quote}${specifierFor(this.project, file, found.path)}${quote})` : whole;
    });
  }

  #createProgram(compiler: typeof ts, file: string): ts.Program {
    const { project } = this;
    const { strictNullChecks = true, noImplicitAny = true } = project.file(file)?.compiler ?? {};
    const target = compiler.ScriptTarget.ESNext;
    const options: ts.CompilerOptions = {
      strictNullChecks,
      noImplicitAny,
      target,
      module: compiler.ModuleKind.Preserve,
      types: [],
      noEmit: true,
    };
    const libraries = path.dirname(compiler.getDefaultLibFilePath(options));
    const read = (name: string): string | undefined => {
      if (name.startsWith(ROOT)) return project.file(name.slice(ROOT.length))?.text;
      return path.resolve(path.dirname(name)) === path.resolve(libraries) ? compiler.sys.readFile(name) : undefined;
    };
    const resolve = (importer: string, specifier: string): ts.ResolvedModuleFull | undefined => {
      const found = project.linker.imported(importer.slice(ROOT.length), specifier)?.file;
      const extension = found && /(\.d)?\.[cm]?tsx?$/.exec(found)?.[0];
      return extension ? { resolvedFileName: ROOT + found, extension } : undefined;
    };
    return compiler.createProgram([ROOT + file], options, {
      ...compiler.createCompilerHost(options),
      getCurrentDirectory: () => ROOT,
      readFile: read,
      fileExists: (name) => read(name) !== undefined,
      getSourceFile: (name) =>
        remember(this.#sources, name, () => {
          const text = read(name);
          return text === undefined ? undefined : compiler.createSourceFile(name, text, target, true);
        }),
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => ({ resolvedModule: resolve(importer, text) })),
    });
  }
}
