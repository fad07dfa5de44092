// Settings that the load tests have in common.
import { hostAndPort, type Target, TRANSPORT } from '@availkit/adapter-probes/settings';
import type { Level, Subject } from '@availkit/core';
import { ratioSetting, textSetting } from '@availkit/core/settings';
import { labels, name } from '@availkit/capture/settings';
import * as z from 'zod';
import { wholeNumber } from './category.ts';
import type { TestRecord } from './record.ts';

export const NEEDS_KEY = "a load test needs the far end's key; set AVAILKIT_TEST_KEY, or give it as key";

export const keySetting = z
  .string({ error: NEEDS_KEY })
  .min(8, 'expected 8 characters or more')
  .describe("The far end's AVAILKIT_TEST_KEY.");

export const LOAD = {
  key: keySetting,
  family: TRANSPORT.family,
  tolerance: ratioSetting
    .prefault('1%')
    .describe('By how much a host may fall short of the rate that it is asked for.'),
  overhead: wholeNumber(0, 200)
    .default(0)
    .describe("Bytes of tags or tunnels that the hosts add to each packet, beside Ethernet's 18."),
};

export const STORED = {
  name: name.optional().describe('On a server, the subject that its results are stored as levels of.'),
  labels,
};

/** A far end shares its port with a STAMP reflector, and so its scheme. */
export const shownAs = ({ target }: { readonly target: Target }): string | undefined =>
  target.scheme === 'stamp' ? hostAndPort(target) : undefined;

/** Comes out in bytes. */
export const sizeSetting = textSetting('a size in bytes, such as 30000, 30kB or 32KiB', (text) => {
  const [, number, prefix = ' ', binary] = /^(\d+(?:\.\d+)?) ?(?:(?:([kKMG])(i?))?B)?$/.exec(text) ?? [];
  const size = Math.round(Number(number) * (binary ? 1024 : 1000) ** ' KMG'.indexOf(prefix.toUpperCase()));
  return size <= 1e10 ? size : undefined;
});

export interface Levels {
  readonly subject: Subject;
  readonly levels: Level[];
}

/** A test that settled nothing gives `null`, which is unknown time. */
export function levelsOf(
  given: { readonly name?: string; readonly labels: Subject['labels'] },
  names: readonly string[],
  { outcome, figures, startsAt }: TestRecord,
): Levels | undefined {
  if (given.name === undefined) return undefined;
  const isSettled = outcome === 'pass' || outcome === 'fail';
  return {
    subject: { name: given.name, labels: given.labels },
    levels: names.map((level) => ({
      kind: 'level',
      time: Date.parse(startsAt),
      name: level,
      value: isSettled && typeof figures[level] === 'number' ? figures[level] : null,
    })),
  };
}
