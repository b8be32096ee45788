import { LOCAL, reference, unwrap, WHOLE_MODULE, type FunctionNode } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import { specifierIn, type Module } from '../../../edit/imports/add.js';
import { declarationOf, isNamedExport } from '../../../edit/imports/declarations.js';
import type { Imports, Target as Declared } from '../../../edit/imports/index.js';
import { codeFor } from '../../../edit/template.js';
import { perProject } from '../../../model/flow/per-project.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import type { Tree } from '../../../syntax/tree.js';
import { holdsUndefined, orUndefined, presentMembers } from '../../../syntax/type-text.js';
import { MOST_MOVED_LINES, MovedCode, type Target } from '../accessor/moved-code.js';
import { writtenIn, type AccessorMember } from '../accessor/members.js';
import { parameterTypes, soleResultOf } from '../accessor/syntax.js';
import { FileNames } from '../file-names.js';
import { cannotDelete } from '../cannot-delete.js';
import type { ServicesFile } from './file.js';
import { classInPlaceOfInstance } from './removal.js';
import type { Member, Service } from './service.js';
import { emptyValueOf } from './sites.js';

/** What the services module gets for one singleton, indented with tabs. */
export interface ServiceCode {
  signatures: string[];
  variables: string[];
  properties: string[];
  /** The modules that this code needs as values. */
  loads: Load[];
  /** The names that it takes from other modules. */
  imported: ReadonlySet<string>;
}

/** `mustImport` is set for a default that a compiler may make up, and that `require` would not give. */
export type Load = Module & { mustImport?: boolean };

export interface WriteOptions {
  /** The slots that other code uses. The rest are variables that only the members see. */
  used: ReadonlySet<Member>;
  /** Whether each member requires its modules itself, so that they load no earlier than they did. */
  isLazy: boolean;
  /** Those of the whole plan, of which some lie in the code that moves. */
  edits: readonly Edit[];
  nameVariable(candidates: string[]): string;
}

const REQUIRE_RULES = ['global-require', '@typescript-eslint/no-require-imports', '@typescript-eslint/no-var-requires'];

/** What goes above a `require` inside a function: the rules that the project turns off for its own. */
const lintComment = perProject(({ files }) => {
  const rules = REQUIRE_RULES.filter((rule) => files.some(({ text }) => text.includes(` ${rule}`)));
  return { text: rules.length > 0 ? `// eslint-disable-next-line ${rules.join(', ')}\n` : '' };
});

/** Names values for the services module, and keeps track of what that loads. */
class ServiceNames extends FileNames {
  readonly loads: Load[] = [];
  readonly given = new Set<string>();
  /** The lines that a lazy member starts with. */
  readonly requires = new Set<string>();

  constructor(
    project: Project,
    imports: Imports,
    private readonly service: Service,
    private readonly isLazy: boolean,
  ) {
    super(project, imports, true);
  }

  override nameFor(target: Declared, file: string, kind: 'value' | 'type'): string {
    const name = this.#nameFor(target, file, kind);
    this.given.add(name);
    return name;
  }

  #nameFor(target: Declared, file: string, kind: 'value' | 'type'): string {
    const { project, imports } = this;
    const isWhole = classInPlaceOfInstance(this.service)?.name === target.name;
    const declaration = declarationOf(project.tree(target.file), target.name);
    const { source } = declaration ?? {};
    const from = source
      ? project.linker.imported(target.file, source.specifier)?.file
      : (declaration || 'kind' in target) && target.file;
    const specifier = source && source.specifier[0] !== '.' && !isBuiltin(source.specifier) && source.specifier;
    const module = from ? { file: from } : specifier && { specifier };
    const mustImport = source?.exported === 'default' && project.facts(from || '')?.format !== 'module';
    const isRequired = this.isLazy && kind === 'value' && !mustImport;
    if (module && kind === 'value') this.loads.push({ ...module, mustImport });
    if (!module || (!isRequired && !isWhole)) return super.nameFor(target, file, kind);
    if (!isRequired) return imports.nameForExport(module, WHOLE_MODULE, file, kind, { names: [target.name] }) as string;
    const exported = isWhole ? WHOLE_MODULE : (source?.exported ?? imports.export(target));
    if (!exported) throw cannotDelete(`${target.file} cannot export ${target.name}.`);
    const tree = project.tree(file);
    const [path, { name }] = [quoted(tree, specifierIn(project, file, module)), target];
    const key = exported === name ? name : `${exported}: ${name}`;
    const pattern = isNamedExport(exported) || exported === 'default' ? codeFor(tree)`{ ${key} }` : name;
    this.requires.add(
      lintComment(project).text + codeFor(tree)`const ${pattern} = require(${path})« as typeof import(${path})»;`,
    );
    return name;
  }

  protected override checkMayLoad(): void {
    // The order of loading is checked for all the services together.
  }
}

/** Writes the members of one singleton. The code of an accessor moves as it is. */
export class MemberWriter {
  readonly #code: MovedCode;
  readonly #target: Target & { names: ServiceNames };
  readonly #home: Tree;
  readonly #members: Member[];

  constructor(
    private readonly project: Project,
    private readonly file: ServicesFile,
    imports: Imports,
    private readonly service: Service,
    private readonly options: WriteOptions,
  ) {
    const { accessorMembers, members } = service;
    this.#home = accessorMembers.tree;
    this.#code = new MovedCode(project, accessorMembers, service.opened);
    const isOnlyMember = (member: Member): boolean =>
      member === service.memberFor(accessorMembers.accessor ?? accessorMembers.slot);
    this.#members = members.filter((each) => each.kind !== 'slot' || options.used.has(each) || isOnlyMember(each));
    const localOf = (part: AccessorMember): string => {
      const shared = this.#members.find((each) => each.part === part && each.kind === 'slot');
      if (shared) return `${file.variable}.${shared.name}`;
      const [own, first] = [members.findLast((each) => each.part === part), members[0]] as [Member, Member];
      return options.nameVariable(part === accessorMembers.slot ? [first.name, own.name] : [own.name]);
    };
    const locals = new Map(accessorMembers.variables.map((part) => [part, localOf(part)]));
    const names = new ServiceNames(project, imports, service, options.isLazy);
    this.#target = { file: file.tree.file, names, locals, edits: options.edits };
  }

  write(): ServiceCode {
    const members = this.#members;
    const { isTypeScript } = this.file.tree;
    const variables = this.service.accessorMembers.variables.filter(
      (part) => !members.some((each) => each.part === part && each.kind === 'slot'),
    );
    const properties = members.map((each) => this.#property(each));
    return {
      signatures: isTypeScript ? members.map((each) => this.#signature(each)) : [],
      variables: variables.map((each) => this.#variable(each)),
      properties,
      loads: this.#target.names.loads,
      imported: this.#target.names.given,
    };
  }

  /** With tabs, as generated code has them. */
  #spell(code: Node): string {
    const { indent } = this.#home.style;
    return this.#code.spell(code, this.#target).replace(/^[ \t]+/gm, (spaces) => spaces.replaceAll(indent, '\t'));
  }

  #signature(member: Member): string {
    const { name, kind, part } = member;
    const code = codeFor(this.file.tree);
    if (kind === 'slot') return code`${name}: ${this.#slotType(part)};`;
    const fn = part.fn ?? this.service.factory;
    const result = this.#resultType(fn);
    if (kind === 'value' || !fn) return code`readonly ${name}: ${result};`;
    const generics = fn.typeParameters ? this.#spell(fn.typeParameters) : '';
    const parameters = parameterTypes(fn.params, (type) => this.#spell(type));
    return code`readonly ${name}: ${generics}(${parameters}) => ${result};`;
  }

  #resultType(fn: FunctionNode | undefined): string {
    if (fn?.returnType) return this.#spell(fn.returnType.typeAnnotation);
    const type = this.#objectType();
    return fn?.async && !type.startsWith('Promise<') ? `Promise<${type}>` : type;
  }

  /** What the slot holds once it is filled. */
  #objectType(): string {
    const { accessorMembers, memo, singleton } = this.service;
    const { names, file } = this.#target;
    const written = this.service.isCalled(accessorMembers.slot)
      ? []
      : presentMembers(writtenIn(accessorMembers.slot).type);
    if (written.length > 0) return written.map((each) => this.#spell(each)).join(' | ');
    const { factory, keepsWrapper } = this.service;
    if (factory?.returnType && !factory.async) return this.#spell(factory.returnType.typeAnnotation);
    const built = keepsWrapper ? soleResultOf(factory) : memo?.build;
    const build = built && unwrap(built);
    const cast = built?.type === 'TSAsExpression' ? built.typeAnnotation : undefined;
    if (cast) return this.#spell(cast);
    const owner = singleton.instanceClass;
    const isGeneric = owner && this.project.tree(owner.file).classNode(owner).typeParameters;
    const isBuilt = build?.type === 'NewExpression' || build?.type === 'CallExpression';
    const generics = isBuilt && build.typeArguments ? this.#spell(build.typeArguments) : '';
    if (isBuilt && build.callee.type === 'Identifier' && (!isGeneric || generics || build.type === 'CallExpression')) {
      const name = names.nameFor({ file: this.#home.file, name: build.callee.name }, file, 'type') + generics;
      if (build.type === 'CallExpression') return `ReturnType<typeof ${name}>`;
      const { declaration = 'class' } =
        this.project.linker.classOf(this.#home.file, reference(accessorMembers.bindingAt(build.callee) ?? LOCAL))
          ?.binding ?? {};
      return declaration === 'class' ? name : `InstanceType<typeof ${name}>`;
    }
    if (owner?.binding && !isGeneric) return names.instanceType(file, owner.binding);
    throw cannotDelete(`The type of ${singleton.displayName} is not written.`);
  }

  #slotType(part: AccessorMember): string {
    const { accessorMembers, memo, hasOpenSlot } = this.service;
    const { type, value, isOptional } = writtenIn(part);
    if (this.service.keepsWrapper) return `(() => ${this.#resultType(this.service.factory)}) | undefined`;
    if (part === accessorMembers.slot && (!type || memo))
      return value && unwrap(value).type === 'Literal'
        ? `${this.#objectType()} | null`
        : orUndefined(this.#objectType());
    if (type) {
      const isOpened = hasOpenSlot && !value && !holdsUndefined(type) && this.#home.compiler.strictNullChecks;
      return isOptional || isOpened ? orUndefined(this.#spell(type)) : this.#spell(type);
    }
    if (value?.type === 'Literal' && value.value !== null) return typeof value.value;
    throw cannotDelete(`The type of ${part.name} is not written.`);
  }

  #variable(part: AccessorMember): string {
    const empty = emptyValueOf({ service: this.service, part });
    const type = this.file.tree.isTypeScript ? this.#slotType(part) : '';
    const first = empty.startsWith('undefined') ? '' : ` = ${empty}`;
    return codeFor(this.file.tree)`let ${this.#target.locals?.get(part) ?? ''}«: ${type}»${first};`;
  }

  #property(member: Member): string {
    const { name, kind, part } = member;
    if (kind === 'slot') return `${name}: ${emptyValueOf(member)}`;
    const { requires } = this.#target.names;
    const { fn } = part;
    requires.clear();
    const head = kind === 'value' ? `get ${name}()` : fn ? this.#methodHead(name, fn) : `${name}()`;
    const body = this.service.memo || !fn?.body ? this.#memoBody() : this.#movedBody(fn.body);
    return `${head} {\n\t${[...(this.service.memo ? [] : requires), body].join('\n').replace(/\n(?=.)/g, '\n\t')}\n}`;
  }

  #methodHead(name: string, fn: FunctionNode): string {
    if (fn.generator) throw cannotDelete('Its accessor is a generator.');
    const generics = fn.typeParameters ? this.#spell(fn.typeParameters) : '';
    const parameters = fn.params.map((each) => this.#spell(each)).join(', ');
    if (this.#target.names.requires.size > 0)
      throw cannotDelete('A default value of its accessor needs a module that must load late.');
    return `${fn.async ? 'async ' : ''}${name}${generics}(${parameters})`;
  }

  #movedBody(body: Node): string {
    const code = this.#spell(body);
    // A module that only builds objects is no place for a cache with its own logic.
    if (code.split('\n').length > MOST_MOVED_LINES)
      throw cannotDelete('Its accessor does too much to move to the services.');
    if (body.type !== 'BlockStatement') return codeFor(this.file.tree)`return ${code};`;
    return code.slice(1, -1).trim().replaceAll('\n\t', '\n');
  }

  #memoBody(): string {
    const { tree } = this.file;
    const { accessorMembers, memo } = this.service;
    const slot = this.#target.locals?.get(accessorMembers.slot) ?? '';
    const built = this.#spell(memo?.build as Node);
    const requires = [...this.#target.names.requires].map((line) => `${line}\n`).join('');
    const call = this.service.keepsWrapper ? '()' : '';
    if (!requires && tree.allows('logical-assignment')) return codeFor(tree)`return (${slot} ??= ${built})${call};`;
    return codeFor(tree)`if (!${slot}) {\n\t${requires + slot} = ${built};\n}\nreturn ${slot}${call};`;
  }
}
