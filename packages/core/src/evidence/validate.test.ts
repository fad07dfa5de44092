import { expect, test } from 'vitest';
import { attemptBatch, attemptsIn } from '../observations.ts';
import { sift } from './validate.ts';

const SUBJECT = { name: 'radio', labels: {} };
const GOOD = { kind: 'state', time: 1000, state: 'up' };
const transfer = (counts) => ({ kind: 'transfer', time: 0, end: 10, ...counts });

test.each([
  [transfer({ sent: -1 }), '"sent" is not a count'],
  [transfer({ sent: NaN }), '"sent" is not a count'],
  [transfer({ sent: '5' }), '"sent" is not a count'],
  [transfer({ sent: 5n }), '"sent" is not a count'],
  [transfer({ sent: null }), '"sent" is not a count'],
  [transfer({ sent: 5, lost: -1 }), '"lost" is not a count'],
  [transfer({ sent: 5, time: 11 }), 'ends before it starts'],
  [transfer({ sent: 5, end: '10' }), 'epoch milliseconds'],
  [{ ...GOOD, time: new Date() }, 'epoch milliseconds'],
  [{ ...GOOD, cause: new Error() }, 'cause is not text'],
  [{ ...GOOD, trust: '60' }, 'trust is not a length'],
  [{ kind: 'level', time: 0, value: 1 }, 'no name'],
  [{ kind: 'level', time: 0, name: 'rate' }, 'neither a number nor null'],
  [{ kind: 'attempt', time: 0, outcome: 'success' }, 'attemptBatch'],
  [attemptBatch([{ time: 0, outcome: 'success', user: 7 }]), 'is not text'],
  [attemptBatch([{ time: 0, outcome: 'success', slice: { port: 7 } }]), 'label "port" is not text'],
  [{ ...GOOD, trustMs: 60 }, 'no field "trustMs" in a state (did you mean "trust"?)'],
  [null, 'not an object'],
])('observation %# is left out, and its neighbours are kept', (bad, reason) =>
  expect(sift(SUBJECT, [GOOD, bad, GOOD])).toEqual({
    valid: [GOOD, GOOD],
    refused: 1,
    reason: expect.stringContaining(reason),
  }),
);

test('of a batch, only the bad rows are left out', () => {
  const rows = [{ user: 'a' }, { time: NaN }, { outcome: 'ok' }, { weight: -1 }, { id: 0.5 }, { user: 'b' }];
  const batch = attemptBatch(rows.map((own, time) => ({ time, outcome: 'failure', ...own })));
  const { valid, refused, reason } = sift(SUBJECT, [batch]);
  expect(attemptsIn(valid[0])).toMatchObject([
    { time: 0, user: 'a' },
    { time: 5, user: 'b' },
  ]);
  expect([refused, reason.split('; or ').length]).toEqual([4, 4]);
});

test.each([
  ['radio', '{ name, labels }'],
  [{ name: 'radio' }, '{ name, labels }'],
  [{ name: 'radio', labels: { port: 1 } }, '"port" is not text'],
  [{ name: 'radio', labels: { ...Array(65).fill('') } }, 'more than 64 labels'],
])('nothing is taken of subject %#', (subject, reason) =>
  expect(sift(subject, [GOOD, GOOD])).toEqual({
    valid: [],
    refused: 2,
    reason: expect.stringContaining(reason),
  }),
);
