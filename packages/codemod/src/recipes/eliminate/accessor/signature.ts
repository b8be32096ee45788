import { qualifiedName, unwrap, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import { someBelow } from '../../../syntax/nodes.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { presentMembers } from '../../../syntax/type-text.js';
import { cannotDelete } from '../cannot-delete.js';
import type { Subject } from '../subject.js';
import type { Construction } from './construction.js';
import type { Target } from './moved-code.js';
import { writtenIn, type AccessorMembers } from './members.js';
import { parameterName, parameterTypes } from './syntax.js';

/** The types and parameters of the accessor, as other files write them once it is gone. */
export class Signature {
  constructor(
    private readonly project: Project,
    private readonly subject: Subject,
    private readonly construction: Construction,
  ) {}

  /** Whether the type of the object can be told without a factory to take it from. */
  static isWritten(subject: Subject, accessorMembers: AccessorMembers, build: Node): boolean {
    return Boolean(
      resultType(accessorMembers) ?? slotType(accessorMembers) ?? classOf(subject, accessorMembers, build),
    );
  }

  get parameterNames(): string[] {
    return this.#parameters.map((each) => parameterName(each));
  }

  /** What the accessor gives. */
  resultIn(target: Target): string {
    const written = resultType(this.construction.accessorMembers);
    const kept = (): string => (this.construction.isAsync ? `Promise<${this.keptIn(target)}>` : this.keptIn(target));
    return written ? this.#spelled(written, target, false) : kept();
  }

  /** What the slot holds. */
  keptIn(target: Target): string {
    const { accessorMembers, memo, isAsync } = this.construction;
    const written = (isAsync ? undefined : resultType(accessorMembers)) ?? slotType(accessorMembers);
    const isDerived = !written || someBelow(written, ({ type }) => type === 'TSTypeQuery');
    const own = isDerived ? classOf(this.subject, accessorMembers, memo?.build) : undefined;
    return own ? target.names.instanceType(target.file, own) : this.#spelled(written, target, isAsync);
  }

  /** As a function type has them, which is without default values. `taken` are names to keep clear of. */
  parameterTypesIn(target: Target, taken: readonly string[] = []): string {
    const rename = (name: string): string =>
      taken.includes(name) ? freeName([`given${pascalCase(name)}`], (each) => taken.includes(each)) : name;
    const list = this.subject.takesArguments ? this.#parameters : [];
    return parameterTypes(list, (type) => this.construction.code.spell(type, target), rename);
  }

  /** As a provider declares them. A factory keeps the default values for itself. */
  parametersIn(target: Target): string {
    const { factory, code } = this.construction;
    if (
      !this.project.tree(target.file).isTypeScript &&
      (factory || this.construction.accessorMembers.tree.isTypeScript)
    ) {
      if (factory || this.#parameters.every(({ type }) => type === 'Identifier')) return this.parameterNames.join(', ');
    } else if (factory) return this.parameterTypesIn(target);
    return this.#parameters.map((each) => code.spell(each, target)).join(', ');
  }

  get #parameters(): Node[] {
    const { memo, accessorMembers } = this.construction;
    return memo?.parameters ?? accessorMembers.accessor?.fn?.params ?? [];
  }

  #spelled(written: Node | undefined, target: Target, isAwaited: boolean): string {
    const { code, factory, accessorMembers } = this.construction;
    const isLocal =
      written &&
      accessorMembers.tree.scopes.freeReferencesIn(written).some(({ variable }) => variable && !isTopLevel(variable));
    const text = written && !isLocal ? attempt(() => code.spell(written, target)) : undefined;
    if (typeof text === 'string') return text;
    if (!factory) throw text instanceof Skip ? text : cannotDelete('The type of what it hands out is not written.');
    const type = `ReturnType<typeof ${factory.calleeIn(target, false)}>`;
    return isAwaited ? `Awaited<${type}>` : type;
  }
}

function resultType({ accessor }: AccessorMembers): Node | undefined {
  return accessor?.fn?.returnType?.typeAnnotation;
}

/** The declared type of the slot, without the `undefined` or `null` that it starts with. */
function slotType({ slot }: AccessorMembers): Node | undefined {
  const [only, ...others] = presentMembers(writtenIn(slot).type);
  return others.length === 0 ? only : undefined;
}

/** The class of the object, where a `new` or the return type of a function says so. */
function classOf(
  { accessor: { instanceClass }, project }: Subject,
  { tree }: AccessorMembers,
  build?: Node,
): Binding | undefined {
  const node = build && unwrap(build);
  if (!instanceClass || project.tree(instanceClass.file).classNode(instanceClass).typeParameters) return undefined;
  if (!node) return undefined;
  if (node.type === 'NewExpression') return instanceClass.binding;
  const use = node.type === 'CallExpression' ? tree.facts.uses.find(({ start }) => start === node.start) : undefined;
  const fn = use && project.linker.functionOf(tree.file, { ...use, path: use.path.slice(0, -1) });
  const returned = fn && project.tree(fn.file).functionNode(fn)?.returnType?.typeAnnotation;
  return returned?.type === 'TSTypeReference' &&
    !returned.typeArguments &&
    qualifiedName(returned) === instanceClass.name
    ? instanceClass.binding
    : undefined;
}
