import type { ClassFact } from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import { insertInto, insertMember } from '../../edit/blocks.js';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { helperName } from '../../edit/helpers.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { codeFor, receivingClass } from '../../edit/template.js';
import type { StateField } from '../../model/state/fields.js';
import { SUMMARIES } from '../../model/state/generated.js';
import type { Project } from '../../project/project.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { camelCase, freeName, pascalCase } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';
import type { Context } from './code.js';
import type { PlannedPart } from './decide.js';
import type { ResetTarget } from './targets.js';
import { declareInMixinType } from './mixin.js';
import { RESET_METHOD } from './restore/instance.js';
import { takesOwnSnapshot } from './restore/restoration.js';
import { holdsData } from './restore/snapshot.js';
import { atEndOf, linesOf } from './write-module-reset.js';

/** What stands before the name of a static method. */
type Modifiers = (name: string) => string;

export function writeMethods(
  context: Context,
  target: ResetTarget,
  planned: PlannedPart[],
  modifiersOf: Modifiers,
): Edit[] {
  const { tree } = context;
  const inMixin = planned.filter(
    ({ part }) => part.mixin && target.kind === 'class' && part.mixin.node !== target.node,
  );
  const mixin = inMixin[0]?.part.mixin;
  if (mixin) {
    const others = planned.filter((each) => !inMixin.includes(each));
    const signatures = inMixin.flatMap((each) => [
      `${each.part.method}(): void`,
      ...(takesOwnSnapshot(each.restoration)
        ? [`${each.part.method.replace('reset', 'snapshot')}(): ()${tree.style.typeArrow} void`]
        : []),
    ]);
    return [
      ...writeMethods(context, mixin, inMixin, modifiersOf),
      ...declareInMixinType(tree, mixin.node, 'class', signatures),
      ...(others.length > 0 ? writeMethods(context, target, others, modifiersOf) : []),
    ];
  }
  const written = planned.map((each) => methodsFor(context, target, each, modifiersOf));
  const edits = written.flatMap((each) => each.edits);
  const members = written.flatMap((each) => each.members).join('\n\n');
  if (target.kind === 'class')
    return [...edits, ...insertMember(tree, target.node, members, { after: placeIn(target, planned), apart: true })];
  if (target.kind === 'object') return [...edits, ...appendMethod(tree, target.node, members)];
  return [...edits, ...atEndOf(tree, planned[0]?.part.scope ?? tree.program, members + tree.style.semicolon)];
}

function methodsFor(
  context: Context,
  target: ResetTarget,
  planned: PlannedPart,
  modifiersOf: Modifiers,
): { members: string[]; edits: Edit[] } {
  const { tree } = context;
  const code = codeFor(tree);
  const { method, scope } = planned.part;
  const { counter, receiver } = planned.restoration;
  const restorerName = (): string =>
    context.newName(`restore${pascalCase(target.binding.name)}${method.slice('reset'.length)}`);
  const snapshotMethods: string[] = [];
  let { captures, statements } = linesOf(
    context,
    planned.restoration,
    takesOwnSnapshot(planned.restoration) ? () => 'restore' : restorerName,
  );
  if (takesOwnSnapshot(planned.restoration)) {
    const [restore, name] = [restorerName(), method === 'resetState' ? 'snapshotState' : 'snapshotInstance'] as const;
    snapshotMethods.push(
      code`/** ${SUMMARIES[name]} */\n${modifiersOf(name)}${name}()«: () => void» {\n\t${restorerBody(tree, captures, statements)}\n}`,
    );
    [captures, statements] = [[code`const ${restore} = ${target.outerText ?? ''}.${name}();`], [code`${restore}();`]];
  }
  const body = [
    ...(receiver ? [code`const ${receiver} = ${receivingClass(tree, target.text)};`] : []),
    ...statements,
    ...(counter ? [code`${counter}++;`] : []),
  ];
  const head =
    target.kind === 'class'
      ? modifiersOf(method) + method
      : target.kind === 'object'
        ? method
        : `${target.text}.${method} = function `;
  return {
    members: [code`/** ${SUMMARIES[method]} */\n${head}()«: void» {\n\t${body.join('\n')}\n}`, ...snapshotMethods],
    edits: captures.length > 0 ? atEndOf(tree, scope, captures.join('\n')) : [],
  };
}

function appendMethod(tree: Tree, literal: ObjectExpression, method: string): Edit[] {
  const last = literal.properties.at(-1) as Node;
  const next = tree.nextToken(last.end);
  const hasComma = tree.text[next] === ',';
  const after = { start: last.start, end: hasComma ? next + 1 : last.end };
  return [
    ...(hasComma ? [] : [tree.insert(last.end, ',')]),
    ...insertInto(tree, literal, literal.properties, method + (hasComma ? ',' : ''), { after }),
  ];
}

function restorerBody(tree: Tree, captures: string[], statements: string[]): string {
  const code = codeFor(tree);
  const [only = ''] = captures;
  if (captures.length === 1 && statements.join() === code`restore();`)
    return only.replace('const restore = ', 'return ');
  return code`${captures.join('\n')}\nreturn () => {\n\t${statements.join('\n')}\n};`;
}

/** Below the accessor of the class's own instance, and else below the last static method. */
function placeIn({ node, fact }: ResetTarget & { kind: 'class' }, planned: PlannedPart[]): Node | undefined {
  const uses = planned
    .flatMap(({ part }) => part.storage)
    .flatMap((each) => ('field' in each && each.accessor?.instanceClass === fact ? each.field.uses : []))
    .filter(({ use }) => use.file === fact.file);
  const methods = node.body.body.filter((member) => member.type === 'MethodDefinition' && member.static);
  const user = methods.findLast((method) => uses.some(({ use }) => isWithin(method, use.start)));
  return user ?? methods.at(-1) ?? node.body.body.at(-1);
}

function addInstanceMethod(
  project: Project,
  owner: ClassFact,
  summary: string,
  signature: string,
  body: string,
): Edit[] {
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  const method = codeFor(tree)`/** ${summary} */\n${accessKeyword(tree, node, 'public')}${signature} {\n\t${body}\n}`;
  const isMixin = tree.facts.classes.some(({ behaviour }) => behaviour === owner);
  return [
    ...insertMember(tree, node, method, { after: node.body.body.at(-1), apart: true }),
    ...(isMixin ? declareInMixinType(tree, node, 'instance', [signature]) : []),
  ];
}

export function writeInstanceReset(project: Project, owner: ClassFact, statements: string[]): Edit[] {
  const signature = codeFor(project.tree(owner.file))`${RESET_METHOD}()«: void»`;
  return addInstanceMethod(
    project,
    owner,
    'Gives the fields their first values again. For tests.',
    signature,
    statements.join('\n'),
  );
}

/** Only a class's own code can read its `#private` fields. */
export function writeInstanceSnapshot(project: Project, owner: ClassFact, fields: StateField[]): Edit[] {
  const tree = project.tree(owner.file);
  const code = codeFor(tree);
  const helper = helperName(project, tree, SNAPSHOT_STATE);
  const taken = ['restore', helper];
  const assigned = fields
    .filter(({ assignments }) => assignments.length > 0)
    .map(({ name }) => {
      const local = freeName([camelCase(name)], (each) => taken.includes(each));
      taken.push(local);
      return { name, local };
    });
  const objects = ['this', ...fields.filter(holdsData).map(({ name }) => `this.${name}`)];
  const body = restorerBody(
    tree,
    [
      ...assigned.map(({ name, local }) => code`const ${local} = this.${name};`),
      code`const restore = ${helper}(${objects.join(', ')});`,
    ],
    [code`restore();`, ...assigned.map(({ name, local }) => code`this.${name} = ${local};`)],
  );
  const summary = 'Gives a function that puts back what this object holds now. For tests.';
  return addInstanceMethod(project, owner, summary, code`snapshotState()«: () => void»`, body);
}
