import { UnreadableSourceError } from '@unsingleton/analysis';
import path from 'node:path';
import type { Node } from 'oxc-parser';
import { Skip } from '../plan/skip-reasons.js';
import { conventionAt, conventionOf, dictatedIn, isFreeOfConventions, runeOf } from '../project/frameworks.js';
import { Lines } from '../project/lines.js';
import type { DiskSources } from '../read/read-sources.js';
import type { Span } from '../syntax/edits.js';
import { descend, outermostWrapper, topStatement, Tree } from '../syntax/tree.js';
import type { Candidate, Fault, RewrittenFile } from './candidate.js';
import { withoutFaultyFiles } from './without-faults.js';

const RUNES_FILE = /\.svelte\.(?:\w+\.)*[jt]s$/;

interface Breach {
  at: Span;
  detail: string;
}

/** Backs out the changes that a framework's build would reject. Recipes ask beforehand; this holds for all of them. */
export function withoutFrameworkFaults<Rewrite extends Candidate<Rewrite>>(
  rewrite: Rewrite,
  sources: DiskSources,
): Rewrite {
  return withoutFaultyFiles(rewrite, (file) => {
    const lines = new Lines(file.after);
    return breachesIn(file, rewrite, sources).map(({ at, detail }): Fault => {
      const [first, last] = [lines.positionOf(at.start).line, lines.positionOf(at.end).line];
      const skip = (): Skip => new Skip('framework-file', detail);
      return {
        file: file.path,
        line: first,
        kind: detail,
        enclosing: [{ file: file.path, first, last }],
        related: [],
        skip,
      };
    });
  });
}

function breachesIn(
  { path: file, after: text }: RewrittenFile,
  { project }: Candidate,
  sources: DiskSources,
): Breach[] {
  const source = project.file(file);
  if (!source) {
    const convention = conventionAt(file, sources.packageOf(path.resolve(sources.cwd, file)));
    return convention
      ? [{ at: { start: 0, end: 0 }, detail: `A new file at ${file} would be ${convention.what}.` }]
      : [];
  }
  const mayHaveRunes =
    (RUNES_FILE.test(file) || source.package.dependencies.includes('svelte')) && /\$state|\$derived/.test(text);
  if ((isFreeOfConventions(source) && !mayHaveRunes) || !project.facts(file)) return [];
  let after: Tree;
  try {
    after = new Tree({ ...source, text });
  } catch (error) {
    // The syntax check reports that.
    if (error instanceof UnreadableSourceError) return [];
    throw error;
  }
  const before = project.tree(file);
  const runes = mayHaveRunes && misplacedRunes(before).length === 0 ? misplacedRunes(after) : [];
  return [...changedExports(before, after), ...changedSignatures(before, after), ...runes];
}

function changedExports(before: Tree, after: Tree): Breach[] {
  const convention = conventionOf(before);
  if (!convention) return [];
  const [old, next] = [before.facts.exports, after.facts.exports];
  return [...new Set([...old.keys(), ...next.keys()])]
    .filter((name) => old.has(name) !== next.has(name))
    .map((name) => {
      const root = next.get(name)?.root;
      const at = root?.kind === 'binding' ? topStatement(after.nodeAt(root.start)) : after.program;
      return {
        at,
        detail: `${before.file} is ${convention.what}, and would ${root ? 'gain' : 'lose'} the export ${name}.`,
      };
    });
}

function changedSignatures(before: Tree, after: Tree): Breach[] {
  const signatureOf = (tree: Tree, node: Node): string =>
    'params' in node && Array.isArray(node.params) ? node.params.map((each) => tree.textOf(each)).join() : '';
  const old = dictatedIn(before).map(({ node }) => signatureOf(before, node));
  return dictatedIn(after).flatMap(({ node, what }) => {
    const index = old.indexOf(signatureOf(after, node));
    if (index >= 0) old.splice(index, 1);
    const name = ('id' in node && node.id?.type === 'Identifier' && node.id.name) || 'A function';
    return index >= 0
      ? []
      : { at: node, detail: `${name} in ${after.file} is ${what}, and its parameters would change.` };
  });
}

function misplacedRunes(tree: Tree): Breach[] {
  const breaches: Breach[] = [];
  descend(tree.program, (node) => {
    const rune = node.type === 'CallExpression' ? runeOf(node) : undefined;
    const cause = rune && whyMisplaced(tree, outermostWrapper(node), rune);
    if (cause) breaches.push({ at: topStatement(node), detail: `Svelte ${cause}, as ${tree.file} would have it.` });
  });
  return breaches;
}

function whyMisplaced(tree: Tree, call: Node, rune: string): string | undefined {
  if (!RUNES_FILE.test(tree.file)) return `does not compile ${rune} in a plain module`;
  const holder = call.parent;
  if (holder?.type === 'VariableDeclarator') {
    const binding = tree.facts.bindings.find(({ start }) => start === holder.id.start);
    const changes = binding?.exported && (binding.reassigned || rune.startsWith('$derived'));
    return changes ? `does not export a ${rune} variable whose value is replaced` : undefined;
  }
  const isField = holder?.type === 'PropertyDefinition' && !holder.static && !holder.computed;
  const method = holder?.parent?.parent?.parent?.parent;
  const isSetInConstructor =
    holder?.type === 'AssignmentExpression' &&
    holder.left.type === 'MemberExpression' &&
    holder.left.object.type === 'ThisExpression' &&
    method?.type === 'MethodDefinition' &&
    method.kind === 'constructor';
  return isField || isSetInConstructor
    ? undefined
    : `rejects ${rune} that is not the first value of a variable or field`;
}
