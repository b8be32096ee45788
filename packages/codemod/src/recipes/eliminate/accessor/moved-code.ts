import { keyName, ownMembers, stringValue, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted, usesCommonJs } from '../../../edit/imports.js';
import { specifierIn } from '../../../edit/imports/add.js';
import { declarationOf, exportedAs, requiredBy } from '../../../edit/imports/declarations.js';
import { onOneLine, textForMove } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { contains, isWithin, type Edit, type Span } from '../../../syntax/edits.js';
import { isKey, someBelow } from '../../../syntax/nodes.js';
import { ownThisIn, replaceName } from '../../../syntax/references.js';
import { declarationsOf, isTopLevel, type NameReference } from '../../../syntax/scopes.js';
import { descend, type Tree } from '../../../syntax/tree.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import type { AccessorPart, AccessorParts } from './parts.js';

export const MOST_MOVED_LINES = 30;

const BOUND_TO_FILE = ['__dirname', '__filename', 'require', 'module', 'exports', 'arguments', 'eval'];

export interface Spelling {
  /** What the parts are called where the code goes. */
  locals?: ReadonlyMap<AccessorPart, string>;
  /** Edits to be made in the code on its way. */
  edits?: readonly Edit[];
  /** The piece of the code that is wanted. */
  span?: Span;
}

/** Writes code of the accessor's parts in the names of another file. */
export class MovedCode {
  /** With `opened`, the code may use private members and read variables of its file. It collects those members. */
  constructor(
    private readonly project: Project,
    private readonly parts: AccessorParts,
    private readonly opened?: Set<Member>,
  ) {}

  /** What code uses that only works where it stands. */
  whyTied(code: Node, edits: readonly Edit[] = []): string | undefined {
    const { parts } = this;
    const { instanceClass } = parts.singleton;
    const members = [
      ...parts.all.flatMap(({ binding }) => ownMembers(binding)),
      ...(instanceClass ? this.project.linker.lineage(instanceClass) : []).flatMap((each) => each.members),
    ];
    const free = this.#freeNames(code);
    let tie: string | undefined;
    descend(code, (node) => {
      if (parts.partAt(node) || this.#isReplaced(node, edits) || this.#loadedAt(node)) return false;
      const key = node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
      const hidden = members.find(({ name, access }) => name === key && access !== 'public');
      if (key?.[0] === '#' || (hidden && !this.opened)) tie = key;
      else if (hidden) this.opened?.add(hidden);
      if (node.type === 'Super' || node.type === 'MetaProperty') tie = parts.tree.textOf(node);
      if (node.type === 'ImportExpression' || node.type === 'TSImportType') tie = 'import()';
      if (node.type === 'JSXElement' || node.type === 'JSXFragment') tie = 'JSX';
      if (node.type === 'ThisExpression' && !parts.holderAt(node) && ownThisIn(code).includes(node)) tie = 'this';
      const reference = free.get(node);
      if (reference && this.#isTied(reference)) tie = reference.node.name;
      return true;
    });
    return tie;
  }

  /** Whether all that the code names is global, or can be imported from the project as it is. */
  isShareable(code: Node): boolean {
    const { tree, singleton } = this.parts;
    const isShared = ({ node: { name }, variable }: NameReference): boolean => {
      const declaration = variable && isTopLevel(variable) ? declarationOf(tree, name) : undefined;
      if (!declaration || name === singleton.instanceClass?.name) return true;
      if (!declaration.source) return exportedAs(tree, declaration) !== undefined;
      return this.project.linker.imported(tree.file, declaration.source.specifier) !== undefined;
    };
    return this.whyTied(code) === undefined && [...this.#freeNames(code).values()].every(isShared);
  }

  /** Gives it without the indentation of its first line. */
  spell(code: Node, names: FileNames, spelling: Spelling = {}): string {
    return textForMove(this.parts.tree, spelling.span ?? code, { edits: this.#edits(code, names, spelling) });
  }

  spellOnOneLine(code: Node, names: FileNames): string | undefined {
    return onOneLine(this.parts.tree, code, this.#edits(code, names, {}));
  }

  #edits(code: Node, names: FileNames, { locals, edits: given = [], span = code }: Spelling): Edit[] {
    const { parts } = this;
    const { file } = names;
    const { tree } = parts;
    const tie = this.whyTied(code, given);
    if (tie) throw cannotDelete(`Its accessor uses ${tie}, which ${file} cannot.`);
    if (tree.isTypeScript && !names.tree.isTypeScript && someBelow(code, ({ type }) => type.startsWith('TS')))
      throw cannotDelete(`Its accessor has types, which ${file} cannot.`);
    const free = this.#freeNames(code);
    const edits = given.filter((each) => each.file === tree.file && contains(span, each));
    const rename = (node: Node, name: string): false => {
      const hiding = tree.scopes.lookup(name.split('.')[0] as string, node);
      if (hiding && this.#isInner(hiding)) throw cannotDelete(`Its accessor has a name of its own, ${hiding.name}.`);
      if (name !== tree.textOf(node)) edits.push(replaceName(tree, node, name));
      return false;
    };
    descend(code, (node) => {
      if (node.end <= span.start || node.start >= span.end || isKey(node) || this.#isReplaced(node, given))
        return false;
      const part = node.type === 'Identifier' || node.type === 'MemberExpression' ? parts.partAt(node) : undefined;
      if (part) {
        const local = locals?.get(part);
        if (!local) throw cannotDelete('Its accessor or slot is named in a type.');
        return rename(node, part.fact?.kind === 'getter' ? `${local}()` : local);
      }
      const loaded = this.#loadedAt(node);
      if (loaded) return rename(loaded.name, quoted(names.tree, specifierIn(this.project, file, loaded)));
      const holder = parts.holderAt(node);
      if (holder) return rename(node, names.nameFor(holder, 'value'));
      if (node.type === 'Literal') edits.push(...requoted(tree, node, names.tree));
      const { variable, kind, node: { name = '' } = {} } = free.get(node) ?? {};
      if (!kind || (variable && this.#isInner(variable))) return true;
      const own = variable && parts.bindingAt(node);
      return rename(node, names.nameFor(own ?? { file: tree.file, name }, kind));
    });
    return edits;
  }

  /** The project's file in `require('./x')` or `import('./x')`, which another file can name as well. */
  #loadedAt(node: Node): { file: string; name: Node } | undefined {
    const name =
      node.type === 'ImportExpression' ? node.source : requiredBy(node) && 'arguments' in node && node.arguments[0];
    const file = name && this.project.linker.imported(this.parts.tree.file, stringValue(name) ?? '')?.file;
    return name && file ? { file, name } : undefined;
  }

  #isReplaced(node: Node, edits: readonly Edit[]): boolean {
    return edits.some((edit) => edit.file === this.parts.tree.file && edit.start < edit.end && contains(edit, node));
  }

  #freeNames(code: Node): Map<Node, NameReference> {
    return new Map(this.parts.tree.scopes.freeReferencesIn(code).map((each) => [each.node, each]));
  }

  /** A parameter or a variable of the accessor. */
  #isInner(variable: NonNullable<NameReference['variable']>): boolean {
    return declarationsOf(variable).some(({ start }) =>
      this.parts.functions.some(({ fn }) => fn && isWithin(fn, start) && fn.id?.start !== start),
    );
  }

  #isTied({ node, variable, isWrite }: NameReference): boolean {
    if (!variable || node.name === 'arguments') return BOUND_TO_FILE.includes(node.name);
    const binding = this.parts.bindingAt(node);
    // A class expression has its name only inside, and is exported all the same.
    const isReachable = isTopLevel(variable) || binding?.declaration === 'export';
    const staysLive = this.opened && !isWrite && !usesCommonJs(this.parts.tree);
    return isReachable ? binding?.reassigned === true && !staysLive : !this.#isInner(variable);
  }
}

function requoted(from: Tree, node: Node & { type: 'Literal' }, { style: { quote } }: Tree): Edit[] {
  const raw = typeof node.value === 'string' ? from.textOf(node) : '';
  return raw && raw[0] !== quote && !raw.includes(quote) ? [from.replace(node, quote + raw.slice(1, -1) + quote)] : [];
}
