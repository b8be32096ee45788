import type { ClassFact } from '@unsingleton/analysis';
import type { BindingIdentifier } from 'oxc-parser';
import { outermostFunction } from '../../model/flow/functions.js';
import type { Style } from '../../refactors/parameters/access-demand.js';
import { seesOwnThis } from '../../refactors/parameters/checks/timing.js';
import type { Chains, Link, Need } from './chains.js';

/** How the needs of a link can use its seam, so that it takes no second parameter. */
export function seamReference(chains: Chains, link: Link, style: Style): ((need: Need) => string) | undefined {
  const { seam, host } = link;
  if (!seam || !chains.alwaysDefaults(link)) return undefined;
  // A provider can always give the value, but a value may be out of date by the time it is asked for.
  if (seam.style === 'value' && style === 'provider') return undefined;
  const call = seam.style === style ? '' : '()';
  const { name } = seam.pattern.left as BindingIdentifier;
  const isSeamParameter = (value: ClassFact['parent']): boolean =>
    value?.kind === 'reference' &&
    value.root.kind === 'parameter' &&
    value.root.fn === seam.fn &&
    value.root.index === seam.index &&
    value.path.length === 0;
  const owner = 'class' in host ? host.class : undefined;
  const field =
    owner?.members.find(({ value }) => isSeamParameter(value))?.name ??
    owner?.instanceUses.find(({ path, to }) => path.length === 1 && isSeamParameter(to.value))?.path[0];
  const isNear = ({ use }: Need): boolean => outermostFunction(use) === seam.fn;
  const seesField = ({ use }: Need): boolean =>
    field !== undefined &&
    seesOwnThis(use) &&
    outermostFunction(use)?.kind !== 'initializer' &&
    owner?.instanceUses.some((each) => outermostFunction(each) === outermostFunction(use)) === true;
  if (!link.needs.every((need) => isNear(need) || seesField(need))) return undefined;
  return (need) => (isNear(need) ? name : `this.${field}`) + call;
}
