import { isFunction, NEW, unwrap } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { helperName } from '../../edit/helpers.js';
import { quoted } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import { referencesIn, staticsNamed } from '../../model/classes/class-model.js';
import { isHidden, isStaticInitializer } from '../../model/classes/members.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { Skip } from '../../plan/skip-reasons.js';
import { initialCode, initialValueFor, nameBeside } from '../../refactors/statics/initial-value.js';
import {
  declareAsFields,
  declareWithMembers,
  insertAfterClass,
  writesClassFields,
} from '../../refactors/statics/open-fields.js';
import type { OwnField } from '../../refactors/statics/own-fields.js';
import { describe } from '../../refactors/statics/receiver.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { isIdentifier } from '../../syntax/names.js';
import { constructorsOf, isEmptyValue, nodesIn } from '../../syntax/nodes.js';
import { factoryMethods, type Factory } from './factories.js';
import { helperTakesNames, PER_SUBCLASS } from './helper.js';

const REASON = '// Each subclass gets its own, so that a test can start afresh.';

/** Declares the fields that were variables, and hands all of them to the helper. */
export function callHelper(model: SingletonClass, fields: readonly OwnField[], redirection: Redirection): Edit[] {
  const { project, tree, members } = model;
  const code = codeFor(tree);
  // While the class is being defined, only code that names it can give a field another value.
  const mayAssign = (member: ClassElement): boolean => !hasNoEffect(member) && referencesIn(model, member).length > 0;
  const takesNames = helperTakesNames(project) && !members.filter(isStaticInitializer).some(mayAssign);
  const named = fields.filter((field) => takesNames && startsPrimitive(field));
  const factories = allowsStaticBlock(model)
    ? factoryMethods(model, fields, redirection)
    : new Map<OwnField, Factory>();
  const entries = fields
    .filter((field) => !named.includes(field))
    .map(
      (field) =>
        `${keyOf(model, field.staticName)}: ${factories.get(field)?.thunk ?? thunk(model, field, redirection)}`,
    );
  const helper = helperName(project, tree, PER_SUBCLASS);
  const call = (owner: string): string => {
    const first = [owner, ...named.map(({ staticName }) => quoted(tree, staticName))];
    const [short = [], long = []] =
      entries.length === 0 ? [] : [[code`{ ${entries.join(', ')} }`], [code`{\n\t${entries.join(',\n')},\n}`]];
    const fits = (line: string): boolean => line.length + 2 * tree.style.indent.length <= tree.style.width;
    const [inline, hugged] = [short, long].map((last) => code`${helper}(${[...first, ...last].join(', ')});`) as [
      string,
      string,
    ];
    if (fits(inline) && !inline.includes('\n')) return inline;
    if (fits(hugged.split('\n')[0] ?? '')) return hugged;
    return code`${helper}(\n\t${[...first, ...long].join(',\n')}${tree.style.trailingComma}\n);`;
  };
  if (!allowsStaticBlock(model)) {
    checkValuesCanLeave(model, fields);
    return [...declareAsFields(model, fields), ...insertAfterClass(model, (name) => `${REASON}\n${call(name)}`)];
  }
  const block = [
    code`${REASON}\nstatic {\n\t${call('this')}\n}`,
    ...[...factories.values()].map(({ method }) => method),
  ].join('\n\n');
  const last = members.findLast((member) => fields.some(({ declaration }) => declaration === member));

  // It goes below the whole run of fields.
  const rest = members.slice(last ? members.indexOf(last) : 0);
  const end = rest.findIndex(({ type }) => type !== 'PropertyDefinition');
  const after = rest[(end < 0 ? rest.length : end) - 1];
  return [
    ...declareWithMembers(model, fields, block, !last && fields.some(({ variable }) => variable) ? undefined : after),
    ...[...factories.values()].map(({ edit }) => edit),
  ];
}

/** Whether a field holds a primitive as the class is defined, which a subclass can start from as it is. */
function startsPrimitive({ initial, declaration, steps, isBuiltAtLoad }: OwnField): boolean {
  if (steps || isBuiltAtLoad || !initial) return !steps && !isBuiltAtLoad;
  const value = unwrap(initial);
  const literal = value.type === 'UnaryExpression' ? value.argument : value;
  const isPrimitive = isEmptyValue(value) || (literal.type === 'Literal' && !('regex' in literal));
  return isPrimitive && declaration?.type === 'PropertyDefinition' && contains(declaration, initial);
}

function keyOf({ tree }: SingletonClass, name: string): string {
  return isIdentifier(name) ? name : quoted(tree, name);
}

function thunk(model: SingletonClass, field: OwnField, redirection: Redirection): string {
  const { tree } = model;
  const self = nameBeside([field], ['subclass', 'ownClass']);
  const value = initialValueFor(model, field, redirection, self);
  const usesSelf = value !== initialValueFor(model, field, redirection, '');
  // The field's type is what gives the parameters of a function in the value theirs.
  const type =
    field.type && field.initial && nodesIn(field.initial).some(isFunction) ? `: ${tree.textOf(field.type)}` : '';
  const needsParentheses = !field.steps && (value[0] === '{' || field.initial?.type === 'SequenceExpression');
  return `(${usesSelf ? self : ''})${type} => ${needsParentheses ? `(${value})` : value}`;
}

function allowsStaticBlock(model: SingletonClass): boolean {
  return model.node.decorators.length === 0 && writesClassFields(model) && model.tree.allows('static-blocks');
}

/** Below the class, the first values cannot reach its hidden members. */
function checkValuesCanLeave(model: SingletonClass, fields: readonly OwnField[]): void {
  const code = fields.flatMap(initialCode);
  const hidden = model.references
    .filter(({ node }) => code.some((each) => contains(each, node)))
    .flatMap(({ names }) =>
      names.flatMap((name) => (name === NEW ? constructorsOf(model.node) : staticsNamed(model, name))),
    )
    .find(isHidden);
  if (hidden)
    throw new Skip(
      'meaning-changes',
      `A first value needs ${describe(model, hidden)}, and the class cannot have a static block.`,
    );
}
