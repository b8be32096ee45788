import { withoutRules } from './eslint-config.js';

// What ESLint itself takes for a rule that looks at calls and makes about as many reports as `recommended` does here.
const idle = {
  create: (context) => ({
    Program: ({ body }) => body.slice(0, 2).forEach((node) => context.report({ node, message: 'A statement.' })),
    CallExpression() {},
  }),
};

export default [...withoutRules, { plugins: { bench: { rules: { idle } } }, rules: { 'bench/idle': 'error' } }];
