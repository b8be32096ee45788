import { unwrap } from '@unsingleton/analysis';
import path from 'node:path';
import type { Function as FunctionNode, Node } from 'oxc-parser';
import { contains, type Span } from '../syntax/edits.js';
import type { PackageInfo, SourceFile } from '../syntax/source-file.js';
import { descend, type Tree } from '../syntax/tree.js';

/** A kind of file whose exports a framework dictates: it rejects or ships any other, and calls these itself. */
export interface Convention {
  /** Completes "The file is …". */
  what: string;
  /** It holds in a package that depends on one of these. Without them, in any. */
  packages?: readonly string[];
  /** From the package's folder, without the extension. */
  path?: RegExp;
  /** The file has an export of such a name. */
  exports?: RegExp;
  directive?: string;
  /** `client` code reaches the browser, and `server` code must not. */
  side?: 'client' | 'server';
}

/** An application may lie in `apps/NAME` of a repository that has one package.json. */
const at = (pattern: RegExp): RegExp => new RegExp(`^(?:apps/[^/]+/)?(?:src/)?(?:${pattern.source})`);

const NEXT = ['next'];
const SVELTEKIT = ['@sveltejs/kit'];
const REMIX = ['@remix-run/dev', '@remix-run/react', '@remix-run/node', '@react-router/dev'];
const NUXT = ['nuxt', 'nuxt3', 'nitropack', 'nitro'];

/** The first row that fits counts. docs/safety.md lists the pages that say so. */
const CONVENTIONS: readonly Convention[] = [
  { what: "a 'use server' file", directive: 'use server' },
  { what: "a 'use cache' file", directive: 'use cache', side: 'server' },
  { what: 'a Next.js route handler', packages: NEXT, path: at(/app\/(?:[^_/][^/]*\/)*route$/), side: 'server' },
  {
    what: 'a Next.js page or layout',
    packages: NEXT,
    path: at(
      /app\/(?:[^_/][^/]*\/)*(?:page|layout|template|default|loading|(?:global-)?(?:error|not-found)|forbidden|unauthorized)$/,
    ),
  },
  {
    what: 'a Next.js metadata file',
    packages: NEXT,
    path: at(/app\/(?:[^_/][^/]*\/)*(?:sitemap|robots|manifest|(?:(?:apple-)?icon|(?:opengraph|twitter)-image)\d?)$/),
    side: 'server',
  },
  { what: 'a Next.js API route', packages: NEXT, path: at(/pages\/api\//), side: 'server' },
  { what: 'a Next.js page', packages: NEXT, path: at(/pages\//), side: 'client' },
  { what: 'Next.js middleware', packages: NEXT, path: at(/(?:middleware|proxy)$/), side: 'server' },
  { what: 'a Next.js entry', packages: NEXT, path: at(/(?:instrumentation(?:-client)?|mdx-components)$/) },
  {
    what: 'a SvelteKit server route',
    packages: SVELTEKIT,
    path: /(?:^|\/)\+(?:(?:page|layout)\.)?server$/,
    side: 'server',
  },
  { what: 'a SvelteKit route', packages: SVELTEKIT, path: /(?:^|\/)\+(?:page|layout)$/, side: 'client' },
  { what: 'a SvelteKit hooks file', packages: SVELTEKIT, path: at(/hooks\.server$/), side: 'server' },
  { what: 'a SvelteKit hooks file', packages: SVELTEKIT, path: at(/hooks(?:\.client)?$/), side: 'client' },
  { what: 'a SvelteKit matcher', packages: SVELTEKIT, path: at(/params\/\w+$/), side: 'client' },
  { what: 'a SvelteKit file of remote functions', packages: SVELTEKIT, path: /\.remote$/ },
  {
    what: 'a Remix or React Router route',
    packages: REMIX,
    path: at(/app\/(?:root|routes\/(?:[^/]+(?<!\.server|\.client)|[^/]+\/route))$/),
    side: 'client',
  },
  // A configuration, which is code, can make a route of any file.
  {
    what: 'a Remix or React Router route',
    packages: REMIX,
    path: at(/app\//),
    exports: /^(?:loader|action|clientLoader|clientAction|meta|links)$/,
    side: 'client',
  },
  {
    what: 'a Remix or React Router route',
    packages: REMIX,
    path: at(/app\/routes\//),
    exports: /^default$/,
    side: 'client',
  },
  { what: 'a Remix or React Router entry', packages: REMIX, path: at(/app\/entry\.(?:client|server)$/) },
  {
    what: 'a Nuxt server handler',
    packages: NUXT,
    path: at(/server\/(?:api|routes|middleware|plugins|tasks)\//),
    side: 'server',
  },
  {
    what: 'a Nuxt page, plugin or middleware',
    packages: ['nuxt', 'nuxt3'],
    path: at(/(?:app\/)?(?:pages\/|(?:plugins|middleware)\/[^/]+(?:\/index)?$)/),
    side: 'client',
  },
];

/** Folders whose exports other files use with no import. */
const AUTO_IMPORTS = { packages: [...NUXT, 'unplugin-auto-import'], path: /(?:^|\/)(?:composables|utils|stores)\// };

const STATE_RUNES: ReadonlySet<string> = new Set(['$state', '$state.raw', '$derived', '$derived.by']);

function fits(
  { packages, path: pattern }: Pick<Convention, 'packages' | 'path'>,
  file: string,
  owner: PackageInfo,
): boolean {
  if (/\.(?:test|spec)\.\w+$/.test(file) || packages?.every((name) => !owner.dependencies.includes(name))) return false;
  return pattern?.test(path.posix.relative(owner.root, file).replace(/\.[^./]+$/, '')) ?? true;
}

export function conventionOf(tree: Tree): Convention | undefined {
  return CONVENTIONS.find(
    (row) =>
      fits(row, tree.file, tree.source.package) &&
      (!row.directive || hasDirective(tree.program.body, row.directive)) &&
      (!row.exports || [...tree.facts.exports.keys()].some((name) => row.exports?.test(name))),
  );
}

/** What a framework would take a new file at this path for. */
export function conventionAt(file: string, owner: PackageInfo): Convention | undefined {
  return CONVENTIONS.find((row) => !row.directive && !row.exports && fits(row, file, owner));
}

/** Tells without parsing that no framework has a say in a file, as is true of most. */
export function isFreeOfConventions({ path: file, text, package: owner }: SourceFile): boolean {
  return !CONVENTIONS.some((row) => (row.directive ? text.includes(row.directive) : fits(row, file, owner)));
}

export function isAutoImported({ path: file, package: owner }: SourceFile): boolean {
  return fits(AUTO_IMPORTS, file, owner);
}

/** Whether a file is an entry of the browser's bundle, or must stay out of it. */
export function sideOf(tree: Tree): Convention['side'] {
  const imports = (name: string): boolean => tree.facts.imports.some(({ specifier }) => specifier === name);
  const isKit = tree.source.package.dependencies.includes('@sveltejs/kit');
  if (imports('server-only') || /\.server[./]/.test(tree.file) || (isKit && /(?:^|\/)lib\/server\//.test(tree.file)))
    return 'server';
  if (imports('client-only') || /\.client[./]/.test(tree.file) || hasDirective(tree.program.body, 'use client'))
    return 'client';
  return tree.source.readOnly === 'component' ? 'client' : conventionOf(tree)?.side;
}

/** A function that a framework calls, or a class that it builds. */
export interface Dictated {
  node: Node;
  /** Completes "It is …". */
  what: string;
}

/** The functions and classes of a file whose parameters are not its own to choose. */
export function dictatedIn(tree: Tree): Dictated[] {
  if (isFreeOfConventions(tree.source)) return [];
  const convention = conventionOf(tree);
  const exported = [...tree.facts.exports.values()].flatMap(({ root }) => (root.kind === 'binding' ? root.start : []));
  const isExported = ({ type, start, end }: Node): boolean =>
    type.startsWith('Export') || exported.some((name) => start <= name && name < end);
  const found: Dictated[] = [];
  for (const statement of tree.program.body) {
    const outer: Span[] = [];
    descend(statement, (node) => {
      if (!/^(?:Arrow)?Function|^Class(?:Declaration|Expression)/.test(node.type)) return;
      if (convention && isExported(statement) && !outer.some((each) => contains(each, node))) {
        found.push({ node, what: `exported by ${convention.what}` });
      }
      outer.push(node);
      const { body } = node as FunctionNode;
      const directive = ['use server', 'use cache'].find(
        (each) => body?.type === 'BlockStatement' && hasDirective(body.body, each),
      );
      // What such a function takes from those around it is serialised as its arguments are.
      for (const each of directive ? outer.filter((span) => contains(span, node)) : []) {
        found.push({ node: each as Node, what: `${each === node ? 'a' : 'around a'} '${directive}' function` });
      }
    });
  }
  return found;
}

function hasDirective(statements: readonly Node[], directive: string): boolean {
  return statements.some((each) => each.type === 'ExpressionStatement' && each.directive?.split(':')[0] === directive);
}

/** `$state` for `$state(0)`. Nothing for a node that is no call of one of Svelte's state runes. */
export function runeOf(node: Node): string | undefined {
  const call = unwrap(node);
  if (call.type !== 'CallExpression') return undefined;
  const { callee } = call;
  const parts = callee.type === 'MemberExpression' && !callee.computed ? [callee.object, callee.property] : [callee];
  const name = parts.map((part) => (part.type === 'Identifier' ? part.name : '?')).join('.');
  return STATE_RUNES.has(name) ? name : undefined;
}
