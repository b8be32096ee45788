import { expect, it } from 'vitest';
import { lint } from './lint.js';

/** Makes a virtual file of each fenced block, as the processors for Markdown and Astro do. */
const processor = {
  preprocess: (text) =>
    [...text.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => ({ text: code, filename: 'block.js' })),
  postprocess: (messages) => messages.flat(),
};

it('follows the imports of a virtual file from the file that it is part of', async () => {
  const page = `\`\`\`js\nimport { Config } from '../src/config.js';\nConfig.get();\n\`\`\``;
  const files = {
    'src/config.js': 'export class Config { static one; static get() { return (Config.one ??= new Config()); } }',
    'docs/guide.md': page,
    'docs/start.md': page,
  };
  const rules = { 'unsingleton/no-instance-access': ['error', { roots: ['**/start.md'] }] };
  const messages = await lint(files, { files: ['**/*.md'], processor }, { files: ['**/*.js'], rules });
  expect(messages.map(({ at }) => at)).toEqual(['docs/guide.md:2']);
});
