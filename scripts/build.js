import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { buildIsolate } from './build-isolate.js';

const ROOT = path.join(import.meta.dirname, '..');
const PLUGIN = path.join(ROOT, 'packages', 'eslint-plugin');
const CODEMOD = path.join(ROOT, 'packages', 'codemod');

await Promise.all([buildPlugin(), buildCodemod(), buildIsolate()]);

async function buildPlugin() {
  clean(PLUGIN);
  await bundle(PLUGIN, { entryPoints: ['src/index.ts'] });
  shipRulePages();
  // oxlint takes no presets from a plugin, but its configuration can extend a file.
  const { default: plugin } = await import(pathToFileURL(path.join(PLUGIN, 'dist/index.js')));
  const jsPlugins = [{ name: 'unsingleton', specifier: '../index.js' }];
  for (const [name, { rules }] of Object.entries(plugin.configs)) {
    write(path.join(PLUGIN, 'dist/oxlint'), { [`${name}.json`]: JSON.stringify({ jsPlugins, rules }, null, 2) });
  }
  const types = read(PLUGIN, 'src/public-types.ts');
  write(PLUGIN, {
    'dist/index.cjs': "module.exports = require('./index.js').default;\n",
    'dist/index.d.ts': `${types}\ndeclare const plugin: UnsingletonPlugin;\nexport default plugin;\n`,
    'dist/index.d.cts': `${types.replaceAll(/^export /gm, '')}\ndeclare const plugin: UnsingletonPlugin;\nexport = plugin;\n`,
  });
}

/** Each rule's `meta.docs.url` points at these. A link to a page that stays behind becomes that page's name. */
function shipRulePages() {
  const rules = fs.readdirSync(path.join(ROOT, 'docs/rules')).map((name) => `docs/rules/${name}`);
  const pages = [...rules, 'docs/rules.md', 'docs/ci.md'];
  for (const page of pages) {
    const { dir, base } = path.posix.parse(page);
    const text = read(ROOT, page).replaceAll(/\[([^\]]+)\]\(([\w./-]+\.md)[^)]*\)/g, (link, words, href) => {
      const target = path.posix.join(dir, href);
      return pages.includes(target) ? link : `${words} (\`${target}\` in the repository)`;
    });
    write(path.join(PLUGIN, 'dist', dir), { [base]: text });
  }
}

async function buildCodemod() {
  clean(CODEMOD);
  const entryPoints = { cli: 'src/cli.ts', index: 'src/index.ts', planner: 'src/transforms/planner.ts' };
  // esbuild puts a string where it is used, but an object in the chunk that every command loads.
  const define = { MAP_PAGE: JSON.stringify(JSON.stringify(await bundleMapPage())) };
  await bundle(CODEMOD, { entryPoints, define, splitting: true, chunkNames: 'chunks/[name]-[hash]' });
  fs.chmodSync(path.join(CODEMOD, 'dist/cli.js'), 0o755);
  const types = read(CODEMOD, 'src/api/types.ts');
  write(CODEMOD, {
    'dist/index.cjs': "module.exports = require('./index.js');\n",
    'dist/index.d.ts': types,
    'dist/index.d.cts': types,
  });
  await buildTransforms();
}

/** The page of `scan --format html`, as text. It carries the layout library, and so that library's licence. */
async function bundleMapPage() {
  const { outputFiles } = await build({
    absWorkingDir: CODEMOD,
    entryPoints: { script: 'page/main.ts', style: 'page/style.css' },
    banner: { js: read(ROOT, 'node_modules/@dagrejs/dagre/dist/dagre.esm.js.LEGAL.txt') },
    outdir: 'dist',
    target: 'es2022',
    bundle: true,
    minify: true,
    legalComments: 'none',
    write: false,
  });
  const parts = Object.fromEntries(outputFiles.map((file) => [path.parse(file.path).name, file.text]));
  return { ...parts, body: read(CODEMOD, 'page/body.html') };
}

/** jscodeshift loads a transform with `require` and by its path, so each is a CommonJS file, and the root has a copy. */
async function buildTransforms() {
  const entryPoints = { transform: 'src/transforms/transform.ts' };
  await bundle(CODEMOD, { entryPoints, format: 'cjs', outExtension: { '.js': '.cjs' } });
  const { RECIPE_NAMES } = await import(pathToFileURL(path.join(CODEMOD, 'dist/index.js')));
  fs.rmSync(path.join(ROOT, 'transforms'), { recursive: true, force: true });
  for (const [folder, dist] of [
    [path.join(CODEMOD, 'dist/transforms'), '..'],
    [path.join(ROOT, 'transforms'), '../packages/codemod/dist'],
  ]) {
    const transformOf = (name) =>
      `module.exports = require('${dist}/transform.cjs').transformFor('${name}', require.resolve('${dist}/planner.js'));\n`;
    const transforms = Object.fromEntries(RECIPE_NAMES.map((name) => [`${name}.js`, transformOf(name)]));
    write(folder, { 'package.json': '{ "type": "commonjs" }\n', ...transforms });
  }
}

function bundle(folder, options) {
  const { dependencies, peerDependencies } = JSON.parse(read(folder, 'package.json'));
  return build({
    absWorkingDir: folder,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    // npm, which builds an install from git, does not link the workspace.
    alias: { '@unsingleton/analysis': path.join(ROOT, 'packages/analysis/src') },
    ...options,
  });
}

function clean(folder) {
  fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
}

function read(folder, name) {
  return fs.readFileSync(path.join(folder, name), 'utf8');
}

function write(folder, files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}
