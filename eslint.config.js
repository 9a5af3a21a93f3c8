import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const forbid = (regex, message) => ({ regex, message })
const fpTsValues = {
  ...forbid('^fp-ts(/|$)', 'Import only types from fp-ts: its subpaths do not load in Node ESM.'),
  allowTypeImports: true,
}
const toolkitValues = {
  ...forbid('^@reduxjs/toolkit', 'Import values from Redux/toolkit.ts, which says when the version is too old.'),
  allowTypeImports: true,
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', 'docs/reference/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['engines/jest/*'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [fpTsValues, toolkitValues, forbid('^node:', 'The library must run in browsers.')] },
      ],
    },
  },
  { files: ['src/Redux/toolkit.ts'], rules: { '@typescript-eslint/no-restricted-imports': 'off' } },
  {
    files: ['src/core/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [fpTsValues, forbid('^node:', 'The core depends on nothing outside itself.')] },
      ],
    },
  },
)
