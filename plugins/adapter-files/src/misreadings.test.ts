// Files that invite a wrong figure. Each must be read rightly, questioned, or refused.
import { recordFiles } from '@availkit/sdk/testing';
import { expect, test } from 'vitest';
import { at, iso, lines, read } from '../test/support.js';
import { filesAdapter } from './index.ts';

const UTC = { timeZone: 'UTC' };
const minutesOf = ({ observations }) => observations.map(({ time, end }) => (end - time) / 60_000);
const pick = ({ observations }, key) => observations.map((observation) => observation[key]);
const hourly = (count, rest) =>
  Array.from({ length: count }, (_, hour) => `${iso(3600 * hour)},${rest(hour)}`);

test.each([
  ['two tables', ['Start,End', `${iso(0)},${iso(60)}`, 'Start,End,Reason', `${iso(90)},${iso(99)},planned`]],
  ['two tables', ['time,good,bad', `${iso(0)},100,0`, 'time,bad,good', `${iso(60)},0,100`]],
  ['--content requests or --content outages', ['start,end,status', `${iso(0)},${iso(600)},OK`]],
  ['--content requests or --content outages', ['start,end,account,status', `${iso(0)},${iso(600)},acme,503`]],
  ['Say which with --content', ['time,status', ...Array(30_000).fill(`${iso(0)},OK`), `${iso(60)},DOWN`]],
  ['a count or a flag', ['time,success,count', `${iso(0)},1,1000`, `${iso(0)},0,1`]],
  ['do not show what it holds', ['time,requests,error %', `${iso(0)},10000,5`]],
  ['hours and one of minutes', ['Start,Hours,Minutes', `${iso(0)},2,30`]],
  [
    'each row starts where another ends',
    ['start,end,jitter', ...hourly(6, (hour) => `${iso(3600 * hour + 3600)},4`)],
  ],
  [
    'running totals',
    [
      'time,instance,errors,total',
      ...hourly(12, (hour) => `a,5,${1000 + hour}`),
      ...hourly(12, (hour) => `b,5,${50 + hour}`),
    ],
  ],
  ['apply to requests', ['time,state,latency_ms', `${iso(0)},up,5000`], { slowerThan: '1s' }],
])('%#: it is refused: %s', async (message, rows, config = {}) => {
  await expect(read(lines(...rows), config)).rejects.toThrow(message);
});

test.each([
  [
    'skipped-rows',
    ['Ticket,Start,End', `#101,${iso(0)},${iso(60)}`, '#102,2026-03-03 10:00 CST,2026-03-03 11:00 CST'],
  ],
  ['end-and-duration-differ', ['Date,Start,End,Duration', '2026-03-03,09:00,10:00,49:00:00']],
  ['ends-on-next-day', ['Date,Start,End', '2026-03-02,11:30,1:15']],
  ['zone-not-used', ['Start (EST),End (EST)', '2026-03-03 20:00,2026-03-03 22:00']],
  ['zone-not-used', ['time,timezone,status', '2026-03-03 20:00,Asia/Tokyo,200']],
  ['stray-quotes', ['start,end,cause', `${iso(0)},${iso(9)},"`, `${iso(60)},${iso(69)},"`]],
  ['assumed-one-is-up', ['time,state', `${iso(0)},0`]],
  ['may-be-cumulative', ['time,errors,total', ...hourly(6, (hour) => `0,${1000 + hour}`)]],
])('%#: it is questioned: %s', async (code, rows) => {
  expect((await read(lines(...rows), UTC)).codes).toEqual([code]);
});

test.each([
  [
    [30, 45],
    ['Date,Duration (min)', '2026-03-02,45', '2026-03-02,30'],
  ],
  [
    [30, 45],
    ['Start,End,Minutes', '2026-03-02,2026-03-03,45', '2026-03-02,2026-03-02,30'],
  ],
  [[26 * 60], ['Date,Start,Date Restored,End', '2026-03-02,9 AM,2026-03-03,11am']],
  [[105], ['start,end', '2026-03-02 11:30,13:15']],
  [[20], ['start,end,duration', `${iso(0)},TBD,20 min`]],
  [[60], ['Start (UTC),End (local)', '2026-03-03 20:00,2026-03-03 22:00'], { timeZone: 'Europe/Berlin' }],
])('outages of %j minutes are read from %j', async (minutes, rows, config = UTC) => {
  const recording = await read(lines(...rows), config);
  expect(minutesOf(recording)).toEqual(minutes);
  const [first, second] = recording.observations;
  expect(second?.time ?? Infinity).toBeGreaterThan(first.end);
});

test('a count beside a status says how many requests the row stands for', async () => {
  expect(
    pick(await read(lines('time,status,count', `${iso(0)},200,1000`, `${iso(0)},500,1`)), 'weight'),
  ).toEqual([1000, 1]);
});

test('with both a status and a flag, a request fails if either says so', async () => {
  const rows = ['200,true', '200,false', '503,true', 'Non HTTP response,false', '200,'].map(
    (rest) => `${iso(0)},${rest}`,
  );
  const recording = await read(lines('time,responseCode,success', ...rows));
  expect(pick(recording, 'outcome')).toEqual(['success', 'failure', 'failure', 'failure', 'success']);
  expect(recording.source.failureRule).toBe('status 500 or above, or marked so in success');
});

test('two spellings of one name, or of one address, are one user', async () => {
  const rows = ['Zoë', 'Zoë'.normalize('NFD'), '192.0.2.1', '::ffff:192.0.2.1'].map(
    (user) => `${iso(0)},${user},200`,
  );
  expect((await read(lines('time,user,status', ...rows))).evidence.subjects[0].attempts.users).toHaveLength(
    2,
  );
});

test('a placeholder is no user, and a name with a comma is no list of addresses', async () => {
  const rows = ['anonymous,192.0.2.1', 'None,"Smith, A"'].map((rest) => `${iso(0)},${rest},200`);
  expect(pick(await read(lines('time,user,client,status', ...rows)), 'user')).toEqual([
    '192.0.2.1',
    'Smith, A',
  ]);
});

test('a date with an hour, a point that groups a count, and a column of "down"', async () => {
  const counts = await read(lines('Date\tHour\tRequests\tErrors', '2026-03-14\t15\t3.600\t1'), UTC);
  expect(counts.observations).toMatchObject([{ time: at(0), weight: 3599 }, { weight: 1 }]);
  expect(pick(await read(lines('time,down', `${iso(0)},0`, `${iso(60)},1`)), 'state')).toEqual([
    'up',
    'down',
  ]);
});

test('only the year 9999 marks an outage as still going on, not those digits elsewhere in its end', async () => {
  const ends = ['2026-03-14T15:12:00.9999+00:00', '9999-12-31', '31.12.9999 23:59', '12/31/9999'];
  const recording = await read(lines('start,end', ...ends.map((end) => `${iso(0)},${end}`)));
  expect(pick(recording, 'end')).toEqual([at(720) + 999.9, Infinity, Infinity, Infinity]);
});

test('outages with only a date stay apart when they come from different files', async () => {
  const files = { a: lines('Date,Minutes', '2026-03-02,45'), b: lines('Date,Minutes', '2026-03-02,30') };
  const recording = await recordFiles(filesAdapter, files, UTC);
  expect(minutesOf(recording)).toEqual([30, 45]);
  expect(recording.observations[1].time).toBeGreaterThan(recording.observations[0].end);
});

test('a running total runs on from one file to the next', async () => {
  const files = {
    later: lines('time,good,bad', `${iso(60)},150,30`),
    earlier: lines('time,good,bad', `${iso(0)},100,10`),
  };
  expect(pick(await recordFiles(filesAdapter, files, { cumulative: true }), 'weight')).toEqual([50, 20]);
});

test('whether an outage is the latest is judged over all files, and for each slice', async () => {
  const files = {
    earlier: lines('start,end,site', `${iso(0)},,a`, `${iso(0)},,b`, `${iso(-90)},${iso(-60)},a`),
    later: lines('start,end,site', `${iso(600)},${iso(660)},a`),
  };
  const { observations } = await recordFiles(filesAdapter, files, { by: ['site'] });
  expect(observations.filter(({ end }) => end === Infinity)).toMatchObject([{ subject: { name: 'b' } }]);
});
