import { qualifiedName, reference, remember, type Access, type Entry, type FunctionNode } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Node } from 'oxc-parser';
import { perProject } from '../../model/flow/per-project.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { hasOverloads } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { thisTypeOf } from '../../syntax/type-text.js';

const generics = perProject(() => new Map<Entry, FunctionNode | undefined>());

/** The accessor's declaration, where what it gives depends on type parameters, overloads or the type of its `this`. */
export function genericAccessor(project: Project, entry: Entry | undefined): FunctionNode | undefined {
  const fn = entry?.fn;
  if (!fn || !isTypeScriptFile(fn.file)) return undefined;
  return remember(generics(project), entry, () => {
    const node = project.tree(fn.file).functionNode(fn);
    return node && (node.typeParameters || needsReceiver(node) || hasOverloads(node)) ? node : undefined;
  });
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

/** What `static get<T>(this: new () => T): T` gives: the class that it is called on, which is spelled `receiver`. */
export function typeFromReceiver(
  project: Project,
  { use, depth, singleton }: Access,
  node: FunctionNode,
  receiver: string,
): string {
  const owner = project.linker.classOf(use.file, reference(use.root, use.path.slice(0, depth - 2)));
  const [parameter, ...others] = node.typeParameters?.params ?? [];
  const given = thisTypeOf(node);
  const name = parameter?.name.name ?? '';
  const argumentOf = (type: Node | undefined, helper: string): Node | undefined =>
    type?.type === 'TSTypeReference' && qualifiedName(type) === helper ? type.typeArguments?.params[0] : undefined;
  const isObject = (type: Node | undefined): boolean =>
    qualifiedName(qualifiedName(given) === name ? argumentOf(type, 'InstanceType') : type) === name;
  const isPlain = owner && !project.tree(owner.file).classNode(owner).typeParameters && others.length === 0;
  const returned = isPlain && given && hasName(given, name) ? node.returnType?.typeAnnotation : undefined;
  if (isObject(returned)) return receiver;
  if (isObject(argumentOf(returned, 'Promise'))) return `Promise<${receiver}>`;
  throw new Skip('needs-type', `The type of what the accessor of ${singleton.displayName} gives depends on the call.`);
}
