import type { Node } from 'oxc-parser';
import type { TypeHint } from './types.js';

const READONLY_TYPES: ReadonlySet<string> = new Set(['Readonly', 'ReadonlyArray', 'ReadonlyMap', 'ReadonlySet']);

export function typeHint(annotation: Node | null | undefined): TypeHint | undefined {
  if (!annotation) return undefined;
  switch (annotation.type) {
    case 'TSTypeAnnotation':
      return typeHint(annotation.typeAnnotation);
    case 'TSUnionType':
      return unionHint(annotation.types);
    case 'TSTypeOperator':
      return { ...(typeHint(annotation.typeAnnotation) ?? hint('unknown')), readonly: true };
    case 'TSTypeReference': {
      const { typeName, typeArguments } = annotation;
      const name = typeName.type === 'TSQualifiedName' ? typeName.right.name : (typeName as { name?: string }).name;
      if (name === 'Promise') return typeHint(typeArguments?.params[0]);
      const sort = name === 'Array' || name === 'ReadonlyArray' ? 'array' : name === 'Record' ? 'record' : 'named';
      return { sort, name, nullable: false, readonly: READONLY_TYPES.has(name ?? '') };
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
      return hint('primitive');
    default:
      return hint('unknown');
  }
}

function hint(sort: TypeHint['sort']): TypeHint {
  return { sort, nullable: false, readonly: false };
}

function unionHint(types: Node[]): TypeHint {
  const present = types.filter((type) => type.type !== 'TSNullKeyword' && type.type !== 'TSUndefinedKeyword');
  const [first, ...others] = present.map(typeHint);
  const agreed = first && others.every((other) => other?.sort === first.sort && other.name === first.name);
  return { ...(agreed ? first : hint('unknown')), nullable: present.length < types.length };
}
