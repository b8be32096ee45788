import { addTo, remember } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { filesSharingExports } from '../../edit/exports.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { classModel } from '../../model/classes/class-model.js';
import { functionOf } from '../../model/classes/members.js';
import { extractedClassNames } from '../../model/state/generated.js';
import { planEachSingleton, type SingletonChange, type SingletonRecipe } from '../../plan/each-singleton.js';
import { checkCanExport } from '../../plan/export-guards.js';
import { checkStateNotInMixin } from '../../plan/guards.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { fileStem, freeName, pascalCase } from '../../syntax/names.js';
import type { PackageInfo } from '../../syntax/source-file.js';
import type { Tree } from '../../syntax/tree.js';
import { moduleEdits } from './from-module.js';
import { extractStatics } from './from-statics.js';
import { layoutOf, movingWith, variableBehind, type ModuleLayout } from './layout.js';
import type { ClassNames, Extraction, Variable } from './model.js';
import { sharedUseNotes } from './redirect.js';
import { staticEdits } from './static-edits.js';
import { checkFillsMove, checkHasMethods, checkIsWorthwhile } from './worth.js';

const SAMPLED_FILES = 12;

/** A module's variables move together, so their edits are made last. */
interface Change extends SingletonChange {
  singleton: ProjectSingleton;
  variable?: Variable;
}

export function planExtractClass(project: Project, options: RecipeOptions): Plan {
  return planEachSingleton(project, options, new ExtractClass(project, options));
}

class ExtractClass implements SingletonRecipe<Change> {
  readonly #layouts = new Map<string, ModuleLayout>();
  readonly #given = new Map<string, string[]>();
  readonly #writesPublic = new Map<PackageInfo, boolean>();

  constructor(
    private readonly project: Project,
    private readonly options: RecipeOptions,
  ) {}

  appliesTo(singleton: ProjectSingleton): boolean {
    const { project } = this;
    const { kind, file } = singleton;
    if (kind !== 'accessor') return kind === 'module-state' || kind === 'static-state';
    const hasState = project.catalog.declaredIn(file).some((each) => each.kind === 'module-state');
    if (!hasState || !variableBehind(singleton) || !project.isEditable(file)) return false;
    return this.#layoutOf(file).outcomes.has(singleton);
  }

  #layoutOf(file: string): ModuleLayout {
    return remember(this.#layouts, file, () => layoutOf(this.project, file, this.options));
  }

  rewrite(singleton: ProjectSingleton): Change | undefined {
    const { project } = this;
    const { file, holder, class: owner, staticState, displayName } = singleton;
    const tree = project.tree(file);
    const extracted = extractedClassNames(tree);
    if (owner && holder && extracted.includes(`${holder.name}State`)) return undefined;
    checkStateNotInMixin(singleton);
    checkCanExport(project, tree);
    const hasFields = tree.facts.classes.some(({ members }) => members.some(({ kind }) => kind === 'field'));
    if (tree.isTypeScript && !hasFields && !tree.allows('class-fields'))
      throw new Skip('unsupported-shape', 'The compiler would emit class fields, which `engines` rules out.');
    if (owner && holder) {
      if (!holder.topLevel || (holder.declaration === 'export' && !tree.classNode(owner).id))
        throw new Skip('not-a-declaration', `${displayName} has no name at the top of its file.`);
      const model = classModel(project, owner);
      const extraction = extractStatics(model, staticState, this.#namesFor(tree, [`${holder.name}State`]));
      for (const variable of extraction.variables) checkFillsMove(project, extraction, variable);
      checkHasMethods(project, extraction);
      if (!this.options.only) checkIsWorthwhile(extraction, model.members.filter(functionOf).length);
      return { singleton, edits: staticEdits(extraction, model.node), notes: sharedUseNotes(project, extraction) };
    }
    const stem = pascalCase(fileStem(file));
    const earlier = extracted.find((name) => name === stem || name === `${stem}State`);
    if (earlier) throw new Skip('name-taken', `The file's other state is in ${earlier} already.`);
    const outcome = this.#layoutOf(file).outcomes.get(singleton);
    if (outcome instanceof Skip) throw outcome;
    return { singleton, variable: outcome, edits: [] };
  }

  finishFile(file: string, changes: Change[], plan: PlanBuilder): void {
    const own = changes.filter(({ variable }) => variable);
    const { top, moving, place } = this.#layouts.get(file) ?? {};
    this.#layouts.delete(file);
    if (own.length === 0 || !top || !moving || !place) return;
    const stem = pascalCase(fileStem(file));
    const variables = own.flatMap(({ variable }) => variable ?? []);
    const rest =
      variables.length === moving.variables.length
        ? moving
        : { ...movingWith(this.project, top, variables), fills: [] };
    const extraction: Extraction = { ...rest, ...this.#namesFor(top.tree, [stem, `${stem}State`]), renamed: [] };
    plan.add({ edits: moduleEdits(extraction, place) });
    for (const message of sharedUseNotes(this.project, extraction))
      plan.note({ singleton: own[0]?.singleton.id, message });
  }

  #namesFor(tree: Tree, candidates: string[]): ClassNames {
    const { project } = this;
    const { file, scopes } = tree;
    const neighbours = [...filesSharingExports(project, file)];
    // The facts have no exported types.
    const declares = (other: string, name: string): boolean =>
      Boolean(
        project.file(other)?.text.includes(name) && project.facts(other) && project.tree(other).scopes.lookup(name),
      );
    const isExported = (name: string): boolean =>
      neighbours.some(
        (each) =>
          this.#given.get(each)?.includes(name) || project.facts(each)?.exports.has(name) || declares(each, name),
      );
    const className = freeName(
      candidates,
      (name) => scopes.isTaken(name) || scopes.isTaken(`shared${name}`) || isExported(name),
    );
    addTo(this.#given, file, className);
    const writesPublic =
      tree.isTypeScript && remember(this.#writesPublic, tree.source.package, () => packageWritesPublic(project, tree));
    return { className, instanceName: `shared${className}`, writesPublic };
  }
}

/** Whether nearly all of a sample of the package's classes write `public`, as a lint rule would have it. */
function packageWritesPublic(project: Project, { source }: Tree): boolean {
  const files = project.files.filter(
    (each) =>
      each.package === source.package &&
      isTypeScriptFile(each.path) &&
      !each.readOnly &&
      project.facts(each.path)?.classes.length,
  );
  const habits = files.slice(0, SAMPLED_FILES).map(({ path }) => {
    const tree = project.tree(path);
    return tree.facts.classes.some((each) => accessKeyword(tree, tree.classNode(each), 'public') !== '');
  });
  return habits.filter(Boolean).length > habits.length * 0.75;
}
