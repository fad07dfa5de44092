import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { at, read } from '../test/support.js';

describe('Parquet, as DuckDB writes it', () => {
  async function parquet(select, options = '') {
    const folder = mkdtempSync(join(tmpdir(), 'availkit-'));
    try {
      const connection = await (await DuckDBInstance.create()).connect();
      await connection.run(`COPY (${select}) TO '${join(folder, 'out')}' (FORMAT parquet ${options})`);
      return readFileSync(join(folder, 'out'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test.each(['snappy', 'zstd', 'gzip', 'uncompressed'])('%s, in several row groups', async (codec) => {
    const file = await parquet(
      `SELECT TIMESTAMPTZ '2026-03-14 15:00:00+00' + to_milliseconds(500 * i) AS ts, 9007199254740992 + i % 2 AS user_id,
              {'status': if(i % 4 = 3, 503, 200)} AS response, 'unused' AS note FROM range(20000) r(i)`,
      `, COMPRESSION ${codec}, ROW_GROUP_SIZE 4096`,
    );
    const { attempts, codes } = await read(file, { timeZone: 'Asia/Tokyo' });
    expect(attempts).toEqual(
      Array.from({ length: 20_000 }, (_, i) => [
        i / 2,
        `900719925474099${2 + (i % 2)}`,
        i % 4 === 3 ? 'failure' : 'success',
      ]),
    );
    expect(codes).toEqual([]);
  });

  test('a timestamp with no zone is local, keeps its microseconds, and may be null', async () => {
    const file = await parquet(
      "SELECT * FROM (VALUES (TIMESTAMP '2026-03-14 16:00:00.0005', true), (NULL, false)) rows(time, success)",
    );
    const { observations, source } = await read(file, { timeZone: 'Europe/Berlin' });
    expect(observations).toMatchObject([{ time: at(0) + 0.5, outcome: 'success' }]);
    expect(source.skippedRows).toBe(1);
  });

  test('single precision, a time of day and binary ids keep their meaning', async () => {
    const levels = await read(
      await parquet("SELECT DATE '2026-03-14' AS date, TIME '15:00:07' AS time, 99.9::FLOAT AS value"),
    );
    expect(levels.observations).toMatchObject([{ time: at(7), value: 99.9 }]);
    const requests = await read(
      await parquet(
        "SELECT now() AS time, unhex(id) AS user_id, 200 AS status FROM (VALUES ('ff01'), ('fe01')) ids(id)",
      ),
    );
    expect(requests.observations).toMatchObject([{ user: 'ff01' }, { user: 'fe01' }]);
  });

  test('a file cut short is refused', async () => {
    await expect(read((await parquet('SELECT 1 AS time')).subarray(0, 40))).rejects.toThrow(
      'Parquet data cannot be read',
    );
  });
});

describe('xlsx', () => {
  const date = (seconds) => ({ value: new Date(at(seconds)), format: 'yyyy-mm-dd hh:mm:ss' });
  const clock = (seconds) => ({ value: seconds / 86_400, format: '[h]:mm:ss' });
  const workbook = (sheets) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
  const outages = [
    ['Outages, March'],
    [],
    ['Start', 'Duration', 'Cause'],
    [date(7), clock(90_000), 'fibre cut'],
    [],
    ['soon', clock(1)],
    [date(100_000), clock(61)],
  ];

  test('the table is found on any sheet, under a title, with dates and durations as cells', async () => {
    const { observations, warnings } = await read(await workbook({ Notes: [['Read me']], March: outages }), {
      timeZone: 'UTC',
    });
    expect(observations).toMatchObject([
      { time: at(7), end: at(90_007), cause: 'fibre cut' },
      { time: at(100_000), end: at(100_061) },
    ]);
    expect(warnings[0].message).toContain('row 6: "soon"');
  });

  test('with two tables, it asks which', async () => {
    const file = await workbook({ March: outages, April: outages.slice(0, 4) });
    await expect(read(file)).rejects.toThrow('"March" and "April" with --sheet');
    expect((await read(file, { sheet: 'april' })).source.rows).toBe(1);
  });

  test('a zip that is no workbook, and one that would unzip past the limit, are refused', async () => {
    const zip = Buffer.from(zipSync({ 'log.csv': Buffer.from('time,status') }));
    await expect(read(zip)).rejects.toThrow('Unzip it');
    const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.alloc(257 << 20) }, { level: 1 }));
    // Its directory claims one byte.
    bomb.writeUInt32LE(1, bomb.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bomb)).rejects.toThrow('over the limit of 256 MiB');
  });
});
