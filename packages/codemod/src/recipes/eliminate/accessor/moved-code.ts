import { keyName, ownMembers, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../../project/project.js';
import { editedText, isWithin, type Edit, type Span } from '../../../syntax/edits.js';
import { isKey, someBelow } from '../../../syntax/nodes.js';
import { isUnshadowed, isVisibleAt, namesIn, replaceName, thisOwnerOf } from '../../../syntax/references.js';
import type { NameNode } from '../../../syntax/scopes.js';
import { ancestry, descend, type Tree } from '../../../syntax/tree.js';
import { declarationOf, exportedAs } from '../../../edit/imports/declarations.js';
import type { FileNames } from '../file-names.js';
import { stays } from '../stays.js';
import type { Subject } from '../subject.js';
import type { Part, Plumbing } from './plumbing.js';

const BOUND_TO_FILE = /^(__dirname|__filename|require|module|exports|arguments|eval)$/;

/** Where code is written, and what the parts of the plumbing are called there. */
export interface Target {
  file: string;
  names: FileNames;
  locals?: ReadonlyMap<Part, string>;
}

/** Writes code of the plumbing in the names of another file. */
export class MovedCode {
  constructor(
    private readonly project: Project,
    private readonly subject: Subject,
    private readonly plumbing: Plumbing,
  ) {}

  /** Why code only works where it stands. */
  whyTied(code: Node): string | undefined {
    const { plumbing } = this;
    const { instanceClass } = this.subject.accessor;
    const members = [
      ...plumbing.parts.flatMap(({ binding }) => ownMembers(binding)),
      ...(instanceClass ? this.project.linker.lineage(instanceClass) : []).flatMap((each) => each.members),
    ];
    let tie: string | undefined;
    descend(code, (node) => {
      if (plumbing.partAt(node)) return false;
      const key = node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
      if (key?.[0] === '#' || members.some(({ name, access }) => name === key && access !== 'public')) tie = key;
      if (node.type === 'Super' || node.type === 'MetaProperty') tie = plumbing.tree.textOf(node);
      if (node.type === 'ImportExpression' || node.type === 'TSImportType') tie = 'import()';
      if (node.type === 'JSXElement' || node.type === 'JSXFragment') tie = 'JSX';
      if (node.type === 'ThisExpression' && !plumbing.holderAt(node) && !this.#hasOwnThis(node, code)) tie = 'this';
      return true;
    });
    const isTied = (node: NameNode): boolean => {
      if (plumbing.partAt(node)) return false;
      const binding = this.#bindingOf(node.name);
      if (isUnshadowed(node)) return BOUND_TO_FILE.test(node.name) || binding?.reassigned === true;
      // A variable of a function or namespace around the plumbing.
      return plumbing.parts.some(({ declaration }) => declaration && !isVisibleAt(node.name, declaration));
    };
    return tie ?? namesIn(code).find(isTied)?.name;
  }

  /** Whether all that the code names is global, or can be imported from the project as it is. */
  isShareable(code: Node): boolean {
    const { tree } = this.plumbing;
    const isShared = ({ name }: NameNode): boolean => {
      const declaration = declarationOf(tree, name);
      if (!declaration || name === this.subject.accessor.instanceClass?.name) return true;
      if (!declaration.source) return exportedAs(tree, declaration) !== undefined;
      return this.project.linker.imported(tree.file, declaration.source.specifier) !== undefined;
    };
    return this.whyTied(code) === undefined && namesIn(code).filter(isUnshadowed).every(isShared);
  }

  /** `span` is the piece of the code that is wanted. */
  spell(code: Node, { file, names, locals }: Target, span: Span = code): string {
    const { plumbing } = this;
    const { tree } = plumbing;
    const tie = this.whyTied(code);
    if (tie) throw stays(`Its accessor uses ${tie}, which ${file} cannot.`);
    if (tree.isTypeScript && !this.project.tree(file).isTypeScript && someBelow(code, isType))
      throw stays(`Its accessor has types, which ${file} cannot.`);
    const free = new Set<Node>(namesIn(code).filter(isUnshadowed));
    const edits: Edit[] = [];
    const rename = (node: Node, name: string): false => {
      if (name !== tree.textOf(node)) edits.push(replaceName(tree, node, name));
      return false;
    };
    descend(code, (node) => {
      if (node.end <= span.start || node.start >= span.end || isKey(node)) return false;
      const part = node.type === 'Identifier' || node.type === 'MemberExpression' ? plumbing.partAt(node) : undefined;
      if (part) {
        const local = locals?.get(part);
        if (!local) throw stays('Its accessor or slot is named in a type.');
        return rename(node, part.fact?.kind === 'getter' ? `${local}()` : local);
      }
      const holder = plumbing.holderAt(node);
      if (holder) return rename(node, names.valueName(file, holder));
      if (node.type !== 'Identifier' || !free.has(node)) return true;
      return rename(node, names.nameFor({ file: tree.file, name: node.name }, file, isInType(node) ? 'type' : 'value'));
    });
    return editedText(tree.text, span, [...edits, ...requoted(tree, code, this.project.tree(file))]);
  }

  #hasOwnThis(node: Node, code: Node): boolean {
    const owner = thisOwnerOf(node);
    return owner !== code && isWithin(code, owner.start) && owner.type !== 'Program';
  }

  #bindingOf(name: string): Binding | undefined {
    return this.plumbing.tree.facts.bindings.find((each) => each.topLevel && each.name === name);
  }
}

function isType({ type }: Node): boolean {
  return type.startsWith('TS');
}

function isInType(node: Node): boolean {
  return ancestry(node).some(({ type }) => type === 'TSTypeReference' || type === 'TSTypeQuery');
}

function requoted(from: Tree, code: Node, { style: { quote } }: Tree): Edit[] {
  const edits: Edit[] = [];
  descend(code, (node) => {
    const raw = node.type === 'Literal' && typeof node.value === 'string' ? from.textOf(node) : '';
    if (raw && raw[0] !== quote && !raw.includes(quote))
      edits.push(from.replace(node, quote + raw.slice(1, -1) + quote));
  });
  return edits;
}

/** Moves the later lines of some code from one indentation to another. The text of a template must stay as it is. */
export function reindented(code: string, from: string, to: string): string {
  const hasLongTemplate = code.split('\n').some((line) => line.split('`').length % 2 === 0);
  const lines = code.replaceAll('\r\n', '\n');
  return hasLongTemplate ? lines : lines.replace(new RegExp(`\n${from}(?=.)`, 'g'), `\n${to}`);
}
