import { groupBy, remember, type ClassFact, type Use } from '@unsingleton/analysis';
import { appendToList } from '../../edit/lists.js';
import type { Layout } from '../../edit/long-lines.js';
import { isClassFact, mostArgumentsPassed } from '../../model/flow/call-sites.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { accessDemand } from '../../refactors/parameters/access-demand.js';
import { passArguments, type CallSite } from '../../refactors/parameters/call-sites.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { injectIntoClassComponent } from '../../refactors/parameters/hosts/class-component-host.js';
import { claimInheritedFields, classEdits } from '../../refactors/parameters/hosts/class-host.js';
import { layOutClass, type ClassLayout } from '../../refactors/parameters/hosts/class-layout.js';
import { injectIntoComponent } from '../../refactors/parameters/hosts/component-host.js';
import { injectIntoFunction } from '../../refactors/parameters/hosts/function-host.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import {
  dependenciesOf,
  distinct,
  type DeclaredParameter,
  type Demand,
  type Dependency,
} from '../../refactors/parameters/types.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase } from '../../syntax/names.js';
import { isTopLevel } from '../../syntax/scopes.js';
import { aliasFor, wantedNames, type Alias } from './aliases.js';
import { argumentsFor, heldBy, isInDeps, parametersOf, passTo, sharedArguments } from './arguments.js';
import { DepsDeclarations, statementOf } from './deps-object.js';
import { Forms } from './forms.js';
import { hookListsAround } from './hooks.js';
import type { Need } from './needs.js';
import type { Routes } from './routes.js';
import { wantedAt, type Edge, type Unit } from './units.js';

/** A greater width is a guess from other files. A file that needs it has such lines itself. */
const WIDEST = 120;

/** Turns the decisions about each unit into edits. */
export class Writer {
  readonly edits = new Map<Unit, Edit[]>();
  readonly failures = new Map<Unit, Skip>();
  /** The components and hooks with a callback that uses what its dependency list cannot name. */
  readonly unlisted = new Set<Unit>();
  readonly layouts = new Map<string, Layout>();
  readonly #classes = new Map<ClassFact, ClassLayout>();
  readonly #declarations = new Map<Unit, DepsDeclarations>();
  readonly #aliases = new Map<string, Alias | undefined>();
  readonly #exportedTypes = new Set<string>();
  readonly #written = new Set<Unit>();
  readonly #byFile: Map<string, Unit[]>;
  readonly #byFact: Map<object, Unit>;

  constructor(
    private readonly context: InjectionContext,
    private readonly routes: Routes,
    units: readonly Unit[],
  ) {
    this.#byFile = groupBy(units, ({ fact }) => fact.file);
    this.#byFact = new Map(units.map((unit) => [unit.fact, unit]));
    for (const [file, own] of this.#byFile) {
      own.forEach((unit) => this.#write(unit));
      const { width, indent, trailingComma } = context.project.tree(file).style;
      this.layouts.set(file, { width: Math.min(width, WIDEST), indent, trailingComma });
      context.project.dropTree(file);
    }
    // The edits of a class wait until its subclasses have said which of its fields they read.
    for (const [owner, layout] of this.#classes) this.#add(this.#byFact.get(owner) as Unit, () => classEdits(layout));
    for (const alias of this.#aliases.values()) if (alias?.edits.length === 1) this.#dropIfUnused(alias);
  }

  /** A class that inherits its constructor has no default to write, and then the import goes instead. */
  #dropIfUnused({ name, edits: [renaming] }: Alias): void {
    const units = this.#byFile.get(renaming?.file ?? '') ?? [];
    const others = (unit: Unit): Edit[] => this.edits.get(unit)?.filter((edit) => edit !== renaming) ?? [];
    if (!units.flatMap(others).some(({ text }) => text.includes(name)))
      for (const unit of units) this.edits.set(unit, others(unit));
  }

  #add(unit: Unit, edits: () => Edit[]): void {
    const result = attempt(edits);
    if (result instanceof Skip) this.failures.set(unit, result);
    else remember(this.edits, unit, () => []).push(...result);
  }

  #write(unit: Unit): void {
    if (this.#written.has(unit)) return;
    this.#written.add(unit);
    const ancestors = isClassFact(unit.fact) ? this.context.hierarchy.ancestorsOf(unit.fact) : [];
    for (const ancestor of ancestors.flatMap((each) => this.#byFact.get(each) ?? [])) this.#write(ancestor);
    this.#add(unit, () => [...this.#signatureEdits(unit), ...this.#sharedCalls(unit)]);
  }

  /** How a file spells a need. If it renames an import for that, the unit's edits do so. */
  formsOf(unit: Unit, need: Need, file = unit.fact.file): Forms {
    const { project } = this.context;
    const tree = project.tree(file);
    const units = this.#byFile.get(file) ?? [];
    const route = this.routes.routeTo(need, file, wantedNames(tree, units, need));
    const { callee } = route;
    const alias = remember(this.#aliases, `${file} ${need.key} ${callee}`, () =>
      wantedNames(tree, units, need, callee).includes(callee) ? aliasFor(tree, callee, units) : undefined,
    );
    if (!alias) return new Forms(project, need, route);
    this.#add(unit, () => alias.edits);
    return new Forms(project, need, { ...route, path: [alias.name], callee: alias.name }, callee);
  }

  /** Those of all units in one block are made together, and belong to each of them. */
  #declarationsOf(unit: Unit): DepsDeclarations {
    return remember(this.#declarations, unit, () => {
      const { project } = this.context;
      const tree = project.tree(unit.fact.file);
      const blockOf = (each: Unit): number | undefined => statementOf(tree, each).parent?.start;
      const units = (this.#byFile.get(tree.file) ?? []).filter(
        (each) => each.takesDeps && blockOf(each) === blockOf(unit),
      );
      const declarations = new DepsDeclarations(
        project,
        tree,
        units,
        (need) => this.formsOf(unit, need),
        this.#exportedTypes,
      );
      const edits = declarations.edits();
      for (const each of units) {
        this.#declarations.set(each, declarations);
        this.#add(each, () => edits);
      }
      return declarations;
    });
  }

  #depsOf(unit: Unit): Dependency {
    const { fact, hasDefault, depsSeam } = unit;
    const declarations = this.#declarationsOf(unit);
    const type = declarations.typeNameOf(unit);
    const { isTypeScript: isTyped, compiler } = this.context.project.tree(fact.file);
    return {
      // A subclass can only read its parent's field if no type tells them apart.
      key: isTyped ? `deps ${fact.file} ${type}` : 'deps',
      names: ['deps', ...(isClassFact(fact) ? [] : ['dependencies']), `${camelCase(fact.name ?? 'own')}Deps`],
      type,
      fallback: hasDefault ? `${declarations.factoryName}()` : undefined,
      doc: {
        text: 'The shared objects to use',
        type: () => (isTyped ? type : compiler.checkJs ? `ReturnType<typeof ${declarations.factoryName}>` : 'Object'),
      },
      declared: depsSeam,
      mayGrow: true,
    };
  }

  /** The parameter, field or prop that holds each need of a unit. */
  #holdersOf(unit: Unit): Map<string, Dependency> {
    const own = parametersOf(unit);
    const deps = unit.takesDeps ? { ...this.#depsOf(unit), position: own.length } : undefined;
    const holderOf = (need: Need): Dependency => {
      if (deps && isInDeps(unit, need)) return deps;
      const dependency = this.formsOf(unit, need).dependency();
      return {
        ...dependency,
        position: own.indexOf(need),
        declared: need.seam,
        fallback: unit.hasDefault ? dependency.fallback : undefined,
      };
    };
    return new Map([...unit.needs].map(([key, need]) => [key, holderOf(need)]));
  }

  #signatureEdits(unit: Unit): Edit[] {
    const { context } = this;
    const { host, fact } = unit;
    const tree = context.project.tree(fact.file);
    const holders = this.#holdersOf(unit);
    const passing = (edge: Edge): Dependency[] => distinct(wantedAt(edge).flatMap(({ key }) => holders.get(key) ?? []));
    const valuesAt = (edge: Edge, referenceTo: (dependency: Dependency) => string): Map<number, string> =>
      argumentsFor(edge, tree, ({ key }) => referenceTo(holders.get(key) as Dependency));
    const edges = unit.outgoing.filter((edge) => !edge.isWritten && passing(edge).length > 0);
    const toParent = edges.find(({ site }) => !site || site.use.to.role === 'super');
    const calls = edges.flatMap((edge): Demand[] => {
      const dependencies = passing(edge) as [Dependency, ...Dependency[]];
      const { site } = edge;
      if (!site || edge === toParent) return [];
      const edits = (...references: string[]): Edit[] =>
        passTo(
          edge.callee,
          tree,
          site,
          valuesAt(edge, (dependency) => references[dependencies.indexOf(dependency)] as string),
        );
      return [{ use: site.use, dependency: dependencies[0], others: dependencies.slice(1), edits }];
    });
    const own = [...this.#accessDemands(unit, holders), ...calls];
    const demands = isClassFact(fact) ? own : [...own, ...this.#hookDemands(unit, own, holders)];
    if (demands.length === 0 && !toParent) return [];
    for (const demand of demands)
      for (const { declared } of dependenciesOf([demand]))
        if (declared) this.#checkSeamIsVisible(unit, declared, demand.use);
    if (host.kind === 'function') return injectIntoFunction(tree, host.fn, demands, unit.declared);
    if ('fn' in host) return injectIntoComponent(context, host.fn, demands);
    if (host.kind === 'class-component') return injectIntoClassComponent(context, host.class, demands);
    const layout = layOutClass(context, host.class, demands, this.#classes, {
      dependencies: toParent ? passing(toParent) : [],
      values: (referenceTo) => (toParent ? valuesAt(toParent, referenceTo) : new Map()),
    });
    claimInheritedFields(layout);
    if (context.hierarchy.childrenOf(host.class).length === 0) return classEdits(layout);
    this.#classes.set(host.class, layout);
    return [];
  }

  #accessDemands(unit: Unit, holders: ReadonlyMap<string, Dependency>): Demand[] {
    const tree = this.context.project.tree(unit.fact.file);
    return unit.groups.flatMap(({ accesses, need: own }) => {
      const need = unit.needs.get(own.key) as Need;
      const dependency = holders.get(own.key) as Dependency;
      if (own.takesArguments && !need.takesArguments)
        throw new Skip('fixed-signature', `The deps of ${nameOf(unit.fact)} take no arguments for \`${need.name}\`.`);
      const { isBound } = this.formsOf(unit, need);
      const style = heldBy(unit, need, '').isFunction ? 'provider' : 'value';
      return accesses.map((access): Demand => {
        const { use, edits } = accessDemand(tree, access, { ...dependency, isBound }, style);
        const declarator = tree.nodeOf(use, access.depth).parent;
        const declaration = declarator?.type === 'VariableDeclarator' ? declarator.parent : undefined;
        const isNamedAlike =
          declarator?.type === 'VariableDeclarator' &&
          declarator.id.type === 'Identifier' &&
          !declarator.id.typeAnnotation &&
          declarator.id.name === need.name &&
          declaration?.type === 'VariableDeclaration' &&
          !declaration.kind.endsWith('using');
        const { bracePadding: space } = tree.style;
        if (isNamedAlike && style === 'value' && isInDeps(unit, need) && !tree.hasCommentIn(declarator))
          return {
            use,
            dependency,
            edits: (deps) => [tree.replace(declarator, `{${space}${need.name}${space}} = ${deps}`)],
          };
        return { use, dependency, edits: (reference) => edits(heldBy(unit, need, reference).text) };
      });
    });
  }

  /** A value is the same at each render, so a hook can list it. */
  #hookDemands(unit: Unit, demands: readonly Demand[], holders: ReadonlyMap<string, Dependency>): Demand[] {
    const tree = this.context.project.tree(unit.fact.file);
    const values = parametersOf(unit).flatMap(({ key, isValue }) => (isValue ? holders.get(key) : []));
    const placed = demands.flatMap((demand) => hookListsAround(tree, demand.use).map((list) => ({ demand, list })));
    return [...groupBy(placed, ({ list }) => list)].flatMap(([list, own]): Demand[] => {
      const used = dependenciesOf(own.map(({ demand }) => demand));
      const [dependency, ...others] = used.filter((each) => values.includes(each));
      if (used.some((each) => !values.includes(each))) this.unlisted.add(unit);
      const items = list.elements.filter((each) => each !== null);
      const edits = (...references: string[]): Edit[] => appendToList(tree, list, items, references);
      return dependency && own[0] ? [{ use: own[0].demand.use, dependency, others, edits }] : [];
    });
  }

  /** A parameter that the unit has already may be hidden by an inner variable. */
  #checkSeamIsVisible({ fact }: Unit, { name }: DeclaredParameter, use: Use): void {
    const fn = isClassFact(fact) ? fact.construct : fact;
    if (!fn || use.start < fn.start || use.start > fn.end) return;
    const tree = this.context.project.tree(fact.file);
    const variable = tree.scopes.lookup(name, tree.nodeAt(use.start));
    const isParameter = (variable?.scope.block as unknown) === tree.functionNode(fn);
    if (
      !isParameter ||
      tree.scopes.referencesTo(variable as NonNullable<typeof variable>).some(({ isWrite }) => isWrite)
    )
      throw new Skip('name-taken', `${nameOf(fact)} gives \`${name}\` another meaning.`);
  }

  /** A caller that has nothing to pass on gives a private unit the shared objects itself, and wraps a callback. */
  #sharedCalls(unit: Unit): Edit[] {
    const { project } = this.context;
    const isServed = (site: CallSite): boolean => unit.incoming.some((edge) => edge.site === site);
    const isGivenMore = ({ use, wrapped }: CallSite): boolean =>
      wrapped !== undefined && mostArgumentsPassed(project, { use, path: [] }) > unit.declared;
    const isRequired = !unit.hasDefault && !unit.depsSeam;
    const hasNewParameter = parametersOf(unit).length > 0 || (unit.takesDeps && !unit.depsSeam);
    return unit.calls
      .filter((site) => hasNewParameter && !isServed(site) && (isRequired || isGivenMore(site)))
      .flatMap((site) => {
        const tree = project.tree(site.use.file);
        if (!isRequired) return passArguments(tree, site, new Map());
        const own = parametersOf(unit).map((need) => this.formsOf(unit, need).dependency());
        const hidden = own
          .flatMap(({ refersTo = [] }) => refersTo)
          .map((name) => tree.scopes.lookup(name, tree.nodeAt(site.use.start)))
          .find((variable) => variable && !isTopLevel(variable));
        if (hidden)
          throw new Skip('name-taken', `\`${hidden.name}\` means something else where ${nameOf(unit.fact)} is called.`);
        const deps = unit.takesDeps ? [`${this.#declarationsOf(unit).factoryName}()`] : [];
        return passTo(unit, tree, site, sharedArguments(unit, [...own.map(({ fallback = '' }) => fallback), ...deps]));
      });
  }
}
