import {
  functionIn,
  isFunction,
  keyName,
  ownMember,
  reachable,
  type Binding,
  type ClassFact,
  type Member,
} from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { isWithin } from '../../edit/edits.js';
import { freeName } from '../../edit/names.js';
import { isUnshadowed, namesIn, thisOwnerOf } from '../../edit/references.js';
import { Skip } from '../../plan/skip-reasons.js';
import { cellAt, type Context } from '../resettable/cells.js';
import { returnsValue } from './delegate.js';
import { ownerOf, type Extraction, type Routine, type Variable } from './model.js';
import { canBeMethod, checkInitial, isGenerated, isInert, nodesIn, ownThisIn, statedType } from './movable.js';

/** Works out which static members of a class move, or throws a `Skip`. */
export class Statics {
  readonly node: Class;
  /** `Registry.name`, and `this.name` in a static member. */
  readonly #accesses: { name: string; node: Node & { type: 'MemberExpression' } }[] = [];
  readonly #isExtended: boolean;

  constructor(
    private readonly context: Context,
    private readonly holder: Binding,
    private readonly fact: ClassFact,
  ) {
    const { tree, project } = context;
    this.node = tree.classNode(fact);
    for (const node of nodesIn(this.node.body)) {
      const name =
        node.type === 'MemberExpression' && this.#isOwnClass(node.object)
          ? keyName(node.property, node.computed)
          : undefined;
      if (name !== undefined && node.type === 'MemberExpression') this.#accesses.push({ name, node });
    }
    this.#isExtended = project.uses
      .usesOf(holder)
      .some(({ use, path }) => use.to.role === 'extended' && path.length === 0);
  }

  extract(state: readonly string[], names: Pick<Extraction, 'className' | 'instanceName'>): Extraction {
    const { tree } = this.context;
    this.#checkNotShared(state);
    const statics = this.fact.members.filter((member) => member.static);
    const codeOf = (member: Member): Node | undefined => this.#homeOf(member);
    const needs = (member: Member): string[] =>
      this.#accesses.filter(({ node }) => isWithin(codeOf(member) ?? this.node, node.start)).map(({ name }) => name);
    // A member can move where the private members that it needs can.
    let movable = statics.filter((member) => state.includes(member.name) || this.#canMove(member));
    for (let count = Infinity; movable.length < count;) {
      count = movable.length;
      const isAvailable = (name: string): boolean =>
        statics
          .filter((each) => each.name === name)
          .every((each) => each.access === 'public' || movable.includes(each));
      const isWhole = (member: Member): boolean =>
        statics.every((each) => each.name !== member.name || movable.includes(each));
      movable = movable.filter((member) => needs(member).every(isAvailable) && isWhole(member));
    }
    const users = reachable(state, (name) =>
      movable.filter((each) => each.kind !== 'field' && needs(each).includes(name)).map((each) => each.name),
    );
    const isPrivate = (name: string): boolean => (ownMember(this.holder, name)?.access ?? 'public') !== 'public';
    const moving = reachable(users, (name) =>
      movable
        .filter((each) => each.name === name)
        .flatMap(needs)
        .filter(isPrivate),
    );
    const stuck = statics.find((member) => state.includes(member.name) && !movable.includes(member));
    if (stuck)
      throw new Skip('unsupported-shape', `The first value of ${stuck.name} needs private members of the class.`);
    const members = movable.filter(({ name }) => moving.has(name));
    const fields = [...new Set([...members.filter(({ kind }) => kind === 'field').map(({ name }) => name), ...state])];
    const extraction: Extraction = {
      tree,
      ...names,
      variables: fields.map((name) => this.#variable(name, state.includes(name))),
      routines: members.filter(({ kind }) => kind !== 'field').map((member) => this.#routine(member)),
      renamed: [],
    };
    const staying = this.#accesses.filter(({ name, node }) => !moving.has(name) && ownerOf(extraction, node));
    if (staying.some(({ node }) => ownerOf(extraction, node)?.kind === 'variable')) {
      throw new Skip('unsupported-shape', 'A first value needs the class itself.');
    }
    extraction.renamed = staying.map(({ node }) => ({ node: node.object, text: this.holder.name }));
    this.#exposeHidden(extraction);
    return extraction;
  }

  #isOwnClass(node: Node): boolean {
    if (node.type === 'Identifier')
      return (
        (node.name === this.holder.name && isUnshadowed(node)) ||
        (node.name === this.node.id?.name && this.node.type === 'ClassExpression')
      );
    const owner = node.type === 'ThisExpression' ? thisOwnerOf(node) : undefined;
    const member = isFunction(owner) ? owner.parent : owner;
    return (
      member?.parent === this.node.body && (member.type === 'StaticBlock' || ('static' in member && member.static))
    );
  }

  #homeOf({ start }: Member): Node | undefined {
    return this.node.body.body.find((element) => isWithin(element, start));
  }

  #checkNotShared(state: readonly string[]): void {
    const { project, tree } = this.context;
    const uses = project.uses.usesOf(this.holder);
    const isPerClass = uses.some(
      ({ use, path, receiver }) =>
        state.includes(path[0] ?? '') &&
        path.length === 1 &&
        use.to.role === 'assigned' &&
        (receiver || (this.#isExtended && use.viaThis)),
    );
    if (isPerClass || /\bperSubclass\d*\(|\bclass Clone\b/.test(tree.textOf(this.node))) {
      throw new Skip('unsupported-shape', 'Its subclasses have static state of their own.');
    }
    const listing = uses.find(
      ({ use: { to }, path }) =>
        path.length === 0 &&
        (to.role === 'spread' ||
          (to.role === 'argument' &&
            to.into?.root.kind === 'global' &&
            /^(Object|JSON|Reflect|console)$/.test(to.into.path[0] ?? ''))),
    );
    if (listing || this.fact.decorated)
      throw new Skip('unsupported-shape', 'Code looks at the properties of the class itself.');
  }

  #canMove(member: Member): boolean {
    const { tree, project } = this.context;
    const home = this.#homeOf(member);
    const uses = project.uses.usesOf(this.holder);
    const isReplaced = uses.some(({ use: { to }, path }) =>
      path.length === 0
        ? to.key === member.name
        : member.kind === 'method' && path.join() === member.name && to.role === 'assigned',
    );
    if (
      !home ||
      member.decorated ||
      isReplaced ||
      !/^#?[\p{L}_$][\p{L}\p{N}_$]*$/u.test(member.name) ||
      isGenerated(tree, home)
    )
      return false;
    if (member.kind === 'field') {
      const value = home.type === 'PropertyDefinition' ? home.value : undefined;
      return (
        member.access !== 'public' &&
        !!value &&
        !isFunction(value) &&
        isInert(tree, value) &&
        !this.context.project.catalog.heldBy(this.holder)?.accessors.length
      );
    }
    const fact = functionIn(member.value);
    const fn = fact && tree.functionNode(fact);
    const isOverloaded = this.node.body.body.some(
      (each) =>
        each.type === 'MethodDefinition' &&
        each.static &&
        !each.value.body &&
        keyName(each.key, each.computed) === member.name,
    );
    if (!fn?.body || isOverloaded || !canBeMethod(tree, fn)) return false;
    const usesThisWhole = ownThisIn(fn).some(
      (node) => this.#isExtended || !this.#accesses.some((access) => access.node.object === node),
    );
    const hidden = this.fact.members.filter((each) => !each.static && each.access !== 'public').map(({ name }) => name);
    const isOwnAccess = (node: Node): boolean => this.#accesses.some((access) => access.node.property === node);
    const needsInsides = nodesIn(fn).some(
      (node) =>
        (node.type === 'PrivateIdentifier' && !isOwnAccess(node)) ||
        (node.type === 'Identifier' &&
          !isOwnAccess(node) &&
          node.parent &&
          /^(MemberExpression|Property)$/.test(node.parent.type) &&
          [...hidden, ...this.#hiddenStatics()].includes(node.name) &&
          'key' in node.parent === (node.parent.parent?.type === 'ObjectPattern')) ||
        (node.type === 'NewExpression' && this.fact.constructorAccess !== 'public' && this.#isOwnClass(node.callee)),
    );
    const lacksType =
      tree.compiler.isolatedDeclarations && tree.isTypeScript && !fn.returnType && returnsValue(fn.body);
    return (
      !usesThisWhole &&
      !needsInsides &&
      !lacksType &&
      !namesIn(fn).some(({ name }) => name === this.node.id?.name && name !== this.holder.name)
    );
  }

  #hiddenStatics(): string[] {
    return this.fact.members.filter((each) => each.static && each.access !== 'public').map(({ name }) => name);
  }

  #referencesTo(name: string): Node[] {
    return this.#accesses.filter((each) => each.name === name).map(({ node }) => node);
  }

  /** Whether anything but the class's plain accesses reaches a member. */
  #isOffered(name: string): boolean {
    const { project, tree } = this.context;
    const references = this.#referencesTo(name);
    const isPlain = (start: number): boolean => references.some((node) => isWithin(node, start));
    const access = ownMember(this.holder, name)?.access ?? 'public';
    return (
      access !== 'private' ||
      project.uses
        .usesOf(this.holder)
        .some(
          ({ use, path }) =>
            (path[0] ?? use.to.key) === name &&
            (use.file !== tree.file ||
              (use.inherited === 0 && !isPlain(use.start)) ||
              (use.inherited > 0 && use.path.length - use.inherited >= path.length)),
        )
    );
  }

  #variable(name: string, isState: boolean): Variable {
    const { context, holder } = this;
    const { tree } = context;
    const cell = cellAt(context, { holder, path: [name] }, holder.name);
    const member = ownMember(holder, name);
    const { declaration } = cell;
    if (member?.decorated || declaration?.type === 'AccessorProperty' || !/^#?[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name)) {
      throw new Skip('unsupported-shape', `${name} is no plain field.`);
    }
    if (!declaration && tree.isTypeScript) throw new Skip('needs-type', `${name} is not declared in the class.`);
    // A value that is assigned after the class stays where it is, and is repeated only where that does no harm.
    const declared =
      declaration && 'value' in declaration ? ((declaration.value as Node | null) ?? undefined) : undefined;
    const isRepeatable =
      cell.initial &&
      isInert(tree, cell.initial) &&
      namesIn(cell.initial).every((node) => /^(Map|Set|undefined)$/.test(node.name));
    const initial = declared ?? (isRepeatable ? cell.initial : undefined);
    const isReassigned = cell.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'assigned');
    if (cell.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'deleted'))
      throw new Skip('unsupported-shape', `${name} is deleted.`);
    const own = { ...cell, initial, builtUp: cell.builtUp || initial !== cell.initial };
    checkInitial(
      context,
      own,
      this.#accesses.map(({ node }) => node),
    );
    const earlier = this.node.body.body.filter(
      (each) =>
        each.end <= (declaration?.start ?? 0) && (each.type === 'StaticBlock' || ('static' in each && each.static)),
    );
    const needsClass =
      initial &&
      (ownThisIn(initial).some((node) => node.parent?.type !== 'MemberExpression') ||
        namesIn(initial).some(
          (node) => node.name === holder.name && !/^(MemberExpression|TSTypeReference)$/.test(node.parent?.type ?? ''),
        ));
    const movesInTime =
      initial &&
      !isInert(tree, initial) &&
      ![...earlier, this.node.superClass].every((each) => !each || isInert(tree, each));
    if (needsClass || movesInTime)
      throw new Skip('unsupported-shape', `The first value of ${name} cannot be made before the class.`);
    const isOffered = this.#isOffered(name);
    const needsType = tree.isTypeScript && tree.compiler.isolatedDeclarations && statedType(tree, own) === undefined;
    if (needsType) throw new Skip('needs-type', `${name} would be a public field.`);
    return {
      kind: 'variable',
      member: name,
      home: declaration ?? this.node.body,
      cell: own,
      references: this.#referencesTo(name),
      isOffered,
      isReassigned: isReassigned || (isState && cell.shape.sort === 'primitive'),
      mindsThis: false,
    };
  }

  #routine(member: Member): Routine {
    const home = this.#homeOf(member) as Node & { value: Routine['fn'] };
    const kind = member.kind === 'getter' ? 'get' : member.kind === 'setter' ? 'set' : 'method';
    const references =
      member.kind === 'setter' && ownMember(this.holder, member.name) ? [] : this.#referencesTo(member.name);
    const isPaired = this.fact.members.filter((each) => each.static && each.name === member.name).length > 1;
    return {
      kind,
      member: member.name,
      home,
      fn: home.value,
      references,
      // A private method that nothing calls is there for someone who goes round the types.
      isOffered: isPaired || references.length === 0 || this.#isOffered(member.name),
    };
  }

  /** A `#name` that the old class still needs loses its `#`. */
  #exposeHidden(extraction: Extraction): void {
    const all = [...extraction.variables, ...extraction.routines];
    for (const name of new Set(all.map(({ member }) => member).filter((member) => member[0] === '#'))) {
      const own = all.filter(({ member }) => member === name);
      const isNeeded = own.some(
        ({ isOffered, references }) => isOffered || references.some((node) => !ownerOf(extraction, node)),
      );
      const exposed = freeName([name.slice(1), `_${name.slice(1)}`], (each) =>
        all.some(({ member }) => member === each),
      );
      if (isNeeded) own.forEach((each) => (each.member = exposed));
    }
  }
}
