import { endOfMinute } from './period.ts';
import { InputError } from '../errors.ts';
import { quote } from '../format.ts';
import { parseDuration } from './duration.ts';
import type { TimeReader } from './reader.ts';

/** An edge of a period as a user writes it. `name` says which edge in the error. */
export function readBound(
  name: string,
  text: string | undefined,
  times: TimeReader,
  now: number,
): number | undefined {
  if (text === undefined) return undefined;
  const relative = /^now(?:-(.+))?$/.exec(text);
  // "now" is the end of this minute, so that the period is whole minutes. A year or a month is its first day.
  const time = relative
    ? endOfMinute(now) - (relative[1] === undefined ? 0 : parseDuration(relative[1]))
    : times.read(/^(19[7-9]|2[01]\d)\d(-\d\d)?$/.test(text) ? `${text}-01-01`.slice(0, 10) : text);
  if (time >= 0) return time;
  throw new InputError(
    `${name} ${quote(text)} is not a time from 1970 to 2199, or is one that the clocks skipped. ` +
      'Write it like 2026-03, 2026-03-01, 2026-03-01T14:30 or now-7d.',
  );
}
