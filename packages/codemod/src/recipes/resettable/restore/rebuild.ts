import { CALL, isFunction, isTestFile, unwrap } from '@unsingleton/analysis';
import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { textForMove } from '../../../edit/moves.js';
import { codeFor } from '../../../edit/template.js';
import { isKeptAtLoad, type StateField } from '../../../model/state/fields.js';
import { runsInLoadOf } from '../../../model/state/loading.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { pascalCase } from '../../../syntax/names.js';
import { isAwait, someBelow } from '../../../syntax/nodes.js';
import { ownThisIn } from '../../../syntax/references.js';
import { copyOf, declareAbove, madeWritable, type Context } from '../code.js';
import { restoration, type Restoration } from './restoration.js';

type Making = CallExpression | NewExpression;

/** Nothing can reach into a closure or a weak map, so the reset makes a new one. */
export function rebuilt(context: Context, field: StateField, textOf: () => string): Restoration {
  const { tree } = context;
  const { name, initial, uses } = field;
  const hidden = (cause: string): Skip =>
    new Skip('hidden-state', `The state of ${name} cannot be reached, and ${cause}.`);
  const making = initial && unwrap(initial);
  if ((making?.type !== 'CallExpression' && making?.type !== 'NewExpression') || someBelow(making, isAwait, false))
    throw hidden('no call makes it again');
  if (isCalledAtLoad(context, field)) throw hidden('its module uses it as it loads');
  if (uses.some(({ use, rest }) => isTestFile(use.file) && rest.length === 0 && use.to.role === 'assigned'))
    throw hidden('a test replaces it');
  const code = codeFor(tree);
  const { value, edits } = repeatable(context, field, making);
  const writable = isCopied(context, field) ? undefined : madeWritable(field);
  const shortened =
    edits.length === 0 ? [] : [tree.replace(initial as Node, indented(tree, value, tree.indentAt(making.start)))];
  if (writable)
    return restoration({ statements: [code`${textOf()} = ${value};`], edits: [...edits, ...shortened, ...writable] });

  // Others hold the function itself, so that has to stay the same one.
  const isOnlyCalled =
    uses.every(({ rest }) => rest.length === 0 || rest[0] === CALL) && uses.some(({ rest }) => rest[0] === CALL);
  if (!isOnlyCalled || field.holder.value.kind === 'class' || !field.holder.topLevel)
    throw hidden('other code keeps it');
  const current = context.newName(`current${pascalCase(name.replace(/^get(?=[A-Z])|^(default|=)$/, ''))}`);
  const takesArguments =
    uses.some(({ use, rest }) => rest[0] === CALL && use.argumentCount > 0) ||
    making.arguments.some((each) => !isFunction(each) || each.params.length > 0);
  const forwarder = takesArguments
    ? code`(...args«: Parameters<typeof ${current}>») => ${current}(...args)`
    : `() => ${current}()`;
  return restoration({
    statements: [code`${current} = ${value};`],
    edits: [
      ...edits,
      declareAbove(tree, making, code`let ${current} = ${value};`),
      tree.replace(initial as Node, forwarder),
    ],
  });
}

/** The call as text. A function in it that is too long to stand twice gets a name, by the edits. */
function repeatable({ tree, newName }: Context, field: StateField, making: Making): { value: string; edits: Edit[] } {
  const initial = field.initial as Node;
  const { holder, name } = field;
  const long = making.arguments.find((each) => isFunction(each) && tree.textOf(each).includes('\n'));
  if (!long || holder.value.kind === 'class' || !holder.topLevel || ownThisIn(long).length > 0) {
    const value = copyOf(tree, initial, holder.name) ?? (long && textForMove(tree, initial));
    if (value === undefined) throw new Skip('hidden-state', `The call that makes ${name} is too long to stand twice.`);
    return { value, edits: [] };
  }
  const stem = pascalCase(name.replace(/^(get|use)(?=[A-Z])|^(default|=)$/, ''));
  const builder = newName(`create${stem}`, `build${stem}`);
  return {
    value: textForMove(tree, initial, { edits: [tree.replace(long, builder)] }),
    edits: [declareAbove(tree, making, codeFor(tree)`const ${builder} = ${textForMove(tree, long)};`)],
  };
}

/** Importers of an ES module see a variable's later values, unless it is `export default name`. */
function isCopied({ project, tree }: Context, field: StateField): boolean {
  const { holder, isExported } = field;
  const isLive =
    holder.value.kind === 'class' ||
    (tree.facts.format === 'module' && tree.facts.exports.get('default')?.root !== holder);
  return isKeptAtLoad(project, field) || (isExported && !isLive);
}

export function isCalledAtLoad({ project, tree }: Context, { uses }: StateField): boolean {
  return uses.some(({ use, rest }) => rest.length > 0 && runsInLoadOf(project, tree.file, use));
}
