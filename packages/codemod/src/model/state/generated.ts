import { isExtractedInstance, type Binding, type ClassFact } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isWithin } from '../../syntax/edits.js';
import type { Tree } from '../../syntax/tree.js';

/** The doc comments of what `resettable` writes, by which a later run tells that from the author's code. */
export const SUMMARIES = {
  module: "Puts this module's state back as it was after load. For tests.",
  resetInstance: 'Puts the shared instance back as it was after load. For tests.',
  resetState: 'Puts the static state back as it was after load. For tests.',
  snapshotInstance: 'Remembers what resetInstance puts back.',
  snapshotState: 'Remembers what resetState puts back.',
} as const;

/** Whether `resettable` wrote a statement or a class member. */
export function isGeneratedReset(tree: Tree, node: Node): boolean {
  const summaries: string[] = Object.values(SUMMARIES);
  return tree
    .commentsIn({ start: tree.startWithComments(node), end: node.start })
    .some(({ value }) => summaries.includes(value.replace(/\s*\*\s*/g, ' ').trim()));
}

/** The names of the classes that `extract-class` has made in a file, without the number that keeps one apart. */
export function extractedClassNames({ facts }: Tree): string[] {
  return facts.bindings.filter(isExtractedInstance).map(({ name }) => name.replace(/^shared|\d+$/g, ''));
}

/** The class whose static state `extract-class` has moved into this shared instance. */
export function classDelegatingTo({ facts }: Tree, instance: Binding): ClassFact | undefined {
  if (!isExtractedInstance(instance)) return undefined;
  return facts.classes.find(
    (each) =>
      instance.name === `shared${each.binding?.name}State` &&
      each.members.some((member) => member.static) &&
      facts.uses.some(({ root, start }) => root === instance && isWithin(each, start)),
  );
}
