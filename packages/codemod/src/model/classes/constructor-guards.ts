import {
  constructionsOf,
  isInside,
  placeOf,
  samePlace,
  startsOwnSlot,
  usesAt,
  type ClassFact,
  type Place,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import type { IfStatement, Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isWithin, type Span } from '../../syntax/edits.js';
import { hasName } from '../../syntax/references.js';

/** An `if` at the top of a constructor that stops a second `new`, or a `new` from outside. */
export interface Guard {
  statement: IfStatement;
  /** The branch that throws, or returns the instance. The other one, if any, builds the object. */
  exit: Node;
  returnsInstance: boolean;
  /** `slot`: there is an instance. `flag`: the accessor is not at work. `token`: an argument is not the secret. */
  tests: 'slot' | 'flag' | 'token';
  /** The slot, flag or token. */
  place: Place;
}

/** The statements by which a constructor guards or fills its singleton's slot. */
export interface ConstructorGuards {
  guards: Guard[];
  /** Where it puts `this` into a slot. */
  stores: Use[];
  /** The lines by which a subclass starts with an empty slot. */
  slotStarts: Node[];
  /** `return Config.instance` as its last statement. */
  lastReturn?: Node;
}

export function constructorGuards(project: Project, singleton: Singleton, owner: ClassFact): ConstructorGuards {
  const { construct, file } = owner;
  if (!construct) return { guards: [], stores: [], slotStarts: [] };
  const body = project.tree(file).functionNode(construct)?.body;
  const statements: Node[] = body?.type === 'BlockStatement' ? body.body : [];
  const slots = singleton.accessors.flatMap((accessor) => accessor.slots);
  const placesIn = (span: Span): Place[] =>
    construct.uses.flatMap((use) => (isWithin(span, use.start) && placeOf(project.catalog, file, use)) || []);
  const slotIn = (span: Span): Place | undefined =>
    placesIn(span).find((place) => slots.some((slot) => samePlace(slot, place)));
  const stores = slots
    .flatMap(({ fills }) => fills)
    .filter(({ fn, to }) => fn === construct && to.value?.kind === 'reference' && to.value.root.kind === 'instance');

  const guards = statements.flatMap((statement): Guard[] => {
    if (statement.type !== 'IfStatement') return [];
    const exit = [statement.consequent, statement.alternate].find((branch) => branch && exitOf(branch));
    const last = exit && exitOf(exit);
    if (!exit || !last) return [];
    const returnsInstance = last.type === 'ReturnStatement';
    const slot = slotIn(statement.test);
    if (slot && (!returnsInstance || slotIn(last)))
      return [{ statement, exit, returnsInstance, tests: 'slot', place: slot }];
    const [place, ...others] = placesIn(statement.test);
    const tests =
      place && others.length === 0 && !returnsInstance && gateSort(project, singleton, owner, place, statement);
    return tests ? [{ statement, exit, returnsInstance, tests, place }] : [];
  });
  const last = statements.at(-1);
  const slotStarts = statements.filter((statement) =>
    construct.uses.some(
      (use) =>
        isWithin(statement, use.start) && use.to.role === 'assigned' && slots.some((slot) => startsOwnSlot(use, slot)),
    ),
  );
  return {
    guards,
    stores,
    slotStarts,
    lastReturn: last?.type === 'ReturnStatement' && slotIn(last) ? last : undefined,
  };
}

function exitOf(branch: Node): Node | undefined {
  const last = branch.type === 'BlockStatement' ? branch.body.at(-1) : branch;
  return last?.type === 'ThrowStatement' || last?.type === 'ReturnStatement' ? last : undefined;
}

/** Tells a variable whose only job is to let the accessor in from one that the program has a use for. */
function gateSort(
  project: Project,
  { accessors }: Singleton,
  owner: ClassFact,
  place: Place,
  { test }: IfStatement,
): 'flag' | 'token' | undefined {
  if (typeof place.holder === 'string' || (place.path.length === 0 && place.holder.exported)) return undefined;
  const builders = [owner.construct, ...accessors.flatMap(({ internals }) => [...internals])];
  const others = usesAt(project.catalog, owner.file, place).filter((use) => !isWithin(test, use.start));
  if (others.length === 0 || others.some(({ file }) => file !== owner.file)) return undefined;
  const isSwitch = ({ to, fn }: Use): boolean =>
    to.role === 'assigned' &&
    to.operator === '=' &&
    to.value?.kind === 'primitive' &&
    builders.some((builder) => builder && isInside(fn, builder));
  if (others.every(isSwitch)) return 'flag';
  const tree = project.tree(owner.file);
  const calls = constructionsOf(project.catalog, owner).filter(({ use }) => use.file === owner.file);
  const isHandedOver = ({ to, start }: Use): boolean =>
    to.role === 'argument' && calls.some(({ use, depth }) => isWithin(tree.nodeOf(use, depth), start));
  const parameter = owner.construct && tree.functionNode(owner.construct)?.params[others[0]?.to.index ?? -1];
  const readsParameter = parameter?.type === 'Identifier' && hasName(test, parameter.name);
  const isCompared = test.type === 'BinaryExpression' && /^[!=]==?$/.test(test.operator);
  return readsParameter && isCompared && others.every(isHandedOver) ? 'token' : undefined;
}
