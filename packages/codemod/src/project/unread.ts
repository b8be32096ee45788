import { addTo, groupBy, reachable, remember, WHOLE_MODULE, type Binding, type FileFacts } from '@unsingleton/analysis';
import path from 'node:path';
import { isAutoImported } from './frameworks.js';
import type { Project } from './project.js';
import type { Sources, UnreadText } from './sources.js';

const WORD = /[\p{L}\p{N}_$]+/gu;

/** The ways in which an import can get at a variable. */
interface Routes {
  /** Its own file, and the barrels that export it or its module. */
  files: Set<string>;
  names: Set<string>;
  /** Whether an importer is free to call it anything, as with a default export. */
  isNameless: boolean;
  /** What imports of those files end in. */
  stems: Set<string>;
  hasIndex: boolean;
}

/** An import, in a file that was read, whose target was not. */
interface LooseImport {
  importer: string;
  specifier: string;
  /** The names that the importer takes from it. */
  names: Set<string>;
}

interface LooseImports {
  all: LooseImport[];
  byName: Map<string, LooseImport[]>;
  /** Those that may use their module as a whole. */
  wholeBySpecifier: Map<string, LooseImport[]>;
}

/** Knows what may use the project's code although no use was linked: the files and imports that could not be followed. */
export class UnreadCode {
  readonly #words = new Map<string, ReadonlySet<string>>();
  readonly #users = new Map<string, string | undefined>();
  #looseImports: LooseImports | undefined;
  #swapped: Map<string, string> | undefined;

  constructor(
    private readonly project: Project,
    private readonly sources: Sources,
    /** The source files that could not be decoded or parsed. */
    private readonly broken: readonly UnreadText[],
  ) {}

  /** A sentence that names the file or import which may use a top-level `name` of `file`, if there is one. */
  userOf(file: string, name: string): string | undefined {
    return remember(this.#users, `${file}#${name}`, () => {
      const broken = this.brokenUsersOf(file, name)[0];
      if (broken) return `${broken} could not be read, and may use ${name}.`;
      const { format, bindings = [] } = this.project.facts(file) ?? {};
      const isGlobal = format === 'script';
      const isPrivate = bindings.some(
        (each) => each.name === name && each.topLevel && !each.exported && !each.inExportedObject,
      );
      if (isPrivate && !isGlobal) return undefined;
      const routes = this.#routesTo(file, name);
      const cause = this.#foreignUser(routes, isGlobal) ?? this.#looseUser(routes) ?? this.#autoImporter(routes);
      return cause ? `${cause}, and may use ${name}.` : this.#swapOf(routes);
    });
  }

  /** The files under "problems" that may use it. Their imports cannot be trusted, so a name is enough. */
  brokenUsersOf(file: string, name: string): string[] {
    if (this.broken.length === 0) return [];
    const { stems, names, isNameless } = this.#routesTo(file, name);
    const clues = [...names, ...(isNameless ? stems : [])];
    const mayUse = (each: UnreadText): boolean =>
      clues.some((clue) => (clue.match(WORD) ?? []).every((word) => this.#wordsOf(each).has(word)));
    return this.broken.filter(mayUse).map((each) => each.file);
  }

  #routesTo(file: string, name: string): Routes {
    const { linker, modules } = this.project;
    const own = this.project.facts(file);
    const root = own?.exports.get(name)?.root;
    const binding = own?.bindings.find((each) => each.name === name) ?? (root as Binding | undefined);
    const routes = {
      files: new Set([file]),
      names: new Set(name === 'default' ? [] : [name]),
      isNameless: name === 'default',
    };
    const passesOn = (each: string): boolean => {
      const { exports = [], starExports = [] } = this.project.facts(each) ?? {};
      let isRoute = starExports.some((specifier) => routes.files.has(linker.imported(each, specifier)?.file ?? ''));
      for (const [exported, value] of exports) {
        const target = linker.resolve(each, value);
        if (target?.kind === 'namespace' && routes.files.has(target.file)) isRoute = true;
        if (target?.kind !== 'binding' || target.binding !== binding) continue;
        isRoute = true;
        if (exported === 'default' || exported === WHOLE_MODULE) routes.isNameless = true;
        else routes.names.add(exported);
      }
      if (isRoute) routes.files.add(each);
      return isRoute;
    };
    passesOn(file);
    reachable([file], (each) => modules.importersOf(each).filter(passesOn));
    const files = [...routes.files];
    return {
      ...routes,
      stems: new Set(files.map(stemOf)),
      hasIndex: files.some((each) => /(?:^|\/)index\.\w+$/.test(each)),
    };
  }

  #foreignUser(routes: Routes, isGlobal: boolean): string | undefined {
    const user = this.sources.unread?.foreignFiles().find((each) => {
      const isImported =
        each.targets.some((file) => routes.files.has(file)) || each.aliases.some((alias) => endsLike(alias, routes));
      return (
        (isImported || isGlobal) &&
        (routes.isNameless || [...routes.names].some((name) => this.#wordsOf(each).has(name)))
      );
    });
    return user && `${user.file} ${user.cause}`;
  }

  #looseUser(routes: Routes): string | undefined {
    const { all, byName, wholeBySpecifier } = (this.#looseImports ??= this.#indexLooseImports());
    const wanted = [...routes.names];
    const mayTakeIt = ({ importer, specifier }: LooseImport): boolean => {
      const { text = '' } = this.project.file(importer) ?? {};
      const passesAllOn = this.project.facts(importer)?.starExports.includes(specifier);
      return routes.isNameless || passesAllOn || wanted.some((name) => text.includes(name));
    };
    const users = new Set([
      ...wanted.map((name) => byName.get(name)?.[0]),
      ...[...wholeBySpecifier].map(([specifier, each]) =>
        endsLike(specifier, routes) ? each.find(mayTakeIt) : undefined,
      ),
    ]);
    users.delete(undefined);
    const found = users.size > 0 ? all.find((each) => users.has(each)) : undefined;
    return found && `${found.importer} imports '${found.specifier}', which could not be followed`;
  }

  #indexLooseImports(): LooseImports {
    const all = this.project.files.flatMap(({ path: file }) => this.#looseImportsOf(this.project.facts(file)));
    const byName = new Map<string, LooseImport[]>();
    for (const each of all) for (const name of each.names) addTo(byName, name, each);
    return { all, byName, wholeBySpecifier: groupBy(byName.get(WHOLE_MODULE) ?? [], ({ specifier }) => specifier) };
  }

  #looseImportsOf(facts: FileFacts | undefined): LooseImport[] {
    const { sources, project } = this;
    if (!facts || !sources.unread) return [];
    const { file } = facts;
    const isLoose = (specifier: string): boolean =>
      !project.linker.imported(file, specifier) &&
      !sources.resolve(file, specifier) &&
      !sources.unread?.isPackage(file, specifier);
    const specifiers = new Set(facts.imports.map(({ specifier }) => specifier).filter(isLoose));
    if (specifiers.size === 0) return [];
    const references = [...facts.uses, ...facts.exports.values(), ...facts.bindings.map(({ value }) => value)];
    const targets = references.flatMap((each) => {
      const target = each.kind === 'reference' ? project.linker.resolve(file, each) : undefined;
      return target?.kind === 'package' ? target : [];
    });
    const bySpecifier = groupBy(targets, ({ specifier }) => specifier);
    return [...specifiers].map((specifier) => {
      // Unless each reference names an export, the module may be used as a whole or under any name.
      const taken = (bySpecifier.get(specifier) ?? []).flatMap(({ path: [first, second] }) =>
        first === undefined || first === 'default' ? [WHOLE_MODULE, second ?? ''] : [first],
      );
      return {
        importer: file,
        specifier,
        names: new Set(facts.starExports.includes(specifier) ? [WHOLE_MODULE, ...taken] : taken),
      };
    });
  }

  #autoImporter({ files, names }: Routes): string | undefined {
    const { project } = this;
    if (![...files].some((each) => isAutoImported(project.file(each)!))) return undefined;
    const user = project.files.find(({ path: file, text, readOnly }) => {
      const facts = project.facts(file);
      const free = [...names].filter(
        (name) => text.includes(name) && !facts?.bindings.some((each) => each.name === name),
      );
      if (readOnly === 'component') return free.some((name) => this.#wordsOf({ file, text }).has(name));
      return (
        free.length > 0 &&
        facts?.uses.some(({ root, path: [first] }) => root.kind === 'global' && free.includes(first!))
      );
    });
    return user && `${user.path} relies on auto-imports`;
  }

  /** A module that a condition swaps for another has to stay like that one. */
  #swapOf({ files }: Routes): string | undefined {
    const { project, sources } = this;
    this.#swapped ??= new Map(
      project.files.flatMap(({ path: importer }) =>
        (project.facts(importer)?.imports ?? []).flatMap(({ specifier }) => {
          const targets = sources.unread?.variantsOf(importer, specifier) ?? [];
          const cause = `${importer} imports '${specifier}', which is ${targets.join(' or ')} by the conditions of the run.`;
          return targets.map((target): [string, string] => [target, cause]);
        }),
      ),
    );
    return [...files].map((file) => this.#swapped?.get(file)).find(Boolean);
  }

  #wordsOf({ file, text }: UnreadText): ReadonlySet<string> {
    return remember(this.#words, file, () => new Set(text.match(WORD)));
  }
}

/** What an import of a file ends in: `prices` for `prices.ts` and for `prices/index.ts`. */
function stemOf(file: string): string {
  return path.posix.basename(file.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, ''));
}

function endsLike(specifier: string, { stems, hasIndex }: Routes): boolean {
  // An alias for a whole module, such as `@app`, need not be named like its index file.
  return (hasIndex && !specifier.includes('/')) || stems.has(stemOf(specifier).replace(/^[@~#$]/, ''));
}
