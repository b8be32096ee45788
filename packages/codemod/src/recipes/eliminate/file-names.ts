import { isTestFile, type Binding } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { Module } from '../../edit/imports/add.js';
import { declarationOf } from '../../edit/imports/declarations.js';
import type { Imports, Target } from '../../edit/imports/index.js';
import { packagesLoadedBy, wouldLoadEarly } from '../../model/load-order.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';

/** Names declarations in other files, and throws where that takes an import that must not be added. */
export class FileNames {
  /** Where the singleton is removed whole, what a file keeps to itself may be exported. */
  constructor(
    protected readonly project: Project,
    protected readonly imports: Imports,
    private readonly mayExport: boolean,
  ) {}

  typeName(file: string, binding: Binding): string {
    return this.nameFor(binding, file, 'type');
  }

  /** The type of a class's objects. A variable that holds a class is no type itself. */
  instanceType(file: string, owner: Binding): string {
    const name = this.typeName(file, owner);
    return owner.declaration === 'class' ? name : `InstanceType<typeof ${name}>`;
  }

  valueName(file: string, binding: Binding): string {
    return this.nameFor(binding, file, 'value');
  }

  nameFor(target: Target, file: string, kind: 'value' | 'type'): string {
    const name = this.imports.nameFor(target, file, kind, { mayExport: this.mayExport });
    if (!name) throw new Skip('chain-stops', `${file} cannot import ${target.name} from ${target.file}.`);
    const declaration = declarationOf(this.project.tree(target.file), target.name);
    const specifier = declaration?.source?.specifier;
    const imported = specifier ? this.project.linker.imported(target.file, specifier)?.file : target.file;
    const isGlobal = !declaration && !('kind' in target);
    if (kind === 'value' && !isGlobal && target.file !== file)
      this.checkMayLoad(file, imported ? { file: imported } : { specifier: specifier as string });
    return name;
  }

  /** For an export that the plan adds. */
  nameForExport(from: string, exported: string, file: string, kind: 'value' | 'type', others: string[] = []): string {
    if (kind === 'value') this.checkMayLoad(file, { file: from });
    return this.imports.nameForExport({ file: from }, exported, file, kind, { names: [exported, ...others] }) as string;
  }

  protected checkMayLoad(file: string, from: Module): void {
    const { project } = this;
    const isEarly = from.file
      ? wouldLoadEarly(project, file, from.file)
      : !isBuiltin(from.specifier as string) &&
        !packagesLoadedBy(project, project.modules.loadedBy(file)).has(from.specifier as string);
    if (!isEarly) return;
    const how = isTestFile(file) ? 'does not load at its start' : 'only loads on demand';
    throw new Skip('chain-stops', `${file} would have to import ${from.file ?? from.specifier}, which it ${how}.`);
  }
}
