import { startsWith, type Slot } from '@unsingleton/analysis';
import type { MemberExpression } from 'oxc-parser';
import { choosesHolder } from '../../model/classes/generated.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { declarationsOf, isTopLevel } from '../../syntax/scopes.js';
import type { Receiver } from './receiver.js';
import { className, type SingletonClass } from './singleton-class.js';

/** Each `globalThis.db` in the class, for slots that are on another object. */
export function foreignAccesses({ project, tree, node }: SingletonClass, slots: readonly Slot[]): MemberExpression[] {
  const found = slots.flatMap((slot) =>
    project.uses.usesOf(slot.holder).flatMap(({ use, path }) => {
      const depth = use.path.length - (path.length - slot.path.length);
      const isHere = use.file === tree.file && isWithin(node, use.start) && depth > use.inherited;
      if (!isHere || !startsWith(path, slot.path)) return [];
      const access = tree.nodeOf(use, depth);
      if (access.type === 'MemberExpression' && tree.nodeAt(use.start).parent?.type !== 'Property') return [access];
      throw new Skip('unsupported-shape', `The global ${slot.path.join('.')} is named without its object.`);
    }),
  );
  return [...new Set(found)];
}

/** Whether an access goes through the variable that `holdOnSubclass` declares. */
export function isHeldOnSubclass(model: SingletonClass, { object }: MemberExpression): boolean {
  const { tree } = model;
  const variable = tree.scopes.resolve(object);
  const declarator = variable && !isTopLevel(variable) ? declarationsOf(variable)[0]?.parent : undefined;
  return declarator?.type === 'VariableDeclarator' && choosesHolder(model, declarator.init);
}

/** The class itself goes on using the other object, which other code may look at. A subclass is its own holder. */
export function holdOnSubclass(
  model: SingletonClass,
  receiver: Receiver,
  accesses: readonly MemberExpression[],
): Edit[] {
  const { tree } = model;
  const [first] = accesses.toSorted((a, b) => a.start - b.start);
  const { body } = receiver;
  if (!first) return [];
  const statement = body?.body.find((each) => isWithin(each, first.start));
  const { object } = first;
  const type = object.type === 'TSAsExpression' ? tree.textOf(object.typeAnnotation) : `typeof ${tree.textOf(object)}`;
  if (!body || !statement || !tree.startsLine(statement.start))
    throw new Skip('unsupported-shape', `The slot of ${model.binding.name} is used outside a block.`);
  const self = receiver.at(first);
  const name = tree.scopes.freeName(['holder'], body.parent ?? body);
  const original = object.type === 'TSAsExpression' ? `(${tree.textOf(object)})` : tree.textOf(object);
  const own = tree.isTypeScript ? `(${self} as unknown as ${type})` : self;
  const line = `const ${name} = ${self} === ${className(model)} ? ${original} : ${own}${tree.style.semicolon}`;
  const withParentheses = (access: MemberExpression): { start: number; end: number } => ({
    start: access.start,
    end: access.start < access.object.start ? tree.find(')', access.object.end) + 1 : access.object.end,
  });
  return [
    tree.insert(statement.start, `${line}\n${tree.indentAt(statement.start)}`),
    ...accesses.map((access) => tree.replace(withParentheses(access), name)),
  ];
}
