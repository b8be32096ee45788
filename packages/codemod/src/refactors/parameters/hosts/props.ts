import { addTo, keyName, remember, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented, insertInto } from '../../../edit/blocks.js';
import { isClassFact, referencesTo, type Callee } from '../../../model/flow/call-sites.js';
import { perProject } from '../../../model/flow/per-project.js';
import type { Project } from '../../../project/project.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { freeName } from '../../../syntax/names.js';
import { declarationIn } from '../../../syntax/nodes.js';
import { hasName } from '../../../syntax/references.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import { nodesNamed, variableNamesOf } from '../../../syntax/named-nodes.js';
import type { Dependency } from '../types.js';
import { chooseNames } from './function-host.js';

interface TypeBody {
  span: Node;
  members: Node[];
}

const ENDING = 4;
const SPREAD = /\{(?:\.\.\.|\s*\/|\s+\.\.\.)/g;

const knownKeys = perProject(() => new Map<string, boolean>());

/** By the last letters before a colon. This only spares a search of all files for each name. */
const filesByEnding = perProject((project) => {
  const files = new Map<string, string[]>();
  for (const { path, text } of project.files)
    for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
      const ending = text.slice(at - ENDING, at);
      if (files.get(ending)?.at(-1) !== path) addTo(files, ending, path);
    }
  return files;
});

/** Whether a file has a name as a JSX attribute, or as a key of an object, a pattern or a type. */
function hasKey(project: Project, file: string, name: string): boolean {
  const isKey = ({ parent }: Node): boolean => {
    const holder = parent?.type === 'AssignmentPattern' ? parent.parent : parent;
    if (holder?.type === 'JSXAttribute') return holder.name.name === name;
    return (
      (holder?.type === 'Property' || holder?.type === 'TSPropertySignature') &&
      keyName(holder.key, holder.computed) === name
    );
  };
  const mayHaveIt = (): boolean =>
    new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$.])`).test(project.file(file)?.text ?? '');
  return remember(
    knownKeys(project),
    `${file} ${name}`,
    () => project.facts(file) !== undefined && mayHaveIt() && nodesNamed(project.tree(file), name).some(isKey),
  );
}

function isKeyAnywhere(project: Project, name: string): boolean {
  const files =
    name.length < ENDING ? project.files.map(({ path }) => path) : filesByEnding(project).get(name.slice(-ENDING));
  return files?.some((file) => project.file(file)?.text.includes(`${name}:`) && hasKey(project, file, name)) ?? false;
}

/** The new props of one component. */
export class Props {
  /** The declaration of their type, once something has asked for it by name. */
  readonly edits: Edit[] = [];
  /** Whether their type will stand in two places, and so needs a name. */
  isWrittenTwice = false;
  readonly #tree: Tree;
  readonly #names: Map<string, string>;
  readonly #statement: Node;
  #typeName: string | undefined;

  constructor(
    project: Project,
    fact: Callee,
    component: Node,
    private readonly dependencies: Dependency[],
  ) {
    const tree = (this.#tree = project.tree(fact.file));
    this.#statement = topStatement(component);
    const users = [tree.file, ...project.modules.importersOf(tree.file)];
    // What is spread into it may have been put together anywhere.
    const mayBeSpreadInto = (name: string): boolean =>
      mayHaveSpread(project, fact).length > 0 &&
      remember(knownKeys(project), name, () => isKeyAnywhere(project, name)) &&
      isSpreadInto(project, fact);
    this.#names = chooseNames(
      tree,
      [this.#statement],
      // The prop of a class is no variable, so it hides none.
      isClassFact(fact)
        ? dependencies.map((each) => ({ ...each, vacated: each.names[0], refersTo: [] }))
        : dependencies,
      (name) =>
        readsProp(tree, component, name) || users.some((file) => hasKey(project, file, name)) || mayBeSpreadInto(name),
    );
  }

  nameOf({ key }: Dependency): string {
    return this.#names.get(key) as string;
  }

  defaults(): string[] {
    return this.dependencies.map((each) => `${this.nameOf(each)} = ${each.fallback}`);
  }

  /** `{ getConfig = … }`, on several lines where it would not fit in the room that is left. Tabs indent. */
  pattern(room: number): string {
    const items = this.defaults();
    const inline = this.#braces(items.join(', '));
    return inline.length <= room || items.length === 1
      ? inline
      : `{\n\t${items.join(',\n\t')}${this.#tree.style.trailingComma}\n}`;
  }

  /** A literal for one prop, and an interface above the component for more. */
  get type(): string {
    const members = this.#members();
    if (members.length === 1 && !this.isWrittenTwice) return this.#braces(members.join());
    if (this.#typeName) return this.#typeName;
    const tree = this.#tree;
    const component = tree.facts.bindings.find(({ start }) => isWithin(this.#statement, start))?.name ?? 'default';
    const name = freeName(
      [`${component === 'default' ? '' : component}Dependencies`],
      variableNamesOf(tree, tree.program),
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
    const tree = this.#tree;
    const body = this.#bodyOf(type);
    if (type.type === 'TSTypeLiteral' && !body && !tree.hasCommentIn(type)) return [tree.replace(type, this.type)];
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

  #braces(inner: string): string {
    const { bracePadding } = this.#tree.style;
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
    for (const statement of this.#tree.program.body) {
      const node = declarationIn(statement);
      const isType = node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
      if (!isType || node.id.name !== name || this.#isShared(name, statement, depth)) continue;
      if (node.type === 'TSInterfaceDeclaration') return { span: node.body, members: node.body.body };
      return this.#bodyOf(node.typeAnnotation, depth + 1);
    }
    return undefined;
  }

  /** Two components that each add their props to one type could add the same one twice. */
  #isShared(name: string, declaration: Node, depth: number): boolean {
    const tree = this.#tree;
    const isUser = (each: Node): boolean =>
      each !== declaration && each !== this.#statement && tree.textOf(each).includes(name) && hasName(each, name);
    return tree.program.body.filter(isUser).length > depth;
  }
}

/** `props.name` or `this.props.name`. */
function readsProp(tree: Tree, component: Node, name: string): boolean {
  return nodesNamed(tree, name, component).some(({ parent }) => {
    if (parent?.type !== 'MemberExpression' || keyName(parent.property, parent.computed) !== name) return false;
    const { object } = parent;
    return object.type === 'MemberExpression'
      ? keyName(object.property, false) === 'props'
      : object.type === 'Identifier' && /^[a-z]/.test(object.name);
  });
}

/** The places that render it and may have a spread. This only spares the search of all files, and their parsing. */
function mayHaveSpread(project: Project, component: Callee): Use[] {
  const isAboveSpread = ({ file, start }: Use): boolean => {
    SPREAD.lastIndex = start;
    return SPREAD.test(project.file(file)?.text ?? '');
  };
  return referencesTo(project, component).flatMap(({ use }) =>
    use.to.role === 'rendered' && isAboveSpread(use) ? use : [],
  );
}

function isSpreadInto(project: Project, component: Callee): boolean {
  return mayHaveSpread(project, component).some((use) => {
    const element = project.tree(use.file).nodeOf(use).parent;
    return (
      element?.type === 'JSXOpeningElement' && element.attributes.some(({ type }) => type === 'JSXSpreadAttribute')
    );
  });
}
