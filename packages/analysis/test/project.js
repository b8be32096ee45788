import path from 'node:path';
import { accessesOf, Catalog, extractFacts, Linker, parseSource, ProjectUses } from '../src/index.ts';

/** Analyses files that are held in memory. Imports are relative and may leave out the extension. */
export function analyse(files, { parse = (file, text) => parseSource(file, text).program } = {}) {
  const facts = new Map(
    Object.entries(files).map(([file, text]) => [file, extractFacts(file, text, parse(file, text).body)]),
  );
  const stem = (file) => file.replace(/\.\w+$/, '');
  const resolve = (importer, specifier) =>
    [...facts.keys()].find(
      (file) => stem(file) === path.posix.join(path.posix.dirname(importer), specifier).replace(/\.js$/, ''),
    );
  const linker = new Linker({ facts: (file) => facts.get(file), resolve });
  const catalog = new Catalog(linker, new ProjectUses(linker, facts.values()));
  const singletons = [...facts.keys()].flatMap((file) => catalog.declaredIn(file));
  return {
    catalog,
    facts,
    singletons,
    found: singletons.map(({ kind, name }) => `${kind} ${name}`),
    accessesIn: (file) =>
      singletons
        .filter(({ kind }) => kind !== 'module-state')
        .flatMap((each) => accessesOf(catalog, each))
        .filter(({ use }) => use.file === file).length,
    unseenIn: (file) => facts.get(file).uses.filter((use) => catalog.accessAt(use)?.singleton.external).length,
  };
}
