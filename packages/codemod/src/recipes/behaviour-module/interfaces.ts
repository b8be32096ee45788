import type { ClassElement } from 'oxc-parser';
import { codeFor } from '../../edit/template.js';
import { isConstructor, isHidden, isStatic, memberName } from '../../model/classes/members.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { constructorsOf, isMarkedOptional } from '../../syntax/nodes.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import { declaredName, type Exposure } from './exposure.js';
import { isDottedName, type Signatures } from './signatures.js';
import type { Split } from './split.js';

export function parentName({ tree, node, singleton }: SingletonClass): string {
  if (node.superClass && isDottedName(node.superClass)) return tree.textOf(node.superClass);
  throw new Skip('type-not-written', `${singleton.name} extends an expression; put that into a constant.`);
}

/** The parameters of a generic parent's constructor are only right with its type arguments. */
function inheritedParameters(model: SingletonClass): string {
  const { project, tree, node, fact } = model;
  if (!node.superClass) return '()';
  const takesAny = project.linker.lineage(fact).find(({ construct }) => construct)?.construct?.parameterCount !== 0;
  const written = takesAny && node.superTypeArguments ? tree.textOf(node.superTypeArguments) : '';
  if (written && !tree.hasTypeScript(4, 7))
    throw new Skip('type-not-written', `${model.singleton.name} inherits the constructor of a generic class.`);
  return `(...args: ConstructorParameters<typeof ${parentName(model)}${written}>)`;
}

/** A declaration file cannot describe a class inside a function that has hidden members, so its type is written out. */
export function declareInterfaces(
  { model, name: behaviour, moved }: Split,
  { opened, fronted }: Exposure,
  signatures: Signatures,
  keyword: string,
  mayInline: boolean,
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
      memberName(member)?.[0] === '#' ? (opened.get(member)?.name ?? '') : key(member),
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
  const parentType =
    parent && (isOnlyValue ? `InstanceType<typeof ${parent}${parentArguments}>` : parent + parentArguments);
  // An interface that extends the parent cannot make a protected member of it public. An intersection can, but a
  // subclass's override must then fit the parent's method as well.
  const inheritsHidden = (name: string): boolean =>
    project.linker
      .lineage(fact)
      .slice(1)
      .some((each) => each.members.some((member) => member.name === name && member.access === 'protected'));
  const shown = members.filter(
    (member) => !isStatic(member) && !isConstructor(member) && (!isHidden(member) || opened.has(member)),
  );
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

  const written = constructors
    .filter(({ value }) => constructors.length === 1 || !value.body)
    .map(({ value }) => signatures.parameterList(value));
  const lists = written.length > 0 ? written : [inheritedParameters(model)];
  const builds = `new ${parameters}${lists[0]}${tree.style.typeArrow} ${instanceType}`;
  const isShort = lists.length === 1 && builds.length < tree.style.width / 2 && !builds.includes('\n');
  if (mayInline && !parent && statics.length === 0 && isShort) return { interfaces: own, result: builds };
  const heading = parent ? code`${behaviour}Class extends Omit<typeof ${parent}, 'prototype'>` : `${behaviour}Class`;
  const signaturesOfNew = lists.map((list) => `new ${parameters}${list}: ${instanceType}`);
  return { interfaces: [...own, declare(heading, [...signaturesOfNew, ...statics])], result: `${behaviour}Class` };
}
