// X.737 §7.4: does a pattern return from a loop in time, and with few enough errors?
import { key, targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { formatDuration, SECOND } from '@availkit/core';
import * as z from 'zod';
import { between, defineCategory, failed, PASS, wholeNumber } from '../category.ts';
import { openLoop } from '../loop.ts';
import { compare, patternSetting, thresholdSetting } from '../patterns.ts';

const SET_UP = 5 * SECOND;

/** §7.4.2.2 asks for more than N × P + D, which leaves out the intervals and all but one delay. */
export function loopbackBudget(
  count: number,
  period: number,
  delay: number,
  interval: number,
): { printed: number; needed: number } {
  return { printed: count * period + delay, needed: count * (period + delay) + (count - 1) * interval };
}

export const loopback = defineCategory(
  'loopback',
  {
    target: targetSetting(['stamp', 'udp', 'tcp', 'tls'], 'stamp'),
    ...TRANSPORT,
    key,
    pattern: patternSetting,
    size: wholeNumber(1, 9000).default(64),
    count: wholeNumber(1, 100_000).default(10),
    interval: between('1ms', '1h')
      .prefault('100ms')
      .describe('From the end of one reception to the next transmission.'),
    loopbackTimeout: between('1ms', '1m')
      .prefault('1s')
      .describe('The longest that one pattern may take to return.'),
    threshold: thresholdSetting,
    tolerateLoss: z
      .boolean()
      .default(false)
      .describe('Count a lost pattern as errored, where X.737 ends the test.'),
  },
  {
    isIntrusive: true,
    check({ ifBusy, tolerateLoss, target }, context) {
      if (ifBusy === 'test') {
        context.addIssue({
          code: 'custom',
          path: ['ifBusy'],
          message: 'a loopback needs its target to itself',
        });
      }
      if (tolerateLoss && /^t/.test(target.scheme)) {
        context.addIssue({
          code: 'custom',
          path: ['tolerateLoss'],
          message: 'a stream cannot go on after a loss',
        });
      }
    },
    targets: ({ target }) => [target],
    timeout: ({ count, loopbackTimeout, interval }) =>
      SET_UP + loopbackBudget(count, 0, loopbackTimeout, interval).needed,

    async exercise(given, run) {
      const { count, interval, loopbackTimeout, threshold, tolerateLoss } = given;
      const { needed } = loopbackBudget(count, 0, loopbackTimeout, interval);
      if (run.timeout <= needed) {
        run.warn(
          `Its patterns may take up to ${formatDuration(needed / SECOND)}, which its timeout does not allow for.`,
        );
      }
      const loop = await openLoop(given, run);
      await run.begin();
      const errors = { bits: 0, units: 0, planned: count };
      const [seconds, erroredSeconds] = [new Set<number>(), new Set<number>()];
      const trips = { count: 0, sum: 0, min: Infinity, max: 0 };
      const began = performance.now();
      for (let sent = 1; sent <= count; sent++) {
        await run.pause(sent > 1 ? interval : 0);
        const second = Math.floor((performance.now() - began) / SECOND);
        const sentAt = run.vigil.now();
        Object.assign(run.figures, { sent, returned: trips.count });
        const returned = await loop.once(loopbackTimeout);
        if (!returned && run.vigil.stalledIn(sentAt, run.vigil.now()) > 0) {
          return { outcome: 'inconclusive', cause: 'this host stalled while it waited' };
        }
        const bitErrors = !returned
          ? 8 * loop.data.length
          : returned.back
            ? compare(loop.data, returned.back).bitErrors
            : 0;
        errors.bits += bitErrors;
        errors.units += Number(bitErrors > 0);
        seconds.add(second);
        if (bitErrors > 0) erroredSeconds.add(second);
        if (returned) {
          const took = returned.took / SECOND;
          Object.assign(trips, {
            count: trips.count + 1,
            sum: trips.sum + took,
            min: Math.min(trips.min, took),
            max: Math.max(trips.max, took),
          });
          Object.assign(run.figures, {
            returned: trips.count,
            minRoundTripSeconds: trips.min,
            meanRoundTripSeconds: trips.sum / trips.count,
            maxRoundTripSeconds: trips.max,
          });
        }
        Object.assign(run.figures, {
          erroredUnits: errors.units,
          erroredSecondsShare: erroredSeconds.size / seconds.size,
        });
        if (given.target.scheme !== 'stamp') run.figures.bitErrors = errors.bits;
        if (!returned && !tolerateLoss) return failed('loopback timeout exceeded');
        if (threshold(errors)) return failed('error threshold exceeded');
      }
      return PASS;
    },
  },
);
