import { expect, test } from 'vitest';
import { planRewrite } from '../packages/codemod/src/api/rewrite.ts';
import { projectFiles } from './support/cases.js';
import { temporaryProject } from './support/workspace.js';

const SOURCES = {
  'src/audit.ts': `export class Audit {
  private static one?: Audit;
  readonly lines: string[] = [];

  static getInstance(): Audit {
    return (Audit.one ??= new Audit());
  }
}
`,
  'src/save.ts': `import { Audit } from './audit.js';

export const save = (row: string): number => Audit.getInstance().lines.push(row);
`,
  'src/main.ts': `import { save } from './save.js';

save('a');
`,
};

function plan(files, services = 'src/services.ts') {
  return planRewrite('eliminate', {
    cwd: temporaryProject(projectFiles({ ...SOURCES, ...files })),
    paths: ['src'],
    services,
  });
}

test.each([
  ['other exports', 'export const services = [];\n'],
  ['the same names', 'export function createServices() {}\nexport function appServices() {}\n'],
])('refuses a services file of the user with %s', (_, text) => {
  expect(() => plan({ 'src/services.ts': text })).toThrow(/src\/services\.ts.*no services module/);
});

test.each([
  ['src/services.js', /needs the types/],
  ['src/services.test.ts', /would be a test/],
])('refuses %s as the place of the services', (file, message) => {
  expect(() => plan({}, file)).toThrow(message);
});

test.each([
  ['names the singleton', "import { Audit } from '../../src/audit.js';\n\nAudit.getInstance();\n", ['outside-paths']],
  ['calls what needs it', "import { save } from '../../src/save.js';\n\nsave('b');\n", []],
])('says which folder to add for a test that %s', (_, text, reasons) => {
  const { notes, skipped, changedFiles } = plan({ 'test/unit/save.test.ts': text });
  expect(skipped.map(({ reason }) => reason)).toEqual(reasons);
  expect(notes.at(-1).message).toContain('Add test to them');
  expect(changedFiles).not.toContain('test/unit/save.test.ts');
});
