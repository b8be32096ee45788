import type { Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { outermostFunction } from '../../model/flow/functions.js';
import { checkDeclarationNotDisabled, checkNotWithheld, isChosen } from '../../plan/guards.js';
import type { RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { earlyCallerOf } from '../../project/early-calls.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { ownThisIn } from '../../syntax/references.js';
import { fillTest } from './fills.js';
import { routinesFor } from './from-module.js';
import { isMoved, type Moving, type Variable } from './model.js';
import { variableOf } from './module-checks.js';
import { placeFor } from './placement.js';
import { TopLevel } from './top-level.js';
import { checkFillsMove, checkHasMethods, checkIsWorthwhile } from './worth.js';

/** What moves out of a module and where to, and why the rest does not. */
export interface ModuleLayout {
  top: TopLevel;
  outcomes: Map<ProjectSingleton, Variable | Skip>;
  moving: Moving;
  place?: Node;
}

/** The variable of a module that a singleton is, or in which a function of that module keeps it. */
export function variableBehind({ kind, holder, class: owner, accessors, file }: ProjectSingleton): Binding | undefined {
  if (kind === 'module-state') return holder;
  const [slot, ...others] = accessors.flatMap(({ slots, storage }) => (storage.kind === 'place' ? slots : []));
  const variable = !owner && slot?.path.length === 0 && others.length === 0 ? slot.holder : undefined;
  return typeof variable === 'object' && variable.file === file && variable.topLevel ? variable : undefined;
}

/** The module's state moves, and with it the lazy instances that its methods use, which would else tie all objects together. */
export function layoutOf(project: Project, file: string, options: RecipeOptions): ModuleLayout {
  const top = new TopLevel(project.tree(file));
  const all = project.singletons.filter(
    (each) => each.file === file && variableBehind(each) && isChosen(each, options),
  );
  let layout = layoutWith(
    project,
    top,
    all.filter(({ kind }) => kind === 'module-state'),
    options,
  );
  for (;;) {
    const { outcomes, moving } = layout;
    const isUsed = (each: ProjectSingleton): boolean =>
      top.referencesTo(variableBehind(each)?.name ?? '').some((node) => isMoved(moving, node));
    const used = all.filter((each) => !outcomes.has(each) && isUsed(each));
    const wider =
      used.length > 0 &&
      layoutWith(
        project,
        top,
        [...outcomes.keys(), ...used].sort((a, b) => a.start - b.start),
        options,
      );
    if (!wider || wider.moving.variables.length < moving.variables.length + used.length) return layout;
    layout = wider;
  }
}

/** Leaves out the variables that cannot move, and tries again with the rest, until all of them can. */
function layoutWith(project: Project, top: TopLevel, chosen: ProjectSingleton[], options: RecipeOptions): ModuleLayout {
  const { file } = top.tree;
  const outcomes = new Map(chosen.map((each) => [each, attempt(() => candidate(project, top, each, options))]));
  /** Gives whether it left any out. */
  const leaveOut = (check: (variable: Variable) => void): boolean => {
    let isAny = false;
    for (const [singleton, outcome] of outcomes) {
      const skip = outcome instanceof Skip ? undefined : attempt(() => check(outcome));
      if (skip instanceof Skip) outcomes.set(singleton, skip);
      isAny ||= skip instanceof Skip;
    }
    return isAny;
  };
  for (;;) {
    const variables = [...outcomes.values()].filter((outcome): outcome is Variable => !(outcome instanceof Skip));
    const moving = movingWith(project, top, variables);
    const { place, fitting = [] } = placeFor(top, moving) ?? {};
    const checkOne = (variable: Variable): void => {
      const { name, loadWrites } = variable.field;
      if (!place && loadWrites.length > 0)
        throw new Skip('filled-at-load', `The statements that fill ${name} cannot run together.`);
      if (place && !fitting.includes(variable))
        throw new Skip('load-order', `${name} cannot start where the class has to stand.`);
      checkFillsMove(project, moving, variable);
    };
    const checkAll = (): void => {
      if (!place) throw new Skip('load-order', `No place in ${file} suits the class.`);
      checkHasMethods(project, moving);
      if (!options.only) checkIsWorthwhile(moving, top.tree.facts.functions.filter(({ parent }) => !parent).length);
    };
    if (!leaveOut(checkOne) && !leaveOut(checkAll)) return { top, outcomes, moving, place };
  }
}

function candidate(project: Project, top: TopLevel, singleton: ProjectSingleton, options: RecipeOptions): Variable {
  const holder = variableBehind(singleton) as Binding;
  // These two are checked for every singleton later, but the layout has to know first.
  checkNotWithheld(singleton.id, options);
  checkDeclarationNotDisabled(project, singleton);
  const users = project.uses.usesOf(holder).flatMap(({ use }) => outermostFunction(use) ?? []);
  const early = earlyCallerOf(project, singleton.file, users);
  if (early) throw new Skip('called-in-cycle', `${early} calls into ${singleton.file} as it loads.`);
  return variableOf(project, top, holder);
}

export function movingWith(project: Project, top: TopLevel, variables: Variable[]): Moving {
  const { tree } = top;
  const routines = routinesFor(project, top, variables);
  const isFill = fillTest(project, tree, variables, routines, (node, { references }) => references.includes(node));
  const fills = tree.program.body.filter((statement) => isFill(statement) && ownThisIn(statement).length === 0);
  // Once the state has been used, a fill is no part of how it starts.
  const firstUse = Math.min(...variables.map(({ member }) => top.firstUseAtLoad(member, fills)));
  return { tree, variables, routines, fills: fills.filter(({ start }) => start < firstUse) };
}
