import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each folder, and the workspace packages that it may import. */
const MAY_IMPORT = {
  'packages/core': [],
  'packages/sdk': ['core'],
  'packages/capture': ['sdk'],
  'packages/tables': ['sdk'],
  'packages/report': ['core'],
  'packages/store': ['core'],
  'packages/exporters': ['core'],
  'packages/plugins': ['core', 'sdk'],
  'packages/diagnostics': ['core', 'sdk', 'capture', 'adapter-probes', 'adapter-snmp'],
  'packages/server': ['core', 'sdk', 'store', 'report', 'exporters', 'diagnostics'],
  'packages/in-process': ['core', 'exporters', 'adapter-otel'],
  'packages/convert': ['core', 'adapter-prometheus'],
  'packages/cli': [
    'core',
    'capture',
    'convert',
    'diagnostics',
    'plugins',
    'sdk',
    'store',
    'report',
    'server',
    'tables',
    'adapter-[a-z-]+',
  ],
  'plugins/adapter-*': ['sdk', 'capture', 'capture/settings', 'tables'],
  'plugins/grafana-datasource': ['exporters'],
  'plugins/grafana-panel': ['core', 'exporters', 'report'],
};
const RUNS_IN_A_BROWSER = [
  'packages/core',
  'packages/report',
  'plugins/grafana-datasource',
  'plugins/grafana-panel',
];

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/src/**/*.{ts,tsx}`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            // An adapter may not reach past the SDK's main entry point.
            regex: `^(availkit($|/)|@availkit/(?!(${allowed.join('|')})${folder.startsWith('plugins/adapter') ? '$' : '($|/)'}))|\\.\\./.*/src/`,
            message: `Of our own packages, ${folder} may import: ${allowed.join(', ') || 'none'}.`,
          },
          ...(RUNS_IN_A_BROWSER.includes(folder)
            ? [{ regex: '^node:', message: 'This must run in a browser.' }]
            : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'prefer-const': 'error',
      'sort-imports': ['error', { ignoreCase: true, ignoreDeclarationSort: true }],
    },
  },
  {
    files: ['test/lab/grafana/page/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, System: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['**/*.test.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['{packages,plugins}/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  importDirection,
);
