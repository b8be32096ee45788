import { remember } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type TypeScript from 'typescript';
import type { Project } from '../project/project.js';
import { loadCompiler, type Compiler } from '../read/compiler.js';

interface FileProgram {
  file: string;
  program: TypeScript.Program;
  /** Whether one of the file's imports was not found, so that an `any` may stand for a type that cannot be seen. */
  lacksImport: boolean;
}

/** Asks our own TypeScript, which is loaded at the first question, for types that are not written. */
export class InferredTypes {
  readonly #sources = new Map<string, TypeScript.SourceFile | undefined>();
  #latest: FileProgram | undefined;

  constructor(private readonly project: Project) {}

  /** The type of the field or parameter whose name starts at an offset, or what the method there returns. */
  at(file: string, offset: number): string | undefined {
    const ts = loadCompiler();
    if (typeof ts === 'string') return undefined;
    if (this.#latest?.file !== file) this.#latest = this.#createProgram(ts, file);
    const { program, lacksImport } = this.#latest;
    const checker = program.getTypeChecker();
    const find = (node: TypeScript.Node): TypeScript.NamedDeclaration | undefined => {
      if (offset < node.pos || offset >= node.end) return undefined;
      const isDeclaration = ts.isClassElement(node) || ts.isParameter(node);
      return isDeclaration && node.name?.getStart() === offset ? node : ts.forEachChild(node, find);
    };
    const source = program.getSourceFile(this.#absolute(file));
    const declaration = source && find(source);
    if (!declaration) return undefined;
    const type = ts.isMethodDeclaration(declaration)
      ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
      : checker.getTypeAtLocation(declaration);
    const { MultilineObjectLiterals, NoTruncation, UseSingleQuotesForStringLiteralType } = ts.NodeBuilderFlags;
    const { style } = this.project.tree(file);
    const quotes = style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0;
    const node = type && checker.typeToTypeNode(type, declaration, NoTruncation | MultilineObjectLiterals | quotes);
    const isUnwritable = (each: TypeScript.Node): boolean | undefined =>
      (each.kind === ts.SyntaxKind.AnyKeyword && lacksImport) ||
      (ts.isTypeOperatorNode(each) && each.operator === ts.SyntaxKind.UniqueKeyword) ||
      (ts.isStringLiteral(each) && each.text.includes('/node_modules/')) ||
      ts.forEachChild(each, isUnwritable);
    if (!node || isUnwritable(node)) return undefined;
    return ts
      .createPrinter({ removeComments: true })
      .printNode(ts.EmitHint.Unspecified, node, source)
      .replace(/;?\s*\n\s*\}/g, `${style.bracePadding}}`)
      .replace(/\{\s*\n\s*/g, `{${style.bracePadding}`)
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\bimport\("([^"']*)"/g, (_, from: string) => `import(${style.quote}${from}${style.quote}`);
  }

  #absolute(file: string): string {
    return path.resolve(this.project.cwd, file).replaceAll(path.sep, '/');
  }

  #createProgram(ts: Compiler, file: string): FileProgram {
    const { project } = this;
    const { strictNullChecks = true, noImplicitAny = true } = project.file(file)?.compiler ?? {};
    const target = ts.ScriptTarget.ESNext;
    const options = {
      strictNullChecks,
      noImplicitAny,
      target,
      module: ts.ModuleKind.Preserve,
      types: ['node'],
      noEmit: true,
    };
    const relative = (name: string): string => path.relative(project.cwd, name).replaceAll(path.sep, '/');
    const host = ts.createCompilerHost(options);
    let lacksImport = false;
    const resolve = (importer: string, specifier: string): TypeScript.ResolvedModuleFull | undefined => {
      const own = project.file(relative(importer)) && project.linker.imported(relative(importer), specifier)?.file;
      const extension = own && /(\.d)?\.[cm]?tsx?$/.exec(own)?.[0];
      if (extension) return { resolvedFileName: this.#absolute(own), extension };
      const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, host);
      lacksImport ||= !resolvedModule && relative(importer) === file && !isBuiltin(specifier);
      return resolvedModule;
    };
    const program = ts.createProgram([this.#absolute(file)], options, {
      ...host,
      getCurrentDirectory: () => project.cwd,
      getSourceFile: (name) =>
        remember(this.#sources, name, () => {
          const text = project.file(relative(name))?.text ?? host.readFile(name);
          return text === undefined ? undefined : ts.createSourceFile(name, text, target, true);
        }),
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => ({ resolvedModule: resolve(importer, text) })),
    });
    return { file, program, lacksImport };
  }
}
