import {
  extractFacts,
  forEachChild,
  nodeAtDepth,
  nodeOfFunction,
  parseSource,
  remember,
  wrappedBy,
  type ClassFact,
  type FileFacts,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Class, Comment, Node, Program } from 'oxc-parser';
import { contains, type Edit, type Span } from './edits.js';
import { isAtLeast, isSupported, isUseOf, type Feature } from './features.js';
import { Scopes } from './scopes.js';
import type { CompilerSettings, SourceFile } from './source-file.js';
import { Style, type Sample } from './style.js';

/** One file's syntax tree: finds the nodes behind facts, and makes edits. Nodes that it hands out have `parent` links. */
export class Tree {
  readonly file: string;
  readonly text: string;
  readonly compiler: CompilerSettings;
  readonly isTypeScript: boolean;
  readonly program: Program;
  readonly comments: Comment[];
  readonly style: Style;
  readonly #nodes = new Map<number, Node>();
  readonly #allowed = new Map<Feature, boolean>();

  #facts: FileFacts | undefined;
  #scopes: Scopes | undefined;

  /** `facts` are those of this very text. An edited text has none, but keeps the `format` that its file had. */
  constructor(
    readonly source: SourceFile,
    private readonly known: { facts?: FileFacts; format?: FileFacts['format']; neighbours?: () => Sample[] } = {},
  ) {
    const { facts, neighbours = () => [] } = known;
    this.#facts = facts;
    ({ path: this.file, text: this.text, compiler: this.compiler } = source);
    // Either shows that the file was parsed before.
    ({ program: this.program, comments: this.comments } = parseSource(this.file, this.text, {
      isWithinLimits: (facts ?? known.format) !== undefined,
    }));
    this.isTypeScript = isTypeScriptFile(this.file);
    this.style = new Style(source, this.program.body, neighbours);
  }

  get facts(): FileFacts {
    if (this.#facts) return this.#facts;
    const facts = extractFacts(this.file, this.text, this.program.body);
    return (this.#facts = { ...facts, format: this.known.format ?? facts.format });
  }

  /** Built when first asked for, which most files never are. */
  get scopes(): Scopes {
    return (this.#scopes ??= new Scopes(this.program));
  }

  /** Whether the project's TypeScript is at least this new. One that is not known is taken to be. */
  hasTypeScript(major: number, minor = 0): boolean {
    return isAtLeast(this.compiler.typescript, [major, minor]);
  }

  /** Whether generated code may use a feature: the file's settings support it, or the file uses it already. */
  allows(feature: Feature): boolean {
    return remember(this.#allowed, feature, () => {
      let isAllowed = isSupported(feature, this.source, this.isTypeScript);
      descend(this.program, (node) => !(isAllowed ||= isUseOf(feature, node)));
      return isAllowed;
    });
  }

  /** The innermost node that holds an offset. */
  nodeAt(offset: number): Node {
    return remember(this.#nodes, offset, () => this.#search(offset));
  }

  #search(offset: number): Node {
    let node: Node = this.program;
    for (let inner: Node | undefined = node; inner;) {
      node = inner;
      const parent = node as Node;
      inner = undefined;
      forEachChild(parent, (child) => {
        if (child.start > offset || offset >= child.end) return;
        child.parent = parent;
        // In a shorthand property the value, which comes last, is the node that refers to something.
        if (!inner || parent.type === 'Property') inner = child;
      });
    }
    return node;
  }

  /** The node that has taken `depth` steps of a use's path. */
  nodeOf(use: Use, depth = use.path.length): Node {
    const first = this.nodeAt(use.start);
    const holder = first.parent?.type === 'AssignmentPattern' && first.parent.left === first ? first.parent : first;
    return nodeAtDepth(holder.parent?.type === 'Property' ? holder : first, use, depth);
  }

  /** Gives nothing for a field's value or a static block. */
  functionNode(fn: FunctionFact): FunctionNode | undefined {
    return nodeOfFunction((offset) => this.nodeAt(offset), fn);
  }

  classNode({ end }: ClassFact): Class {
    return ancestry(this.nodeAt(end - 1)).find(isClass) as Class;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The offset before the line's end. */
  lineEnd(offset: number): number {
    const next = this.text.indexOf('\n', offset);
    return next < 0 ? this.text.length : this.text[next - 1] === '\r' ? Math.max(next - 1, offset) : next;
  }

  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return /^[ \t]*/.exec(this.text.slice(start, start + 200))?.[0] ?? '';
  }

  startsLine(offset: number): boolean {
    return this.text.slice(this.lineStart(offset), offset).trim() === '';
  }

  /** Where a node starts if the comments directly above it are counted. */
  startWithComments(node: Span): number {
    let { start } = node;
    for (const comment of this.comments.filter(({ end }) => end <= node.start).reverse()) {
      const isAttached = /^[ \t]*(\r?\n)?[ \t]*$/.test(this.text.slice(comment.end, start));
      if (!isAttached || !this.startsLine(comment.start)) break;
      start = comment.start;
    }
    return start;
  }

  /** Where a node ends if a comment on the rest of its line is counted. */
  endWithComment({ end }: Span): number {
    const lineEnd = this.lineEnd(end);
    return /^\s*(\/\/.*|\/\*((?!\*\/).)*\*\/\s*)?$/.test(this.text.slice(end, lineEnd)) ? lineEnd : end;
  }

  /** The offset of the next such character that is in no comment. */
  find(character: string, from: number): number {
    for (let at = this.text.indexOf(character, from); at >= 0; at = this.text.indexOf(character, at + 1)) {
      if (!this.comments.some(({ start, end }) => start <= at && at < end)) return at;
    }
    return -1;
  }

  /** The offset of the next character that is neither white space nor in a comment. */
  nextToken(from: number): number {
    let at = from;
    while (/\s/.test(this.text.charAt(at))) at++;
    const comment = this.text[at] === '/' ? this.comments.find(({ start }) => start === at) : undefined;
    return comment ? this.nextToken(comment.end) : at;
  }

  commentsIn(span: Span): Comment[] {
    return this.comments.filter((comment) => contains(span, comment));
  }

  hasCommentIn(span: Span): boolean {
    return this.comments.some((comment) => contains(span, comment));
  }

  insert(offset: number, text: string): Edit {
    return { file: this.file, start: offset, end: offset, text };
  }

  replace({ start, end }: Span, text: string): Edit {
    return { file: this.file, start, end, text };
  }

  /** Removes a span, and its lines where nothing else is on them. */
  remove({ start, end }: Span): Edit {
    const lineEnd = this.lineEnd(end);
    if (!this.startsLine(start) || this.text.slice(end, lineEnd).trim() !== '') return this.replace({ start, end }, '');
    const next = this.text.indexOf('\n', lineEnd);
    return this.replace({ start: this.lineStart(start), end: next < 0 ? lineEnd : next + 1 }, '');
  }
}

export function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** The node, its parent, and so on up. */
export function ancestry(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let each: Node | null | undefined = node; each; each = each.parent) nodes.push(each);
  return nodes;
}

/** The node with the casts around it. */
export function outermostWrapper(node: Node): Node {
  return node.parent && wrappedBy(node.parent) === node ? outermostWrapper(node.parent) : node;
}

/** The statement of the file's top level that holds a node. */
export function topStatement(node: Node): Node {
  return ancestry(node).at(-2) ?? node;
}

/** Visits a node and all below it, and links them to their parents. `visit` returns `false` to stay out of a node. */
export function descend(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) === false) return;
  forEachChild(node, (child) => {
    child.parent = node;
    descend(child, visit);
  });
}
