import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { configure, IDLE_HOST } from '@availkit/sdk/host';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { asterisk, csv, stamp, T0 } from '../test/support.js';
import { Follower } from './follow.ts';
import { callsAdapter } from './index.ts';

const root = mkdtempSync(join(tmpdir(), 'availkit-calls-'));
afterAll(() => rmSync(root, { recursive: true }));

/** `seen` has the start of each call that was written, in seconds. */
function following(file, newest) {
  const [seen, warnings] = [[], []];
  const write = async (_, [{ time, length }]) =>
    void seen.push(...Array.from(time.subarray(0, length), (each) => (each - T0) / 1000));
  const host = {
    ...IDLE_HOST,
    signal: new AbortController().signal,
    sink: { write },
    warn: (each) => warnings.push(each.message),
  };
  const follower = new Follower(
    file,
    newest,
    configure(callsAdapter, { subject: 'pbx', timeZone: 'UTC' }, host).context,
  );
  const settle = async () => (await follower.poll(), await follower.poll(), follower.close());
  return { seen, warnings, settle, poll: () => follower.poll() };
}

const line = (number) => csv([asterisk(number, number, null, number + 1, 'BUSY')]);
const newFile = () => join(mkdtempSync(join(root, 'log-')), 'Master.csv');

test('each call is written once, however the file is written and rotated between polls', async () => {
  const step = fc.constantFrom(
    'call',
    'call',
    'call',
    'half',
    'poll',
    'poll',
    'rename',
    'copytruncate',
    'gzip',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const file = newFile();
      const { seen, warnings, poll, settle } = following(file);
      let [calls, rotations] = [0, 0];
      writeFileSync(file, '');
      for (const what of steps) {
        const rotated = `${file}.${++rotations}`;
        if (what === 'poll') await poll();
        else if (what === 'call') appendFileSync(file, line(calls++));
        else if (what === 'half') {
          appendFileSync(file, line(calls).slice(0, 150));
          await poll();
          appendFileSync(file, line(calls++).slice(150));
        } else if (what === 'copytruncate') {
          copyFileSync(file, rotated);
          truncateSync(file);
        } else {
          if (what === 'gzip') writeFileSync(`${rotated}.gz`, gzipSync(readFileSync(file)));
          if (what === 'gzip') rmSync(file);
          else renameSync(file, rotated);
          writeFileSync(file, '');
        }
      }
      await settle();
      expect([seen.toSorted((a, b) => a - b), warnings]).toEqual([
        Array.from({ length: calls }, (_, call) => call),
        [],
      ]);
    }),
    { numRuns: 40 },
  );
});

test('a file that is moved to another folder is read to its end, and one that is not there yet is waited for', async () => {
  const file = newFile();
  const { seen, poll, settle } = following(file);
  await poll();
  writeFileSync(file, line(0));
  await poll();
  appendFileSync(file, line(1));
  mkdirSync(`${file}-old`);
  renameSync(file, join(`${file}-old`, 'calls'));
  await settle();
  expect(seen).toEqual([0, 1]);
});

test('after a stop it makes up for what was rotated away, and passes over what is long stored', async () => {
  const file = newFile();
  writeFileSync(`${file}.2026-03-14-18-00-00`, line(0) + line(10_000) + line(10_001));
  writeFileSync(file, line(10_002));
  const { seen, settle } = following(file, T0 + 10_000_000);
  await settle();
  expect(seen.toSorted()).toEqual([10_000, 10_001, 10_002]);
});

test('a call is passed over whole or not at all, and with nothing stored the rotated files are read', async () => {
  const file = newFile();
  writeFileSync(
    file.replace('.csv', '-20260314.csv'),
    csv([asterisk(1, 0, null, 2, 'FAILED', { by: '' }), asterisk(1, 2, 3, 60, 'ANSWERED', { by: '' })]),
  );
  for (const newest of [T0 + 7_230_000, undefined]) {
    const { seen, settle } = following(file, newest);
    await settle();
    expect(seen).toEqual([0]);
  }
});

test('the records of one call are joined across polls', async () => {
  const file = newFile();
  const { seen, poll, settle } = following(file);
  for (const row of [
    asterisk(1, 0, null, 2, 'FAILED', { by: '' }),
    asterisk(1, 2, 3, 9, 'ANSWERED', { by: '' }),
  ]) {
    appendFileSync(file, csv([row]));
    await poll();
  }
  await settle();
  expect(seen).toEqual([0]);
});

test('a header serves for all that follows it, and a bad line is named', async () => {
  const file = newFile();
  const { seen, warnings, poll, settle } = following(file);
  for (const text of [
    'start;duration;status\n',
    `${stamp(0)};5;486\n`,
    `${stamp(1)};soon;486\n${stamp(2)};5;200\n`,
  ]) {
    appendFileSync(file, text);
    await poll();
  }
  await settle();
  expect([seen, warnings]).toEqual([
    [0, 2],
    [expect.stringMatching(/line 3: it has no end and no duration/)],
  ]);
});

test('a large file that holds no calls is named', async () => {
  const file = newFile();
  writeFileSync(file, 'no calls here\n'.repeat(10_000));
  const { warnings, settle } = following(file);
  await settle();
  expect(warnings).toEqual([expect.stringContaining('does not begin with a call record')]);
});

test('a file cannot be followed with no zone', () => {
  expect(() =>
    configure(callsAdapter, { follow: [{ file: 'Master.csv', subject: 'pbx' }] }, IDLE_HOST),
  ).toThrow(/give timeZone/);
});
