import { CALL, entryName, reference, type Access, type Binding, type ClassFact } from '@unsingleton/analysis';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';

const WORDS_OF_ANY_FILE = /^(Promise|Readonly|undefined|null)$/;

/** How the accessor is spelled at an access: `['SDK', 'Config', 'instance']`, without a call. */
export function spelling({ use, depth, entry }: Access): string[] {
  const steps = use.path.slice(0, entry?.path.at(-1) === CALL ? depth - 1 : depth);
  return use.root.kind === 'binding' ? [use.root.name, ...steps] : steps;
}

/** The type of what an access gives, in names that its file knows. `written` is how its own file has it. */
export function accessType(project: Project, access: Access, written: string | undefined): string {
  const { entry, singleton, use } = access;
  const path = spelling(access);

  const ownClass = entry?.binding.value.kind === 'class' && !access.receiver ? entry.binding : undefined;
  let isKnown = written !== undefined;
  const translated = written?.replace(/[\w$.]+/g, (word) => {
    if (WORDS_OF_ANY_FILE.test(word)) return word;
    if (word === ownClass?.name) return path.slice(0, -1).join('.');
    const local = localName(project, use.file, singleton.file, word) ?? besideAccessor(project, access, word);
    isKnown &&= local !== undefined;
    return local ?? word;
  });
  if (isKnown && translated) return translated;
  const isUndeclared = entry?.fn && !entry.fn.returnType && !entry.binding.exported;
  if (isUndeclared && project.file(use.file)?.compiler.isolatedDeclarations)
    throw new Skip('needs-type', `${entryName(entry)} has no return type.`);
  return entry?.path.at(-1) === CALL ? `ReturnType<typeof ${path.join('.')}>` : `typeof ${path.join('.')}`;
}

/** `db.Pool` where the access is `db.getPool()` and that namespace has the class too. */
function besideAccessor({ linker }: Project, access: Access, name: string): string | undefined {
  const { use, singleton } = access;
  const [, ...namespace] = spelling(access).slice(0, -1);
  const isNamespace = linker.resolve(use.file, reference(use.root, namespace))?.kind === 'namespace';
  const found = isNamespace ? linker.classOf(use.file, reference(use.root, [...namespace, name])) : undefined;
  const isSpelled = spelling(access).length > 1 && found?.file === singleton.file && found.name === name;
  return isSpelled ? [...spelling(access).slice(0, -1), name].join('.') : undefined;
}

/** The name under which a file has a class of another. */
export function localName({ linker }: Project, file: string, declaringFile: string, name: string): string | undefined {
  const classOf = (root: Binding): ClassFact | undefined =>
    linker.classOf(root.file, { kind: 'reference', root, path: [] });
  const declared = linker.host.facts(declaringFile)?.bindings.find((each) => each.topLevel && each.name === name);
  const wanted = declared && classOf(declared);
  return wanted && linker.host.facts(file)?.bindings.find((each) => each.topLevel && classOf(each) === wanted)?.name;
}
