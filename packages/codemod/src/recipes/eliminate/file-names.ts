import { isTestFile, type Binding } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { Module } from '../../edit/imports/add.js';
import { declarationOf } from '../../edit/imports/declarations.js';
import type { Imports, Target } from '../../edit/imports/index.js';
import { packagesLoadedBy, wouldLoadEarly } from '../../model/load-order.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { fileStem, pascalCase } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';

/** What one file calls the declarations of others. Throws where that takes an import that must not be added. */
export class FileNames {
  /** Where the singleton is removed whole, what a file keeps to itself may be exported. */
  constructor(
    protected readonly project: Project,
    protected readonly imports: Imports,
    readonly file: string,
    private readonly mayExport: boolean,
  ) {}

  get tree(): Tree {
    return this.project.tree(this.file);
  }

  /** The type of a class's objects. A variable that holds a class is no type itself. */
  instanceType(owner: Binding): string {
    const name = this.nameFor(owner, 'type');
    return owner.declaration === 'class' ? name : `InstanceType<typeof ${name}>`;
  }

  nameFor(target: Target, kind: 'value' | 'type'): string {
    const { file } = this;
    const isClass = 'value' in target && (target as Binding).value.kind === 'class';
    const names = isClass && target.name === 'default' ? [pascalCase(fileStem(target.file))] : undefined;
    const name = this.imports.nameFor(target, file, kind, { mayExport: this.mayExport, names });
    if (!name) throw new Skip('chain-stops', `${file} cannot import ${target.name} from ${target.file}.`);
    const from = kind === 'value' && target.file !== file && this.moduleOf(target);
    if (from) this.checkMayLoad(from);
    return name;
  }

  /** For an export that the plan adds. */
  nameForExport(from: string, exported: string, kind: 'value' | 'type', others: string[] = []): string {
    if (kind === 'value') this.checkMayLoad({ file: from });
    return this.imports.nameForExport({ file: from }, exported, this.file, kind, {
      names: [exported, ...others],
    }) as string;
  }

  /** The module that naming it loads. Nothing for a global, or for a module of Node itself. */
  protected moduleOf(target: Target): Module | undefined {
    const declaration = declarationOf(this.project.tree(target.file), target.name);
    const specifier = declaration?.source?.specifier;
    if (!specifier) return declaration || 'kind' in target ? { file: target.file } : undefined;
    const file = this.project.linker.imported(target.file, specifier)?.file;
    return file ? { file } : specifier[0] === '.' || isBuiltin(specifier) ? undefined : { specifier };
  }

  protected checkMayLoad(from: Module): void {
    const { project, file } = this;
    const isEarly = from.file
      ? wouldLoadEarly(project, file, from.file)
      : !packagesLoadedBy(project, project.modules.loadedBy(file)).has(from.specifier as string);
    if (!isEarly) return;
    const how = isTestFile(file) ? 'does not load at its start' : 'only loads on demand';
    throw new Skip('chain-stops', `${file} would have to import ${from.file ?? from.specifier}, which it ${how}.`);
  }
}
