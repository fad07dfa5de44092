import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const suite = (name, include, testTimeout, more) => ({
  test: {
    name,
    include,
    testTimeout,
    hookTimeout: testTimeout,
    setupFiles: ['test/support/seed.js'],
    ...more,
  },
});

/** These keep no state in a module, so one process can load the engine once for them all. */
const STATELESS = [
  'packages/{core,tables,report,diagnostics,exporters,convert,capture}/src/**/*.test.ts',
  'plugins/adapter-{files,calls,frame-relay,ethernet-oam,multicast,otel,ping}/src/**/*.test.ts',
];

export default defineConfig({
  test: {
    reporters: ['dot'],
    // The default leaves a core idle, which on a small machine doubles the time.
    maxWorkers: Math.min(8, availableParallelism()),
    projects: [
      suite('unit', ['{packages,plugins}/*/src/**/*.test.ts', 'test/*.test.ts'], 60_000, {
        exclude: ['**/node_modules/**', ...STATELESS],
      }),
      suite('unit-stateless', STATELESS, 60_000, { isolate: false }),
      suite('corpus', ['test/corpus/*.test.ts'], 60_000),
      suite('lab', ['test/lab/*.test.ts'], 120_000),
      // These need the machine to themselves.
      suite('load', ['test/lab/load/*.test.ts'], 180_000, { maxWorkers: 1, sequence: { groupOrder: 1 } }),
      suite('install', ['test/install/*.test.ts'], 600_000),
    ],
  },
});
