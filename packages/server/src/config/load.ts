import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { faultsIn, InputError, isInputError } from '@availkit/core';
import type { Terms } from '@availkit/core/agreements';
import type { Adapter } from '@availkit/sdk';
import { configure, IDLE_HOST } from '@availkit/sdk/host';
import { isLoopback } from '../loopback.ts';
import { configFileOr, DEFAULT_FILE } from './plugins.ts';
import { type Config, configSchema, type ConfiguredRule, rulesOfAgreements, tokenSchema } from './schema.ts';
import { ConfigSource } from './source.ts';
import { contentOf, parsed, termsOf } from './terms.ts';

export { prometheusRules } from '../alerts/rules-file.ts';
export { suits } from '../timelines/rules.ts';
export { configFileOr, pluginsIn } from './plugins.ts';
export { configJsonSchema } from './schema.ts';
export { loadTerms } from './terms.ts';

const DEFAULT_DATA = 'availkit-data';

/** What the command line says, which overrides the file. */
export interface Flags {
  readonly config?: string;
  readonly data?: string;
  readonly host?: string;
  readonly port?: number;
}

/** With the contents of files in place of their paths. */
export type LoadedConfig = Config & {
  readonly data: string;
  readonly timeZone: string;
  readonly terms: Terms;
  /** `rules` has these, and after them the agreements' definitions. */
  readonly writtenRules: readonly ConfiguredRule[];
  readonly file?: string;
  readonly folder: string;
};

/** Throws one `InputError` that lists every fault, each with its line. */
export function loadConfig(
  flags: Flags,
  adapters: readonly Adapter[],
  environment = process.env,
): LoadedConfig {
  const file = configFileOr(flags.config);
  const source = new ConfigSource(file ?? '', file === undefined ? '' : contentOf(file), environment);
  const written = parsed(source, configSchema(adapters));
  const terms = termsOf(source, written, environment);
  const { listen, metrics, alerts, tokens, data, timeZone = 'UTC', ...rest } = written;
  const read = (path: string, ...place: PropertyKey[]): string => {
    try {
      return readFileSync(source.pathOf(path), 'utf8');
    } catch (error) {
      source.fault(place, `cannot read ${source.pathOf(path)} (${(error as NodeJS.ErrnoException).code})`);
      return '';
    }
  };
  const tls = listen.tls && {
    cert: read(listen.tls.cert, 'listen', 'tls', 'cert'),
    key: read(listen.tls.key, 'listen', 'tls', 'key'),
  };
  const withCertificates = <Target extends { ca?: string }>(
    targets: Target[],
    ...place: string[]
  ): Target[] =>
    targets.map((target, index) => ({ ...target, ca: target.ca && read(target.ca, ...place, index, 'ca') }));
  const otlp = withCertificates(metrics.otlp, 'metrics', 'otlp');
  const alertmanagers = withCertificates(alerts.alertmanagers, 'alerts', 'alertmanagers');
  const webhooks = withCertificates(alerts.webhooks, 'alerts', 'webhooks');
  const measurements = {
    webhooks: withCertificates(written.measurements.webhooks, 'measurements', 'webhooks'),
  };
  source.stopIfFaulty();
  if (tls && !isUsable(tls)) {
    source.fault(['listen', 'tls'], 'these are not a certificate and its unencrypted key, in PEM');
  }

  const config: LoadedConfig = {
    ...rest,
    timeZone,
    terms,
    rules: [...written.rules, ...rulesOfAgreements(terms.agreements)],
    writtenRules: written.rules,
    alerts: { ...alerts, alertmanagers, webhooks },
    measurements,
    file,
    folder: dirname(resolve(file ?? DEFAULT_FILE)),
    data: flags.data ? resolve(flags.data) : data ? source.pathOf(data) : resolve(DEFAULT_DATA),
    listen: { host: flags.host ?? listen.host, port: flags.port ?? listen.port, tls },
    metrics: { ...metrics, otlp },
    tokens: {
      read: [...tokens.read, ...tokenFrom('AVAILKIT_READ_TOKEN', environment)],
      write: [...tokens.write, ...tokenFrom('AVAILKIT_WRITE_TOKEN', environment)],
      admin: [...tokens.admin, ...tokenFrom('AVAILKIT_ADMIN_TOKEN', environment)],
    },
  };
  const exposure = faultOfExposure(config.listen.host, config);
  if (exposure && flags.host !== undefined) throw new InputError(exposure);
  if (exposure) source.fault(['listen', 'host'], exposure);
  source.stopIfFaulty();
  return config;
}

/** As `loadConfig`, and then each adapter checks what its settings name. */
export async function loadCheckedConfig(flags: Flags, adapters: readonly Adapter[]): Promise<LoadedConfig> {
  const config = loadConfig(flags, adapters);
  const host = { ...IDLE_HOST, folder: config.folder };
  for (const each of adapters) {
    const settings = config.adapters[each.name] ?? {};
    // One that needs settings, and has none, is not started.
    if (faultsIn(each.config, settings, each.name).length > 0) continue;
    const { adapter, context } = configure(each, settings, host);
    await adapter.check?.(context).catch((error: unknown) => {
      throw isInputError(error)
        ? new InputError(`${config.file ?? DEFAULT_FILE}: adapters.${adapter.name}: ${error.message}`)
        : error;
    });
  }
  return config;
}

function faultOfExposure(host: string, { tokens }: Config): string | undefined {
  return isLoopback(host) || Object.values(tokens).flat().length > 0
    ? undefined
    : `listening on ${host} lets other machines in, so it needs a token. Set tokens.write, or AVAILKIT_WRITE_TOKEN.`;
}

function tokenFrom(name: string, environment: NodeJS.ProcessEnv): string[] {
  const token = environment[name];
  if (!token) return [];
  const [fault] = faultsIn(tokenSchema, token, name);
  if (fault) throw new InputError(`${name}: ${fault.message}.`);
  return [token];
}

function isUsable(tls: { cert: string; key: string }): boolean {
  try {
    return tls.cert !== '' && tls.key !== '' && Boolean(createSecureContext(tls));
  } catch {
    return false;
  }
}
