import tseslint from 'typescript-eslint';

// The corpus has comments that name its own rules.
export const withoutRules = [
  { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tseslint.parser }, linterOptions: { noInlineConfig: true } },
];

export default withoutRules;
