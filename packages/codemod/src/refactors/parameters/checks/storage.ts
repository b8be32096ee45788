import { remember, type ClassFact, type LinkedUse } from '@unsingleton/analysis';
import { isInspectedByTest } from '../../../model/flow/call-sites.js';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { perProject } from '../../../model/flow/per-project.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import { type Tree } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from '../hosts/host-of.js';
import { prototypeUses } from './timing.js';
import { visibilityOf } from './visibility.js';

/** How a class keeps a dependency. */
export interface Storage {
  form: 'parameter-property' | 'field' | 'private-name';
  /** What comes before the name: `#`, `_` or nothing. */
  prefix: string;
  /** Whether the order of its objects' properties can be seen. */
  isShown: boolean;
  isPublic?: boolean;
  /** What is done with the members of its objects from outside the class. */
  outside: LinkedUse[];
}

const PROXYING_PACKAGES = ['vue', 'mobx', 'valtio', 'svelte', 'immer'];

const storages = perProject(() => new Map<ClassFact, Storage | Skip>());

/** A project with many constructors and no parameter property assigns its fields, and its linter may insist on that. */
const habits = perProject((project) => {
  const classes = project.files.flatMap(({ path, readOnly }) =>
    readOnly || !isTypeScriptFile(path) ? [] : (project.facts(path)?.classes ?? []),
  );
  const taking = classes.filter(({ construct }) => construct && construct.parameterCount > 0);
  const withProperties = taking.filter(({ members }) =>
    members.some(({ value }) => value.kind === 'reference' && value.root.kind === 'parameter'),
  );
  return {
    assignsFields: taking.length >= 5 && withProperties.length < taking.length / 20,
    avoidsPrivateNames:
      classes.length >= 20 && !classes.some(({ members }) => members.some(({ name }) => name[0] === '#')),
  };
});

export function storageOf(context: InjectionContext, owner: ClassFact): Storage {
  const storage = remember(storages(context.project), owner, () => attempt(() => chooseStorage(context, owner)));
  if (storage instanceof Skip) throw storage;
  return storage;
}

function chooseStorage(context: InjectionContext, owner: ClassFact): Storage {
  const tree = context.project.tree(owner.file);
  const { shown, wrapped, escapes, members: outside } = visibilityOf(context, owner);
  checkAlwaysConstructed(context, owner);
  checkNotImplemented(context, owner);

  const isPublic = isSpelledOut(tree, owner);
  const canHide = !isPublic && !wrapped && tree.allows('private-fields');
  if (shown && !canHide)
    throw new Skip('field-would-show', `The fields of ${nameOf(owner)} are read at ${context.project.placeOf(shown)}.`);
  const members = tree.facts.classes.flatMap((each) => each.members).filter((member) => !member.static);
  const mayBeProxied = tree.source.package.dependencies.some((name) => PROXYING_PACKAGES.includes(name));
  const isShown = shown !== undefined;
  const mayBeSerialised = escapes && !(habits(context.project).avoidsPrivateNames && isService(context, owner));
  if (canHide && (isShown || (mayBeSerialised && !mayBeProxied) || members.some(({ name }) => name[0] === '#'))) {
    return { form: 'private-name', prefix: '#', isShown, outside };
  }
  const fields = tree.isTypeScript
    ? members.filter(({ kind, access }) => kind === 'field' && access !== 'public').map(({ name }) => name)
    : owner.instanceUses.flatMap(({ path, to }) => (to.role === 'assigned' && path[0] ? [path[0]] : []));
  const prefix = fields.length > 0 && fields.every((name) => name[0] === '_') ? '_' : '';
  const isPlain =
    tree.isTypeScript && !tree.compiler.erasableSyntaxOnly && !prefix && !habits(context.project).assignsFields;
  return { form: isPlain ? 'parameter-property' : 'field', prefix, isShown, isPublic, outside };
}

/** A shared object, an emitter, or one with functions in its fields is no data that anything would store or send. */
function isService({ project, hierarchy }: InjectionContext, owner: ClassFact): boolean {
  const holdsFunctions = ({ members }: ClassFact): boolean =>
    members.some((member) => !member.static && member.kind === 'field' && member.value.kind === 'function');
  return (
    project.singletons.some(({ instanceClass }) => instanceClass === owner) ||
    hierarchy.unseenBaseOf(owner)?.endsWith('Emitter') === true ||
    project.linker.lineage(owner).some(holdsFunctions)
  );
}

/** A declaration file spells out the type of a class that has no name there, and that cannot have private members. */
function isSpelledOut(tree: Tree, owner: ClassFact): boolean {
  if (!tree.isTypeScript || !tree.compiler.declaration) return false;
  const { type, parent } = tree.classNode(owner);
  const isNamed = type === 'ClassDeclaration' && parent?.type !== 'BlockStatement';
  return !isNamed && owner.members.every(({ access }) => access === 'public');
}

/** What implements a class, or is returned in its place, would lack a new field. The type check finds other stand-ins. */
function checkNotImplemented({ project }: InjectionContext, owner: ClassFact): void {
  if (owner.construct?.returns.some(({ kind }) => kind === 'object'))
    throw new Skip('structural-stand-in', `The constructor of ${nameOf(owner)} returns another object.`);
  const implementer =
    owner.binding && project.uses.usesOf(owner.binding).find(({ use }) => use.to.role === 'implemented');
  if (implementer)
    throw new Skip('structural-stand-in', `${nameOf(owner)} is implemented at ${project.placeOf(implementer.use)}.`);
}

/** An object that is made from the prototype has no such field. */
function checkAlwaysConstructed(context: InjectionContext, owner: ClassFact): void {
  for (const { use, path } of prototypeUses(context, owner)) {
    // With a name after it, the prototype goes to something that stubs or wraps that method.
    if (path.length > 1 || use.to.role === 'tested' || use.to.key !== undefined || isInspectedByTest(use)) continue;
    const isRestoring = use.fn?.kind === 'constructor' && use.to.into?.path.at(-1) === 'setPrototypeOf';
    if (!isRestoring)
      throw new Skip(
        'detached-method',
        `The prototype of ${nameOf(owner)} is used at ${context.project.placeOf(use)}.`,
      );
  }
  const copy = context.hierarchy
    .instanceUsesOf(owner)
    .find(({ path, to }) => path.length === 0 && to.into?.path.at(-1) === 'getPrototypeOf');
  if (copy)
    throw new Skip('detached-method', `The prototype of ${nameOf(owner)} is used at ${context.project.placeOf(copy)}.`);
}
