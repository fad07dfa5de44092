import { InputError, type Labels, type State } from '@availkit/sdk';
import { RowNotes } from '@availkit/tables';
import { type ContentReader, type Reading, rowByRow, writeBySlice } from './content.ts';
import { OutageEnds, warnOfRows } from './outage-ends.ts';
import { causeIn, stateIn } from './samples.ts';

/** An outage that cannot be placed until all the rows are known. */
export interface Waiting {
  readonly place: number;
  readonly slice: Labels;
  readonly observation: State & { readonly end: number };
}

const ROWS_THAT_SHOW_A_GRID = 5;

/** A start with an end or a duration. Each row is an outage, unless a state column says otherwise. */
export function outageReader(reading: Reading): ContentReader {
  const { mapping, skipped, together } = reading;
  const ends = new OutageEnds(reading);
  const [unended, instantaneous, dateOnly] = [new RowNotes(), new RowNotes(), new RowNotes()];
  const blankEnded: Waiting[] = [];
  const edges = { starts: new Set<number>(), ends: new Set<number>() };

  const reader = rowByRow(reading, (rows, row, time, sliceOfRow) => {
    const place = rows.place[row];
    const end = ends.read(rows, row, time);
    if (end === undefined) return undefined;
    const slice = sliceOfRow();
    const key = JSON.stringify(slice);
    together.latestStarts.set(key, Math.max(time, together.latestStarts.get(key) ?? 0));
    const state = mapping.roles.state === undefined ? 'down' : stateIn(reading, rows, row);
    const cause = causeIn(reading, rows, row);
    const observation = { kind: 'state', time, end: end === 'blank' ? Infinity : end, state, cause } as const;
    if (end === 'blank') return void blankEnded.push({ place, slice, observation });

    edges.starts.add(time);
    if (end > time) edges.ends.add(end);
    if (end === Infinity) unended.add(place, 'it has no end');
    else if (end === time) instantaneous.add(place, 'it ends as it starts');
    else if (mapping.roles.duration !== undefined && !reading.time.hasClock(rows, row)) {
      dateOnly.add(place, 'it has a date alone');
      return void together.dateOnlyOutages.push({ place, slice, observation });
    }
    return observation;
  });

  return {
    ...reader,
    async finish() {
      if (mapping.isDetected && mapping.roles.state === undefined) refuseGrid(edges.starts, edges.ends);
      // A blank end means "still going on" only if nothing starts later.
      const isLatest = ({ slice, observation }: Waiting): boolean =>
        observation.time === together.latestStarts.get(JSON.stringify(slice));
      for (const row of blankEnded) {
        if (isLatest(row)) unended.add(row.place, 'it has no end');
        else {
          skipped.add(
            row.place,
            'it has no end, yet later outages follow; pass --ongoing if it is still going on',
          );
        }
      }
      // One date's outages may be in several files, so the first file to finish places them all.
      const placed = oneAfterAnother(together.dateOnlyOutages.splice(0));
      await writeBySlice(reading, [...blankEnded.filter(isLatest), ...placed]);

      ends.report();
      warnOfRows(reading, unended, 'unended-outages', 'counted as lasting to the end of the period');
      warnOfRows(reading, instantaneous, 'empty-outages', 'added no downtime');
      const effect = 'had no time of day, and went one after another from midnight';
      warnOfRows(
        reading,
        dateOnly,
        'outages-without-time',
        effect,
        'Windows shorter than a day mean little.',
      );
    },
  };
}

/** Outages of one date would all start at midnight and merge. A second between them keeps each whole and apart. */
function oneAfterAnother(outages: readonly Waiting[]): Waiting[] {
  const nextFree = new Map<string, number>();
  const orderOf = ({ observation: { end, cause = '' } }: Waiting): string =>
    `${String(end).padStart(20)} ${cause}`;
  return outages
    .toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1))
    .map((outage) => {
      const { time: midnight, end: endFromMidnight } = outage.observation;
      const day = JSON.stringify([outage.slice, midnight]);
      const time = nextFree.get(day) ?? midnight;
      const end = time + (endFromMidnight - midnight);
      nextFree.set(day, end + 1000);
      return { ...outage, observation: { ...outage.observation, time, end } };
    });
}

function refuseGrid(starts: ReadonlySet<number>, ends: ReadonlySet<number>): void {
  const following = [...starts].filter((start) => ends.has(start)).length;
  if (starts.size < ROWS_THAT_SHOW_A_GRID || following !== starts.size - 1) return;
  throw new InputError(
    'each row starts where another ends, as intervals of measurement do and outages seldom do. ' +
      'Name the columns of what was measured with --column, or pass --content outages.',
  );
}
