import { unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { onOneLine } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { isAwait, someBelow } from '../../../syntax/nodes.js';
import { isBuiltInertly } from '../accessor/inert-build.js';
import { isBuiltAtLoad, memoOf, type Memo } from '../accessor/memo.js';
import { MovedCode } from '../accessor/moved-code.js';
import type { AccessorParts } from '../accessor/parts.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import { factoryFor, type Factory } from './factory.js';
import type { OutsideUse } from './outside-uses.js';
import { Signature } from './signature.js';
import type { Subject } from './subject.js';

const LONGEST_INLINE_BUILD = 80;

/**
 * How a root gets the object without the accessor. Where that only builds and keeps it, the root evaluates the same
 * expression, or calls the factory that the accessor is cut down to. Any other members move into the root as it is.
 */
export class Replacement {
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
    readonly parts: AccessorParts,
    readonly outsideUses: readonly OutsideUse[],
  ) {
    const { accessor } = subject;
    if (accessor.perClass) throw cannotDelete('It keeps an object for each class.');
    if (parts.accessor?.fn?.typeParameters) throw cannotDelete(`${parts.accessor.name} is generic.`);

    this.code = new MovedCode(project, parts);
    const unused = parts.companions.filter((each) => !outsideUses.some(({ part }) => part === each));
    const memo = memoOf(parts, subject.takesArguments);
    if (!parts.accessor && !memo)
      throw cannotDelete('Its slot is read directly, and other code fills it. Try --services.');
    const called = parts.functions.flatMap((each) => parts.companionsNamedBy(each));
    const stranded = unused.find((each) => !parts.onlyTouchesSlot(each) && !called.includes(each));
    if (stranded) throw cannotDelete(`${stranded.name} uses the slot, and no root calls it.`);
    const isSimple =
      memo !== undefined && !(this.isAsync && memo.preparation.some((each) => someBelow(each, isAwait, false)));
    const factory = isSimple ? factoryFor(project, subject, parts, memo) : undefined;
    const isInline = isSimple && memo.preparation.length === 0;
    if (factory && !(isInline && this.#readsWellInline(memo.build, subject))) this.factory = factory;
    this.memo = this.factory || isInline ? memo : undefined;
    this.signature = new Signature(subject, this);
    this.isInert =
      this.memo !== undefined && !this.isAsync && isBuiltInertly(project, parts.tree, this.memo, this.buildingFiles);
    if (!isBuiltAtLoad(parts)) return;
    if (!this.isInert) throw cannotDelete('It is built as its module loads, and another moment could be observed.');
    const write = outsideUses.find(({ kind }) => kind === 'write' || kind === 'companion');
    if (write) throw cannotDelete(`It is built as its module loads, and ${project.placeOf(write.use)} replaces it.`);
  }

  get isAsync(): boolean {
    return this.parts.accessor?.fact?.async ?? false;
  }

  /** The expression that builds the object. `given` is the text of the arguments, where they are not the parameters. */
  expressionIn(names: FileNames, memo = this.memo as Memo, given?: string): string {
    const { factory, code } = this;
    const build = unwrap(memo.build);
    if (factory) {
      const call = `${factory.calleeIn(names, 'value')}(${given ?? this.signature.parameterNames.join(', ')})`;
      return build.type === 'AwaitExpression' ? `await ${call}` : call;
    }
    if (given !== undefined && (build.type === 'NewExpression' || build.type === 'CallExpression')) {
      const head = { start: build.start, end: build.typeArguments?.end ?? build.callee.end };
      return `${code.spell(build, names, { span: head })}(${given})`;
    }
    return code.spellOnOneLine(memo.build, names) ?? code.spell(memo.build, names);
  }

  /** A short `new` or call is repeated in the root, unless that would leave its module empty or its type unknown. */
  #readsWellInline(build: Node, subject: Subject): boolean {
    const { parts } = this;
    const { tree } = parts;
    const node = unwrap(build);
    const call = node.type === 'AwaitExpression' ? unwrap(node.argument) : node;
    const keepsSomething = tree.facts.bindings.some(
      ({ start, declaration, value }) =>
        declaration !== 'import' &&
        !(value.kind === 'reference' && value.root.kind === 'module') &&
        !parts.holds({ file: tree.file, start }),
    );
    return (
      (call.type === 'NewExpression' || call.type === 'CallExpression') &&
      keepsSomething &&
      (onOneLine(tree, build)?.length ?? Infinity) <= LONGEST_INLINE_BUILD &&
      this.code.isShareable(build) &&
      (!tree.isTypeScript || Signature.isWritten(subject, parts, build))
    );
  }
}
