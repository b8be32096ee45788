import {
  CALL,
  entryName,
  functionIn,
  isFunction,
  keyName,
  ownMembers,
  runsAtLoad,
  startsWith,
  unwrap,
  usesWithin,
  writesTo,
  type Binding,
  type Entry,
  type FunctionFact,
  type FunctionNode,
  type Member,
  type Place,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { outermostFunction } from '../../../model/flow/functions.js';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { contains, isWithin } from '../../../syntax/edits.js';
import { hasOverloads, someBelow, statementsOf } from '../../../syntax/nodes.js';
import { thisOwnerOf } from '../../../syntax/references.js';
import { declarationsOf } from '../../../syntax/scopes.js';
import { ancestry, descend, type Tree } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import { cannotDelete } from '../cannot-delete.js';

/** A variable, a function, or a member of a class or an object. */
export interface AccessorPart {
  name: string;
  binding: Binding;
  /** From the binding: empty, or the name of the member. */
  path: string[];
  /** Absent for a property that is only ever assigned. */
  declaration?: Node;
  fact?: FunctionFact;
  fn?: FunctionNode;
  /** Set for an accessor. */
  entry?: Entry;
}

/** A use that names a part. */
export interface Mention {
  part: AccessorPart;
  use: Use;
  /** How many steps of the use's path lead to the part. */
  depth: number;
}

/** Whether it writes to the part itself, and not to something inside. */
export function isWrite({ use, depth }: Mention): boolean {
  return depth === use.path.length && writesTo(use);
}

/** All that makes a singleton of an object: its slot, its accessor, and the other functions that touch the slot. */
export class AccessorParts {
  readonly tree: Tree;
  /** The slot, and what else only these members keep between calls. */
  readonly variables: [AccessorPart, ...AccessorPart[]];
  /** None where the slot is read directly. */
  readonly accessors: AccessorPart[];
  /** A reset, an `init`, a `close`. */
  readonly companions: AccessorPart[] = [];
  /** The statements that write to the slot as the module loads. */
  readonly loadWrites: Node[] = [];

  /** `keeps` says which companions belong to it. */
  constructor(
    private readonly project: Project,
    readonly singleton: ProjectSingleton,
    slots: readonly (Place & { member?: Member })[],
    entries: readonly Entry[],
    private readonly keeps: (companion: AccessorPart, parts: AccessorParts) => boolean = () => true,
  ) {
    this.tree = project.tree(singleton.file);
    if (project.singletons.filter(({ id, kind }) => id === singleton.id && kind === 'accessor').length > 1)
      throw cannotDelete(`Another singleton of its file is also kept in ${singleton.name}.`);
    if ([...slots, ...entries].some(({ member }) => member && singleton.class?.behaviour?.members.includes(member)))
      throw cannotDelete('Its accessor or slot is in a mixin, and so belongs to each class that is made with that.');
    this.variables = slots.map(({ holder, path, member }) => {
      if (typeof holder === 'string') throw cannotDelete('It is kept on the global object, where any script may look.');
      if (path.length > 1) throw cannotDelete('Its slot lies inside another object.');
      return this.#part(holder, path[0], member?.start ?? (path.length === 0 ? holder.start : undefined));
    }) as [AccessorPart, ...AccessorPart[]];
    this.accessors = entries.flatMap((entry) => {
      const member = entry.path[0] === CALL ? undefined : entry.path[0];
      const start = entry.member?.start ?? (member ? entry.fn?.start : entry.binding.start);
      return entry.fn ? { ...this.#part(entry.binding, member, start, entry.fn), name: entryName(entry), entry } : [];
    });
    const accesses = new Set(singleton.accesses.map(({ use }) => use));
    for (const { use } of this.variables.flatMap((each) => this.mentionsOf(each))) {
      if (use.file === singleton.file && !accesses.has(use) && !this.holds(use)) this.#adopt(use);
    }
    this.#addPrivateVariables();
    const overloaded = this.functions.find(({ fn }) => fn && hasOverloads(fn));
    if (overloaded) throw cannotDelete(`${overloaded.name} has overloads.`);
    const enclosed = this.functions.find((each) => !this.#isAloneInClosure(each));
    if (enclosed) throw cannotDelete(`The function around ${enclosed.name} has other code too.`);
  }

  get slot(): AccessorPart {
    return this.variables[0];
  }

  get accessor(): AccessorPart | undefined {
    return this.accessors[0];
  }

  get functions(): AccessorPart[] {
    return [...this.accessors, ...this.companions];
  }

  get all(): AccessorPart[] {
    return [...this.variables, ...this.functions];
  }

  /** The names that their code uses, but for those of the parts themselves. */
  get otherNames(): string[] {
    const references = this.nodes.flatMap((node) => this.tree.scopes.referencesIn(node));
    return references.filter(({ node }) => !this.partAt(node)).map(({ node }) => node.name);
  }

  get nodes(): Node[] {
    return [...this.all.flatMap(({ declaration }) => declaration ?? []), ...this.loadWrites];
  }

  /** Whether a place is inside the accessor's parts. */
  holds({ file, start }: Pick<Use, 'file' | 'start'>): boolean {
    return file === this.tree.file && this.nodes.some((node) => isWithin(node, start));
  }

  /** The uses in which a part is written out, as opposed to those of a variable that holds what it gave. */
  mentionsOf(part: AccessorPart): Mention[] {
    const isCalled = part.fact !== undefined && part.fact.kind !== 'getter';
    return this.project.uses.usesOf(part.binding).flatMap(({ use, path }) => {
      if (!startsWith(path, part.path)) return [];
      const rest = path.length - part.path.length;
      const written = use.path.length - use.inherited;
      const isVariable = part.path.length === 0 && !part.fact && !use.aliased && rest === written;
      const isNamed = rest < written || isVariable || (isCalled && rest === written);
      return isNamed ? [{ part, use, depth: use.path.length - rest }] : [];
    });
  }

  /** The part that an expression inside the accessor's parts names. */
  partAt(expression: Node): AccessorPart | undefined {
    const node = unwrap(expression);
    const names = (each: Node, binding: Binding): boolean => this.bindingAt(each) === binding;
    if (node.type !== 'MemberExpression')
      return this.all.find(({ binding, path }) => path.length === 0 && names(node, binding));
    const [object, key] = [unwrap(node.object), keyName(node.property, node.computed)];
    return this.all.find(
      ({ binding, path }) =>
        key !== undefined && path[0] === key && (names(object, binding) || this.holderAt(object) === binding),
    );
  }

  isSlot(node: Node | undefined): boolean {
    return node !== undefined && this.partAt(node) === this.slot;
  }

  /** The variable of the file that an identifier names, if it exists only once. */
  bindingAt(node: Node): Binding | undefined {
    const variable = node.type === 'Identifier' ? this.tree.scopes.resolve(node) : undefined;
    const starts = variable ? declarationsOf(variable).map(({ start }) => start) : [];
    return this.tree.facts.bindings.find(({ start }) => starts.includes(start));
  }

  /** The class or object that a `this` inside the accessor's parts stands for. */
  holderAt(node: Node): Binding | undefined {
    if (node.type !== 'ThisExpression') return undefined;
    const owner = thisOwnerOf(node);
    const part = this.all.find(({ fn, declaration }) => owner === fn || owner === declaration);
    return part && part.path.length > 0 ? part.binding : owner.type === 'StaticBlock' ? this.slot.binding : undefined;
  }

  companionsNamedBy({ fn }: AccessorPart): AccessorPart[] {
    return this.companions.filter(
      (each) => fn && each.fn !== fn && someBelow(fn, (node) => this.partAt(node) === each),
    );
  }

  /** Whether a function does nothing but look at the slot, change it, or call what it holds. */
  onlyTouchesSlot({ fact }: AccessorPart): boolean {
    const own = new Set(this.variables.flatMap((each) => this.mentionsOf(each)).map(({ use }) => use));
    return !fact || usesWithin(fact).every((use) => own.has(use) || use.aliased || use.root.kind === 'parameter');
  }

  #part(binding: Binding, member: string | undefined, start: number | undefined, fact?: FunctionFact): AccessorPart {
    const declaration = start === undefined ? undefined : declarationAt(this.tree, start);
    const fn = fact && this.tree.functionNode(fact);
    return { name: member ?? binding.name, binding, path: member ? [member] : [], declaration, fact, fn };
  }

  /** `const get = (() => { let one; return () => … })()` is deleted whole. */
  #isAloneInClosure({ fn, declaration }: AccessorPart): boolean {
    const around = fn && ancestry(fn).slice(1).find(isFunction);
    if (!around?.body || !declaration || !contains(declaration, around)) return true;
    const isPart = (statement: Node): boolean =>
      this.variables.some((each) => each.declaration === statement) ||
      (statement.type === 'ReturnStatement' && statement.argument === fn);
    return statementsOf(around.body).every(isPart);
  }

  /** Takes in the code around a use of the slot. What does not fit is left, and keeps the accessor later. */
  #adopt(use: Use): void {
    const { tree } = this;
    const fn = outermostFunction(use);
    if (use.to.role === 'assigned' && (!use.fn || (use.fn.kind === 'initializer' && use.fn.static))) {
      const statement = tree.nodeOf(use).parent?.parent;
      const block = statement?.parent;
      if (statement?.type !== 'ExpressionStatement') return;
      if (block?.type === 'Program') this.loadWrites.push(statement);
      if (block?.type === 'StaticBlock') this.loadWrites.push(block.body.length === 1 ? block : statement);
    } else if (fn?.binding && !runsAtLoad(fn)) {
      this.#addCompanion(this.#part(fn.binding, undefined, fn.binding.start, fn));
    } else if (fn && (fn.kind === 'method' || fn.kind === 'arrow' || fn.kind === 'function')) {
      const isIt = (each: Member): boolean => functionIn(each.value) === fn;
      const holder = tree.facts.bindings.find((each) => ownMembers(each).some(isIt));
      const member = holder && ownMembers(holder).find(isIt);
      if (member && !member.decorated) this.#addCompanion(this.#part(holder, member.name, member.start, fn));
    }
  }

  #addCompanion(part: AccessorPart): void {
    // What `this` means inside it is only known once it is a part.
    this.companions.push(part);
    if (!this.keeps(part, this)) this.companions.pop();
  }

  /** Such as the options that the object was last built with. */
  #addPrivateVariables(): void {
    const references = this.functions.flatMap(({ fn }) => (fn ? this.tree.scopes.freeReferencesIn(fn) : []));
    for (const binding of new Set(references.flatMap(({ node }) => this.bindingAt(node) ?? []))) {
      const { reassigned, exported, value, start } = binding;
      if (!reassigned || exported || (value.kind !== 'empty' && value.kind !== 'primitive')) continue;
      if (this.all.some((each) => each.binding === binding)) continue;
      if (this.project.uses.usesOf(binding).every(({ use }) => this.holds(use)))
        this.variables.push(this.#part(binding, undefined, start));
    }
  }
}

function declarationAt(tree: Tree, start: number): Node {
  const node = ancestry(tree.nodeAt(start)).find(({ parent }) =>
    /^(ClassBody|Program|BlockStatement|TSModuleBlock|ObjectExpression)$/.test(parent?.type ?? ''),
  );
  const declaration = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  if (!node || (declaration?.type === 'VariableDeclaration' && declaration.declarations.length > 1))
    throw cannotDelete('Its accessor or slot is declared together with something else.');
  // What follows asks for the parents of the nodes inside.
  descend(node, () => true);
  return node;
}

/** The type and the first value that the declaration of a variable or field gives. */
export function writtenIn({ declaration }: AccessorPart): { type?: Node; value?: Node; isOptional?: boolean } {
  const node = declaration?.type === 'ExportNamedDeclaration' ? declaration.declaration : declaration;
  if (node?.type === 'PropertyDefinition')
    return { type: node.typeAnnotation?.typeAnnotation, value: node.value ?? undefined, isOptional: node.optional };
  if (node?.type === 'Property') return { value: node.value };
  if (node?.type === 'ExportDefaultDeclaration') return { value: node.declaration };
  if (node?.type === 'ExpressionStatement' && 'right' in node.expression) return { value: node.expression.right };
  const declarator = node?.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
  return { type: annotationOf(declarator), value: declarator?.init ?? undefined };
}

export function accessorFunctionsOf({ accessors }: Singleton): FunctionFact[] {
  return accessors.flatMap(({ entries }) => entries.flatMap(({ fn }) => fn ?? []));
}
