import { LOCAL, qualifiedName, reference, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { codeFor } from '../../../edit/template.js';
import type { Project } from '../../../project/project.js';
import { statementsOf } from '../../../syntax/nodes.js';
import { holdsUndefined, orUndefined, presentMembers } from '../../../syntax/type-text.js';
import { mayGiveEmpty } from '../accessor/memo.js';
import { writtenIn, type AccessorPart } from '../accessor/parts.js';
import { parameterTypes, returnedExpression, soleResultOf } from '../accessor/syntax.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import type { Service, ServiceMember } from './service.js';

/** The types of one singleton's members, as the services module writes them. */
export class MemberTypes {
  constructor(
    private readonly project: Project,
    private readonly service: Service,
    private readonly names: FileNames,
    private readonly spell: (code: Node) => string,
  ) {}

  signature({ name, kind, part }: ServiceMember): string {
    const code = codeFor(this.names.tree);
    if (kind === 'slot') return code`${name}: ${this.slotType(part)};`;
    const fn = part.fn ?? this.service.factory;
    const result = this.#resultType(fn);
    if (kind === 'value' || !fn) return code`readonly ${name}: ${result};`;
    const generics = fn.typeParameters ? this.spell(fn.typeParameters) : '';
    return code`readonly ${name}: ${generics}(${parameterTypes(fn.params, this.spell)}) => ${result};`;
  }

  slotType(part: AccessorPart): string {
    const { parts, memo, hasOpenSlot, keepsWrapper, factory } = this.service;
    const { type, value, isOptional } = writtenIn(part);
    if (keepsWrapper) return `(() => ${this.#resultType(factory)}) | undefined`;
    if (part === parts.slot && (!type || memo))
      return value && unwrap(value).type === 'Literal'
        ? `${this.#objectType()} | null`
        : orUndefined(this.#objectType());
    if (type) {
      const isOpened = hasOpenSlot && !value && !holdsUndefined(type) && parts.tree.compiler.strictNullChecks;
      return isOptional || isOpened ? orUndefined(this.spell(type)) : this.spell(type);
    }
    if (value?.type === 'Literal' && value.value !== null) return typeof value.value;
    throw cannotDelete(`The type of ${part.name} is not written.`);
  }

  #resultType(fn: FunctionNode | undefined): string {
    if (fn?.returnType) return this.spell(fn.returnType.typeAnnotation);
    const type = (fn && this.#returnedType(fn)) ?? this.#objectType();
    return fn?.async && !type.startsWith('Promise<') ? `Promise<${type}>` : type;
  }

  /** For an accessor that gives something other than the filled slot: a cast of it, or the slot as it finds it. */
  #returnedType(fn: FunctionNode): string | undefined {
    const { parts, memo } = this.service;
    const returned = fn.body && !memo ? returnedExpression(statementsOf(fn.body).at(-1)) : undefined;
    const cast = returned && castOf(returned);
    if (cast) return this.spell(cast);
    return mayGiveEmpty(parts, fn) ? this.slotType(parts.slot) : undefined;
  }

  /** What the slot holds once it is filled. */
  #objectType(): string {
    const { parts, memo, factory, keepsWrapper } = this.service;
    const { type, value } = writtenIn(parts.slot);
    const written = this.service.isCalled(parts.slot) ? [] : presentMembers(type ?? (value && castOf(value)));
    if (written.length > 0) return written.map(this.spell).join(' | ');
    if (factory?.returnType && !factory.async) return this.spell(factory.returnType.typeAnnotation);
    return this.#typeOf(keepsWrapper ? soleResultOf(factory) : memo?.build);
  }

  #typeOf(expression: Node | undefined): string {
    const cast = expression && castOf(expression);
    if (cast) return this.spell(cast);
    const node = expression && unwrap(expression);
    const call = node?.type === 'NewExpression' || node?.type === 'CallExpression' ? node : undefined;
    const callee = qualifiedName(call?.callee);
    if (callee === 'Object.freeze') return `Readonly<${this.#typeOf(call?.arguments[0])}>`;
    if (callee === 'Object.seal') return this.#typeOf(call?.arguments[0]);
    const { instanceClass: owner, displayName } = this.service.singleton;
    const isGeneric = owner && this.project.tree(owner.file).classNode(owner).typeParameters;
    const own = owner?.binding?.topLevel && !isGeneric ? owner.binding : undefined;
    const isOwn = call?.callee.type !== 'Identifier' && callee !== 'Object.assign';
    const type = own && isOwn ? this.names.instanceType(own) : call && callee && this.#resultOf(call, callee);
    if (type) return type;
    throw cannotDelete(`The type of ${displayName} is not written.`);
  }

  /** Gives nothing where type arguments are inferred, which only the compiler can repeat. */
  #resultOf(call: NewExpression | CallExpression, callee: string): string | undefined {
    const { linker } = this.project;
    const { file, facts } = this.service.parts.tree;
    const [head = '', ...steps] = callee.split('.');
    const named = reference(facts.bindings.find(({ name, topLevel }) => topLevel && name === head) ?? LOCAL, steps);
    const [owner, fn] = [linker.classOf(file, named), linker.functionOf(file, named)];
    const declared = owner
      ? this.project.tree(owner.file).classNode(owner)
      : fn && this.project.tree(fn.file).functionNode(fn);
    const isInferred = call.arguments.length > 0 || call.type === 'NewExpression';
    if ((declared?.typeParameters || head === 'Object') && !call.typeArguments && isInferred) return undefined;
    const generics = call.typeArguments ? this.spell(call.typeArguments) : '';
    const name = [this.names.nameFor({ file, name: head }, 'type'), ...steps].join('.') + generics;
    if (call.type === 'CallExpression') return `ReturnType<typeof ${name}>`;
    return (owner?.binding?.declaration ?? 'class') === 'class' ? name : `InstanceType<typeof ${name}>`;
  }
}

function castOf(node: Node): Node | undefined {
  return node.type === 'TSAsExpression' && qualifiedName(node.typeAnnotation) !== 'const'
    ? node.typeAnnotation
    : undefined;
}
