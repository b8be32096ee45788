import { NEW, type Use } from '@unsingleton/analysis';
import type { StateField } from '../../../model/state/fields.js';
import { isTypedAs } from '../../../model/state/initial-values.js';
import { runsInLoadOf } from '../../../model/state/loading.js';
import type { Project } from '../../../project/project.js';
import { isMarkedOptional } from '../../../syntax/nodes.js';
import { ancestry } from '../../../syntax/tree.js';
import { unionMembers } from '../../../syntax/type-text.js';
import { plainInstance } from './instance.js';
import type { Restoration } from './restoration.js';

const NOT_PLAIN = /^((If|Try|Switch|For\w*|While)Statement|(Logical|Conditional|Array)Expression)$/;

/**
 * After `export const config = Config.getInstance()` the slot never changes again, so the object is reset as an exported
 * instance is. Gives nothing where loading does more with it.
 */
export function resetInPlace(project: Project, slot: StateField, text: string): Restoration | undefined {
  const { tree, holder, shape, assignments, declaration, type } = slot;
  const [fill, ...others] = assignments;
  const singleton = project.singletons.find((each) => each.holder === holder);
  const isBuilt = fill?.to.value?.kind === 'reference' && fill.to.value.path.at(-1) === NEW;
  if (shape.sort !== 'instance' || !singleton || !isBuilt || others.length > 0 || fill.fn?.async) return undefined;
  // The accessor only builds it.
  const isUntouched = slot.uses.every(
    ({ use, rest }) =>
      !runsInLoadOf(project, tree.file, use) ||
      (rest.length === 0 && use.to.role !== 'argument' && use.to.role !== 'aliased'),
  );
  const isNamed = ({ fn, to, start }: Use): boolean =>
    !fn && to.role !== 'argument' && !ancestry(tree.nodeAt(start)).some((node) => NOT_PLAIN.test(node.type));
  const atLoad = singleton.accesses.filter(({ use }) => runsInLoadOf(project, tree.file, use));
  const aliases = tree.facts.bindings.filter(
    ({ value }) => value.kind === 'reference' && value.root === holder && value.path.length > 0,
  );
  const uses = [
    ...singleton.accesses.map(({ use, depth }) => ({ use, rest: use.path.slice(depth) })),
    ...aliases.flatMap((alias) => project.uses.usesOf(alias).map(({ use, path }) => ({ use, rest: path }))),
  ];
  const isOnlyNamed = uses.every(
    ({ use, rest }) => !runsInLoadOf(project, tree.file, use) || (rest.length === 0 && isNamed(use)),
  );
  if (atLoad.length === 0 || !isUntouched || !isOnlyNamed || !isTypedAs(project, slot, shape.class, { orEmpty: true }))
    return undefined;
  const mayBeEmpty = isMarkedOptional(declaration) || unionMembers(type).length > 1;
  if (mayBeEmpty && !tree.allows('optional-chaining')) return undefined;
  const instance = { ...slot, type: undefined, uses: [...slot.uses, ...uses] };
  return plainInstance(project, instance, shape.class, mayBeEmpty ? `${text}?` : text, { inMethod: true });
}
