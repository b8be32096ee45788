import { reachable } from '@unsingleton/analysis';
import { perProject } from '../../../model/flow/per-project.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { conventionOf, isFreeOfConventions, sideOf } from '../../../project/frameworks.js';
import type { Project } from '../../../project/project.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { WiringContext } from './wiring.js';

const SERVER_MODULES = 'fs child_process cluster dns http https net os tls worker_threads next/headers'.split(' ');
const BUNDLERS = 'vite webpack next rollup parcel esbuild react-scripts react-native'.split(' ');

/** All that a framework sends to the browser. It calls a `'use server'` file over the network. */
const clientFiles = perProject((project) => {
  const mayBeClient = (source: SourceFile): boolean =>
    !isFreeOfConventions(source) ||
    source.readOnly === 'component' ||
    `${source.path} ${source.text}`.includes('client');
  const isAction = (file: string): boolean =>
    (project.file(file)?.text.includes('use server') ?? false) &&
    conventionOf(project.tree(file))?.directive === 'use server';
  const entries = project.files.filter(
    (each) => project.facts(each.path) && mayBeClient(each) && sideOf(project.tree(each.path)) === 'client',
  );
  return reachable(
    entries.map(({ path }) => path),
    (file) => project.modules.importsOf(file).filter((each) => !isAction(each) && !isMarkedServer(project, each)),
  );
});

/** What a bundler would get wrong if `users` imported a services module that imports or requires these files. */
export function bundleFault(
  { context: { project }, file: { tree }, roles }: WiringContext,
  users: readonly string[],
  { imported, required, canRequire }: { imported: readonly string[]; required: readonly string[]; canRequire: boolean },
): Skip | undefined {
  const bundled = [...imported, ...required, ...project.modules.importsOf(tree.file)];
  const client = clientFiles(project);
  const inClient = users.find((file) => client.has(file));
  const foreign = inClient && bundled.find((file) => !client.has(file));
  if (foreign)
    return new Skip('client-bundle', `${inClient} runs in the browser, and would get ${foreign} through ${tree.file}.`);
  if (canRequire && !tree.source.package.dependencies.some((name) => BUNDLERS.includes(name))) return undefined;

  const split = required.find((file) => roles.isOnDemand(file));
  if (split) return new Skip('loaded-on-demand', `${tree.file} would draw ${split} into the main bundle.`);
  const isServer = (file: string): boolean => isServerOnly(project, file);
  const server = [...reachable(bundled, (file) => project.modules.importsOf(file))].find(isServer);
  const mayBeBrowser = (entry: string): boolean =>
    roles.isProgram(entry) &&
    users.some((file) => roles.reachOf(entry).has(file)) &&
    ![...roles.reachOf(entry)].some(isServer);
  const entry = server && roles.entries.find(mayBeBrowser);
  return entry
    ? new Skip('client-bundle', `${entry} has no server code, and would get ${server} through ${tree.file}.`)
    : undefined;
}

function isMarkedServer(project: Project, file: string): boolean {
  const mayBe =
    file.includes('server') || project.facts(file)?.imports.some(({ specifier }) => specifier === 'server-only');
  return Boolean(mayBe) && sideOf(project.tree(file)) === 'server';
}

function isServerOnly(project: Project, file: string): boolean {
  const imports = project.facts(file)?.imports.filter(({ timing }) => timing !== 'type') ?? [];
  const names = imports.map(({ specifier }) => specifier.replace(/^node:|\/promises$/g, ''));
  return names.some((name) => SERVER_MODULES.includes(name)) || isMarkedServer(project, file);
}
