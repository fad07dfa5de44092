// What every Store must do. Another implementation joins by an entry in STORES.
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { attemptBatch, DAY, emptySums, HOUR, MINUTE, TRANSFER_COUNTS } from '@availkit/core';
import { afterEach, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { openDuckdbStore } from './index.ts';

const STORES = { DuckDB: openDuckdbStore };

const T0 = Date.UTC(2026, 0, 1);
const ALWAYS = { start: 0, end: Infinity };
const SHOP = { name: `o'shop"; --`, labels: { region: 'é\u0000' } };
const NOTES = { span: { start: T0, end: T0 + DAY }, method: 'any', earlierMethods: [] };
const attemptsAt = (...times) => [
  attemptBatch(times.map((time) => ({ time, outcome: 'success', user: 'user-1' }))),
];

const folder = scratchFolder();
let places = 0;

describe.each(Object.entries(STORES))('%s', (_name, openStore) => {
  const opened = [];
  afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
  async function open(options, place = join(folder, `${places++}`)) {
    const store = await openStore(place, options);
    opened.push(store);
    return Object.assign(store, { again: async () => (await store.close(), open(options, place)) });
  }
  async function read(store, kind, period = ALWAYS, subject = SHOP) {
    const all = [];
    for await (const observations of store.evidence({ subject, kind, period })) all.push(...observations);
    return all;
  }
  const timesIn = async (store, period) =>
    (await read(store, 'attempt', period)).flatMap(({ time }) => [...time]).sort((a, b) => a - b);

  test('keeps documents in order, and never alters a correction or a statement', async () => {
    let store = await open();
    const alert = (key, body) => ({ shelf: 'alerts', key, body });
    await store.writeDocuments([
      alert("b/'é", '2'),
      alert('b/0', '1'),
      alert('a', '0'),
      { shelf: 'statements', key: 'a', body: 'issued' },
    ]);
    await store.writeDocuments([alert('a'), alert('b/0', 'changed')]);
    for (const body of ['again', undefined]) {
      await expect(
        store.writeDocuments([alert('c', '3'), { shelf: 'statements', key: 'a', body }]),
      ).rejects.toThrow('kept as it is');
    }
    store = await store.again();
    expect(await store.documents('alerts')).toEqual([
      { key: "b/'é", body: '2' },
      { key: 'b/0', body: 'changed' },
    ]);
    expect([await store.documents('alerts', 'b/0'), await store.documents('statements')]).toEqual([
      [{ key: 'b/0', body: 'changed' }],
      [{ key: 'a', body: 'issued' }],
    ]);
  });

  test('gives back every field of every kind after a restart, with users as keyed hashes', async () => {
    const failure = {
      time: T0 + 0.125,
      outcome: 'incorrect',
      user: 'user-1',
      cause: 'a long cause, 原因',
      reference: 'abc',
      slice: { op: 'pay' },
      weight: 2.5,
      duration: 1.001,
      id: 2 ** 48 - 1,
      parent: 0,
    };
    const others = [
      { kind: 'state', time: T0, state: 'down', cause: 'fibre', end: Infinity },
      { kind: 'state', time: T0 + 1, state: 'up', trust: 5000, direction: 'forward' },
      { kind: 'level', time: T0, name: 'rate', value: null },
      { kind: 'level', time: T0 + 1, name: 'rate', value: -0.1 },
      {
        kind: 'transfer',
        time: T0,
        end: T0 + 1000,
        ...Object.fromEntries(TRANSFER_COUNTS.map((name, place) => [name, 100 - place])),
        roundTrip: true,
        direction: 'backward',
        circuit: { excessSent: 9, excessLost: -1, resets: 0 },
        delay: { count: 1, sum: 2, min: 2, max: 2, histogram: '2000' },
        variation: { count: 2, sum: 6, min: 3, max: 3, histogram: '3000*2' },
      },
    ];
    const first = await open();
    await first.append(SHOP, [
      attemptBatch([failure, { time: T0 + 1, outcome: 'success' }, { ...failure, user: 'user-2' }, failure]),
      ...others,
    ]);
    const store = await first.again();

    expect(await store.subjects()).toEqual([
      {
        subject: SHOP,
        kinds: ['attempt', 'state', 'transfer', 'level'],
        hasUsers: true,
        summed: false,
        sampled: false,
        hasUpOrSample: true,
        countsLoss: true,
        hasHistograms: true,
        longest: Infinity,
        expired: [],
      },
    ]);
    for (const kind of ['state', 'level', 'transfer']) {
      expect((await read(store, kind)).sort((a, b) => a.time - b.time)).toEqual(
        others.filter((each) => each.kind === kind),
      );
    }
    const [batch] = await read(store, 'attempt');
    const rowAt = (row) =>
      Object.fromEntries(
        ['time', 'outcome', 'cause', 'reference', 'slice', 'weight', 'duration', 'id', 'parent'].map(
          (name) => [name, batch[name].codes ? batch[name].values[batch[name].codes[row]] : batch[name][row]],
        ),
      );
    expect(rowAt(0)).toEqual({ ...failure, outcome: 1, user: undefined });
    expect(rowAt(1)).toEqual({
      time: T0 + 1,
      outcome: 0,
      slice: {},
      weight: 1,
      duration: NaN,
      id: NaN,
      parent: NaN,
    });
    const [one, nobody, two, oneAgain] = batch.userNumber;
    expect([nobody, oneAgain, two === one]).toEqual([NaN, one, false]);

    const other = await open();
    await other.append(SHOP, attemptsAt(T0));
    expect((await read(other, 'attempt'))[0].userNumber[0]).not.toBe(one);
  });

  test('takes many appends at once, and one that passes a limit spoils no other', async () => {
    const store = await open({ mostSubjects: 1 });
    const times = Array.from({ length: 5000 }, (_, index) => T0 + index);
    const appends = times
      .filter((time) => time % 50 === 0)
      .map((time) => store.append(SHOP, attemptsAt(...times.slice(time - T0, time - T0 + 50))));
    await expect(store.append({ name: 'another', labels: {} }, attemptsAt(T0))).rejects.toThrow(
      /which is the limit/,
    );
    await Promise.all(appends);
    expect(await timesIn(store)).toEqual(times);
    expect(await store.countEvidence({ subject: SHOP, kind: 'attempt', period: ALWAYS }, 7)).toBe(7);
    expect(await timesIn(store, { start: T0 + 10, end: T0 + 12 })).toEqual([T0 + 10, T0 + 11]);
    expect(
      await store.countEvidence({ subject: SHOP, kind: 'attempt', period: { start: T0 + 10, end: T0 + 12 } }),
    ).toBe(2);
    expect(
      await store.neighbourhood(
        { subject: SHOP, kind: 'attempt', period: { start: T0 + 2, end: T0 + 12 } },
        5,
      ),
    ).toEqual({
      start: T0,
      end: T0 + 16,
    });
  });

  test('a batch with too many slices uses up none', async () => {
    const store = await open();
    const sliced = (count) => [
      attemptBatch(
        Array.from({ length: count }, (_, op) => ({
          time: T0,
          outcome: 'success',
          slice: { op: `${count} ${op}` },
        })),
      ),
    ];
    await store.append(SHOP, sliced(1));
    await expect(store.append(SHOP, sliced(10_001))).rejects.toThrow(/which is the limit/);
    await store.append(SHOP, sliced(2));
    expect(await timesIn(store)).toHaveLength(3);
  });

  test('hands out each change once, and again after a restart unless it was applied', async () => {
    let store = await open();
    const minutesOf = ({ changes }) =>
      changes
        .map(({ start, end }) => [(start - T0) / MINUTE, (end - T0) / MINUTE])
        .sort((a, b) => a[0] - b[0]);
    await store.append(SHOP, attemptsAt(T0 + 1000, T0 + 5 * HOUR));
    const first = await store.changes();
    expect(minutesOf(first)).toEqual([
      [0, 1],
      [300, 301],
    ]);
    await store.append(SHOP, attemptsAt(T0 + 7 * MINUTE));
    expect(minutesOf(await store.changes())).toEqual([[7, 8]]);
    expect(minutesOf(await store.changes())).toEqual([]);
    await store.changesApplied(first.mark);
    store = await store.again();
    expect(minutesOf(await store.changes())).toEqual([[7, 8]]);
  });

  test('a revision replaces its period, and cuts and mends the down runs at its edges', async () => {
    const store = await open();
    await store.append(SHOP, attemptsAt(T0));
    const minute = (count) => T0 + count * MINUTE;
    const sums = (bad, runs) => [
      {
        ...emptySums({}),
        userTime: {
          time: Object.keys(bad).map((count) => minute(Number(count))),
          good: Object.keys(bad).map(() => 0),
          bad: Object.values(bad),
        },
        downRuns: {
          user: runs.map(([user]) => user),
          start: runs.map(([, from]) => minute(from)),
          end: runs.map(([, , to]) => minute(to)),
        },
      },
    ];
    await store.revise(SHOP, NOTES, {
      period: { start: minute(0), end: minute(3) },
      sums: sums({ 0: 1, 1: 2, 2: 3 }, [
        [1, 0, 3],
        [2, 0, 3],
      ]),
    });
    await store.revise(SHOP, NOTES, {
      period: { start: minute(1), end: minute(2) },
      sums: sums({ 1: 9 }, [[1, 1, 2]]),
    });
    const [{ userTime, downRuns }] = await (await store.again()).sums(SHOP, ALWAYS, { downRuns: true });
    expect(userTime.time.map((time, row) => [(time - T0) / MINUTE, userTime.bad[row]]).sort()).toEqual([
      [0, 1],
      [1, 9],
      [2, 3],
    ]);
    expect(
      downRuns.user
        .map((user, row) => [user, (downRuns.start[row] - T0) / MINUTE, (downRuns.end[row] - T0) / MINUTE])
        .sort(),
    ).toEqual([
      [1, 0, 3],
      [2, 0, 1],
      [2, 2, 3],
    ]);
  });

  test('expires whole days that are old, arrived long ago, and are in a timeline', async () => {
    let now = T0 + 10 * DAY;
    const store = await open({ now: () => now });
    await store.append(SHOP, attemptsAt(...[0, 1, 2, 3, 4, 9].map((day) => T0 + day * DAY + HOUR)));
    now += 40 * DAY;
    await store.expire(now - 35 * DAY);
    expect(await timesIn(store)).toHaveLength(6);

    await store.append(SHOP, attemptsAt(T0 + 4 * DAY));
    await store.changesApplied((await store.changes()).mark);
    await store.expire(now - 35 * DAY);
    expect((await timesIn(store)).map((time) => Math.floor((time - T0) / DAY))).toEqual([3, 4, 4]);
    expect((await (await store.again()).subject(SHOP)).expired).toEqual([
      { start: T0, end: T0 + 3 * DAY },
      { start: T0 + 9 * DAY, end: T0 + 10 * DAY },
    ]);
  });

  test('a backup taken while evidence comes holds a whole moment, and restores', async () => {
    const store = await open();
    await store.append(SHOP, attemptsAt(T0, T0 + 1));
    const file = join(store.workFolder, 'copy');
    await Promise.all([
      store.backup(file),
      ...[2, 4, 6].map((offset) => store.append(SHOP, attemptsAt(T0 + offset, T0 + offset + 1))),
    ]);
    await store.append(SHOP, attemptsAt(T0 + 100, T0 + 101));
    const [{ userNumber }] = await read(store, 'attempt');

    expect(await store.restore(file)).toMatch(/replaced-/);
    const times = await timesIn(store);
    expect([2, 4, 6, 8]).toContain(times.length);
    await store.append(SHOP, attemptsAt(T0 + 200));
    expect((await read(store, 'attempt', { start: T0 + 200, end: Infinity }))[0].userNumber[0]).toBe(
      userNumber[0],
    );
  });

  test('a restore keeps the statements that were issued since, but not those of another store', async () => {
    const [store, other] = [await open(), await open()];
    const issued = (key) => [{ shelf: 'statements', key, body: '{}' }];
    await store.writeDocuments(issued('1'));
    for (const name of ['own', 'foreign']) await store.backup(join(store.workFolder, name));
    await Promise.all([store.writeDocuments(issued('2')), other.writeDocuments(issued('3'))]);
    await store.restore(join(store.workFolder, 'own'));
    await rename(join(store.workFolder, 'foreign'), join(other.workFolder, 'foreign'));
    await other.restore(join(other.workFolder, 'foreign'));
    const keysOf = async (each) => (await each.documents('statements')).map(({ key }) => key);
    expect([await keysOf(store), await keysOf(other)]).toEqual([['1', '2'], ['1']]);
  });

  test('with the disk nearly full it refuses evidence, and says why', async () => {
    const store = await open({ reserveMegabytes: 2 ** 40 });
    await expect(store.append(SHOP, attemptsAt(T0))).rejects.toMatchObject({ name: 'Unavailable' });
    expect((await store.health()).fault).toMatch(/less than .* free/);
    expect(await store.subjects()).toEqual([]);
  });
});
