// Adapters and definitions that misbehave, each in one way. An adapter first says that its subject is up, for good.
import { defineAdapter, defineDefinition, definePlugin, InputError, untilAborted } from 'availkit/sdk';

const anySettings = {
  '~standard': {
    validate: (given) => (given.on ? { value: given } : { issues: [{ path: ['on'], message: 'is needed' }] }),
  },
};
const up = () => ({ kind: 'state', time: Date.now(), state: 'up', trust: Infinity });
const spin = () => {
  for (;;);
};
const leak = (make) => {
  for (const kept = []; ;) kept.push(make());
};

const MISDEEDS = {
  spins: spin,
  throws: ({ config }) => Promise.reject(new Error(`${config.password} was refused`)),
  'throws-later': () => void setTimeout(() => null.boom),
  exits: () => process.exit(3),
  'leaks-objects': () => leak(() => ({ at: Math.random() })),
  'leaks-buffers': () => leak(() => Buffer.alloc(1 << 20, 1)),
  errs: ({ sink }) =>
    Promise.all([
      sink.write({ name: 'errs', labels: {} }, [
        { kind: 'transfer', time: Date.now(), end: Date.now(), sent: -1 },
        up(),
      ]),
      ...['a', 'b', 'c'].map((name) => sink.write({ name: `errs ${name}`, labels: {} }, [up()])),
    ]),
};

const unruly = Object.entries(MISDEEDS).map(([name, misdeed]) =>
  defineAdapter({
    name,
    config: anySettings,
    async run(context) {
      console.log(`${name} is process ${process.pid}, with token ${process.env.AVAILKIT_ADMIN_TOKEN}`);
      await context.sink.write({ name, labels: {} }, [up()]);
      await misdeed(context);
      await untilAborted(context.signal);
    },
  }),
);

/** Takes "up" or "down" by post, and in files that begin "LAMP". */
const lamp = defineAdapter({
  name: 'lamp',
  config: { '~standard': { validate: (value) => ({ value }) } },
  files: {
    options: ['subject', 'step'],
    recognises: (head) => String(Buffer.from(head)).startsWith('LAMP'),
    async read([{ name, chunks }], { config: { subject = 'lamp', step = 60 }, sink }) {
      let text = '';
      for await (const chunk of chunks) text += Buffer.from(chunk);
      const [, ...words] = text.trim().split(' ');
      if (words.includes('exit')) process.exit(4);
      const start = Date.UTC(2026, 0, 1);
      await sink.write(
        { name: subject, labels: {} },
        words.map((state, place) => ({
          kind: 'state',
          time: start + 1000 * step * place,
          state,
          trust: 1000 * step,
        })),
      );
      return [{ name, format: 'lamp', content: 'samples', rows: words.length, skippedRows: 0 }];
    },
  },
  endpoints: ({ config: { path = '/lamp' }, sink }) => [
    {
      path,
      summary: 'Takes the state of a lamp',
      contentTypes: ['text/plain'],
      async handle({ body }) {
        const state = String(Buffer.from(body));
        if (state === 'exit') process.exit(4);
        if (state === 'blue') throw new InputError('A lamp is up or down.');
        await sink.write({ name: 'posted lamp', labels: {} }, [{ ...up(), state }]);
        return { contentType: 'text/plain', body: Buffer.from('thanks') };
      },
    },
  ],
});

const definitionThat = (name, judge) =>
  defineDefinition({
    name,
    source: 'a test',
    summary: 'A test.',
    reads: 'state',
    downWhen: () => 'it was not down',
    judge,
  });

export default definePlugin({
  apiVersion: 1,
  adapters: [...unruly, lamp],
  definitions: [
    definitionThat('contrary', (states) =>
      states.map(({ time, trust, state }) => ({
        start: time,
        end: time + trust,
        state: state === 'down' ? 'up' : 'down',
      })),
    ),
    definitionThat('endless', spin),
    definitionThat('patient', () => new Promise(() => {})),
    definitionThat('prolific', ([{ time }]) => Array(1e5).fill({ start: time, end: time, state: 'up' })),
    definitionThat('slipshod', ([{ nothing }]) => nothing.at(0)),
    definitionThat('greedy', () => leak(() => Array(1e5).fill(0.5))),
  ],
});
