import { extractFacts, UnreadableSourceError, type FileFacts } from '@unsingleton/analysis';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from 'oxc-parser';

export function factsOfTree(
  name: string,
  { ast, text }: Readonly<TSESLint.SourceCode>,
  runsForEachComponent = false,
): FileFacts {
  try {
    // Other languages, such as JSON and CSS, have other trees.
    const facts = extractFacts(name, text, Array.isArray(ast.body) ? ast.body.flatMap(scriptStatements) : []);
    if (runsForEachComponent) for (const binding of facts.bindings) binding.perComponent = true;
    return facts;
  } catch (error) {
    if (error instanceof UnreadableSourceError) return extractFacts(name, '', []);
    throw error;
  }
}

/** Svelte's parser puts statements inside script elements, and has a node of its own for `$:`. */
function scriptStatements(node: { type: string; body?: unknown }): Node[] {
  if (node.type !== 'SvelteScriptElement' && node.type !== 'SvelteReactiveStatement') return [node as Node];
  return ([node.body].flat() as Node[]).flatMap(scriptStatements);
}
