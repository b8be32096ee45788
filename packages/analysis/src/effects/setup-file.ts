import { CALL, type FileFacts } from '../facts/types.js';
import { RESET_REGISTRY } from '../singletons/generated.js';
import type { Singleton } from '../singletons/types.js';

/** Whether the setup file of `resettable --setup` lists a singleton. Its paths may start in another folder than ours. */
export function isListedIn({ uses, bindings }: FileFacts, { id, file }: Pick<Singleton, 'id' | 'file'>): boolean {
  if (!uses.some(({ path }) => path.includes(RESET_REGISTRY) && path.includes(CALL))) return false;
  const keys = bindings.flatMap(({ value }) => (value.kind === 'array' ? value.elements : []));
  const names = [id, file].map((name) => `/${name.replace(/^(\.\.\/)+/, '')}`);
  return keys.some(
    (key) =>
      key.kind === 'primitive' && names.some((name) => `/${key.text}`.endsWith(name) || name.endsWith(`/${key.text}`)),
  );
}

/** Whether the setup file of `resettable --setup` resets nothing around the tests of a file. */
export function spares({ bindings }: FileFacts, testFile: string): boolean {
  const list = bindings.find(({ name }) => name === 'spared')?.value;
  const paths =
    list?.kind === 'array' ? list.elements.flatMap((each) => (each.kind === 'primitive' && each.text) || []) : [];
  return paths.some((path) => `/${testFile}`.endsWith(`/${path}`) || path.endsWith(`/${testFile}`));
}
