import type { CallExpression, Node } from 'oxc-parser';
import { functionIn } from '../../facts/members.js';
import type { Use } from '../../facts/types.js';
import { isInside, startsWith } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import type { Access, Singleton } from '../../singletons/types.js';
import { alwaysExits } from '../../syntax/branches.js';
import {
  ancestorsOf,
  assignmentTo,
  callOf,
  lastName,
  memberOn,
  referencesIn,
  withWrappers,
} from '../../syntax/expressions.js';
import { descendants, nodeOfUse, type NodeFinder } from '../../syntax/located.js';
import { isFunction, keyName, startOf } from '../../syntax/nodes.js';
import { isLogMethod } from './logging.js';

/** Functions that make nothing of what their callback returns, or pass it down a chain of promises. */
const TAKES_LISTENER =
  /^(catch|then|finally|forEach|on|once|on[A-Z]\w*|add\w*Listener|set(Timeout|Interval|Immediate))$/;
/** Telemetry is a log that is kept elsewhere. */
const SENDS_EVENT = /^(capture|track|record|report|send|log)/;
const LOGS_EVENT = /^log[A-Z_]/;
const GIVES_LOGGER = /^(child|scope|extend|withTag|withContext|getLogger|getChild|getSubLogger)$/;

/** Whether the object that an access gives is only logged to, there or under the name that its file keeps it by. */
export function onlyLogsAt(catalog: Catalog, nodeAt: NodeFinder, { singleton, use, depth }: Access): boolean {
  return new LogSearch(catalog, singleton).onlyLogs(nodeOfUse(nodeAt, use, depth));
}

/** Whether the file that declares a singleton only logs to it, apart from building it and handing it out. */
export function isOnlyLoggedTo(catalog: Catalog, nodeAt: NodeFinder, singleton: Singleton): boolean {
  const { holder, file, accessors } = singleton;
  const entries = accessors.flatMap((accessor) => accessor.entries);
  const isInAccessor = (use: Use): boolean => entries.some(({ fn }) => fn && isInside(use.fn, fn));
  const mentions = [...(holder ? [{ binding: holder, path: [] }] : []), ...entries].flatMap((way) =>
    catalog.uses
      .usesOf(way.binding, file)
      .filter(({ use, path }) => !use.aliased && !isInAccessor(use) && startsWith(path, way.path))
      .map(({ use, path }) => nodeOfUse(nodeAt, use, use.path.length - path.length + way.path.length)),
  );
  const search = new LogSearch(catalog, singleton);
  const isHandedOut = holder?.exported || entries.length > 0;
  return (isHandedOut ? search.isLogger() : mentions.length > 0) && mentions.every((node) => search.onlyLogs(node));
}

/** Follows a singleton's object through one file. */
class LogSearch {
  readonly #followed = new Set<Node>();

  constructor(
    private readonly catalog: Catalog,
    private readonly singleton: Singleton,
  ) {}

  /** For an object that goes to other files, only its class and its name can tell. */
  isLogger(): boolean {
    const { instanceClass, name } = this.singleton;
    const members = instanceClass ? this.catalog.linker.membersOf(instanceClass) : [];
    return members.filter((each) => isLogMethod(each.name)).length > 1 || /^_*log$|logger(instance)?$/i.test(name);
  }

  onlyLogs(expression: Node): boolean {
    const value = withWrappers(expression);
    const { parent } = value;
    if (this.#followed.has(value)) return true;
    this.#followed.add(value);
    switch (parent?.type) {
      case 'MemberExpression': {
        const call = callOf(memberOn(value));
        if (call && GIVES_LOGGER.test(lastName(parent))) return this.onlyLogs(call);
        return this.#isStatement(call, lastName(parent));
      }
      case 'AwaitExpression':
      case 'LogicalExpression':
        return this.onlyLogs(parent);
      case 'VariableDeclarator':
        return this.#onlyLogsThrough(parent.id);
      case 'AssignmentExpression':
        return parent.right === value && this.#onlyLogsThrough(parent.left);
      case 'PropertyDefinition':
        return this.#allLog(readsOfField(parent, keyName(parent.key, parent.computed)));
      case 'ExportSpecifier':
      case 'ExportDefaultDeclaration':
        return this.isLogger();
      default:
        return false;
    }
  }

  #onlyLogsThrough(target: Node): boolean {
    if (target.type === 'Identifier') return this.#allLog(readsOfVariable(target));
    if (target.type === 'MemberExpression') {
      return target.object.type === 'ThisExpression' && this.#allLog(readsOfField(target, lastName(target)));
    }
    // `const { warn } = logger`
    const isLogFunction = (each: Node): boolean =>
      each.type === 'Property' &&
      each.value.type === 'Identifier' &&
      isLogMethod(lastName(each.key)) &&
      readsOfVariable(each.value).every((read) => this.#isStatement(callOf(read), lastName(each.key)));
    return target.type === 'ObjectPattern' && target.properties.every(isLogFunction);
  }

  #allLog(reads: Node[]): boolean {
    // `if (logger) logger.info(…)`
    const uses = reads.filter((read) => !isPresenceTest(read));
    return reads.length > 0 ? uses.length > 0 && uses.every((read) => this.onlyLogs(read)) : this.isLogger();
  }

  #isStatement(call: CallExpression | undefined, method: string): boolean {
    const { name } = this.singleton;
    const sendsEvent = /telemetry|analytics/i.test(name) ? SENDS_EVENT : /logger/i.test(name) ? LOGS_EVENT : undefined;
    if (!call || !(isLogMethod(method) || sendsEvent?.test(method))) return false;
    let value = withWrappers(call);
    while (value.parent && passesOn(value.parent, value)) value = withWrappers(value.parent);
    const { parent } = value;
    if (parent?.type !== 'ArrowFunctionExpression') return parent?.type === 'ExpressionStatement';
    // `(error) => logger.warn(error)` is a statement in all but form.
    const { instanceClass } = this.singleton;
    const code = instanceClass && functionIn(this.catalog.linker.instanceMember(instanceClass, method)?.member.value);
    const taker = parent.parent?.type === 'CallExpression' ? lastName(parent.parent.callee) : '';
    return code?.returns.length === 0 || TAKES_LISTENER.test(taker);
  }
}

function isPresenceTest(read: Node): boolean {
  const { parent } = withWrappers(read);
  return parent?.type === 'IfStatement' && !parent.alternate && !alwaysExits(parent.consequent);
}

/** Whether an expression does nothing with an operand but give it as its own value, or drop it. */
function passesOn(parent: Node, operand: Node): boolean {
  if (parent.type === 'LogicalExpression') return parent.right === operand;
  if (parent.type === 'ConditionalExpression') return parent.test !== operand;
  return parent.type === 'AwaitExpression' || (parent.type === 'UnaryExpression' && parent.operator === 'void');
}

/** A variable that is assigned here may be declared anywhere above. */
function readsOfVariable(target: Node & { type: 'Identifier' }): Node[] {
  const ancestors = [...ancestorsOf(target)];
  const scope = (assignmentTo(target) ? undefined : ancestors.find(isFunction)) ?? ancestors.at(-1) ?? target;
  return referencesIn(scope).filter(
    (each) => each.name === target.name && startOf(each) !== startOf(target) && !assignmentTo(each),
  );
}

function readsOfField(inside: Node, name: string | undefined): Node[] {
  const ancestors = [...ancestorsOf(inside)];
  const owner = ancestors.find(({ type }) => type === 'ClassBody') ?? ancestors.at(-1) ?? inside;
  return descendants(owner).filter(
    (node) => node.type === 'MemberExpression' && lastName(node) === name && !assignmentTo(node),
  );
}
