import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build/', '.cache/', '**/node_modules/'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'max-len': ['error', { code: 120, ignoreUrls: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['web/**'],
    languageOptions: { globals: globals.browser },
    rules: {
      // File names and messages are the user's text, and must never become markup.
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
  { files: ['web/boot.js'], languageOptions: { sourceType: 'script' } },
  {
    // These run in Node, and hand functions to a browser.
    ignores: ['web/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, framelab: 'readonly' } },
  },
];
