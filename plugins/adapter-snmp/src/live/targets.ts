import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError, quote, textOf } from '@availkit/sdk';
import { parse } from 'yaml';
import * as z from 'zod';
import { ADDRESS, type Config, parseAddress, type Settings, settingsOf } from '../config.ts';
import { profilesNamed } from '../profiles/load.ts';
import type { Profile } from '../profiles/profile.ts';
import { interfaceFilter } from '../tracking/patterns.ts';
import { whyUnusable } from '../yaml-fault.ts';

export interface Target {
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly settings: Settings;
  readonly profiles: readonly Profile[];
}

const FILE_SD = z.array(
  z.object({
    targets: z.array(z.string().refine(parseAddress, ADDRESS)).nullish(),
    labels: z.record(z.string(), z.coerce.string()).nullish(),
  }),
  { error: 'expected a list of groups, each with "targets"' },
);

/** By name. Throws `InputError` if a file or a setting cannot be used. */
export async function targetsOf(
  config: Config,
  folder: string,
  all: readonly Profile[],
): Promise<Map<string, Target>> {
  const targets = new Map<string, Target>();
  for (const given of config.targets) {
    const listed = given.file
      ? await listedIn(resolve(folder, given.file))
      : [{ address: given.address!, name: given.name, labels: {} }];
    for (const { address, name = address, labels } of listed) {
      const settings = settingsOf(config, given, { labels });
      interfaceFilter(settings);
      const target = {
        name,
        ...parseAddress(address)!,
        settings,
        profiles: profilesNamed(all, settings.mibs),
      };
      const other = targets.get(name);
      if (!other) targets.set(name, target);
      else if (other.host !== target.host || other.port !== target.port) {
        throw new InputError(`Two targets are named ${quote(name)}. Give each a name of its own.`);
      }
    }
  }
  return targets;
}

async function listedIn(
  file: string,
): Promise<{ address: string; name?: string; labels: Record<string, string> }[]> {
  let written: unknown;
  try {
    written = parse(textOf(await readFile(file)), { logLevel: 'error' });
  } catch (error) {
    throw new InputError(`${file}: ${whyUnusable(error)}.`);
  }
  const { data, error } = FILE_SD.safeParse(written);
  if (!data) {
    throw new InputError(
      `${file}: ${[z.core.toDotPath(error.issues[0].path), error.issues[0].message].filter(Boolean).join(': ')}.`,
    );
  }
  return data.flatMap(({ targets, labels: all }) => {
    // Those that begin with two underscores are Prometheus's own, and may hold a community.
    const labels = Object.fromEntries(Object.entries(all ?? {}).filter(([label]) => !label.startsWith('__')));
    return (targets ?? []).map((address) => ({
      address,
      name: targets!.length === 1 ? labels.device : undefined,
      labels,
    }));
  });
}

/** Throws `InputError` for a link whose ends are not two interfaces of targets. */
export function checkLinks({ links }: Config, targets: ReadonlyMap<string, Target>): void {
  links.forEach(({ a, b }, place) => {
    const missing = [a, b].find(({ device }) => !targets.has(device));
    if (missing) {
      throw new InputError(
        `links[${place}] names the device ${quote(missing.device)}, and no target has that name.`,
      );
    }
    if (a.device === b.device && a.interface === b.interface) {
      throw new InputError(`links[${place}] has one interface at both ends.`);
    }
  });
}
