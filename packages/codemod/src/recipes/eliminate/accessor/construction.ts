import { unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { onOneLine } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { isAwait, isEmptyValue, someBelow } from '../../../syntax/nodes.js';
import { stays } from '../stays.js';
import type { Subject } from '../subject.js';
import { factoryFor, type Factory } from './factory.js';
import { isBuiltInertly } from './inert-build.js';
import { MemoForms, type Memo } from './memo.js';
import { MovedCode, type Target } from './moved-code.js';
import type { Plumbing } from './plumbing.js';
import { Signature } from './signature.js';
import type { Touch } from './touches.js';

const LONGEST_INLINE_BUILD = 80;

/**
 * How a root gets the object without the accessor. Where that only builds and keeps it, the root evaluates the same
 * expression, or calls the factory that the accessor is cut down to. Any other plumbing moves into the root as it is.
 */
export class Construction {
  readonly forms: MemoForms;
  readonly code: MovedCode;
  readonly signature: Signature;
  /** Absent where the plumbing moves. */
  readonly memo?: Memo;
  readonly factory?: Factory;
  /** Whether the object may be built at any time, or never, without that being seen. */
  readonly isInert: boolean;
  /** The files whose code builds it, as far as that is known. */
  readonly buildingFiles = new Set<string>();

  constructor(
    project: Project,
    subject: Subject,
    readonly plumbing: Plumbing,
    readonly touches: readonly Touch[],
  ) {
    const { accessor } = subject;
    if (accessor.perClass) throw stays('It keeps an object for each class.');
    if (plumbing.accessor?.fn?.typeParameters) throw stays(`${plumbing.accessor.name} is generic.`);
    this.forms = new MemoForms(plumbing);
    this.code = new MovedCode(project, plumbing);
    const unused = plumbing.companions.filter((each) => !touches.some(({ part }) => part === each));
    const memo = this.forms.memo(subject.takesArguments);
    if (!plumbing.accessor && !memo) throw stays('Its slot is read directly, and other code fills it. Try --services.');
    const called = plumbing.functions.flatMap((each) => plumbing.companionsNamedBy(each));
    const stranded = unused.find((each) => !plumbing.onlyTouchesSlot(each) && !called.includes(each));
    if (stranded) throw stays(`${stranded.name} uses the slot, and no root calls it.`);
    const isSimple =
      memo !== undefined && !(this.isAsync && memo.preparation.some((each) => someBelow(each, isAwait, false)));
    const factory = isSimple ? factoryFor(project, subject, plumbing, memo) : undefined;
    const isInline = isSimple && memo.preparation.length === 0;
    if (factory && !(isInline && this.#readsWellInline(memo.build, subject))) this.factory = factory;
    this.memo = this.factory || isInline ? memo : undefined;
    this.signature = new Signature(project, subject, this);
    this.isInert =
      this.memo !== undefined && !this.isAsync && isBuiltInertly(project, plumbing.tree, this.memo, this.buildingFiles);
    if (this.forms.firstValues().every(isEmptyValue)) return;
    if (!this.isInert) throw stays('It is built as its module loads, and another moment could be observed.');
    const write = touches.find(({ kind }) => kind === 'write' || kind === 'companion');
    if (write) throw stays(`It is built as its module loads, and ${project.placeOf(write.use)} replaces it.`);
  }

  get isAsync(): boolean {
    return this.plumbing.accessor?.fact?.async ?? false;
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
    const { plumbing } = this;
    const { tree } = plumbing;
    const node = unwrap(build);
    const call = node.type === 'AwaitExpression' ? unwrap(node.argument) : node;
    const keepsSomething = tree.facts.bindings.some(
      ({ start, declaration, value }) =>
        declaration !== 'import' &&
        !(value.kind === 'reference' && value.root.kind === 'module') &&
        !plumbing.holds({ file: tree.file, start }),
    );
    return (
      (call.type === 'NewExpression' || call.type === 'CallExpression') &&
      keepsSomething &&
      (onOneLine(tree, build)?.length ?? Infinity) <= LONGEST_INLINE_BUILD &&
      this.code.isShareable(build) &&
      (!tree.isTypeScript || Signature.isWritten(subject, plumbing, build))
    );
  }
}
