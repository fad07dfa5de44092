// The vectors were worked out from Y.1564 §6.2 and Appendices I and II.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { policer } from '../../test/simulated-circuit.js';
import { delaysOf, merged, variationOf } from './delays.ts';
import { Meter } from './meter.ts';
import { BurstPacer, cycleOf, Pacer } from './pacers.ts';

function bursting(flow, bursts, count, lateness = () => 0) {
  const pacer = new BurstPacer(flow, bursts, cycleOf(flow, bursts));
  const [frames, ends] = [[], []];
  pacer.onBurst = (isWeak) => ends.push({ isWeak, frames: frames.length + 1, level: pacer.meter.yellow });
  for (let time = 0; frames.length < count;) {
    time = Math.max(time, pacer.due) + lateness();
    frames.push({ time, size: pacer.take(time) });
  }
  return { frames, ends };
}

test('a meter colours frames by its two buckets', () => {
  const meter = new Meter({ cir: 8000, eir: 8000, cbs: 1500, ebs: 1000 });
  expect([0, 0, 0, 500, 1000].map((time) => meter.take(time, 1000))).toEqual([
    'green',
    'yellow',
    'red',
    'green',
    'yellow',
  ]);
});

test('a frame that is marked yellow is never green, and coupling passes on what overflows', () => {
  const colours = (coupling) => {
    const meter = new Meter({ cir: 8000, eir: 0, cbs: 1000, ebs: 1000, coupling });
    return [0, 1000].map((time) => meter.take(time, 1000, false));
  };
  expect([colours(false), colours(true)]).toEqual([
    ['yellow', 'red'],
    ['yellow', 'yellow'],
  ]);
});

test('in an EMIX, each gap follows the frame before it', () => {
  const pacer = new Pacer({ sizes: [64, 1518], rate: 8e6 });
  expect([1, 2, 3].map(() => [pacer.take(0), Number(pacer.due.toFixed(6))])).toEqual([
    [64, 0.064],
    [1518, 1.582],
    [64, 1.646],
  ]);
});

test("test D of Appendix II's profile", () => {
  const [flow, bursts] = [
    { sizes: [512], rate: 15e6 },
    { bucket: 30_000, portRate: 1e9 },
  ];
  expect(cycleOf(flow, bursts)).toMatchObject({ reserve: 1875, frames: 55 });
  const { frames, ends } = bursting(flow, bursts, 700);
  expect(ends.map((end) => end.frames)).toEqual([55, 550 + 55]);
  expect(ends[0].level).toBeCloseTo(2270.92, 6);
  expect(frames[55].time - frames[54].time).toBeCloseTo(6.789, 3);
});

test('and its yellow bucket alone', () => {
  const [flow, bursts] = [
    { sizes: [512], rate: 25e6 },
    { bucket: 10_000, portRate: 1e9 },
  ];
  expect(cycleOf(flow, bursts)).toMatchObject({ reserve: 3125, frames: 13 });
  expect(bursting(flow, bursts, 20).ends).toEqual([
    { isWeak: false, frames: 13, level: expect.closeTo(3503.6, 6) },
  ]);
});

test('no burst drains a bucket that is too small, or that fills as fast as the port', () => {
  expect(cycleOf({ sizes: [512], rate: 1e6 }, { bucket: 1200, portRate: 1e9 })).toBeUndefined();
  expect(cycleOf({ sizes: [512], rate: 97e6 }, { bucket: 1e6, portRate: 1e8 })).toBeUndefined();
});

test('a host that cannot outrun the refill has weak bursts', () => {
  const { ends } = bursting({ sizes: [512], rate: 15e6 }, { bucket: 30_000, portRate: 1e9 }, 300, () => 0.3);
  expect(ends).toMatchObject([{ isWeak: true }]);
});

test('bursts, however late, fit their bucket and overrun one of half the size', () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 64, max: 1518 }), { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 50 }),
      fc.integer({ min: 30_000, max: 60_000 }),
      fc.infiniteStream(fc.integer({ min: 0, max: 5 })),
      (sizes, megabits, bucket, microseconds) => {
        const rate = megabits * 1e6;
        const { frames } = bursting(
          { sizes, rate },
          { bucket, portRate: 1e9 },
          3000,
          () => microseconds.next().value / 1000,
        );
        const dropped = (through) =>
          frames.filter(({ time, size }) => through(time, size).length === 0).length;
        expect(dropped(policer(rate, bucket))).toBe(0);
        expect(dropped(policer(rate, bucket / 2))).toBeGreaterThan(0);
      },
    ),
    { numRuns: 30 },
  ));

test('the bursts of E.3 drain both buckets, and make no frame red', () => {
  const under = { cir: 15e6, cbs: 30_000, coupling: false };
  const { frames, ends } = bursting(
    { sizes: [512], rate: 40e6 },
    { bucket: 10_000, portRate: 1e9, under },
    5000,
  );
  const [green, yellow] = [policer(15e6, 30_000), policer(25e6, 10_000)];
  expect(
    frames.filter(({ time }) => green(time, 512).length === 0 && yellow(time, 512).length === 0),
  ).toEqual([]);
  expect(ends[0].frames).toBeGreaterThan((30_000 + 10_000 - 3125) / 512 - 2);
  expect(ends.length).toBeGreaterThan(5);
});

test('variation over merged slots is that of all their delays, to 20 µs or 1%', () =>
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.integer({ min: -30_000, max: 30_000 }), { minLength: 1, maxLength: 40 }), {
        minLength: 1,
        maxLength: 5,
      }),
      fc.constantFrom(0.5, 0.9, 0.999),
      (slots, quantile) => {
        const all = slots
          .flat()
          .map((microseconds) => microseconds / 1000)
          .sort((a, b) => a - b);
        const whole = slots
          .map((slot) => delaysOf(Float64Array.from(slot, (microseconds) => microseconds / 1000)))
          .reduce(merged);
        const exact = all[Math.ceil(quantile * all.length - 1e-9) - 1] - all[0];
        expect(Math.abs(variationOf(whole, quantile) - exact)).toBeLessThanOrEqual(0.02 + 0.011 * exact);
        expect(whole.mean).toBeCloseTo(all.reduce((a, b) => a + b) / all.length, 2);
      },
    ),
  ));
