import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores([
    '**/{dist,out,.cache,.next,.turbo,generated,test-results,playwright-report}/',
    'castbook-data/',
    'apps/web/next-env.d.ts',
  ]),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-nested-ternary': 'error', 'max-lines': ['error', 300] },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.strict] },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-imports': [
        'error',
        { name: 'zod', message: "Use zod/mini: the tablet's script has no room for both." },
      ],
      // A NestJS module is a class with only a decorator.
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
  {
    files: ['**/*.test.ts', 'apps/e2e/**', '{apps,packages}/*/test/**'],
    rules: {
      'max-lines': ['error', 400],
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  // A specification is one file, however long its book.
  { files: ['**/specifications/published/*.ts'], rules: { 'max-lines': 'off' } },
  { files: ['apps/web/src/**'], extends: [reactHooks.configs.flat.recommended] },
);
