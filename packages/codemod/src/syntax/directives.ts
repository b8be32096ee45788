import type { Comment } from 'oxc-parser';
import type { Tree } from './tree.js';

const NEXT_LINE =
  /^[/*\s]*((es|ox|ts)lint[-:]disable-next-line|@ts-(expect-error|ignore)|(biome|deno-lint)-ignore|(c8|v8|istanbul) ignore next)\b/;
const SAME_LINE = /^\s*(es|ox|ts)lint[-:]disable-line\b/;

/** Whether a comment tells a tool something about one line, so that the two must stay together. */
export function isLineDirective({ value }: Comment): boolean {
  return NEXT_LINE.test(value) || SAME_LINE.test(value);
}

/** Whether such a comment covers the line of an offset. Breaking that line would take code out from under it. */
export function isUnderDirective(tree: Tree, offset: number): boolean {
  const [start, end] = [tree.lineStart(offset), tree.lineEnd(offset)];
  if (tree.comments.some((each) => each.start >= start && each.start < end && SAME_LINE.test(each.value))) return true;
  // The compiler looks past blank lines and other comments. A comment in JSX is followed by its brace.
  let below = start;
  for (const comment of tree.comments.filter((each) => each.end <= start).reverse()) {
    if (!/^\}?\s*$/.test(tree.text.slice(comment.end, below))) return false;
    if (NEXT_LINE.test(comment.value)) return true;
    below = comment.start;
  }
  return false;
}
