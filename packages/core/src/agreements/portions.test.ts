import { expect, test } from 'vitest';
import { resultUnder, stretch, termsOf } from '../../test/agreements.js';
import { at, T0, transfer } from '../../test/support.js';
import { HOUR } from '../time/duration.ts';
import { describeMeasured } from './objectives/describe.ts';

const YEAR = 8760 * HOUR;
const under = (objectives, observations, period, more = {}) =>
  resultUnder(
    observations,
    { definition: 'x137', period: { calendar: period.length > 4 ? 'month' : 'year' }, objectives, ...more },
    period,
  );
const yearWith = (outages) => [
  stretch('up', T0, T0 + YEAR),
  ...Array.from({ length: outages }, (_, place) =>
    stretch('down', T0 + 100 * (place + 1) * HOUR, T0 + (100 * (place + 1) + 1) * HOUR),
  ),
];

test.each([
  ['national-a', 0.995, 1200, 6.03],
  ['national-b', 0.99, 800, 8.081],
  ['international-a', 0.995, 1600, 8.04],
  ['international-b', 0.99, 800, 8.081],
])('X.137 Table 3: %s', (x137, availability, hours, hoursToRestore) => {
  const [first, second] = termsOf({ objectives: [{ x137 }] }).agreements[0].objectives;
  expect([first, second]).toMatchObject([
    { kind: 'availability', target: availability },
    { parameter: 'mtbsoSeconds', target: hours * 3600, isMost: false },
  ]);
  expect(((second.target / 3600) * (1 - first.target)) / first.target).toBeCloseTo(hoursToRestore, 3);
});

test.each([
  [0, 'met', 8760],
  [7, 'met', 8753 / 7],
  [8, 'missed', 8752 / 8],
])('a year with %i outages has %s 1200 hours', async (outages, status, hours) => {
  const { verdict, parameters } = await under([{ x137: 'national-a' }], yearWith(outages), '2026');
  const value = expect.closeTo(hours * 3600);
  expect(verdict.objectives).toMatchObject([{ status: 'met' }, { status, value }]);
  expect([parameters.mtbsoSeconds, verdict.objectives[1].isLowerBound]).toEqual([
    value,
    outages === 0 || undefined,
  ]);
});

test('a month with no outage is too short to show 1200 hours, and breaks no promise about outages', async () => {
  const objectives = [{ mtbso: '1200h' }, { mtbso: '744h' }, { meanTimeBetweenOutages: '1200h' }];
  const { verdict } = await under(objectives, yearWith(0), '2026-01');
  expect(verdict.objectives.map((each) => [each.status, describeMeasured(each), each.reason])).toEqual([
    ['undetermined', '≥ 31 d', 'there was no outage, but the period is shorter than the objective'],
    ['met', '≥ 31 d', undefined],
    ['met', '≥ 31 d', undefined],
  ]);
});

test('maintenance is in neither the time nor the parameters', async () => {
  const minutes = [0, 1, 2, 3].map((place) =>
    transfer(300 * place, 300 * place + 300, 1000, [0, 1000, 1, 0][place], { circuit: { resets: place } }),
  );
  const maintenance = [{ from: new Date(at(300)).toISOString(), to: new Date(at(900)).toISOString() }];
  expect(await under([{ mtbso: '1h' }], minutes, '2026-01', { maintenance })).toMatchObject({
    totals: { good: 600, bad: 0, excluded: 600 },
    parameters: { framesLost: 0, resetRate: 3 / 600, mtbsoSeconds: 600, mtbsoIsLowerBound: 1 },
  });
});

test('a portion that is not in the table is refused', () =>
  expect(() => termsOf({ objectives: [{ x137: 'national-c' }] })).toThrow('national-a'));
