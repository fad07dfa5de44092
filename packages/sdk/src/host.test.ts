import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { configure, readInputs } from './host.ts';
import { defineAdapter, definePlugin, readAll } from './index.ts';
import { recordLive } from './testing/index.ts';

const SUBJECT = { name: 'radio', labels: {} };
const needsAName = {
  '~standard': {
    validate: (value) => (value.name ? { value } : { issues: [{ message: 'is missing', path: ['name'] }] }),
  },
};
const host = { sink: { write: async () => {} }, signal: new AbortController().signal, warn: () => {} };

/** Reads files that begin with its name, and reports their content as their format. */
const readerOf = (name) =>
  defineAdapter({
    name,
    config: needsAName,
    files: {
      recognises: (head) => Buffer.from(head).toString().startsWith(name),
      read: (files) =>
        Promise.all(
          files.map(async (file) => ({
            name: file.name,
            content: name,
            format: String(await readAll(file.chunks, 99)),
          })),
        ),
    },
  });

const input = (name, bytes, canReopen) => {
  let opened = 0;
  return {
    name,
    canReopen,
    async *open() {
      if (!canReopen && opened++ > 0) throw new Error('A pipe was opened twice.');
      for (const byte of Buffer.from(bytes)) yield Uint8Array.of(byte);
    },
  };
};

test('each input goes, gunzipped and whole, to the adapter that recognises it', async () => {
  const adapters = ['one', 'two'].map((name) => configure(readerOf(name), { name }, host));
  expect(
    await readInputs([input('a', 'two 1', true), input('b', gzipSync('one 2'), false)], adapters),
  ).toEqual([
    { name: 'a', content: 'two', format: 'two 1' },
    { name: 'b', content: 'one', format: 'one 2' },
  ]);
  await expect(readInputs([input('c', 'BZh9', true)], adapters)).rejects.toThrow('c: this is bzip2 data');
});

test('a live adapter runs with its own configuration until it is told to stop', async () => {
  const adapter = defineAdapter({
    name: 'ticker',
    config: needsAName,
    async run({ config, sink, signal }) {
      for (let time = 0; !signal.aborted; time++) {
        await sink.write(SUBJECT, [{ kind: 'level', time, name: config.name, value: 1 }]);
      }
    },
  });
  const { observations } = await recordLive(adapter, 2, { name: 'rate' });
  expect(observations).toMatchObject([0, 1].map((time) => ({ subject: SUBJECT, time, name: 'rate' })));
});

test('a bad configuration, another API version and an adapter that does nothing are refused', () => {
  expect(() => configure(readerOf('one'), {}, host)).toThrow('the one adapter: name: is missing');
  expect(() => definePlugin({ apiVersion: 7 })).toThrow('API version 7, and this availkit has API version 1');
  expect(() => defineAdapter({ name: 'idle', config: needsAName })).toThrow('"files", "endpoints" or "run"');
});
