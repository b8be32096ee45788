import { isTestFile, type ClassFact } from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { insertInto, insertMember } from '../../edit/blocks.js';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { helperName } from '../../edit/helpers.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { codeFor, receivingClass } from '../../edit/template.js';
import type { Project } from '../../project/project.js';
import type { Context } from '../../refactors/state/cells.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase, freeName, mentions, pascalCase } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';
import type { Host } from './hosts.js';
import { declareInMixinType } from './mixin.js';
import { needsCapture } from './restoration.js';
import { changingPrivateFields } from './restore-object.js';
import { withReuse } from './reuse.js';
import { asLines, atEndOf, withSnapshot, type PlannedPart } from './write-module-reset.js';

const SUMMARIES = {
  resetInstance: 'Puts the shared instance back as it was after load. For tests.',
  resetState: 'Puts the static state back as it was after load. For tests.',
} as const;

/** `modifiersOf` gives what stands before the name of a static method. */
export function writeMethods(
  context: Context,
  host: Host,
  planned: PlannedPart[],
  modifiersOf: (name: string) => string,
): Edit[] {
  const { tree } = context;
  const code = codeFor(tree);
  const inMixin = planned.find(({ part }) => part.mixin && part.mixin !== host);
  if (inMixin?.part.mixin) {
    const others = planned.filter((each) => each !== inMixin);
    const { mixin } = inMixin.part;
    const takesSnapshot = inMixin.restoration.readsPrivate && needsCapture(inMixin.restoration);
    return [
      ...writeMethods(context, mixin, [inMixin], modifiersOf),
      ...declareInMixinType(tree, mixin.node, 'class', [
        'resetState(): void',
        ...(takesSnapshot ? ['snapshotState(): () => void'] : []),
      ]),
      ...(others.length > 0 ? writeMethods(context, host, others, modifiersOf) : []),
    ];
  }
  const edits: Edit[] = [];
  const members: string[] = [];
  for (const { part, restoration } of planned) {
    const { method, scope } = part;
    const { counter } = restoration;
    const restoreName = (): string =>
      context.newName(`restore${pascalCase(host.binding.name)}${method.slice('reset'.length)}`);
    const isInside = restoration.readsPrivate && needsCapture(restoration);
    let { captures, statements } = withSnapshot(context, restoration, isInside ? () => 'restore' : restoreName);
    let snapshotMethod: string | undefined;
    if (isInside) {
      const [restore, name] = [restoreName(), method.replace('reset', 'snapshot')];
      const body = restorerBody(tree, captures, statements);
      snapshotMethod = code`/** Remembers what ${method} puts back. */\n${modifiersOf(name)}${name}()«: () => void» {\n\t${body}\n}`;
      [captures, statements] = [[`const ${restore} = ${host.outerText}.${name}()`], [`${restore}()`]];
    }
    if (captures.length > 0) edits.push(...atEndOf(tree, scope, asLines(tree, captures)));

    const own = withReuse(tree, host, statements, method);
    const lines = part.isPerClass && !needsCapture(restoration) ? onReceiver(tree, host, own) : own;
    const body = asLines(tree, counter ? [...lines, `${counter}++`] : lines);
    const head =
      host.kind === 'class'
        ? modifiersOf(method) + method
        : host.kind === 'object'
          ? method
          : `${host.text}.${method} = function `;
    members.push(
      code`/** ${SUMMARIES[method]} */\n${head}()«: void» {\n\t${body}\n}`,
      ...(snapshotMethod ? [snapshotMethod] : []),
    );
  }
  if (host.kind === 'class')
    return [
      ...edits,
      ...insertMember(tree, host.node, members.join('\n\n'), { after: placeIn(host.node, planned), apart: true }),
    ];
  const [member = ''] = members;
  if (host.kind === 'function')
    return [...edits, ...atEndOf(tree, planned[0]?.part.scope ?? tree.program, member + tree.style.semicolon)];
  const last = host.node.properties.at(-1) as Node;
  const comma = tree.find(',', last.end);
  const hasComma = comma >= 0 && comma < host.node.end;
  const after = { start: last.start, end: hasComma ? comma + 1 : last.end };
  if (!hasComma) edits.push(tree.insert(last.end, ','));
  return [...edits, ...insertInto(tree, host.node, host.node.properties, member + (hasComma ? ',' : ''), { after })];
}

/** Makes statements work on the subclass that the reset is called on, and on the class itself if it is called alone. */
function onReceiver(tree: Tree, { text }: Host, statements: string[]): string[] {
  if (text === 'this') return statements;
  const self = freeName(['self', 'ownClass'], (name) => statements.some((statement) => mentions(statement, name)));

  const name = text.replace(/[$.]/g, '\\$&');
  // A table of instances belongs to the class itself, and has the subclass as its key.
  const redirected = statements.map((statement) =>
    statement.endsWith(`.delete(${text})`)
      ? `${statement.slice(0, -text.length - 1)}${self})`
      : statement.replace(new RegExp(`(?<=^(?:delete )?)${name}(?=[.[])|(?<= = new )${name}(?=\\()`, 'g'), self),
  );
  // Where the class keeps its instance on the global object, a subclass keeps its own on itself.
  const own = redirected.map((statement) =>
    statement.replace(
      /(?<=^Reflect\.deleteProperty\()(globalThis|window|global)\b/,
      (object) => `${self} === ${text} ? ${object} : ${self}`,
    ),
  );
  if (!own.some((statement) => mentions(statement, self))) return statements;
  return [`const ${self} = ${receivingClass(tree, text)}`, ...own];
}

function restorerBody(tree: Tree, captures: string[], statements: string[]): string {
  const code = codeFor(tree);
  if (captures.length === 1 && statements.join() === 'restore()')
    return code`return ${captures.join().replace('const restore = ', '')};`;
  return code`${asLines(tree, captures)}\nreturn () => {\n\t${asLines(tree, statements)}\n};`;
}

/** Next to the static methods that use the state, or else last. */
function placeIn({ body }: Class, planned: PlannedPart[]): Node | undefined {
  const starts = planned
    .flatMap(({ part }) => part.cells)
    .flatMap(({ uses }) => uses.filter(({ use }) => !isTestFile(use.file) && use.fn?.static));
  const users = body.body.filter(
    (member) =>
      member.type === 'MethodDefinition' &&
      member.static &&
      starts.some(({ use }) => use.start >= member.start && use.start < member.end),
  );
  return users.at(-1) ?? body.body.at(-1);
}

/** Only a class's own code can read its `#private` fields. */
export function writeInstanceSnapshot(project: Project, owner: ClassFact): Edit[] {
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  const fields = changingPrivateFields(project, owner);
  const helper = helperName(project, tree, SNAPSHOT_STATE);
  const taken = ['restore', helper];
  const assigned = fields
    .filter(({ isAssigned }) => isAssigned)
    .map(({ member }) => {
      const local = freeName([camelCase(member.name)], (name) => taken.includes(name));
      taken.push(local);
      return { field: `this.${member.name}`, local };
    });
  const data = fields.filter(({ holdsData }) => holdsData).map(({ member }) => `this.${member.name}`);
  const body = restorerBody(
    tree,
    [
      ...assigned.map(({ field, local }) => `const ${local} = ${field}`),
      `const restore = ${helper}(${['this', ...data].join(', ')})`,
    ],
    ['restore()', ...assigned.map(({ field, local }) => `${field} = ${local}`)],
  );
  const method = codeFor(
    tree,
  )`/** Gives a function that puts back what this object holds now. For tests. */\n${accessKeyword(tree, node, 'public')}snapshotState()«: () => void» {\n\t${body}\n}`;
  const isMixin = tree.facts.classes.some(({ behaviour }) => behaviour === owner);
  return [
    ...insertMember(tree, node, method, { after: node.body.body.at(-1), apart: true }),
    ...(isMixin ? declareInMixinType(tree, node, 'instance', ['snapshotState(): () => void']) : []),
  ];
}
