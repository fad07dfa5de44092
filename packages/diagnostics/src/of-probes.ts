import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { nameOf, pathSettings, serviceSettings, shown, urlOf, USE } from '@availkit/adapter-probes/settings';
import type { Subject } from '@availkit/core';
import { takes } from './requests.ts';

interface Probes {
  readonly paths?: readonly unknown[];
  readonly services?: readonly unknown[];
}

/**
 * A request with what it takes of the probe that watches a subject: its target, and how it is used. `probes` are the adapter's
 * settings as they were written, and `folder` is what their paths start from.
 */
export async function requestForProbe(
  written: Readonly<Record<string, unknown>>,
  { name, labels }: Subject,
  { paths = [], services = [] }: Probes,
  folder: string,
): Promise<{ request: Record<string, unknown>; allow: string[] } | undefined> {
  const taken = (settings: object): Record<string, unknown> => ({
    ...Object.fromEntries(
      Object.entries(settings).filter(
        ([setting, value]) => value !== undefined && takes(written.category, setting),
      ),
    ),
    ...written,
  });
  const path = paths.map((each) => pathSettings.parse(each)).find((each) => nameOf(each) === labels.path);
  if (path) {
    return { request: taken({ target: urlOf(path.target), key: path.key, family: path.family }), allow: [] };
  }
  const service = services
    .map((each) => serviceSettings.parse(each))
    .find((each) => nameOf(each) === name && shown(each.target) === labels.target);
  if (!service) return undefined;
  const use = Object.fromEntries(Object.entries(service).filter(([setting]) => setting in USE));
  const ca = service.ca && (await readFile(resolve(folder, service.ca), 'utf8'));
  return {
    request: taken({ ...use, ca, target: urlOf(service.target), stepTimeout: `${service.timeout}ms` }),
    allow: service.allow,
  };
}
