import type { ClassElement } from 'oxc-parser';
import { indented, innerIndent } from '../../edit/blocks.js';
import { exportDeclaration } from '../../edit/export-declaration.js';
import { planEachSingleton, type SingletonChange } from '../../plan/each-singleton.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { InferredTypes } from '../../refactors/inferred-types.js';
import {
  classModel,
  className,
  isConstructor,
  isStatic,
  lineOf,
  memberName,
  startWithOwnComments,
  type ClassModel,
} from '../../refactors/statics/class-model.js';
import { moduleStateNotes } from '../../refactors/statics/notes.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { topStatement } from '../../syntax/tree.js';
import { typeArgumentsFor } from '../../syntax/type-text.js';
import { checkCanBeSplit } from './checks.js';
import { buildsAnything, classConstructor, insertSuper, mixinConstructorEdits } from './constructors.js';
import { divide } from './division.js';
import { expose, type Boundary, type Exposure } from './exposure.js';
import { joinPieces, piecesOf, type Piece } from './layout.js';
import { mixinTypes, type MixinNames, type MixinTypes } from './mixin-types.js';
import { Signatures } from './signatures.js';
import { addFronts, renameClassReferences } from './static-state.js';
import { splitTies } from './ties.js';

export function planBehaviourModule(project: Project, options: RecipeOptions, word: 'Behaviour' | 'Behavior'): Plan {
  const inferred = new InferredTypes(project);
  return planEachSingleton(project, options, {
    appliesTo: ({ kind }) => kind === 'accessor' || kind === 'static-state',
    rewrite: (singleton) =>
      singleton.class?.behaviour ? undefined : split(classModel(project, singleton), word, inferred),
  });
}

function split(model: ClassModel, word: string, inferred: InferredTypes): SingletonChange {
  const { project, singleton, tree, node, members, fact } = model;
  const names = namesFor(model, word);
  const exported = exportDeclaration(project, tree, names.mixin);
  if (!exported)
    throw new Skip('unsupported-shape', 'Its file cannot export one more name without importers noticing.');
  const construct = constructorsOf(node).at(-1);
  const found = constructorGuards(project, singleton, fact);
  const ties = splitTies(model, found, construct);
  const division = divide(model, found);
  checkCanBeSplit(model, division);
  const isSplit = construct !== undefined && buildsAnything(model, construct, ties);
  const isMoved = (member: ClassElement): boolean => division.moved.has(member) && (isSplit || !isConstructor(member));
  const boundary: Boundary = {
    ...division,
    hasInterface: tree.isTypeScript && (tree.compiler.declaration || tree.compiler.isolatedDeclarations),
    isInMixin: (offset) =>
      members.some((member) => isMoved(member) && isWithin(member, offset)) &&
      ![...ties.before, ...ties.after].some((each) => isWithin(each, offset)),
  };
  const signatures = new Signatures(tree, inferred);
  const exposure = expose(model, boundary);
  const fronts = addFronts(model, boundary, exposure, signatures, names.behaviour);
  const types = mixinTypes(model, names, boundary, exposure, signatures, exported.keyword);

  const constructorEdits = construct
    ? isSplit
      ? mixinConstructorEdits(model, construct, ties)
      : insertSuper(model, construct, ties)
    : [];
  const structural = [...constructorEdits, ...fronts.edits];
  const overrides = overridesOfObject(model, members.filter(isMoved));
  const renames = [
    ...ties.edits,
    ...overrides,
    ...renameClassReferences(model, boundary, names.behaviour),
    ...exposure.edits,
  ];
  const isCovered = (edit: Edit): boolean =>
    structural.some(({ start, end }) => start <= edit.start && edit.end <= end && edit.start < end);
  const { pieces, tail } = piecesOf(model, [...structural, ...renames.filter((edit) => !isCovered(edit))]);
  const ownConstructor =
    construct && isSplit ? classConstructor(model, construct, ties, signatures, renames) : undefined;
  const indent = innerIndent(tree, node.body, members);
  const added = fronts.added.map((code) => ({
    piece: { text: indent + indented(tree, code, indent), isApart: true },
    isKept: true,
  }));
  const all = [...pieces].map(([member, piece], index): [ClassElement, Piece] => [
    member,
    index === 0 ? { ...piece, isApart: true } : piece,
  ]);
  const mixinBody = joinPieces(
    [...added, ...all.map(([member, piece]) => ({ piece, isKept: isMoved(member) }))],
    tree.style.indent,
    tree.style.indent,
  );
  const kept = all.map(([member, piece]) =>
    member === construct && ownConstructor
      ? { piece: { text: ownConstructor, isApart: true }, isKept: true }
      : { piece, isKept: !isMoved(member) },
  );
  return {
    edits: [
      ...declareMixin(model, names, types, mixinBody, exported.keyword),
      tree.replace(node.body, joinPieces([...kept, { piece: tail, isKept: true }], '', '')),
      ...fronts.edits.filter(({ start }) => !isWithin(node, start)),
      ...exported.edits,
    ],
    notes: notesOn(model, boundary, exposure),
  };
}

/** In the mixin the class has a parent for the first time, and its `toString` then overrides that of `object`. */
function overridesOfObject({ tree, node }: ClassModel, moved: readonly ClassElement[]): Edit[] {
  if (node.superClass || !tree.isTypeScript || !tree.compiler.noImplicitOverride) return [];
  return moved.flatMap((member) => {
    const isInherited = !isStatic(member) && !isConstructor(member) && (memberName(member) ?? '') in Object.prototype;
    if (!isInherited || !('key' in member)) return [];
    const [access = ''] = /^(public|protected|private)\s+/.exec(tree.textOf(member)) ?? [];
    return [tree.insert(member.start + access.length, 'override ')];
  });
}

function namesFor(model: ClassModel, word: string): MixinNames {
  const { tree, node } = model;
  const name = className(model);
  const behaviour =
    model.binding.declaration === 'export' && model.binding.name !== name ? name + word : model.binding.name + word;
  const names = {
    mixin: `with${behaviour}`,
    behaviour,
    base: freeName(['Base', 'Parent'], (each) => mentions(tree.textOf(node), each)),
  };
  const taken = [names.mixin, behaviour, `${behaviour}Class`].find((each) => mentions(tree.text, each));
  if (taken) throw new Skip('name-taken', `The file has a ${taken} already.`);
  return names;
}

/** Puts the mixin above the class, and makes the class extend it. */
function declareMixin(
  model: ClassModel,
  { mixin, behaviour }: MixinNames,
  types: MixinTypes,
  body: string,
  keyword: string,
): Edit[] {
  const { tree, node } = model;
  const { semicolon, indent } = tree.style;
  const name = className(model);
  const parameters = node.typeParameters ? tree.textOf(node.typeParameters) : '';

  const inner = `class ${behaviour}${parameters} extends ${types.parent} ${body}`;
  const statements = types.cast ? `${inner}\n${indent}return ${behaviour}${types.cast}` : `return ${inner}`;
  const application = `${mixin}(${node.superClass ? tree.textOf(node.superClass) : 'class {}'})`;
  const constant = types.resultType && freeName([`${name}Base`, `${name}Mixed`], (each) => mentions(tree.text, each));
  const summary = `What ${name} does, as a mixin. Each application has its own state.`;
  const comment = types.tags?.length
    ? ['/**', ...[summary, ...types.tags].map((line) => ` * ${line}`), ' */'].join('\n')
    : `/** ${summary} */`;
  const declarations = [
    ...types.interfaces.map((code) => indented(tree, code, '')),
    `${comment}\n` +
      `${keyword}function ${mixin}${indented(tree, types.signature, '')} {\n${indent}${statements}${semicolon}\n}`,
    ...(constant ? [`const ${constant}: ${types.resultType} = ${application}${semicolon}`] : []),
  ];
  const statement = topStatement(node);
  const start = Math.min(statement.start, node.decorators[0]?.start ?? Infinity);
  const parent = (constant || application) + typeArgumentsFor(node);
  const headingEnd = (node.typeParameters ?? node.id)?.end ?? tree.find('class', node.start) + 'class'.length;
  return [
    tree.insert(startWithOwnComments(tree, { start, end: statement.end }), `${declarations.join('\n\n')}\n\n`),
    node.superClass
      ? tree.replace({ start: node.superClass.start, end: (node.superTypeArguments ?? node.superClass).end }, parent)
      : tree.insert(headingEnd, ` extends ${parent}`),
  ];
}

function notesOn(model: ClassModel, { isInMixin, keepsStatics }: Boundary, { opened, fronted }: Exposure): string[] {
  const { singleton, project, tree } = model;
  const publicNames = new Set([...opened.values(), ...[...fronted.values()].map(({ name }) => name)]);
  const slotUses = singleton.accessors.flatMap(({ slots }) =>
    slots.flatMap(({ fills, clears }) => [...fills, ...clears]),
  );
  const accesses = [...(singleton.kind === 'accessor' ? singleton.accesses.map(({ use }) => use) : []), ...slotUses];
  const isTie = (fn: unknown): boolean =>
    fn === model.fact.construct && constructorGuards(project, singleton, model.fact).stores.length > 0;
  const lines = accesses
    .filter(({ file, start, fn }) => file === tree.file && isInMixin(start) && !isTie(fn))
    .map(({ start }) => lineOf(model, start));
  return [
    ...(publicNames.size > 0
      ? [`${[...publicNames].join(', ')} became public, since both ${singleton.name} and its mixin need to see it.`]
      : []),
    ...moduleStateNotes(model),
    ...(lines.length > 0
      ? [`The mixin still uses the shared ${singleton.name}, in what was line ${[...new Set(lines)].join(', ')}.`]
      : []),
    ...(keepsStatics && singleton.staticState.length > 0
      ? [`The static ${singleton.staticState.join(', ')} stays in ${singleton.name}.`]
      : []),
  ];
}
