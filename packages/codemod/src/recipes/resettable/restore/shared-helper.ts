import { isFunction, keyName, unwrap, type ClassFact, type FunctionFact } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented, insertMember } from '../../../edit/blocks.js';
import { quoted } from '../../../edit/imports.js';
import { accessKeyword } from '../../../edit/modifiers.js';
import { codeFor } from '../../../edit/template.js';
import { memberName } from '../../../model/classes/members.js';
import { valueOf } from '../../../model/state/fields.js';
import { SUMMARIES } from '../../../model/state/generated.js';
import type { Storage } from '../../../model/state/storage.js';
import { checkEditable } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { contains, editedText, type Edit } from '../../../syntax/edits.js';
import { nodesIn, ownNodes } from '../../../syntax/nodes.js';
import { hasName } from '../../../syntax/references.js';
import { declarationsOf } from '../../../syntax/scopes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import { copyOf, undefinedFor } from '../code.js';

/** Makes the base class or the decorator that keeps a class's instance give that class a `resetInstance`. */
export function addResetToHelper(
  project: Project,
  storage: Storage & { kind: 'helper' },
  served: ClassFact | undefined,
): Edit[] {
  const { keeper, base, decorator } = storage;
  checkEditable(project, [keeper.file]);
  const tree = project.tree(keeper.file);
  const code = codeFor(tree);
  if (base) {
    const node = tree.classNode(base);
    if (hasName(node, 'resetInstance')) return [];
    const body = forgetting(tree, keeper, node, 'this');
    const method = code`/** ${SUMMARIES.resetInstance} */\n${accessKeyword(tree, node, 'public')}static resetInstance()«: void» {\n\t${body}\n}`;
    return [
      ...insertMember(tree, node, method, { after: node.body.body.at(-1), apart: true }),
      ...widenResult(tree, node),
    ];
  }
  const fn = decorator && tree.functionNode(decorator);
  const results = fn ? ownNodes(fn).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || []) : [];
  const [result, ...others] = fn?.body && fn.body.type !== 'BlockStatement' ? [fn.body] : results;
  const [target] = fn?.params ?? [];
  if (!fn || !result || others.length > 0 || target?.type !== 'Identifier')
    throw new Skip('hidden-state', `The decorator ${decorator?.name ?? ''} has no one result to give a reset to.`);
  const declared = served ? declaration(project, served) : [];
  if (hasName(fn, 'resetInstance')) return declared;
  const reset = code`, {\n\t/** ${SUMMARIES.resetInstance} */\n\tresetInstance()«: void» {\n\t\t${forgetting(tree, keeper, fn, target.name)}\n\t}${tree.style.trailingComma}\n})`;
  return [
    tree.insert(result.start, 'Object.assign('),
    tree.insert(result.end, indented(tree, reset, tree.indentAt(result.start))),
    ...declared,
  ];
}

/** A function that states the type of the class that it returns would hide the new method. */
function widenResult(tree: Tree, base: Node): Edit[] {
  const type = ancestry(base).find(isFunction)?.returnType?.typeAnnotation;
  if (!type || type.type === 'TSAnyKeyword') return [];
  const isLoose = /^TS(Constructor|Function|Union|Conditional)Type$/.test(type.type);
  const added = tree.insert(type.end, `${isLoose ? ')' : ''} & ${codeFor(tree)`{ resetInstance(): void }`}`);
  return isLoose ? [tree.insert(type.start, '('), added] : [added];
}

/** A decorator cannot change the type of its class. */
function declaration(project: Project, served: ClassFact): Edit[] {
  const tree = project.tree(served.file);
  const node = tree.classNode(served);
  if (!tree.isTypeScript || node.body.body.some((member) => memberName(member) === 'resetInstance')) return [];
  const member = codeFor(
    tree,
  )`/** Comes from the decorator. For tests. */\ndeclare ${accessKeyword(tree, node, 'public')}static resetInstance: () => void;`;
  return insertMember(tree, node, member, { after: node.body.body.at(-1), apart: true });
}

/** Statements that undo what the keeper stores outside itself. `owner` is the class that it keeps the instance of. */
function forgetting(tree: Tree, keeper: FunctionFact, helper: Node, owner: string): string {
  const code = codeFor(tree);
  const fn = tree.functionNode(keeper) as Node;
  const isOwn = (node: Node): boolean => {
    const variable = tree.scopes.resolve(node);
    return (
      node.type === 'ThisExpression' ||
      (variable !== undefined && declarationsOf(variable).some((each) => contains(fn, each)))
    );
  };
  // The keeper's `this`, a name for it, and the first parameter of a proxy's trap all stand for the class.
  const textOf = (node: Node): string =>
    editedText(
      tree.text,
      node,
      nodesIn(node)
        .filter(isOwn)
        .map((each) => tree.replace(each, owner)),
    );
  const statements = ownNodes(fn).flatMap((node) => {
    const callee = node.type === 'CallExpression' && node.arguments.length === 2 ? node.callee : undefined;
    if (
      node.type === 'CallExpression' &&
      callee?.type === 'MemberExpression' &&
      keyName(callee.property, callee.computed) === 'set'
    )
      return code`${textOf(callee.object)}.delete(${textOf(node.arguments[0] as Node)});`;
    const target = node.type === 'AssignmentExpression' ? unwrap(node.left) : undefined;
    if (!target || isOwn(target)) return [];
    const key = target.type === 'MemberExpression' ? keyName(target.property, target.computed) : undefined;
    const variable = tree.scopes.resolve(target);
    const member =
      helper.type === 'ClassDeclaration' || helper.type === 'ClassExpression'
        ? helper.body.body.find((each) => key !== undefined && memberName(each) === key)
        : undefined;
    const declared = (variable ? declarationsOf(variable)[0]?.parent : member) ?? undefined;
    if (!declared && target.type === 'MemberExpression')
      return code`Reflect.deleteProperty(${textOf(unwrap(target.object))}, ${key === undefined ? textOf(target.property) : quoted(tree, key)});`;
    const initial = valueOf(declared);
    const value = initial
      ? copyOf(tree, initial)
      : undefinedFor({ tree, type: annotationOf(declared), declaration: declared });
    return code`${textOf(target)} = ${value ?? 'undefined'};`;
  });
  if (statements.length === 0)
    throw new Skip('hidden-state', `${keeper.name} keeps the instance where a reset cannot reach it.`);
  return [...new Set(statements)].join('\n');
}
