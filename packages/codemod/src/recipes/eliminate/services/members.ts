import type { FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Imports } from '../../../edit/imports/index.js';
import { codeFor } from '../../../edit/template.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { MOST_MOVED_LINES, MovedCode } from '../accessor/moved-code.js';
import type { AccessorPart } from '../accessor/parts.js';
import { cannotDelete } from '../cannot-delete.js';
import { emptyValueOf } from './accesses.js';
import type { ServicesFile } from './file.js';
import { MemberTypes } from './member-types.js';
import { ServiceNames, type Load } from './names.js';
import type { Service, ServiceMember } from './service.js';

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

export interface WriteOptions {
  /** The slots that other code uses. The rest are variables that only the members see. */
  used: ReadonlySet<ServiceMember>;
  /** Whether each member requires its modules itself, so that they load no earlier than they did. */
  isLazy: boolean;
  /** Those of the whole plan, of which some lie in the code that moves. */
  edits: readonly Edit[];
  nameVariable(candidates: string[]): string;
}

/** Writes the members of one singleton. The code of an accessor moves as it is. */
export class MemberWriter {
  readonly #code: MovedCode;
  readonly #names: ServiceNames;
  readonly #locals: Map<AccessorPart, string>;
  readonly #types: MemberTypes;
  readonly #members: ServiceMember[];

  constructor(
    project: Project,
    private readonly file: ServicesFile,
    imports: Imports,
    private readonly service: Service,
    private readonly options: WriteOptions,
  ) {
    const { parts, members } = service;

    this.#code = new MovedCode(project, parts, service.opened);
    const isOnlyMember = (member: ServiceMember): boolean => member === service.memberFor(parts.accessor ?? parts.slot);
    this.#members = members.filter((each) => each.kind !== 'slot' || options.used.has(each) || isOnlyMember(each));
    const localOf = (part: AccessorPart): string => {
      const shared = this.#members.find((each) => each.part === part && each.kind === 'slot');
      if (shared) return `${file.variable}.${shared.name}`;
      const [own, first] = [members.findLast((each) => each.part === part), members[0]] as [
        ServiceMember,
        ServiceMember,
      ];
      return options.nameVariable(part === parts.slot ? [first.name, own.name] : [own.name]);
    };
    this.#locals = new Map(parts.variables.map((part) => [part, localOf(part)]));
    this.#names = new ServiceNames(project, imports, file.tree.file, service, options.isLazy);
    this.#types = new MemberTypes(project, service, this.#names, (code) => this.#spell(code));
  }

  write(): ServiceCode {
    const members = this.#members;
    const { isTypeScript } = this.file.tree;
    const variables = this.service.parts.variables.filter(
      (part) => !members.some((each) => each.part === part && each.kind === 'slot'),
    );
    const properties = members.map((each) => this.#property(each));
    return {
      signatures: isTypeScript ? members.map((each) => this.#types.signature(each)) : [],
      variables: variables.map((each) => this.#variable(each)),
      properties,
      loads: this.#names.loads,
      imported: this.#names.given,
    };
  }

  /** With tabs, as generated code has them. */
  #spell(code: Node): string {
    const { indent } = this.service.parts.tree.style;
    const text = this.#code.spell(code, this.#names, { locals: this.#locals, edits: this.options.edits });
    return text.replace(/^[ \t]+/gm, (spaces) => spaces.replaceAll(indent, '\t'));
  }

  #variable(part: AccessorPart): string {
    const empty = emptyValueOf({ service: this.service, part });
    const type = this.file.tree.isTypeScript ? this.#types.slotType(part) : '';
    const first = empty.startsWith('undefined') ? '' : ` = ${empty}`;
    return codeFor(this.file.tree)`let ${this.#locals.get(part) ?? ''}«: ${type}»${first};`;
  }

  #property(member: ServiceMember): string {
    const { name, kind, part } = member;
    if (kind === 'slot') return `${name}: ${emptyValueOf(member)}`;
    const { requires } = this.#names;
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
    if (this.#names.requires.size > 0)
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
    const { parts, memo } = this.service;
    const slot = this.#locals.get(parts.slot) ?? '';
    const built = this.#spell(memo?.build as Node);
    const requires = [...this.#names.requires].map((line) => `${line}\n`).join('');
    const call = this.service.keepsWrapper ? '()' : '';
    if (!requires && tree.allows('logical-assignment')) return codeFor(tree)`return (${slot} ??= ${built})${call};`;
    return codeFor(tree)`if (!${slot}) {\n\t${requires + slot} = ${built};\n}\nreturn ${slot}${call};`;
  }
}
