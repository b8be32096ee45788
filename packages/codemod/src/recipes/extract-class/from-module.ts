import { calleeName, reachable, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeWithComments, runsOf } from '../../edit/blocks.js';
import { exportedLiteral, exportFrom } from '../../edit/exports.js';
import { quoted } from '../../edit/imports.js';
import { removeItems } from '../../edit/lists.js';
import { isGeneratedReset } from '../../model/state/generated.js';
import type { Project } from '../../project/project.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { declarationIn, returnsValue } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { delegate } from './delegate.js';
import { isUsedOutside, outerReferences, type Extraction, type Moved, type Routine, type Variable } from './model.js';
import { canBeMethod, statedType } from './movable.js';
import { isInType, needsOldName, outerEdits, throughObject } from './redirect.js';
import type { TopFunction, TopLevel } from './top-level.js';
import { writeClass } from './write-class.js';

/** The functions that use the variables, and those that call such a function. */
export function routinesFor(project: Project, top: TopLevel, variables: readonly Variable[]): Routine[] {
  const usersOf = (name: string): TopFunction[] =>
    top.functions.filter(
      (each) => top.referencesTo(name).some(({ start }) => isWithin(each.fn, start)) && canMove(project, top, each),
    );
  const moving = reachable(
    variables.flatMap(({ member }) => usersOf(member)),
    ({ name, isVariable }) => (isVariable ? usersOf(name) : []),
  );
  const taken = new Set(variables.map(({ member }) => member));
  return top.functions
    .filter((each) => moving.has(each) && !taken.has(each.name) && taken.add(each.name))
    .map(({ name, fn, home, annotation, isVariable }) => ({
      kind: 'method',
      member: name,
      fn,
      home,
      annotation,
      isOffered: !isVariable || home.type.startsWith('Export'),
      references: isVariable ? top.referencesTo(name) : [],
    }));
}

export function canMove(
  project: Project,
  top: TopLevel,
  { name, fn, home, annotation, isVariable }: TopFunction,
): boolean {
  const { tree } = top;
  // Components, constructors and hooks are no methods, and a reset is about the shared instance.
  if (/^([A-Z]|use[A-Z]|constructor$)/.test(name) || isGeneratedReset(tree, home)) return false;
  const binding = isVariable ? tree.facts.bindings.find((each) => each.topLevel && each.name === name) : undefined;
  const hasMembers =
    binding &&
    project.uses
      .usesOf(binding)
      .some(({ path: [step = '()'], use }) => use.file === tree.file && !/^(\(\)|call|apply|bind)$/.test(step));
  const variable = isVariable ? tree.scopes.lookup(name) : undefined;
  const isOverloaded = variable !== undefined && declarationsOf(variable).length > 1;
  const lacksType =
    tree.compiler.isolatedDeclarations &&
    tree.isTypeScript &&
    !fn.returnType &&
    !annotation &&
    (fn.generator || fn.body?.type !== 'BlockStatement' || returnsValue(fn.body));
  const isExcused = tree
    .commentsIn({ start: tree.startWithComments(home), end: fn.body?.start ?? fn.end })
    .some(({ value }) => /@ts-(expect-error|ignore)/.test(value));
  // Compiled to CommonJS, a call of an export goes through the exports, where a test may have put a spy.
  const isSpiedOn =
    project.uses.namespaceUses.get(tree.file)?.some(({ to }) => to.key === name) ||
    (binding && project.uses.usesOf(binding).some(({ use, path }) => path.length === 0 && use.to.role === 'assigned'));
  const isRendered = top.referencesTo(name).some(({ type }) => type === 'JSXIdentifier');
  return (
    !binding?.reassigned &&
    !hasMembers &&
    !(binding && (fn.async || fn.generator) && isToldByItsKind(project, binding)) &&
    !isOverloaded &&
    !lacksType &&
    !isExcused &&
    !isRendered &&
    !(isSpiedOn && top.referencesTo(name).length > 0 && fn.type !== 'FunctionDeclaration') &&
    !(annotation && fn.generator) &&
    ownThisIn(fn).length === 0 &&
    canBeMethod(tree, fn)
  );
}

/** The function that stays behind is a plain one, and these packages would hand it a callback and wait for that. */
function isToldByItsKind({ uses, linker }: Project, binding: Binding): boolean {
  return uses.usesOf(binding).some(({ use: { file, to }, path }) => {
    const callee = to.role === 'argument' && to.into ? linker.resolve(file, to.into) : undefined;
    const asks = /^is(Async|Generator)Function$/.test(calleeName(to.into));
    return (
      path[0] === 'constructor' ||
      asks ||
      (callee?.kind === 'package' && /^(async|neo-async|co)(\/|$)/.test(callee.specifier))
    );
  });
}

/** Puts the class where `place` is, and leaves behind what delegates to its shared instance. */
export function moduleEdits(extraction: Extraction, place: Node): Edit[] {
  const { tree, className, instanceName, variables, routines, fills } = extraction;
  const { semicolon } = tree.style;
  const isAliased = (each: Variable): boolean => !each.isReassigned && isUsedOutside(extraction, each);
  const aliases = variables.filter(isAliased).map((each) => {
    const isExported = each.home.type === 'ExportNamedDeclaration';
    const stated =
      tree.isTypeScript && tree.compiler.isolatedDeclarations && (each.isOffered || each.references.some(isInType))
        ? statedType(each.field) || `${className}[${quoted(tree, each.member)}]`
        : undefined;
    const comments =
      isExported && isAlone(each) ? tree.text.slice(tree.startWithComments(each.home), each.home.start) : '';
    const after = isExported && isAlone(each) ? tree.text.slice(each.home.end, tree.endWithComment(each.home)) : '';
    return `${comments}${isExported ? 'export ' : ''}const ${each.member}${stated ? `: ${stated}` : ''} = ${instanceName}.${each.member}${semicolon}${after}`;
  });
  const sharing = (home: Node): Variable[] => variables.filter((each) => each.home === home);
  const isEmptied = (home: Node): boolean => declaratorsOf(home).length === sharing(home).length;
  const keepsComments = (moved: Moved): boolean =>
    moved.kind !== 'variable'
      ? needsOldName(extraction, moved)
      : !isEmptied(moved.home) ||
        sharing(moved.home)[0] !== moved ||
        (moved.home.type === 'ExportNamedDeclaration' && isAlone(moved));
  const {
    keyword = '',
    statement,
    edits: listed = [],
  } = exportFrom(tree, className, (exportedLiteral(tree)?.start ?? 0) > place.start) ?? {};
  const homes = [...new Set(variables.map(({ home }) => home))];
  const gone = homes.filter(isEmptied);
  const redirected = routines.filter((each) => !needsOldName(extraction, each));
  const dropped = [...redirected.map(({ home }) => home), ...fills];
  const last = tree.program.body.findLast((each) => !gone.includes(each) && !dropped.includes(each));
  const isExportedAtOnce = !last || last.start < place.start;
  const code = [
    writeClass(extraction, keyword, keepsComments),
    ...(aliases.length > 0 ? [aliases.join('\n')] : []),
    ...(statement && isExportedAtOnce ? [statement] : []),
  ].join('\n\n');
  return [
    ...replaceStatements(extraction, [...gone, ...dropped], place, code),
    ...homes
      .filter((home) => !isEmptied(home))
      .flatMap((home) =>
        removeItems(tree, declaratorsOf(home), (node) => variables.some(({ field }) => field.declaration === node)),
      ),
    ...variables
      .filter((each) => each.isReassigned)
      .flatMap((each) =>
        outerReferences(extraction, each)
          .filter((node) => !gone.some((home) => isWithin(home, node.start)))
          .flatMap((node) => throughObject(extraction, each, node, instanceName)),
      ),
    ...routines.filter((each) => needsOldName(extraction, each)).flatMap((each) => delegate(extraction, each)),
    ...redirected.flatMap((each) => outerEdits(extraction, each)),
    ...listed,
    ...(statement && !isExportedAtOnce ? [tree.insert(tree.endWithComment(last), `\n\n${statement}`)] : []),
  ];
}

function declaratorsOf(home: Node): Node[] {
  const declaration = declarationIn(home);
  return declaration.type === 'VariableDeclaration' ? declaration.declarations : [];
}

function isAlone({ home }: Variable): boolean {
  return declaratorsOf(home).length === 1;
}

/** Removes statements, a run of neighbours at a time, and puts the code at `place` with a blank line on each side. */
function replaceStatements({ tree }: Extraction, removed: Node[], place: Node, code: string): Edit[] {
  const spaced = (start: number, end: number): string => {
    const before =
      start === 0 || /\n[ \t]*\r?\n[ \t]*$/.test(tree.text.slice(Math.max(start - 200, 0), start)) ? '' : '\n';
    const after = /^[ \t]*(\r?\n[ \t]*(\r?\n|$)|$)/.test(tree.text.slice(end, end + 200)) ? '' : '\n';
    return before + code + after;
  };
  const edits = runsOf(tree, [...new Set(removed)]).map((run) => {
    const [start, end] = [tree.startWithComments(run), tree.endWithComment(run)];
    return isWithin(run, place.start)
      ? tree.replace({ start, end }, spaced(start, end))
      : removeWithComments(tree, run);
  });
  const start = tree.startWithComments(place);
  return removed.includes(place) ? edits : [...edits, tree.insert(start, `${spaced(start, start)}\n`)];
}
