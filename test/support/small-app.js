const accessor = (name, member) => `export class ${name} {
  private static instance: ${name} | undefined;
  static getInstance(): ${name} {
    return (${name}.instance ??= new ${name}());
  }
  ${member}
}
`;

export const userOfConfig = (name) => `import { Config } from './config.js';

export function ${name}(): string {
  return Config.getInstance().host;
}
`;

/** Two singletons, of which Config is reached the most, and a program that prints `mail mail 1`. */
export const SMALL_APP = {
  'package.json': '{ "type": "module", "private": true, "devDependencies": { "vitest": "^4.0.0" } }\n',
  'tsconfig.json': JSON.stringify({
    // Without the DOM's types a type check takes a third of the time.
    compilerOptions: {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      rootDir: '.',
      outDir: 'out',
    },
    include: ['src'],
  }),
  'src/clock.ts': accessor('Clock', 'ticks = 0;'),
  'src/config.ts': accessor('Config', "host = 'mail';"),
  'src/mail.ts': userOfConfig('mailHost'),
  'src/web.ts': userOfConfig('webHost'),
  'src/tick.ts': `import { Clock } from './clock.js';

export function tick(): number {
  return ++Clock.getInstance().ticks;
}
`,
  'src/main.ts': `import { mailHost } from './mail.js';
import { tick } from './tick.js';
import { webHost } from './web.js';

console.log(mailHost(), webHost(), String(tick()));

declare global {
  const console: { log(...values: unknown[]): void };
}
`,
};
