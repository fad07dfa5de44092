// Whole steps, by the real engine on a simulated wire.
import { analyze, Evidence, parseSettings } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { bottleneck, policer, simulatedCircuit } from '../../test/simulated-circuit.js';
import { AvailableTime } from './available-time.ts';
import { entryFor } from './certificate.ts';
import { partOf } from './loads.ts';
import { PROFILE } from './profile.ts';
import { runStage } from './stage.ts';
import { configurationSteps, performanceStep } from './steps.ts';

const SERVICE = {
  name: 'data',
  cir: '409.6kbit/s',
  cbs: 8000,
  accept: { loss: '0.1%', roundTrip: '20ms', variation: '5ms' },
};

/** The service sends 100 frames a second. */
async function run(name, wire, { service, ...settings } = {}) {
  const request = {
    target: '127.0.0.1',
    key: 'some long key',
    duration: '40s',
    services: [{ ...SERVICE, ...service }],
    ...settings,
  };
  const profile = parseSettings(z.object(PROFILE), request, 'the profile');
  const [own] = profile.services;
  const step = [...configurationSteps(own, profile), performanceStep(own, profile)].findLast(
    (each) => each.test === name,
  );
  const [circuit, entry] = [simulatedCircuit(wire), entryFor(step)];
  const isWorthRepeating = await runStage(
    circuit,
    [{ ...partOf(profile, own, step, '127.0.0.1'), entry }],
    profile,
  );
  const [forward, backward] = ['forward', 'backward'].map((way) =>
    entry.flows.find(({ direction }) => direction === way),
  );
  return { ...entry, forward, backward, circuit, isWorthRepeating };
}

const cut = (from, to) => (time) => (time >= from && time < to ? [] : [0]);

test('a policer at exactly the CIR, with room for two frames, drops nothing: no beat or burst goes beside the load', async () => {
  const wire = { forward: policer(409_600, 1100), backward: policer(409_600, 1100) };
  const { outcome, forward } = await run('performance', wire, { service: { cbs: 1100 } });
  expect(outcome).toBe('pass');
  expect(forward).toMatchObject({
    framesSent: 4000,
    framesLost: 0,
    time: { availability: 1, availableSeconds: 40 },
  });
  expect(forward.lineBitsPerSecond).toBeCloseTo(425_600, 0);
});

test.each([0, 2e-4, -2e-4])(
  'clocks that drift by %d leave the round trip and the variation as they are',
  async (drift) => {
    let count = 0;
    const forward = (time) => [count++ % 10 === 0 ? 3 : time > 20_000 && time < 22_000 ? 1 : 0];
    const found = await run('performance', { forward, latency: 4, drift });
    expect(Math.abs(found.forward.variationSeconds - 0.003)).toBeLessThan(0.0005);
    expect(found.backward.variationSeconds).toBeLessThan(0.0005);
    expect(found.forward.roundTripSeconds.mean).toBeCloseTo(0.008 + 0.0003 + 0.000045, 4);
  },
);

test('a queue that builds one way is not taken for drift', async () => {
  const { forward, backward } = await run('performance', { forward: bottleneck(0.999 * 409_600, 1000) });
  expect(forward.variationSeconds).toBeCloseTo(0.04, 2);
  expect(backward.variationSeconds).toBeLessThan(0.0001);
});

test('frames that are doubled, reordered or too late are each counted as such', async () => {
  let count = 0;
  const forward = (_, size) => (size === 512 ? ({ 10: [0, 1], 20: [15], 30: [3000] }[++count] ?? [0]) : [0]);
  expect((await run('A.2', { forward })).forward).toMatchObject({
    framesSent: 500,
    framesLost: 1,
    framesDuplicated: 1,
    framesReordered: 1,
  });
});

test('a cut of 3 s is loss, with what was withheld; and the load stops within a second', async () => {
  const { forward, backward, outcome, circuit } = await run('performance', {
    forward: cut(10_000, 13_000),
    backward: cut(10_000, 13_000),
  });
  expect(outcome).toBe('fail');
  for (const { framesLost, framesWithheld, time } of [forward, backward]) {
    expect(Math.abs(framesLost - 300)).toBeLessThanOrEqual(6);
    expect([framesWithheld > 200, time.availability]).toEqual([true, 1]);
  }
  for (const { sent } of [circuit.near, circuit.far]) {
    expect(sent.filter(({ time, size }) => size === 512 && time > 10_900 && time < 13_000)).toEqual([]);
  }
});

test('a cut of 15 s one way is unavailable time for that way, and unknown time for the other', async () => {
  const { forward, backward, cause } = await run(
    'performance',
    { forward: cut(10_105, 25_105) },
    { service: { accept: { loss: '1%', availability: '99%' } } },
  );
  expect(forward.time).toMatchObject({
    unavailableSeconds: 15,
    availableSeconds: 25,
    outages: [{ seconds: 15 }],
  });
  expect([backward.framesLost, backward.time.unavailableSeconds, backward.time.unknownSeconds]).toEqual([
    0, 0, 14,
  ]);
  expect(cause).toBe('forward, the availability was 62.5%, under the limit of 99%');
});

test.each(['near', 'far'])(
  'a %s end that stalls loses no frame, and the test is inconclusive',
  async (end) => {
    for (const [name, length] of [
      ['A.2', 300],
      ['performance', 12_000],
    ]) {
      const found = await run(name, {
        stalls: (own, time) => own === end && time > 2000 && time < 2000 + length,
      });
      expect(found).toMatchObject({
        outcome: 'inconclusive',
        isWorthRepeating: true,
        forward: { framesLost: 0 },
        backward: { framesLost: 0 },
      });
      expect(found.forward.time?.unavailableSeconds ?? 0).toBe(0);
    }
  },
);

test('a test that is suspended sends no load either way, and blames nobody', async () => {
  const stalls = (end, time, engine) =>
    void (engine.isSuspended = end === 'near' && time > 2000 && time < 4000);
  const { circuit, ...found } = await run('A.2', { stalls });
  expect(found).toMatchObject({
    cause: expect.stringMatching(/held back for (1.9|2)/),
    isWorthRepeating: true,
    backward: { framesLost: 0 },
  });
  expect(
    [...circuit.near.sent, ...circuit.far.sent].filter(
      ({ time, size }) => size === 512 && time > 2250 && time < 4000,
    ),
  ).toEqual([]);
});

test('a short stall within a cut does not break the outage', async () => {
  const stalls = (end, time) => end === 'near' && time > 17_500 && time < 17_560;
  const { forward } = await run('performance', {
    forward: cut(10_105, 25_105),
    backward: cut(10_105, 25_105),
    stalls,
  });
  expect(forward.time).toMatchObject({ unavailableSeconds: 15, unknownSeconds: 0 });
});

test('the greatest round trip fails only if some frame surely took that long', async () => {
  const onceLate = (by) => (time) => [time > 2000 && time < 2010 ? by : 0];
  const outcomeOf = async (there, back) =>
    (
      await run(
        'A.2',
        { forward: onceLate(there), backward: onceLate(back) },
        { delayStatistic: 'max', service: { accept: { loss: 0, roundTrip: '20ms' } } },
      )
    ).outcome;
  expect([await outcomeOf(4, 4), await outcomeOf(7, 7), await outcomeOf(11, 0)]).toEqual([
    'pass',
    'inconclusive',
    'fail',
  ]);
});

test('a late sender does not overrun a bucket of under two frames', async () => {
  const stalls = (end, time) => end === 'near' && time % 500 < 4;
  const { forward } = await run(
    'A.2',
    { forward: policer(4_096_000, 600), stalls },
    { tolerance: '5%', service: { cir: '4096kbit/s', cbs: 600 } },
  );
  expect(forward.framesLost).toBe(0);
});

test('a frame is lost once it is later than the wait, and a service with no CIR must pass some', async () => {
  const late = await run(
    'A.2',
    { forward: (time) => [time > 2200 && time < 2300 ? 300 : 0] },
    { wait: '200ms' },
  );
  expect(late.forward.framesLost).toBe(10);
  const service = { cir: 0, eir: '409.6kbit/s', ebs: 8000 };
  expect((await run('B.2', { forward: (_, size) => (size > 200 ? [] : [0]) }, { service })).cause).toBe(
    'forward, no frame came through',
  );
});

test('a circuit that drops only large frames fails by loss, and stays in touch', async () => {
  const { cause, circuit } = await run('A.2', { forward: (_, size) => (size > 200 ? [] : [0]) });
  expect(cause).toMatch(/^forward, the loss ratio was 1,/);
  expect(circuit.far.contacts.map(([contact]) => contact)).toEqual(['made']);
});

test('a service whose ways differ is tested each way by its own profile', async () => {
  const service = { backward: { cir: '819.2kbit/s', eir: '409.6kbit/s', ebs: 8000 } };
  const { forward, backward } = await run('A.2', {}, { service });
  expect([forward.framesSent, backward.framesSent]).toEqual([500, 1000]);
  expect((await run('B.2', {}, { service })).flows).toMatchObject([
    { direction: 'backward', framesSent: expect.closeTo(1500, -1), outcome: 'pass' },
  ]);
});

test('available time, second by second, is what y1563 makes of the same counts', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(0, 5, 6, 10, 10, null), fc.integer({ min: 1, max: 12 })), {
        maxLength: 12,
      }),
      (runs) => {
        const losses = [0, ...runs.flatMap(([lost, length]) => Array(length).fill(lost)), 0];
        const [time, evidence] = [new AvailableTime(), new Evidence()];
        losses.forEach((lost, place) => {
          const start = 6e10 + 1000 * place;
          const received = { frames: 10 - lost, octets: 0, reordered: 0, duplicated: 0 };
          time.add({
            start,
            sent: { frames: 10, octets: 0 },
            received,
            withheld: 0,
            unsent: 0,
            drops: Number(lost === null),
          });
          if (lost !== null) {
            evidence.add({ name: 'circuit', labels: {} }, [
              { kind: 'transfer', time: start, end: start + 1000, sent: 10, lost },
            ]);
          }
        });
        const [{ totals, parameters, outages }] = analyze(evidence, {
          definition: 'y1563',
          from: 6e10,
          to: 6e10 + 1000 * losses.length,
        }).results;
        const found = time.soFar();
        expect(found.time).toMatchObject({
          availableSeconds: totals.good,
          unavailableSeconds: totals.bad,
          unknownSeconds: totals.unknown,
        });
        expect(found.time.outages.map(({ start, seconds }) => [start, seconds])).toEqual(
          outages.map(({ start, seconds }) => [start, seconds]),
        );
        expect(found.tally.measured({ quantile: 0.999 }).frameLossRatio).toBe(parameters.frameLossRatio);
      },
    ),
  ));

test("a service whose path is slower than another's by more than the wait loses nothing", async () => {
  const services = [46, 0].map((dscp) => ({
    ...SERVICE,
    name: `dscp ${dscp}`,
    green: { dscp },
    frameSize: dscp ? 512 : 256,
  }));
  const profile = parseSettings(
    z.object(PROFILE),
    { target: '127.0.0.1', key: 'some long key', duration: '20s', services },
    'the profile',
  );
  const parts = profile.services.map((own) => {
    const step = performanceStep(own, profile);
    return { ...partOf(profile, own, step, '127.0.0.1'), entry: entryFor(step) };
  });
  await runStage(
    simulatedCircuit({ forward: (_, size) => [size < 300 ? 1500 : 0], lanes: 2 }),
    parts,
    profile,
  );
  expect(
    parts.map(({ entry }) => entry.flows.find(({ direction }) => direction === 'forward')),
  ).toMatchObject([
    { framesSent: 2000, framesLost: 0 },
    { framesSent: 4000, framesLost: 0 },
  ]);
});
