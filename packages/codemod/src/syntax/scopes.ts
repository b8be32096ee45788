import type * as ScopeAnalysis from '@typescript-eslint/scope-manager';
import { addTo, forEachChild, isFunction } from '@unsingleton/analysis';
import { createRequire } from 'node:module';
import type { Node, Program } from 'oxc-parser';
import { contains, isWithin, type Span } from './edits.js';
import { freeName } from './names.js';

type Scope = ScopeAnalysis.Scope;

export type Variable = ScopeAnalysis.Variable;
export type NameNode = Node & { name: string };

/** One use of a name. `typeof x` in a type counts as a type, since it is erased. */
export interface NameReference {
  node: NameNode;
  /** Absent for a global. */
  variable: Variable | undefined;
  kind: 'value' | 'type';
  isWrite: boolean;
}

/** What each name of one file means. Wherever a method takes a node, a function stands for its inside. */
export class Scopes {
  readonly #manager: ScopeAnalysis.ScopeManager;
  readonly #references: NameReference[] = [];
  readonly #variables = new Map<Node, Variable>();
  /** Where each name is declared or used. */
  readonly #occurrences = new Map<string, number[]>();

  constructor(private readonly program: Program) {
    prepare(program);
    // Loading it takes longer than most scans of a small project, and they never need it.
    const { analyze } = createRequire(import.meta.url)('@typescript-eslint/scope-manager') as typeof ScopeAnalysis;
    this.#manager = analyze(program as never, { sourceType: 'module', lib: [], jsxPragma: null });
    const references = new Map<Node, NameReference>();
    for (const scope of this.#manager.scopes) {
      for (const variable of scope.variables) {
        for (const identifier of variable.identifiers) this.#add(identifier as unknown as NameNode, variable);
      }
      for (const reference of scope.references) {
        const node = reference.identifier as unknown as NameNode;
        if (reference.init || references.has(node)) continue;
        const variable = outerVariable(reference.resolved);
        const kind = reference.isValueReference && !isInErasedCode(node) ? 'value' : 'type';
        references.set(node, { node, variable, kind, isWrite: reference.isWrite() });
        this.#add(node, variable);
      }
    }
    this.#references = [...references.values()].sort((a, b) => a.node.start - b.node.start);
  }

  /** The variable that an identifier declares or refers to. Nothing for a global or the name of a property. */
  resolve(identifier: Node): Variable | undefined {
    return this.#variables.get(identifier);
  }

  /** The variable that a name would mean if it were written at a node. */
  lookup(name: string, at: Node = this.program): Variable | undefined {
    for (let scope: Scope | null = this.#scopeAt(at); scope; scope = scope.upper) {
      const variable = scope.set.get(name);
      if (variable) return outerVariable(variable);
    }
    return undefined;
  }

  /** In source order, without the declarations. */
  referencesTo(variable: Variable, kind?: NameReference['kind']): NameReference[] {
    return this.#references.filter((each) => each.variable === variable && (!kind || each.kind === kind));
  }

  referencesIn(code: Span): NameReference[] {
    return this.#references.filter(({ node }) => isWithin(code, node.start));
  }

  /** The references of some code to what is declared outside it, globals included. */
  freeReferencesIn(code: Span): NameReference[] {
    return this.referencesIn(code).filter(({ variable }) => !variable || !isDeclaredIn(variable, code));
  }

  /** Whether a name that is declared at a node would shadow another, be shadowed, or hide a global that is used. */
  isTaken(name: string, visibleAt: Node = this.program): boolean {
    const offsets = this.#occurrences.get(name) ?? [];
    return this.lookup(name, visibleAt) !== undefined || offsets.some((offset) => isWithin(visibleAt, offset));
  }

  /** The first candidate that is not taken, or else the last one with a number. */
  freeName(candidates: readonly string[], visibleAt: Node = this.program): string {
    return freeName(candidates, (name) => this.isTaken(name, visibleAt));
  }

  #add(identifier: NameNode, variable: Variable | undefined): void {
    if (variable && !this.#variables.has(identifier)) this.#variables.set(identifier, variable);
    addTo(this.#occurrences, identifier.name, identifier.start);
  }

  #scopeAt(at: Node): Scope | null {
    for (let node: Node | null | undefined = at; node; node = node.parent) {
      const scope = this.#manager.acquire(node as never, true);
      if (scope) return scope;
    }
    return this.#manager.acquire(this.program as never, true);
  }
}

/** The new names that one plan gives out in one file. Trees outlive plans, so this is no part of `Scopes`. */
export class NewNames {
  readonly #reserved = new Map<string, Span[]>();

  constructor(private readonly scopes: Scopes) {}

  reserveName(candidates: readonly string[], visibleAt: Node): string {
    const clashes = (span: Span): boolean => contains(span, visibleAt) || contains(visibleAt, span);
    const isReserved = (name: string): boolean => this.#reserved.get(name)?.some(clashes) ?? false;
    const name = freeName(candidates, (each) => isReserved(each) || this.scopes.isTaken(each, visibleAt));
    addTo(this.#reserved, name, visibleAt);
    return name;
  }
}

export function isTopLevel({ scope }: Variable): boolean {
  return scope.type === 'module';
}

/** The identifiers that declare a variable: several for overloads, or for an interface merged with a class. */
export function declarationsOf({ identifiers }: Variable): NameNode[] {
  return identifiers as unknown as NameNode[];
}

function isDeclaredIn(variable: Variable, code: Span): boolean {
  // `arguments` has no identifier, and belongs to its function.
  const [declaration = variable.scope.block as unknown as Node] = declarationsOf(variable);
  return isWithin(code, declaration.start);
}

/** Inside a class declaration its name is a second variable, which only a reassigned class could tell apart. */
function outerVariable(variable: Variable | null): Variable | undefined {
  const isInnerName = variable?.scope.block.type === 'ClassDeclaration' && variable.defs[0]?.type === 'ClassName';
  return (isInnerName && variable.scope.upper?.set.get(variable.name)) || (variable ?? undefined);
}

function isInErasedCode({ parent }: Node): boolean {
  if (parent?.type === 'TSQualifiedName') return isInErasedCode(parent);
  if (parent?.type === 'TSTypeQuery' || parent?.type === 'TSTypePredicate') return true;
  const declaration = parent?.type === 'ExportSpecifier' ? parent.parent : undefined;
  return [parent, declaration].some((node) => node && 'exportKind' in node && node.exportKind === 'type');
}

/** Links each node to its parent, and gives it the `range` that the scope analysis reads. */
function prepare(node: Node): void {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier' || isFunction(node.parent))
    node.range = [node.start, node.end];
  forEachChild(node, (child) => {
    child.parent = node;
    prepare(child);
  });
}
