import type { Node } from 'oxc-parser';
import { textForMove } from '../../edit/moves.js';
import { acceptsUndefined } from '../../model/state/fields.js';
import { isWithin, type Span } from '../../syntax/edits.js';
import { isLineDirective } from '../../syntax/directives.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { isOnlyOptional, orUndefined } from '../../syntax/type-text.js';
import { isUsedOutside, type Extraction, type Moved, type Routine, type Variable } from './model.js';
import { statedType } from './movable.js';
import { innerEdits, isArrowField, needsOldName, typeEdits } from './redirect.js';

function commentsOf({ tree }: Extraction, home: Node, indent: string): { above: string; after: string } {
  return {
    above: textForMove(tree, { start: tree.startWithComments(home), end: home.start }, { to: indent }).replace(
      /\s+$/,
      `\n${indent}`,
    ),
    after: tree.text.slice(home.end, tree.endWithComment(home)).trimEnd(),
  };
}

/** `keepsComments` says whether a member's comments stay with its old name. */
export function writeClass(extraction: Extraction, keyword: string, keepsComments: (moved: Moved) => boolean): string {
  const { tree, className, instanceName, variables, routines, fills } = extraction;
  const { indent, semicolon } = tree.style;
  const withComments = (moved: Moved, text: string, at = indent): string => {
    const { above, after } = commentsOf(extraction, moved.home, at);
    if (!keepsComments(moved)) return above + text + after;
    const hasTypes = !tree.isTypeScript && /@\w+ \{|@template/.test(above);
    // The signature stands twice, so a comment that excuses it has to as well.
    const excuses = tree
      .commentsIn({ start: tree.startWithComments(moved.home), end: moved.home.start })
      .filter(isLineDirective);
    const repeated =
      moved.kind === 'variable' ? '' : excuses.map((comment) => `${tree.textOf(comment)}\n${at}`).join('');
    return (hasTypes ? above : repeated) + text;
  };
  const isModern =
    tree.facts.format === 'module' ||
    tree.facts.classes.some(({ members }) => members.some(({ kind }) => kind === 'field'));
  const hasFields = tree.isTypeScript || (isModern && tree.allows('class-fields'));
  const fieldIndent = hasFields ? indent : indent + indent;
  const arrows = routines.filter((routine) => isArrowField(extraction, routine));
  // In JavaScript the fill that assigns a field declares it well enough.
  const isAssignedByFill = ({ field }: Variable): boolean =>
    !tree.isTypeScript &&
    !field.declaration &&
    field.assignments.some((use) => !use.fn && fills.some((fill) => isWithin(fill, use.start)));
  const fields = variables
    .filter((each) => !isAssignedByFill(each) || each.member[0] === '#')
    .map((each) => withComments(each, fieldText(extraction, each, hasFields, fieldIndent), fieldIndent));
  const routineOf = (each: Routine, at: string): string =>
    withComments(each, routineText(extraction, each, hasFields, at), at);
  const inConstructor = [
    ...(hasFields ? [] : [...fields, ...arrows.map((each) => routineOf(each, fieldIndent))]),
    ...fillLines(extraction, indent + indent),
  ];
  const members = [
    ...(hasFields && fields.length > 0 ? [fields.join(`\n${indent}`)] : []),
    ...(inConstructor.length > 0
      ? [
          `${publicKeyword(extraction)}constructor() {\n${inConstructor.map((line) => (line[0] === '\n' ? '' : indent + indent) + line).join('\n')}\n${indent}}`,
        ]
      : []),
    ...routines.filter((each) => hasFields || !arrows.includes(each)).map((each) => routineOf(each, indent)),
  ];
  const summary = '/** The program shares one of these. A test can build its own. */';
  return `${summary}\n${keyword}class ${className} {\n${indent}${members.join(`\n\n${indent}`)}\n}\n\nconst ${instanceName} = new ${className}()${semicolon}`;
}

function fillLines(extraction: Extraction, indent: string): string[] {
  const { tree, fills } = extraction;
  const selves = new Set<string>();
  const lines = fills.flatMap((fill) => {
    const { edits, self } = innerEdits(extraction, fill);
    if (self) selves.add(`const ${self} = this${tree.style.semicolon}`);
    const [first, last] = fill.type === 'StaticBlock' ? [fill.body[0], fill.body.at(-1)] : [fill, fill];
    const span = { start: tree.startWithComments(first as Node), end: tree.endWithComment(last as Node) };
    const { above } = first === fill ? { above: '' } : commentsOf(extraction, fill, indent);
    const gap =
      fill === fills[0] || !/\n\r?\n$/.test(tree.text.slice(0, tree.lineStart(span.start)).slice(-3))
        ? ''
        : `\n${indent}`;
    return gap + above + textForMove(tree, span, { edits, to: indent });
  });
  return [...selves, ...lines];
}

function publicKeyword({ writesPublic }: Extraction): string {
  return writesPublic ? 'public ' : '';
}

function accessOf(extraction: Extraction, moved: Moved): string {
  if (!extraction.tree.isTypeScript || moved.member[0] === '#') return '';
  const isHidden = !isUsedOutside(extraction, moved) && !needsOldName(extraction, moved);
  // TypeScript objects to a private member that nothing reads.
  return isHidden && moved.references.length > 0 ? 'private ' : publicKeyword(extraction);
}

function fieldText(extraction: Extraction, variable: Variable, isField: boolean, indent: string): string {
  const { tree } = extraction;
  const { field, member, isReassigned, home } = variable;
  const { initial, type: annotation, declaration } = field;
  const from = tree.indentAt(home.start);
  const value =
    initial && textForMove(tree, initial, { edits: innerEdits(extraction, initial).edits, from, to: indent });
  if (!isField) return `this.${member} = ${value ?? 'undefined'}${tree.style.semicolon}`;
  const access = accessOf(extraction, variable);
  const stated =
    tree.isTypeScript &&
    tree.compiler.isolatedDeclarations &&
    access !== 'private ' &&
    member[0] !== '#' &&
    initial?.type !== 'Literal';
  const type = annotation
    ? textForMove(tree, annotation, { edits: typeEdits(extraction, annotation), from, to: indent })
    : stated
      ? statedType(field)
      : undefined;
  const mark = isMarkedOptional(declaration) ? '?' : !initial && !acceptsUndefined(field) ? '!' : '';
  const readonly = tree.isTypeScript && !isReassigned ? 'readonly ' : '';
  const rest = `${mark}${type ? `: ${isOnlyOptional(tree, declaration) ? orUndefined(type) : type}` : ''}${value ? ` = ${value}` : ''}`;
  // Bare, these names would be taken for modifiers of the next member.
  const filler = rest === '' && !tree.style.semicolon && /^(get|set|static)$/.test(member) ? ' = undefined' : '';
  return `${access}${readonly}${member}${rest}${filler}${tree.style.semicolon}`;
}

/** From the type parameters to the return type, with parentheses even where an arrow function has none. */
export function signatureOf(tree: Tree, fn: Routine['fn']): Span & { isBare: boolean } {
  const [first] = fn.params;
  const open = tree.find('(', fn.typeParameters?.end ?? fn.id?.end ?? fn.start);
  if (first && (open < 0 || open >= first.start)) return { start: first.start, end: first.end, isBare: true };
  const close = tree.find(')', fn.params.at(-1)?.end ?? open);
  return { start: fn.typeParameters?.start ?? open, end: fn.returnType?.end ?? close + 1, isBare: false };
}

function routineText(extraction: Extraction, routine: Routine, hasFields: boolean, indent: string): string {
  const { tree } = extraction;
  const { fn, member, kind, annotation, home } = routine;
  const { semicolon, indent: unit } = tree.style;
  const { edits, self } = innerEdits(extraction, fn);
  const text = (span: Span, to = indent): string =>
    textForMove(tree, span, { edits, from: tree.indentAt(home.start), to });
  const span = signatureOf(tree, fn);
  const access = accessOf(extraction, routine);
  const needsType =
    tree.isTypeScript &&
    tree.compiler.isolatedDeclarations &&
    access !== 'private ' &&
    !fn.returnType &&
    !annotation &&
    kind !== 'set';
  const signature =
    (span.isBare ? `(${text(span)})` : text(span)) + (needsType ? (fn.async ? ': Promise<void>' : ': void') : '');
  const first = self ? `\n${indent}${unit}const ${self} = this${semicolon}` : '';
  const block = fn.body as Node;
  const isBlock = block.type === 'BlockStatement';
  const between = tree.comments.filter(({ start }) => start >= span.end && start < block.start);
  const lead = between.map((comment) => `\n${indent}${unit}${tree.textOf(comment)}`).join('') + first;
  const isOnOwnLine = tree.startsLine(block.start);
  const body = isBlock
    ? `{${lead}${text({ start: block.start + 1, end: block.end })}`
    : `{${lead}\n${indent}${unit}return ${text(block, isOnOwnLine ? indent : indent + unit)}${semicolon}\n${indent}}`;
  const async = fn.async ? 'async ' : '';
  if (!isArrowField(extraction, routine)) {
    return `${access}${kind === 'method' ? '' : `${kind} `}${async}${fn.generator ? '*' : ''}${member}${signature} ${body}`;
  }
  const name = hasFields ? `${access}${tree.isTypeScript ? 'readonly ' : ''}${member}` : `this.${member}`;
  return `${name}${annotation ? `: ${tree.textOf(annotation)}` : ''} = ${async}${signature} => ${body}${semicolon}`;
}
