// What the analysis knows of a module's source. It gives singletons their ids, which compiled code no longer shows.

import { runInNewContext } from 'node:vm';
import {
  Catalog,
  extractFacts,
  isConstantName,
  isInvocation,
  Linker,
  NEW,
  OwnFileUses,
  runsAtLoad,
  WHOLE_MODULE,
  writesTo,
  type Binding,
  type FileFacts,
  type Root,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import type { Program } from 'oxc-parser';
import { packageTest } from './packages.js';

/** Those of the language itself. */
const STATELESS_GLOBALS: ReadonlySet<unknown> = new Set(runInNewContext('Object.getOwnPropertyNames(globalThis)'));

export interface SourceVariable {
  owner: string;
  isAlias: boolean;
  isCode: boolean;
  isConstant: boolean;
}

export interface SourceState {
  facts: FileFacts;
  /** The top-level variables, with `default` for a default export that has none. */
  variables: Map<string, SourceVariable>;
  /** For the variables of functions that are called at once, the singleton that each is known as. */
  closureOwners: Map<string, string>;
  exportOwners: Record<string, string>;
  slots: Record<string, string[]>;
  /** Constants such as `ROUTES` that nothing in the file changes. */
  tables: string[];
  /** Properties of the global object that it writes, each with its singleton. A computed one is `[name]`. */
  globals: Map<string, string>;
  /** Whether loading it may write to another module. */
  acts: boolean;
  isPackage(specifier: string): boolean;
}

export function sourceStateOf(file: string, text: string, program: Program): SourceState {
  const facts = extractFacts(file, text, program.body);
  const linker = new Linker({ facts: (name) => (name === file ? facts : undefined), resolve: () => undefined });
  const catalog = new Catalog(linker, new OwnFileUses(linker));
  const singletons = catalog.stateOf(file);
  const ownerOf = (binding: Binding): string | undefined => catalog.heldBy(binding)?.name;
  const declared = facts.bindings.filter((binding) => !binding.perComponent && !isImport(binding));

  const variables = new Map<string, SourceVariable>();
  const closureOwners = new Map<string, string>();
  for (const binding of declared) {
    const { name, value, declaration, reassigned, topLevel } = binding;
    const owner = ownerOf(binding);
    if (!topLevel && owner) closureOwners.set(name, owner);
    if (!topLevel || (declaration === 'export' && name !== 'default')) continue;
    variables.set(name, {
      owner: owner ?? name,
      isAlias: !owner && !reassigned && value.kind === 'reference' && !value.path.some(isInvocation),
      isCode: value.kind === 'class' || value.kind === 'function',
      isConstant: declaration !== 'let' && declaration !== 'var' && !reassigned,
    });
  }
  const exportOwners = [...facts.exports].flatMap(([name, { root, path }]) =>
    root.kind === 'binding' && path.length === 0 && name !== WHOLE_MODULE ? [[name, ownerOf(root) ?? root.name]] : [],
  );
  const isPackage = packageTest(file);
  const globals = writtenGlobals(linker, facts, singletons);
  return {
    facts,
    variables,
    closureOwners,
    exportOwners: Object.fromEntries(exportOwners.filter(([name, owner]) => name !== owner)),
    slots: Object.fromEntries(singletons.filter(({ accessors }) => accessors.length > 0).map(slotNames)),
    tables: declared.flatMap((binding) =>
      isConstantName(binding.name) && !ownerOf(binding) && binding.value.kind !== 'primitive' ? binding.name : [],
    ),
    globals,
    acts: mayAct(facts, globals.size > 0, isPackage),
    isPackage,
  };
}

function isImport({ declaration, value, reassigned }: Binding): boolean {
  const isRequired = value.kind === 'reference' && value.root.kind === 'module' && !value.path.some(isInvocation);
  return declaration === 'import' || (isRequired && !reassigned);
}

function slotNames({ name, accessors }: Singleton): [string, string[]] {
  const slots = accessors.flatMap((accessor) => accessor.slots);
  return [name, slots.map(({ holder, path }) => path[0] ?? (typeof holder === 'string' ? holder : holder.name))];
}

function writtenGlobals(linker: Linker, facts: FileFacts, singletons: Singleton[]): Map<string, string> {
  const globals = new Map<string, string>();
  for (const use of facts.uses.filter(writesTo)) {
    const target = linker.resolveUse(use);
    const property = target?.kind === 'global' && target.path.length === 1 ? target.path[0] : undefined;
    if (property) globals.set(property, property.replace(/^\[(.*)\]$/, '$1'));
  }
  for (const { name, property, accessors } of singletons) {
    const holders = [property, ...accessors.flatMap(({ slots }) => slots.map(({ holder }) => holder))];
    for (const holder of holders) if (typeof holder === 'string') globals.set(holder, name);
  }
  globals.delete('[]');
  return globals;
}

/**
 * A module reaches others only through its imports and globals. Which of its functions run at load is not always
 * known, so any call there counts. Even a read of an import may run a getter that builds an instance.
 */
function mayAct({ uses }: FileFacts, writesGlobals: boolean, isPackage: SourceState['isPackage']): boolean {
  const isOfProject = ({ root }: Use): boolean => {
    const specifier = specifierOf(root);
    return !!specifier && !isPackage(specifier);
  };
  const isGlobalState = ({ root, path }: Use): boolean => root.kind === 'global' && !STATELESS_GLOBALS.has(path[0]);
  if (!writesGlobals && !uses.some((use) => isOfProject(use) || isGlobalState(use))) return false;
  return uses.some((use) => {
    if (!runsAtLoad(use.fn)) return false;
    if (isOfProject(use)) return use.path.length > 0 || use.to.role === 'argument' || use.to.role === 'super';
    return (
      isGlobalState(use) ||
      (use.path.some(isInvocation) && !isBuiltInConstruction(use)) ||
      (use.root.kind === 'global' && writesTo(use))
    );
  });
}

function isBuiltInConstruction({ root, path }: Use): boolean {
  return root.kind === 'global' && path.length === 2 && path[1] === NEW && path[0] !== 'Promise';
}

function specifierOf(root: Root): string | undefined {
  if (root.kind === 'module') return root.specifier;
  const origin =
    root.kind === 'binding' && isImport(root) && root.value.kind === 'reference' ? root.value.root : undefined;
  return origin?.kind === 'module' ? origin.specifier : undefined;
}
