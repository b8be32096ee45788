import { CALL, qualifiedName } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { exportDeclaration } from '../../../edit/export-declaration.js';
import { exportedLiteral } from '../../../edit/exports.js';
import { codeFor } from '../../../edit/template.js';
import { isInImportCycle } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Style } from '../../../refactors/parameters/access-demand.js';
import type { Edit } from '../../../syntax/edits.js';
import { freeName } from '../../../syntax/names.js';
import { ownPart } from '../../../syntax/nodes.js';
import { topStatement } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import { firstStatement } from '../first-statement.js';
import { doubleIn, type Double } from '../test-files/double.js';
import type { ChainNeed } from './chains.js';
import { buildAtFirstUse, firstUseIn, type FirstUse } from './first-use.js';
import { cannotComeFirst, Placement } from './placement.js';
import { Provider } from './provider.js';
import type { Replacement } from './replacement.js';
import type { Root } from './roots.js';
import type { Subject } from './subject.js';
import { neverAsks } from './tests.js';

/** The variable through which a root hands the dependency out. */
export interface RootVariable {
  /** What an access in the root becomes, in this style. */
  reference: string;
  style: Style;
  /** What the root passes down, where that is not just the variable. */
  passed?: string;
  edits: Edit[];
  /** The access that the edits take care of. */
  served?: ChainNeed;
  /** The root from which a test imports it. */
  lender?: string;
  /** Whether logic of the accessor has moved here. */
  movesLogic?: boolean;
}

/** Declares the variable of one root. `isLent` says that a test imports it. */
export class RootScope {
  readonly #used: Set<string>;
  readonly #placement: Placement;

  constructor(
    private readonly subject: Subject,
    private readonly names: FileNames,
    private readonly root: Root,
    private readonly isLent = false,
  ) {
    this.#placement = new Placement(subject.project, root, subject.singleton.file);
    this.#used = new Set([subject.entry.binding.name]);
  }

  /** Where the accessor stays, the root asks it. */
  throughAccessor(): RootVariable {
    const { subject, names } = this;
    const { file, isTypeScript, style } = this.root.tree;
    if (file === subject.singleton.file || isInImportCycle(subject.project, file)) throw cannotComeFirst(this.root);
    const kept = this.#keptAs(subject.style);
    if (kept) return { reference: kept.name, style: subject.style, edits: [], served: kept.need };
    const name = this.#nameFor(subject.namesAs(subject.style));
    const type = isTypeScript && subject.takesArguments ? `: ${subject.dependencyIn(names).type}` : '';
    const code = `const ${name}${type} = ${subject.throughAccessor(names)}${style.semicolon}`;
    const edit = subject.style === 'value' ? this.#placement.insertValue(code) : this.#placement.insertProvider(code);
    return { reference: name, style: subject.style, edits: [edit] };
  }

  build(replacement: Replacement): RootVariable {
    const { subject, root } = this;
    const { project } = subject;
    // Code that moves here must not hide a new name, nor be hidden by one.
    for (const name of replacement.factory ? [] : replacement.parts.otherNames) this.#used.add(name);
    for (const name of replacement.signature.parameterNames) this.#used.add(name);
    const double = doubleIn(project, subject.singleton.file, subject.entry, root.file);
    if (double) return this.#withDouble(replacement, double);
    if (neverAsks(project, subject, root)) return this.#unreachable(replacement);
    const first = buildAtFirstUse(project, subject, replacement, root);
    const isFree = subject.style === 'value' && replacement.isInert;
    if (first && (!isFree || this.#constantOf(first)))
      return this.#inPlace(replacement, first, replacement.expressionIn(this.names, first.memo, first.given));
    if (!isFree) return this.#lazily(replacement);
    const built = replacement.expressionIn(this.names);
    const name = this.#nameFor(subject.namesAs('value'));
    const { code, edits } = this.#constant(replacement, name, built);
    return { reference: name, style: 'value', edits: [this.#placement.insertValue(code), ...edits] };
  }

  #unreachable(replacement: Replacement): RootVariable {
    const { tree } = this.root;
    const name = this.#nameFor(this.subject.namesAs('provider'));
    const type = tree.isTypeScript ? replacement.signature.resultIn(this.names) : '';
    const code = codeFor(tree)`const ${name} = ()«: ${type}» => {\n\tthrow new Error('Only mocked code uses it.');\n};`;
    return { reference: name, style: 'provider', edits: [this.#placement.insertProvider(indented(tree, code, ''))] };
  }

  #withDouble(replacement: Replacement, double: Double): RootVariable {
    const { subject, root } = this;
    const { tree } = this.root;
    const style = subject.entry.path.at(-1) === CALL ? 'provider' : 'value';
    const other = root.outsideUses.find(({ kind, use }) => kind !== 'stub' || use.to.role === 'assigned');
    if (other || this.isLent) throw cannotDelete(`${root.file} mocks its module, and changes the mock.`);
    const name = this.#nameFor(subject.namesAs(style));
    const isTyped = tree.isTypeScript && !double.isUntyped;
    const type = isTyped ? subject.as(style).dependencyIn(this.names, replacement).type : '';
    const value = isTyped
      ? `${double.isFunction ? `(${double.code})` : double.code} as unknown as ${type}`
      : double.code;
    const code = [...double.declarations, `const ${name} = ${value}${tree.style.semicolon}`].join('\n');
    const spent = double.edits.find(
      ({ start, end }) => start === double.statement.start && end === double.statement.end,
    );
    const inPlace = spent && this.#placement.lastNeededBy(code, double.statement) === double.statement;
    const edits = inPlace
      ? [{ ...spent, text: code }]
      : [
          ...(spent ? [tree.remove(double.statement)] : double.edits),
          this.#placement.insertValue(code, spent ? undefined : double.statement),
        ];
    return {
      reference: name,
      style,
      passed: style === 'value' ? `() => ${name}` : undefined,
      edits: [...edits, ...root.outsideUses.map(({ node }) => tree.replace(node, name))],
    };
  }

  #inPlace(replacement: Replacement, first: FirstUse, built: string): RootVariable {
    const { tree } = this.root;
    const { site, statement, place } = first;
    const kept = this.#constantOf(first);
    const name = kept ?? this.#nameFor(this.subject.namesAs('value'));
    const variable = (edits: Edit[]): RootVariable => ({
      reference: name,
      style: 'value',
      passed: this.subject.style === 'provider' ? `() => ${name}` : undefined,
      served: 'kind' in place ? undefined : place,
      edits,
    });
    if (kept) return variable([...this.#exportOf(name, statement), tree.replace(site, built)]);
    const { code, edits } = this.#constant(replacement, name, built);
    const own = ownPart(tree, statement);
    const semicolon = tree.text[own.end - 1] === ';' && !tree.style.semicolon ? ';' : '';
    if (site.parent?.type === 'ExpressionStatement') return variable([tree.replace(own, code + semicolon), ...edits]);
    const start = tree.startWithComments(statement);
    const gap = start < statement.start ? '\n\n' : '\n';
    return variable([tree.insert(start, code + gap), tree.replace(site, name), ...edits]);
  }

  #lazily(replacement: Replacement): RootVariable {
    const { subject, root } = this;
    const { tree } = this.root;
    const kept = root.outsideUses.length === 0 && !this.isLent ? this.#keptAs('provider') : undefined;
    const name = kept?.name ?? this.#nameFor(subject.namesAs('provider'));
    const provider = new Provider(subject, replacement, root, this.names, name, (wanted) => this.#nameFor(wanted));
    const { keyword, edits } = this.#exported(name);
    const code = provider.code(kept?.statement.type === 'ExportNamedDeclaration' ? 'export ' : keyword);
    return {
      reference: provider.reference,
      style: provider.isGetter ? 'value' : 'provider',
      passed: provider.passed,
      served: kept?.need,
      movesLogic: provider.movesLogic,
      edits: [
        kept ? tree.replace(ownPart(tree, kept.statement), code) : this.#placement.insertProvider(code),
        ...edits,
        ...provider.outsideUseEdits(),
      ],
    };
  }

  /** The name in `const config = Config.instance`, unless it has a type of its own. */
  #constantOf({ constant, site, place }: FirstUse): string | undefined {
    const type = annotationOf(site.parent);
    const fits =
      !type ||
      (type.type === 'TSTypeReference' && !type.typeArguments && qualifiedName(type)) ===
        this.subject.accessor.instanceClass?.name ||
      this.root.needs.every((each) => each === place);
    return constant?.value === site && fits ? constant.name : undefined;
  }

  /** A constant that holds the access, or a provider of it, above all that needs it. */
  #keptAs(style: Style): { name: string; need: ChainNeed; statement: Node } | undefined {
    const { subject, root } = this;
    const need = root.needs.toSorted((a, b) => a.use.start - b.use.start)[0];
    if (!need?.access) return undefined;
    const site = root.tree.nodeOf(need.use, need.access.depth);
    const statement = topStatement(site);
    const first = firstUseIn(subject.project, root, statement);
    const isFirst = (firstStatement(root.tree, root.places)?.start ?? Infinity) >= statement.start;
    const { constant } = first ?? {};
    return isFirst && constant && styleOfDefault(constant.value, site) === style
      ? { name: constant.name, need, statement }
      : undefined;
  }

  #constant(replacement: Replacement, name: string, built: string): { code: string; edits: Edit[] } {
    const { compiler, style } = this.root.tree;
    const { keyword, edits } = this.#exported(name);
    const type = keyword && compiler.isolatedDeclarations ? `: ${replacement.signature.resultIn(this.names)}` : '';
    return { code: `${keyword}const ${name}${type} = ${built}${style.semicolon}`, edits };
  }

  #exportOf(name: string, statement: Node): Edit[] {
    if (this.root.tree.facts.exports.has(name)) return [];
    const { keyword, edits } = this.#exported(name);
    return keyword ? [this.root.tree.insert(statement.start, keyword)] : edits;
  }

  #exported(name: string): { keyword: string; edits: Edit[] } {
    const { tree } = this.root;
    if (!this.isLent) return { keyword: '', edits: [] };
    const added = exportDeclaration(this.subject.project, tree, name);
    const isTooEarly =
      (exportedLiteral(tree)?.start ?? Infinity) < (firstStatement(this.root.tree, this.root.places)?.start ?? 0);
    if (added && !isTooEarly) return added;
    throw new Skip('chain-stops', `A test loads ${tree.file}, which cannot export the object that they must share.`);
  }

  #nameFor(candidates: string[]): string {
    const name = freeName(candidates, (each) => this.#used.has(each) || this.root.tree.scopes.isTaken(each));
    this.#used.add(name);
    return name;
  }
}

/** Whether an expression is just the access, or just a provider of it. */
function styleOfDefault(value: Node, site: Node): Style | undefined {
  const given = site.type === 'CallExpression' ? site.arguments : [];
  if (value === site) return given.length === 0 ? 'value' : undefined;
  if (value.type !== 'ArrowFunctionExpression' || value.body !== site) return undefined;
  const passesAll = value.params[0]?.type === 'RestElement' && given.length === 1 && given[0]?.type === 'SpreadElement';
  return passesAll || (value.params.length === 0 && given.length === 0) ? 'provider' : undefined;
}
