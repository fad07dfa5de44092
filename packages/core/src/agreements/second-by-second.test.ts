// Agreements against an implementation that asks Intl what the clock shows, and decides each second by itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultUnder, stretch } from '../../test/agreements.js';
import { attemptBatch, isoTime } from '../index.ts';

const [HOUR, DAY] = [3600, 86_400];
const DAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const [UP, UNKNOWN, DOWN, EXCLUDED] = [0, 1, 2, 3];
const STATES = ['up', 'unknown', 'down', 'excluded'];
const ACCOUNTS = ['good', 'unknown', 'bad', 'excluded'];

/** Each zone with the local dates of its clock changes in 2024. All have the leap day too. */
const PLACES = Object.entries({
  'Europe/Berlin': ['2024-03-31', '2024-10-27'],
  'America/St_Johns': ['2024-03-10', '2024-11-03'],
  'Australia/Adelaide': ['2024-04-07', '2024-10-06'],
  'Australia/Lord_Howe': ['2024-04-07', '2024-10-06'],
  'America/Havana': ['2024-03-10', '2024-11-03'],
  'America/Santiago': ['2024-04-06', '2024-09-08'],
  'Asia/Kolkata': [],
  'Asia/Kathmandu': [],
}).flatMap(([zone, changes]) => [...changes, '2024-02-29'].map((date) => [zone, date]));

/** Seconds to the seconds at which UTC's clocks show the same. */
function clockOf(timeZone) {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const offsets = [];
  const origin = Date.UTC(2023, 11) / 1000;
  return (second) => {
    const quarter = second - (second % 900);
    return (
      second +
      (offsets[(quarter - origin) / 900] ??= Date.parse(`${format.format(quarter * 1000)}Z`) / 1000 - quarter)
    );
  };
}

const dateOf = (wall) => new Date(wall * 1000).toISOString().slice(0, 10);

function periodAround(wallOf, date, calendar) {
  const keyOf = (wall) =>
    ({
      day: Math.floor(wall / DAY),
      week: Math.floor((wall / DAY - 4) / 7),
      month: dateOf(wall).slice(0, 7),
    })[calendar];
  const noon = Date.parse(date) / 1000 + 12 * HOUR;
  const quarters = Array.from({ length: 66 * 96 }, (_, index) => noon - 33 * DAY + index * 900).filter(
    (second) => keyOf(wallOf(second)) === keyOf(noon),
  );
  return [quarters[0], quarters.at(-1) + 900];
}

const clockText = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);
const hours = fc
  .record({
    days: fc.subarray(DAYS, { minLength: 1 }),
    // Often in the small hours, where the clocks change.
    from: fc.oneof(
      fc.nat(DAY - 1),
      fc.nat(8).map((half) => half * 1800),
    ),
    to: fc.oneof(
      fc.nat(DAY - 1),
      fc.nat(8).map((half) => half * 1800),
    ),
  })
  .filter(({ from, to }) => from !== to);
const share = fc.integer({ min: -20, max: 1020 }).map((step) => step / 1000);
const spans = (most, more) =>
  fc.array(fc.record({ at: share, length: fc.integer({ min: 1, max: 6 * HOUR }), ...more }), {
    maxLength: most,
  });

const plans = fc.record({
  serviceHours: fc.option(fc.array(hours, { minLength: 1, maxLength: 3 }), { freq: 3 }),
  weekly: fc.array(hours, { maxLength: 1 }),
  holiday: fc.option(fc.integer({ min: -1, max: 3 }), { freq: 2 }),
  oneOff: spans(2),
  corrections: spans(3, { as: fc.nat(3) }),
});

function isIn({ days, from, to }, wall) {
  const [time, day] = [wall % DAY, Math.floor(wall / DAY) + 4];
  if (from < to) return time >= from && time < to && days.includes(DAYS[day % 7]);
  return (time >= from && days.includes(DAYS[day % 7])) || (time < to && days.includes(DAYS[(day - 1) % 7]));
}

/** The agreement as it is written, and for each second the state that it settles, or -1. */
function setUp(zone, date, calendar, plan) {
  const wallOf = clockOf(zone);
  const [start, end] = periodAround(wallOf, date, calendar);
  const place = ({ at, length }) => [
    Math.round(start + at * (end - start)),
    Math.round(start + at * (end - start)) + length,
  ];
  const fromTo = (span) =>
    Object.fromEntries(place(span).map((edge, index) => [index ? 'to' : 'from', isoTime(edge * 1000)]));
  const inWords = ({ days, from, to }) => ({ days, from: clockText(from), to: clockText(to) });
  const holiday = plan.holiday === null ? NaN : Date.parse(date) / 1000 / DAY + plan.holiday;

  const settled = new Int8Array(end - start).fill(-1);
  const paint = (onto, span, state) =>
    onto.fill(state, ...place(span).map((edge) => Math.max(0, edge - start)));
  for (const each of plan.corrections) paint(settled, each, each.as);
  for (const each of plan.oneOff) paint(settled, each, EXCLUDED);
  for (let second = start; second < end; second++) {
    const wall = wallOf(second);
    const isDue = plan.serviceHours?.some((each) => isIn(each, wall)) ?? true;
    if (!isDue || Math.floor(wall / DAY) === holiday || plan.weekly.some((each) => isIn(each, wall))) {
      settled[second - start] = EXCLUDED;
    }
  }
  const written = {
    period: { calendar, timeZone: zone },
    serviceHours: plan.serviceHours?.map(inWords),
    holidays: plan.holiday === null ? [] : [dateOf(holiday * DAY)],
    maintenance: [...plan.weekly.map(inWords), ...plan.oneOff.map(fromTo)],
    corrections: plan.corrections.map((each) => ({
      subjects: {},
      ...fromTo(each),
      as: STATES[each.as],
      reason: 'test',
    })),
  };
  return { start, end, place, paint, settled, written };
}

function totalsOf(states) {
  const counts = [0, 0, 0, 0];
  for (const state of states) counts[state]++;
  return Object.fromEntries(ACCOUNTS.map((account, state) => [account, counts[state]]));
}

/** The lengths of the runs of down seconds, once the excluded seconds are taken out. */
function outagesOf(states) {
  const lengths = [];
  let last = UP;
  for (const state of states) {
    if (state === EXCLUDED) continue;
    if (state === DOWN && last !== DOWN) lengths.push(0);
    if (state === DOWN) lengths[lengths.length - 1]++;
    last = state;
  }
  return lengths;
}

const runs = (count) => ({ numRuns: Math.ceil((count * (fc.readConfigureGlobal().numRuns ?? 100)) / 200) });

test.each(PLACES)(
  'in %s around %s, every second is counted once, and as the clock has it',
  async (zone, date) => {
    const states = spans(12, { state: fc.constantFrom(DOWN, DOWN, DOWN, UNKNOWN, EXCLUDED) });
    const check = async (calendar, plan, evidence) => {
      const { start, end, place, paint, settled, written } = setUp(zone, date, calendar, plan);
      const seconds = new Int8Array(end - start).fill(UP);
      for (const each of evidence.toSorted((a, b) => a.state - b.state)) paint(seconds, each, each.state);
      settled.forEach((state, second) => state >= 0 && (seconds[second] = state));
      const observations = [
        stretch('up', (start - DAY) * 1000, (end + DAY) * 1000),
        ...evidence.map((each) => stretch(STATES[each.state], ...place(each).map((edge) => edge * 1000))),
      ];

      const { period, totals, parameters, verdict } = await resultUnder(observations, written, date);
      expect(period).toEqual({ start: isoTime(start * 1000), end: isoTime(end * 1000) });
      expect(totals).toEqual({ unit: 'seconds', ...totalsOf(seconds) });
      expect(totals.good + totals.bad + totals.unknown + totals.excluded).toBe(end - start);
      expect(verdict.time).toMatchObject({
        excludedSeconds: totals.excluded,
        unknownSeconds: totals.unknown,
      });
      const lengths = outagesOf(seconds);
      expect([parameters.outageCount, parameters.longestOutageSeconds ?? 0]).toEqual([
        lengths.length,
        Math.max(0, ...lengths),
      ]);
    };
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('day', 'day', 'day', 'week'), plans, states, check),
      runs(8),
    );
    await fc.assert(fc.asyncProperty(fc.constant('month'), plans, states, check), runs(1));
  },
);

const requests = fc.array(
  fc.record({ at: share, late: fc.nat(600), user: fc.constantFrom('a', 'b'), fails: fc.boolean() }),
  { minLength: 30, maxLength: 200, size: 'max' },
);

test('attempts and user time are cut to the second as well', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...PLACES), plans, requests, async ([zone, date], plan, rows) => {
      const { start, end, settled, written } = setUp(zone, date, 'day', plan);
      const byTime = new Map(rows.map((row) => [Math.round(start + row.at * (end - start)) + row.late, row]));
      const attempts = [...byTime].sort(([a], [b]) => a - b).map(([second, row]) => ({ second, ...row }));
      const batch = [
        attemptBatch(
          attempts.map(({ second, user, fails }) => ({
            time: second * 1000,
            user,
            outcome: fails ? 'failure' : 'success',
          })),
        ),
      ];
      const stateAt = (second, fails) =>
        second < start || second >= end
          ? []
          : settled[second - start] >= 0
            ? settled[second - start]
            : fails
              ? DOWN
              : UP;
      // Time that is called down is also charged where it had no attempts, which is tested apart.
      const atLeastAsBad = ({ bad, ...rest }) => ({
        ...rest,
        bad: settled.includes(DOWN) ? expect.toSatisfy((found) => found >= bad) : bad,
      });
      const totalsBy = async (definition) =>
        (await resultUnder(batch, { ...written, definition }, date)).totals;

      expect(await totalsBy('success-ratio')).toMatchObject(
        atLeastAsBad(totalsOf(attempts.flatMap(({ second, fails }) => stateAt(second, fails)))),
      );
      const userSeconds = attempts.flatMap(({ second, user, fails }, index) => {
        const next = attempts.slice(index + 1).find((each) => each.user === user)?.second ?? Infinity;
        return next - second > 1800
          ? []
          : Array.from({ length: next - second }, (_, into) => stateAt(second + into, fails)).flat();
      });
      expect(await totalsBy('user-uptime')).toMatchObject(atLeastAsBad(totalsOf(userSeconds)));
      for (const definition of ['time-slices', 'three-status']) {
        const { good, bad, unknown, excluded } = await totalsBy(definition);
        expect(good + bad + unknown + excluded).toBeCloseTo(end - start, 6);
        expect(excluded).toBeCloseTo(settled.filter((state) => state === EXCLUDED).length, 6);
      }
    }),
    runs(40),
  ));

test('a verdict that is given holds whatever the unknown time held, and is given when there is none', () => {
  const evidence = spans(6, { state: fc.constantFrom(DOWN, UNKNOWN) });
  const objectives = fc.record({
    availability: fc.integer({ min: 40, max: 100 }),
    window: fc.integer({ min: 1, max: 100 }),
    length: fc.integer({ min: 1, max: 8 * HOUR }),
    share: fc.integer({ min: 2, max: 30 }),
    count: fc.nat(5),
  });
  return fc.assert(
    fc.asyncProperty(
      plans,
      evidence,
      objectives,
      fc.array(fc.boolean(), { minLength: 8, maxLength: 8 }),
      async (plan, listed, asked, fills) => {
        const { start, end, place, paint, settled, written } = setUp(
          'Europe/Berlin',
          '2024-10-27',
          'day',
          plan,
        );
        const seconds = new Int8Array(end - start).fill(UP);
        for (const each of listed.toSorted((a, b) => a.state - b.state)) paint(seconds, each, each.state);
        settled.forEach((state, second) => state >= 0 && (seconds[second] = state));
        const filled = seconds.map((state, second) =>
          state === UNKNOWN ? (fills[Math.floor(second / (4 * HOUR))] ? DOWN : UP) : state,
        );
        const { good, bad } = totalsOf(filled);
        fc.pre(good + bad > 0);
        const lengths = outagesOf(filled);
        const upTo = (counts) =>
          filled.reduce(
            (sums, state, at) => ((sums[at + 1] = sums[at] + Number(counts(state))), sums),
            new Int32Array(filled.length + 1),
          );
        const mostIn12Hours = (sums) =>
          Math.max(
            ...Array.from(
              { length: 13 * 60 + 1 },
              (_, minute) => sums[minute * 60 + 12 * HOUR] - sums[minute * 60],
            ),
          );
        const due = mostIn12Hours(upTo((state) => state !== EXCLUDED));
        const cases = [
          [{ availability: `${asked.availability}%` }, good / (good + bad) >= asked.availability / 100],
          [
            { window: '12h', availability: `${asked.window}%` },
            (due - mostIn12Hours(upTo((state) => state === DOWN))) / due >= asked.window / 100,
          ],
          [
            { outagesLongerThan: `${asked.length}s`, share: `${asked.share}%` },
            lengths.reduce((all, each) => all + (each > asked.length ? each : 0), 0) / (good + bad) <=
              asked.share / 100,
          ],
          [{ outages: asked.count }, lengths.length <= asked.count],
          [{ longestOutage: `${asked.length}s` }, Math.max(0, ...lengths) <= asked.length],
          [{ meanTimeToRestore: `${asked.length}s` }, bad <= asked.length * lengths.length],
          [{ meanTimeBetweenOutages: `${asked.length}s` }, good >= asked.length * lengths.length],
        ];
        const observations = [
          stretch('up', start * 1000, end * 1000),
          ...listed.map((each) => stretch(STATES[each.state], ...place(each).map((edge) => edge * 1000))),
        ];
        const { verdict } = await resultUnder(
          observations,
          { ...written, objectives: cases.map(([objective]) => objective) },
          '2024-10-27',
        );
        verdict.objectives.forEach(({ status, description }, index) => {
          if (status !== 'undetermined' || !seconds.includes(UNKNOWN)) {
            expect(status, description).toBe(cases[index][1] ? 'met' : 'missed');
          }
        });
      },
    ),
    runs(100),
  );
});
