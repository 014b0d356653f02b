import casework from '@casework/transformer/eslint'
import js from '@eslint/js'
import { defineConfig, globalIgnores, includeIgnoreFile } from 'eslint/config'
import globals from 'globals'
import path from 'node:path'
import typescript from 'typescript-eslint'

const source = 'packages/transformer/src'
const hosts = ['babel', 'bundlers', 'eslint', 'exec', 'jest', 'prettier', 'register']
const compiler = '^(typescript|@typescript/.*)(/|$)'

/** Forbids these imports in `files`, and everywhere an import of TypeScript for more than types. */
const boundary = (files, ...patterns) => ({
  files: [`${source}/${files}`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: compiler, allowTypeImports: true, message: 'The host passes TypeScript in.' },
          ...patterns,
        ],
      },
    ],
  },
})
const noHost = {
  regex: '/(build|editor|lsp|hosts|cli|migrate)/',
  message: 'The core imports no host.',
}
const noCompiler = {
  regex: `${compiler}|typescript-internals|/(program|match|lower)/|/syntax/(?!model)`,
  message: 'Coverage sees types only through check/types.ts.',
}
const noOtherHost = (own) => ({
  regex: `\\.\\./(hosts/)?(${hosts.filter((host) => host !== own).join('|')}|plugin|classic|ast-transformer)[/.]|/(build|editor|lsp|cli|migrate)/`,
  message: 'Hosts do not import each other.',
})

export default defineConfig(
  includeIgnoreFile(path.join(import.meta.dirname, '.prettierignore')),
  globalIgnores(['**/dist']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**'],
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  boundary('**'),
  boundary('{text,syntax,match,lower,check,diagnostics,program}/**', noHost),
  boundary('{lazy,load-typescript,options,tsconfig,typescript-internals,version}.ts', noHost),
  {
    files: [`${source}/check/{coverage/**,members.ts,types.ts}`],
    rules: { 'no-restricted-imports': ['error', { patterns: [noCompiler] }] },
  },
  boundary('hosts/*.ts', { regex: `^\\./(${hosts.join('|')})/`, message: noOtherHost().message }),
  boundary('build/**', {
    regex: '/(editor|lsp|hosts|cli|migrate)/',
    message: noOtherHost().message,
  }),
  boundary('editor/**', {
    regex: '/(build|lsp|hosts|cli|migrate)/',
    message: noOtherHost().message,
  }),
  boundary('lsp/**', { regex: '/(tsserver|cli|migrate)/', message: noOtherHost().message }),
  boundary('editor/features/**', {
    regex: '/(tsserver|lsp|build|hosts|cli|migrate)/',
    message: 'A feature serves any language server.',
  }),
  boundary('editor/*.ts', {
    regex: '/(tsserver|lsp|program|build|hosts|cli|migrate)/',
    message: 'What the editor knows of patterns serves any language server.',
  }),
  hosts.map((host) => boundary(`hosts/${host}/**`, noOtherHost(host))),
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  casework.configs.recommended,
)
