import { remember } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented, insertInto } from '../../edit/blocks.js';
import { isModule } from '../../edit/exports.js';
import { appendToList } from '../../edit/lists.js';
import { isClassFact } from '../../model/flow/call-sites.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { variableNamesOf } from '../../syntax/named-nodes.js';
import type { DepsFactory } from '../../refactors/parameters/seams.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase, fileStem, freeName } from '../../syntax/names.js';
import { nodesIn } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { ancestry, descend, topStatement, type Tree } from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/type-text.js';
import { covers, depsOf, depsTypesOf } from './deps-types.js';
import { typeMembersOf } from './existing.js';
import type { Forms } from './forms.js';
import { isFunctionMember, keyOf, type Need } from './needs.js';
import type { Unit } from './units.js';

interface NamedType {
  name: string;
  needs: Need[];
  units: Unit[];
}

const BLOCKS = ['Program', 'TSModuleBlock', 'BlockStatement'];

/** The statement above which a unit's `deps` is declared: at the top level, unless it needs what an inner scope has. */
export function statementOf(tree: Tree, { fact, needs }: Unit): Node {
  const node = isClassFact(fact) ? tree.classNode(fact) : (tree.functionNode(fact) as Node);
  const isInner = [...needs.values()].some(({ access: { use } }) => use.root.kind === 'binding' && !use.root.topLevel);
  return isInner
    ? (ancestry(node).find(({ parent }) => BLOCKS.includes(parent?.type ?? '')) as Node)
    : topStatement(node);
}

/** A member of an object literal that hands out the shared object. Tabs indent. */
export function sharedMember(tree: Tree, forms: Forms, isTyped = false): string {
  const { need, read } = forms;
  if (isFunctionMember(need)) return `${need.name}: ${forms.provider(isTyped)}`;
  return `get ${need.name}() {\n\treturn ${read}${tree.style.semicolon}\n}`;
}

/** The types of the `deps` in one file or namespace, and the function that gives their default. */
export class DepsDeclarations {
  readonly factoryName: string;
  readonly #types: NamedType[];
  readonly #existing: DepsFactory | undefined;
  readonly #forms = new Map<Need, Forms>();

  /** `exported` has the names of the types that other files of the plan export, which a barrel could bring together. */
  constructor(
    private readonly project: Project,
    private readonly tree: Tree,
    private readonly units: readonly Unit[],
    private readonly formsOf: (need: Need) => Forms,
    exported: Set<string>,
  ) {
    const isUsed = variableNamesOf(tree, tree.program);
    const own = isModule(project, tree) ? 'shared' : `${camelCase(fileStem(tree.file))}Shared`;
    this.#existing = units.find(({ depsSeam }) => depsSeam)?.depsSeam?.factory;
    this.factoryName = this.#existing?.fn.name ?? freeName([`${own}Deps`, 'defaultDeps'], isUsed);
    const isInBarrel = project.modules.importersOf(tree.file).some((file) => project.facts(file)?.starExports.length);
    const given = new Set<string>();
    this.#types = depsTypesOf(units.filter(({ depsSeam }) => !depsSeam)).map(({ names, needs, units: users }) => {
      const name = freeName(names, (each) => isUsed(each) || given.has(each) || (isInBarrel && exported.has(each)));
      given.add(name);
      if (isInBarrel) exported.add(name);
      return { name, needs, units: users };
    });
  }

  typeNameOf(unit: Unit): string {
    return this.#types.find(({ units }) => units.includes(unit))?.name ?? '';
  }

  edits(): Edit[] {
    const { tree, units } = this;
    const [first] = units
      .filter(({ depsSeam }) => !depsSeam)
      .map((unit) => statementOf(tree, unit))
      .sort((a, b) => a.start - b.start);
    const factory = this.#existing && tree.functionNode(this.#existing.fn);
    const edits = [...units.flatMap((unit) => this.#growType(unit)), ...this.#growFactory()];
    const canExport = first?.parent?.type !== 'BlockStatement' && isModule(this.project, tree);
    const code = [
      ...(tree.isTypeScript ? this.#types.map((type) => this.#interface(type, canExport)) : []),
      ...this.#factory(),
    ];
    if (!first || code.length === 0) return edits;
    const next = factory ? ancestry(factory).find(({ parent }) => BLOCKS.includes(parent?.type ?? '')) : first;
    const start = startOfDeclaration(tree, next ?? first);
    const indent = tree.indentAt(start);
    const followsCode = /\S[ \t]*\r?\n[ \t]*$/.test(tree.text.slice(Math.max(start - 200, 0), start)) && indent === '';
    return [
      tree.insert(start, `${followsCode ? '\n' : ''}${indented(tree, code.join('\n\n'), indent)}\n\n${indent}`),
      ...edits,
    ];
  }

  #formsOf(need: Need): Forms {
    return remember(this.#forms, need, () => this.formsOf(need));
  }

  #member(need: Need): string {
    const { width, indent, semicolon } = this.tree.style;
    const heading = `readonly ${need.name}: `;
    return heading + this.#formsOf(need).memberType(width - heading.length - indent.length - 1) + semicolon;
  }

  #interface({ name, needs, units }: NamedType, canExport: boolean): string {
    const keyword = canExport && units.some(({ isPrivate, fact }) => !isPrivate || isClassFact(fact)) ? 'export ' : '';
    return `${keyword}interface ${name} ${block(needs.map((need) => this.#member(need)).join('\n'))}`;
  }

  /** The types that the factory's result has to fit, less those that another of them covers. */
  #offeredTypes(): NamedType[] {
    const existing = this.units.flatMap((unit) => {
      const declaration = unit.depsSeam?.type?.parent;
      const name = declaration && 'id' in declaration && declaration.id ? this.tree.textOf(declaration.id) : '';
      return unit.depsSeam ? [{ name, needs: depsOf(unit), units: [unit] }] : [];
    });
    const takesShared = (unit: Unit): boolean => unit.hasDefault || unit.incoming.length < unit.calls.length;
    const types = [...existing, ...this.#types.filter(({ units }) => units.some(takesShared))];
    const isCovered = (type: NamedType, index: number): boolean =>
      types.some(
        (other, at) =>
          at !== index && covers(other.needs, type.needs) && (at < index || !covers(type.needs, other.needs)),
      );
    return types.filter((type, index) => !isCovered(type, index));
  }

  #sharedMembers(isWanted: (need: Need) => boolean): string[] {
    const types = this.#offeredTypes();
    const needs = new Map(types.flatMap((type) => type.needs).map((need) => [need.name, need]));
    const names = [...needs.keys()].sort();
    const wanted = names.map((name) => needs.get(name) as Need).filter(isWanted);
    return wanted.map((need) => sharedMember(this.tree, this.#formsOf(need), types.length > 1));
  }

  #factory(): string[] {
    const { style, isTypeScript } = this.tree;
    const members = this.#existing ? [] : this.#sharedMembers(() => true);
    if (members.length === 0) return [];
    const names = this.#offeredTypes().map(({ name }) => name);
    const heading = `function ${this.factoryName}()`;
    const fits = `${heading}: ${names.join(' & ')} {`.length <= style.width;
    const type = isTypeScript ? `: ${names.join(fits ? ' & ' : ' &\n\t')}` : '';
    const comma = endsLiteralsWithComma(this.tree) ? ',' : '';
    return [`${heading}${type} ${block(`return ${block(members.join(',\n') + comma)}${style.semicolon}`)}`];
  }

  #growType(unit: Unit): Edit[] {
    const { tree } = this;
    const body = unit.depsSeam?.type;
    if (!body) return [];
    const members = typeMembersOf(body);
    const added = depsOf(unit).filter(({ key }) => !unit.declaredNeeds.has(key));
    const widened = depsOf(unit).flatMap((need) => {
      const [before, type] = [unit.declaredNeeds.get(need.key), annotationOf(members.get(need.name))];
      if (!before || !type || covers([before], [need])) return [];
      const room = tree.style.width - (type.start - tree.lineStart(type.start)) - 1;
      return tree.replace(type, indented(tree, this.#formsOf(need).memberType(room), tree.indentAt(type.start)));
    });
    const items = [...members.values()];
    const last = items.at(-1);
    const code = added.map((need) => this.#member(need)).join('\n');
    return [...widened, ...(code ? insertInto(tree, body, items, code, { after: last }) : [])];
  }

  #growFactory(): Edit[] {
    const { tree, project } = this;
    const factory = this.#existing;
    const node = factory && tree.functionNode(factory.fn);
    const object = node && nodesIn(node).find(({ type }) => type === 'ObjectExpression');
    if (!factory || object?.type !== 'ObjectExpression') return [];
    const members = this.#sharedMembers(({ name, key }) => {
      const known = factory.members.get(name);
      if (known && keyOf(project, known.access) !== key)
        throw new Skip('name-taken', `${this.factoryName}() has another \`${name}\` already.`);
      return !known;
    });
    const indent = tree.indentAt(object.properties.at(-1)?.start ?? object.start);
    const type = node?.returnType?.typeAnnotation;
    const missing = this.#offeredTypes().filter(({ name }) => type && name && !hasName(type, name));
    return [
      ...(type && missing.length > 0 ? [tree.insert(type.end, missing.map(({ name }) => ` & ${name}`).join(''))] : []),
      ...(members.length > 0
        ? appendToList(
            tree,
            object,
            object.properties,
            members.map((each) => indented(tree, each, indent)),
          )
        : []),
    ];
  }
}

/** Goes by the first literal that has a line for its last item. Most who have none would write the comma. */
function endsLiteralsWithComma(tree: Tree): boolean {
  let habit: boolean | undefined;
  descend(tree.program, (node) => {
    const last = node.type === 'ObjectExpression' ? node.properties.at(-1) : undefined;
    if (last && tree.startsLine(node.end - 1)) habit ??= tree.text[tree.nextToken(last.end)] === ',';
    return habit === undefined;
  });
  return habit ?? true;
}

function block(code: string): string {
  return `{\n\t${code.replaceAll('\n', '\n\t')}\n}`;
}

/** Above its comments, unless those are the header of the file. */
function startOfDeclaration(tree: Tree, statement: Node): number {
  const decorated = 'declaration' in statement ? statement.declaration : statement;
  const decorator = decorated && 'decorators' in decorated ? decorated.decorators?.[0] : undefined;
  const own = Math.min(statement.start, decorator?.start ?? Infinity);
  const start = tree.startWithComments({ start: own, end: statement.end });
  return start === 0 && tree.program.hashbang ? own : start;
}
