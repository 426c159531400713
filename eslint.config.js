import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports point one way: each folder lists the folders that it may import. See docs/architecture.md.
const layers = {
  io: [],
  color: [],
  palette: ['io', 'color'],
  schemes: ['io', 'color', 'palette', 'slides'],
  template: ['grammars', 'io', 'color', 'palette'],
  convert: ['grammars', 'io', 'color', 'palette', 'template'],
  slides: ['io', 'color', 'palette'],
  setup: ['grammars', 'io', 'color', 'palette', 'schemes', 'template', 'convert', 'slides'],
};
const folders = ['grammars', 'commands', ...Object.keys(layers)];

const restrict = (regex) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message: 'Imports point one way only.' }] }],
});

const layerRules = Object.entries(layers).map(([name, allowed]) => {
  const banned = folders.filter((folder) => folder !== name && !allowed.includes(folder));
  return {
    files: [`src/${name}/**`],
    rules: {
      ...restrict(`^(\\.\\./)+(${banned.join('|')})/`),
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'exit', message: 'The library neither prints nor exits.' },
        { object: 'process', property: 'stderr', message: 'The library neither prints nor exits.' },
        { object: 'process', property: 'stdout', message: 'The library neither prints nor exits.' },
      ],
    },
  };
});

export default ts.config(
  { ignores: ['dist', 'test/fixtures'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-duplicate-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/**', 'grammars/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['bin/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['grammars/**'], rules: restrict('^(\\.\\./)+src/') },
  layerRules,
);
