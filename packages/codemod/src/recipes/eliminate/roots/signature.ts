import { qualifiedName, unwrap, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import { someBelow } from '../../../syntax/nodes.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { presentMembers } from '../../../syntax/type-text.js';
import { mayGiveEmpty } from '../accessor/memo.js';
import { writtenIn, type AccessorParts } from '../accessor/parts.js';
import { parameterName, parameterTypes } from '../accessor/syntax.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import type { Replacement } from './replacement.js';
import type { Subject } from './subject.js';

/** The types and parameters of the accessor, as other files write them once it is gone. */
export class Signature {
  constructor(
    private readonly subject: Subject,
    private readonly replacement: Replacement,
  ) {}

  /** Whether the type of the object can be told without a factory to take it from. */
  static isWritten(subject: Subject, parts: AccessorParts, build: Node): boolean {
    return Boolean(resultType(parts) ?? slotType(parts) ?? classOf(subject, parts, build));
  }

  get parameterNames(): string[] {
    return this.#parameters.map((each) => parameterName(each));
  }

  /** What the accessor gives. */
  resultIn(names: FileNames): string {
    const written = resultType(this.replacement.parts);
    const kept = (): string => (this.replacement.isAsync ? `Promise<${this.keptIn(names)}>` : this.keptIn(names));
    return written ? this.#spelled(written, names, false) : kept();
  }

  /** What the slot holds. */
  keptIn(names: FileNames): string {
    const { parts, memo, isAsync } = this.replacement;
    const written = (isAsync ? undefined : resultType(parts)) ?? slotType(parts);
    const isDerived = !written || someBelow(written, ({ type }) => type === 'TSTypeQuery');
    const own = isDerived ? classOf(this.subject, parts, memo?.build) : undefined;
    return own ? names.instanceType(own) : this.#spelled(written, names, isAsync);
  }

  /** As a function type has them, which is without default values. `taken` are names to keep clear of. */
  parameterTypesIn(names: FileNames, taken: readonly string[] = []): string {
    const rename = (name: string): string =>
      taken.includes(name) ? freeName([`given${pascalCase(name)}`], (each) => taken.includes(each)) : name;
    const list = this.subject.takesArguments ? this.#parameters : [];
    return parameterTypes(list, (type) => this.replacement.code.spell(type, names), rename);
  }

  /** As a provider declares them. A factory keeps the default values for itself. */
  parametersIn(names: FileNames): string {
    const { factory, code, parts } = this.replacement;
    const { isTypeScript } = names.tree;
    if (factory) return isTypeScript ? this.parameterTypesIn(names) : this.parameterNames.join(', ');
    const losesTypes = !isTypeScript && parts.tree.isTypeScript;
    if (losesTypes && this.#parameters.every(({ type }) => type === 'Identifier'))
      return this.parameterNames.join(', ');
    return this.#parameters.map((each) => code.spell(each, names)).join(', ');
  }

  get #parameters(): Node[] {
    const { memo, parts } = this.replacement;
    return memo?.parameters ?? parts.accessor?.fn?.params ?? [];
  }

  #spelled(written: Node | undefined, names: FileNames, isAwaited: boolean): string {
    const { code, factory, parts } = this.replacement;
    const isLocal =
      written && parts.tree.scopes.freeReferencesIn(written).some(({ variable }) => variable && !isTopLevel(variable));
    const text = written && !isLocal ? attempt(() => code.spell(written, names)) : undefined;
    if (typeof text === 'string') return text;
    if (!factory) throw text instanceof Skip ? text : cannotDelete('The type of what it hands out is not written.');
    const type = `ReturnType<typeof ${factory.calleeIn(names, 'type')}>`;
    return isAwaited ? `Awaited<${type}>` : type;
  }
}

function resultType(parts: AccessorParts): Node | undefined {
  const fn = parts.accessor?.fn;
  const { type, isOptional } = writtenIn(parts.slot);
  return (
    fn?.returnType?.typeAnnotation ?? (fn && !fn.async && !isOptional && mayGiveEmpty(parts, fn) ? type : undefined)
  );
}

/** The declared type of the slot, without the `undefined` or `null` that it starts with. */
function slotType({ slot }: AccessorParts): Node | undefined {
  const [only, ...others] = presentMembers(writtenIn(slot).type);
  return others.length === 0 ? only : undefined;
}

/** The class of the object, where a `new` or the return type of a function says so. */
function classOf(
  { accessor: { instanceClass }, project }: Subject,
  { tree }: AccessorParts,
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
