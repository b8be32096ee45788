import type { Node } from 'oxc-parser';
import type { TypeHint } from './types.js';
import type { Walk } from './walk.js';

const READONLY_TYPES: ReadonlySet<string> = new Set(['Readonly', 'ReadonlyArray', 'ReadonlyMap', 'ReadonlySet']);
const PRIMITIVE_HINT = hint('primitive');

export function typeHint(walk: Walk, annotation: Node | null | undefined): TypeHint | undefined {
  if (!annotation) return undefined;
  switch (annotation.type) {
    case 'TSTypeAnnotation':
      return typeHint(walk, annotation.typeAnnotation);
    case 'TSUnionType':
      return unionHint(walk, annotation.types);
    case 'TSTypeOperator':
      return { ...(typeHint(walk, annotation.typeAnnotation) ?? hint('unknown')), readonly: true };
    case 'TSTypeReference': {
      const { typeName, typeArguments } = annotation;
      const name = typeName.type === 'TSQualifiedName' ? typeName.right.name : (typeName as { name?: string }).name;
      if (name === 'Promise') return typeHint(walk, typeArguments?.params[0]);
      const sort = name === 'Array' || name === 'ReadonlyArray' ? 'array' : name === 'Record' ? 'record' : 'named';
      return { sort, name: walk.pool.name(name), nullable: false, readonly: READONLY_TYPES.has(name ?? '') };
    }
    case 'TSArrayType':
    case 'TSTupleType':
      return hint('array');
    case 'TSTypeLiteral':
      return hint(annotation.members.some((member) => member.type === 'TSIndexSignature') ? 'record' : 'unknown');
    case 'TSFunctionType':
      return hint('function');
    case 'TSStringKeyword':
    case 'TSNumberKeyword':
    case 'TSBooleanKeyword':
    case 'TSBigIntKeyword':
    case 'TSSymbolKeyword':
    case 'TSVoidKeyword':
    case 'TSLiteralType':
      return PRIMITIVE_HINT;
    default:
      return hint('unknown');
  }
}

function hint(sort: TypeHint['sort']): TypeHint {
  return { sort, name: undefined, nullable: false, readonly: false };
}

function unionHint(walk: Walk, types: Node[]): TypeHint {
  const present = types.filter((type) => type.type !== 'TSNullKeyword' && type.type !== 'TSUndefinedKeyword');
  const [first, ...others] = present.map((type) => typeHint(walk, type));
  const agreed = first && others.every((other) => other?.sort === first.sort && other.name === first.name);
  return { ...(agreed ? first : hint('unknown')), nullable: present.length < types.length };
}
