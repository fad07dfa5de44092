import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { analyze } from '../../../packages/core/src/index.ts';
import { asterisk, csv, freeswitch, read, stamp, T0 } from '../test/support.js';
import { callsAdapter } from './index.ts';

const ROWS = [
  asterisk(1, 0, 10, 70, 'ANSWERED'),
  asterisk(2, 60, null, 90, 'NO ANSWER'),
  asterisk(3, 120, null, 120, 'CONGESTION', { by: '' }),
  asterisk(4, 180, null, 181, 'CONGESTION'),
  asterisk(5, 240, 245, 260, 'BUSY'),
];
const CALLS = [
  [0, 70, 60, 'answered'],
  [60, 30, 0, 'noAnswer'],
  [120, 0, 0, 'overflow'],
  [180, 1, 0, 'congestion'],
  [240, 20, 15, 'answered'],
];

describe('Asterisk', () => {
  test('a time of answer decides, and congestion with no way out is overflow', async () => {
    const { calls, observations, source, codes } = await read(csv(ROWS));
    expect([calls, codes]).toEqual([CALLS, []]);
    expect(observations.map(({ outcome, call }) => [outcome, call.seized])).toEqual([
      ['success', true],
      ['success', true],
      ['failure', false],
      ['failure', true],
      ['success', true],
    ]);
    expect(source).toMatchObject({
      content: 'Asterisk calls',
      counts: { ANSWERED: 1, CONGESTION: 2, BUSY: 1 },
    });
  });

  test('the number of columns may change from row to row', async () => {
    const tails = [
      [],
      ['1.1'],
      ['', '1773500400.3', 7],
      ['a field', '', '1773500400.4', 8],
      ['1773500400.5', '', '', '1773500400.5', 9],
    ];
    expect((await read(csv(ROWS.map((row, place) => [...row.slice(0, 16), ...tails[place]])))).calls).toEqual(
      CALLS,
    );
  });

  test('a call that overflows to a second carrier is one bid, and one on each trunk group', async () => {
    const { observations, calls } = await read(
      csv([
        asterisk(1, 0, null, 2, 'CONGESTION', { by: 'SIP/north-01' }),
        asterisk(1, 2, 9, 62, 'ANSWERED', { by: 'SIP/south-02' }),
        ROWS[1],
      ]),
    );
    expect(calls.slice(0, 3)).toEqual([
      [0, 62, 53, 'answered'],
      [0, 2, 0, 'congestion'],
      [2, 60, 53, 'answered'],
    ]);
    expect(
      observations.map(({ call, weight, outcome }) => [call.part, call.trunkGroup, weight ?? 1, outcome]),
    ).toEqual([
      ['whole', undefined, 1, 'success'],
      ['leg', 'SIP/north', 0, 'success'],
      ['leg', 'SIP/south', 0, 'success'],
      [undefined, 'SIP/carrier', 1, 'success'],
    ]);
    expect(new Set(observations.map(({ id }) => id)).size).toBe(4);
  });

  test('the record of a channel that a call led to is no bid, wherever it stands', async () => {
    const ids = (own) => ({ more: [own, '', '', '1773500400.1', 1] });
    const { observations } = await read(
      csv([
        asterisk(9, 1, 5, 60, 'ANSWERED', ids('1773500401.9')),
        ROWS[1],
        asterisk(1, 0, 5, 60, 'ANSWERED', { ...ids('1773500400.1'), by: 'Local/5550123@out-0001;1' }),
      ]),
    );
    expect(observations.map(({ call }) => [call.part, call.trunkGroup])).toEqual([
      ['leg', 'SIP/carrier'],
      [undefined, 'SIP/carrier'],
      [undefined, 'Local'],
    ]);
  });

  test('with no ids, a channel name that is used again is another call', async () => {
    const rows = [
      [0, 30],
      [100, 130],
    ].map(([start, end]) => asterisk(1, start, start, end, 'ANSWERED', { more: [] }));
    expect((await read(csv(rows))).calls).toHaveLength(2);
  });

  test.each([
    ['ids that a spreadsheet cut to the second', (id) => [id.split('.')[0], '', '', id.split('.')[0], 1]],
    ['ids that it rounded', () => ['1.77E+09', '', '', '1.77E+09', 1]],
    ['a linkedid that is NULL', (id) => [id, '', '', 'NULL', 1]],
    ['one field where the id would be', () => ['sales']],
    ['no ids', () => []],
  ])('calls at one instant stay apart with %s, even on one channel', async (_, more) => {
    const rows = ['FAILED', 'ANSWERED', 'FAILED'].map((fate, place) =>
      asterisk(place, 0, fate === 'FAILED' ? null : 1, 9, fate, {
        from: `10${place}`,
        more: more(`1773500400.${place + 1}`),
      }).with(5, 'DAHDI/1-1'),
    );
    const { calls, observations } = await read(csv(rows));
    expect(calls.map((call) => call[3])).toEqual(['network', 'answered', 'network']);
    expect(new Set(observations.map(({ id }) => id)).size).toBe(3);
  });

  test('a carrier whose calls another took has its failures in its own slice', async () => {
    const rows = [1, 2].flatMap((call) => [
      asterisk(call, 100 * call, null, 100 * call + 2, 'FAILED', { by: 'SIP/north-01' }),
      asterisk(call, 100 * call + 2, 100 * call + 5, 100 * call + 60, 'ANSWERED', { by: 'SIP/south-02' }),
    ]);
    const resultsBy = async (by) =>
      analyze((await read(csv(rows), { by })).evidence, { definition: 'success-ratio' }).results.map(
        ({ subject, parameters: { attempts, failures, bids } }) => [subject, attempts, failures, bids],
      );
    expect(await resultsBy(['trunkGroup'])).toEqual([
      ['SIP/north', 2, 2, 2],
      ['SIP/south', 2, 0, 2],
    ]);
    expect(await resultsBy([])).toEqual([['Master', 2, 0, 2]]);
  });

  test("nothing that is written holds a subscriber's number", async () => {
    const ways = [
      'SIP/00445550123-01',
      'DAHDI/i1/00445550123-1a',
      'Local/00445550123@out-01;1',
      'PJSIP/user00445550123-02',
      'SIP/555-03',
      'SIP/030-555-01-04',
      'SIP/ext555-05',
      'SIP/192.0.2.1:5060-06',
    ];
    const { observations } = await read(
      csv(ways.map((by, place) => asterisk(place, place, null, 9, 'FAILED', { by }))),
    );
    expect(
      JSON.stringify(
        observations.map(({ call, cause, reference, slice }) => [call, cause, reference, slice]),
      ),
    ).not.toMatch(/555/);
    expect(observations.map(({ call }) => call.trunkGroup)).toEqual([
      'SIP/lines',
      'DAHDI/i1',
      'Local',
      'PJSIP/lines',
      ...Array(3).fill('SIP/lines'),
      'SIP/192.0.2.1:5060',
    ]);
  });

  test('groups and destinations go by the settings', async () => {
    const config = {
      destinations: ['00', '+0044', '0049'],
      trunkGroups: { acme: ['sip/car*'] },
      lineGroups: { sales: ['1XX'], desk: ['2,3'] },
      by: ['destination'],
    };
    const ends = [
      ['100', '00445550123'],
      ['100', '21'],
      ['15550100000', '101'],
      ['7', '00335550123'],
    ];
    const { observations } = await read(
      csv(ends.map(([from, to], place) => asterisk(place, 0, 0, 9, 'ANSWERED', { from, to }))),
      config,
    );
    expect(
      observations.map(({ call, slice }) => [
        call.flow,
        call.lineGroup,
        call.calledGroup,
        call.trunkGroup,
        call.incomingGroup,
        slice.destination,
      ]),
    ).toEqual([
      ['outgoing', 'sales', undefined, 'acme', undefined, '+0044'],
      ['internal', 'sales', 'desk', 'acme', undefined, 'other'],
      ['incoming', undefined, 'sales', 'acme', undefined, 'other'],
      ['transit', undefined, undefined, 'acme', undefined, '00'],
    ]);
  });
});

test.each([
  ['NORMAL_CLEARING', 'noAnswer', true],
  ['USER_BUSY', 'busy', true],
  ['UNALLOCATED_NUMBER', 'invalid', true],
  ['NORMAL_CIRCUIT_CONGESTION', 'overflow', false],
  ['SWITCH_CONGESTION', 'congestion', false],
  ['GATEWAY_DOWN', 'network', true],
  ['BLIND_TRANSFER', 'other', true],
])("FreeSWITCH's %s is %s", async (cause, result, seized) => {
  const { observations, codes } = await read(
    csv([freeswitch(1, 0, null, 5, cause), freeswitch(2, 0, 5, 5, cause)]),
  );
  expect(observations.map(({ call }) => call)).toMatchObject([
    { result, seized, destination: '845' },
    { result: 'answered' },
  ]);
  expect(codes).toEqual(result === 'other' ? ['unclassified-causes'] : []);
});

describe('other layouts', () => {
  const resultsOf = async (header, cells, config) =>
    (
      await read(
        csv([['start', 'billsec', 'duration', ...header], ...cells.map((each) => [stamp(0), 0, 5, ...each])]),
        config,
      )
    ).calls.map((call) => call[3]);

  test('Q.850 values and SIP statuses are classed, and Q.850 goes first', async () => {
    expect(await resultsOf(['cause'], [[17], ['Q.850;cause=34'], [28], [21], [102], [47], [111]])).toEqual([
      'busy',
      'overflow',
      'incomplete',
      'rejected',
      'network',
      'congestion',
      'other',
    ]);
    expect(
      await resultsOf(
        ['sip status'],
        [[200], ['486 Busy Here'], [401], [302], [404], [408], [503], [502], [603], [488]],
      ),
    ).toEqual(['answered', 'busy', 'invalid', 'network', 'congestion', 'network', 'rejected', 'other']);
    expect(
      await resultsOf(
        ['cause', 'status'],
        [
          [34, 503],
          ['', 503],
          [18, 408],
          [21, 407],
        ],
      ),
    ).toEqual(['overflow', 'congestion', 'noAnswer']);
    expect(
      await resultsOf(['cause'], [[111], ['no route']], { causes: { 111: 'busy', 'No Route': 'network' } }),
    ).toEqual(['busy', 'network']);
  });

  test('an id that is NULL, or a column named channel, joins no calls', async () => {
    expect(
      await resultsOf(
        ['cause', 'id', 'channel'],
        [
          [38, 'NULL', 'voice'],
          [17, 'NULL', 'voice'],
        ],
      ),
    ).toEqual(['network', 'busy']);
  });

  test('time stamps go before a duration that is only the conversation, and may be clocks past midnight', async () => {
    const rows = [
      ['date', 'start', 'answer', 'end', 'duration', 'disposition'],
      ['2026-03-14', '23:59:50', '00:00:10', '00:01:10', 60, 'ANSWERED'],
    ];
    expect((await read(csv(rows))).calls).toEqual([[9 * 3600 - 10, 80, 60, 'answered']]);
  });

  test('equal records with no id are two calls', async () => {
    const { observations } = await read(
      csv([['start', 'billsec', 'duration', 'cause'], ...Array(2).fill([stamp(0), 0, 5, 17])]),
    );
    expect(new Set(observations.map(({ id }) => id)).size).toBe(2);
  });

  test('the missing column is named, until all are there', async () => {
    const content = csv([
      [T0 / 1000, 'a', 65, 16, T0 / 1000 + 5],
      [T0 / 1000, 'b', 3, 17, 0],
    ]);
    const reading = (columns) => read(content, { content: 'calls', columns });
    expect(callsAdapter.files.recognises(Buffer.from(content))).toBe(false);
    await expect(reading({})).rejects.toThrow(
      /when a call began. Pass --column start=NUMBER. Its columns are 1: "1773500400", 2: "a"/,
    );
    await expect(reading({ start: 1 })).rejects.toThrow(/--column end=NUMBER or --column duration=NUMBER/);
    await expect(reading({ start: 1, duration: 3, cause: 4 })).rejects.toThrow(
      /whether a call was answered. Pass --column answer=/,
    );
    expect((await reading({ start: 1, duration: 3, cause: 4, answer: 5 })).calls).toEqual([
      [0, 65, 60, 'answered'],
      [0, 3, 0, 'busy'],
    ]);
  });
});

describe('saved by a spreadsheet', () => {
  const withTimes = (write) =>
    ROWS.map((row) => row.map((cell, column) => (column >= 9 && column <= 11 && cell ? write(cell) : cell)));

  test('with semicolons, no quotes, CRLF, and times to the minute with the day first', async () => {
    const rows = withTimes((time) => time.replace(/(....)-(..)-(..) (.....).../, '$3.$2.$1 $4'));
    const { calls, codes } = await read(
      `\uFEFF${rows.map((row) => row.join(';').replaceAll('"', '')).join('\r\n')}`,
    );
    expect([calls, codes]).toEqual([CALLS, ['times-to-the-minute']]);
  });

  test('with the month first, and with the order still open', async () => {
    const american = (day) =>
      csv(withTimes((time) => time.replace(/(....)-.(.)-.. (.*)/, `$2/${day}/$1 $3`)));
    expect((await read(american(14))).calls).toEqual(CALLS);
    await expect(read(american(4))).rejects.toThrow(/--date-order/);
  });

  test('with a header, as UTF-16 with tabs', async () => {
    const header =
      'accountcode src dst dcontext clid channel dstchannel lastapp lastdata start answer end duration billsec disposition amaflags uniqueid userfield';
    expect(
      (await read(Buffer.from(`\uFEFF${csv([header.split(' '), ...ROWS], '\t')}`, 'utf16le'))).calls,
    ).toEqual(CALLS);
  });

  test('as a workbook', async () => {
    const rows = withTimes((time) => ({
      value: new Date(`${time}Z`),
      type: Date,
      format: 'yyyy-mm-dd hh:mm:ss',
    }));
    const content = await writeXlsx(
      rows.map((row) => row.map((cell) => (cell === '' ? null : cell))),
    ).toBuffer();
    expect((await read(content, { content: 'calls' }, 'calls.xlsx')).calls).toEqual(CALLS);
  });

  test('a number that it rounded is nobody, and a plus that it dropped changes nothing', async () => {
    const { observations, codes } = await read(
      csv(
        ['4.93056E+11', '+4930555100', '4930555100', 'anonymous', '4930555101'].map((from, place) =>
          asterisk(place, 0, 0, 1, 'ANSWERED', { from }),
        ),
      ),
    );
    const [rounded, withPlus, without, anonymous, other] = observations.map(({ user }) => user);
    expect([rounded, anonymous, withPlus === without, other === without, codes]).toEqual([
      undefined,
      undefined,
      true,
      false,
      ['rounded-numbers'],
    ]);
  });
});

test('calls in and across the hour that comes twice are placed by their order, and keep their lengths', async () => {
  const row = (number, start, end, seconds) =>
    asterisk(number, 0, null, seconds, 'NO ANSWER')
      .with(9, `2026-10-25 ${start}`)
      .with(11, `2026-10-25 ${end}`);
  const rows = [
    row(1, '02:10:00', '02:11:00', 60),
    row(2, '02:59:00', '02:01:00', 120),
    row(3, '02:10:00', '02:11:00', 60),
    row(4, '02:59:00', '03:01:00', 120),
  ];
  const { observations, codes } = await read(csv(rows), { timeZone: 'Europe/Berlin' });
  expect(
    observations.map(({ time, duration }) => [new Date(time).toISOString().slice(11, 16), duration / 1000]),
  ).toEqual([
    ['00:10', 60],
    ['00:59', 120],
    ['01:10', 60],
    ['01:59', 120],
  ]);
  expect(codes).toEqual(['repeated-hour']);
});

test('a bad row costs only itself, and is named', async () => {
  const { calls, warnings } = await read(
    `${csv(ROWS.slice(0, 2))}"","cut\n${csv([ROWS[2].with(9, 'soon'), ...ROWS.slice(2)])}`,
    { timeZone: undefined },
  );
  expect(calls).toEqual(CALLS);
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/skipped 2 unreadable rows \(lines 3 and 4/) },
    { code: 'assumed-utc' },
  ]);
});
