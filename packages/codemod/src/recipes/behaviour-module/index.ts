import type { ClassFact } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { indented, innerIndent } from '../../edit/blocks.js';
import { exportDeclaration } from '../../edit/export-declaration.js';
import { setModifiers } from '../../edit/modifiers.js';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { behaviourOf } from '../../model/classes/generated.js';
import { isConstructor, isStatic, memberName } from '../../model/classes/members.js';
import { planEachSingleton, type SingletonChange } from '../../plan/each-singleton.js';
import type { BehaviourStyle, Plan, RecipeOptions } from '../../plan/plan.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { InferredTypes } from '../../refactors/inferred-types.js';
import { className, singletonClass, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { contains, isWithin, type Edit } from '../../syntax/edits.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { addAccessors } from './accessors.js';
import { checkCanBeSplit, checkHasBehaviour, checkMembersCanMove } from './checks.js';
import { constructorEdits, hasOwnWork, inheritsHiddenConstructor, remainingConstructor } from './constructors.js';
import { declareBaseClass, declareMixin } from './declarations.js';
import { divide, withServicesAsState } from './division.js';
import { expose } from './exposure.js';
import { splitGuards } from './guards.js';
import { joinPieces, piecesOf, type Piece } from './layout.js';
import { buildableNote, notesOn } from './notes.js';
import { retarget } from './references.js';
import { Signatures } from './signatures.js';
import { movedMembers, type Split } from './split.js';

export function planBehaviourModule(project: Project, options: RecipeOptions, word: 'Behaviour' | 'Behavior'): Plan {
  const style = options.style === 'class' ? 'class' : 'mixin';
  const inferred = new InferredTypes(project);
  const plan = planEachSingleton(project, options, {
    appliesTo: ({ kind }) => kind === 'accessor' || kind === 'static-state',
    rewrite(singleton) {
      if (singleton.class && isSplit(project, singleton.class)) return undefined;
      return write(planSplit(withServicesAsState(singletonClass(project, singleton)), style, word), inferred);
    },
  });
  const ids = new Set(plan.rewritten.map(({ singleton }) => singleton));
  const message = buildableNote(
    project,
    project.singletons.filter(({ id }) => ids.has(id)),
    style,
  );
  return message ? { ...plan, notes: [...plan.notes, { message }] } : plan;
}

/** A base class whose constructor may return the instance counts as a singleton itself. */
function isSplit(project: Project, owner: ClassFact): boolean {
  const isBase = project.hierarchy.childrenOf(owner).some((child) => behaviourOf(project, child) === owner);
  return isBase || behaviourOf(project, owner) !== undefined;
}

function planSplit(model: SingletonClass, style: BehaviourStyle, word: string): Split {
  const { project, singleton, tree, node, fact, binding } = model;
  checkCanBeSplit(model);
  const found = constructorGuards(project, singleton, fact);
  const division = divide(model, found, style);
  checkHasBehaviour(model, division, style);

  const name = (binding.declaration === 'export' ? className(model) : binding.name) + word;
  const hasInterface =
    style === 'mixin' && tree.isTypeScript && (tree.compiler.declaration || tree.compiler.isolatedDeclarations);
  const names = [name, ...(style === 'mixin' ? [`with${name}`] : []), ...(hasInterface ? [`${name}Class`] : [])];
  const taken = names.find((each) => tree.scopes.isTaken(each));
  if (taken) throw new Skip('name-taken', `${tree.file} has a ${taken} already.`);

  const construct = constructorsOf(node).at(-1);
  const guards = splitGuards(model, found, construct);
  if (!construct && singleton.accessors.length > 0 && inheritsHiddenConstructor(model))
    throw new Skip('protected-member', `${singleton.name} inherits a constructor that no test can call.`);
  const { moved } = division;
  if (construct && !hasOwnWork(model, construct, guards)) constructorsOf(node).forEach((each) => moved.delete(each));
  const isMovedAt = (offset: number): boolean =>
    [...moved].some((member) => isWithin(member, offset)) &&
    ![...guards.before, ...guards.after].some((statement) => isWithin(statement, offset));
  return { ...division, model, style, name, hasInterface, guards, isMovedAt };
}

function write(split: Split, inferred: InferredTypes): SingletonChange {
  const { model, style, name, moved } = split;
  const { project, tree, node, members } = model;
  const exportedName = style === 'mixin' ? `with${name}` : name;
  const exported = exportDeclaration(project, tree, exportedName);
  const mustBeHoisted = exported?.edits.some(({ start }) => start < node.start) ?? false;
  if (!exported || (style === 'class' && mustBeHoisted))
    throw new Skip('cannot-export', `Importers of ${tree.file} would notice ${exportedName} among its exports.`);
  const retargeting = retarget(split);
  checkMembersCanMove(split, retargeting);
  const signatures = new Signatures(tree, inferred);
  const exposure = expose(split, retargeting);
  const accessors = addAccessors(split, exposure, retargeting, signatures);

  const construct = constructorsOf(node).at(-1);
  const structural = [...(construct ? constructorEdits(split, construct) : []), ...accessors.edits];
  const inPlace = [...split.guards.edits, ...overridesOfObject(split), ...retargeting.edits, ...exposure.edits];
  const isReplaced = (edit: Edit): boolean =>
    structural.some((other) => contains(other, edit) && edit.start < other.end);
  const edits = [...structural, ...inPlace.filter((edit) => !isReplaced(edit))];

  const indent = innerIndent(tree, node.body, members);
  const newPiece = (code: string): Piece => ({ text: indent + indented(tree, code, indent), blankLines: 1 });
  const added = accessors.added.map(newPiece);
  const remaining =
    construct && moved.has(construct) ? remainingConstructor(split, construct, signatures, inPlace) : undefined;
  const pieces = [...added, ...piecesOf(model, edits)].flatMap((piece) =>
    remaining && piece.member === construct ? [piece, newPiece(remaining)] : [piece],
  );
  const isMoved = (piece: Piece): boolean => (piece.member ? moved.has(piece.member) : added.includes(piece));
  const declarations =
    style === 'mixin'
      ? declareMixin(
          split,
          (at) => joinPieces(pieces, isMoved, at),
          accessors.assignments,
          { keyword: exported.keyword, mustBeHoisted },
          exposure,
          signatures,
        )
      : declareBaseClass(split, joinPieces(pieces, isMoved), exported.keyword);
  return {
    edits: [
      ...declarations,
      tree.replace(
        node.body,
        joinPieces(pieces, (piece) => !isMoved(piece)),
      ),
      ...edits.filter(({ start }) => !isWithin(node.body, start)),
      ...exported.edits,
    ],
    notes: notesOn(split, exposure, retargeting),
  };
}

/** In the mixin the class has a parent for the first time, and its `toString` then overrides that of `object`. */
function overridesOfObject(split: Split): Edit[] {
  const { tree, node } = split.model;
  if (split.style === 'class' || node.superClass || !tree.isTypeScript || !tree.compiler.noImplicitOverride) return [];
  const isInherited = (member: ClassElement): boolean =>
    !isStatic(member) && !isConstructor(member) && (memberName(member) ?? '') in Object.prototype;
  return movedMembers(split)
    .filter(isInherited)
    .flatMap((member) => setModifiers(tree, member, { override: true }));
}
