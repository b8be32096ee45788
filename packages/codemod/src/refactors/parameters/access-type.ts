import {
  CALL,
  entryName,
  NEW,
  qualifiedName,
  reference,
  remember,
  type Access,
  type Binding,
  type ClassFact,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { perProject } from '../../model/flow/per-project.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { declarationIn, nodesIn, someBelow } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { presentMembers, unionMembers } from '../../syntax/type-text.js';
import { spelling } from './access-demand.js';
import { genericAccessor, needsReceiver, typeFromReceiver } from './generic-accessors.js';
import { declaredType } from './written-type.js';

/** How one file reaches a shared object. */
export interface Route {
  file: string;
  /** An access to it, in that file or another. */
  access: Access;
  /** The accessor's name in that file: `['SDK', 'Config', 'instance']`. */
  path: string[];
  /** The code before the accessor's arguments. */
  callee: string;
  /** The name that the file can import a type of another file under, if any. */
  importType?(home: string, name: string): string | undefined;
}

/** What an access gives: `Promise<Db | undefined>` has the object `Db`, and `undefined` as what may come in its place. */
export interface AccessType {
  object: string;
  absent: string[];
  isPromise: boolean;
  /** Unset where `object` is a `typeof` query, which may hide a promise or an `undefined`. */
  isDeclared: boolean;
  /** Set for a union, a record or the like, whose keys a `Pick` may not be able to name. */
  isComputed?: boolean;
}

/** A type as text and the names in it, which other files may spell otherwise. */
export type TypeParts = (string | { name: string })[];

const GLOBAL_TYPES = /^(Array|Record|Map|Set|Date|Promise|Partial|Readonly\w*|RegExp|Error|HTML\w*Element|Element)$/;

/** Gives nothing for a type that spans lines or asks for the type of a value. */
export function typeParts(tree: Tree, type: Node): TypeParts | undefined {
  const nodes = nodesIn(type);
  const isBound = ({ type: kind }: Node): boolean => ['TSTypeQuery', 'TSThisType', 'TSImportType'].includes(kind);
  if (tree.textOf(type).includes('\n') || nodes.some(isBound)) return undefined;
  const isExpression = (name: Node): boolean =>
    tree.facts.classes.some((each) => !namesType(each) && [each.name, each.binding?.name].includes(tree.textOf(name)));
  const names =
    type.type === 'Identifier' ? [type] : nodes.flatMap((node) => ('typeName' in node ? node.typeName : []));
  if (names.some(isExpression) || names.some((name) => isInnerName(tree, name))) return undefined;
  const parts: TypeParts = [];
  let reached = type.start;
  for (const name of names) {
    parts.push(tree.text.slice(reached, name.start), { name: tree.textOf(name) });
    reached = name.end;
  }
  return [...parts, tree.text.slice(reached, type.end)];
}

/** `const Clock = class {}` declares no type. */
function namesType({ binding }: ClassFact): boolean {
  return binding?.declaration === 'class' || binding?.declaration === 'export';
}

/** The own name of a class expression, or a type parameter, means nothing outside its declaration. */
function isInnerName(tree: Tree, name: Node): boolean {
  const text = tree.textOf(name);
  return ancestry(tree.nodeAt(name.start)).some(
    (each) =>
      (each.type === 'ClassExpression' && each.id?.name === text) ||
      ('typeParameters' in each && each.typeParameters?.params.some((parameter) => parameter.name.name === text)),
  );
}

/** Gives nothing where one of its names cannot be spelled. */
export function spellType(
  parts: TypeParts | undefined,
  spell: (name: string) => string | undefined,
): string | undefined {
  const texts = parts?.map((part) =>
    typeof part === 'string' ? part : (spell(part.name) ?? (GLOBAL_TYPES.test(part.name) ? part.name : undefined)),
  );
  return texts?.includes(undefined) ? undefined : texts?.join('');
}

type Declared = Pick<AccessType, 'absent' | 'isPromise' | 'isComputed'> & {
  home: string;
  parts: TypeParts | undefined;
};

const declaredTypes = perProject(() => new Map<object, Declared | undefined>());

function declaredOnce(project: Project, access: Access): Declared | undefined {
  return remember(declaredTypes(project), access.entry ?? access.singleton, () => {
    const { tree, node, isOptional } = declaredType(project, access) ?? {};
    if (!tree || !node) return undefined;
    const isPromise = node.type === 'TSTypeReference' && qualifiedName(node) === 'Promise';
    const whole = (isPromise && node.typeArguments?.params[0]) || node;
    const [object, ...others] = presentMembers(whole);
    const absent = unionMembers(whole).flatMap((each) => (each === object ? [] : tree.textOf(each)));
    // A linter may allow that `any` only where it stands.
    const isUnwritten = others.length > 0 || someBelow(whole, ({ type }) => type === 'TSAnyKeyword');
    const parts = object && !isUnwritten ? typeParts(tree, object) : undefined;
    const isComputed = isUnwritten || isComputedType(tree, object);
    return { home: tree.file, parts, isPromise, isComputed, absent: isOptional ? [...absent, 'undefined'] : absent };
  });
}

function isComputedType(tree: Tree, type: Node | undefined): boolean {
  const name = type?.type === 'TSTypeReference' ? tree.textOf(type.typeName) : undefined;
  const alias = tree.program.body
    .map(declarationIn)
    .find((each) => each.type === 'TSTypeAliasDeclaration' && each.id.name === name);
  return (
    name === 'Record' || (alias?.type === 'TSTypeAliasDeclaration' && alias.typeAnnotation.type !== 'TSTypeLiteral')
  );
}

export function accessType(project: Project, route: Route): AccessType {
  const { access, file, path } = route;
  const { entry, receiver } = access;
  const plain = (object: string, isDeclared = false): AccessType => ({
    object,
    absent: [],
    isPromise: false,
    isDeclared,
  });
  if (entry?.path.at(-1) === NEW) return plain(path.join('.'), true);
  const generic = genericAccessor(project, entry);
  if (generic?.typeParameters && needsReceiver(generic))
    return plain(typeFromReceiver(project, access, generic, path.slice(0, -1).join('.')));
  const declared = declaredOnce(project, access);
  // The type in a generic base is a type parameter, which stands for the subclass.
  const isFromBase = access.accessor?.storage.kind === 'base' && declared && !declared.parts && path.length > 1;
  if (isFromBase) return { ...declared, object: path.slice(0, -1).join('.'), isDeclared: true };
  const ownClass = entry?.binding.value.kind === 'class' && !receiver ? entry.binding : undefined;
  const object = spellType(declared?.parts, (name) => {
    const { home } = declared as Declared;
    if (home === file) return name;
    if (name === ownClass?.name) return path.slice(0, -1).join('.');
    const known = localName(project, file, home, name) ?? besideAccessor(project, route, name);
    return known ?? (entry && !GLOBAL_TYPES.test(name) ? route.importType?.(home, name) : undefined);
  });
  if (declared && object) return { ...declared, object, isDeclared: true };
  const isUndeclared = entry?.fn && !entry.fn.returnType && !entry.binding.exported;
  if (isUndeclared && project.file(file)?.compiler.isolatedDeclarations)
    throw new Skip('needs-type', `${entryName(entry)} has no return type.`);
  const query = `typeof ${path.join('.')}`;
  return { ...plain(entry?.path.at(-1) === CALL ? `ReturnType<${query}>` : query), isComputed: declared?.isComputed };
}

export function typeText({ object, absent, isPromise }: AccessType): string {
  const union = [object, ...absent].join(' | ');
  return isPromise ? `Promise<${union}>` : union;
}

/** `db.Pool` where the access is `db.getPool()` and that namespace has the class too. */
function besideAccessor({ linker }: Project, { access, path }: Route, name: string): string | undefined {
  const { use, singleton } = access;
  const namespace = spelling(access).slice(1, -1);
  const isNamespace = linker.resolve(use.file, reference(use.root, namespace))?.kind === 'namespace';
  const found = isNamespace ? linker.classOf(use.file, reference(use.root, [...namespace, name])) : undefined;
  const isSpelled = path.length > 1 && found?.file === singleton.file && found.name === name;
  return isSpelled ? [...path.slice(0, -1), name].join('.') : undefined;
}

/** The name under which a file has a class of another. */
export function localName({ linker }: Project, file: string, declaringFile: string, name: string): string | undefined {
  const classOf = (root: Binding): ClassFact | undefined => linker.classOf(root.file, reference(root));
  const declared = linker.host.facts(declaringFile)?.bindings.find((each) => each.topLevel && each.name === name);
  const wanted = declared && classOf(declared);
  if (!wanted || !namesType(wanted)) return undefined;
  return linker.host.facts(file)?.bindings.find((each) => each.topLevel && classOf(each) === wanted)?.name;
}
