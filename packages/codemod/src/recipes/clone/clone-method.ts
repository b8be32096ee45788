import { COPY_STATE } from '../../edit/data-helpers.js';
import { helperName } from '../../edit/helpers.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { acceptsEmpty, emptyValue, foreignSlots, isEager, type Cell } from '../../refactors/statics/cells.js';
import { className, isStatic, type ClassModel } from '../../refactors/statics/class-model.js';
import { initialSource, initialValueFor } from '../../refactors/statics/initial-value.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import { isWithin } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { isOnlyOptional, typeArgumentsFor, unionMembers } from '../../syntax/type-text.js';

/** One static field of the clone. `isTyped` says whether the compiler accepts a plain assignment. */
interface Assignment {
  name: string;
  value: string;
  isTyped: boolean;
}

export function cloneMethod(
  model: ClassModel,
  cells: readonly Cell[],
  redirection: Redirection,
  keyword: string,
): { code: string; copiesDeeply: boolean } {
  const { project, tree, node, singleton } = model;
  const code = codeFor(tree);
  if (
    singleton.accessors.some(
      ({ perClass, registry, entries }) =>
        perClass && !registry && entries.some(({ fn }) => fn && /\[this\.name\]|\(this\.name\)/.test(tree.textOf(fn))),
    )
  ) {
    throw new Skip('unsupported-shape', 'It keeps its instances by the name of the class, which all clones share.');
  }
  const sources = cells.map((cell) => initialSource(model, cell)).join(' ');
  const clone = freeName(
    ['Clone', `${model.binding.name}Clone`],
    (name) => name === model.binding.name || mentions(sources, name),
  );
  const copy = helperName(project, tree, COPY_STATE);
  const isWritable = ({ field }: Cell): boolean => !field?.readonly;
  const slots = cells.filter(({ isSlot }) => isSlot);
  const objects = cells.filter((cell) => !cell.isSlot && !isPrimitive(model, cell));
  const current = (cell: Cell): Assignment => ({
    name: cell.staticName,
    value: cell.initial && isSetUpFlag(model, cell) ? tree.textOf(cell.initial) : `this.${cell.staticName}`,
    isTyped: isWritable(cell) && !isOnlyOptional(tree, cell.field),
  });
  const isSeenWhileBuilt =
    model.references.some(
      ({ host, names }) => !isStatic(host) && names.some((name) => redirection.stateful.has(name)),
    ) || slots.some(({ variable }) => variable);
  // In checked JavaScript, assigning `undefined` to a class declares a field of no type.
  const declaresByAssigning = !tree.isTypeScript && tree.compiler.checkJs;
  const emptied: Assignment[] = [
    ...slots
      .filter((cell) => !isEager(cell) || isSeenWhileBuilt)
      .map((cell) => ({
        name: cell.staticName,
        value: emptyValue(cell),
        isTyped: acceptsEmpty(model, cell) && !declaresByAssigning,
      })),
    ...foreignSlots(model)
      .map(({ path }) => ({ name: path.at(-1) ?? '', value: 'undefined', isTyped: !tree.isTypeScript }))
      .filter(({ name }) => /^[\w$]+$/.test(name)),
  ];
  const primitives = cells.filter((cell) => !cell.isSlot && !objects.includes(cell)).map(current);
  // One copy of them all keeps two fields that hold the same object doing so.
  const copiesTogether = objects.length > 1 && tree.compiler.lib >= 2015;
  const copied = copiesTogether
    ? []
    : objects.map(current).map((each) => ({ ...each, value: `${copy}(${each.value})` }));
  const firstValue = (cell: Cell): string => {
    const value = initialValueFor(model, cell, redirection, clone);
    return cell.steps ? `(() => ${value})()` : value;
  };
  const built = slots.filter(isEager).map((cell) => ({
    name: cell.staticName,
    value: firstValue(cell),
    isTyped: isWritable(cell),
  }));
  const lines = [
    ...assign(model, clone, [...emptied, ...primitives, ...copied]),
    ...(copiesTogether ? [code`Object.assign(${clone}, ${copy}(${literal(model, objects.map(current), 36)}));`] : []),
    ...assign(model, clone, built),
  ];
  const parameters = node.typeParameters;

  const heading = `${node.abstract ? 'abstract ' : ''}class ${clone}${parameters ? tree.textOf(parameters) : ''} extends this${typeArgumentsFor(node)} {}`;
  const parts = [
    singleton.accessors.length > 0 && 'no instance yet',
    cells.length > slots.length && 'a copy of the current static state',
  ];
  return {
    code: code`/** A class like this one, with ${parts.filter(Boolean).join(' and ')}. */
${keyword}static clone()«: typeof ${tree.isTypeScript ? className(model) : ''}» {
\t${[heading, ...lines].join('\n')}
\treturn ${clone};
}`,
    copiesDeeply: objects.length > 0,
  };
}

function assign(model: ClassModel, clone: string, assignments: readonly Assignment[]): string[] {
  const code = codeFor(model.tree);
  const plain = ({ name, value }: Assignment): string => code`${clone}.${name} = ${value};`;
  if (assignments.every(({ isTyped }) => isTyped)) return assignments.map(plain);
  if (model.tree.compiler.lib >= 2015) return [code`Object.assign(${clone}, ${literal(model, assignments, 26)});`];
  return assignments.map((each) =>
    each.isTyped
      ? plain(each)
      : code`Object.defineProperty(${clone}, '${each.name}', { value: ${each.value}, writable: true, configurable: true });`,
  );
}

/** `taken` is the room that the rest of its line needs. */
function literal({ tree }: ClassModel, assignments: readonly Assignment[], taken: number): string {
  const properties = assignments.map(({ name, value }) => `${name}: ${value}`);
  const line = codeFor(tree)`{ ${properties.join(', ')} }`;
  return line.length + taken <= tree.style.width && !line.includes('\n')
    ? line
    : codeFor(tree)`{\n\t${properties.join(',\n')},\n}`;
}

/** A flag that the code which builds the instance both asks and sets says that there is one, and a clone has none. */
function isSetUpFlag({ singleton, fact, references }: ClassModel, { name, initial }: Cell): boolean {
  const fillers = singleton.accessors.flatMap(({ slots }) =>
    slots.flatMap(({ fills }) => fills.flatMap(({ fn }) => fn ?? [])),
  );
  const builders = singleton.accessors.length > 0 && fact.construct ? [...fillers, fact.construct] : fillers;
  const roles = references
    .filter(({ names, host }) => names.includes(name) && builders.some(({ start }) => isWithin(host, start)))
    .map(({ use }) => use.to.role);
  return (
    initial?.type === 'Literal' &&
    typeof initial.value === 'boolean' &&
    roles.includes('tested') &&
    roles.includes('assigned')
  );
}

function isPrimitive({ project, binding }: ClassModel, { name, type }: Cell): boolean {
  const { sort } = project.catalog.shapes.ofOwnMember(binding, name);

  return (
    (sort === 'primitive' || sort === 'function') &&
    !unionMembers(type).some((part) =>
      /^TS(Array|Tuple)Type$|^TS(Any|Unknown|Object)Keyword$|^TSTypeLiteral$/.test(part.type),
    )
  );
}

/** Names the state that is of a class of its own, which a copy cannot duplicate. */
export function sharedValueNotes({ project, binding }: ClassModel, cells: readonly Cell[]): string[] {
  const shared = cells.filter(
    ({ isSlot, name }) =>
      !isSlot &&
      /^(instance|foreign|store|weak|built-in|closure|prototype)$/.test(
        project.catalog.shapes.ofOwnMember(binding, name).sort,
      ),
  );
  if (shared.length === 0) return [];
  const names = shared.map(({ staticName }) => staticName).join(', ');
  return [
    `A clone shares what ${binding.name} holds in ${names}: only plain objects, arrays, maps and sets are copied.`,
  ];
}
