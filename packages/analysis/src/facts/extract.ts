import type { Node } from 'oxc-parser';
import { componentScripts } from '../source/components.js';
import { UnreadableSourceError } from '../source/errors.js';
import { OUT_OF_STACK } from '../source/limits.js';
import { linkBehaviours } from './behaviours.js';
import { scriptOnlyBranches } from './entry-guards.js';
import { visitBody } from './functions.js';
import { markLoadOnlyFunctions } from './load-time.js';
import { markModuleVariables } from './module-variables.js';
import { markParkedVariables } from './parked.js';
import { Pool, type Names } from './pool.js';
import type { Binding, FileFacts } from './types.js';
import type { Walk } from './walk.js';

/** Reads the facts out of the top-level statements of an ESTree, be it oxc's or ESLint's. */
export function extractFacts(file: string, text: string, statements: readonly Node[], names?: Names): FileFacts {
  const facts: FileFacts = {
    file,
    bindings: [],
    classes: [],
    functions: [],
    uses: [],
    exports: new Map(),
    starExports: [],
    imports: [],
    mocks: [],
    unnamedBuilds: [],
    handedOn: new Set(),
    untrackedMembers: new Map(),
    hasComputedImport: false,
    format: 'script',
    notRunByImport: [],
  };
  const scope = { parent: undefined, variables: undefined, once: true };
  const walk: Walk = {
    facts,
    scope,
    fn: undefined,
    self: undefined,
    inDefault: false,
    hasVars: /\bvar\b/.test(text),
    pool: new Pool(names),
  };
  try {
    visitBody(walk, statements);
  } catch (error) {
    throw error instanceof RangeError ? new UnreadableSourceError(OUT_OF_STACK) : error;
  }
  const perComponent = componentScripts(file, text);
  for (const { start, end } of perComponent) {
    for (const each of [...facts.bindings, ...facts.uses])
      each.perComponent ||= start <= each.start && each.start < end;
  }
  facts.notRunByImport = [...perComponent, ...scriptOnlyBranches(statements)];
  for (const { root } of facts.exports.values()) if (root.kind === 'binding') markExported(root);
  linkBehaviours(facts);
  markLoadOnlyFunctions(facts);
  markModuleVariables(facts);
  markParkedVariables(facts);
  return facts;
}

function markExported(binding: Binding): void {
  binding.exported = true;
  for (const { value } of binding.value.kind === 'object' ? binding.value.members : []) {
    const isVariable = value.kind === 'reference' && value.path.length === 0;
    if (isVariable && value.root.kind === 'binding') value.root.inExportedObject = true;
  }
}
