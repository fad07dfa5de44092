import { HOUR, InputError, MINUTE, parseDuration, quote, toMilliseconds } from '@availkit/sdk';
import type { NumberReader } from './numbers.ts';

/** Milliseconds in a cell, or NaN. `unit` is that of a bare number, from the header, the format or a flag. */
export function readDuration(text: string, unit: number | undefined, numbers: NumberReader): number {
  const spelled = parseDuration(text);
  if (!Number.isNaN(spelled)) return spelled;

  const clock = /^(\d+):([0-5]\d)$/.exec(text);
  if (clock) {
    if (unit === HOUR || unit === MINUTE) return (Number(clock[1]) * 60 + Number(clock[2])) * (unit / 60);
    throw new InputError(
      `the duration ${quote(text)} could be hours and minutes or minutes and seconds. Pass --duration-unit h or m.`,
    );
  }
  const amount = numbers.read(text);
  if (!(amount >= 0)) return NaN;
  if (unit !== undefined) return toMilliseconds(amount, unit);
  throw new InputError(
    `the duration ${quote(text)} has no unit. Pass --duration-unit with ns, us, ms, s, m, h or d.`,
  );
}
