import { CALL, NEW, type Binding, type Use, type Value } from '../facts/types.js';
import { calleeName, calleeOf, isComputed, isResult } from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import { entryName } from './entries.js';
import { isUsualName } from './names.js';
import type { Access, Accessor, Singleton } from './types.js';

/** A variable's or class's name. A default export goes by its class, or else by its file. */
export function displayNameOf({ name, value, file }: Binding): string {
  if (name !== 'default') return name;
  const built = isResult(value) && value.path.at(-1) === NEW ? calleeOf(value) : undefined;
  const isOwnClass = built?.root.kind === 'binding' && !isFromPackage(built.root.value);
  return isOwnClass ? calleeName(built) : fileName(file);
}

function isFromPackage(value: Value): boolean {
  return value.kind === 'reference' && value.root.kind === 'module' && !/^[.~#]|^@\//.test(value.root.specifier);
}

function fileName(file: string): string {
  const [base = '', folder] = file.split('/').reverse();
  const stem = base.replace(/(?<=.)\..*/, '');
  return (stem === 'index' && folder ? folder : stem).replace(/[-_ ]+(\w)/g, (_, letter: string) =>
    letter.toUpperCase(),
  );
}

/** Callers know `getDb`, and not the variable or key behind it. */
export function displayNameOfAccessor(holder: Binding | string, { entries, instanceClass }: Accessor): string {
  const entry = entries.find(({ binding }) => binding.exported) ?? entries[0];
  if (typeof holder !== 'string' && (!entry || entry.binding === holder)) return displayNameOf(holder);
  const name = entry ? entryName(entry) : 'default';
  if (name !== 'default' && !isUsualName(name)) return name;
  return instanceClass?.name ?? (entry ? displayNameOf(entry.binding) : name);
}

/** `globalThis[KEY]` goes by the text of its key: `app.db` for `Symbol.for('app.db')`. */
export function displayNameOfGlobal(linker: Linker, file: string, property: string): string {
  if (!isComputed(property)) return property;
  const written = property.slice(1, -1);
  const variable = linker.host.facts(file)?.bindings.find(({ name }) => name === written);
  if (!variable) return written;
  const target = linker.resolve(file, { root: variable, path: [] });
  const key = target?.kind === 'binding' ? target.binding.value : undefined;
  const text = isResult(key) ? key.given?.[0] : key;
  return (text?.kind === 'primitive' && text.text) || `globalThis${property}`;
}

/** What the code at an access calls the singleton: `Score`, `windows`, `getDb()`, `Model.db()` or `Game.mixer`. */
export function nameAt({ singleton, use, entry, accessor, receiver }: Access): string {
  if (receiver) return displayNameOf(receiver);
  if (!entry) return importedName(use, singleton) ?? singleton.displayName;
  const built = accessor?.instanceClass;
  const isOwnClass = singleton.class && (built ? built === singleton.class : isUsualName(entryName(entry)));
  if (isOwnClass || entry.path[0] === NEW) return importedName(use, singleton) ?? singleton.displayName;
  const { binding, fn } = entry;
  const name = entryName(entry);
  const isMember = binding === singleton.holder && name === entry.path[0];
  if (isMember && isUsualName(name) && fn) return singleton.displayName;
  if (isMember) return `${singleton.displayName}.${name}${entry.path[1] === CALL ? '()' : ''}`;
  if (name === 'default') return `${use.root.kind === 'binding' ? use.root.name : singleton.displayName}()`;
  if (isUsualName(name)) return singleton.displayName;
  return entry.path.length === 1 && entry.path[0] === CALL ? `${name}()` : name;
}

/** The importer's own name for a default export. */
function importedName({ root, aliased }: Use, { holder }: Singleton): string | undefined {
  const value = root.kind === 'binding' && !aliased ? root.value : undefined;
  const isWhole = value?.kind === 'reference' && value.root.kind === 'module' && value.path.join() === 'default';
  return holder?.name === 'default' && isWhole && root.kind === 'binding' ? root.name : undefined;
}
