import { CALL } from '../facts/types.js';
import { entryName } from './entries.js';
import { isUsualName } from './names.js';
import type { Access } from './types.js';

/** What the object that an access gives is called where it is passed in: `httpClient`, and `getHttpClient`. */
export function dependencyNames(access: Access): { value: string; provider: string } {
  const noun = nounOf(access);
  const words = (/[a-z]/.test(noun) ? noun : noun.toLowerCase()).split(/[^\p{L}\p{N}]+/u);
  const pascal = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('') || 'Shared';
  const camel = pascal.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  return {
    value: /^[\p{Ll}$][\p{L}\p{N}_$]*$/u.test(noun) ? noun : camel.replace(/^\d/, '_$&'),
    provider: `get${pascal}`,
  };
}

function nounOf({ singleton, entry, accessor, receiver }: Access): string {
  const type = entry?.fn?.returnType ?? accessor?.slots[0].type;
  // The singleton's class may be what another of its accessors gives.
  const instanceClass =
    accessor?.instanceClass ?? (type?.name && singleton.accessors.length > 1 ? undefined : singleton.instanceClass);
  // A subclass that only inherits the accessor gets the object of its parent.
  const isInherited =
    accessor?.storage.kind === 'place' &&
    !accessor.perClass &&
    accessor.slots.every(({ fills }) => fills.every(({ viaThis }) => !viaThis));
  const isOnClass = entry && entry.path.length > 0 && entry.path[0] !== CALL;
  const owner = isOnClass ? (isInherited ? entry.binding : (receiver ?? entry.binding)) : undefined;
  const givesOwnClass =
    owner &&
    (accessor?.perClass || (instanceClass ? instanceClass.binding === entry?.binding : type?.name === owner.name));
  const written = entry ? entryName(entry) : (singleton.holder?.name ?? singleton.name);
  const own = entry
    ? written.replace(/^[_#]*((get(OrCreate)?|initiali[sz]e|ensure)(?=[A-Z_]|$)_?)?|(Instance)?_*$/g, '')
    : written;
  const [, folder, stem] = /(?:([^/]+)\/)?([^/.]+)[^/]*$/.exec(singleton.file) ?? [];
  const candidates = [givesOwnClass ? owner.name : undefined, own, owner?.name, instanceClass?.name, stem, folder];
  const isTelling = (name = ''): boolean =>
    /\p{L}/u.test(name) && !/^(default|index|exports)$/.test(name) && !isUsualName(name);
  return (own === 'index' && !givesOwnClass ? own : candidates.find(isTelling)) ?? 'shared';
}
