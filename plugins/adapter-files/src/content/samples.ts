import type { StateName } from '@availkit/sdk';
import { isBlank, type Rows } from '@availkit/tables';
import { readFlag, readState } from '../cells/words.ts';
import { type ContentReader, type Reading, rowByRow } from './content.ts';

export function sampleReader(reading: Reading): ContentReader {
  return rowByRow(reading, (rows, row, time) => {
    const state = stateIn(reading, rows, row);
    return { kind: 'state', time, state, cause: state === 'down' ? causeIn(reading, rows, row) : undefined };
  });
}

/** A word that we cannot read still ends the state before it: from then on, the state is unknown. */
export function stateIn({ mapping, skipped }: Reading, rows: Rows, row: number): StateName {
  const text = rows.text(row, mapping.roles.state ?? mapping.roles.down);
  const state = isBlank(text)
    ? 'unknown'
    : mapping.roles.state === undefined
      ? stateIfDown(text)
      : readState(text);
  if (!state) skipped.add(rows.place[row], 'is not a word for up or down, so its time is unknown', text);
  return state ?? 'unknown';
}

function stateIfDown(text: string): StateName | undefined {
  const isDown = readFlag(text);
  return isDown === undefined ? undefined : isDown ? 'down' : 'up';
}

export function causeIn({ mapping }: Reading, rows: Rows, row: number): string | undefined {
  const text = rows.text(row, mapping.roles.cause).replace(/\s+/g, ' ').trim();
  return isBlank(text) ? undefined : text;
}
