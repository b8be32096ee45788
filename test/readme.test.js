import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, run } from './support/command.js';
import { packedTarballs, succeed } from './support/tarballs.js';
import { commitAll, temporaryProject, writeFiles } from './support/workspace.js';

const tarballs = packedTarballs();

const APP = {
  '.gitignore': 'node_modules\n',
  'package.json': { name: 'app', private: true, type: 'module', scripts: { test: 'vitest run' } },
  'src/config.js': `export class Config {
  static #one;
  sender = 'nobody';
  static get instance() {
    return (Config.#one ??= new Config());
  }
}
`,
  'src/mail.js': `import { Config } from './config.js';

export function line(subject) {
  return \`\${subject} from \${Config.instance.sender}\`;
}
`,
  'test/mail.test.js': `import { expect, test } from 'vitest';
import { Config } from '../src/config.js';
import { line } from '../src/mail.js';

test('names the sender', () => {
  Config.instance.sender = 'Ada';
  expect(line('Hi')).toBe('Hi from Ada');
});
test('has a default', () => expect(line('Hi')).toBe('Hi from nobody'));
`,
};

test("the README's first screen works word for word", () => {
  const page = fs.readFileSync(path.join(REPOSITORY, 'README.md'), 'utf8').split('\n## ')[0];
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
  const [install, leaks, rewrites] = blocks('sh');
  const configs = Object.fromEntries(blocks('js').map((code) => [/^\/\/ (\S+)/.exec(code)[1], code]));
  const tarball = fs.readFileSync(path.join(tarballs, 'unsingleton.tgz'));
  const folder = commitAll(temporaryProject({ ...APP, ...configs, 'vendor/unsingleton.tgz': tarball }));
  const options = { env: { npm_config_prefer_offline: 'true', npm_config_audit: 'false' } };

  succeed(folder, 'sh', ['-ec', install], options);
  // The user's own tools are linked from our install, which is far quicker than installing them.
  for (const [name, bin] of Object.entries({ vitest: 'vitest.mjs', eslint: 'bin/eslint.js' })) {
    const link = fs.realpathSync(path.join(REPOSITORY, 'node_modules', name));
    writeFiles(folder, {
      [`node_modules/${name}`]: { link },
      [`node_modules/.bin/${name}`]: { link: path.join(link, bin) },
    });
  }

  const found = run(folder, 'sh', ['-ec', leaks], options);
  expect([found.status, found.stdout]).toEqual([1, expect.stringMatching(/names the sender[^]*has a default/)]);
  expect(run(folder, 'npx', ['eslint', 'src'], options).stdout).toContain('no-instance-access');
  succeed(folder, 'sh', ['-ec', rewrites], options);
  expect(run(folder, 'npx', ['eslint', 'src/mail.js'], options)).toMatchObject({ status: 0, stdout: '' });
});
