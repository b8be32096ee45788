import type { Node } from 'oxc-parser';
import { CALL, type FileFacts, type FunctionFact, type Use } from '../facts/types.js';
import { isInside, isInvocation, optionsOf, outermostAfterLoad, runsAtLoad, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { describeSlot, refersTo, samePlace, usesAt } from '../singletons/slots.js';
import type { Place } from '../singletons/types.js';
import { conditionsOf, isFillIfEmpty, truthOf } from '../syntax/branches.js';
import { memberOn } from '../syntax/expressions.js';
import { holds, nodeOfFunction, nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { endOf, startOf, unwrap } from '../syntax/nodes.js';
import { isHandedOutEarly } from './early-stores.js';
import { assuming, readsOf, storesIn, type Store } from './first-run.js';
import { pausesBefore } from './pauses.js';

const DEEPEST_CALLER = 3;
const READINESS =
  /^_?(is)?(ready|open|connected|initiali[sz]ed|started|running|active|alive|healthy)|^(readyState|status|state)$/i;
const ONE_AT_A_TIME = /(?<![bc])lock|mutex|exclusive|semaphore|acquire|queue|once|memo|limit|synchron|flight|dedup/i;

export interface Race {
  /**
   * A `late` store follows a check and then a wait, in which a second caller passes the same check. An `early` one comes
   * before the wait for the instance to start, in which a second caller gets it half built.
   */
  timing: 'late' | 'early';
  store: Store;
}

export function findInitRaces(catalog: Catalog, nodeAt: NodeFinder, facts: FileFacts): Race[] {
  const finder = new RaceFinder(catalog, nodeAt, facts);
  const writers = facts.uses.filter(({ to, fn }) => to.role === 'assigned' && fn).map(({ fn }) => fn as FunctionFact);
  return [...new Set(writers.map(outermostAfterLoad))].filter(waits).flatMap((fn) => finder.racesIn(fn));
}

function waits(fn: FunctionFact): boolean {
  return fn.async || fn.children.some((child) => child.passedTo !== undefined || waits(child));
}

class RaceFinder {
  constructor(
    private readonly catalog: Catalog,
    private readonly nodeAt: NodeFinder,
    private readonly facts: FileFacts,
  ) {}

  racesIn(fn: FunctionFact): Race[] {
    const stores = storesIn(this.catalog, this.nodeAt, fn);
    if (stores.length === 0 || runsAtLoad(fn)) return [];
    const built = stores.filter((store) => isShared(store.place) && this.#isBuilt(store));
    // A client and its database that are filled together are one race, and so is a fallback in a `catch`.
    const late = built.find((store) => this.#isLate(store, stores, fn));
    if (late) return [{ timing: 'late', store: late }];
    const early = built.find((store) => this.#isEarly(store, stores, fn));
    return early ? [{ timing: 'early', store: early }] : [];
  }

  #isEarly(store: Store, stores: Store[], fn: FunctionFact): boolean {
    return (
      isHandedOutEarly(this.catalog, this.nodeAt, fn, store, stores) &&
      !this.#takesTurns(store.use.fn, store.node) &&
      this.#mayOverlap(fn)
    );
  }

  /** A private function has no second caller if it is called once as the module loads, or only where calls take turns. */
  #mayOverlap(fn: FunctionFact, depth = 0): boolean {
    const mentions = this.#mentionsOf(fn);
    if (!this.#isPrivate(fn) || mentions.length === 0 || depth > DEEPEST_CALLER) return true;
    const later = mentions.filter((use) => !runsAtLoad(use.fn));
    if (mentions.length - later.length > 1) return true;
    return !later.every((use) => use.to.role === 'stored' || this.#runsAlone(use, mentions.length === 1, depth));
  }

  /** Whether a call is made under a lock, or is the only one and is part of a start whose promise all callers share. */
  #runsAlone(call: Use, isOnly: boolean, depth: number): boolean {
    const site = nodeOfUse(this.nodeAt, call);
    const caller = call.fn && outermostAfterLoad(call.fn);
    const body = caller && nodeOfFunction(this.nodeAt, caller);
    const isAwaited = site.parent?.type === 'AwaitExpression' || call.to.role === 'returned';
    if (!body || !isAwaited || !call.path.includes(CALL)) return false;
    if (this.#takesTurns(call.fn, site)) return true;
    if (!isOnly) return false;
    const stores = storesIn(this.catalog, this.nodeAt, caller);
    const isSharedStart = ({ node, place }: Store): boolean => {
      const check = holds(node.right, site) ? this.#checkBefore(node, caller, place, stores) : undefined;
      return check !== undefined && !pausesBefore(node, body, endOf(check));
    };
    return stores.some(isSharedStart) || (call.fn === caller && !this.#mayOverlap(caller, depth + 1));
  }

  #isLate(store: Store, stores: Store[], fn: FunctionFact): boolean {
    const body = nodeOfFunction(this.nodeAt, fn);
    if (!body || this.#takesTurns(store.use.fn, store.node)) return false;
    const check = this.#checkBefore(store.node, fn, store.place, stores);
    if (check) {
      if (!this.#mayOverlap(fn)) return false;
      return pausesBefore(store.node, body, endOf(check)) && !this.#isLatched(fn, store, endOf(check));
    }
    // `if (!db) await connect()`, where `connect` does the storing.
    if (!pausesBefore(store.node, body, startOf(body)) || this.#isLatched(fn, store, startOf(body))) return false;
    return this.#mentionsOf(fn).some((call) => {
      const caller =
        call.fn && !runsAtLoad(call.fn) && call.path.includes(CALL) ? outermostAfterLoad(call.fn) : undefined;
      const site = nodeOfUse(this.nodeAt, call);
      const outerCheck = caller && this.#checkBefore(site, caller, store.place, stores);
      return outerCheck && !this.#takesTurns(call.fn, site) && !this.#isLatched(caller, store, endOf(outerCheck));
    });
  }

  /** A value that each caller makes anew, unlike a module or what a shared promise gives. */
  #isBuilt({ use: { file, to }, place }: Store): boolean {
    const { type } = describeSlot(this.catalog, file, place);
    if (!to.value || type?.sort === 'primitive') return false;
    return optionsOf(to.value).some((value) => {
      if (value.kind !== 'reference') return value.kind === 'object';
      if (!value.path.some(isInvocation) || this.catalog.shapes.ofValue(file, value).sort === 'primitive') return false;
      const route = this.catalog.routeOf(file, value);
      return !route?.entry || route.rest.some(isInvocation);
    });
  }

  /** The last test before a node that lets it run because the place is empty. */
  #checkBefore(node: Node, fn: FunctionFact, place: Place, stores: Store[]): Node | undefined {
    const body = nodeOfFunction(this.nodeAt, fn);
    if (!body) return undefined;
    const flags = stores.filter(({ isFlag }) => isFlag).map((store) => store.place);
    const own = readsOf(this.catalog, this.nodeAt, fn, [place, ...flags]);
    const all = readsOf(this.catalog, this.nodeAt, fn, [place, ...stores.map((store) => store.place)]);
    const readinessChecks = this.#readinessChecks(fn, place);
    const ready = new Map([...own, ...readinessChecks.map((read) => [read, true] as const)]);
    // The check may be part of the store: `db ??= await connect()`, `db = db ?? (await connect())`.
    const value = node.type === 'AssignmentExpression' ? node.right : node;
    const inner = value.type === 'LogicalExpression' ? value.right : value;
    return conditionsOf(inner, body).find(({ test, needs }) => {
      if (readinessChecks.some((read) => holds(test, read)))
        return (truthOf(test, assuming(ready, false)) ?? needs) === needs;
      if (![...own.keys()].some((read) => holds(test, read))) return false;
      const whenFilled = truthOf(test, assuming(all, true));
      if (whenFilled !== undefined) return whenFilled !== needs;
      // `!client || client.closed` guards an instance. Around plain data it is a cache that expires.
      return truthOf(test, assuming(own, false)) === needs && this.#holdsInstance(place);
    })?.test;
  }

  /** `client?.isReady` and `client?.isOpen()`, which fail on an empty slot too. */
  #readinessChecks(fn: FunctionFact, place: Place): Node[] {
    return usesWithin(fn).flatMap((use) => {
      const path = use.path.at(-1) === CALL ? use.path.slice(0, -1) : use.path;
      const isAsked = use.to.role === 'tested' && READINESS.test(path.at(-1) ?? '');
      const isOnPlace = isAsked && refersTo(this.catalog, use.file, { ...use, path: path.slice(0, -1) }, place);
      const object = isOnPlace ? nodeOfUse(this.nodeAt, use, path.length - 1) : undefined;
      return object && memberOn(object)?.optional ? [unwrap(object)] : [];
    });
  }

  #holdsInstance(place: Place): boolean {
    const { catalog, facts } = this;
    return catalog
      .declaredIn(facts.file)
      .flatMap(({ accessors }) => accessors)
      .some(({ slots, instanceClass }) => {
        const slot = slots.find((each) => samePlace(each, place));
        const isCalledOn = (use: Use): boolean => use.to.role === 'tested' && use.path.length > place.path.length;
        const uses = slot ? catalog.uses.usesOf(slot.holder, facts.file) : [];
        return slot && (instanceClass !== undefined || uses.some(({ use }) => isCalledOn(use)));
      });
  }

  /** Whether the first caller leaves a mark before it waits, such as the pending promise, which the next one finds. */
  #isLatched(fn: FunctionFact, own: Store, from: number): boolean {
    const body = nodeOfFunction(this.nodeAt, fn) as Node;
    return storesIn(this.catalog, this.nodeAt, fn).some(({ use, place, node }) => {
      if (use === own.use || pausesBefore(node, body, from)) return false;
      const isAsked = (each: Use): boolean => each.to.role === 'tested' && isInside(each.fn, fn);
      const keepsItself = optionsOf(use.to.value ?? use).some((value) =>
        refersTo(this.catalog, use.file, value.kind === 'reference' ? withoutThen(value) : value, place),
      );
      const isOtherBranch = samePlace(place, own.place) && !holds(node, own.node) && !keepsValueUntil(node, own.node);
      if (isOtherBranch) return false;
      return isFillIfEmpty(use.to.operator) || keepsItself || usesAt(this.catalog, use.file, place).some(isAsked);
    });
  }

  /** Whether a node runs under a lock, or inside a wrapper that lets one call through. */
  #takesTurns(inner: FunctionFact | undefined, node: Node): boolean {
    for (let fn = inner; fn; fn = fn.parent) {
      if (fn.passedTo && namesLock(fn.passedTo)) return true;
      if (fn.uses.some((use) => use.start < startOf(node) && use.path.at(-1) === CALL && takesLock(use))) return true;
    }
    return false;
  }

  #mentionsOf(fn: FunctionFact): Use[] {
    const holder = fn.binding ?? (fn.static ? fn.class?.binding : undefined);
    const uses = holder ? this.catalog.uses.usesOf(holder, this.facts.file) : [];
    return uses.filter(({ path }) => fn.binding !== undefined || path[0] === fn.name).map(({ use }) => use);
  }

  #isPrivate({ binding, class: owner, name }: FunctionFact): boolean {
    return binding ? !binding.exported : owner?.members.find((each) => each.name === name)?.access === 'private';
  }
}

/** The top level of a `<script setup>` or a Svelte component runs for each component. */
function isShared({ holder }: Place): boolean {
  return typeof holder === 'string' || !holder.perComponent;
}

function withoutThen<Chain extends Pick<Use, 'path'>>(value: Chain): Chain {
  const index = value.path.indexOf('then');
  return index < 0 ? value : { ...value, path: value.path.slice(0, index) };
}

/** Whether an earlier store lies on the way to a later one. */
function keepsValueUntil(earlier: Node, later: Node): boolean {
  const block = earlier.parent?.parent;
  return block !== undefined && block !== null && holds(block, later) && startOf(earlier) < startOf(later);
}

function namesLock({ root, path }: Pick<Use, 'root' | 'path'>): boolean {
  return ONE_AT_A_TIME.test([root.kind === 'binding' ? root.name : '', ...path].join(' '));
}

function takesLock({ root, path }: Use): boolean {
  const name = path.at(-2) ?? (root.kind === 'binding' ? root.name : '');
  return /^(lock|acquire\w*|\w*[a-z]Lock)$/.test(name);
}
