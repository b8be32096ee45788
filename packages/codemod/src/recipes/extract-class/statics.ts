import {
  isComputed,
  isFunction,
  keyName,
  ownMember,
  writesTo,
  type Binding,
  type ClassFact,
  type Member,
} from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import type { Context } from '../../refactors/state/cells.js';
import { isWithin } from '../../syntax/edits.js';
import { nodesIn } from '../../syntax/nodes.js';
import { isUnshadowed, thisOwnerOf } from '../../syntax/references.js';

/** Knows where a class refers to its own static members. */
export class Statics {
  readonly node: Class;
  /** `Registry.name`, and `this.name` in a static member. */
  readonly accesses: { name: string; node: Node & { type: 'MemberExpression' } }[] = [];
  readonly isExtended: boolean;

  constructor(
    readonly context: Context,
    readonly holder: Binding,
    readonly fact: ClassFact,
  ) {
    const { tree, project } = context;
    this.node = tree.classNode(fact);
    for (const node of nodesIn(this.node.body)) {
      const name =
        node.type === 'MemberExpression' && this.isOwnClass(node.object)
          ? keyName(node.property, node.computed)
          : undefined;
      if (name !== undefined && node.type === 'MemberExpression') this.accesses.push({ name, node });
    }
    this.isExtended = project.uses
      .usesOf(holder)
      .some(({ use, path }) => use.to.role === 'extended' && path.length === 0);
  }

  isOwnClass(node: Node): boolean {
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

  homeOf({ start }: Member): Node | undefined {
    return this.node.body.body.find((element) => isWithin(element, start));
  }

  hiddenStatics(): string[] {
    return this.fact.members.filter((each) => each.static && each.access !== 'public').map(({ name }) => name);
  }

  referencesTo(name: string): Node[] {
    return this.accesses.filter((each) => each.name === name).map(({ node }) => node);
  }

  /** By a computed key, or through a parameter that is given the class. */
  mayBeAssignedUnseen(name: string): boolean {
    const { uses, untracked } = this.context.project;
    if (name[0] === '#' || ownMember(this.holder, name)?.readonly) return false;
    return (
      uses.usesOf(this.holder).some(({ use, path }) => path.length === 1 && isComputed(path[0]) && writesTo(use)) ||
      untracked.onClass([this.holder], { name, isWritten: true }) !== undefined
    );
  }

  /** Whether anything but the class's plain accesses reaches a member. */
  isOffered(name: string): boolean {
    const { project, tree } = this.context;
    const references = this.referencesTo(name);
    const isPlain = (start: number): boolean => references.some((node) => isWithin(node, start));
    const access = ownMember(this.holder, name)?.access ?? 'public';
    return (
      access !== 'private' ||
      (name[0] !== '#' && project.uses.usesOf(this.holder).some(({ path }) => isComputed(path[0]))) ||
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
}
