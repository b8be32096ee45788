import { isConstantName, qualifiedName } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted } from '../../edit/imports.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { editedText, isWithin, type Edit } from '../../syntax/edits.js';
import { camelCase, freeName } from '../../syntax/names.js';
import { isMarkedOptional, nodesIn, patternOf, returnsValue } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { annotationOf, orUndefined, typeArgumentsFor } from '../../syntax/type-text.js';
import type { Extraction, Routine } from './model.js';
import { typeEdits } from './redirect.js';
import { signatureOf } from './write-class.js';

/** Makes a function hand its arguments to the shared instance. It returns the method's own promise or iterator. */
export function delegate(extraction: Extraction, routine: Routine): Edit[] {
  const { tree, instanceName } = extraction;
  const { fn, member, kind, home } = routine;
  const taken: string[] = [];
  const parameters = fn.params.map((parameter, index) => passOn(extraction, routine, parameter, index, taken));
  const passed = parameters.map(({ argument }) => argument).join(', ');

  const target = `${instanceName}.${member}`;
  const call =
    kind === 'get' ? target : kind === 'set' ? `${target} = ${passed}` : `${target}${typeArgumentsFor(fn)}(${passed})`;
  const edits = parameters.flatMap((each) => each.edits);
  const signature = signatureOf(tree, fn);
  edits.push(...typeEdits(extraction, signature).filter(({ start }) => !edits.some((edit) => isWithin(edit, start))));
  const body = fn.body as Node;
  const headStart =
    fn.parent && 'key' in fn.parent && fn.parent.type !== 'PropertyDefinition'
      ? Math.min(fn.parent.start, fn.start)
      : fn.start;
  const head = editedText(
    tree.text,
    { start: headStart, end: signature.start },
    tree.comments.map((each) => tree.replace(each, ' '.repeat(each.end - each.start))),
  );
  for (const { 0: word, index } of head.matchAll(/\basync\s+(?=\S)|\basync\s*$|\*/g)) {
    const needsSpace = word === '*' && /function\*\w/.test(head);
    const isModifier = word === '*' || fn.async;
    if (isModifier)
      edits.push(
        tree.replace({ start: headStart + index, end: headStart + index + word.length }, needsSpace ? ' ' : ''),
      );
  }
  const indent = tree.indentAt(home.start);
  const returns = body.type !== 'BlockStatement' || fn.async || fn.generator || returnsValue(body);
  if (body.type !== 'BlockStatement')
    return [...edits, tree.replace({ start: signature.end, end: fn.end }, ` => ${call}`)];
  const statement = `${returns && kind !== 'set' ? 'return ' : ''}${call}${tree.style.semicolon}`;
  return [...edits, tree.replace(body, `{\n${indent}${tree.style.indent}${statement}\n${indent}}`)];
}

/** A pattern gets a name, and a default that does any work is left to the method. */
function passOn(
  extraction: Extraction,
  routine: Routine,
  parameter: Node,
  index: number,
  taken: string[],
): { argument: string; edits: Edit[] } {
  const { tree, className } = extraction;
  const pattern = patternOf(parameter);
  const annotation = annotationOf(parameter.type === 'RestElement' ? parameter : pattern);
  const spread = parameter.type === 'RestElement' ? '...' : '';
  const fallback = parameter.type === 'AssignmentPattern' ? parameter.right : undefined;
  const isPlain =
    !fallback ||
    (hasNoEffect(fallback) &&
      !nodesIn(fallback).some(({ type }) => type === 'ThisExpression') &&
      tree.scopes.referencesIn(fallback).every(({ node: { name } }) => name === 'undefined' || isConstantName(name)) &&
      !movesAnyIn(extraction, fallback));
  if (pattern.type === 'Identifier' && isPlain) return { argument: spread + pattern.name, edits: [] };
  const isTaken = (name: string): boolean =>
    taken.includes(name) || routine.fn.params.some((each) => hasName(each, name));
  const typeName =
    annotation?.type === 'TSTypeReference' && !annotation.typeArguments
      ? /[A-Z][a-z]+$/.exec(qualifiedName(annotation) ?? '')?.[0]
      : undefined;
  const name =
    pattern.type === 'Identifier'
      ? pattern.name
      : freeName([camelCase(typeName ?? ''), pattern.type === 'ObjectPattern' ? 'options' : 'items'], isTaken);
  taken.push(name);
  const isContextual = routine.annotation !== undefined && !annotation;
  const written = annotation
    ? editedText(tree.text, annotation, typeEdits(extraction, parameter))
    : `Parameters<${className}[${quoted(tree, routine.member)}]>[${index}]`;
  const type = isPlain || !annotation ? written : orUndefined(written);
  const optional = isMarkedOptional(pattern) ? '?' : '';
  const value = fallback ? ` = ${isPlain ? tree.textOf(fallback) : 'undefined'}` : '';
  const text = `${spread}${name}${optional}${tree.isTypeScript && !isContextual ? `: ${type}` : ''}${value}`;
  return { argument: spread + name, edits: [tree.replace(parameter, text)] };
}

function movesAnyIn({ variables, routines }: Extraction, code: Node): boolean {
  return [...variables, ...routines].some(({ references }) => references.some(({ start }) => isWithin(code, start)));
}
