// Writes dist/. Libraries are bundled, which makes start-up and installing quicker. DuckDB and koffi are native, so they are not.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';
import { bundledPackages, noticesOf } from './notices.js';

const LIBRARIES = {
  index: 'packages/core/src/public.ts',
  sdk: 'packages/sdk/src/index.ts',
  'sdk-testing': 'packages/sdk/src/testing/index.ts',
  capture: 'packages/capture/src/index.ts',
  otel: 'packages/in-process/src/index.ts',
};

/** Each is started by its file name, from a chunk beside it. */
const THREADS = {
  'chunks/capture-thread': 'packages/capture/src/live/capture-thread.ts',
  'chunks/mep-thread': 'plugins/adapter-ethernet-oam/src/mep/mep-thread.ts',
  'chunks/plugin-main': 'packages/plugins/src/inside/plugin-main.ts',
  'chunks/plugin-relay': 'packages/plugins/src/plugin-relay.ts',
  'chunks/plugin-watchdog': 'packages/plugins/src/inside/plugin-watchdog.ts',
  'chunks/probe-thread': 'plugins/adapter-probes/src/live/probe-thread.ts',
  'chunks/receiver-thread': 'plugins/adapter-multicast/src/active/receiver-thread.ts',
  'chunks/scan-helper': 'packages/tables/src/formats/scan-helper.ts',
  'chunks/traffic-thread': 'packages/diagnostics/src/traffic/traffic-thread.ts',
};

rmSync('dist', { recursive: true, force: true });
const { output } = await build({
  input: { availkit: 'packages/cli/src/availkit.ts', ...LIBRARIES, ...THREADS },
  platform: 'node',
  external: /^@duckdb\//,
  output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', comments: false },
});
// The adapter finds these one folder up from its own file, here as in the source.
cpSync('plugins/adapter-snmp/profiles', 'dist/profiles', { recursive: true });
cpSync('packages/cli/scaffold', 'dist/scaffold', { recursive: true });
writeTypes();
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesOf(bundledPackages(output)));

/** The declarations that the entry points reach, with workspace imports turned into relative ones. */
function writeTypes() {
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    '.',
  );
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  // Reached through node_modules, our own packages would count as libraries and not be emitted.
  const paths = {
    '@availkit/core/settings': [resolve('packages/core/src/settings.ts')],
    '@availkit/*': [resolve('packages/*/src/index.ts')],
  };
  const program = ts.createProgram(Object.values(LIBRARIES), { ...options, ...emit, paths });
  const pending = new Set(Object.values(LIBRARIES));
  for (const source of pending) {
    program.emit(program.getSourceFile(source), (_name, text) => {
      const relinked = text.replace(/(?<=from ['"]|import\(['"])[^'"]+/g, (specifier) => {
        if (specifier.startsWith('node:')) return specifier;
        const target = specifier.startsWith('.')
          ? posix.join(posix.dirname(source), specifier)
          : specifier.replace(/^@availkit\/(\w+)$/, 'packages/$1/src/index.ts');
        if (target === specifier) {
          throw new Error(`${source} exposes a type of ${specifier}, which users do not have.`);
        }
        pending.add(target);
        return `./${posix.relative(posix.dirname(source), target).replace(/\.ts$/, '.js')}`;
      });
      const path = join('dist/types', source.replace(/\.ts$/, '.d.ts'));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, relinked);
    });
  }
  for (const [name, source] of Object.entries(LIBRARIES)) {
    writeFileSync(`dist/${name}.d.ts`, `export * from './types/${source.replace(/\.ts$/, '.js')}';\n`);
  }
}
