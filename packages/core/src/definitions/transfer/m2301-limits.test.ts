import { expect, test } from 'vitest';
import { faultlessNeeded, lowerBound, upperBound } from './binomial.ts';
import { limitsFor, shareFor } from './m2301-limits.ts';

/** IPTD of classes 0 to 4, then IPLR and IPER of classes 0 and 2, and of the others. */
const TABLES = {
  'end-to-end': [
    [100, 400, 100, 400, 1000],
    [5e-4, 5e-5],
    [5e-4, 5e-5],
  ],
  domain: [
    [11, 22, 11, 22, 72],
    [1.1e-4, 1.1e-5],
    [4.2e-5, 4.2e-6],
  ],
  'inter-domain-link': [
    [5, 8, 5, 8, 27],
    [5.4e-5, 5.4e-6],
    [1.5e-5, 1.5e-6],
  ],
  'access-link': [
    [3, 15, 3, 15, 50],
    [3e-5, 3e-6],
    [3e-5, 3e-6],
  ],
  'router-link': [
    [5, 8, 5, 8, 27],
    [5.4e-5, 5.4e-6],
    [1.5e-5, 1.5e-6],
  ],
};
const delayOf = (qos, portion, more) => limitsFor({ class: String(qos), portion, ...more }).limits.iptd;

test.each(Object.entries(TABLES))(
  'the formulas give the table for %s',
  (portion, [delays, ofShort, ofLong]) => {
    delays.forEach((iptd, qos) => {
      const [iplr, iper] = qos === 0 || qos === 2 ? ofShort : ofLong;
      const ipdv = portion === 'end-to-end' && qos < 2 ? 50 : null;
      expect(limitsFor({ class: String(qos), portion }).limits).toEqual({
        iptd,
        ipdv,
        iplr,
        iper,
        ipdr: iplr,
      });
    });
    expect(Object.values(limitsFor({ class: '5', portion }).limits)).toEqual([null, null, null, null, null]);
  },
);

test.each([
  [3, 50, [11.111, 5.417, 2.917], [1.111e-4, 5.417e-5, 2.917e-5]],
  [8, 263, [21.917, 8.14, 15.342], [4.167e-5, 1.548e-5, 2.917e-5]],
  [8, 863, [71.917, 26.712, 50.342], [4.167e-5, 1.548e-5, 2.917e-5]],
])('the unrounded shares of a path of %i domains and %i ms', (domains, delay, delays, losses) => {
  const shares = ['domain', 'inter-domain-link', 'access-link'].map((portion) => shareFor(portion, domains));
  expect(shares.map((share) => Number((share * delay).toFixed(3)))).toEqual(delays);
  expect(shares.map((share) => Number((share * 5e-4).toPrecision(4)))).toEqual(losses);
  expect(domains * shares[0] + (domains - 1) * shares[1] + 2 * shares[2]).toBeCloseTo(1, 14);
  expect(shares[2]).toBeCloseTo(0.0583, 4);
});

test.each([
  [0, 3, 50, 99],
  [1, 8, 137, 399],
  [4, 8, 137, 1002],
])('the rounded delays of class %i add up along its path', (qos, domains, propagation, total) =>
  expect(
    domains * delayOf(qos, 'domain') +
      (domains - 1) * delayOf(qos, 'inter-domain-link') +
      2 * delayOf(qos, 'access-link') +
      propagation,
  ).toBe(total),
);

test('distance (§9.5)', () => {
  const of = (distance) => limitsFor({ class: '1', portion: 'domain', ...distance });
  expect(
    [100, 400, 999, 1000, 1199, 1200, 4000]
      .map((airKm) => of({ airKm }))
      .map((each) => [each.routeKm, each.propagation]),
  ).toEqual([
    [150, 0],
    [600, 3],
    [1498.5, 7],
    [1500, 7],
    [1500, 7],
    [1500, 7],
    [5000, 25],
  ]);
  expect([200, 201, 399, 400].map((routeKm) => of({ routeKm }).propagation)).toEqual([0, 1, 1, 2]);
  expect([delayOf(1, 'domain', { airKm: 400 }), delayOf(1, 'end-to-end', { airKm: 400 })]).toEqual([25, 400]);
});

test.each([
  [5e-4, 5990],
  [1.1e-4, 27_233],
  [5.4e-5, 55_476],
  [4.2e-5, 71_326],
  [3e-5, 99_857],
  [1.5e-5, 199_714],
])('a limit of %f takes %i faultless packets', (limit, packets) => {
  expect(faultlessNeeded(limit)).toBe(packets);
  expect([packets - 1, packets].map((total) => upperBound(0, total) <= limit)).toEqual([false, true]);
});

// From SciPy 1.17: beta.ppf(0.05, k, n - k + 1) and beta.ppf(0.95, k + 1, n - k).
test.each([
  [0, 100, 0, 0.029513049607],
  [1, 2, 0.0253205655191, 0.974679434481],
  [1, 10, 0.00511619689182, 0.394163302437],
  [3, 7, 0.128756392804, 0.774678415968],
  [9, 10, 0.605836697563, 0.994883803108],
  [1, 1000000, 5.1293293072e-8, 4.74385563821e-6],
  [50, 1000000, 3.89649280965e-5, 6.32866536426e-5],
  [1999, 1000000000, 1.92603125873e-6, 2.07412412431e-6],
  [2002, 1000000000, 1.92897609244e-6, 2.07717927684e-6],
  [123456, 10000000000000, 1.22878628272e-8, 1.24035511097e-8],
  [600, 1000, 0.573823413335, 0.625739118154],
  [2500, 5000, 0.488271325959, 0.511728674041],
])('the bounds on %i in %i are exact', (count, total, low, high) => {
  const tolerance = Math.min(count, total - count) > 2000 ? 1e-6 : 1e-9;
  expect(Math.abs(lowerBound(count, total) - low)).toBeLessThanOrEqual(low * tolerance);
  expect(Math.abs(upperBound(count, total) - high)).toBeLessThanOrEqual(high * tolerance);
});
