import { groupBy } from '@unsingleton/analysis';
import { isClassFact } from '../../model/flow/call-sites.js';
import { bothUses } from '../../refactors/parameters/used-members.js';
import { fileStem, pascalCase } from '../../syntax/names.js';
import type { Need } from './needs.js';
import type { Unit } from './units.js';

/** The type of the `deps` of one or more units. */
export interface DepsType {
  /** In order of preference. */
  names: string[];
  needs: Need[];
  units: Unit[];
}

export function depsOf({ needs }: Unit): Need[] {
  return [...needs.values()].filter(({ isLocal }) => !isLocal).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Whether an object with the members `offered` will do where `wanted` are asked for. */
export function covers(offered: readonly Need[], wanted: readonly Need[]): boolean {
  return wanted.every(({ key, members }) => {
    const match = offered.find((each) => each.key === key);
    return match !== undefined && bothUses(match.members, members) === match.members;
  });
}

/** Units that need the same share a type, and a private one takes that of its callers where they have just one. */
export function depsTypesOf(units: readonly Unit[]): DepsType[] {
  const types: DepsType[] = [];
  const typeOf = (unit: Unit): DepsType | undefined => types.find((type) => type.units.includes(unit));
  const callersOf = (unit: Unit): Unit[] => unit.incoming.map(({ caller }) => caller).filter((each) => each !== unit);
  const left = new Set(units);
  while (left.size > 0) {
    const isReady = (unit: Unit): boolean => !unit.isPrivate || !callersOf(unit).some((each) => left.has(each));
    const unit = [...left].find(isReady) ?? ([...left][0] as Unit);
    left.delete(unit);
    const needs = depsOf(unit);
    const given = new Set(unit.isPrivate && !isClassFact(unit.fact) ? callersOf(unit).map(typeOf) : []);
    const same = types.find((type) => covers(type.needs, needs) && covers(needs, type.needs));
    const type = same ?? (given.size === 1 ? [...given][0] : undefined);
    if (type) type.units.push(unit);
    else types.push({ names: [], needs, units: [unit] });
  }
  const byShare = groupBy(types, (type) => namesakesOf(type).length > 1);
  return types.map((type) => ({ ...type, names: namesFor(type, byShare.get(true)?.length === 1, types.length === 1) }));
}

/** The units that a type could be named after: its classes, or else what a test can call. */
function namesakesOf({ units }: DepsType): Unit[] {
  const choices = [units.filter(({ fact }) => isClassFact(fact)), units.filter(({ isPrivate }) => !isPrivate)];
  return choices.find((each) => each.length > 0) ?? units;
}

/** What a file is about. `billing/utils.ts` goes by its folder too. */
export function topicOf(file: string): string {
  const stem = fileStem(file).replace(/\..*/, '');
  const folder = file.split('/').at(-2) ?? 'src';
  return /^(utils?|helpers?|common|shared|actions|api|service)$/i.test(stem) && !/^(src|lib)$/.test(folder)
    ? `${folder}-${stem}`
    : stem;
}

function namesFor(type: DepsType, isOnlySharedOne: boolean, isOnlyOne: boolean): string[] {
  const [{ fact }, ...others] = namesakesOf(type) as [Unit, ...Unit[]];
  const stem = pascalCase(topicOf(fact.file));
  const own = fact.name && fact.name !== 'default' ? pascalCase(fact.name) : stem;
  const owner = ('class' in fact && fact.class?.name) || stem;
  const ofMembers = type.needs.length <= 2 ? type.needs.map(({ name }) => pascalCase(name)).join('') : own;
  // A method's name, such as `execute`, says little without its class.
  const alone = isOnlyOne && 'class' in fact && fact.class ? owner : own;
  const first = others.length === 0 ? alone : isOnlySharedOne ? owner : ofMembers;
  return [first, own, owner + own].map((name) => `${name}Deps`);
}
