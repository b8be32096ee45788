import type { Node } from 'oxc-parser';
import { indented, insertInto } from '../../../edit/blocks.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { freeName, mentions, namePattern } from '../../../syntax/names.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';
import type { Dependency } from '../types.js';
import { chooseNames } from './function-host.js';

interface TypeBody {
  span: Node;
  members: Node[];
}

/** The new props of one component. */
export class Props {
  /** The declaration of their type, once something has asked for it by name. */
  readonly edits: Edit[] = [];
  readonly #names: Map<string, string>;
  readonly #statement: Node;
  #typeName: string | undefined;

  constructor(
    { project }: InjectionContext,
    private readonly tree: Tree,
    component: Node,
    private readonly dependencies: Dependency[],
  ) {
    // A caller may pass a prop of that name already.
    const texts = [tree.file, ...project.modules.importersOf(tree.file)].map(
      (file) => project.file(file)?.text.replace(/(['"]).*?\1/g, '') ?? '',
    );
    this.#statement = topStatement(component);
    // What is spread into it may have been put together anywhere.
    const spread = new RegExp(`<(?:[\\w$]+\\.)?${namePattern(this.#componentName)}\\s[^<]*\\{\\s*\\.\\.\\.`);
    const isSpreadInto = texts.some((text) => spread.test(text));
    const isKeyAnywhere = (name: string): boolean => project.files.some(({ text }) => mentions(text, `${name}:`));
    this.#names = chooseNames(
      dependencies,
      (name) => texts.some((text) => mentions(text, name)) || (isSpreadInto && isKeyAnywhere(name)),
    );
  }

  nameOf({ key }: Dependency): string {
    return this.#names.get(key) as string;
  }

  defaults(dependencies = this.dependencies): string[] {
    return dependencies.map((each) => `${this.nameOf(each)} = ${each.fallback}`);
  }

  /** `{ getConfig = … }`, on several lines where it would not fit in the room that is left. Tabs indent. */
  pattern(room: number, dependencies = this.dependencies): string {
    const items = this.defaults(dependencies);
    const inline = this.#braces(items.join(', '));
    return inline.length <= room || items.length === 1
      ? inline
      : `{\n\t${items.join(',\n\t')}${this.tree.style.trailingComma}\n}`;
  }

  /** A literal for one prop, and an interface above the component for more. */
  get type(): string {
    const members = this.#members();
    if (members.length === 1) return this.#braces(members.join());
    if (this.#typeName) return this.#typeName;
    const { tree } = this;
    const component = this.#componentName;
    const name = freeName([`${component === 'default' ? '' : component}Dependencies`], (each) =>
      mentions(tree.text, each),
    );
    const body = members.map((member) => `\n\t${member}${tree.style.semicolon}`).join('');
    this.edits.push(
      tree.insert(tree.startWithComments(this.#statement), indented(tree, `interface ${name} {${body}\n}\n\n`, '')),
    );
    return (this.#typeName = name);
  }

  /** Whether the members of a type are written in this file, for this component alone. */
  owns(type: Node): boolean {
    return this.#bodyOf(type) !== undefined;
  }

  /** Adds the props to a type: to its members where it owns them, else with `&`. */
  extend(type: Node): Edit[] {
    const { tree } = this;
    const body = this.#bodyOf(type);
    if (!body) {
      const needsParentheses = type.type === 'TSUnionType' || type.type === 'TSConditionalType';
      return needsParentheses
        ? [tree.insert(type.start, '('), tree.insert(type.end, `) & ${this.type}`)]
        : [tree.insert(type.end, ` & ${this.type}`)];
    }
    const last = body.members.at(-1);
    const separator = last ? (/[;,]$/.exec(tree.textOf(last))?.[0] ?? '') : tree.style.semicolon;
    if (!last || tree.startsLine(last.start)) {
      const lines = this.#members().map((member) => member + separator);
      return insertInto(tree, body.span, body.members, lines.join('\n'), { after: last });
    }
    const between = tree.style.semicolon || ',';
    return [tree.insert(last.end, `${separator ? '' : between} ${this.#members().join(`${between} `)}`)];
  }

  get #componentName(): string {
    return this.tree.facts.bindings.find(({ start }) => isWithin(this.#statement, start))?.name ?? 'default';
  }

  #braces(inner: string): string {
    const { bracePadding } = this.tree.style;
    return `{${bracePadding}${inner}${bracePadding}}`;
  }

  #members(): string[] {
    return this.dependencies.map((each) => `${this.nameOf(each)}?: ${each.type}`);
  }

  #bodyOf(type: Node, depth = 0): TypeBody | undefined {
    if (type.type === 'TSTypeLiteral')
      return type.members.length > 0 ? { span: type, members: type.members } : undefined;
    if (type.type === 'TSIntersectionType') return type.types.map((each) => this.#bodyOf(each, depth)).find(Boolean);
    if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier' || depth > 1) return undefined;
    const { name } = type.typeName;
    for (const statement of this.tree.program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      const isType = node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration';
      if (!isType || node.id.name !== name || this.#isShared(name, statement, depth)) continue;
      if (node.type === 'TSInterfaceDeclaration') return { span: node.body, members: node.body.body };
      return this.#bodyOf(node.typeAnnotation, depth + 1);
    }
    return undefined;
  }

  /** Two components that each add their props to one type could add the same one twice. */
  #isShared(name: string, declaration: Node, depth: number): boolean {
    const users = this.tree.program.body.filter(
      (each) => each !== declaration && each !== this.#statement && mentions(this.tree.textOf(each), name),
    );
    return users.length > depth;
  }
}
