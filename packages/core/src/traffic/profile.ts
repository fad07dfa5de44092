// Traffic by the hour of the day, the busy hour after E.500, and failures by cause.
import { QUARTER } from '../definitions/transfer/tally.ts';
import { median, ratio, sum } from '../numbers.ts';
import { compareText } from '../subject.ts';
import { DAY, HOUR } from '../time/duration.ts';
import { isoTime, lengthOf, type Period } from '../time/period.ts';
import type { TimeZone } from '../time/zone.ts';
import { type Counted, HISTORY } from './count-calls.ts';
import { EFFECTIVE, known, MISDIALLED } from './counts.ts';
import type { BusyHour, TrafficProfile } from './report.ts';

const SLOTS = DAY / QUARTER;
const IN_AN_HOUR = [0, 1, 2, 3];
/** A day that is recorded for this share of the usual time is whole. It allows for one that loses an hour. */
const WHOLE_DAY = 0.95;

export function cutAtQuarters({ start, end }: Period): Period[] {
  const cells: Period[] = [];
  for (let from = start; from < end; from = cells.at(-1)!.end) {
    cells.push({ start: from, end: Math.min(end, (Math.floor(from / QUARTER) + 1) * QUARTER) });
  }
  return cells;
}

/** Where cells lie in the days of a zone. No cell crosses the edge of a quarter-hour. */
export class Days {
  readonly #cells: readonly Period[];
  readonly #hourOfCell: number[];
  readonly #timeInHour = new Float64Array(24);
  /** Those that were recorded whole, by their start. */
  readonly #quarters = new Map<number, { day: number; slot: number }>();
  readonly #quartersInSlot = new Float64Array(SLOTS);
  readonly #wholeDays: Set<number>;

  constructor(cells: readonly Period[], zone: TimeZone) {
    this.#cells = cells;
    this.#hourOfCell = cells.map(({ start }) => Math.floor((zone.wallOf(start) % DAY) / HOUR));
    const inDay = new Map<number, number>();
    let [quarter, recorded] = [NaN, 0];
    for (const [place, cell] of cells.entries()) {
      this.#timeInHour[this.#hourOfCell[place]] += lengthOf(cell);
      if (quarterOf(cell) !== quarter) [quarter, recorded] = [quarterOf(cell), 0];
      if ((recorded += lengthOf(cell)) < QUARTER) continue;
      const slots = Math.floor(zone.wallOf(quarter) / QUARTER);
      const [day, slot] = [Math.floor(slots / SLOTS), slots % SLOTS];
      this.#quarters.set(quarter, { day, slot });
      this.#quartersInSlot[slot]++;
      inDay.set(day, (inDay.get(day) ?? 0) + 1);
    }
    // The upper median, so that of two days the longer is the usual one.
    const usual = -(median([...inDay.values()].map((count) => -count)) ?? 0);
    this.#wholeDays = new Set(
      [...inDay.keys()].filter((day) => inDay.get(day)! >= Math.max(4, WHOLE_DAY * usual)),
    );
  }

  profileOf({ history, causes }: Counted): TrafficProfile {
    const hours = Array.from({ length: 24 }, (_, hour) => ({
      hour,
      bids: 0,
      answered: 0,
      failures: 0,
      carried: 0,
    }));
    const carried = new Map<number, number>();
    for (let at = 0; at < history.length; at += HISTORY.stride) {
      const cell = history[at + HISTORY.cell];
      const hour = hours[this.#hourOfCell[cell]];
      for (const name of ['bids', 'answered', 'failures', 'carried'] as const) {
        hour[name] += history[at + HISTORY[name]];
      }
      const quarter = quarterOf(this.#cells[cell]);
      if (this.#quarters.has(quarter)) {
        carried.set(quarter, (carried.get(quarter) ?? 0) + history[at + HISTORY.carried]);
      }
    }
    return {
      busyHour: sum(carried.values()) > 0 ? this.#busyHourOf(carried) : null,
      byHour: hours
        .filter(({ hour }) => this.#timeInHour[hour] > 0)
        .map(({ carried, ...hour }) => ({ ...hour, erlangs: known(carried / this.#timeInHour[hour.hour]) })),
      causes: causes
        .map(({ cause, result, calls }) => ({
          cause,
          result,
          isFailure: !EFFECTIVE.includes(result) && !MISDIALLED.includes(result),
          calls,
        }))
        .sort((a, b) => b.calls - a.calls || compareText(`${a.cause} ${a.result}`, `${b.cause} ${b.result}`)),
    };
  }

  /** `carried` is by quarter-hour, in time order. Of equal hours the earliest stands. */
  #busyHourOf(carried: ReadonlyMap<number, number>): BusyHour | null {
    const inSlot = new Float64Array(SLOTS);
    const dailyPeaks = new Map<number, number>();
    let peak = { start: NaN, volume: 0 };
    let next = -Infinity;
    for (const [quarter, own] of carried) {
      inSlot[this.#quarters.get(quarter)!.slot] += own;
      for (next = Math.max(next, quarter - 3 * QUARTER); next <= quarter; next += QUARTER) {
        const four = IN_AN_HOUR.map((step) => next + step * QUARTER);
        const [first, , , last] = four.map((start) => this.#quarters.get(start));
        if (!four.every((start) => this.#quarters.has(start))) continue;
        const volume = sum(four.map((start) => carried.get(start) ?? 0));
        if (volume > peak.volume) peak = { start: next, volume };
        if (first!.day === last!.day && this.#wholeDays.has(first!.day)) {
          dailyPeaks.set(first!.day, Math.max(volume, dailyPeaks.get(first!.day) ?? 0));
        }
      }
    }
    if (peak.volume === 0) return null;

    let busiest = { slot: 0, volume: 0 };
    // With no more than a day, its end and its start are not one hour.
    const mayWrap = this.#quarters.size > SLOTS || this.#quarters.get(peak.start)!.slot > SLOTS - 4;
    for (let slot = 0; slot < (mayWrap ? SLOTS : SLOTS - 3); slot++) {
      const four = IN_AN_HOUR.map((step) => (slot + step) % SLOTS);
      const volume = sum(four.map((each) => inSlot[each] / this.#quartersInSlot[each]));
      if (volume > busiest.volume * (1 + 1e-12)) busiest = { slot, volume };
    }
    return {
      from: isoTime(busiest.slot * QUARTER).slice(11, 16),
      erlangs: busiest.volume / HOUR,
      meanDailyPeakErlangs: ratio(sum(dailyPeaks.values()) / HOUR, this.#wholeDays.size),
      peak: { start: isoTime(peak.start), erlangs: peak.volume / HOUR },
    };
  }
}

const quarterOf = ({ start }: Period): number => Math.floor(start / QUARTER) * QUARTER;
