import { reference, type Access, type Entry, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { CallExpression } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { namePattern } from '../../syntax/names.js';
import { hasOverloads } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { thisTypeOf } from '../../syntax/type-text.js';
import { spelling } from './access-type.js';

/** The accessor's declaration, where what it gives depends on type parameters, overloads or the type of its `this`. */
export function genericAccessor(project: Project, entry: Entry | undefined): FunctionNode | undefined {
  if (!entry?.fn || !isTypeScriptFile(entry.fn.file) || !mayBeGeneric(project, entry.fn)) return undefined;
  const node = project.tree(entry.fn.file).functionNode(entry.fn);
  return node && (node.typeParameters || needsReceiver(node) || hasOverloads(node)) ? node : undefined;
}

/** The text rules that out for nearly all, and spares parsing the file. */
function mayBeGeneric(project: Project, { file, name = '', start, end }: FunctionFact): boolean {
  const text = project.file(file)?.text ?? '';
  const headings = text.match(new RegExp(`(static|function)( async)? ${namePattern(name)}\\s*[<(]`, 'g')) ?? [];
  return headings.length > 1 || /^[^(]*(<|\(\s*this\b)/.test(text.slice(start, end));
}

/** A function that passes its arguments on to an accessor. No such function fits several overloads without a cast. */
export function forwardingTo(callee: string, declaration: FunctionNode | undefined): string {
  if (!declaration || !hasOverloads(declaration)) return `(...args) => ${callee}(...args)`;
  return `((...args: Parameters<typeof ${callee}>) => ${callee}(...args)) as typeof ${callee}`;
}

/** Whether the compiler refuses a call without an object, as a provider's is. */
export function needsReceiver(node: FunctionNode): boolean {
  const type = thisTypeOf(node);
  return type !== undefined && type.type !== 'TSVoidKeyword';
}

/** What `static get<T>(this: new () => T): T` gives at these calls: the class that it is called on. */
export function typeFromReceiver(
  project: Project,
  tree: Tree,
  access: Access,
  node: FunctionNode,
  calls: readonly CallExpression[],
): string {
  const { use, depth, singleton } = access;
  const receiver = spelling(access).slice(0, -1).join('.');
  const owner = project.linker.classOf(use.file, reference(use.root, use.path.slice(0, depth - 2)));
  const [parameter, ...others] = node.typeParameters?.params ?? [];
  const home = project.tree(singleton.file);
  const [given, returned] = [thisTypeOf(node), node.returnType?.typeAnnotation].map((each) =>
    each ? home.textOf(each) : '',
  );
  const name = parameter?.name.name ?? '';
  const object = given === name ? `InstanceType<${name}>` : name;
  const isInferred = new RegExp(`\\b${namePattern(name)}\\b`).test(given ?? '');
  const isPlain =
    owner !== undefined &&
    !project.tree(owner.file).classNode(owner).typeParameters &&
    others.length === 0 &&
    calls.every(({ typeArguments }) => !typeArguments || tree.textOf(typeArguments) === `<${receiver}>`);
  if (isPlain && isInferred && returned === object) return receiver;
  if (isPlain && isInferred && returned === `Promise<${object}>`) return `Promise<${receiver}>`;
  throw new Skip('unsupported-shape', 'The type of what its accessor gives depends on the call.');
}
