import { isTestFile, reachable, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../../edit/blocks.js';
import { quoted } from '../../../edit/imports.js';
import type { Edit } from '../../../syntax/edits.js';
import { camelCase, pascalCase } from '../../../syntax/names.js';
import { isEmptyValue, ownPart } from '../../../syntax/nodes.js';
import { outermostWrapper } from '../../../syntax/tree.js';
import { orUndefined } from '../../../syntax/type-text.js';
import { emptiesSlot, firstValuesOf, isReset } from '../accessor/memo.js';
import { MOST_MOVED_LINES } from '../accessor/moved-code.js';
import { writtenIn, type AccessorPart } from '../accessor/parts.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import { statementEdits } from '../statements.js';
import type { OutsideUse } from './outside-uses.js';
import type { Replacement } from './replacement.js';
import type { Root } from './roots.js';
import type { Subject } from './subject.js';

/** The declarations by which a root builds the object when it is first asked for. */
export class Provider {
  readonly #locals = new Map<AccessorPart, string>();

  /** The object whose member a test replaces, where it did that to the accessor. */
  readonly #holder?: string;

  /** `nameFor` gives the first of some names that is free in the root. */
  constructor(
    private readonly subject: Subject,
    private readonly replacement: Replacement,
    private readonly root: Root,
    private readonly names: FileNames,
    readonly name: string,
    nameFor: (candidates: string[]) => string,
  ) {
    const { slot, accessor } = replacement.parts;
    const noun = pascalCase(subject.noun);
    this.#locals.set(slot, nameFor([camelCase(noun), `shared${noun}`]));
    if (root.outsideUses.some(({ kind }) => kind === 'spy' || kind === 'stub'))
      this.#holder = nameFor(['providers', `${camelCase(noun)}Providers`]);
    if (accessor) this.#locals.set(accessor, name);
    for (const part of this.#moved) {
      const own = part.name.replace('#', '');
      const named = part.fn && part.path.length > 0 && !own.includes(noun) ? own.replace(/(Instance)?$/, noun) : own;
      if (!this.#locals.has(part)) this.#locals.set(part, nameFor([named, `root${pascalCase(named)}`]));
    }
  }

  /** Whether the root gets logic of the accessor's parts, and not only a way to build the object. */
  get movesLogic(): boolean {
    return this.#moved.length > 0;
  }

  /** How the root asks for the object, short of the call. */
  get reference(): string {
    return this.#holder ? `${this.#holder}.${this.#member}` : this.name;
  }

  get isGetter(): boolean {
    return this.#holder !== undefined && this.replacement.parts.accessor?.fact?.kind === 'getter';
  }

  /** A function that gives the object. A member that may be replaced is looked up at each call. */
  get passed(): string {
    if (!this.#holder) return this.name;
    if (this.subject.takesArguments) return `(...args) => ${this.reference}(...args)`;
    return `() => ${this.reference}${this.isGetter ? '' : '()'}`;
  }

  /** `keyword` goes before the provider itself. */
  code(keyword = ''): string {
    const { parts, memo } = this.replacement;
    const { tree } = this.root;
    if (this.movesLogic && (this.#holder || tree.isTypeScript !== parts.tree.isTypeScript))
      throw cannotDelete(`Its accessor does more than build one object, and cannot move to ${tree.file}.`);
    const moved = this.#moved.map((part) => (part === parts.accessor ? keyword : '') + this.#declaration(part));
    if (moved.join('\n').split('\n').length > MOST_MOVED_LINES)
      throw cannotDelete('Its accessor does too much to move into a root.');
    const lines = [...(memo ? [this.#slotDeclaration(), keyword + this.#memoDeclaration()] : []), ...moved];
    return lines
      .map(
        (line, index) =>
          `${index > 0 && this.movesLogic && line.includes('\n') ? '\n' : ''}${line}${tree.style.semicolon}`,
      )
      .join('\n');
  }

  outsideUseEdits(): Edit[] {
    return this.root.outsideUses.flatMap((outside) => this.#serve(outside));
  }

  get #member(): string {
    return this.isGetter ? camelCase(this.subject.noun) : this.name;
  }

  /** The parts that the root declares as they were. */
  get #moved(): AccessorPart[] {
    const { parts, memo } = this.replacement;
    const touched = this.root.outsideUses.filter((each) => each.kind === 'companion' && !this.#clearedBy(each));
    const start = [...(memo || !parts.accessor ? [] : [parts.accessor]), ...touched.map(({ part }) => part)];
    return [...(memo ? [] : parts.variables), ...reachable(start, (part) => parts.companionsNamedBy(part))];
  }

  #slotDeclaration(): string {
    const { tree } = this.root;
    const { signature, parts } = this.replacement;
    const { type, value } = writtenIn(parts.slot);
    // Code that moves along may store `null`.
    if (this.movesLogic && (type || value)) return this.#declaration(parts.slot);
    const kept = tree.isTypeScript ? signature.keptIn(this.names) : '';
    const annotation = kept.endsWith('| undefined') ? kept : orUndefined(kept);
    return `let ${this.#slot}${kept ? `: ${annotation}` : ''}`;
  }

  get #slot(): string {
    return this.#locals.get(this.replacement.parts.slot) as string;
  }

  #memoDeclaration(): string {
    const { replacement } = this;
    const { signature, isAsync } = replacement;
    const { tree } = this.root;
    const { indent, semicolon, width } = tree.style;
    const [slot, built] = [this.#slot, replacement.expressionIn(this.names)];
    const fill = tree.allows('logical-assignment') ? `(${slot} ??= ${built})` : `(${slot} = ${slot} || ${built})`;
    const result = tree.isTypeScript ? `: ${signature.resultIn(this.names)}` : '';
    const head = `${isAsync ? 'async ' : ''}(${signature.parametersIn(this.names)})${result} =>`;
    if (!this.#holder) {
      const start = `const ${this.name} = ${head}`;
      return `${start}${start.length + fill.length + 2 > width ? `\n${indent}` : ' '}${fill}`;
    }
    const member = this.isGetter
      ? `get ${this.#member}()${result} {\n${indent}${indent}return ${fill}${semicolon}\n${indent}}`
      : `${this.#member}: ${head} ${fill}`;
    return `const ${this.#holder} = {\n${indent}${member},\n}`;
  }

  #declaration(part: AccessorPart): string {
    const { code, parts } = this.replacement;
    const name = this.#locals.get(part) as string;
    const { fn } = part;
    const spell = (node: Node): string => code.spell(node, this.names, { locals: this.#locals });
    if (!fn?.body) {
      const { type, value, isOptional } = writtenIn(part);
      const first = value ?? firstValuesOf(parts).at(-1);
      const annotation = type ? `: ${spell(type)}${isOptional ? ' | undefined' : ''}` : '';
      return `let ${name}${annotation}${first && (value || part === parts.slot) ? ` = ${spell(first)}` : ''}`;
    }
    if (fn.generator || fn.typeParameters) throw cannotDelete(`${part.name} is generic or a generator.`);
    const result = fn.returnType ? `: ${spell(fn.returnType.typeAnnotation)}` : '';
    const body = fn.body.type === 'BlockStatement' ? spell(fn.body) : `(${spell(fn.body)})`;
    return `const ${name} = ${fn.async ? 'async ' : ''}(${fn.params.map(spell).join(', ')})${result} => ${body}`;
  }

  /** The expression that only empties the slot, where it stands for itself. */
  #clearedBy(outside: OutsideUse): Node | undefined {
    const { replacement } = this;
    // Beside code that moves, the slot keeps its own type, which may have no room for `undefined`.
    const areAllResets = this.root.outsideUses.every(
      (each) => each.kind !== 'companion' || clearedBy(replacement, each),
    );
    return replacement.memo && areAllResets ? clearedBy(replacement, outside) : undefined;
  }

  #serve(outside: OutsideUse): Edit[] {
    const { tree } = this.root;
    const { kind, node, part } = outside;
    const cleared = this.#clearedBy(outside);
    if (cleared) return statementEdits(tree, cleared, `${this.#slot} = undefined`);
    if (kind === 'companion') return [tree.replace(node, this.#locals.get(part) as string)];
    if (kind === 'stub') return [tree.replace(node, this.reference)];
    const { parent } = outermostWrapper(node);
    if (kind === 'spy' && parent?.type === 'CallExpression') {
      const key = parent.arguments.find(({ start }) => start > node.start) as Node;
      return [tree.replace(node, this.#holder as string), tree.replace(key, quoted(tree, this.#member))];
    }
    if (parent?.type !== 'AssignmentExpression' || this.movesLogic || isEmptyValue(parent.right))
      throw cannotDelete(`${tree.file} writes to its slot.`);
    // The cast that opened the slot also let any value in.
    const isLoose = tree.isTypeScript && node.type === 'MemberExpression' && unwrap(node.object) !== node.object;
    const needsCast = isLoose && /^(Identifier|ObjectExpression|CallExpression)$/.test(parent.right.type);
    const cast = needsCast ? ` as unknown as ${this.replacement.signature.keptIn(this.names)}` : '';
    return [tree.replace(node, this.#slot), tree.insert(parent.right.end, cast)];
  }
}

/** The call or the write that only empties the slot, where nothing takes its value. */
function clearedBy({ parts }: Replacement, { kind, node, part }: OutsideUse): Node | undefined {
  const { parent } = node;
  const holder = parent?.parent?.type;
  if (kind === 'companion' && parent?.type === 'CallExpression' && parent.callee === node && isReset(parts, part))
    return holder === 'ExpressionStatement' || holder === 'ArrowFunctionExpression' ? parent : undefined;
  const empties =
    parent?.type === 'UnaryExpression' || (parent?.type === 'AssignmentExpression' && emptiesSlot(parts, parent.right));
  return kind === 'write' && empties && holder === 'ExpressionStatement' ? parent : undefined;
}

/** A test that never gets the object has nothing left to reset. */
export function dropResets(replacement: Replacement, { tree, file, outsideUses }: Root): Edit[] {
  return outsideUses.map((outside) => {
    const statement = clearedBy(replacement, outside)?.parent;
    if (!isTestFile(file) || statement?.type !== 'ExpressionStatement' || statement.parent?.type !== 'BlockStatement')
      throw cannotDelete(`${file} uses ${outside.part.name}, and nothing there gets the object.`);
    return removeKeepingComments(tree, ownPart(tree, statement));
  });
}
