import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { availkit, reportOn } from '../support/cli.js';

const FILES = [
  {
    name: 'asterisk11-master.csv',
    columns: { caller: 1, start: 9, answer: 10, end: 11 },
    bids: 105,
    counts: { ANSWERED: 94, 'NO ANSWER': 7, BUSY: 2, FAILED: 2 },
    causes: 4,
  },
  {
    name: 'freeswitch-master.csv',
    columns: { caller: 1, start: 4, answer: 5, end: 6 },
    bids: 762,
    counts: { NORMAL_CLEARING: 426, NORMAL_UNSPECIFIED: 216, ORIGINATOR_CANCEL: 59, MEDIA_TIMEOUT: 27 },
    causes: 11,
  },
].map((file) => {
  const path = join(process.env.AVAILKIT_CORPUS ?? '', 'calls', file.name);
  return { ...file, path, rows: parse(readFileSync(path)) };
});

test.each(FILES)(
  '$name has $bids calls, with the causes that its source lists',
  ({ path, rows, columns, bids, counts, causes }) => {
    const { results, sources } = reportOn([path]);
    expect(sources).toMatchObject([{ rows: bids, skippedRows: 0, counts }]);
    expect(Object.keys(sources[0].counts)).toHaveLength(causes);
    expect(results).toMatchObject([{ definition: { name: 'user-uptime' } }]);
    expect(results[0].parameters).toMatchObject({
      bids,
      attempts: bids,
      answered: rows.filter((row) => row[columns.answer]).length,
      users: new Set(rows.map((row) => row[columns.caller]).filter((caller) => /[1-9a-z]/i.test(caller)))
        .size,
    });
  },
);

test.each(FILES)(
  'the erlangs of $name in each quarter-hour are those of a count second by second',
  ({ path, rows, columns }) => {
    const secondOf = (text) => Date.parse(`${text}Z`) / 1000;
    const held = new Map();
    // Every call in both files got a circuit.
    for (const row of rows) {
      for (let second = secondOf(row[columns.start]); second < secondOf(row[columns.end]); second++) {
        const quarter = second - (second % 900);
        held.set(quarter, (held.get(quarter) ?? 0) + 1);
      }
    }
    const [{ dataSets, traffic }] = JSON.parse(availkit(['traffic', path, '--json']).stdout).objects;
    const ours = dataSets.filter(({ parameters }) => parameters.erlangs > 0);
    expect(
      new Map(ours.map(({ start, parameters }) => [Date.parse(start) / 1000, parameters.erlangs])),
    ).toEqual(new Map(Array.from(held, ([quarter, seconds]) => [quarter, seconds / 900])));
    const inHourFrom = (start) =>
      [0, 900, 1800, 2700].reduce((sum, step) => sum + (held.get(start + step) ?? 0), 0);
    const hours = dataSets.slice(0, -3).map(({ start }) => inHourFrom(Date.parse(start) / 1000));
    expect(traffic.busyHour.peak.erlangs).toBe(Math.max(...hours) / 3600);
  },
);
