import { MINUTE } from '@availkit/sdk';

export const SCHEDULES = ['periodic', 'poisson'] as const;

/**
 * When packets are due, from an instant on. Poisson sending (RFC 2330 §11.1) is held to its mean in each minute, by
 * placing that many at random: otherwise every other block would have too few to be judged.
 */
export function* dueTimes(
  schedule: (typeof SCHEDULES)[number],
  interval: number,
  from: number,
): Generator<number, never> {
  if (schedule === 'periodic') for (let count = 0; ; count++) yield from + count * interval;
  for (let minute = Math.floor(from / MINUTE) * MINUTE; ; minute += MINUTE) {
    const count = Math.floor((minute + MINUTE) / interval) - Math.floor(minute / interval);
    yield* Float64Array.from({ length: count }, () => minute + Math.random() * MINUTE)
      .sort()
      .filter((time) => time >= from);
  }
}
