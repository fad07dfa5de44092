import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Path } from './path.ts';
import { dueTimes } from './schedule.ts';

const T0 = Date.UTC(2026, 0, 1);

/**
 * A packet a second through a simulated network. A fate has the delays of each copy on the way `there`, and of each copy of
 * the first reply on the way `back`. The reflector's clock is `offset` ahead, and `numberOf` gives its sequence numbers.
 */
function simulate(fates, { offset = 0, numberOf = (count) => count, ...options } = {}) {
  const path = new Path(
    ['trip', 'there', 'back'],
    {},
    { wait: 3000, slot: 10_000, reflector: 'stateful', ...options },
  );
  const sentAt = (sequence) => T0 + 1000 * sequence;
  const events = fates.map((_, sequence) => {
    const time = sentAt(sequence);
    return [
      time,
      () => (
        path.settle(time - 3000),
        path.send(sequence, { time, end: time + 1000, sentAt: time, stamp: BigInt(sequence) })
      ),
    ];
  });
  fates
    .flatMap(({ there = [10], back = [20] }, sequence) =>
      there.map((delay, copy) => ({ sequence, at: sentAt(sequence) + delay, back: copy ? [20] : back })),
    )
    .sort((a, b) => a.at - b.at)
    .forEach(({ sequence, at, back }, count) => {
      const reply = {
        sequence: numberOf(count, sequence),
        senderSequence: sequence,
        senderStamp: BigInt(sequence),
        receivedAt: at + offset,
        sentAt: at + offset + 1,
      };
      for (const delay of back) events.push([at + 1 + delay, () => path.answer(reply, at + 1 + delay)]);
    });
  for (const [, happen] of events.sort(([a], [b]) => a - b)) happen();
  path.settle(Infinity);
  const found = Object.fromEntries(path.take(true).map(([{ name }, transfers]) => [name, transfers]));
  const sumOf = (name, count) => found[name].reduce((all, transfer) => all + (transfer[count] ?? 0), 0);
  return { ...found, path, counts: (name, ...counts) => counts.map((count) => sumOf(name, count)) };
}

const [FINE, THERE, BACK] = [{}, { there: [] }, { back: [] }];
const many = (count, fate) => Array(count).fill(fate);

test('however packets are lost, each way is charged with no more than it lost, and leaves room for all that it did', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(FINE, FINE, THERE, BACK), { maxLength: 60, size: 'max' }),
      fc.constantFrom('stateful', 'auto', 'stateless'),
      (middle, reflector) => {
        const fates = [FINE, ...middle, FINE];
        const found = simulate(fates, {
          reflector,
          ...(reflector === 'stateless' && { numberOf: (_, sequence) => sequence }),
        });
        expect(found.counts('trip', 'sent', 'lost')).toEqual([
          fates.length,
          fates.filter((fate) => fate !== FINE).length,
        ]);
        for (const [way, fate] of [
          ['there', THERE],
          ['back', BACK],
        ]) {
          for (const { time, end, lost, unplaced = 0 } of found[way]) {
            const truly = fates
              .slice((time - T0) / 1000, (end - T0) / 1000)
              .filter((each) => each === fate).length;
            expect([lost - unplaced <= truly, truly <= lost]).toEqual([true, true]);
          }
        }
      },
    ),
  );
});

test('a stateful reflector places single losses, and a long outage of one way once it ends', () => {
  const found = simulate([
    FINE,
    THERE,
    FINE,
    BACK,
    BACK,
    FINE,
    ...many(100, THERE),
    FINE,
    ...many(50, BACK),
    FINE,
  ]);
  expect(found.counts('there', 'sent', 'lost', 'unplaced')).toEqual([158, 101, 0]);
  expect(found.counts('back', 'sent', 'lost', 'unplaced')).toEqual([57, 52, 0]);
});

test.each([
  ['copies the numbers', (_, sequence) => sequence, 'auto'],
  ['writes its numbers backwards', (count) => count * 2 ** 24, 'auto'],
  ['always writes 0', () => 0, 'auto'],
  ['has one count for all its senders', (_, sequence) => 3 * sequence, 'stateful'],
  ['starts again during the loss', (count, sequence) => (sequence < 3 ? count + 50 : count - 3), 'stateful'],
])('no loss is placed by a reflector that %s', (_, numberOf, reflector) =>
  expect(
    simulate([FINE, FINE, FINE, THERE, THERE, FINE, FINE], { numberOf, reflector }).counts(
      'there',
      'lost',
      'unplaced',
    ),
  ).toEqual([2, 2]),
);

test('a reply after Tmax is lost on a way that cannot be told', () => {
  const found = simulate([FINE, FINE, { back: [2995] }, FINE, FINE, FINE, FINE]);
  expect([found.counts('trip', 'lost'), found.counts('there', 'lost', 'unplaced')]).toEqual([[1], [1, 1]]);
});

test('copies and overtaking are put on the way that they happened on, with any reflector', () => {
  const fates = [
    FINE,
    { there: [10, 12, 14] },
    { back: [20, 25] },
    { there: [1500] },
    FINE,
    FINE,
    { back: [1500] },
    FINE,
    { back: [1500] },
    FINE,
  ];
  for (const options of [{}, { reflector: 'stateless', numberOf: (_, sequence) => sequence }]) {
    const found = simulate(fates, options);
    const counts = ['trip', 'there', 'back'].map((name) =>
      found.counts(name, 'lost', 'duplicated', 'replicated', 'reordered'),
    );
    expect(counts).toEqual([
      [0, 3, 2, 3],
      [0, 2, 1, 1],
      [0, 1, 1, 2],
    ]);
  }
});

test('one-way delay is given only if the clocks are said to agree, and do', () => {
  const fates = [FINE, { there: [15] }, FINE];
  const agreeing = simulate(fates, { synchronised: true });
  expect([agreeing.there[0].delay, agreeing.back[0].delay, agreeing.trip[0].delay]).toMatchObject([
    { min: 10, max: 15 },
    { min: 20, max: 20 },
    { min: 30, max: 35 },
  ]);
  for (const options of [{}, { offset: 5000 }, { offset: 25, synchronised: true }]) {
    const { there, back, trip, path } = simulate(fates, options);
    expect([
      there[0].delay,
      back[0].delay,
      there[0].excess.max,
      back[0].excess.max,
      trip[0].delay.min,
    ]).toEqual([undefined, undefined, 5, 0, 30]);
    expect(path.clocksDisagree).toBe(Boolean(options.synchronised));
  }
});

test('Poisson sending has its mean in each minute, and gaps that are exponential', () => {
  const times = dueTimes('poisson', 100, T0);
  const all = Array.from({ length: 60_000 }, () => times.next().value);
  const gaps = all.slice(1).map((time, before) => time - all[before]);
  expect(
    new Set(all.map((time, place) => Math.floor((time - T0) / 60_000) - Math.floor(place / 600))),
  ).toEqual(new Set([0]));
  // Each is within 0.015 but for a chance of under 1e-11.
  for (const length of [10, 100, 300]) {
    expect(
      Math.abs(gaps.filter((gap) => gap > length).length / gaps.length - Math.exp(-length / 100)),
    ).toBeLessThan(0.015);
  }
});
