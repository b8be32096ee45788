import { globalName } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { indented, removeKeepingComments } from '../../edit/blocks.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { valueAtLoad } from '../../refactors/statics/cells.js';
import { className, isHidden, staticsNamed, type ClassModel } from '../../refactors/statics/class-model.js';
import { isCalled } from '../../refactors/statics/redirect.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import { outermostWrapper, topStatement } from '../../syntax/tree.js';
import { annotationOf, isOnlyOptional, orUndefined } from '../../syntax/type-text.js';
import type { Boundary, Exposure } from './exposure.js';
import type { Signatures } from './signatures.js';

/** Makes the code that moves name the mixin's class for what moves with it, and the singleton's for what stays. */
export function renameClassReferences(
  model: ClassModel,
  { isInMixin, movedStatics, keepsStatics }: Boundary,
  mixinClass: string,
): Edit[] {
  const { tree, references } = model;
  return references.flatMap(({ node, form, names, access }): Edit[] => {
    const own = names.filter(
      (name) =>
        movedStatics.has(name) ||
        staticsNamed(model, name).length > 0 ||
        model.singleton.accessors.some(({ slots }) => slots.some(({ path }) => path[0] === name)),
    );
    const isAlias = form === 'receiver' && node.type === 'Identifier';
    const moves = own.some((name) => movedStatics.has(name));
    if (!isInMixin(node.start) || own.length === 0 || isAlias) return [];
    if (moves && !own.every((name) => movedStatics.has(name)))
      throw new Skip('unsupported-shape', `It takes ${own.join(' and ')} from the class at once.`);
    const replaced = form === 'name' || !access ? node : outermostWrapper(node);
    if (!moves) {
      if (form === 'receiver' && keepsStatics && node.type === 'MetaProperty' && tree.isTypeScript) {
        return [tree.replace(node, `(new.target as unknown as typeof ${className(model)})`)];
      }
      return form === 'name' || (form === 'receiver' && keepsStatics) ? [] : [tree.replace(replaced, className(model))];
    }
    // A subclass may override a method.
    const isMethod = own.every((name) => name[0] !== '#' && staticsNamed(model, name).some(isCalled));
    return form === 'this' && isMethod ? [] : [tree.replace(replaced, mixinClass)];
  });
}

export interface Fronts {
  edits: Edit[];
  /** Members for the top of the mixin's class, for state that was only ever assigned. */
  added: string[];
}

/**
 * `Flags.level = 2` would put a new field on `Flags`, which the mixin never reads. So a static field that others can
 * assign gets accessors. They also lead to the `#private` instance fields that the class's statics use.
 */
export function addFronts(
  model: ClassModel,
  boundary: Boundary,
  exposure: Exposure,
  signatures: Signatures,
  mixinClass: string,
): Fronts {
  const { tree, project, binding, node, references } = model;
  const code = codeFor(tree);
  const fronts: Fronts = { edits: [], added: [] };
  const pair = (
    modifiers: string,
    name: string,
    target: string,
    type: string | undefined,
    isWritten: boolean,
  ): string => {
    const annotation = type === undefined ? '' : `: ${type}`;
    const getter = code`${modifiers}get ${name}()${annotation} {\n\treturn ${target};\n}`;
    return isWritten ? code`${getter}\n${modifiers}set ${name}(value${annotation}) {\n\t${target} = value;\n}` : getter;
  };
  const typeOf = (field: ClassElement): string | undefined => {
    const type = tree.isTypeScript ? signatures.writtenTypeOfField(field) : undefined;
    return type !== undefined && isMarkedOptional(field) ? orUndefined(type) : type;
  };
  const append = (field: ClassElement, text: string): void => {
    const indent = tree.indentAt(field.start);
    const type = isOnlyOptional(tree, field) ? annotationOf(field) : undefined;
    if (type) fronts.edits.push(tree.replace(type, orUndefined(tree.textOf(type))));
    fronts.edits.push(tree.insert(tree.endWithComment(field), `\n${indent}${indented(tree, text, indent)}`));
  };
  const keyword = accessKeyword(tree, node, 'public');
  for (const [field, { name, isWritten }] of exposure.fronted) {
    append(
      field,
      pair(keyword, name, `this.${'key' in field ? tree.textOf(field.key) : ''}`, typeOf(field), isWritten),
    );
  }
  const reasons = [`// Accessors, so that an assignment to a field of ${binding.name} reaches the one here.\n`];
  const uses = project.uses
    .usesOf(binding)
    .filter(({ use }) => use.file !== tree.file || !boundary.isInMixin(use.start));
  for (const name of boundary.movedStatics) {
    const [member] = staticsNamed(model, name);
    if (member && (member.type !== 'PropertyDefinition' || isCalled(member))) continue;
    const isAssigned = uses.some(
      ({ use: { to }, path }) =>
        (path.length === 1 && path[0] === name && to.role === 'assigned') ||
        (path.length === 0 && globalName(to.into) === 'Object.assign' && name[0] !== '#'),
    );
    const isRead = references.some(({ names, node: at }) => names.includes(name) && boundary.isInMixin(at.start));
    if (member && !(isRead && (isAssigned || (!isHidden(member) && !member.readonly)))) continue;
    const publicName = (member && exposure.opened.get(member)) ?? name;
    const stem = publicName.replace(/^_/, '');
    const backing = freeName(
      [`_${stem}`, `${stem}Value`],
      (each) => each === publicName || mentions(tree.textOf(node), each),
    );
    const target = `${mixinClass}.${backing}`;
    if (!member) {
      const initial = valueAtLoad(model, { holder: binding, path: [name] });
      const isSelfContained =
        initial &&
        !tree.facts.uses.some(
          ({ root, start }) => isWithin(initial, start) && root.kind === 'binding' && root.start >= node.start,
        );
      if (isSelfContained) fronts.edits.push(removeKeepingComments(tree, topStatement(tree.nodeAt(initial.start))));
      fronts.added.push(
        code`static ${backing}${isSelfContained ? ` = ${tree.textOf(initial)}` : ''};\n${(reasons.pop() ?? '') + pair('static ', name, target, undefined, true)}`,
      );
      continue;
    }
    const access = exposure.opened.has(member) || !isHidden(member) ? keyword : `${member.accessibility} `;
    fronts.edits.push(
      tree.replace(
        { start: member.start, end: member.key.end },
        `${accessKeyword(tree, node, 'private')}static ${backing}`,
      ),
    );
    append(member, (reasons.pop() ?? '') + pair(`${access}static `, publicName, target, typeOf(member), true));
  }
  return fronts;
}
