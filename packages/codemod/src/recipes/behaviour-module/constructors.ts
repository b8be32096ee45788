import type { MethodDefinition, Node } from 'oxc-parser';
import { insertInto, removeWithComments, runsOf } from '../../edit/blocks.js';
import { accessKeyword, changeAccess } from '../../edit/modifiers.js';
import { textForMove } from '../../edit/moves.js';
import { codeFor } from '../../edit/template.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { constructorsOf, isSuperCall, patternOf } from '../../syntax/nodes.js';
import { hasName, ownThisIn } from '../../syntax/references.js';
import type { NameNode } from '../../syntax/scopes.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import type { SplitGuards } from './guards.js';
import type { Signatures } from './signatures.js';
import type { Split } from './split.js';

const MOST_REPEATED_PARAMETERS = 3;

/** Whether the constructor has work for the new class. One that only hands its arguments to its parent has none. */
export function hasOwnWork(
  model: SingletonClass,
  construct: MethodDefinition,
  { before, after }: SplitGuards,
): boolean {
  const { params, body } = construct.value;
  const [first, ...rest] = body?.body.filter((each) => !before.includes(each) && !after.includes(each)) ?? [];
  if (!isSuperCall(first)) return first !== undefined || params.length > 0;
  const passed = first.expression.arguments;
  const isPassedOn = (parameter: Node, index: number): boolean =>
    parameter.type === 'Identifier' && passed[index]?.type === 'Identifier' && passed[index].name === parameter.name;
  return (
    rest.length > 0 || passed.length !== params.length || !params.every(isPassedOn) || inheritsHiddenConstructor(model)
  );
}

export function inheritsHiddenConstructor({ project, fact }: SingletonClass): boolean {
  const builder = project.hierarchy.ancestorsOf(fact).find(({ construct }) => construct);
  return builder !== undefined && builder.constructorAccess !== 'public';
}

/** Fits the constructor to the class that it ends up in. */
export function constructorEdits({ model, style, moved, guards }: Split, construct: MethodDefinition): Edit[] {
  const { tree, node } = model;
  const { body } = construct.value;
  const callSuper = (after?: Node): Edit[] =>
    body && !node.superClass ? insertInto(tree, body, body.body, `super()${tree.style.semicolon}`, { after }) : [];
  if (!moved.has(construct)) return callSuper(guards.before.at(-1));
  return [
    ...constructorsOf(node).flatMap((each) => changeAccess(tree, node, each, 'public')),
    ...runsOf(tree, [...guards.before, ...guards.after]).map((run) => removeWithComments(tree, run)),
    ...(style === 'mixin' ? callSuper() : []),
  ];
}

/** The constructor that the singleton's class still needs: to stay private, or to guard and fill its slot. */
export function remainingConstructor(
  split: Split,
  construct: MethodDefinition,
  signatures: Signatures,
  edits: readonly Edit[],
): string | undefined {
  const { tree, node } = split.model;
  const { before, after } = split.guards;
  const access = construct.accessibility ?? 'public';
  if (access === 'public' && before.length + after.length === 0) return undefined;
  const written = (statement: Node): string =>
    textForMove(tree, { start: tree.startWithComments(statement), end: tree.endWithComment(statement) }, { edits });
  const { parameters, passed } = forwarding(split, construct, signatures);
  const statements = [...before.map(written), `super(${passed})${tree.style.semicolon}`, ...after.map(written)];
  const keyword = construct.accessibility ? accessKeyword(tree, node, access) : '';
  return codeFor(tree)`${keyword}constructor${parameters} {\n\t${statements.join('\n')}\n}`;
}

/** A parameter list that takes what the constructor takes, and the arguments that pass it on. */
function forwarding(
  { model, style, name, guards }: Split,
  { value }: MethodDefinition,
  signatures: Signatures,
): { parameters: string; passed: string } {
  const { tree, node, singleton } = model;
  const used = [...guards.before, ...guards.after]
    .flatMap((statement) => tree.scopes.freeReferencesIn(statement))
    .flatMap(({ variable }) => (variable ? declarationsOf(variable) : []))
    .filter((declaration) => contains(value, declaration));
  const isRepeatable = constructorsOf(node).length === 1 && !hasName(value, 'arguments');
  const canSpread =
    used.length === 0 &&
    (!tree.isTypeScript || (style === 'class' && (!node.typeParameters || tree.hasTypeScript(4, 7))));
  if (canSpread && (!isRepeatable || value.params.length > MOST_REPEATED_PARAMETERS || !signatures.areWritten(value))) {
    const rest = tree.scopes.freeName(['args', 'parameters'], value);
    const type = tree.isTypeScript ? `: ConstructorParameters<typeof ${name}${typeArgumentsFor(node)}>` : '';
    return { parameters: `(...${rest}${type})`, passed: `...${rest}` };
  }
  const parameters = value.params.map((each) => (each.type === 'TSParameterProperty' ? each.parameter : each));
  // A guard has to see a parameter as the constructor did: with its default, and not assigned since.
  const isKept = (declaration: Node): boolean => {
    const parameter = parameters.find((each) => patternOf(each) === declaration);
    const variable = tree.scopes.resolve(declaration);
    const isAssigned = variable && tree.scopes.referencesTo(variable).some(({ isWrite }) => isWrite);
    return parameter !== undefined && hasNoEffect(parameter) && ownThisIn(parameter).length === 0 && !isAssigned;
  };
  if (!isRepeatable || !used.every(isKept))
    throw new Skip(
      'unsupported-shape',
      `The constructor of ${singleton.name} cannot be split from its arguments; run open first.`,
    );
  const repeated = signatures.parameters(value).map((each, index) => {
    const parameter = parameters[index] as Node;
    return used.includes(patternOf(parameter) as NameNode)
      ? { ...each, declaration: textForMove(tree, parameter) }
      : each;
  });
  return { parameters: signatures.list(repeated), passed: repeated.map(({ argument }) => argument).join(', ') };
}
