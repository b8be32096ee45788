import { compileModule } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { temporaryProject } from '../../../../test/support/workspace.js';
import { planRewrite } from '../../src/api/rewrite.js';
import { withoutFrameworkFaults } from '../../src/verify/frameworks.js';
import { replacingRewrite } from '../replacing-rewrite.js';

const COUNTER = 'let visits = 0;\nexport async function visit() {\n  return ++visits;\n}\n';
const SITE = 'export class Site {\n  static one;\n  static get() {\n    return (Site.one ??= new Site());\n  }\n}\n';
const projectWith = (dependency, files) =>
  temporaryProject({ 'package.json': { private: true, dependencies: { [dependency]: '*' } }, ...files });

test.each([
  ['next', 'app/(shop)/[id]/route.js', true],
  ['next', 'src/app/test/layout.js', true],
  ['next', 'app/sitemap.js', true],
  ['next', 'pages/api/visits.js', true],
  ['next', 'src/middleware.js', true],
  ['next', 'app/visits.js', false],
  ['next', 'app/_parts/page.js', false],
  ['next', 'src/lib/pages/list.js', false],
  ['express', 'app/route.js', false],
  ['@sveltejs/kit', 'src/routes/a/+server.js', true],
  ['@sveltejs/kit', 'src/hooks.server.js', true],
  ['@sveltejs/kit', 'src/routes/a/visits.js', false],
  ['@remix-run/react', 'app/routes/a.$id.js', true],
  ['@remix-run/react', 'app/routes/a/route.js', true],
  ['@remix-run/react', 'app/routes/a/visits.server.js', false],
  ['nuxt', 'server/api/visits.get.js', true],
  ['nuxt', 'server/lib/visits.js', false],
])('with %s, the exports of %s are dictated: %s', (dependency, file, isDictated) => {
  const cwd = projectWith(dependency, { [file]: COUNTER });
  for (const recipe of ['resettable', 'extract-class']) {
    const { changedFiles, skipped } = planRewrite(recipe, { cwd });
    if (isDictated) expect(changedFiles).toEqual([]);
    else expect(changedFiles).toContain(file);
    if (skipped.length > 0)
      expect(skipped).toMatchObject([{ reason: 'framework-file', message: expect.stringContaining(file) }]);
  }
});

test.each([
  [
    "a 'use server' file",
    'actions.js',
    "'use server';\nimport { Site } from '../site.js';\nexport async function save() {\n  Site.get().save();\n}\n",
  ],
  [
    "a 'use server' function",
    'form.js',
    "import { Site } from '../site.js';\nexport function form() {\n  return async () => {\n    'use server';\n    Site.get().save();\n  };\n}\n",
  ],
  [
    'a page',
    'page.jsx',
    "import { Site } from '../site.js';\nconst Page = ({ params }) => <p>{Site.get()[params.id]}</p>;\nexport default Page;\n",
  ],
])('inject leaves the parameters of %s alone', (_, name, text) => {
  const cwd = projectWith('next', { 'site.js': SITE, [`app/${name}`]: text });
  expect(planRewrite('inject', { cwd })).toMatchObject({ changedFiles: [], skipped: [{ reason: 'framework-file' }] });
});

test('no new file is put where it would be a route', () => {
  const cwd = projectWith('next', { 'a.js': 'old();' });
  const rewrite = replacingRewrite(cwd, { created: [{ path: 'pages/helper.js', text: '' }] });
  expect(withoutFrameworkFaults(rewrite, rewrite.sources).changedFiles).toEqual([]);
});

test.each([
  'const a = $state(0);',
  'class A { #a = $state.raw(0); b = $derived(1); constructor() { this.c = $state(0); } }',
  'function make() { return $state({}); }',
  'let a; a = $state(0);',
  'const a = { b: $derived.by(() => 1) };',
  'class A { static a = $state(0); }',
  'class A { reset() { this.a = $state(0); } }',
  'export let a = $state(0); function reset() { a = 0; }',
  'export const a = $derived(1);',
])("agrees with Svelte's compiler about %s", (code) => {
  let compiles = true;
  try {
    compileModule(code, { filename: 'a.svelte.js' });
  } catch {
    compiles = false;
  }
  const rewrite = replacingRewrite(temporaryProject({ 'a.svelte.js': 'old' }), {
    replacement: () => code.replaceAll('$', '$$$$'),
  });
  expect(withoutFrameworkFaults(rewrite, rewrite.sources).changedFiles).toEqual(compiles ? ['a.svelte.js'] : []);
});
