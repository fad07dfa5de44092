// The Ethernet OAM MIBs, on rows that are written here.
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { configure } from '../packages/sdk/src/host.ts';
import { snmpAdapter } from '../plugins/adapter-snmp/src/index.ts';
import * as oam from '../plugins/adapter-snmp/test/oam.js';
import {
  agentWith,
  codesOf,
  mibOf,
  polled,
  port,
  recorded,
  UPTIME,
} from '../plugins/adapter-snmp/test/support.js';
import { availkit, reportOn, scratchFolder } from './support/cli.js';
import { eventually } from './support/server.js';

const { CFM, JUNIPER, MEF, MINUTE, NAMES, QUARTER, quarters, row, sessions, snmprec } = oam;
const folder = scratchFolder();
const NOON = Date.parse('2026-03-01T12:00Z');
const [OUT, BACK, BOTH] = ['10->20', '20->10', '10<->20'].map((ends) => `acme/evc7:${ends}:p5`);
const iso = (time) => new Date(time).toISOString().replace('.000', '');
const uptime = (minutes) => ({ [UPTIME]: [67, 6000 * minutes] });

let files = 0;
function fileOf(text, extension = 'snmprec') {
  const file = join(folder, `${files++}.${extension}`);
  writeFileSync(file, text);
  return file;
}

/** Through the built command. Each recording is text, or objects beside the names of the MEG. */
function analysed(recordings, ...flags) {
  const paths = recordings.map((each) =>
    fileOf(typeof each === 'string' ? each : snmprec({ ...NAMES, ...each })),
  );
  const report = reportOn([...paths, '--subject', 'r', ...flags]);
  return {
    ...report,
    results: Object.fromEntries(report.results.map((each) => [each.subject.slice(2), each])),
  };
}

/** The same within this process, which also shows what was written. The last was taken at noon. */
async function read(recordings, config) {
  const seen = await recorded(
    recordings.map((each) => snmprec({ ...NAMES, ...each })),
    config,
  );
  const result = (name) => seen.results[name] ?? seen.results[`r:${name}`];
  const transfers = (name) =>
    seen.evidence.subjects.find(({ subject }) => subject.name === `r:${name}`).transfers;
  return { ...seen, result, transfers };
}

const judged = (transfers) => transfers.filter((each) => each.availableTime !== undefined);
const edgesOf = (transfers) => transfers.map(({ time, end }) => [time, end]);

describe.each([
  ['MEF-SOAM-PM-MIB', MEF, '1.3.6.1.4.1.15007.1.3.1.2.5.1.11.1.2.10.1.7'],
  ['JUNIPER-SOAM-PM-MIB', JUNIPER, '1.3.6.1.4.1.2636.3.78.1.2.7.1.11.1.2.10.1.7'],
])('%s', (name, mib, forwardUnavailable) => {
  test('87 slots of 10 s and 3 are 96.667% and 30 s down, over the time of the row', () => {
    const rows = {
      ...sessions([{ end: NOON, index: 7, up: [87, 90] }], { mib }),
      [forwardUnavailable]: [66, 3],
    };
    const { results, sources } = analysed([rows]);
    expect(Object.keys(results).sort()).toEqual([OUT, BACK, BOTH].sort());
    expect(sources[0].content).toBe(name);
    expect(results[OUT]).toMatchObject({
      definition: { name: 'mef' },
      period: { start: iso(NOON - QUARTER), end: iso(NOON) },
      availability: expect.closeTo(0.96667, 5),
      totals: { good: 870, bad: 30, unknown: 0 },
      parameters: { highLossIntervals: 2, reportedConsecutiveHighLoss: 1 },
    });
    expect(results[OUT].labels).toEqual({
      ...{ device: 'r', meg: 'acme/evc7', level: '5', vlan: '100', priority: '5' },
      ...{ source: '10', destination: '20', direction: 'one-way' },
      ...{ slotSeconds: '10', maxLoss: '0.5', consecutive: '10' },
    });
    expect(results[BACK]).toMatchObject({ availability: 1, labels: { source: '20', destination: '10' } });
    expect(results[BOTH]).toMatchObject({ totals: { bad: 30, unknown: 0 }, labels: { direction: 'both' } });
  });

  test('loss and delay land on the same subjects, and are summed and not averaged', () => {
    const intervals = quarters(NOON, 2, {
      0: { sent: [100_000, 500], received: [99_000, 499], mean: 3000, replies: 1000 },
      1: { sent: [300_000, 500], mean: 7000, replies: 3000 },
    });
    const { results } = analysed([sessions(intervals, { mib })]);
    expect(results[OUT].parameters).toMatchObject({
      framesSent: 400_000,
      frameLossRatio: 0.0025,
      meanInterFrameVariationSeconds: expect.closeTo(0.0001, 9),
    });
    expect(results[OUT].parameters).not.toHaveProperty('meanDelaySeconds');
    expect(results[BACK].parameters).toMatchObject({
      frameLossRatio: 0.001,
      maxInterFrameVariationSeconds: 0.0005,
    });
    expect(results[BOTH].parameters).toMatchObject({
      forwardFrameLossRatio: 0.0025,
      backwardFrameLossRatio: 0.001,
      minRoundTripSeconds: 0.002,
      meanRoundTripSeconds: expect.closeTo(0.006, 9),
      maxRoundTripSeconds: 0.009,
      meanInterFrameRoundTripVariationSeconds: expect.closeTo(0.00025, 9),
    });
  });

  test('a clock that is wrong gives no figures', () => {
    const rows = sessions(quarters(NOON - 8 * QUARTER, 2), { mib, now: NOON - 8 * QUARTER + MINUTE });
    const { status, stderr } = availkit(['analyze', fileOf(snmprec(rows)), '--taken', iso(NOON + MINUTE)]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/its clock is 2 h behind ours.*Set its clock/s),
    ]);
  });
});

describe('history rows', () => {
  test('both directions are down for between the greater and the sum of their times', () => {
    const { results } = analysed([
      sessions(quarters(NOON, 2, { 0: { down: [3, 5] }, 1: { down: [60, 50] } })),
    ]);
    expect(results[BOTH].totals).toMatchObject({ bad: 50 + 600, unknown: 30 + 300, good: 820 });
    expect(results[BOTH].bounds).toEqual([820 / 1800, 1150 / 1800].map((each) => expect.closeTo(each, 9)));
  });

  test('a threshold of 250 milli-percent is 0.0025, and CCMs set the slot of a session that counts with them', async () => {
    const ccm = row(`${CFM}.6.1.1`, '1.2', { 4: 3 });
    const rows = sessions([{ end: NOON, up: [897, 900], down: [3, 0] }], { config: { 2: 3, 28: 250 } });
    expect((await read([{ ...rows, ...ccm }])).result('acme/evc7:10->20:all')).toMatchObject({
      totals: { good: 897, bad: 3 },
      labels: { maxLoss: '0.0025', slotSeconds: '1' },
    });
  });

  test('one-way delay is read only if it is asked for', async () => {
    const { result } = await read([sessions([{ end: NOON }])], { synchronised: true });
    expect([OUT, BACK].map((name) => result(name).parameters.meanDelaySeconds)).toEqual(
      [0.0014, 0.0016].map((each) => expect.closeTo(each, 9)),
    );
    expect(result(BOTH).parameters.meanRoundTripSeconds).toBeCloseTo(0.003, 9);
  });

  test('more may arrive than were sent', async () => {
    const { transfers } = await read([sessions([{ end: NOON, received: [905, 900] }])]);
    expect(transfers(OUT).filter(({ sent }) => sent)).toMatchObject([{ sent: 900, lost: -5, received: 905 }]);
  });

  test('a column whose bit is off has no meaning', async () => {
    const off = (bits, ...places) => bits.filter((place) => !places.includes(place));
    const options = { lossBits: off(oam.LOSS_BITS, 1, 15), delayBits: off(oam.DELAY_BITS, 4) };
    const { result, transfers } = await read([sessions([{ end: NOON, received: [0, 900] }], options)]);
    expect([OUT, BACK, BOTH].map((name) => result(name).availability)).toEqual([null, 1, null]);
    expect(transfers(OUT).filter(({ variation }) => !variation)).toEqual([]);
    expect(transfers(BOTH).filter(({ delay }) => delay)).toEqual([]);
  });

  test.each([
    [
      'a suspect interval is up only for the slots that were judged',
      { suspect: true, up: [40, 40] },
      {},
      400,
      'suspect-interval',
    ],
    [
      'the frames of a suspect interval make nothing up',
      { suspect: true },
      { lossBits: [0, 1, 5, 6] },
      0,
      'suspect-interval',
    ],
    [
      'an interval in which nothing was counted is not up',
      { sent: [0, 0] },
      { lossBits: [0, 1, 5, 6] },
      0,
      'history-empty',
    ],
    [
      'more slots than fit are not believed',
      { sent: [0, 0] },
      { config: { 6: 10_000 } },
      0,
      'impossible-counts',
    ],
  ])('%s', async (_, interval, options, good, code) => {
    const seen = await read([sessions([{ end: NOON, ...interval }], options)]);
    expect(seen.result(OUT).totals).toMatchObject({ good, bad: 0, unknown: 900 - good });
    expect(codesOf(seen)).toContain(code);
  });

  test.each([
    ['aligned', 0, 0],
    ['not aligned', -433_000, -433_000],
  ])('intervals that are %s abut, and have the same edges in each table', async (_, offset, edge) => {
    const intervals = quarters(NOON + offset, 4).map(({ end }, place) => ({
      end: end + [300, 0, 400, 100][place],
      ticks: [89_990, 89_970, 90_040, 89_900][place],
      late: [700, 1900],
    }));
    const { transfers, result } = await read([sessions(intervals)]);
    const expected = quarters(NOON + edge, 4).map(({ end }) => [end - QUARTER, end]);
    expect(edgesOf(transfers(OUT)).sort()).toEqual([...expected, ...expected, ...expected].sort());
    expect(result(OUT).parameters.framesSent).toBe(3600);
  });

  test('recordings that overlap give each row once, across a wrap of the index and a restart', async () => {
    const indexes = [2 ** 32 - 2, 2 ** 32 - 1, 0, 1, 2, 3];
    const all = quarters(NOON, 6).map((each, place) => ({ ...each, index: indexes[place] }));
    const { transfers } = await read([
      { ...uptime(900), ...sessions(all.slice(0, 3)) },
      { ...uptime(5), ...sessions(all.slice(1, 5)) },
      { ...uptime(20), ...sessions(all.slice(2)) },
    ]);
    expect(edgesOf(judged(transfers(OUT)))).toEqual(all.map(({ end }) => [end - QUARTER, end]));
  });

  test('time that has aged out between recordings is unknown', () => {
    const { results } = analysed([
      { ...uptime(100), ...sessions(quarters(NOON - 4 * QUARTER, 2), { now: NOON - 4 * QUARTER + MINUTE }) },
      {
        ...uptime(160),
        ...sessions(quarters(NOON, 2, { 0: { index: 5 }, 1: { index: 6 } }), { now: NOON + MINUTE }),
      },
    ]);
    expect(results[OUT].totals).toMatchObject({ good: 3600, unknown: 1800 });
  });

  test('an index that goes round the rows kept is put in order', async () => {
    const all = quarters(NOON, 4).map((each, place) => ({ ...each, index: [3, 4, 1, 2][place] }));
    expect((await read([sessions(all)])).result(OUT).totals).toMatchObject({ good: 3600, unknown: 0 });
  });

  test.each([
    ['put back', [NOON - 2 * QUARTER, NOON + QUARTER]],
    ['set for the first time', [QUARTER, 2 * QUARTER]],
  ])('rows from before the clock was %s are left out', async (_, ends) => {
    const seen = await read([sessions([...ends.map((end) => ({ end })), ...quarters(NOON, 2)])]);
    expect(edgesOf(judged(seen.transfers(OUT)))).toEqual(
      quarters(NOON, 2).map(({ end }) => [end - QUARTER, end]),
    );
    expect(codesOf(seen)).toContain('history-misdated');
  });

  test('of two sessions that measure the same, one counts; a later one carries on from an earlier', async () => {
    const first = sessions(quarters(NOON - QUARTER, 2));
    const seen = await read([{ ...first, ...sessions(quarters(NOON, 2), { session: 3 }) }]);
    expect(seen.result(OUT)).toMatchObject({ totals: { good: 2700 }, parameters: { framesSent: 2700 } });
    expect(codesOf(seen)).toContain('history-overlaps');
  });

  test('dates are read in their own zone, or else in the one given, through a change of the clocks', async () => {
    const own = await read([sessions([{ end: NOON }], { zone: { hours: -5 } })]);
    expect(edgesOf(judged(own.transfers(OUT)))).toEqual([[NOON - QUARTER, NOON]]);

    const change = Date.parse('2025-10-26T01:00Z');
    const all = quarters(change + 5 * QUARTER, 11).map(({ end }) => ({
      end,
      zone: { hours: end < change ? 2 : 1, bare: true },
    }));
    const { results } = analysed([sessions(all)], '--time-zone', 'Europe/Berlin');
    expect(results[OUT].totals).toMatchObject({ good: 11 * 900, unknown: 0 });
    expect(Date.parse(results[OUT].period.end)).toBe(change + 5 * QUARTER);
    expect(codesOf(analysed([sessions(all.slice(-1))]))).toContain('zone-assumed');
  });

  test('a recording is placed by its own clock if the file was written later', () => {
    const file = fileOf(
      snmprec({ ...port(6000), ...NAMES, ...sessions([{ end: NOON }], { now: NOON + MINUTE }) }).replace(
        /.*undefined\n/g,
        '',
      ),
    );
    utimesSync(file, new Date(NOON + 99 * QUARTER), new Date(NOON + 99 * QUARTER));
    const report = reportOn([file]);
    expect(report.results[0].period).toEqual({ start: iso(NOON - QUARTER), end: iso(NOON + MINUTE) });
    expect(codesOf(report)).toContain('dated-by-device');
  });

  test('with no CFM MIB the indexes name the MEG, and a peer may go by its address', async () => {
    const config = { 14: Buffer.from('020000000014', 'hex'), 16: 2 };
    const { results } = await recorded([snmprec(sessions([{ end: NOON }], { config }))]);
    expect(Object.keys(results)).toContain('r:1/2:10->020000000014:p5');
  });

  test("Net-SNMP's text is read, with the MIB and without", () => {
    const lines = (prefix, index, values) =>
      Object.entries(values).map(
        ([name, value]) => `MEF-SOAM-PM-MIB::mefSoamLm${prefix}${name}.${index} = ${value}\n`,
      );
    const text = [
      ...lines('Cfg', '1.2.10.1', {
        MeasurementEnable: 'BITS: 00 03 00 00 bAvailForwardAvailable(14) bAvailForwardUnavailable(15) ',
        MessagePeriod: 'Gauge32: 1000 ms',
        Priority: 'Gauge32: 5',
        DestMepId: 'Gauge32: 20',
        AvailabilityNumConsecutiveMeasPdus: 'Gauge32: 10',
      }),
      ...['STRING: 2026-3-1,12:45:0.0,+1:0', 'Hex-STRING: 07 EA 03 01 0C 00 00 00 2B 00 00 '].flatMap(
        (EndTime, place) =>
          lines('HistoryAvailStats', `1.2.10.1.${place + 1}`, {
            ...{ EndTime, ElapsedTime: 'INTEGER: 90000', Suspect: 'INTEGER: false(2)' },
            ...{ ForwardAvailable: 'Gauge32: 87', ForwardUnavailable: 'Gauge32: 3' },
          }),
      ),
      'SNMPv2-SMI::org.111.2.802.1.1.8.1.6.1.1.2.1.2 = INTEGER: 1\n',
      'SNMPv2-SMI::org.111.2.802.1.1.8.1.6.1.1.3.1.2 = Hex-STRING: 00 64 \n',
    ];
    expect(analysed([text.join('')]).results['100:10->20:p5']).toMatchObject({
      period: { start: iso(NOON - 2 * QUARTER), end: iso(NOON) },
      totals: { good: 1740, bad: 60 },
    });
  });
});

describe('states', () => {
  const remote = (state, minute, defects = [0]) => ({
    ...row(`${CFM}.7.3.1`, '1.2.10.20', { 2: state, 3: 6000 * minute }),
    ...row(`${CFM}.7.1.1`, '1.2.10', { 14: Buffer.from(defects) }),
  });

  test('a remote MEP is down from its stamp, and defects 0xA0 are RDI and loss of continuity', () => {
    const history = sessions(quarters(NOON, 1));
    const recordings = [
      { ...uptime(100), ...remote(4, 1) },
      { ...uptime(115), ...remote(3, 112, [0xa0]), ...history },
    ];
    const { results } = analysed(recordings, '--taken', iso(NOON));
    expect(results['acme/evc7:20->10']).toMatchObject({
      definition: { name: 'y1563' },
      labels: { source: '20', destination: '10', direction: 'one-way' },
      totals: { good: 720, bad: 180, unknown: 0 },
      outages: [{ start: iso(NOON - 3 * MINUTE), cause: 'loss of continuity, RDI' }],
    });
    expect(results[BACK].availability).toBe(1);
  });

  test.each([
    [1, null],
    [2, null],
    [3, 0],
    [4, 1],
  ])('a remote MEP in state %i has availability %s', async (state, availability) => {
    const { result } = await read([{ ...uptime(100), ...remote(state, 1) }]);
    expect(result('acme/evc7:20->10').availability).toBe(availability);
  });

  test('link OAM is up at 9, down at 2 and otherwise unknown; if it is off there is no subject', () => {
    const statuses = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    const rows = statuses.map((status) =>
      row('1.3.6.1.2.1.158.1.1.1', status, { 1: status === 1 ? 2 : 1, 2: status }),
    );
    const shut = {
      ...row('1.3.6.1.2.1.158.1.1.1', 11, { 1: 1, 2: 2 }),
      ...row('1.3.6.1.2.1.2.2.1', 11, { 2: 'eth0', 7: 2 }),
    };
    const { 'eth0:oam': shutDown, ...results } = analysed([Object.assign(shut, ...rows)]).results;
    expect(
      Object.fromEntries(Object.entries(results).map(([name, each]) => [name, each.availability])),
    ).toEqual(
      Object.fromEntries(
        statuses.slice(1).map((status) => [`${status}:oam`, { 2: 0, 9: 1 }[status] ?? null]),
      ),
    );
    expect(shutDown).toMatchObject({ definition: { name: 'state' }, totals: { excluded: 60 } });
  });
});

describe('polling', () => {
  /** The agent writes a whole number in as few octets as it needs, which are those of these values. */
  const served = (objects) =>
    Object.fromEntries(
      Object.entries({ ...NAMES, ...objects }).map(([oid, [type, value]]) => [
        oid,
        [
          type,
          Buffer.isBuffer(value)
            ? BigInt.asIntN(8 * value.length, BigInt(`0x${value.toString('hex')}`))
            : value,
        ],
      ]),
    );
  const last = Math.floor(Date.now() / QUARTER) * QUARTER;
  const all = quarters(last, 8).map((each, place) => ({ ...each, index: place + 1 }));
  const device = (from, to, options) =>
    served(sessions(all.slice(from, to), { now: Date.now(), ...options }));
  const spans = (from, to) => all.slice(from, to).map(({ end }) => [end - QUARTER, end]);

  function watch({ address }, latest, settings) {
    const stopping = new AbortController();
    const seen = { written: [], warnings: [], counts: {} };
    const { adapter, context } = configure(
      snmpAdapter,
      { interval: '1s', timeout: '300ms', retries: 0, ...settings, targets: [{ name: 'r', address }] },
      {
        sink: {
          write: async ({ name }, observations) =>
            void (name === `r:${OUT}` && seen.written.push(...observations)),
        },
        signal: stopping.signal,
        warn: (warning) => seen.warnings.push(warning),
        count: (event, amount) => (seen.counts[event] = (seen.counts[event] ?? 0) + amount),
        latest,
      },
    );
    const ended = adapter.run(context);
    const stop = () => (stopping.abort(), ended);
    onTestFinished(stop);
    const after = (count, event = 'polls') => {
      const goal = (seen.counts[event] ?? 0) + count;
      return eventually(() => seen.counts[event] >= goal);
    };
    return Object.assign(seen, { stop, after });
  }

  test('poll reports on the time of the rows, in version 1 too', async () => {
    const { results, observations } = await polled(await agentWith(device(5, 8)), {
      version: 1,
      timeout: '2s',
    });
    expect(results[`r:${OUT}`].totals).toMatchObject({ good: 2700, unknown: 0 });
    expect(observations.filter(({ subject }) => subject.name === `r:${OUT}`)).toHaveLength(9);
  });

  test('each row is fetched and written once, and those of a gap and a restart are filled in', async () => {
    const agent = await agentWith({
      ...device(0, 3),
      [UPTIME]: [67, () => Math.floor(performance.now() / 10) + 1e6],
    });
    const asked = [];
    let isAway = false;
    agent.tamper = ({ oids }, reply) =>
      isAway ? undefined : (asked.push(...oids.map((arcs) => arcs.join('.'))), reply);
    const run = watch(agent);
    await run.after(2);
    asked.length = 0;
    await run.after(1);
    const soam = asked.filter((oid) => oid.startsWith(MEF.root)).map((oid) => oid.slice(MEF.root.length + 1));
    expect([...new Set(soam)]).toEqual(['2.5.1.2', '2.6.1.2', '3.6.1.2']);

    isAway = true;
    await run.after(1, 'polls_failed');
    const restarted = performance.now();
    agent.mib = mibOf({
      ...device(2, 8),
      [UPTIME]: [67, () => Math.floor((performance.now() - restarted) / 10)],
    });
    isAway = false;
    await run.after(2);
    await run.stop();
    expect(edgesOf(judged(run.written))).toEqual(spans(0, 8));
    expect(run.written.map(({ kind }) => kind)).toEqual(Array(24).fill('transfer'));
    expect(asked.filter((oid) => oid === `${MEF.root}.2.5.1.11.1.2.10.1.3`)).toEqual([]);
  });

  test('after a restart of ours, what the host has is skipped or repeated exactly', async () => {
    const jittered = all.map((each, place) => ({
      ...each,
      end: each.end - 433_000 + 300 * (place % 3),
      late: [600, 7000],
    }));
    const agent = await agentWith(served(sessions(jittered.slice(0, 4), { now: Date.now() })));
    const before = watch(agent);
    await before.after(1);
    await before.stop();
    agent.mib = mibOf(served(sessions(jittered.slice(1), { now: Date.now() })));
    const time = Math.max(...before.written.map((each) => each.time));
    const after = watch(agent, async () =>
      [OUT, BACK, BOTH].map((name) => ({
        subject: { name: `r:${name}`, labels: { device: 'r' }, keyedByName: true },
        time,
      })),
    );
    await after.after(1);
    await after.stop();
    const repeated = after.written.filter((each) => each.time <= time);
    expect(repeated).toHaveLength(3);
    expect(before.written).toEqual(expect.arrayContaining(repeated));
    const edges = edgesOf(judged([...before.written, ...after.written.filter((each) => each.time > time)]));
    expect(edges).toHaveLength(8);
    expect(edges.slice(1).map(([start]) => start)).toEqual(edges.slice(0, -1).map(([, end]) => end));
  });

  test('a row that fails to come is asked for again', async () => {
    const agent = await agentWith(device(6, 8));
    let isBroken = true;
    const isSlots = (arcs) => arcs.join('.') === `${MEF.root}.2.5.1.9.1.2.10.1.7`;
    agent.tamper = ({ oids }, reply) => (isBroken && oids.some(isSlots) ? { status: 5, index: 1 } : reply);
    const { results } = await polled(agent, { timeout: '2s' }, () => (isBroken = false));
    expect(results[`r:${OUT}`].parameters.highLossIntervals).toBe(4);
  });

  test('dates with no zone need the setting, unless the clock shows that they are in UTC', async () => {
    const inZone = (hours, options) => agentWith(device(7, 8, { zone: { hours, bare: true }, ...options }));
    const periodOf = async (agent, settings) =>
      (await polled(agent, { timeout: '2s', ...settings })).results[`r:${OUT}`].period;
    const period = { start: iso(last - QUARTER), end: iso(last) };
    await Promise.all([
      expect(periodOf(await inZone(0))).resolves.toEqual(period),
      expect(periodOf(await inZone(9), { timeZone: 'Asia/Tokyo' })).resolves.toEqual(period),
      expect(periodOf(await inZone(9))).rejects.toThrow(/ahead of ours.*set timeZone/),
      expect(periodOf(await inZone(-3, { now: undefined }))).rejects.toThrow(/name no zone.*Set timeZone/),
    ]);
  });

  test('a device without these MIBs is asked for them only when it is discovered', async () => {
    const agent = await agentWith(
      Object.fromEntries(Object.entries(port(undefined)).filter(([, value]) => value)),
    );
    const asked = [];
    await polled(agent, { timeout: '2s' }, () => {
      agent.tamper = ({ oids }, reply) => (asked.push(...oids.map((arcs) => arcs.join('.'))), reply);
    });
    expect(asked.length).toBeGreaterThan(0);
    expect(asked.filter((oid) => !/^1\.3\.6\.1\.(2\.1\.[12]|6\.3)\./.test(oid))).toEqual([]);
  });
});

describe("a vendor's profile", () => {
  const table = {
    rows: 'end',
    index: { interval: 'number' },
    name: "'line'",
    suggests: 'mef',
    history: { seconds: 900 },
  };
  const profileOf = (changes, more) =>
    fileOf(
      JSON.stringify({
        name: 'ACME-MIB',
        objects: { '1.3.6.1.4.1.32473.1.1': { end: 2, bad: 3 } },
        binary: ['end'],
        tables: [
          {
            ...table,
            transfer: { availableTime: '1000 * (900 - bad)', unavailableTime: '1000 * bad' },
            ...changes,
          },
        ],
        ...more,
      }),
      'yaml',
    );
  const rows = row('1.3.6.1.4.1.32473.1.1', 1, { 2: oam.dateOf(NOON), 3: 9 });

  test('can have a history of one subject', () =>
    expect(analysed([rows], '--profile', profileOf()).results.line.availability).toBeCloseTo(0.99, 9));

  test.each([
    [{ forward: {} }, {}, 'need "ends"'],
    [{ state: "'up'" }, {}, 'each row stands alone'],
    [{}, { binary: [] }, 'List it under "binary"'],
    [{}, { like: 'NO-MIB' }, 'no profile named "NO-MIB"'],
    [{ name: 'a', define: { a: 'b', b: 'a' } }, {}, '"a" is defined by itself'],
    [{ when: 'bits(end)' }, {}, 'write bits(column, 0, 2)'],
  ])('with %j and %j is refused', (changes, more, message) =>
    expect(read([rows], { profiles: [profileOf(changes, more)] })).rejects.toThrow(message),
  );
});
