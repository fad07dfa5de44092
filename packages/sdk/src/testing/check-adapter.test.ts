// Each adapter here has one fault, and must fail only the checks that are for it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { scratchFolder } from '../../../../test/support/cli.js';
import { attemptBatch, defineAdapter, every, InputError, readAll, untilAborted } from '../index.ts';
import { checkAdapter, FakeClock } from './index.ts';

const [T0, MINUTE] = [Date.UTC(2026, 0, 1), 60_000];
const PUMP = { name: 'pump', labels: {} };
const config = z.strictObject({ token: z.string(), device: z.any().optional() });
const up = (time) => ({ kind: 'state', time, state: 'up' });
const lines = (count, line) => `${JSON.stringify(line)}\n`.repeat(count);
const root = scratchFolder();

function fixture(name, files) {
  mkdirSync(join(root, name, 'only', 'input'), { recursive: true });
  const all = {
    ...files,
    'case.yaml': `config: { token: not-a-real-token }\nfor: 3m\n${files['case.yaml'] ?? ''}`,
  };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(root, name, 'only', file), text);
  return join(root, name);
}

const STATES = fixture('states', { 'expected.jsonl': lines(4, { state: 'up' }) });
const COUNTS = fixture('counts', { 'expected.jsonl': lines(3, { sent: 60 }) });
const HISTORY = fixture('history', { 'expected.jsonl': lines(4, { outcome: 'success' }) });
const TEXT = `${'+'.repeat(199)}\n`;
const FILE = fixture('file', { 'input/marks': TEXT, 'expected.jsonl': lines(199, { state: 'up' }) });
const POST = fixture('post', {
  'case.yaml': 'post: text/plain',
  'input/marks': '+\n',
  'expected.jsonl': lines(1, {}),
});

const poller = (turn, more = {}) => ({
  config,
  run: (context) => every(context, MINUTE, () => turn(context)),
  ...more,
});
const poll = ({ sink, clock }) => sink.write(PUMP, [up(clock.now())]);
const alsoWriting = (observation, subject = PUMP) =>
  poller(async (context) => (await poll(context), context.sink.write(subject, [observation])));

const counter = (first) => ({
  config,
  run(context) {
    let before = first;
    return every(context, MINUTE, async () => {
      const [time, total] = [context.clock.now(), (context.clock.now() - T0) / 1000];
      if (total > before) {
        await context.sink.write(PUMP, [
          { kind: 'transfer', time: time - MINUTE, end: time, sent: total - before },
        ]);
      }
      before = total;
    });
  },
});

/** The device keeps an attempt for each minute from T0. */
const historian = ({ resume, advancesFirst = false }) => ({
  config,
  backfills: true,
  async run(context) {
    let next = await resume(context);
    await every(context, MINUTE, async () => {
      while (next <= context.clock.now()) {
        const writing = context.sink.write(PUMP, [attemptBatch([{ time: next, outcome: 'success' }])]);
        await (advancesFirst ? writing.catch(() => {}) : writing);
        next += MINUTE;
      }
    });
  },
});
const fromLatest = async ({ latest }) => ((await latest({}, 'attempt'))[0]?.time ?? T0 - MINUTE) + MINUTE;

const reader = (use, textOf = async (chunks) => String(await readAll(chunks, 1e6))) => ({
  config,
  files: {
    recognises: () => true,
    async read([{ name, chunks }], context) {
      const text = await textOf(chunks);
      await use(
        context,
        [...text].flatMap((mark, minute) => (mark === '+' ? up(T0 + minute * MINUTE) : [])),
        text,
      );
      return [{ name }];
    },
  },
});
const writeAll = ({ sink }, states) => sink.write(PUMP, states);

const receiver = (handle) => ({
  config,
  endpoints: (context) => [
    {
      path: '/marks',
      contentTypes: ['text/plain'],
      handle: async () => (await handle(context), { contentType: 'text/plain', body: Buffer.from('ok') }),
    },
  ],
});
const attempt = (id) => [attemptBatch([{ time: T0, outcome: 'success', id }])];

const check = (adapter, folder, options) =>
  checkAdapter(defineAdapter({ name: 'tried', ...adapter }), folder, options);

test.each([
  ['poller', STATES, poller(poll)],
  ['counter', COUNTS, counter(Infinity)],
  ['historian', HISTORY, historian({ resume: fromLatest })],
  ['reader', FILE, reader(writeAll)],
  ['receiver', POST, receiver(({ sink }) => sink.write(PUMP, attempt(1)))],
])('a sound %s passes', async (_name, folder, adapter) => expect(await check(adapter, folder)).toEqual([]));

const manyLabels = Object.fromEntries(Array.from({ length: 65 }, (_, n) => [`l${n}`, '']));

test.each([
  [
    'a negative count',
    STATES,
    alsoWriting({ kind: 'transfer', time: T0, end: T0, sent: -1 }),
    'valid observations',
    /tried adapter.*"sent" is not a count/,
  ],
  [
    'an end before its start',
    STATES,
    alsoWriting({ ...up(T0), end: T0 - 1 }),
    'valid observations',
    /ends before it starts/,
  ],
  [
    'NaN',
    STATES,
    alsoWriting({ kind: 'level', time: T0, name: 'rate', value: NaN }),
    'valid observations',
    /neither a number nor null/,
  ],
  [
    'too many labels',
    STATES,
    alsoWriting(up(T0), { name: 'x', labels: manyLabels }),
    'valid observations',
    /more than 64 labels/,
  ],
  [
    'times in seconds',
    STATES,
    poller(({ sink, clock }) => sink.write(PUMP, [up(clock.now() / 1000)])),
    'valid observations',
    /not seconds/,
  ],
  [
    'a misspelt field',
    STATES,
    alsoWriting({ ...up(T0), caus: 'x' }),
    'valid observations',
    /"caus".*did you mean "cause"/,
  ],
  [
    'a time that has not come',
    STATES,
    poller(({ sink, clock }) => sink.write(PUMP, [up(clock.now() + 60 * MINUTE)])),
    'valid observations',
    /ahead of the clock/,
  ],
  [
    'a definition that there is not',
    STATES,
    poller(({ sink, clock }) => sink.write({ ...PUMP, suggests: 'stat' }, [up(clock.now())])),
    'expected observations',
    /"stat" \(did you mean "state"/,
  ],
  [
    'the wrong state',
    STATES,
    poller(({ sink, clock }) => sink.write(PUMP, [{ ...up(clock.now()), state: 'down' }])),
    'expected observations',
    /4 observations expected, and missing/,
  ],
  [
    'a throw',
    STATES,
    poller(() => Promise.reject(new Error('no route'))),
    'expected observations',
    /It threw: no route/,
  ],
  [
    'no end',
    STATES,
    { config, run: async (context) => (await poller(poll).run(context), new Promise(() => {})) },
    'start and stop',
    /had not returned/,
  ],
  [
    'a timer left running',
    STATES,
    { config, run: (context) => (setInterval(() => {}, 1e6), poller(poll).run(context)) },
    'start and stop',
    /left open a timer/,
  ],
  [
    'a port left open',
    STATES,
    { config, run: (context) => (createServer().listen(0, '127.0.0.1'), poller(poll).run(context)) },
    'start and stop',
    /left open a server/,
  ],
  [
    'a wait for an abort that has been',
    STATES,
    {
      config,
      run: (context) =>
        Promise.all([
          poller(poll).run(context),
          new Promise((resolve) => (context.signal.onabort = resolve)),
        ]),
    },
    'start and stop',
    /aborted before it starts/,
  ],
  [
    'writes that are not awaited',
    STATES,
    poller(async (context) => void poll(context).catch(context.warn)),
    'push-back',
    /pile up/,
  ],
  [
    'a refusal that is swallowed',
    STATES,
    poller((context) => poll(context).catch(() => {})),
    'push-back',
    /dropped in silence/,
  ],
  [
    'a checkpoint that moves too soon',
    HISTORY,
    historian({ resume: fromLatest, advancesFirst: true }),
    'push-back',
    /never written again/,
  ],
  [
    'an answer before the write',
    POST,
    receiver(({ sink }) => void sink.write(PUMP, attempt(1)).catch(() => {})),
    ['start and stop', 'push-back'],
    /acknowledged its input/,
  ],
  [
    'a refusal that blames the sender',
    POST,
    receiver(({ sink }) => sink.write(PUMP, attempt(1)).catch(() => Promise.reject(new InputError('no')))),
    'push-back',
    /would not be sent again/,
  ],
  [
    'a batch that is reused too soon',
    POST,
    receiver(({ sink }) => {
      const [batch] = attempt(1);
      const writing = sink.write(PUMP, [batch]);
      batch.outcome[0] = 2;
      return writing;
    }),
    'push-back',
    /changed observations/,
  ],
  [
    'a counter that starts from zero',
    COUNTS,
    counter(0),
    'replay',
    /300 packets sent of "pump", and without one 180/,
  ],
  [
    'history that is fetched again',
    HISTORY,
    historian({ resume: () => T0 }),
    'replay',
    /6 attempts of "pump", and without one 4/,
  ],
  [
    'posted attempts with no id',
    POST,
    receiver(({ sink }) => sink.write(PUMP, attempt())),
    'replay',
    /Give each attempt an id/,
  ],
  [
    'a chunk that is kept',
    FILE,
    reader(writeAll, async (chunks) => {
      const kept = [];
      for await (const chunk of chunks) kept.push(chunk);
      return String(Buffer.concat(kept.map((chunk, place) => (place === 0 ? chunk : chunk.subarray(1)))));
    }),
    'replay',
    /other chunks/,
  ],
  [
    'settings that are not strict',
    STATES,
    poller(poll, { config: z.object({ token: z.string() }) }),
    'bad configuration',
    /does not know/,
  ],
  [
    'a setting of any type',
    STATES,
    poller(poll, { config: z.strictObject({ token: z.any() }) }),
    'bad configuration',
    /wrong type for "token"/,
  ],
  [
    'a schema that throws',
    STATES,
    poller(poll, { config: { '~standard': { validate: ({ token }) => ({ value: token.trim() }) } } }),
    'bad configuration',
    /schema threw/,
  ],
  [
    'no care for a file that breaks off',
    FILE,
    reader((context, states, text) => (/\n/.exec(text)[0], writeAll(context, states))),
    'bad input',
    /Throw an InputError/,
  ],
  [
    'a secret in a label',
    STATES,
    poller(({ sink, clock, config }) => sink.write({ name: 'pump', labels: config }, [up(clock.now())])),
    'secrets',
    /in an observation/,
  ],
  [
    'a secret in a warning that only a fault brings',
    STATES,
    poller((context) =>
      poll(context).catch(() => context.warn({ code: 'lost', message: `for ${btoa(context.config.token)}` })),
    ),
    'secrets',
    /in a warning/,
  ],
  [
    'a secret that is printed',
    STATES,
    poller((context) => (console.debug(context.config), poll(context))),
    'secrets',
    /what it printed/,
  ],
])('the kit fails %s', async (_fault, folder, adapter, checks, reason) => {
  const faults = await check(adapter, folder);
  expect(
    [...new Set(faults.map((fault) => fault.check))].filter((name) => ![checks].flat().includes(name)),
  ).toEqual([]);
  expect(faults.map(({ message }) => message).join('\n')).toMatch(reason);
});

test('the kit fails an adapter that says up while its peer is away, and a wrong result', async () => {
  const folder = fixture('peer', {
    'peer.mjs': 'export default async () => ({});',
    'case.yaml': 'results: [{ subject: pump, availability: 0.5 }]',
    'expected.jsonl': lines(4, { state: 'up' }),
  });
  expect(
    (await check(poller(poll), folder)).map(({ check: name, message }) => `${name}: ${message}`),
  ).toEqual([
    expect.stringMatching(/^expected observations: 1 result expected.*0\.5/s),
    expect.stringMatching(/^expected observations: 1 result not expected.*"availability":1/s),
    expect.stringMatching(/^bad input: With its peer away, it still wrote that a subject was up/),
  ]);
});

test('a fixture is recorded when that is asked for, and one that cannot be used is refused', async () => {
  const folder = fixture('new', {});
  expect(await check(poller(poll), folder)).toMatchObject([
    { message: expect.stringMatching(/no expected.jsonl/) },
  ]);
  expect(await check(poller(poll), folder, { record: true })).toEqual([]);
  expect(JSON.parse(readFileSync(join(folder, 'only/expected.jsonl'), 'utf8').split('\n')[1])).toEqual({
    subject: 'pump',
    kind: 'state',
    time: '2026-01-01T00:01:00Z',
    state: 'up',
  });
  const idle = { config, run: ({ signal }) => untilAborted(signal) };
  await expect(check(idle, FILE)).rejects.toThrow(
    'has files in input/, but the adapter tried has no "files"',
  );
  await expect(check(idle, join(root, 'none'))).rejects.toThrow('has no fixture');
  await expect(check(idle, fixture('typo', { 'case.yaml': 'strat: 1' }))).rejects.toThrow(
    'did you mean "start"',
  );
});

test('a turn that is missed is counted and not queued, and the beat keeps its phase', async () => {
  const [clock, stop, turns, counts] = [new FakeClock(0), new AbortController(), [], []];
  const context = { clock, signal: stop.signal, count: (...count) => counts.push(count) };
  const beating = every(context, 10, async () => turns.push(clock.now()) === 2 && clock.sleep(25), 5);
  await clock.advance(60);
  stop.abort();
  await beating;
  expect([turns, counts]).toEqual([[5, 15, 45, 55], [['polls_missed', 2]]]);
});
