import { planEachSingleton } from '../plan/each-singleton.js';
import { BEHAVIOUR_STYLES, INJECT_STYLES, type Plan, type RecipeOptions } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { planBehaviourModule } from './behaviour-module/index.js';
import { cloneRecipe } from './clone/index.js';
import { planEliminate } from './eliminate/index.js';
import { planExtractClass } from './extract-class/index.js';
import { planInject } from './inject/index.js';
import { planMigrate } from './migrate/index.js';
import { openRecipe } from './open/index.js';
import { planResettable } from './resettable/index.js';
import { subclassRecipe } from './subclass/index.js';

export type RecipeFlag = 'style' | 'publicApi' | 'setup' | 'roots' | 'services';

export interface Recipe {
  summary: string;
  flags: readonly RecipeFlag[];
  /** The values of `--style`, the default first. */
  styles?: readonly string[];
  plan(project: Project, options: RecipeOptions): Plan;
}

export const RECIPES: Readonly<Record<string, Recipe>> = {
  inject: {
    summary: 'Pass it in as a parameter whose default is the old access',
    flags: ['style', 'publicApi'],
    styles: INJECT_STYLES,
    plan: planInject,
  },
  open: {
    summary: 'Let `new` build an independent object',
    flags: [],
    plan: (project, options) => planEachSingleton(project, options, openRecipe),
  },
  'extract-class': {
    summary: 'Move module or static state into a class that a test can instantiate',
    flags: [],
    plan: planExtractClass,
  },
  subclass: {
    summary: 'Give each subclass its own instance and static state',
    flags: [],
    plan: (project, options) => planEachSingleton(project, options, subclassRecipe),
  },
  clone: {
    summary: 'Add a static clone() that gives a class with a copy of the state',
    flags: [],
    plan: (project, options) => planEachSingleton(project, options, cloneRecipe),
  },
  'behaviour-module': {
    summary: 'Move the behaviour into a mixin, withConfigBehaviour(Base)',
    flags: ['style'],
    styles: BEHAVIOUR_STYLES,
    plan: (project, options) => planBehaviourModule(project, options, 'Behaviour'),
  },
  'behavior-module': {
    summary: 'The same, named withConfigBehavior(Base)',
    flags: ['style'],
    styles: BEHAVIOUR_STYLES,
    plan: (project, options) => planBehaviourModule(project, options, 'Behavior'),
  },
  resettable: {
    summary: 'Add a function that puts the state back as it was after load',
    flags: ['setup'],
    plan: planResettable,
  },
  migrate: {
    summary: 'Pick the smallest change that makes each singleton testable',
    flags: ['style', 'publicApi', 'setup'],
    styles: INJECT_STYLES,
    plan: planMigrate,
  },
  eliminate: {
    summary: 'Pass it down from a root that builds it once, and delete the accessor',
    flags: ['roots', 'services', 'publicApi'],
    plan: planEliminate,
  },
};
