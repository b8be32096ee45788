import type { CopyKind } from '@unsingleton/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { keyName, unwrap, variableAt } from '../syntax.js';

export interface Copy {
  kind: CopyKind;
  verb: string;
  sources: TSESTree.Node[];
  /** Whether what the sources hold is copied too. */
  deep: boolean;
}

const CLONING_PACKAGE = /^(lodash|underscore|es-toolkit|ramda|remeda|klona|clone|fast-copy)\b/;

/** Says whether a call or a spread copies something. */
export function copyMadeBy(file: LintedFile, node: TSESTree.Node): Copy | undefined {
  if (node.type === 'CallExpression') return copyByCall(file, node);
  if (node.type === 'JSXSpreadAttribute') return spread([node.argument]);
  if (node.type === 'SpreadElement' && node.parent.type === 'ObjectExpression') return spread([node.argument]);
  const owner = node.parent?.type === 'ObjectPattern' ? node.parent.parent : undefined;
  return owner?.type === 'VariableDeclarator' && owner.init ? spread([owner.init]) : undefined;
}

function spread(sources: TSESTree.Node[]): Copy {
  return { kind: 'spread', verb: 'spreads', sources, deep: false };
}

function copyByCall(file: LintedFile, call: TSESTree.CallExpression): Copy | undefined {
  const [first] = call.arguments;
  const callee = unwrap(call.callee);
  const isMember = callee.type === 'MemberExpression';
  const name = isMember ? keyName(callee) : callee.type === 'Identifier' ? callee.name : undefined;
  if (!first || name === undefined) return undefined;
  const copy = (kind: Copy['kind'], verb: string, deep = true): Copy => ({ kind, verb, sources: [first], deep });
  const receiver = isMember ? unwrap(callee.object) : undefined;
  const isOn = (global: RegExp): boolean =>
    receiver?.type === 'Identifier' && global.test(receiver.name) && !definitionOf(file, receiver);
  switch (name) {
    case 'structuredClone':
      return (receiver ? isOn(/^(globalThis|window|self|global)$/) : !isOwnCode(file, callee))
        ? copy('structured', 'clones')
        : undefined;
    case 'postMessage':
      return isOwnCode(file, callee) || isChatClient(receiver) ? undefined : copy('structured', 'sends');
    case 'pushState':
    case 'replaceState':
      return receiver && /(^|\.)history$/.test(file.source.getText(receiver))
        ? copy('structured', 'clones')
        : undefined;
    case 'serialize':
      return /^(node:)?v8$/.test(packageOf(file, receiver ?? callee)) ? copy('structured', 'clones') : undefined;
    case 'stringify':
      return isOn(/^JSON$/) ? copy('json', 'stringifies') : undefined;
    case 'assign':
      return isOn(/^Object$/) && unwrap(first).type === 'ObjectExpression'
        ? { ...spread(call.arguments.slice(1)), verb: 'copies' }
        : undefined;
    case 'clone':
    case 'cloneDeep':
    case 'klona':
      return CLONING_PACKAGE.test(packageOf(file, receiver ?? callee))
        ? copy('library', 'clones', name !== 'clone')
        : undefined;
    default:
      return undefined;
  }
}

function definitionOf({ source }: LintedFile, node: TSESTree.Identifier): { type: string } | undefined {
  const definition = variableAt(source, node, node.name)?.defs[0];
  return definition?.parent && 'declare' in definition.parent && definition.parent.declare ? undefined : definition;
}

function packageOf(file: LintedFile, node: TSESTree.Node): string {
  const use = file.usesStartingAt(node)[0];
  const target = use && file.catalog.linker.resolveUse(use);
  return target?.kind === 'package' ? target.specifier : '';
}

/** A function of the project that only shares the name. */
function isOwnCode(file: LintedFile, callee: TSESTree.Node): boolean {
  if (callee.type === 'Identifier') return definitionOf(file, callee) !== undefined && packageOf(file, callee) === '';
  const { linker, shapes } = file.catalog;
  return file.usesStartingAt(callee).some(({ root, path }) => {
    const method = path.lastIndexOf('postMessage');
    if (linker.functionOf(file.name, { root, path: path.slice(0, method + 1) })) return true;
    const shape = shapes.ofValue(file.name, { kind: 'reference', root, path: path.slice(0, method) });
    return shape.sort === 'instance' && linker.instanceMember(shape.class, 'postMessage') !== undefined;
  });
}

/** Slack's `chat.postMessage` */
function isChatClient(receiver: TSESTree.Node | undefined): boolean {
  return receiver?.type === 'MemberExpression' && keyName(receiver) === 'chat';
}
