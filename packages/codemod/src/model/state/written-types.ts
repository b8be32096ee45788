import type { Node, TSPropertySignature } from 'oxc-parser';
import { declarationsOf } from '../../syntax/scopes.js';
import type { Tree } from '../../syntax/tree.js';
import { annotationOf, unionMembers } from '../../syntax/type-text.js';
import type { StateField } from './fields.js';

const MOST_ALIASES = 4;

/** A field's written type, or the one that its first value is cast to. */
export function statedTypeOf({ type, initial }: Pick<StateField, 'type' | 'initial'>): Node | undefined {
  return (
    type ??
    (initial?.type === 'TSAsExpression' || initial?.type === 'TSTypeAssertion' ? initial.typeAnnotation : undefined)
  );
}

/** What a type stands for, where it names an alias or an interface of its own file. */
function resolveType(tree: Tree, type: Node | undefined, depth = 0): Node | undefined {
  const variable =
    type?.type === 'TSTypeReference' && depth < MOST_ALIASES ? tree.scopes.resolve(type.typeName) : undefined;
  const [name, ...merged] = variable ? declarationsOf(variable) : [];
  const declaration = merged.length === 0 ? name?.parent : undefined;
  if (declaration?.type === 'TSTypeAliasDeclaration') return resolveType(tree, declaration.typeAnnotation, depth + 1);
  return declaration?.type === 'TSInterfaceDeclaration' && declaration.extends.length === 0 ? declaration.body : type;
}

function signaturesOf(tree: Tree, type: Node | undefined): Node[] | undefined {
  const resolved = resolveType(tree, type);
  return resolved?.type === 'TSTypeLiteral'
    ? resolved.members
    : resolved?.type === 'TSInterfaceBody'
      ? resolved.body
      : undefined;
}

/** The properties of an object type that can have no others. */
export function membersOfType(tree: Tree, type: Node | undefined): TSPropertySignature[] | undefined {
  const signatures = signaturesOf(tree, type);
  if (signatures?.some((each) => each.type === 'TSIndexSignature')) return undefined;
  return signatures?.filter((each) => each.type === 'TSPropertySignature');
}

function globalTypeName(tree: Tree, type: Node | undefined): string | undefined {
  const name = type?.type === 'TSTypeReference' ? type.typeName : undefined;
  return name?.type === 'Identifier' && !tree.scopes.resolve(name) ? name.name : undefined;
}

/** Whether an array, a map or a set of this type may be changed. One with no written type may. */
export function isMutableContainer(tree: Tree, type: Node | undefined): boolean {
  const resolved = resolveType(tree, type);
  if (!resolved || resolved.type === 'TSArrayType' || resolved.type === 'TSAnyKeyword') return true;
  return ['Array', 'Map', 'Set'].includes(globalTypeName(tree, resolved) ?? '');
}

/** What a container is, where its type says that it holds no object, so that a shallow copy is a whole one. */
export function flatContainerOf(
  tree: Tree,
  { type, initial }: Pick<StateField, 'type' | 'initial'>,
): string | undefined {
  const isValue = (each: Node): boolean =>
    unionMembers(resolveType(tree, each)).every((part) =>
      /^TS((String|Number|Boolean|BigInt|Null|Undefined)Keyword|LiteralType|FunctionType)$/.test(part.type),
    );
  if (type?.type === 'TSArrayType') return isValue(type.elementType) ? 'Array' : undefined;
  const built = initial?.type === 'NewExpression' && initial.callee.type === 'Identifier' ? initial : undefined;
  const name = type
    ? globalTypeName(tree, type)
    : built && !tree.scopes.resolve(built.callee) && tree.textOf(built.callee);
  const given = (type?.type === 'TSTypeReference' ? type : built)?.typeArguments?.params;
  return name && ['Array', 'Map', 'Set'].includes(name) && given?.every(isValue) ? name : undefined;
}

/** Whether any string may index an object of this type, also to delete. */
export function isStringIndexed(tree: Tree, type: Node | undefined): boolean {
  const resolved = resolveType(tree, type);
  if (resolved?.type === 'TSTypeReference' && globalTypeName(tree, resolved) === 'Record')
    return resolved.typeArguments?.params[0]?.type === 'TSStringKeyword';
  const isIndex = (node: Node): boolean =>
    node.type === 'TSIndexSignature' && !node.readonly && annotationOf(node.parameters[0])?.type === 'TSStringKeyword';
  return resolved?.type === 'TSAnyKeyword' || (signaturesOf(tree, type)?.some(isIndex) ?? false);
}
