import { groupBy, isFunction, unwrap, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { Node, PropertyDefinition } from 'oxc-parser';
import { innerIndent, insertInto, insertMember } from '../../../edit/blocks.js';
import { prependStatement } from '../../../edit/functions.js';
import { appendArguments, appendParameters } from '../../../edit/lists.js';
import { accessKeyword } from '../../../edit/modifiers.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { statementsOf } from '../../../syntax/nodes.js';
import { variableNamesOf } from '../../../syntax/named-nodes.js';
import { nameOf } from './host-of.js';
import type { Edit } from '../../../syntax/edits.js';
import { orUndefined } from '../../../syntax/type-text.js';
import { argumentsAfter } from '../call-sites.js';
import { seesOwnThis } from '../checks/timing.js';
import { documentParameters } from '../doc-comments.js';
import { dependenciesOf, editsOf, parameterText, type Demand, type Dependency } from '../types.js';
import type { ClassLayout, Parameter } from './class-layout.js';
import { requireOptional } from './function-host.js';
import { moveField } from './moved-fields.js';

/** Lets an ancestor know which of its fields this class reads. Call it before the ancestor's edits are made. */
export function claimInheritedFields(layout: ClassLayout): void {
  for (const demand of layout.demands) {
    for (const { field, isInherited } of parametersFor(layout, demand))
      if (field && isInherited && !isInConstructor(layout, demand)) field.isShared = true;
  }
}

function parameterFor({ parameters }: ClassLayout, { key }: Dependency): Parameter {
  return parameters.find((each) => each.dependency.key === key) as Parameter;
}

function parametersFor(layout: ClassLayout, demand: Demand): Parameter[] {
  return dependenciesOf([demand]).map((dependency) => parameterFor(layout, dependency));
}

function isInConstructor({ moved }: ClassLayout, { use }: Demand): boolean {
  const member = outermostFunction(use) as FunctionFact;
  return member.kind === 'constructor' || moved.has(member);
}

export function classEdits(layout: ClassLayout): Edit[] {
  const { tree, ownConstructor, moved } = layout;
  const { semicolon } = tree.style;
  const siteEdits = demandEdits(layout);
  const moves = [...moved.values()].map((field) => moveField(tree, field, siteEdits));
  const isMoved = ({ start, end }: Edit): boolean => moves.some(({ edit }) => edit.start <= start && end <= edit.end);
  const assigned = layout.parameters.filter((each) => ownsField(each) && !isParameterProperty(layout, each));
  const statements = [
    ...assigned.map(({ field, name }) => `this.${field?.name} = ${name}${semicolon}`),
    ...moves.map(({ statement }) => statement),
  ];
  const declarations = assigned.flatMap((parameter) => fieldDeclaration(layout, parameter)).join('\n');
  return [
    ...siteEdits.filter((edit) => !isMoved(edit)),
    ...moves.map(({ edit }) => edit),
    ...(ownConstructor
      ? extendConstructor(layout, ownConstructor, statements, declarations)
      : statements.length === 0 && takesWhatParentDoes(layout)
        ? []
        : addConstructor(layout, statements, declarations)),
  ];
}

/** Whether the constructor that a class inherits will have the very parameters that one of its own would pass on. */
function takesWhatParentDoes({ parameters, parent, declared }: ClassLayout): boolean {
  const isSame = ({ dependency, isInherited }: Parameter, index: number): boolean => {
    const theirs = parent?.parameters[index]?.dependency;
    return (
      isInherited &&
      dependency.key === theirs?.key &&
      Boolean(dependency.fallback && theirs.fallback) &&
      !theirs.declared &&
      !theirs.mayGrow
    );
  };
  return parent?.declared === declared && parent.parameters.length === parameters.length && parameters.every(isSame);
}

function ownsField({ field, isInherited }: Parameter): boolean {
  return field !== undefined && !isInherited;
}

function demandEdits(layout: ClassLayout): Edit[] {
  const { tree, demands } = layout;
  const needsCopy = (demand: Demand): boolean => !isInConstructor(layout, demand) && !seesOwnThis(demand.use);
  const edits = demands.flatMap((demand) => {
    const isLocal = isInConstructor(layout, demand) || needsCopy(demand);
    return editsOf(demand, (dependency) => {
      const { name, field } = parameterFor(layout, dependency);
      return isLocal ? name : `this.${field?.name}`;
    });
  });
  // A nested `function` has another `this`, so the method keeps the dependency in a variable for it.
  for (const [member, own] of groupBy(demands.filter(needsCopy), ({ use }) => outermostFunction(use) as FunctionFact)) {
    const method = tree.functionNode(member) as FunctionNode;
    const written = new Set(method.body ? statementsOf(method.body).map((each) => tree.textOf(each)) : []);
    const copies = [...new Set(own.flatMap((demand) => parametersFor(layout, demand)))].flatMap(
      ({ name, field, dependency }) => {
        const copy = `const ${name} = this.${field?.name}${tree.style.semicolon}`;
        if (written.has(copy)) return [];
        if (dependency.declared && variableNamesOf(tree, method)(name))
          throw new Skip('name-taken', `${nameOf(member)} gives \`${name}\` another meaning.`);
        return [copy];
      },
    );
    if (copies.length > 0) edits.unshift(...prependStatement(tree, method, copies.join('\n')));
  }
  return [...edits, ...layout.unbound.map((use) => tree.insert(tree.nodeOf(use).end, '.bind(this)'))];
}

function modifiers({ field }: Parameter, storage: ClassLayout['storage']): string {
  return field?.name[0] === '#' || storage?.isPublic
    ? 'readonly '
    : `${field?.isShared ? 'protected' : 'private'} readonly `;
}

function fieldDeclaration({ tree, storage }: ClassLayout, parameter: Parameter): string[] {
  const { field, dependency } = parameter;
  if (tree.isTypeScript)
    return [`${modifiers(parameter, storage)}${field?.name}: ${dependency.type}${tree.style.semicolon}`];
  return storage?.form === 'private-name' ? [`${field?.name}${tree.style.semicolon}`] : [];
}

function isParameterProperty({ storage }: ClassLayout, parameter: Parameter): boolean {
  const { name, field, dependency } = parameter;
  return storage?.form === 'parameter-property' && ownsField(parameter) && field?.name === name && !dependency.declared;
}

function newParameters(layout: ClassLayout): string[] {
  return layout.parameters
    .filter(({ dependency }) => !dependency.declared)
    .map(
      (parameter) =>
        (isParameterProperty(layout, parameter) ? modifiers(parameter, layout.storage) : '') +
        parameterText(parameter.dependency, parameter.name, layout.tree.isTypeScript),
    );
}

/** What follows the `given` arguments of `super`. */
function forwarded(layout: ClassLayout, given: number): string[] {
  const values = layout.toParent?.values((dependency) => parameterFor(layout, dependency).name);
  return values ? argumentsAfter(given, values) : [];
}

/** A field that holds an arrow function is a method to its readers. */
function isField(member: Node | undefined): member is PropertyDefinition {
  return member?.type === 'PropertyDefinition' && !(member.value && isFunction(unwrap(member.value)));
}

/** The last of the fields that the class starts with. */
function lastLeadingField({ node }: ClassLayout): Node | undefined {
  const { body } = node.body;
  const firstMethod = body.findIndex((member) => member.type === 'MethodDefinition' && !member.static);
  const leading = body.slice(0, firstMethod < 0 ? body.length : firstMethod);
  let last = leading.findLastIndex((member) => isField(member) && !member.static);
  if (last < 0) return leading.findLast(isField);
  while (isField(leading[last + 1])) last++;
  return leading[last];
}

function extendConstructor(
  layout: ClassLayout,
  constructor: FunctionNode,
  statements: string[],
  declarations: string,
): Edit[] {
  const { tree, node, superCall } = layout;
  const { body } = constructor;
  const added = layout.parameters.filter(({ dependency }) => !dependency.declared);
  const edits = [
    ...documentParameters(tree, constructor, added),
    ...requireOptional(
      tree,
      constructor,
      added.map(({ dependency }) => dependency),
    ),
    ...(added.length > 0 ? appendParameters(tree, constructor, newParameters(layout)) : []),
  ];
  const passed = superCall ? forwarded(layout, superCall.call.arguments.length) : [];
  if (superCall && passed.length > 0) edits.push(...appendArguments(tree, superCall.call, passed));
  const stored = layout.parameters.findLast(({ dependency }) => dependency.declared?.stored)?.dependency.declared
    ?.stored;
  if (statements.length > 0 && body?.type === 'BlockStatement') {
    edits.push(...insertInto(tree, body, body.body, statements.join('\n'), { after: stored ?? superCall?.statement }));
  }
  const after = lastLeadingField(layout);
  return declarations ? [...insertMember(tree, node, declarations, { after, apart: !after }), ...edits] : edits;
}

function addConstructor(layout: ClassLayout, statements: string[], declarations: string): Edit[] {
  const { tree, node, inherited, parameters } = layout;
  const repeated = inherited?.parameters ?? [];
  const isRequired = parameters.some(({ dependency }) => dependency.fallback === undefined);
  const written = [
    ...repeated.map(({ name, type, optional }, index) => {
      if (!tree.isTypeScript) return name;
      const isLast = !isRequired && repeated.slice(index).every((each) => each.optional);
      return optional && !isLast ? `${name}: ${orUndefined(type)}` : `${name}${optional ? '?' : ''}: ${type}`;
    }),
    ...newParameters(layout),
  ];
  const passed = [...repeated.map(({ name }) => name), ...forwarded(layout, repeated.length)];
  const body = [...(node.superClass ? [`super(${passed.join(', ')})${tree.style.semicolon}`] : []), ...statements];
  const head = `${accessKeyword(tree, node, inherited?.access === 'protected' ? 'protected' : 'public')}constructor`;
  const inline = `${head}(${written.join(', ')})`;
  const fits = innerIndent(tree, node.body, node.body.body).length + inline.length + 3 <= tree.style.width;
  const signature = fits ? inline : `${head}(\n\t${written.join(',\n\t')}${tree.style.trailingComma}\n)`;
  const block = body.length === 0 ? '{}' : `{\n\t${body.join('\n').replaceAll('\n', '\n\t')}\n}`;
  const after = lastLeadingField(layout);
  const code = `${declarations && `${declarations}\n\n`}${signature} ${block}`;
  return insertMember(tree, node, code, { after, apart: true });
}
