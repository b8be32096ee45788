import { escapes, hasStatic, type Binding, type Use } from '@unsingleton/analysis';
import { lockOf } from '../../model/classes/reflection.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import type { SingletonClass } from './singleton-class.js';

const KEEPERS = { wrapper: 'A wrapper such as `once`', base: 'A base class', decorator: 'A decorator' };

/** Skips where code reaches one of these static members through a subclass, and so counts on getting the parent's. */
export function checkNotReachedThroughSubclass(model: SingletonClass, names: ReadonlySet<string>): void {
  const { project, binding, descendants, fact, hiddenHeir } = model;
  const refuse = ({ file, start }: Pick<Use, 'file' | 'start'>, what: string): never => {
    throw new Skip('shared-through-subclass', `${project.placeOf({ file, start })} ${what}.`);
  };
  for (const { use, path, receiver } of project.uses.usesOf(binding)) {
    if (receiver && names.has(path[0] ?? '')) refuse(use, `reaches ${path[0]} through ${receiver.name}`);
  }
  if (hiddenHeir) refuse(hiddenHeir.use, hiddenHeir.how);
  for (const child of descendants) {
    const declares = (name: string): boolean =>
      project.linker.lineage(child).some((each) => descendants.includes(each) && hasStatic(each, name));
    const inherited = [...names].filter((name) => !declares(name) && name[0] !== '#');
    const isOffered = inherited.some(
      (name) => !fact.members.some((each) => each.static && each.name === name && each.access === 'private'),
    );
    if (!child.binding) {
      if (!isOffered) continue;
      throw new Skip('shared-through-subclass', `A class inside a function of ${child.file} extends ${binding.name}.`);
    }
    for (const name of inherited) {
      const unnamed = project.untracked.onConstructor({ name });
      if (unnamed) refuse(unnamed, `may reach ${name} through ${child.binding.name}`);
    }
    for (const { use, path } of project.uses.usesOf(child.binding)) {
      const [name] = path;
      if (name === undefined) {
        if (isOffered && escapes(use)) refuse(use, `hands on its subclass ${child.binding.name}`);
      } else if (
        inherited.includes(name) ||
        (names.has(name) && use.viaThis && project.tree(use.file).nodeAt(use.start).type === 'Super')
      ) {
        refuse(use, `reaches ${name} through ${child.binding.name}`);
      }
    }
  }
}

/** Skips where the code that builds the instance cannot learn which class asks, or would not run again for another. */
export function checkClassFillsSlots({ singleton, node, tree, project }: SingletonClass): void {
  for (const { entries, slots, eager, perClass, storage } of singleton.accessors) {
    if (storage.kind !== 'place')
      throw new Skip('unsupported-shape', `${KEEPERS[storage.kind]} keeps the instance of ${singleton.name}.`);
    const fills = slots.flatMap((slot) => slot.fills).filter(({ file }) => file === tree.file);
    const isInside = ({ file, start }: Pick<Use, 'file' | 'start'>): boolean =>
      file === tree.file && isWithin(node, start);
    const functions = entries.flatMap(({ fn }) => fn ?? []);
    if (perClass || functions.length === 0) continue;
    if (!functions.some(isInside) || (!eager && fills.length > 0 && !fills.some(isInside))) {
      throw new Skip('unsupported-shape', `A function outside ${singleton.name} builds or hands out its instance.`);
    }
    const uses = fills.flatMap(({ fn }) => (fn && isInside(fn) ? fn.uses : []));
    const flag = uses.find(({ root, path, to }) => {
      const isVariable = root.kind === 'binding' && path.length === 0 && !slots.some(({ holder }) => holder === root);
      return (
        isVariable &&
        to.operator === '=' &&
        project.uses.usesOf(root).some(({ use }) => use.to.role === 'tested' && isInside(use))
      );
    })?.root;
    if (flag?.kind === 'binding')
      throw new Skip('module-flag', `The variable ${flag.name} says whether ${singleton.name} is set up.`);
  }
}

/** A lock would not hold for fields that become accessors, and would hold for those that a subclass needs to set. */
export function checkNotLocked(project: Project, holder: Binding): void {
  const lock = lockOf(project, holder);
  if (lock) throw new Skip('locked-class', `See ${project.placeOf(lock)}.`);
}
