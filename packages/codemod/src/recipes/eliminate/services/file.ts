import { isTestFile, keyName, unwrap, writesTo } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { BlockStatement, Node, ObjectExpression, TSInterfaceBody } from 'oxc-parser';
import { indented, innerIndent, insertInto } from '../../../edit/blocks.js';
import { newFileText } from '../../../edit/helpers.js';
import { usesCommonJs } from '../../../edit/imports.js';
import { declarationOf } from '../../../edit/imports/declarations.js';
import type { Imports } from '../../../edit/imports/index.js';
import { codeFor } from '../../../edit/template.js';
import { SERVICES_TYPE, servicesModuleIn, type ServicesModule } from '../../../model/services.js';
import { conventionAt } from '../../../project/frameworks.js';
import type { Project } from '../../../project/project.js';
import { Refusal } from '../../../refusal.js';
import type { Edit } from '../../../syntax/edits.js';
import { declarationIn } from '../../../syntax/nodes.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import type { Tree } from '../../../syntax/tree.js';
import type { ServiceCode } from './members.js';

/** The project with a services module that has no members yet, in the habits of `model`, unless it has one. */
export function withServicesFile(project: Project, file: string, model: Tree): Project {
  if (project.file(file)) return project;
  const convention = conventionAt(file, model.source.package);
  if (convention || isTestFile(file))
    throw new Refusal(`--services ${file}: a file there would be ${convention?.what ?? 'a test'}. Name another place.`);
  if (model.isTypeScript && !isTypeScriptFile(file))
    throw new Refusal(
      `--services ${file}: ${model.file} is TypeScript and needs the types of the services. Name a .ts file.`,
    );
  const isTypeScript = isTypeScriptFile(file);
  const isCommonJs = !isTypeScript && !file.endsWith('.mjs') && (file.endsWith('.cjs') || usesCommonJs(model));
  const code = codeFor({ style: model.style, compiler: model.compiler, isTypeScript });
  const keyword = isCommonJs ? '' : 'export ';
  const kept = model.allows('logical-assignment')
    ? code`return (sharedServices ??= createServices());`
    : code`if (!sharedServices) {\n\tsharedServices = createServices();\n}\nreturn sharedServices;`;
  const parts = [
    code`«/** The objects that the program shares. Code takes those that it needs as its last parameter. */\nexport interface Services {}»`,
    code`/** A new set of services. Each is built at its first use, unless there is an override for it. */
${keyword}function createServices(overrides«: Partial<Services>» = {})«: Services» {
	const services«: Services» = {};
	for (const name of Object.keys(overrides)« as (keyof Services)[]») {
		if (overrides[name] !== undefined) {
			Object.defineProperty(services, name, { value: overrides[name] });
		}
	}
	return services;
}`,
    code`let sharedServices«: Services | undefined»;`,
    code`/** The services of the program itself, for the places that nothing can be passed to. */
${keyword}function appServices()«: Services» {
	${kept}
}`,
    isCommonJs ? code`module.exports = { appServices, createServices };` : '',
  ];
  return project.after([{ path: file, text: newFileText(project, model, parts.filter(Boolean).join('\n\n')) }]);
}

/** The services module, and the places in it where members go. */
export class ServicesFile {
  readonly module: ServicesModule;
  readonly tree: Tree;
  /** What the services are called inside `createServices`. */
  readonly variable: string;
  /** Whether files import it after all else, so that their other imports load as they did. */
  isImportedLast = true;
  readonly #body: BlockStatement;

  readonly #literal: ObjectExpression;
  readonly #interface: TSInterfaceBody | undefined;

  /** Refuses a file that is not ours. */
  constructor(
    private readonly project: Project,
    file: string,
  ) {
    const module = servicesModuleIn(project, file);
    const tree = project.tree(file);
    const body = module && tree.functionNode(module.create)?.body;
    const statements = body?.type === 'BlockStatement' ? body.body : [];
    const last = statements.at(-1);
    const name = last?.type === 'ReturnStatement' && last.argument?.type === 'Identifier' ? last.argument.name : '';
    const declarator = statements
      .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
      .find(({ id }) => id.type === 'Identifier' && id.name === name);
    const literal = declarator?.init && unwrap(declarator.init);
    const type = declarationOf(tree, SERVICES_TYPE)?.statement;
    const declared = type && declarationIn(type);
    this.#interface = declared?.type === 'TSInterfaceDeclaration' ? declared.body : undefined;
    if (!module || literal?.type !== 'ObjectExpression' || (tree.isTypeScript && !this.#interface)) {
      throw new Refusal(
        `--services ${file}: the file is there already, and is no services module that eliminate wrote. Name a new file.`,
      );
    }
    [this.module, this.tree, this.variable, this.#literal] = [module, tree, name, literal];
    this.#body = body as BlockStatement;
  }

  get memberNames(): string[] {
    return this.#literal.properties.flatMap(
      (each) => (each.type === 'Property' && keyName(each.key, each.computed)) || [],
    );
  }

  /** Whether it can answer while its own imports load, as in a cycle. A compiled module has not bound those yet. */
  get isUsableEarly(): boolean {
    const { type, dependencies } = this.tree.source.package;
    return type === 'module' && !usesCommonJs(this.tree) && !dependencies.some((name) => /^(vite|jest)/.test(name));
  }

  /** That takes a variable which exists before its line has run. */
  hoistVariable(): Edit[] {
    const { tree } = this;
    const { root } = this.module.app.uses.find((use) => writesTo(use)) ?? {};
    const statement = root?.kind === 'binding' ? declarationOf(tree, root.name)?.statement : undefined;
    if (statement?.type !== 'VariableDeclaration' || statement.kind !== 'let') return [];
    const comment = '// eslint-disable-next-line no-var -- a module that is imported above asks for it as it loads';
    return [tree.replace({ start: statement.start, end: statement.start + 'let'.length }, `${comment}\nvar`)];
  }

  typeIn(imports: Imports, file: string): string {
    return imports.nameForExport({ file: this.tree.file }, SERVICES_TYPE, file, 'type', {
      names: [SERVICES_TYPE, 'AppServices'],
    }) as string;
  }

  functionIn(imports: Imports, file: string, name: string): string {
    return imports.nameForExport({ file: this.tree.file }, name, file, 'value', {
      isLast: this.isImportedLast,
      isInert: !this.isImportedLast,
    }) as string;
  }

  /** Which of its exports an identifier of another file names. */
  exportAt(tree: Tree, identifier: Node): string | undefined {
    const variable = tree.scopes.resolve(identifier);
    const source = variable && isTopLevel(variable) ? declarationOf(tree, variable.name)?.source : undefined;
    const isOurs = source && this.project.linker.imported(tree.file, source.specifier)?.file === this.tree.file;
    return isOurs ? source.exported : undefined;
  }

  add(codes: readonly ServiceCode[]): Edit[] {
    const { tree } = this;
    const [types, statements] = [this.#interface, this.#body.body];
    const signatures = codes.flatMap((code) => code.signatures).join('\n');
    const variables = codes.flatMap((code) => code.variables).join('\n');
    const after = statements.findLast(({ end }) => end <= this.#literal.start);
    return [
      ...(types ? insertInto(tree, types, types.body, signatures, { after: types.body.at(-1) }) : []),
      ...(variables ? insertInto(tree, this.#body, statements, variables, { after }) : []),
      ...this.#addProperties(codes.flatMap((code) => code.properties)),
    ];
  }

  #addProperties(added: string[]): Edit[] {
    const { tree } = this;
    const literal = this.#literal;
    const last = literal.properties.at(-1);
    const indent = innerIndent(tree, literal, literal.properties);
    const text = added.map((each) => `\n${indent}${indented(tree, each, indent)}`).join(',');
    if (last) return [tree.insert(last.end, `,${text}`)];
    return [tree.replace(literal, `{${text}${tree.style.trailingComma}\n${tree.indentAt(literal.start)}}`)];
  }
}
