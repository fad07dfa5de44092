// A circuit's counts for each interval, and the results of its loopbacks.
import {
  type CircuitCounts,
  contradictionIn,
  type DelaySummary,
  type Direction,
  Outcome,
  plural,
  type Transfer,
} from '@availkit/sdk';
import { isBlank, type Rows } from '@availkit/tables';
import { SliceReader } from '../cells/slices.ts';
import { readFlag, readOutcomeWord } from '../cells/words.ts';
import { type ContentReader, eachTimedRow, type Reading, writeBySlice } from '../content/content.ts';
import { Cells } from './cells.ts';
import { type Counted, type Interval, intervalsOf, type Placed } from './intervals.ts';
import { COUNT_ROLES } from './roles.ts';

function wasAnswered(text: string): boolean | undefined {
  if (/^(reply|replied|answered)$/i.test(text)) return true;
  if (/^(no[ _-]?reply|unanswered|lost|missed)$/i.test(text)) return false;
  const outcome = readOutcomeWord(text);
  return readFlag(text) ?? (outcome === undefined ? undefined : outcome === Outcome.success);
}

function definedIn<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}

/** Why the counts of an interval cannot all be true. */
function faultIn({ sent, lost, delivered, errored = 0, ...rest }: Counted): string | undefined {
  if (sent === undefined && ((lost ?? delivered) !== undefined || errored > 0)) {
    return 'it does not say how many were sent';
  }
  const gone = lost ?? (delivered === undefined ? undefined : sent! - delivered);
  if ((gone ?? 0) + errored > sent!) return 'more were lost and errored than were sent';
  return contradictionIn({ ...rest, sent, lost: gone });
}

export function transferReader(reading: Reading): ContentReader {
  const { mapping, together, config } = reading;
  const slices = new SliceReader(mapping.by);
  const roles = COUNT_ROLES.filter((role) => mapping.roles[role] !== undefined);
  const has = (...names: (keyof typeof mapping.roles)[]): boolean =>
    names.some((name) => mapping.roles[name] !== undefined);
  // Files of counts and of loopbacks may be of one circuit, and keep different beats.
  const kind = has('sent', 'bitsSent') ? 'frames' : has('loopback', 'loopbacks') ? 'loopbacks' : 'events';
  const isOfPackets = has('resets', 'capacity') || (has('bitsSent') && !has('sent'));

  function intervalIn(cells: Cells, rows: Rows, row: number, time: number): Interval {
    const counts: Counted = Object.fromEntries(roles.map((role) => [role, cells.count(role)]));
    const isAnswered = cells.read('loopback', 'a result such as ok or timeout', wasAnswered);
    if (isAnswered !== undefined) Object.assign(counts, { loopbacks: 1, unanswered: Number(!isAnswered) });
    const levels = {
      delay: cells.length('delay'),
      minDelay: cells.length('minDelay'),
      maxDelay: cells.length('maxDelay'),
      roundTrip: isAnswered === false ? undefined : cells.length('roundTrip'),
      circuits: cells.amount('circuits'),
      capacity: cells.amount('capacity'),
    };
    const length = cells.length('interval');
    const end = isBlank(cells.text('end')) ? length && time + length : reading.endTime()!.read(rows, row);
    if (end !== undefined && !(end > time)) cells.spoil('it does not end after it starts');
    const fault = config.cumulative ? undefined : faultIn(counts);
    if (fault) cells.spoil(fault);
    return { time, end, counts: definedIn(counts), levels: definedIn(levels) };
  }

  return {
    read(rows) {
      slices.load(rows);
      const count = eachTimedRow(reading, rows, (row, time) => {
        const cells = new Cells(reading, rows, row);
        const [direction, interval] = [cells.direction(), intervalIn(cells, rows, row, time)];
        // A spoilt row keeps its place, so that its interval is unknown and the beat is still seen.
        const kept = cells.isSpoilt ? { time, counts: {}, levels: {} } : interval;
        together.intervals.add(slices.values[slices.at(row)], direction, kept, kind);
        return !cells.isSpoilt;
      });
      return Promise.resolve(count);
    },

    async finish() {
      let impossible = 0;
      for (const series of together.intervals.take()) {
        const { slice, direction } = series;
        const intervals = intervalsOf(reading, series);
        const sound = intervals.filter(({ counts }) => !faultIn(counts));
        impossible += intervals.length - sound.length;
        const observed = sound
          .flatMap((each) => transfersOf(each, direction))
          .map((observation) => ({ slice, observation }));
        await writeBySlice(reading, observed, isOfPackets ? 'x137' : 'x147');
      }
      if (impossible > 0) {
        reading.warn(
          'impossible-counts',
          `a part rose by more than its whole in ${plural(impossible, 'interval')}, left as unknown.`,
        );
      }
    },
  };
}

function summaryOf(count: number, mean: number, min = mean, max = mean): DelaySummary {
  return { count, sum: count * mean, min, max };
}

/** What is of one way, and what is of the way there and back. */
function transfersOf({ time, end, counts, levels }: Placed, direction?: Direction): Transfer[] {
  const { sent, lost, delivered, errored, extra, delays = 1, loopbacks, unanswered, ...own } = counts;
  const { delay, minDelay, maxDelay, roundTrip, circuits, capacity } = levels;
  const hasDelay = delay !== undefined && delays > 0;
  const circuit: CircuitCounts = definedIn({
    ...own,
    capacity,
    circuitTime: circuits === undefined ? undefined : Math.round(circuits * (end - time)),
    delaysAveraged: hasDelay && (minDelay === undefined || maxDelay === undefined) ? delays : undefined,
  });
  const oneWay = definedIn({
    ...{
      sent,
      errored: sent === undefined ? undefined : errored,
      extra,
      received: lost === undefined ? delivered : undefined,
    },
    lost: lost ?? (delivered === undefined ? undefined : sent! - delivered),
    delay: hasDelay ? summaryOf(delays, delay, minDelay, maxDelay) : undefined,
  });
  const replies = loopbacks === undefined ? 1 : loopbacks - (unanswered ?? 0);
  const isTimed = roundTrip !== undefined && replies > 0;
  const ofTrip = {
    roundTrip: true,
    delay: isTimed ? summaryOf(replies, roundTrip) : undefined,
    circuit: definedIn({
      loopbacks,
      unanswered,
      delaysAveraged: isTimed && loopbacks !== 1 ? replies : undefined,
    }),
  };
  return [
    ...(Object.keys({ ...oneWay, ...circuit }).length > 0 ? [{ ...oneWay, circuit, direction }] : []),
    ...(isTimed || loopbacks !== undefined ? [ofTrip] : []),
  ].map((each) => ({ kind: 'transfer', time, end, ...each }));
}
