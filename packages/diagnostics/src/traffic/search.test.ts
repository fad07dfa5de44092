// The vectors were worked out from Y.1540 Annex B and the published behaviour of OB-UDPST.
import { expect, test } from 'vitest';
import { conditionOf, nextPosition, rateOfRow, rowFor, SEARCH_DEFAULTS, startOf } from './search.ts';

const CONDITIONS = { G: 'clean', X: 'impaired', '-': 'hold' };

function walk(type, row, reports, settings = {}) {
  const search = { ...SEARCH_DEFAULTS, type, ...settings };
  let position = startOf(search, row);
  return Array.from(reports, (report) => (position = nextPosition(position, CONDITIONS[report], search)));
}
const rowsOf = (...given) => walk(...given).map(({ row }) => row);

test.each([
  [10, 29, 'clean'],
  [0, 30, 'hold'],
  [0, 90, 'hold'],
  [0, 91, 'impaired'],
  [11, 0, 'impaired'],
])('%d errors and %d ms are %s', (errors, variation, condition) =>
  expect(conditionOf(errors, variation, SEARCH_DEFAULTS)).toBe(condition),
);

test.each([
  ['B', 0, 'GGGGGXGX-XXGGX', [10, 20, 30, 40, 50, 49, 59, 58, 58, 57, 27, 28, 29, 28]],
  ['B', 995, 'GGG', [1000, 1001, 1002]],
  ['B', 1005, 'XXX', [1004, 1003, 1002]],
  ['B', 20, 'XXX', [19, 18, 0]],
  ['B', 100, 'XXG', [99, 98, 108]],
  [
    'C',
    0,
    'G'.repeat(20),
    [1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128, 256, 256, 512, 1000, 1001],
  ],
  ['C', 200, 'XXXGGGGG', [199, 198, 168, 169, 170, 171, 171, 342]],
])('Type %s from row %d, after %s', (type, row, reports, rows) =>
  expect(rowsOf(type, row, reports)).toEqual(rows),
);

test('the settings of 2020 drop sooner, and Type B takes 100 reports to reach a gigabit', () => {
  expect(rowsOf('B', 100, 'XXG', { slowThreshold: 2 })).toEqual([99, 69, 70]);
  expect(rowsOf('B', 0, 'G'.repeat(100)).slice(-2)).toEqual([990, 1000]);
});

test('the wait before Type C tries again doubles, or under the other rule grows by five', () => {
  expect(walk('C', 200, 'XXXGGGGG').at(-1).retryAfter).toBe(10);
  const waits = (settings) => [
    ...new Set(walk('C', 1001, 'G'.repeat(36), settings).map(({ retryAfter }) => retryAfter)),
  ];
  expect(waits()).toEqual([5, 10, 20, 40]);
  expect(waits({ retryGrowth: 'add' })).toEqual([5, 10, 15, 20]);
});

test('the table runs from 500 kbit/s to 10 Gbit/s', () => {
  expect([0, 1, 237, 1000, 1001, 1002, 1090].map(rateOfRow)).toEqual([
    0.5e6, 1e6, 237e6, 1e9, 1.1e9, 1.2e9, 10e9,
  ]);
  expect([1, 0.5e6, 1.5e6, 1.05e9, 1e12].map(rowFor)).toEqual([0, 0, 2, 1001, 1090]);
});

/** A fluid queue of so many milliseconds. Gives the best second of ten. */
function against(capacity, depth, type) {
  const search = { ...SEARCH_DEFAULTS, type };
  const seconds = Array(10).fill(0);
  for (let [report, queued, position] = [0, 0, startOf(search)]; report < 200; report++) {
    const offered = queued + rateOfRow(position.row) * 0.05;
    const passed = Math.min(offered, capacity * 0.05);
    queued = Math.min(offered - passed, (capacity * depth) / 1000);
    seconds[Math.floor(report / 20)] += passed;
    const lost = (offered - passed - queued) / 10_000;
    position = nextPosition(position, conditionOf(lost, (1000 * queued) / capacity, search), search);
  }
  return Math.max(...seconds);
}

test.each(['B', 'C'].flatMap((type) => [0, 20, 500].map((depth) => [type, depth])))(
  'Type %s finds a bottleneck with a queue of %d ms to within 5%',
  (type, depth) => {
    for (const capacity of [0.8e6, 5e6, 37.5e6, 50e6, 237e6, 500e6, 940e6, 2.5e9, 9e9]) {
      expect(against(capacity, depth, type) / capacity, `${capacity}`).toBeGreaterThan(0.95);
    }
  },
);
