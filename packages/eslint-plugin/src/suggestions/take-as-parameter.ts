import {
  dependencyNames,
  isInvocation,
  NEW,
  nodeOfFunction,
  reachable,
  RESERVED_WORDS,
  usesWithin,
  type Access,
  type FunctionFact,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { functionTakesOne } from '../advice/parameters.js';
import { injectApplies } from '../advice/recipes.js';
import type { LintedFile } from '../project/linted-file.js';
import { variableAt } from '../syntax.js';
import { styleOf, typeOf } from './dependency.js';
import { mentionsName, type Suggestions } from './text.js';

const MOST_CALLEES = 30;

/** What `inject` writes, offered where that changes one function and follows from this file and its imports. */
export function takeAsParameter(file: LintedFile, access: Access): Suggestions<'takeParameter'> {
  const { source } = file;
  const { fn } = access.use;
  if (!fn || fn.parent || access.use.inDefault || !functionTakesOne(file, fn)) return [];
  const style = styleOf(file, access);
  const sites = style && sitesIn(file, fn, access);
  if (!style || !sites || !injectApplies(file, access) || !standsAlone(file, fn)) return [];
  const owner = nodeOfFunction(file.findNode, fn) as unknown as TSESTree.FunctionLike;
  const last = lastTokenOfParameters(source, owner);
  const type = isTypeScriptFile(file.name) ? typeOf(file, access) : '';
  if (!last || type === undefined || documentsParameters(source, owner)) return [];

  const parameter = dependencyNames(access)[style];
  if (RESERVED_WORDS.has(parameter) || variableAt(source, owner, parameter) || mentionsName(source, owner, parameter))
    return [];
  const thunk = style === 'provider' ? '() => ' : '';
  const text = source.getText(file.nodeOf(access.use, access.depth));
  const added = `${last.value === '(' ? '' : ', '}${parameter}${type && `: ${thunk}${type}`} = ${thunk}${text}`;
  if (!fitsItsLine(source, last, added)) return [];
  const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] => [
    fixer.insertTextAfter(last, added),
    ...sites.map((site) => fixer.replaceText(site, thunk ? `${parameter}()` : parameter)),
  ];
  return [{ messageId: 'takeParameter', data: { parameter }, fix }];
}

/** The accesses in a function, if they are all the same plain one. Several that are tested may narrow a type. */
function sitesIn(file: LintedFile, fn: FunctionFact, { use, depth }: Access): TSESTree.Node[] | undefined {
  const text = file.source.getText(file.nodeOf(use, depth));
  const accesses = usesWithin(fn).flatMap((each) => file.catalog.accessAt(each) ?? []);
  const nodes = accesses.map((each) => file.nodeOf(each.use, each.depth));
  const isPlain = (node: TSESTree.Node): boolean =>
    file.source.getText(node) === text &&
    (node.type === 'MemberExpression' || (node.type === 'CallExpression' && node.arguments.length === 0));
  const mayNarrow = accesses.length > 1 && accesses.some((each) => each.use.to.role === 'tested');
  return nodes.every(isPlain) && !mayNarrow && !accesses.some((each) => each.use.inDefault)
    ? [...new Set(nodes)]
    : undefined;
}

/** `inject` also changes the callers of a private function, and passes the object to the callees that take it. */
function standsAlone({ catalog, name }: LintedFile, fn: FunctionFact): boolean {
  const holder = fn.binding ?? fn.class?.binding;
  const member = fn.class?.members.find((each) => each.static && each.name === fn.name);
  if (!holder?.exported || (member && member.access !== 'public')) return false;
  if (catalog.uses.usesOf(holder, name).some(({ path }) => !member || path[0] === member.name)) return false;
  const calleesOf = (caller: FunctionFact): FunctionFact[] =>
    usesWithin(caller).flatMap((use) => {
      const call = catalog.accessAt(use) ? -1 : use.path.findIndex(isInvocation);
      return (call >= 0 && catalog.linker.functionOf(use.file, { ...use, path: use.path.slice(0, call) })) || [];
    });
  let count = 0;
  const callees = [...reachable(calleesOf(fn), (each) => (++count > MOST_CALLEES ? [] : calleesOf(each)))];
  const buildsClass = usesWithin(fn).some(
    (use) => catalog.shapes.ofValue(name, use).sort === 'instance' && use.path.at(-1) === NEW,
  );
  return count <= MOST_CALLEES && !buildsClass && !callees.flatMap(usesWithin).some((use) => catalog.accessAt(use));
}

/** `inject` also adds a `@param` to the comment above, if that or another in the file has them. */
function documentsParameters(source: Readonly<TSESLint.SourceCode>, fn: TSESTree.FunctionLike): boolean {
  const comments = source.getAllComments();
  const own = comments.find(({ loc, value }) => loc.end.line === fn.loc.start.line - 1 && value[0] === '*');
  return own !== undefined && (fn.params.length > 0 ? [own] : comments).some(({ value }) => /@(param|arg)/.test(value));
}

/** Gives nothing unless the list is on one line, in parentheses, with no comma at its end. */
function lastTokenOfParameters(
  source: Readonly<TSESLint.SourceCode>,
  fn: TSESTree.FunctionLike,
): TSESTree.Token | undefined {
  const end = fn.returnType ?? fn.body;
  const closing = end && source.getTokenBefore(end, ({ value }) => value !== '=>' && value !== '(');
  const last =
    closing?.value === ')' && closing.loc.end.line === fn.loc.start.line ? source.getTokenBefore(closing) : null;
  return last && last.value !== ',' ? last : undefined;
}

/** `inject` breaks a list that outgrows the width of its file's lines, which a short file does not show. */
function fitsItsLine({ lines }: Readonly<TSESLint.SourceCode>, token: TSESTree.Token, added: string): boolean {
  return (lines[token.loc.end.line - 1] ?? '').length + added.length <= (lines.length < 40 ? 120 : 80);
}
