// The vectors are from Y.1564 §3.2.2, Table 1 and Appendix II, or worked out from its formulas.
import { parseSettings } from '@availkit/core';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { faultsInTest } from '../requests.ts';
import { judgeCriteria, judgeRate } from './criteria.ts';
import { emixSizes, highestRate, lineRateOf, meanOf } from './frames.ts';
import { leadOf } from './loads.ts';
import { PROFILE } from './profile.ts';
import { configurationSteps, performanceStep, policingLoad } from './steps.ts';

const APPENDIX_II = {
  ...{ name: 'data', cir: '15Mbit/s', cbs: '30KB', eir: '25Mbit/s', ebs: '10KB' },
  accept: { loss: 3e-3, delay: '22ms', variation: '11ms', availability: '99.9%' },
};
const AWARE = { colourAware: true, green: { dscp: 10 }, yellow: { dscp: 12 } };
const requestFor = (service = {}, more = {}) => ({
  ...{ target: '127.0.0.1', key: 'some long key', synchronised: true, step: '3s' },
  services: [{ ...APPENDIX_II, ...service }],
  ...more,
});

function planned(service, more) {
  const profile = parseSettings(z.object(PROFILE), requestFor(service, more), 'the profile');
  const [own] = profile.services;
  const steps = [...configurationSteps(own, profile), performanceStep(own, profile)];
  const way = (name) => steps.findLast((step) => step.test === name).ways.forward;
  return {
    profile,
    service: own,
    steps,
    way,
    offered: (name) => way(name).offers.map(({ colour, rate }) => [colour, rate / 1e6]),
  };
}

test('the letters of an EMIX, of which only g grows with a tag', () => {
  expect(emixSizes('ggeaa', { tags: 0 })).toEqual([1518, 1518, 1024, 64, 64]);
  expect([1, 2].map((tags) => emixSizes('abcdefghu', { tags, mtu: 9000, userSize: 77 }))).toEqual(
    [1522, 1526].map((g) => [64, 128, 256, 512, 1024, 1280, g, 9000, 77]),
  );
  expect([planned().service.sizes, planned({ emix: true }).service.sizes]).toEqual([
    [512],
    [64, 128, 256, 1024, 1518],
  ]);
});

test.each([
  [[64], 76.19, 29_296.875, 19.6875],
  [[512], 96.241, 3662.109, 15.5859],
  [[1518], 98.7, 1235.178, 15.1976],
  [emixSizes('abceg', { tags: 0 }), 96.764, 3135.452, 15.5017],
])('the rates of frames of %j bytes', (sizes, highest, frames, line) => {
  expect(highestRate(100, meanOf(sizes))).toBeCloseTo(highest, 3);
  expect(15e6 / (8 * meanOf(sizes))).toBeCloseTo(frames, 3);
  expect(lineRateOf(15, meanOf(sizes))).toBeCloseTo(line, 4);
});

test('the policing load jumps where the EIR is a fifth of the CIR', () =>
  expect([0, 19, 20, 40].map((eir) => policingLoad({ cir: 100, eir }))).toEqual([125, 144, 125, 150]));

test("Appendix II's loads", () => {
  const { steps, offered, service } = planned(AWARE);
  expect(steps.map((step) => step.test).join(' ')).toBe('A.2 A.2 A.2 A.2 B.1 C.1 D E.2 performance');
  expect(steps.slice(0, 4).map(({ ways }) => ways.backward.offers[0].rate)).toEqual([
    3.75e6, 7.5e6, 11.25e6, 15e6,
  ]);
  expect(offered('B.1')).toEqual([
    ['green', 15],
    ['yellow', 25],
  ]);
  expect(offered('C.1')).toEqual([
    ['green', 15],
    ['yellow', 31.25],
  ]);
  expect(planned().offered('C.2')).toEqual([['total', 46.25]]);
  // Each bucket's first idle, with the time that every load waits.
  expect(leadOf([service])).toBeCloseTo(100 + 1.02 * 16, 9);
  expect(leadOf([planned({ cir: 0 }).service])).toBeCloseTo(100 + 1.02 * 3.2, 9);
});

test('its bounds on the total rate', () => {
  const { way } = planned();
  const outcome = (name, megabits) => judgeRate(megabits * 1e6, 46.25e6, way(name)).outcome;
  const oneFrame = (8 * 512) / 3;
  expect([way('B.2').atLeast + oneFrame, way('B.2').atMost - oneFrame]).toEqual([
    expect.closeTo(14.955e6, 3),
    expect.closeTo(40e6, 3),
  ]);
  expect([14.95, 14.955, 40, 40.01].map((rate) => outcome('B.2', rate))).toEqual([
    'fail',
    'pass',
    'pass',
    'fail',
  ]);
  expect(way('C.2').atMost - 40e6).toBeCloseTo(106_666.7, 1);
  expect([14.9, 40.1, 40.2].map((rate) => outcome('C.2', rate))).toEqual(['fail', 'pass', 'fail']);
  expect(judgeRate(39.1e6, 46.25e6, planned(AWARE).way('C.1')).outcome).toBe('pass');
});

test.each([
  ...[4.9e-4, 0, 2.4e-4, 5.7e-4, 7e-4, 3e-3].map((loss) => [loss, undefined, 'pass']),
  [1e-2, undefined, 'fail'],
  [4.9e-4, [935, 65, 0], 'fail'],
  [0, [999, 1, 0], 'pass'],
  [0, [998, 0, 2], 'inconclusive'],
  [null, [0, 900, 0], 'fail'],
])(
  'its verdict on a loss ratio of %s, with the seconds %j, at the limits of delay',
  (frameLossRatio, seconds, outcome) => {
    const { profile, service } = planned();
    const [availableSeconds, unavailableSeconds, unknownSeconds] = seconds ?? [];
    const time = seconds && {
      availableSeconds,
      unavailableSeconds,
      unknownSeconds,
      availability: availableSeconds / 1000,
    };
    const flow = { frameLossRatio, delaySeconds: { min: 0.02, mean: 0.022 }, variationSeconds: 0.011, time };
    expect(judgeCriteria(flow, service, profile).outcome).toBe(outcome);
  },
);

test("delay over its limit fails, unless it may be a sender's stall or a wrong clock", () => {
  const { profile, service } = planned();
  const outcome = (min, variationSeconds, slip) =>
    judgeCriteria(
      { frameLossRatio: 0, delaySeconds: { min, mean: 0.01 }, variationSeconds },
      service,
      profile,
      { slip },
    ).outcome;
  expect([outcome(0, 0.013, 1), outcome(0, 0.013, 3), outcome(-0.001, 0, 0)]).toEqual([
    'fail',
    'inconclusive',
    'inconclusive',
  ]);
});

test('tests that do not apply say why', () => {
  const reasons = (...given) =>
    planned(...given)
      .steps.map(({ test: name, ways }) => (typeof ways.forward === 'string' ? `-${name}` : name))
      .join(' ');
  expect(reasons({ eir: 0 }, { steps: ['100%'] })).toBe('A.1 -B.2 C.2 D -E.3 performance');
  expect(reasons({ cir: 0 })).toBe('-A.2 B.2 C.2 -D E.1 -performance');
  expect(reasons({}, { port: '40Mbit/s', steps: [1] })).toBe('A.1 B.2 -C.2 D -E.3 performance');
});

test('a policing load that the port cuts down to what the profile allows shows nothing', () => {
  const way = planned({}, { port: '41.6Mbit/s' }).way('C.2');
  expect(way.offers[0].rate).toBeCloseTo((41.6e6 * 512) / 532, 3);
  expect(judgeRate(40e6, way.offers[0].rate, way).outcome).toBe('inconclusive');
});

test.each([
  [{ cbs: 0 }, {}, 'services.0.cbs', /hold the largest frame of 512/],
  [{ cir: '15' }, {}, 'services.0.cir', /rate with its unit/],
  [{ cir: 0, eir: 0 }, {}, 'services.0.cir', /needs a cir or an eir/],
  [{ cir: '1kbit/s' }, {}, 'services.0.cir', /under 2 frames a second/],
  [{ emix: 'abu' }, {}, 'services.0.frameSize', /needed for/],
  [{ frameSize: 2000, mtu: 1518 }, {}, 'services.0.mtu', /below the largest frame/],
  [{ emix: true }, { target: '[::1]:862' }, 'services.0.emix', /84 bytes or more/],
  [{ colourAware: true }, {}, 'services.0.yellow', /not that of green/],
  [{ vlan: 7 }, {}, 'services.0.vlan', /raw Ethernet/],
  [{ green: { priority: 5 } }, { interface: 'eth1' }, 'services.0.vlan', /priority/],
  [AWARE, { interface: 'eth1' }, 'services.0.green', /no DSCP/],
  [{}, { synchronised: false }, 'services.0.accept', /clocks that agree/],
  [{}, { port: '15Mbit/s' }, 'port', /line rate of 15.6 Mbit/],
  [{}, { steps: ['50%'] }, 'steps', /rise to 100%/],
  [{ eir: 0 }, { tests: ['eir'] }, 'tests', /none of these applies/],
  [{}, { key: undefined }, 'key', /AVAILKIT_TEST_KEY/],
])('a profile with %j and %j is refused', (service, more, path, message) => {
  const [fault] = faultsInTest({ category: 'activation', ...requestFor(service, more) });
  expect([fault.path.join('.'), fault.message]).toEqual([path, expect.stringMatching(message)]);
});
