import { isTestFile, type LinkedUse, type Use } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Node } from 'oxc-parser';
import type { Callee } from '../../../model/flow/call-sites.js';
import { testCheckingArguments } from '../../../model/flow/checked-arguments.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { ancestry } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from '../hosts/host-of.js';

/** Throws where something other than its calls depends on which parameters a function or class takes. */
export function checkSignatureIsFree({ project }: InjectionContext, callee: Callee, uses: readonly LinkedUse[]): void {
  const test = testCheckingArguments(project, callee);
  if (test) throw new Skip('fixed-signature', `${test} mocks ${nameOf(callee)} and checks its arguments.`);
  const aliases = [...uses.flatMap(({ use, path }) => (path.length === 0 ? use : [])), ...holdersOf(project, callee)];
  const typed = aliases.find((use) => sharesItsName(project, use));
  if (typed)
    throw new Skip(
      'fixed-signature',
      `${project.placeOf(typed)} gives ${nameOf(callee)} a name that has a type of its own.`,
    );
  const query = typeQueryOf(project, callee, uses);
  if (query) throw new Skip('fixed-signature', `${project.placeOf(query)} takes a type from ${nameOf(callee)}.`);
}

/** The uses of its module as a whole, and of the class whose static method it is. */
function holdersOf({ uses }: Project, callee: Callee): Use[] {
  const owner = 'class' in callee ? callee.class?.binding : undefined;
  return [
    ...(uses.namespaceUses.get(callee.file) ?? []),
    ...(owner ? uses.usesOf(owner) : []).flatMap(({ use, path }) => (path.length === 0 ? use : [])),
  ];
}

/** `const format: Formatter = plain`, or the default in `function print(format = plain)`. */
function sharesItsName(project: Project, use: Use): boolean {
  if (use.to.role !== 'aliased' || use.root.kind === 'module') return false;
  const nodes = ancestry(project.tree(use.file).nodeOf(use));
  const holder = nodes.find(({ type }) => /^(VariableDeclarator|Assignment\w+|Property|Export\w+)$/.test(type));
  if (holder?.type === 'AssignmentExpression') return isTypeScriptFile(use.file);
  const isCast = ({ type }: Node): boolean => /^TS(As|Satisfies)Expression$|^TSTypeAssertion$/.test(type);
  const hasType = annotationOf(holder) !== undefined || nodes.slice(0, nodes.indexOf(holder as Node)).some(isCast);
  return holder?.type === 'AssignmentPattern' || (hasType && !isTestFile(use.file));
}

/** `typeof format` or `ConstructorParameters<typeof Job>`. What it returns stays the same, and a mock follows suit. */
function typeQueryOf(
  project: Project,
  callee: Callee,
  uses: readonly LinkedUse[],
): { file: string; start: number } | undefined {
  const name = callee.name ?? '';
  const files = new Set([callee.file, ...project.modules.importersOf(callee.file), ...uses.map(({ use }) => use.file)]);
  for (const file of files) {
    const text = isTypeScriptFile(file) && !isTestFile(file) ? (project.file(file)?.text ?? '') : '';
    for (let at = text.includes(name) ? text.indexOf('typeof ') : -1; at >= 0; at = text.indexOf('typeof ', at + 1)) {
      const node = text.slice(at, at + 100).includes(name) ? project.tree(file).nodeAt(at) : undefined;
      if (node?.type === 'TSTypeQuery' && lastName(node.exprName) === name && takesParameters(callee, node))
        return { file, start: at };
    }
  }
  return undefined;
}

function lastName(node: Node | undefined): string {
  const last = node?.type === 'TSQualifiedName' ? node.right : node;
  return last?.type === 'Identifier' ? last.name : '';
}

function takesParameters(callee: Callee, query: Node): boolean {
  const outer = query.parent?.parent;
  const helper = lastName(outer?.type === 'TSTypeReference' ? outer.typeName : undefined);
  return 'members' in callee ? helper === 'ConstructorParameters' : !/^(ReturnType$|Mock|Spy|Spied)/.test(helper);
}
