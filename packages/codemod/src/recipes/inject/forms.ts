import { dependencyNames, isInvocation, NEW } from '@unsingleton/analysis';
import { quoted } from '../../edit/imports.js';
import type { Project } from '../../project/project.js';
import { accessType, typeText, type AccessType, type Route } from '../../refactors/parameters/access-type.js';
import { forwardingTo, genericAccessor, needsReceiver } from '../../refactors/parameters/generic-accessors.js';
import { variablesNamed } from '../../syntax/named-nodes.js';
import type { Dependency } from '../../refactors/parameters/types.js';
import type { UsedMembers } from '../../refactors/parameters/used-members.js';
import { camelCase, pascalCase } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';
import { isInstance } from './aliases.js';
import { isFunctionMember, type Need } from './needs.js';

const FORMATTERS = ['prettier', '@biomejs/biome', 'dprint', 'oxfmt'];

/** The types and the code that stand for one need in one file. */
export class Forms {
  readonly #tree: Tree;

  constructor(
    private readonly project: Project,
    readonly need: Need,
    private readonly route: Route,
    private readonly vacated?: string,
  ) {
    this.#tree = project.tree(route.file);
  }

  /** The access itself. */
  get read(): string {
    const { callee, access } = this.route;
    return isInvocation(access.entry?.path.at(-1)) ? `${callee}()` : callee;
  }

  /** A function that makes the access. `isTyped` is for a place that gives its parameters no type. */
  provider(isTyped = false): string {
    const { callee } = this.route;
    if (!this.need.takesArguments) return `() => ${this.read}`;
    const needsType = isTyped && this.#tree.isTypeScript && (!this.#generic || this.isBound);
    return needsType ? `(...args: ${this.#parameters}) => ${callee}(...args)` : forwardingTo(callee, this.#generic);
  }

  /** Whether it is for one receiver of a generic accessor, and so takes no type arguments. */
  get isBound(): boolean {
    return this.#generic !== undefined && needsReceiver(this.#generic);
  }

  /** Its type in `deps`. With `room`, a long `Pick` is broken into lines. */
  memberType(room = Infinity): string {
    const { members } = this.need;
    return isFunctionMember(this.need) ? this.#providerType(members) : this.#resultType(members, room);
  }

  /** As a parameter or a prop of its own. */
  dependency(): Dependency {
    const { need, isBound, vacated } = this;
    const { value, provider } = dependencyNames(need.access);
    const noun = pascalCase(value);
    const className = need.access.singleton.instanceClass?.name;
    const valueNames = [
      value,
      ...(className ? [camelCase(className)] : []),
      ...(/^use[A-Z]/.test(value) ? [camelCase(value.slice(3))] : []),
      `injected${noun}`,
    ];
    const isFunction = isFunctionMember(need);
    const [object, providerType] = this.#tree.isTypeScript ? [this.#resultType(), this.#providerType()] : ['', ''];
    return {
      key: [need.key, need.isValue, need.takesArguments].join(' '),
      names: [
        ...(vacated && isInstance(need) ? [vacated] : []),
        ...(need.isValue ? valueNames : [provider, `provide${noun}`]),
      ],
      vacated,
      type: need.isValue ? object : providerType,
      // A declaration file may have no other name for it.
      isInferred: need.isValue && object === `typeof ${this.read}` && !this.#tree.compiler.declaration,
      fallback: need.isValue ? this.read : this.provider(),
      doc: { text: `${need.isValue ? 'The' : 'Gives the'} ${className ?? value} to use`, type: () => this.#docType() },
      isBound,
      refersTo: this.route.path.slice(0, 1),
      getter: {
        names: valueNames,
        type: isFunction ? providerType : object,
        shared: isFunction ? `(${this.provider()})` : this.read,
        callsProp: !isFunction && !need.isValue,
      },
    };
  }

  /** Where nothing checks the types of a comment, a linter may still parse them, and know only the plain ones. */
  #docType(): string {
    const { isValue, access } = this.need;
    if (this.#tree.isTypeScript || this.#tree.compiler.checkJs)
      return isValue ? this.#resultType() : this.#providerType();
    const name = access.singleton.instanceClass?.name;
    return isValue ? (name && name === this.route.path[0] ? name : 'Object') : 'Function';
  }

  get #generic(): ReturnType<typeof genericAccessor> {
    return this.#tree.isTypeScript ? genericAccessor(this.project, this.need.access.entry) : undefined;
  }

  get #parameters(): string {
    const helper = this.need.access.entry?.path.at(-1) === NEW ? 'ConstructorParameters' : 'Parameters';
    return `${helper}<typeof ${this.route.path.join('.')}>`;
  }

  #providerType(members?: UsedMembers): string {
    const { typeArrow } = this.#tree.style;
    if (!this.need.takesArguments) return `()${typeArrow} ${this.#resultType(members)}`;
    const isNew = this.need.access.entry?.path.at(-1) === NEW;
    if (!this.isBound && !isNew && (this.#generic || !members)) return `typeof ${this.route.path.join('.')}`;
    return `(...args: ${this.#parameters})${typeArrow} ${this.#resultType(members)}`;
  }

  #resultType(members?: UsedMembers, room = Infinity): string {
    const type = accessType(this.project, this.route);
    const hasOwnPick = (): boolean =>
      variablesNamed(this.#tree, 'Pick').some(({ parent }) => parent?.type !== 'TSTypeReference');
    if (!members || !this.#canPickFrom(type, members) || hasOwnPick()) return typeText(type);
    const keys = [...members.names].sort().map((name) => quoted(this.#tree, name));
    const inline = typeText({ ...type, object: `Pick<${type.object}, ${keys.join(' | ')}>` });
    // ESLint's `indent` rule accepts no layout of type arguments that a formatter would.
    const isFormatted = this.#tree.source.package.dependencies.some((name) => FORMATTERS.includes(name));
    if (inline.length <= room || !isFormatted || type.isPromise || type.absent.length > 0) return inline;
    const { width, indent } = this.#tree.style;
    const union = keys.join(' | ').length + indent.length * 2 <= width ? keys.join(' | ') : `| ${keys.join('\n\t| ')}`;
    return `Pick<\n\t${type.object},\n\t${union}\n>`;
  }

  /** A `typeof` query may stand for a promise or for `undefined`, from which nothing can be picked. */
  #canPickFrom(
    { isDeclared, isPromise, isComputed }: AccessType,
    { names, isTested, isAwaited }: UsedMembers,
  ): boolean {
    return names.size > 0 && isAwaited === isPromise && (isDeclared || !isTested) && !isComputed;
  }
}
