import { isFunction, qualifiedName, type FunctionNode } from '@unsingleton/analysis';
import type { ClassElement, MethodDefinition, Node } from 'oxc-parser';
import { textForMove } from '../../edit/moves.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { InferredTypes } from '../../refactors/inferred-types.js';
import { freeName } from '../../syntax/names.js';
import { isMarkedOptional, isOptional, isSameCode, patternOf, returnsValue } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import type { Tree } from '../../syntax/tree.js';
import { annotationOf, isOnlyOptional, orUndefined } from '../../syntax/type-text.js';

export interface Parameter {
  /** `name`, or `...name`. */
  argument: string;
  /** With its type, and with `?` for a default value. */
  declaration: string;
}

const GENERIC_BUILT_INS = /^(Map|Set|WeakMap|WeakSet|Array|Promise|WeakRef|Proxy)$/;

export function isDottedName(node: Node): boolean {
  return (
    node.type === 'Identifier' || (node.type === 'MemberExpression' && !node.computed && isDottedName(node.object))
  );
}

/** Writes members as an interface declares them. */
export class Signatures {
  constructor(
    private readonly tree: Tree,
    private readonly inferred: InferredTypes,
  ) {}

  /** `siblings` have the same name: overloads, or the other half of an accessor. Gives nothing for what they cover. */
  ofMember(member: ClassElement, name: string, siblings: readonly ClassElement[]): string | undefined {
    const { tree } = this;
    if (member.type === 'StaticBlock') return undefined;
    if (member.type === 'TSIndexSignature') return tree.textOf(member).replace(/^static |;$/g, '');
    const label = name + (member.optional ? '?' : '');
    if (!('kind' in member)) {
      // Accessors may come to stand for a static field, and those take `undefined`.
      const type = this.typeOfField(member);
      return `${member.readonly ? 'readonly ' : ''}${label}: ${member.static && isOnlyOptional(tree, member) ? orUndefined(type) : type}`;
    }
    const { value } = member;
    const methods = siblings.filter((each): each is MethodDefinition => each.type === 'MethodDefinition');
    if (member.kind === 'method') {
      return value.body && methods.length > 1
        ? undefined
        : `${label}${this.#heading(value)}: ${this.#returnType(value, member.key)}`;
    }
    const [getter, setter] = ['get', 'set'].map((kind) => methods.find((each) => each.kind === kind));
    const written = setter?.value.params[0] && annotationOf(setter.value.params[0]);
    const read = getter?.value.returnType?.typeAnnotation;
    if (read && written && !isSameCode(read, written)) {
      return member === getter ? `get ${name}(): ${this.#text(read)}` : `set ${name}${this.#heading(value)}`;
    }
    const known = read ?? written;
    const type = known ? this.#text(known) : this.#infer(member.key, member);
    return member === methods[0] ? `${setter ? '' : 'readonly '}${name}: ${type}` : undefined;
  }

  ofParameterProperty(property: Node & { type: 'TSParameterProperty' }, name: string): string {
    const { parameter, readonly } = property;

    return `${readonly ? 'readonly ' : ''}${name}${isMarkedOptional(parameter) ? '?' : ''}: ${this.#typeOfParameter(parameter) ?? 'any'}`;
  }

  typeOfField(field: ClassElement): string {
    const known = this.writtenTypeOfField(field);
    if (known !== undefined || !('key' in field)) return known ?? 'unknown';
    const { value } = field;
    return isFunction(value) && value.returnType
      ? `${this.#heading(value)}${this.tree.style.typeArrow} ${this.#returnType(value, field.key)}`
      : this.#infer(field.key, field);
  }

  /** Its annotation, or what plainly follows from its value. */
  writtenTypeOfField(field: ClassElement): string | undefined {
    const annotation = annotationOf(field);
    if (annotation) return this.#text(annotation);
    return 'value' in field && field.value
      ? this.#typeOfValue(field.value, 'readonly' in field && Boolean(field.readonly))
      : undefined;
  }

  parameters(fn: FunctionNode): Parameter[] {
    const inner = fn.params.map((each) => (each.type === 'TSParameterProperty' ? each.parameter : each));
    const lastRequired = inner.findLastIndex((each) => !isOptional(each));
    const names: string[] = [];
    return inner.map((parameter, index) => {
      const target = patternOf(parameter);
      const isTaken = (name: string): boolean => names.includes(name) || fn.params.some((each) => hasName(each, name));
      const name =
        target.type === 'Identifier'
          ? target.name
          : freeName([target.type === 'ObjectPattern' ? 'options' : 'items'], isTaken);
      names.push(name);
      const argument = parameter.type === 'RestElement' ? `...${name}` : name;
      const type = this.tree.isTypeScript ? this.#typeOfParameter(parameter) : undefined;
      if (type === undefined) return { argument, declaration: argument };
      if (index > lastRequired && parameter.type !== 'RestElement')
        return { argument, declaration: `${name}?: ${type}` };

      return {
        argument,
        declaration: `${argument}: ${parameter.type === 'AssignmentPattern' ? orUndefined(type) : type}`,
      };
    });
  }

  /** Whether each parameter has a name, and a type that needs no inferring. */
  areWritten({ params }: FunctionNode): boolean {
    return params.every((each) => {
      const parameter = each.type === 'TSParameterProperty' ? each.parameter : each;
      const isTyped = annotationOf(parameter) ?? annotationOf(patternOf(parameter));
      const hasLiteral = parameter.type === 'AssignmentPattern' && this.#typeOfValue(parameter.right, false);
      return patternOf(parameter).type === 'Identifier' && Boolean(isTyped ?? (hasLiteral || !this.tree.isTypeScript));
    });
  }

  parameterList(fn: FunctionNode): string {
    return this.list(this.parameters(fn));
  }

  /** `(a: A, b?: B)`, one a line where they are long. */
  list(parameters: readonly Parameter[]): string {
    const declarations = parameters.map(({ declaration }) => declaration);
    const line = declarations.join(', ');
    if (line.length < this.tree.style.width - 40 || declarations.length < 2) return `(${line})`;
    return `(\n\t${declarations.join(',\n').replaceAll('\n', '\n\t')}${declarations.at(-1)?.startsWith('...') ? '' : this.tree.style.trailingComma}\n)`;
  }

  #heading(fn: FunctionNode): string {
    return (fn.typeParameters ? this.#text(fn.typeParameters) : '') + this.parameterList(fn);
  }

  #typeOfParameter(parameter: Node): string | undefined {
    const target = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    const annotation = annotationOf(target);
    if (annotation) return this.#text(annotation);
    if (parameter.type === 'AssignmentPattern')
      return this.#typeOfValue(parameter.right, false) ?? this.#infer(target, parameter);
    return parameter.type === 'RestElement' ? 'any[]' : 'any';
  }

  #returnType(fn: FunctionNode, key: Node): string {
    if (fn.returnType) return this.#text(fn.returnType.typeAnnotation);
    return fn.generator || returnsValue(fn) ? this.#infer(key, fn) : fn.async ? 'Promise<void>' : 'void';
  }

  #typeOfValue(value: Node, isReadonly: boolean): string | undefined {
    const { tree } = this;
    if (value.type === 'Literal' && /^(string|number|boolean|bigint)$/.test(typeof value.value)) {
      return isReadonly ? tree.textOf(value) : typeof value.value;
    }
    if (value.type === 'TSAsExpression' && qualifiedName(value.typeAnnotation) !== 'const')
      return this.#text(value.typeAnnotation);
    if (value.type !== 'NewExpression' || !isDottedName(value.callee)) return undefined;
    if (value.typeArguments) return tree.textOf(value.callee) + this.#text(value.typeArguments);
    // With arguments, type parameters may be inferred from them.
    return value.arguments.length === 0 &&
      !GENERIC_BUILT_INS.test(qualifiedName(value.callee) ?? '') &&
      this.#isImported(value.callee)
      ? tree.textOf(value.callee)
      : undefined;
  }

  #isImported(callee: Node): boolean {
    const [name] = qualifiedName(callee)?.split('.') ?? [];
    return this.tree.facts.bindings.some((binding) => binding.name === name && binding.declaration === 'import');
  }

  #infer(name: Node, declaration: Node): string {
    const { tree } = this;
    const start = 'computed' in (name.parent ?? {}) && tree.text[name.start - 1] === '[' ? name.start - 1 : name.start;
    const type = this.inferred.at(tree.file, start);
    const built = 'value' in declaration ? (declaration.value as Node | null) : undefined;
    if (type === undefined && built?.type === 'NewExpression' && this.#isImported(built.callee))
      return tree.textOf(built.callee);
    if (type !== undefined) return type;
    throw new Skip('type-not-written', `The type of ${tree.textOf(name)} in ${tree.file} is not known.`);
  }

  #text(node: Node): string {
    return textForMove(this.tree, node);
  }
}
