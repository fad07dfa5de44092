import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StateTracker } from './state-tracker.ts';

const INTERVAL = 60;
const POLLS = 12;

/** The latest sample at or before an instant stands while it is trusted; of those at one instant, the worst. */
function stateAt(samples, time) {
  const rank = ({ state }) => ['up', 'unknown', 'down', 'excluded'].indexOf(state);
  const last = samples
    .filter((sample) => sample.time <= time)
    .sort((a, b) => a.time - b.time || rank(a) - rank(b))
    .at(-1);
  return last && time < last.time + last.trust ? last.state : 'unknown';
}

/** A link that changes at the given seconds, polled each minute. Returns the truth and what was made of it, by second. */
function watch(changes, { isTrapLost = () => true, isPollLost = () => false }) {
  const tracker = new StateTracker(1500 * INTERVAL, 10_000);
  const [truth, samples] = [[], []];
  let [state, changedAt] = ['up', undefined];
  for (let second = 0; second <= INTERVAL * POLLS; second++) {
    if (changes.includes(second)) {
      [state, changedAt] = [state === 'up' ? 'down' : 'up', second * 1000];
      if (!isTrapLost(second)) samples.push(...tracker.notified(changedAt, { state }));
    }
    truth.push(state);
    if (second % INTERVAL > 0) continue;
    samples.push(
      ...(isPollLost(second)
        ? tracker.lost()
        : tracker.polled(second * 1000, { state, changedAt, stamp: changedAt })),
    );
  }
  return {
    truth: truth.slice(0, -1),
    seen: truth.slice(0, -1).map((_, second) => stateAt(samples, second * 1000 + 500)),
  };
}

const changesOf = (most) =>
  fc
    .array(fc.uniqueArray(fc.integer({ min: 1, max: INTERVAL - 1 }), { maxLength: most }), {
      minLength: POLLS,
      maxLength: POLLS,
    })
    .map((minutes) =>
      minutes.flatMap((seconds, minute) => seconds.map((second) => INTERVAL * minute + second)),
    );

test('with no more than one change between polls, polls alone get every second right', () =>
  fc.assert(
    fc.property(changesOf(1), (changes) => {
      const { truth, seen } = watch(changes, {});
      expect(seen).toEqual(truth);
    }),
  ));

test('with traps, so do any number of changes', () =>
  fc.assert(
    fc.property(changesOf(5), (changes) => {
      const { truth, seen } = watch(changes, { isTrapLost: () => false });
      expect(seen).toEqual(truth);
    }),
  ));

test('a flap between polls, or a poll that is lost, makes time unknown and never wrong', () =>
  fc.assert(
    fc.property(changesOf(2), fc.func(fc.nat(3)), (changes, chance) => {
      const { truth, seen } = watch(changes, { isPollLost: (second) => chance(second) === 0 });
      expect(seen.filter((state, second) => state !== 'unknown' && state !== truth[second])).toEqual([]);
    }),
  ));

test('a poll puts right a trap that was lost', () => {
  const { truth, seen } = watch([70, 100], { isTrapLost: (second) => second === 100 });
  expect(seen).toEqual(truth);
});

test('a poll that was read just before a trap came does not undo it', () => {
  const tracker = new StateTracker(90_000, 10_000);
  const samples = [
    ...tracker.polled(0, { state: 'up', stamp: 0 }),
    ...tracker.notified(60_500, { state: 'down' }),
    ...tracker.polled(60_000, { state: 'up', stamp: 0 }),
    ...tracker.polled(120_000, { state: 'down', stamp: 9, changedAt: 60_700 }),
  ];
  expect([60_400, 60_600, 119_000].map((time) => stateAt(samples, time))).toEqual(['up', 'down', 'down']);
});

const [UP, DOWN, SHUT] = ['up', 'down', 'excluded'].map((state) => ({ state }));
const poll = (second, status, changed) => (tracker) =>
  tracker.polled(second * 1000, {
    ...status,
    stamp: (changed ?? 0) * 100,
    changedAt: changed && changed * 1000,
  });
const trap = (second, status) => (tracker) => tracker.notified(second * 1000, status);

test.each([
  [
    'a poll that was read between two traps does not undo the second',
    [trap(58, DOWN), trap(61, UP), poll(60, DOWN, 58), trap(110, DOWN), trap(112, UP), poll(120, UP, 112)],
    { 59: 'down', 62: 'up', 109: 'up', 111: 'down', 113: 'up' },
  ],
  [
    'a linkUp with no linkDown before it makes the time unknown',
    [trap(40, UP), trap(50, DOWN), trap(52, UP), poll(60, UP, 52)],
    { 20: 'unknown', 45: 'up', 51: 'down' },
  ],
  [
    'a late linkDown does not make a shutdown an outage',
    [poll(60, SHUT, 20), trap(30, DOWN), poll(120, SHUT, 20)],
    { 19: 'up', 40: 'excluded' },
  ],
  [
    'a fault is not excused by a shutdown that followed it',
    [trap(10, { ...DOWN, isFault: true }), poll(60, SHUT, 10)],
    { 10: 'down', 30: 'unknown', 61: 'excluded' },
  ],
  [
    'a new stamp that cannot be placed makes the time unknown',
    [poll(60, UP, -9999)],
    { 30: 'unknown', 61: 'up' },
  ],
])('%s', (_, events, expected) => {
  const tracker = new StateTracker(90_000, 10_000);
  const samples = [poll(0, UP), ...events].flatMap((event) => event(tracker));
  expect(Object.keys(expected).map((second) => stateAt(samples, second * 1000))).toEqual(
    Object.values(expected),
  );
});

test('a linkDown that turns out to be a shutdown leaves no outage', () => {
  const tracker = new StateTracker(90_000, 10_000);
  const samples = [
    ...tracker.polled(0, { state: 'up', stamp: 0 }),
    ...tracker.notified(20_000, { state: 'down' }),
    ...tracker.polled(60_000, { state: 'excluded', stamp: 9, changedAt: 20_300 }),
  ];
  expect([19_999, 20_000, 59_000].map((time) => stateAt(samples, time))).toEqual([
    'up',
    'excluded',
    'excluded',
  ]);
});
