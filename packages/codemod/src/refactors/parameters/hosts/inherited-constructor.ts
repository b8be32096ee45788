import { isMixin, NEW, remember, type ClassFact, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isPublished } from '../../../model/flow/outside-users.js';
import { perProject } from '../../../model/flow/per-project.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { hasOverloads } from '../../../syntax/nodes.js';
import { localName, spellType, typeParts } from '../access-type.js';
import { allUsesOfClass } from '../checks/builders.js';
import type { InjectionContext } from '../context.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import { isTopLevelName, readsArguments } from './function-host.js';
import { nameOf } from './host-of.js';

/** What a new constructor has to repeat of the one that the class inherited. */
export interface InheritedConstructor {
  parameters: { name: string; type: string; optional: boolean }[];
  access: ClassFact['constructorAccess'];
}

/** The nearest ancestor with a constructor. A mixin's class only passes its arguments on. */
export function constructingAncestor(
  { hierarchy }: InjectionContext,
  owner: ClassFact,
  hasNew: (each: ClassFact) => boolean = () => false,
): ClassFact | undefined {
  return hierarchy.ancestorsOf(owner).find((each) => hasNew(each) || (each.construct && !isMixin(each)));
}

const inheritedConstructors = perProject(() => new Map<ClassFact, InheritedConstructor>());

export function inheritedConstructor(context: InjectionContext, owner: ClassFact): InheritedConstructor {
  return remember(inheritedConstructors(context.project), owner, () => repeatConstructor(context, owner));
}

function repeatConstructor(context: InjectionContext, owner: ClassFact): InheritedConstructor {
  const { project, hierarchy } = context;
  const ancestor = constructingAncestor(context, owner);
  if (!ancestor?.construct) {
    const base = hierarchy.unseenBaseOf(owner);
    const built = allUsesOfClass(context, owner).filter(({ path }) => path[0] === NEW);
    const takesNothing = /^(HTML\w*Element|EventTarget|LitElement)$/.test(base ?? '');
    const isBuiltBare =
      built.length > 0 &&
      built.every(({ use }) => use.argumentCount <= 0 || use.inherited > 0) &&
      !(owner.binding && isPublished(project, owner.binding));
    if (base === undefined || takesNothing || isBuiltBare) return { parameters: [], access: 'public' };
    if (/^(Type|Range)?Error$/.test(base) && !(owner.binding && isPublished(project, owner.binding))) {
      return { parameters: [{ name: 'message', type: 'string', optional: true }], access: 'public' };
    }
    throw new Skip('inherited-constructor', `${nameOf(owner)} extends ${base}, whose constructor cannot be seen.`);
  }
  const tree = project.tree(ancestor.file);
  const node = tree.functionNode(ancestor.construct) as FunctionNode;
  const refuse = (why: string): Skip =>
    new Skip('inherited-constructor', `The constructor that ${nameOf(owner)} inherits ${why}.`);
  if (hasOverloads(node) || readsArguments(tree, node)) throw refuse('has overloads or reads `arguments`');
  const parameters = node.params.map((written, index) => {
    const parameter = written.type === 'TSParameterProperty' ? written.parameter : written;
    const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    if (pattern.type === 'RestElement') throw refuse('has rest parameters');
    const optional = parameter.type === 'AssignmentPattern' || Boolean(pattern.optional);
    const own = pattern.type === 'Identifier' ? pattern.name : `options${node.params.length > 1 ? index + 1 : ''}`;
    const name = freeName([own, `given${pascalCase(own)}`], (each) => isTopLevelName(project.tree(owner.file), each));
    const isTyped = project.tree(owner.file).isTypeScript;
    const given: Node | undefined = pattern.typeAnnotation?.typeAnnotation;
    const literal =
      parameter.type === 'AssignmentPattern' && parameter.right.type === 'Literal'
        ? typeof parameter.right.value
        : 'object';
    const known = given ? translate(context, ancestor, given, owner.file) : literal === 'object' ? undefined : literal;
    return { name, optional, type: isTyped ? (known ?? indexedType(context, owner, ancestor, index)) : '' };
  });
  return { parameters, access: ancestor.constructorAccess };
}

/** A type as another file would write it, if that file knows all its names. */
function translate({ project }: InjectionContext, ancestor: ClassFact, type: Node, file: string): string | undefined {
  const tree = project.tree(ancestor.file);
  return spellType(typeParts(tree, type), (name) =>
    file === tree.file ? name : localName(project, file, tree.file, name),
  );
}

function indexedType({ project }: InjectionContext, owner: ClassFact, ancestor: ClassFact, index: number): string {
  const tree = project.tree(owner.file);
  const { superClass, superTypeArguments } = tree.classNode(owner);
  const canInstantiate = tree.hasTypeScript(4, 7);
  if (
    !superClass ||
    superClass.type === 'CallExpression' ||
    ancestor.constructorAccess !== 'public' ||
    (superTypeArguments && !canInstantiate)
  ) {
    throw new Skip(
      'inherited-constructor',
      `The parameter types of ${ancestor.name} cannot be named in ${nameOf(owner)}.`,
    );
  }
  return `ConstructorParameters<typeof ${tree.textOf(superClass)}${superTypeArguments ? tree.textOf(superTypeArguments) : ''}>[${index}]`;
}
