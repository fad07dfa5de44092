import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportOn } from '../support/cli.js';
import { tshark } from '../support/tshark.js';

const pathOf = (name) => join(process.env.AVAILKIT_CORPUS ?? '', name);

test.each([
  ['ping-D-clean.txt', 1, []],
  ['ping6-D-25pct-loss.txt', null, ['loss-in-doubt']],
  ['ping-D-all-lost.txt', 0, []],
  ['ping-unreachable.txt', 0, ['no-time-stamps']],
])("%s has the counts and the round trips of ping's own summary", (name, availability, codes) => {
  const file = pathOf(`outages/${name}`);
  const text = readFileSync(file, 'utf8');
  const [, sent, received] = /(\d+) packets transmitted, (\d+) received/.exec(text).map(Number);
  const { results, warnings } = reportOn([file]);
  expect(results).toMatchObject([
    { availability, parameters: { overallPacketsSent: sent, overallPacketsLost: sent - received } },
  ]);
  expect(warnings.map(({ code }) => code)).toEqual(codes);
  if (received === 0) return;
  const [{ parameters }] = reportOn([file, '--set', 'edition=jt']).results;
  const theirs = /rtt .* = (.*) ms/.exec(text)[1].split('/');
  expect(parameters.iplr).toBe(1 - received / sent);
  // Each line has three digits, and the summary is of more.
  ['min', 'mean', 'max', 'deviation'].forEach((what, place) =>
    expect(Math.abs(1000 * parameters[`${what}RoundTripSeconds`] - theirs[place])).toBeLessThan(
      0.001 + 0.005 * theirs[place],
    ),
  );
});

test('a minute of 25% loss is an outage once so few packets may decide it', () =>
  expect(
    reportOn([pathOf('outages/ping6-D-25pct-loss.txt'), '--set', 'minPackets=20']).results[0].availability,
  ).toBe(0));

test('the TWAMP capture has the round trip that tshark shows, and no one-way delay between its two clocks', () => {
  const file = pathOf('captures/twamp-light-rawip.pcap');
  const took = Number(tshark(file, ['frame.time_relative'])[1]['frame.time_relative']);
  const { results, warnings } = reportOn([file, '--synchronised']);
  const trip = results.find(({ labels }) => labels.direction === 'round-trip');
  // The reflector held it for 4 µs.
  expect(trip.parameters).toMatchObject({
    packetsSent: 1,
    packetsLost: 0,
    meanRoundTripSeconds: expect.closeTo(took - 4e-6, 6),
  });
  expect([
    results.filter(({ parameters }) => 'meanDelaySeconds' in parameters),
    warnings.map(({ code }) => code),
  ]).toEqual([[], ['clocks-disagree']]);
});
