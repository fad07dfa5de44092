import { recordFiles } from '@availkit/sdk/testing';
import { callsAdapter } from '../src/index.ts';

export const T0 = Date.UTC(2026, 2, 14, 15, 0, 0);
export const stamp = (seconds) => new Date(T0 + seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
export const csv = (rows, delimiter = ',') =>
  rows
    .map((cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(delimiter)}\n`)
    .join('');

/** The cells of a row of Master.csv. `more` are those after the sixteenth. */
export function asterisk(
  number,
  start,
  answer,
  end,
  disposition,
  { from = '4930555100', to = '00445550123', by = 'SIP/carrier-000000ff', more } = {},
) {
  return [
    ...[
      '',
      from,
      to,
      'out',
      `"Doe, J" <${from}>`,
      `SIP/${from}-${number.toString(16).padStart(8, '0')}`,
      by,
      'Dial',
      `SIP/carrier/${to},60`,
    ],
    ...[
      stamp(start),
      answer === null ? '' : stamp(answer),
      stamp(end),
      end - start,
      answer === null ? 0 : end - answer,
    ],
    ...[disposition, 'DOCUMENTATION', ...(more ?? [`1773500400.${number}`, ''])],
  ];
}

export function freeswitch(number, start, answer, end, cause) {
  return [
    ...[
      'Desk',
      '1000',
      '+84555012',
      'default',
      stamp(start),
      answer === null ? '' : stamp(answer),
      stamp(end),
    ],
    ...[
      end - start,
      answer === null ? 0 : end - answer,
      cause,
      `9e06edbf-9082-46ab-92de-${String(number).padStart(12, '0')}`,
      '',
      '1000',
      'PCMU',
      'PCMU',
    ],
  ];
}

/** Reads one file. `calls` are [start, length, conversation, result], in seconds. */
export async function read(content, config, name = 'Master.csv') {
  const recording = await recordFiles(callsAdapter, { [name]: content }, { timeZone: 'UTC', ...config });
  return {
    ...recording,
    source: recording.sources[0],
    calls: recording.observations.map(({ time, duration, conversation, call }) => [
      (time - T0) / 1000,
      duration / 1000,
      conversation / 1000 || 0,
      call.result,
    ]),
    codes: recording.warnings.map(({ code }) => code),
  };
}
