import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { JUDGING_SHAPE, LIMITS_SETTING, SERVER_KEYS } from './schema.ts';
import { ConfigSource } from './source.ts';
import { contentOf, parsed } from './terms.ts';

export const DEFAULT_FILE = 'availkit.yaml';

export function configFileOr(named: string | undefined): string | undefined {
  return named ?? (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : undefined);
}

export interface NamedPlugins {
  readonly wanted: { specifier: string; folder: string; place: string }[];
  readonly containment: { megabytes: number; stallSeconds: number; mostSubjects: number };
}

/** The rest of a file can be checked only once its plugins are loaded, so its faults are left until then. */
export function pluginsIn(file: string | undefined): NamedPlugins {
  const others = [...SERVER_KEYS, ...Object.keys(JUDGING_SHAPE)].filter(
    (key) => !/^(plugins|limits)$/.test(key),
  );
  const source = new ConfigSource(file ?? '', file === undefined ? '' : contentOf(file), process.env, others);
  const { plugins, limits } = (source.value ?? {}) as { plugins?: unknown; limits?: unknown };
  const own =
    plugins === undefined
      ? { plugins: [], limits: LIMITS_SETTING.safeParse(limits).data ?? LIMITS_SETTING.parse({}) }
      : parsed(source, z.looseObject({ plugins: JUDGING_SHAPE.plugins, limits: LIMITS_SETTING }));
  return {
    wanted: own.plugins.map((specifier, index) => ({
      specifier,
      folder: dirname(resolve(file!)),
      place: source.placeOf(['plugins', index]),
    })),
    containment: {
      megabytes: own.limits.pluginMegabytes,
      stallSeconds: own.limits.pluginStallSeconds,
      mostSubjects: own.limits.pluginSubjects,
    },
  };
}
