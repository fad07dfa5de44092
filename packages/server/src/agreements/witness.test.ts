// The store's timelines, cut by an agreement, against the same agreement on the evidence.
import { attemptBatch, Evidence, HOUR, isoTime, Warnings } from '@availkit/core';
import { docketsFor, reportOn, Roll, witnessOf } from '@availkit/core/agreements';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { termsOf } from '../../../core/test/agreements.js';
import { attemptsOver, newSubject, ruleOf, shared, T0 } from '../../test/support.js';
import { storeWitness } from './witness.ts';

const stretches = fc.array(
  fc.record({
    at: fc.nat(3 * 3600),
    length: fc.integer({ min: 1, max: 1500 }),
    as: fc.constantFrom('excluded', 'excluded', 'up', 'down', 'unknown'),
  }),
  { maxLength: 3 },
);
const OBJECTIVES = [
  { availability: '90%' },
  { window: '30m', availability: '50%' },
  { outagesLongerThan: '2m', share: '5%' },
  { outages: 2 },
];

/** To ten digits, since sums may be added in another order. Users and samples are not counted here. */
const comparable = (results) =>
  JSON.parse(
    JSON.stringify(results, (key, value) =>
      /^(users.*|busiest.*|samples|findings)$/.test(key)
        ? undefined
        : typeof value === 'number'
          ? Number(value.toPrecision(10))
          : value,
    ),
  );

async function expectAlike(observations, definition, corrections) {
  const subject = newSubject();
  const { name, ...settings } = definition;
  shared.rules = [ruleOf(subject, name, settings)];
  await shared.store.append(subject, observations);
  const evidence = new Evidence();
  evidence.add(subject, observations);
  const terms = termsOf({
    subjects: { subject: subject.name },
    whole: true,
    definition,
    period: { rolling: '3h' },
    objectives: OBJECTIVES,
    maintenance: [{ from: '23:10', to: '23:30' }],
    corrections: corrections.map(({ at, length, as }) => ({
      subjects: {},
      from: isoTime(T0 + at * 1000),
      to: isoTime(T0 + (at + length) * 1000),
      as,
      reason: 'test',
    })),
  });
  const dockets = docketsFor(
    terms.agreements,
    { to: isoTime(T0 + 3 * HOUR) },
    { span: evidence.span, now: Date.now(), isLive: true },
  );
  const warn = () => {};
  const witnesses = [
    await storeWitness(shared, { rules: [], inDetail: true, counts: false, warn }),
    witnessOf(evidence, () => ({}), {}, warn),
  ];
  const [stored, direct] = await Promise.all(
    witnesses.map((witness) =>
      reportOn({ witness, terms, roll: new Roll(witness.parties, []), warnings: new Warnings() }, dockets, {
        timeZone: 'UTC',
      }),
    ),
  );
  expect(direct.results).toHaveLength(1);
  expect(comparable(stored.results)).toEqual(comparable(direct.results));
  await shared.keeper.forget(subject);
}

const few = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 12) };

test.each(['user-uptime', 'success-ratio', 'time-slices', 'three-status'])('%s', (name) =>
  fc.assert(
    fc.asyncProperty(attemptsOver(3), stretches, (attempts, corrections) =>
      expectAlike([attemptBatch(attempts)], { name }, corrections),
    ),
    few,
  ),
);

test('state', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('up', 'up', 'down', 'unknown'), { minLength: 60, maxLength: 60 }),
      stretches,
      (states, corrections) =>
        expectAlike(
          states.map((state, step) => ({ kind: 'state', state, time: T0 + step * 170_000 })),
          { name: 'state' },
          corrections,
        ),
    ),
    few,
  ));

test.each(['y1540', 'm2301', 'y1563', 'mef'])('%s', (name) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(0, 0, 3, 40, 900, 1000), { minLength: 180, maxLength: 180 }),
      stretches,
      (losses, corrections) =>
        expectAlike(
          losses.map((lost, minute) => ({
            kind: 'transfer',
            time: T0 + minute * 60_000,
            end: T0 + (minute + 1) * 60_000,
            sent: 1000,
            lost,
            marginAtStart: 2,
            marginAtEnd: 2,
          })),
          { name },
          corrections,
        ),
    ),
    few,
  ),
);
