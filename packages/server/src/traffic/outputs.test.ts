import { attemptBatch } from '@availkit/core';
import { expect, test } from 'vitest';
import { open } from '../../test/support.js';
import { defined, started, stopped } from './kept.ts';
import { Measurements } from './measurements.ts';

const at = (clock, day = 2) => Date.parse(`2026-03-0${day}T${clock}:00Z`);

/** An exchange with one call of a minute in every five. `bidsOf` has each output's bids by data set. */
async function measuring(written) {
  const { store } = await open();
  const times = Array.from({ length: 3 * 288 }, (_, step) => at('00:00') + step * 300_000);
  const calls = times.map((time) => ({
    time,
    outcome: 'success',
    duration: 60_000,
    call: { result: 'busy', seized: true },
  }));
  await store.append({ name: 'pbx', labels: {} }, [attemptBatch(calls)]);
  const measurements = new Measurements(store, console);
  await measurements.create(defined({ name: 'm', ...written }, 'UTC', at('09:00')));
  return {
    change: (how, now) => measurements.change('m', (kept) => how(kept, now)),
    async bidsOf(now) {
      await measurements.keepUp(now, [], new AbortController().signal);
      const outputs = await measurements.outputs(await measurements.get('m'), 0, 100);
      return outputs.map(({ report }) => report.objects[0].dataSets.map(({ parameters }) => parameters.bids));
    },
  };
}

test('each data set is put out once, after its delay, with only the time in which the measurement ran', async () => {
  const { change, bidsOf } = await measuring({ output: { delay: '5m', keep: 3 } });
  await change(started, at('09:05'));
  expect(await bidsOf(at('09:19'))).toEqual([]);
  expect(await bidsOf(at('09:20'))).toEqual([[2]]);
  expect(await bidsOf(at('09:51'))).toEqual([[2], [3, 3]]);
  await change(stopped, at('09:52'));
  expect(await bidsOf(at('12:00'))).toEqual([[2], [3, 3], [2]]);
  await change(started, at('12:10'));
  expect(await bidsOf(at('12:20'))).toEqual([[3, 3], [2], [1]]);
});

test('an output at a time of day has all that ended since the one before', async () => {
  const { change, bidsOf } = await measuring({
    accumulation: '12h',
    output: { at: ['00:00'], days: ['tue', 'thu'] },
  });
  await change(started, at('09:00'));
  expect(await bidsOf(at('00:14', 3))).toEqual([]);
  expect(await bidsOf(at('00:15', 3))).toEqual([[36, 144]]);
  expect(await bidsOf(at('23:00', 4))).toEqual([[36, 144]]);
  expect(await bidsOf(at('01:00', 5))).toEqual([
    [36, 144],
    [144, 144, 144, 144],
  ]);
});
