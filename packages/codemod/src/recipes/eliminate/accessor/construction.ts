import { unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { onOneLine } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { isAwait, isEmptyValue, someBelow } from '../../../syntax/nodes.js';
import { cannotDelete } from '../cannot-delete.js';
import type { Subject } from '../subject.js';
import { factoryFor, type Factory } from './factory.js';
import { isBuiltInertly } from './inert-build.js';
import { MemoForms, type Memo } from './memo.js';
import { MovedCode, type Target } from './moved-code.js';
import type { AccessorMembers } from './members.js';
import { Signature } from './signature.js';
import type { OutsideUse } from './outside-uses.js';

const LONGEST_INLINE_BUILD = 80;

/**
 * How a root gets the object without the accessor. Where that only builds and keeps it, the root evaluates the same
 * expression, or calls the factory that the accessor is cut down to. Any other members move into the root as it is.
 */
export class Construction {
  readonly forms: MemoForms;
  readonly code: MovedCode;
  readonly signature: Signature;
  /** Absent where the members move. */
  readonly memo?: Memo;
  readonly factory?: Factory;
  /** Whether the object may be built at any time, or never, without that being seen. */
  readonly isInert: boolean;
  /** The files whose code builds it, as far as that is known. */
  readonly buildingFiles = new Set<string>();

  constructor(
    project: Project,
    subject: Subject,
    readonly accessorMembers: AccessorMembers,
    readonly outsideUses: readonly OutsideUse[],
  ) {
    const { accessor } = subject;
    if (accessor.perClass) throw cannotDelete('It keeps an object for each class.');
    if (accessorMembers.accessor?.fn?.typeParameters)
      throw cannotDelete(`${accessorMembers.accessor.name} is generic.`);
    this.forms = new MemoForms(accessorMembers);
    this.code = new MovedCode(project, accessorMembers);
    const unused = accessorMembers.companions.filter((each) => !outsideUses.some(({ part }) => part === each));
    const memo = this.forms.memo(subject.takesArguments);
    if (!accessorMembers.accessor && !memo)
      throw cannotDelete('Its slot is read directly, and other code fills it. Try --services.');
    const called = accessorMembers.functions.flatMap((each) => accessorMembers.companionsNamedBy(each));
    const stranded = unused.find((each) => !accessorMembers.onlyTouchesSlot(each) && !called.includes(each));
    if (stranded) throw cannotDelete(`${stranded.name} uses the slot, and no root calls it.`);
    const isSimple =
      memo !== undefined && !(this.isAsync && memo.preparation.some((each) => someBelow(each, isAwait, false)));
    const factory = isSimple ? factoryFor(project, subject, accessorMembers, memo) : undefined;
    const isInline = isSimple && memo.preparation.length === 0;
    if (factory && !(isInline && this.#readsWellInline(memo.build, subject))) this.factory = factory;
    this.memo = this.factory || isInline ? memo : undefined;
    this.signature = new Signature(project, subject, this);
    this.isInert =
      this.memo !== undefined &&
      !this.isAsync &&
      isBuiltInertly(project, accessorMembers.tree, this.memo, this.buildingFiles);
    if (this.forms.firstValues().every(isEmptyValue)) return;
    if (!this.isInert) throw cannotDelete('It is built as its module loads, and another moment could be observed.');
    const write = outsideUses.find(({ kind }) => kind === 'write' || kind === 'companion');
    if (write) throw cannotDelete(`It is built as its module loads, and ${project.placeOf(write.use)} replaces it.`);
  }

  get isAsync(): boolean {
    return this.accessorMembers.accessor?.fact?.async ?? false;
  }

  /** The expression that builds the object. `given` is the text of the arguments, where they are not the parameters. */
  expressionIn(target: Target, memo = this.memo as Memo, given?: string): string {
    const { factory, code } = this;
    const build = unwrap(memo.build);
    if (factory) {
      const call = `${factory.calleeIn(target)}(${given ?? this.signature.parameterNames.join(', ')})`;
      return build.type === 'AwaitExpression' ? `await ${call}` : call;
    }
    if (given !== undefined && (build.type === 'NewExpression' || build.type === 'CallExpression')) {
      const head = { start: build.start, end: build.typeArguments?.end ?? build.callee.end };
      return `${code.spell(build, target, head)}(${given})`;
    }
    return code.spellOnOneLine(memo.build, target) ?? code.spell(memo.build, target);
  }

  /** A short `new` or call is repeated in the root, unless that would leave its module empty or its type unknown. */
  #readsWellInline(build: Node, subject: Subject): boolean {
    const { accessorMembers } = this;
    const { tree } = accessorMembers;
    const node = unwrap(build);
    const call = node.type === 'AwaitExpression' ? unwrap(node.argument) : node;
    const keepsSomething = tree.facts.bindings.some(
      ({ start, declaration, value }) =>
        declaration !== 'import' &&
        !(value.kind === 'reference' && value.root.kind === 'module') &&
        !accessorMembers.holds({ file: tree.file, start }),
    );
    return (
      (call.type === 'NewExpression' || call.type === 'CallExpression') &&
      keepsSomething &&
      (onOneLine(tree, build)?.length ?? Infinity) <= LONGEST_INLINE_BUILD &&
      this.code.isShareable(build) &&
      (!tree.isTypeScript || Signature.isWritten(subject, accessorMembers, build))
    );
  }
}
