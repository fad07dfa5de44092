import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { faultsIn, InputError, isInputError } from '@availkit/core';
import { type Adapter, textOf } from '@availkit/sdk';
import { configure } from '@availkit/sdk/host';
import { isLoopback } from '../loopback.ts';
import { type Config, configSchema, tokenSchema } from './schema.ts';
import { ConfigSource } from './source.ts';

export { configJsonSchema } from './schema.ts';

const DEFAULT_FILE = 'availkit.yaml';
const DEFAULT_DATA = 'availkit-data';

const IDLE_HOST = { sink: { write: () => Promise.resolve() }, signal: AbortSignal.abort(), warn: () => {} };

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
  readonly file?: string;
  readonly folder: string;
};

/** Throws one `InputError` that lists every fault, each with its line. */
export function loadConfig(
  flags: Flags,
  adapters: readonly Adapter[],
  environment = process.env,
): LoadedConfig {
  const file = flags.config ?? (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : undefined);
  const source = new ConfigSource(file ?? '', file === undefined ? '' : contentOf(file), environment);
  const stopIfFaulty = (): void => {
    if (source.faults.length > 0) throw new InputError(source.faults.join('\n'));
  };
  const schema = configSchema(adapters);
  if (source.value !== undefined) {
    const faults = (): ReturnType<typeof faultsIn> => faultsIn(schema, source.value, 'the server');
    source.retype(faults().map(({ path }) => path));
    for (const { path, message } of faults()) {
      source.fault(path, message.replace(/^Invalid (input|option): /, '').replace(/--set (\w+)=/g, '$1: '));
    }
  }
  stopIfFaulty();

  const { listen, metrics, tokens, data, ...rest } = schema.parse(source.value);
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
  const otlp = metrics.otlp.map((target, index) => ({
    ...target,
    ca: target.ca && read(target.ca, 'metrics', 'otlp', index, 'ca'),
  }));
  stopIfFaulty();
  if (tls && !isUsable(tls)) {
    source.fault(['listen', 'tls'], 'these are not a certificate and its unencrypted key, in PEM');
  }

  const config: LoadedConfig = {
    ...rest,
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
  stopIfFaulty();
  return config;
}

/** As `loadConfig`, and then each adapter checks what its settings name. */
export async function loadCheckedConfig(flags: Flags, adapters: readonly Adapter[]): Promise<LoadedConfig> {
  const config = loadConfig(flags, adapters);
  const host = { ...IDLE_HOST, folder: config.folder };
  for (const each of adapters) {
    const { adapter, context } = configure(each, config.adapters[each.name] ?? {}, host);
    await adapter.check?.(context).catch((error: unknown) => {
      throw isInputError(error)
        ? new InputError(`${config.file}: adapters.${adapter.name}: ${error.message}`)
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

function contentOf(file: string): string {
  try {
    return textOf(readFileSync(file));
  } catch (error) {
    throw new InputError(`cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Check the path.`);
  }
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
