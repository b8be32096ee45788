import type { ClassElement } from 'oxc-parser';
import { indented, removeKeepingComments } from '../../edit/blocks.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { textForMove } from '../../edit/moves.js';
import { codeFor } from '../../edit/template.js';
import { staticsNamed } from '../../model/classes/class-model.js';
import { memberName } from '../../model/classes/members.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { stateField } from '../../model/state/fields.js';
import { Skip } from '../../plan/skip-reasons.js';
import { writesClassFields } from '../../refactors/statics/open-fields.js';
import { valueAtLoad } from '../../refactors/statics/own-fields.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { freeName } from '../../syntax/names.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { topStatement, type Tree } from '../../syntax/tree.js';
import { annotationOf, isOnlyOptional, orUndefined } from '../../syntax/type-text.js';
import type { Exposure } from './exposure.js';
import type { Retargeting } from './references.js';
import type { Signatures } from './signatures.js';
import type { Split } from './split.js';

export interface Accessors {
  edits: Edit[];
  /** Members for the top of the new class, for state that was only ever assigned. */
  added: string[];
  /** Statements for below it, where it can have no fields. */
  assignments: string[];
}

/** Getters and setters: for the `#private` fields that the singleton's class uses, and for `needAccessors`. */
export function addAccessors(
  split: Split,
  exposure: Exposure,
  { needAccessors }: Retargeting,
  signatures: Signatures,
): Accessors {
  const { model, movedState } = split;
  const { tree, binding, node } = model;
  const result: Accessors = { edits: [], added: [], assignments: [] };
  const typeOf = (field: ClassElement): string | undefined => {
    const type = tree.isTypeScript ? signatures.writtenTypeOfField(field) : undefined;
    return type !== undefined && isMarkedOptional(field) ? orUndefined(type) : type;
  };
  const append = (field: ClassElement, code: string): void => {
    const indent = tree.indentAt(field.start);
    const type = isOnlyOptional(tree, field) ? annotationOf(field) : undefined;
    if (type) result.edits.push(tree.replace(type, orUndefined(tree.textOf(type))));
    result.edits.push(tree.insert(tree.endWithComment(field), `\n${indent}${indented(tree, code, indent)}`));
  };
  for (const [field, { name, access, isWritten }] of exposure.fronted) {
    const target = `this.${memberName(field)}`;
    append(field, accessorPair(tree, accessKeyword(tree, node, access), name, target, typeOf(field), isWritten));
  }

  const reasons = [`// Accessors, so that an assignment to a field of ${binding.name} reaches the one here.\n`];
  const undeclared = movedState.filter((name) => staticsNamed(model, name).length === 0);
  for (const name of new Set([...needAccessors, ...undeclared])) {
    const [member] = staticsNamed(model, name);
    const opening = member && exposure.opened.get(member);
    const shown = opening?.name ?? name;
    const stem = shown.replace(/^_/, '');
    const backing = needAccessors.includes(name)
      ? freeName([`_${stem}`, `${stem}Value`], (each) => each === shown || hasName(node, each))
      : name;
    const access = opening?.access ?? (member && 'accessibility' in member && member.accessibility) ?? 'public';
    const pair = (): string =>
      (reasons.pop() ?? '') +
      accessorPair(
        tree,
        `${accessKeyword(tree, node, access || 'public')}static `,
        shown,
        `${split.name}.${backing}`,
        member && typeOf(member),
        true,
      );
    if (member && 'key' in member) {
      result.edits.push(
        tree.replace(
          { start: member.start, end: member.key.end },
          `${accessKeyword(tree, node, 'private')}static ${backing}`,
        ),
      );
      append(member, pair());
      continue;
    }
    if (backing !== name) result.added.push(pair());
    const value = takeFirstValue(split, name, result.edits);
    if (value && writesClassFields(model)) result.added.unshift(codeFor(tree)`static ${backing} = ${value};`);
    else if (value) result.assignments.push(codeFor(tree)`${split.name}.${backing} = ${value};`);
  }
  return result;
}

function accessorPair(
  tree: Tree,
  modifiers: string,
  name: string,
  target: string,
  type: string | undefined,
  isWritten: boolean,
): string {
  const code = codeFor(tree);
  const annotation = type === undefined ? '' : `: ${type}`;
  const getter = code`${modifiers}get ${name}()${annotation} {\n\treturn ${target};\n}`;
  return isWritten ? code`${getter}\n${modifiers}set ${name}(value${annotation}) {\n\t${target} = value;\n}` : getter;
}

/** The value of `Ids.last = 100` below the class, which each application of the mixin has to start from. */
function takeFirstValue({ model }: Split, name: string, edits: Edit[]): string | undefined {
  const { project, tree, binding, node } = model;
  const field = stateField(project, { holder: binding, path: [name] });
  const value = valueAtLoad(field);
  if (!value || isWithin(node, value.start)) return undefined;
  const isLater = tree.facts.uses.some(
    ({ root, start }) =>
      isWithin(value, start) &&
      root.kind === 'binding' &&
      (root === binding || root.reassigned || root.start >= node.start),
  );
  const isAssignedBefore = field.assignments.some(
    ({ file, start, fn }) => file === tree.file && !fn && start < topStatement(value).start,
  );
  if (isLater || isAssignedBefore || !hasNoEffect(value))
    throw new Skip(
      'load-order',
      `${binding.name}.${name} gets its first value below the class, where a mixin cannot repeat it.`,
    );
  edits.push(removeKeepingComments(tree, topStatement(value)));
  return textForMove(tree, value);
}
