import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attemptBatch, DAY, emptySums } from '@availkit/core';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { root, scratchFolder } from '../../../../test/support/cli.js';
import { openDuckdbStore, storeFileIn } from '../index.ts';
import { hashOfUser } from '../user-hashes.ts';
import { migrate, MIGRATIONS, TABLES } from './format.ts';

const folder = scratchFolder();
const SHOP = { name: 'shop', labels: {} };
const T0 = Date.UTC(2026, 0, 1);

async function filled(name, options) {
  const store = await openDuckdbStore(join(folder, name), options);
  await store.append(SHOP, [attemptBatch([{ time: T0, outcome: 'success', user: 'someone@example.com' }])]);
  return store;
}

async function inFile(name, work) {
  const instance = await DuckDBInstance.create(storeFileIn(join(folder, name)));
  const connection = await instance.connect();
  try {
    return await work(connection, async (sql) => (await connection.runAndReadAll(sql)).getRowsJS());
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

test("users are hashed as in the SipHash paper's appendix, and no name reaches the disk", async () => {
  const bytes = (count) => Uint8Array.from({ length: count }, (_, index) => index);
  // a129ca6149be45e5
  expect(hashOfUser(String.fromCharCode(...bytes(15)), bytes(16))).toBe(0xca6149be45e5);
  await (await filled('hashed')).close();
  expect(readFileSync(storeFileIn(join(folder, 'hashed'))).includes('someone')).toBe(false);
});

test('a migration keeps the data, and one that fails changes nothing', async () => {
  await (await filled('old')).close();
  const added = 'ALTER TABLE attempts ADD COLUMN later INTEGER DEFAULT 7';
  await inFile('old', (connection) =>
    expect(migrate(connection, 'it', [...MIGRATIONS, added, 'nonsense'])).rejects.toThrow(/syntax/),
  );
  await inFile('old', async (connection, rowsOf) => {
    expect((await rowsOf('SHOW TABLES')).flat()).toEqual(TABLES.toSorted());
    expect(await rowsOf('SELECT format FROM availkit')).toEqual([[MIGRATIONS.length]]);
    await migrate(connection, 'it', [...MIGRATIONS, added]);
    expect(await rowsOf('SELECT format, time, later FROM availkit, attempts')).toEqual([
      [MIGRATIONS.length + 1, T0, 7],
    ]);
  });
  await expect(openDuckdbStore(join(folder, 'old'))).rejects.toThrow(
    /is in format \d+, and this availkit reads only up to/,
  );
});

test('a backup that is cut short, damaged or something else changes nothing', async () => {
  const store = await filled('restoring');
  const file = join(store.workFolder, 'copy');
  await store.backup(file);
  const whole = readFileSync(file);
  const damaged = Buffer.from(whole).fill(0xaa, 20_000);
  for (const bytes of [whole.subarray(0, whole.length >> 1), damaged, 'time,status\n', '']) {
    writeFileSync(file, bytes);
    await expect(store.restore(file)).rejects.toThrow(/not a whole backup/);
  }
  expect(
    await store.countEvidence({ subject: SHOP, kind: 'attempt', period: { start: 0, end: Infinity } }),
  ).toBe(1);
  await store.close();
});

test('the days that have passed are sorted by subject, and lose nothing', async () => {
  let now = T0;
  const store = await filled('sorted', { now: () => now });
  const other = { name: 'other', labels: {} };
  await store.append(other, [attemptBatch([{ time: T0, outcome: 'success' }])]);
  await store.expire(0);
  for (const time of [T0, T0 + 60_000]) {
    const period = { start: time, end: time + 60_000 };
    const sums = [{ ...emptySums({}), userTime: { time: [time], good: [5], bad: [0] } }];
    for (const subject of [SHOP, other]) {
      await store.revise(subject, { span: period, method: '', earlierMethods: [] }, { period, sums });
    }
  }
  now += 3 * DAY;
  await store.expire(0);
  await store.close();
  expect(
    await inFile('sorted', (_, rowsOf) => rowsOf(`SELECT subject, time - ${T0} FROM user_time`)),
  ).toEqual([
    [0, 0],
    [0, 60_000],
    [1, 0],
    [1, 60_000],
  ]);
});

test('the manual names the format and each of its tables', () => {
  const manual = readFileSync(join(root, 'docs/storage.md'), 'utf8');
  expect(manual).toContain(`format ${MIGRATIONS.length}`);
  for (const table of TABLES) {
    expect(manual).toContain(`| \`${table}\``);
  }
});
