import type { ClassElement } from 'oxc-parser';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isConstructor, isHidden, isStatic, memberName, type ClassModel } from '../../refactors/statics/class-model.js';
import { freeName, mentions } from '../../syntax/names.js';
import { constructorsOf, isMarkedOptional } from '../../syntax/nodes.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import { declaredName, type Boundary, type Exposure } from './exposure.js';
import type { Signatures } from './signatures.js';

const GENERIC_BUILT_IN = /^((Weak)?(Map|Set)|Array|Promise)$/;

export interface MixinNames {
  /** `withConfigBehaviour` */
  mixin: string;
  /** `ConfigBehaviour`: the class inside, and the interface of its objects. */
  behaviour: string;
  /** The mixin's parameter. */
  base: string;
}

/** The parts of a mixin that differ with the language and with what the compiler can work out by itself. */
export interface MixinTypes {
  /** Declarations for above the mixin. */
  interfaces: string[];
  /** For its doc comment, in JavaScript that is type-checked. */
  tags?: string[];
  /** What follows the mixin's name, up to its body. */
  signature: string;
  /** What the class inside extends. */
  parent: string;
  /** Follows the class inside where it is returned. */
  cast?: string;
  /** The type of the mixin's result, where `extends` may not have a call. */
  resultType?: string;
}

/** Whether the mixin passes all arguments on to its base, and so can be applied to any class. */
export function isOpenMixin({ node }: ClassModel): boolean {
  return (
    !node.superClass && !node.typeParameters && constructorsOf(node).every(({ value }) => value.params.length === 0)
  );
}

export function mixinTypes(
  model: ClassModel,
  names: MixinNames,
  boundary: Boundary,
  exposure: Exposure,
  signatures: Signatures,
  keyword: string,
): MixinTypes {
  const { tree, node } = model;
  const { base, behaviour } = names;
  if (!tree.isTypeScript) return { interfaces: [], tags: tagsFor(model, base), signature: `(${base})`, parent: base };
  const classType = `${behaviour}Class`;
  const declared = boundary.hasInterface
    ? declareInterfaces(model, behaviour, boundary, exposure, signatures, keyword)
    : undefined;
  const interfaces = declared?.interfaces ?? [];
  const result = declared?.result;
  const resultType = tree.compiler.isolatedDeclarations ? classType : undefined;
  if (node.superClass) {
    const typeArguments = node.superTypeArguments ? tree.textOf(node.superTypeArguments) : '';
    const signature = `(${base}: typeof ${parentName(model)})${result ? `: ${result}` : ''}`;
    // A parent's type parameters may have defaults, which `ConstructorParameters` does not apply.
    const inheritsUnseen = constructorsOf(node).length === 0 && model.project.hierarchy.extendsPackage(model.fact);
    const cast = result && inheritsUnseen && !typeArguments ? ` as ${result}` : undefined;
    return { interfaces, signature, parent: base + typeArguments, cast, resultType };
  }
  const typeParameter = freeName(['TBase'], (name) => mentions(tree.textOf(node), name));
  const heading = (parameters: string, returned: string | undefined): string => {
    const start = `<${typeParameter} extends new (${parameters}) => object>(`;
    const end = `)${returned ? `: ${returned}` : ''}`;
    const line = `${start}${base}: ${typeParameter}${end}`;
    const fits = `${keyword}function ${names.mixin}${line} {`.length <= tree.style.width;
    return fits ? line : `${start}\n\t${base}: ${typeParameter}${tree.style.trailingComma}\n${end}`;
  };
  if (isOpenMixin(model)) {
    return {
      interfaces,
      signature: heading('...args: any[]', result && `${typeParameter} & ${result}`),
      parent: base,
      resultType,
    };
  }
  // A class that extends a type parameter may have no constructor parameters or type parameters of its own.
  const mixed = `${result ?? `typeof ${behaviour}`} & (new (...args: any[]) => InstanceType<${typeParameter}>)`;
  const casts = result ? ` as ${result} as ${mixed}` : ` as ${mixed}`;
  const fits = `${tree.style.indent}return ${behaviour}${casts};`.length <= tree.style.width;
  const cast = fits ? casts : casts.replace(' & (new', ` &\n${tree.style.indent.repeat(2)}(new`);
  return {
    interfaces,
    signature: heading('', result && mixed),
    parent: `(${base} as new () => object)`,
    cast,
    resultType,
  };
}

function tagsFor(model: ClassModel, base: string): string[] {
  if (!model.tree.compiler.checkJs) return [];
  if (isOpenMixin(model)) return ['@template {new (...args: any[]) => object} TBase', `@param {TBase} ${base}`];
  return [`@param {${model.node.superClass ? `typeof ${parentName(model)}` : 'new () => object'}} ${base}`];
}

function parentName({ tree, node }: ClassModel): string {
  const text = node.superClass ? tree.textOf(node.superClass) : '';
  if (/^[\p{L}\p{N}_$.]+$/u.test(text)) return text;
  throw new Skip('type-not-written', 'It extends an expression; put that into a constant.');
}

/** The parameters of a generic parent's constructor are only right with its type arguments. */
function inheritedParameters(model: ClassModel): string {
  const { project, tree, node, fact } = model;
  if (!node.superClass) return '()';
  const parent = project.linker.parentOf(fact);
  const takesAny = project.linker.lineage(fact).find(({ construct }) => construct)?.construct?.parameterCount !== 0;
  const written = takesAny && node.superTypeArguments ? tree.textOf(node.superTypeArguments) : '';
  if (written && !tree.hasTypeScript(4, 7))
    throw new Skip('type-not-written', 'It inherits the constructor of a generic class.');
  const defaults =
    written || !takesAny || !parent ? undefined : project.tree(parent.file).classNode(parent).typeParameters;
  if (defaults && project.linker.lineage(fact).some(({ construct }) => construct))
    throw new Skip('type-not-written', `It gives ${parentName(model)} no type arguments.`);
  return `(...args: ConstructorParameters<typeof ${parentName(model)}${written}>)`;
}

/** A declaration file cannot describe a class inside a function that has hidden members, so its type is written out. */
function declareInterfaces(
  model: ClassModel,
  behaviour: string,
  { moved }: Boundary,
  { opened, fronted }: Exposure,
  signatures: Signatures,
  keyword: string,
): { interfaces: string[]; result: string } {
  const { tree, node, members, project, fact } = model;
  const code = codeFor(tree);
  const constructors = constructorsOf(node);
  const lines = (member: ClassElement): string[] => {
    const front = fronted.get(member);
    if (front) {
      return [
        `${front.isWritten ? '' : 'readonly '}${front.name}${isMarkedOptional(member) ? '?' : ''}: ${signatures.typeOfField(member)}`,
      ];
    }
    if (isConstructor(member)) {
      const parameters = 'kind' in member ? member.value.params : [];
      return parameters.flatMap((each) => {
        const isShown =
          each.type === 'TSParameterProperty' && ((each.accessibility ?? 'public') === 'public' || opened.has(each));
        return isShown ? [signatures.ofParameterProperty(each, declaredName(each))] : [];
      });
    }
    if (isHidden(member) && !opened.has(member)) return [];
    const key = (each: ClassElement): string =>
      !('key' in each) ? '' : each.computed ? `[${tree.textOf(each.key)}]` : tree.textOf(each.key);
    const siblings = members.filter((each) => isStatic(each) === isStatic(member) && key(each) === key(member));
    const line = signatures.ofMember(
      member,
      memberName(member)?.[0] === '#' ? (opened.get(member) ?? '') : key(member),
      siblings,
    );
    return line === undefined ? [] : [line];
  };
  const [instance = [], statics = []] = [false, true].map((wanted) =>
    members.filter((member) => moved.has(member) && isStatic(member) === wanted).flatMap(lines),
  );
  const declare = (heading: string, body: string[]): string =>
    code`${keyword}interface ${heading} {\n\t${body.map((line) => line + tree.style.semicolon).join('\n')}\n}`;

  const parameters = node.typeParameters ? tree.textOf(node.typeParameters) : '';

  const parent = node.superClass ? parentName(model) : undefined;
  const parentValue = fact.parent?.kind === 'reference' ? project.linker.resolve(fact.file, fact.parent) : undefined;
  const isOnlyValue =
    parentValue?.kind === 'binding' &&
    parentValue.binding.declaration !== 'class' &&
    parentValue.binding.declaration !== 'export';
  const parentArguments = node.superTypeArguments ? tree.textOf(node.superTypeArguments) : '';
  if (parentValue?.kind === 'global' && !parentArguments && GENERIC_BUILT_IN.test(parent ?? ''))
    throw new Skip('type-not-written', `It gives ${parent} no type arguments.`);
  const parentType =
    parent && (isOnlyValue ? `InstanceType<typeof ${parent}${parentArguments}>` : parent + parentArguments);
  // An interface that extends the parent cannot make a protected member of it public. An intersection can, but a
  // subclass's override must then fit the parent's method as well.
  const inheritsHidden = (name: string): boolean =>
    project.linker
      .lineage(fact)
      .slice(1)
      .some((each) => each.members.some((member) => member.name === name && member.access === 'protected'));
  const shown = members.filter((member) => !isStatic(member) && (!isHidden(member) || opened.has(member)));
  const extendsParent =
    parentType && model.descendants.length > 0 && !shown.some((member) => inheritsHidden(memberName(member) ?? ''));
  const own =
    instance.length > 0
      ? [declare(behaviour + parameters + (extendsParent ? ` extends ${parentType}` : ''), instance)]
      : [];
  const parts = [
    own.length > 0 && behaviour + typeArgumentsFor(node),
    !(extendsParent && own.length > 0) && parentType,
  ];
  const instanceType = parts.filter(Boolean).join(' & ') || 'object';

  const isOpen = isOpenMixin(model);
  if (isOpen && statics.length === 0 && !tree.compiler.isolatedDeclarations) {
    return { interfaces: own, result: `(new (...args: any[]) => ${instanceType})` };
  }
  const written = constructors
    .filter(({ value }) => constructors.length === 1 || !value.body)
    .map(({ value }) => signatures.parameterList(value));
  const builder = project.linker.lineage(fact).find(({ construct }) => construct);
  if (builder && builder !== fact && builder.constructorAccess !== 'public') {
    throw new Skip('protected-member', `It inherits the constructor of ${builder.name ?? 'its parent'}.`);
  }
  const lists = isOpen ? ['(...args: any[])'] : written.length > 0 ? written : [inheritedParameters(model)];
  const needsNew = !isOpen || instance.length > 0 || tree.compiler.isolatedDeclarations;
  const builds = needsNew ? lists.map((list) => `new ${parameters}${list}: ${instanceType}`) : [];
  const heading = parent ? code`${behaviour}Class extends Omit<typeof ${parent}, 'prototype'>` : `${behaviour}Class`;
  return { interfaces: [...own, declare(heading, [...builds, ...statics])], result: `${behaviour}Class` };
}
