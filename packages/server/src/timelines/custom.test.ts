import { attemptBatch, installDefinition } from '@availkit/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { analyzed, codesOf, newSubject, ruleOf, shared, T0 } from '../../test/support.js';

const STEP = 10_000;
const KINDS = {
  attempt: [
    (time, isBad) => ({ time, id: time % 1e9, outcome: isBad ? 'failure' : 'success' }),
    ({ outcome }) => outcome === 'failure',
  ],
  transfer: [
    (time, isBad) => ({ kind: 'transfer', time, end: time + STEP, sent: 2, lost: Number(isBad) }),
    ({ lost }) => lost > 0,
  ],
  state: [
    (time, isBad) => ({ kind: 'state', time, state: isBad ? 'down' : 'up' }),
    ({ state }) => state === 'down',
  ],
  level: [
    (time, isBad) => ({ kind: 'level', time, name: 'rate', value: Number(isBad) }),
    ({ value }) => value > 0,
  ],
};
const ABOUT = { source: 'a test', summary: 'A test.', downWhen: () => 'it and a neighbour were bad' };

// Each observation speaks for one step, which is down if it and a neighbour are bad.
for (const [reads, [, isBad]] of Object.entries(KINDS)) {
  const judge = (all) =>
    all.map((each, place) => ({
      start: each.time,
      end: each.time + STEP,
      state:
        isBad(each) && [all[place - 1], all[place + 1]].some((other) => other && isBad(other))
          ? 'down'
          : 'up',
    }));
  installDefinition(
    { ...ABOUT, name: `pairs-${reads}`, reads, judge, parameters: (all) => ({ seen: all.length }) },
    '',
  );
}

function observationsOf(kind, steps) {
  const rows = steps.map(([step, isBad]) => KINDS[kind][0](T0 + step * STEP, isBad));
  return kind === 'attempt' ? [attemptBatch(rows)] : rows;
}

const downSteps = (steps) =>
  steps.filter(([, isBad], place) => isBad && (steps[place - 1]?.[1] || steps[place + 1]?.[1])).length;

test.each(Object.keys(KINDS))(
  'a custom definition of %ss is kept right through late and repeated evidence',
  (kind) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 2 }), fc.boolean()), { minLength: 700, maxLength: 1400 }),
        fc.shuffledSubarray([0, 1, 2, 3, 4, 2], { minLength: 6 }),
        async (gaps, order) => {
          let step = 0;
          const steps = gaps.map(([gap, isBad]) => [(step += gap), isBad]);
          const subject = newSubject();
          shared.rules = [ruleOf(subject, `pairs-${kind}`, {})];
          for (const fifth of order) {
            const part = steps.filter((_, place) => Math.floor((5 * place) / steps.length) === fifth);
            await shared.store.append(subject, observationsOf(kind, part));
            await shared.keeper.refresh();
          }
          const { results } = await shared.report(subject);
          expect(results[0].totals).toMatchObject({
            bad: 10 * downSteps(steps),
            good: 10 * (steps.length - downSteps(steps)),
          });
          expect(results[0].parameters.seen).toBe(steps.length);
          const [from, to] = Object.values(results[0].period).map(Date.parse);
          expect(results).toEqual(
            analyzed(subject, observationsOf(kind, steps), { definition: `pairs-${kind}`, from, to }),
          );
        },
      ),
      { numRuns: 3 },
    ),
);

test('evidence that is judged in parts has no seams', () => {
  const steps = Array.from({ length: 45_000 }, (_, step) => [step, step % 4 === 3 || step % 4 === 0]);
  const [{ totals }] = analyzed(newSubject(), observationsOf('level', steps), { definition: 'pairs-level' });
  expect(totals.bad).toBe(10 * downSteps(steps));
});

test('a definition that fails costs only its own subjects, and is tried again later', async () => {
  let fault = () => [{ start: NaN }];
  const judge = (all) => fault?.() ?? all.map(({ time }) => ({ start: time, end: time + STEP, state: 'up' }));
  installDefinition({ ...ABOUT, name: 'moody', reads: 'state', judge }, '');
  const [own, other] = [newSubject(), newSubject()];
  shared.rules = [ruleOf(own, 'moody', {})];
  for (const subject of [own, other]) {
    await shared.store.append(subject, observationsOf('state', [[0, false]]));
  }
  const both = await shared.queries.report({ names: [own.name, other.name] });
  expect([both.results.map(({ subject }) => subject), codesOf(both)]).toEqual([[other.name], ['not-judged']]);
  expect(both.warnings[0].message).toMatch(/The definition moody failed: a stretch needs a start/);

  fault = undefined;
  await expect(shared.report(own)).rejects.toThrow('moody failed');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 301_000 });
  onTestFinished(() => vi.useRealTimers());
  expect((await shared.report(own)).results[0].totals.good).toBe(10);
});

test('a stretch that has since been ended is not shown as open, and users are shown alike with a store and without', async () => {
  const shown = [];
  const judge = (all) => (shown.push(all.map(({ end, user }) => end ?? user)), []);
  const open = { kind: 'state', time: T0, end: Infinity, state: 'up' };
  const attempts = attemptBatch(
    ['ana', 'ben', 'ana'].map((user, step) => ({ time: T0 + step, user, outcome: 'success' })),
  );
  for (const [reads, observations, expected] of [
    ['state', [open, { ...open, end: T0 + STEP }], [T0 + STEP]],
    ['attempt', [attempts], ['user 1', 'user 2', 'user 1']],
  ]) {
    installDefinition({ ...ABOUT, name: `looks-${reads}`, reads, judge }, '');
    const subject = { ...newSubject(), suggests: `looks-${reads}` };
    await shared.store.append(subject, observations);
    await shared.report(subject);
    analyzed(subject, observations);
    expect(shown.splice(0)).toEqual([expected, expected]);
  }
});
