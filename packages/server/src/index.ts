import { writeFile } from 'node:fs/promises';
import { formatList, InputError, isInputError } from '@availkit/core';
import type { Adapter } from '@availkit/sdk';
import { addressFileIn, openDuckdbStore } from '@availkit/store';
import { type Logger, pino } from 'pino';
import { adminRoutes } from './api/admin-routes.ts';
import { agreementRoutes } from './api/agreement-routes.ts';
import { estimateRoutes } from './api/estimate-routes.ts';
import { importRoute } from './api/import.ts';
import { pushRoute } from './api/push.ts';
import { readRoutes } from './api/read-routes.ts';
import { serviceRoutes } from './api/service-routes.ts';
import { testRoutes } from './api/test-routes.ts';
import { configFileOr, type Flags, loadCheckedConfig, type LoadedConfig, pluginsIn } from './config/load.ts';
import { Engine } from './engine.ts';
import { grafanaRoutes } from './grafana/routes.ts';
import { MEGABYTE, Room } from './http/bodies.ts';
import { endpointPaths, endpointRoutes, refuseClashes } from './http/endpoints.ts';
import { listen, type Listener } from './http/listener.ts';
import type { Route } from './http/route.ts';
import { explainAsPage, pageRoutes } from './pages/routes.ts';
import { trafficRoutes } from './traffic/routes.ts';

export interface ServerOptions {
  readonly flags: Flags;
  readonly adapters: readonly Adapter[];
  readonly version: string;
  /** Is given each line of the log, which is JSON. */
  readonly logTo: { write(line: string): void };
}

export interface RunningServer {
  readonly url: string;
  readonly log: Logger;
  /** Reads the configuration again. A bad one is logged, and changes nothing. */
  reload(): Promise<void>;
  /** Finishes the requests in hand, and closes the store. */
  stop(): Promise<void>;
}

/** Throws `InputError` if the configuration, the data directory or the port cannot be used. */
export async function startServer({
  flags,
  adapters,
  version,
  logTo,
}: ServerOptions): Promise<RunningServer> {
  const config = await loadCheckedConfig(flags, adapters);
  const log = pino(
    {
      level: config.log,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    logTo,
  );
  const { limits } = config;
  const store = await openDuckdbStore(config.data, {
    memoryMegabytes: limits.memoryMegabytes,
    mostSubjects: limits.subjects,
  });
  const engine = new Engine(config, { store, adapters, version, log });
  const stopEngine = (): Promise<void> => engine.stop().finally(() => store.close());

  let listener: Listener;
  try {
    await engine.start();
    const room = new Room(limits.inFlightMegabytes * MEGABYTE);
    const routes: Route[] = [
      ...readRoutes(engine),
      ...agreementRoutes(engine),
      ...estimateRoutes(engine),
      ...testRoutes(engine),
      ...trafficRoutes(engine),
      ...grafanaRoutes(engine),
      ...endpointRoutes(engine, room),
      pushRoute(engine, room),
      importRoute(engine),
      ...adminRoutes(engine),
      ...serviceRoutes(engine, () => routes),
      ...pageRoutes(engine),
    ];
    refuseClashes(engine, routes);
    listener = await listen(engine, routes, room, explainAsPage);
    engine.alerter.home = listener.url;
    // On a full disk the server still starts, to give reports.
    await writeFile(addressFileIn(config.data), listener.url).catch(() => {});
  } catch (error) {
    await stopEngine();
    throw error;
  }
  log.info({ url: listener.url, data: config.data, config: config.file, version }, 'Listening.');

  let lastChange = Promise.resolve();
  return {
    url: listener.url,
    log,
    reload: () => (lastChange = lastChange.then(() => reload(engine, listener, flags))),
    async stop() {
      log.info('Stopping.');
      await lastChange;
      // A request may be waiting for one.
      await engine.tester.stop();
      await listener.close();
      await stopEngine();
      log.info('Stopped.');
    },
  };
}

async function reload(engine: Engine, listener: Listener, flags: Flags): Promise<void> {
  const { config: old, log } = engine;
  try {
    const file = old.file ?? flags.config;
    // Its other faults would only follow from this one.
    if (
      String(pluginsIn(configFileOr(file)).wanted.map(({ specifier }) => specifier)) !== String(old.plugins)
    ) {
      throw new InputError('A change to plugins needs a restart.');
    }
    const next = await loadCheckedConfig({ ...flags, config: file }, engine.adapters);
    const fixed = (config: LoadedConfig): Record<string, unknown> => ({
      'listen.host': config.listen.host,
      'listen.port': config.listen.port,
      'listen.tls': Boolean(config.listen.tls),
      data: config.data,
      limits: JSON.stringify(config.limits),
      "adapters' endpoints": JSON.stringify(endpointPaths(engine.adapters, config)),
    });
    const changed = Object.keys(fixed(old)).filter((name) => fixed(old)[name] !== fixed(next)[name]);
    // All of it or none: a file that moves to loopback and drops its tokens must not do only the second.
    if (changed.length > 0) throw new InputError(`A change to ${formatList(changed)} needs a restart.`);
    if (next.listen.tls) listener.setCertificate(next.listen.tls);
    await engine.apply(next);
    engine.configFault = undefined;
    log.info({ config: next.file }, 'Reloaded.');
  } catch (error) {
    engine.configFault = isInputError(error) ? error.message : String(error);
    log.error(
      { faults: engine.configFault.split('\n') },
      'The configuration was not reloaded, and the old one stays in force.',
    );
  }
}
