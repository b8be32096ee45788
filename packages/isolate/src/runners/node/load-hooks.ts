import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { DIST } from '../../instrument/instrumenter.js';
import { instrumentLoaded, type LoadResult } from './compiled.js';

type Load = (url: string, context: { conditions?: Iterable<string> }) => LoadResult;

interface SyncHooks {
  registerHooks(hooks: { load(...args: [...Parameters<Load>, next: Load]): LoadResult }): { deregister(): void };
}

/** By major version, the first release in which hooks of this thread work beside those of a loader thread. */
const SOUND_SYNC_HOOKS: Record<number, [minor: number, patch: number]> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

export function hasSyncHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const first = SOUND_SYNC_HOOKS[major];
  return first ? minor > first[0] || (minor === first[0] && patch >= first[1]) : major > 25;
}

/** Instruments what is imported. Only the last hook sees compiled code, so ours is added again after each other one. */
export function registerLoadHooks(root: string): void {
  if (hasSyncHooks()) registerInThisThread(root);
  else registerInLoaderThread();
  Module.syncBuiltinESMExports();
}

function registerInLoaderThread(): void {
  const { register } = Module;
  const hooks = pathToFileURL(path.join(DIST, 'node-hooks.js'));
  register(hooks);
  Module.register = (...args: unknown[]) => {
    Reflect.apply(register, Module, args);
    register(hooks);
  };
}

function registerInThisThread(root: string): void {
  const api = Module as unknown as SyncHooks;
  const { registerHooks } = api;
  const register = (): ReturnType<typeof registerHooks> =>
    registerHooks({
      load(url, context, next) {
        const loaded = next(url, context);
        // What is required has yet to pass compilers such as ts-node.
        return [...(context.conditions ?? [])].includes('require') ? loaded : instrumentLoaded(url, loaded, root);
      },
    });
  let own = register();
  api.registerHooks = (hooks) => {
    const theirs = registerHooks(hooks);
    own.deregister();
    own = register();
    return theirs;
  };
}
