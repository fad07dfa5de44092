import { startServer } from '@availkit/server';
import { configFileOr, type Flags } from '@availkit/server/config';
import { type PluginFlags, withPlugins } from './plugins.ts';

export type ServeFlags = Flags & PluginFlags;

export async function runServe(flags: ServeFlags, version: string): Promise<void> {
  // The store holds what users did, and the key to who they are.
  process.umask(0o077);
  // A log that cannot be written is no reason to stop taking evidence.
  process.stderr.on('error', () => {});
  // Standard error is the log, and holds only JSON.
  const { adapters } = withPlugins(flags, configFileOr(flags.config), () => {});
  const starting = startServer({ flags, adapters, version, logTo: process.stderr });
  const stopAsked = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  process.on(
    'SIGHUP',
    () =>
      void starting.then(
        (server) => server.reload(),
        () => {},
      ),
  );

  const server = await starting;
  process.stdout.write(`availkit is at ${server.url}\n`);
  await stopAsked;
  await server.stop();
  // An export that is still being retried must not hold up the end.
  setTimeout(() => process.exit(), 200).unref();
}
