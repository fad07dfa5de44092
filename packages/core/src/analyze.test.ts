import { expect, test } from 'vitest';
import * as z from 'zod';
import { at, codesOf, ok, outage, reportOn, resultOf, sample, SUBJECT } from '../test/support.js';
import { analyze, attemptBatch, Definitions, Evidence } from './public.ts';

const attempts = attemptBatch([ok(0, 'a'), ok(60, 'a')]);

test.each([
  [{ definition: 'uptime' }, 'There are user-uptime, success-ratio'],
  [{ definition: 'state' }, 'Definitions that can: user-uptime'],
  [{ settings: { cutof: '5m' } }, 'there is no "cutof"; it takes cutoff, labelling and incidentBelow'],
  [{ settings: { cutoff: 30 } }, 'a duration with its unit'],
  [{ settings: { incidentBelow: 95 } }, 'a percentage such as 95%'],
  [{ windows: ['90s'] }, 'a whole number of minutes'],
  [{ from: at(60), to: at(60) }, 'is empty'],
  [{ from: 0 }, 'over the limit of 30 years'],
  [{ from: '2026-01-01' }, 'epoch milliseconds'],
  [{ timeZone: 'Mars/Olympus' }, 'is not a time zone'],
])('%j is refused: %s', (options, message) => {
  expect(() => reportOn([attempts], options)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
  );
});

test.each([
  [attemptBatch([ok(NaN)]), 'its time'],
  [attemptBatch([{ time: at(0), outcome: 'ok' }]), 'its outcome'],
  [attemptBatch([ok(0, 'a', { weight: -1 })]), 'its weight'],
  [{ ...attempts, length: 3 }, 'shorter than the batch'],
  [{ ...attempts, user: { codes: Int32Array.of(0, 1), values: ['a'] } }, 'a code has no value'],
  [outage(10, 5), 'ends before it starts'],
  [sample(0, 'degraded'), 'its state'],
  [{ kind: 'level', time: at(0), name: 'rate', value: NaN }, 'its value'],
  [{ kind: 'transfer', time: at(0), end: at(1), sent: 5, lost: -1 }, 'a count'],
  [{ kind: 'span', time: at(0) }, 'its kind'],
])('invalid observation %# is refused, and nothing beside it is kept', (observation, message) => {
  const evidence = new Evidence();
  expect(() => evidence.add(SUBJECT, [outage(0, 1), observation])).toThrow(message);
  expect(() => analyze(evidence)).toThrow('no observations');
});

test('evidence of a kind that the definition does not read is pointed out', () => {
  expect(codesOf(reportOn([attempts, outage(0, 10)]).warnings)).toEqual(['unused-evidence']);
});

test('a period that misses the evidence is pointed out', () => {
  const { results, warnings } = reportOn([sample(0, 'up')], { from: at(3600), to: at(7200) });
  expect(results[0].availability).toBeNull();
  expect(codesOf(warnings)).toEqual(['period-outside-evidence']);
});

test('attempts that cover little of the period are pointed out, since they have no unknown time', () => {
  expect(codesOf(reportOn([attempts], { to: at(86_400) }).warnings)).toEqual(['period-beyond-evidence']);
});

test('subjects are told apart by name and labels, in any key order, and share one period', () => {
  const evidence = new Evidence();
  evidence.add({ name: 'link', labels: { site: 'b', port: '1' } }, [outage(0, 60)]);
  evidence.add({ name: 'link', labels: { port: '1', site: 'b' } }, [outage(60, 120)]);
  evidence.add({ name: 'link', labels: { site: 'a', port: '1' } }, [outage(180, 240)]);
  expect(analyze(evidence).results).toMatchObject([
    { labels: { site: 'a' }, availability: 0.75 },
    { labels: { site: 'b' }, availability: 0.5 },
  ]);
});

test('a subject that the named definition cannot read is left out with a warning', () => {
  const evidence = new Evidence();
  evidence.add({ name: 'listed', labels: {} }, [outage(0, 60)]);
  evidence.add({ name: 'requested', labels: {} }, [attempts]);
  const { results, warnings } = analyze(evidence, { definition: 'state' });
  expect(results.map(({ subject }) => subject)).toEqual(['listed']);
  expect(codesOf(warnings)).toContain('not-judged');
});

test('a definition registered by name gets validated settings and every analysis', () => {
  const definitions = new Definitions().register({
    name: 'lossy',
    source: 'a test',
    summary: 'Down while too much is lost.',
    reads: 'transfer',
    settings: z.object({ mostLost: z.number().default(0.5) }),
    downWhen: ({ mostLost }) => `more than ${mostLost} was lost`,
    judge: (transfers, { mostLost }) =>
      transfers.map(({ time, end, sent, lost }) => ({
        start: time,
        end,
        state: lost / sent > mostLost ? 'down' : 'up',
      })),
  });
  const transfers = [0, 9, 0, 0].map((lost, minute) => ({
    kind: 'transfer',
    time: at(60 * minute),
    end: at(60 * minute + 60),
    sent: 10,
    lost,
  }));
  expect(resultOf(transfers, { definitions, definition: 'lossy', windows: ['2m'] })).toMatchObject({
    definition: { name: 'lossy', settings: { mostLost: 0.5 }, downWhen: 'more than 0.5 was lost' },
    availability: 0.75,
    windowed: [{ availability: 0.5 }],
  });
  expect(() => definitions.register(definitions.get('lossy'))).toThrow('already registered');
});
