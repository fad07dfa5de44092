import { readFileSync } from 'node:fs';
import { recordFiles, RecordingSink } from '@availkit/sdk/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { configure, IDLE_HOST } from '../../../packages/sdk/src/host.ts';
import { execAdapter } from './index.ts';

const UP = `console.log(JSON.stringify({ kind: 'state', subject: 'pump', time: Date.now(), state: 'up', trustMs: 1e9 }));`;
const FOR_GOOD = 'setInterval(() => {}, 1000);';
const soon = (check) => vi.waitFor(check, { timeout: 20_000 });

function running(script, settings = {}) {
  const [sink, stopping] = [new RecordingSink(), new AbortController()];
  const seen = { sink, warnings: [], log: [], states: () => sink.observations.map(({ state }) => state) };
  const programs = [{ name: 'probe', command: [process.execPath, '-e', script], ...settings }];
  const { context } = configure(
    execAdapter,
    { programs },
    {
      sink,
      signal: stopping.signal,
      warn: ({ message }) => seen.warnings.push(message),
      log: (line) => seen.log.push(line),
    },
  );
  const ended = execAdapter.run(context);
  const stop = () => (stopping.abort(), ended);
  onTestFinished(stop);
  return { ...seen, stop };
}

test('the sample is valid', () => {
  const sample = parse(readFileSync(new URL('../sample.yaml', import.meta.url), 'utf8'));
  expect(configure(execAdapter, sample, IDLE_HOST).context.config.programs).toHaveLength(2);
});

test.each([
  [
    `${UP} console.error('no ' + process.env.API_KEY); process.exitCode = 2`,
    { env: { API_KEY: 'open sesame' } },
    'it exited with code 2, saying: no [secret]',
  ],
  [UP, {}, 'say how often to run it with "every"'],
  [`${UP} process.on('SIGTERM', () => {}); ${FOR_GOOD}`, { timeout: '3s' }, 'it printed no line for 3 s'],
])('program %# is started again, and its gap is unknown', async (script, settings, why) => {
  const { states, warnings } = running(script, settings);
  await soon(() => expect(states().slice(0, 3)).toEqual(['up', 'unknown', 'up']));
  expect(warnings[0]).toContain(why);
});

test('a program that is not there is named', async () => {
  const { warnings } = running('', { command: ['./not-there'] });
  await soon(() => expect(warnings[0]).toContain('./not-there cannot be run (ENOENT)'));
});

test('bad lines are named and left out, and the rest are kept', async () => {
  const bad = [
    'not json',
    JSON.stringify({ kind: 'transfer', subject: 'a', time: 1e12, end: 1e12, sent: -1 }),
  ];
  const { states, warnings } = running(`console.log(${JSON.stringify(bad.join('\n'))}); ${UP} ${FOR_GOOD}`);
  await soon(() => expect(states()).toEqual(['up']));
  expect(warnings[0]).toMatch(
    /^probe printed \d lines? that cannot be taken. The first is line 1: this is not valid JSON/,
  );
});

test('what the host refuses is written again, and a stop ends all that the program started', async () => {
  const child = `console.error(require('child_process').spawn(process.execPath, ['-e', '${FOR_GOOD}']).pid);`;
  const { sink, states, log, warnings, stop } = running(`${child} ${UP} ${FOR_GOOD}`);
  let refusals = 1;
  sink.gate = async () => refusals-- > 0 && Promise.reject(new Error('full'));
  await soon(() => expect([states(), log.length]).toEqual([['up'], 1]));
  await stop();
  expect(warnings).toEqual([expect.stringContaining('is not being taken: full')]);
  await soon(() => expect(() => process.kill(Number(/\d+/.exec(log[0])), 0)).toThrow('ESRCH'));
});

test('a file may have a mark, Windows line ends, an overlong line and no last line end', async () => {
  const line = '{"kind":"level","subject":"tank","time":"2026-03-01T12:00:00Z","name":"litres","value":7}';
  const { observations, sources, warnings } = await recordFiles(execAdapter, {
    tank: `\ufeff${line}\r\n${'x'.repeat(1 << 21)}\r\n\r\n${line}`,
  });
  expect([observations.length, sources[0].skippedRows]).toEqual([2, 1]);
  expect(warnings[0].message).toBe('tank: skipped 1 line. The first is line 2: it is over 1 MiB.');
  await expect(recordFiles(execAdapter, { tank: line.replace('value', 'valeu') })).rejects.toThrow(
    'no line is an observation',
  );
});

const LEVEL = { kind: 'level', subject: 'tank', time: 1e12, name: 'litres', value: 7 };

test.each([
  ['a list', JSON.stringify([LEVEL, LEVEL], null, 2)],
  ['the body of a push', JSON.stringify({ observations: [LEVEL, LEVEL] })],
  ['UTF-16', Buffer.from(`\ufeff${JSON.stringify(LEVEL)}\r\n${JSON.stringify(LEVEL)}`, 'utf16le')],
  ['lines under a comment', `# tank\n${JSON.stringify(LEVEL)}\n${JSON.stringify(LEVEL)}`],
])('%s is read too', async (_form, tank) =>
  expect((await recordFiles(execAdapter, { tank })).observations).toMatchObject([{ value: 7 }, { value: 7 }]),
);
