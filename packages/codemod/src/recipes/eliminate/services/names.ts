import { WHOLE_MODULE } from '@unsingleton/analysis';
import { quoted } from '../../../edit/imports.js';
import { specifierIn, type Module } from '../../../edit/imports/add.js';
import { declarationOf, isNamedExport } from '../../../edit/imports/declarations.js';
import type { Imports, Target } from '../../../edit/imports/index.js';
import { codeFor } from '../../../edit/template.js';
import { perProject } from '../../../model/flow/per-project.js';
import type { Project } from '../../../project/project.js';
import { cannotDelete } from '../cannot-delete.js';
import { FileNames } from '../file-names.js';
import { classInPlaceOfInstance } from './removal.js';
import type { Service } from './service.js';

/** `mustImport` is set for a default that a compiler may make up, and that `require` would not give. */
export type Load = Module & { mustImport?: boolean };

const REQUIRE_RULES = ['global-require', '@typescript-eslint/no-require-imports', '@typescript-eslint/no-var-requires'];

/** What goes above a `require` inside a function: the rules that the project turns off for its own. */
const lintComment = perProject(({ files }) => {
  const rules = REQUIRE_RULES.filter((rule) => files.some(({ text }) => text.includes(` ${rule}`)));
  return { text: rules.length > 0 ? `// eslint-disable-next-line ${rules.join(', ')}\n` : '' };
});

/** Names values for the services module, and keeps track of what that loads. */
export class ServiceNames extends FileNames {
  readonly loads: Load[] = [];
  readonly given = new Set<string>();
  /** The lines that a lazy member starts with. */
  readonly requires = new Set<string>();

  constructor(
    project: Project,
    imports: Imports,
    file: string,
    private readonly service: Service,
    private readonly isLazy: boolean,
  ) {
    super(project, imports, file, true);
  }

  override nameFor(target: Target, kind: 'value' | 'type'): string {
    const name = this.#nameFor(target, kind);
    this.given.add(name);
    return name;
  }

  #nameFor(target: Target, kind: 'value' | 'type'): string {
    const { project, imports, file, tree } = this;
    const isWhole = classInPlaceOfInstance(this.service)?.name === target.name;
    const source = declarationOf(project.tree(target.file), target.name)?.source;
    const module = this.moduleOf(target);
    const mustImport = source?.exported === 'default' && project.facts(module?.file ?? '')?.format !== 'module';
    const isRequired = this.isLazy && kind === 'value' && !mustImport;
    if (module && kind === 'value') this.loads.push({ ...module, mustImport });
    if (!module || (!isRequired && !isWhole)) return super.nameFor(target, kind);
    if (!isRequired) return imports.nameForExport(module, WHOLE_MODULE, file, kind, { names: [target.name] }) as string;
    const exported = isWhole ? WHOLE_MODULE : (source?.exported ?? imports.export(target));
    if (!exported) throw cannotDelete(`${target.file} cannot export ${target.name}.`);

    const [path, { name }] = [quoted(tree, specifierIn(project, file, module)), target];
    const key = exported === name ? name : `${exported}: ${name}`;
    const pattern = isNamedExport(exported) || exported === 'default' ? codeFor(tree)`{ ${key} }` : name;
    this.requires.add(
      lintComment(project).text + codeFor(tree)`const ${pattern} = require(${path})« as typeof import(${path})»;`,
    );
    return name;
  }

  protected override checkMayLoad(): void {
    // The order of loading is checked for all the services together.
  }
}
