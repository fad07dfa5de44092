// The searches of Y.1540 Annex B. Its flowcharts were not available, so the steps follow the published behaviour of OB-UDPST.
import type { Search } from './plan.ts';

const MEGABIT = 1e6;
const LAST_ROW = 1090;

/** Tables B.1 to B.3, of 2023. */
export const SEARCH_DEFAULTS: Search = {
  type: 'B',
  from: 0,
  errorThreshold: 10,
  countsMisordered: false,
  lowThreshold: 30,
  upperThreshold: 90,
  highSpeedDelta: 10,
  slowThreshold: 3,
  highSpeedRow: 1000,
  retryThreshold: 5,
  retryGrowth: 'double',
};

export const rateOfRow = (row: number): number =>
  MEGABIT * (row === 0 ? 0.5 : row <= 1000 ? row : 1000 + 100 * (row - 1000));

/** The first that reaches a rate, or else the last. */
export function rowFor(rate: number): number {
  let row = 0;
  while (row < LAST_ROW && rateOfRow(row) < rate) row++;
  return row;
}

export type Condition = 'clean' | 'hold' | 'impaired';

/** `delayVariation` is the round trip above its minimum, in milliseconds. */
export function conditionOf(errors: number, delayVariation: number, search: Search): Condition {
  if (errors > search.errorThreshold || delayVariation > search.upperThreshold) return 'impaired';
  return delayVariation < search.lowThreshold ? 'clean' : 'hold';
}

export interface Position {
  readonly row: number;
  /** SlowAdjCount. */
  readonly impaired: number;
  /** Type C's Update, RetryCount and RetryThresh. */
  readonly doubles: boolean;
  readonly slowSteps: number;
  readonly retryAfter: number;
}

export function startOf({ retryThreshold }: Search, row = 0): Position {
  return { row, impaired: 0, doubles: false, slowSteps: 0, retryAfter: retryThreshold };
}

/** After one status message. It goes no higher than the row `top`. */
export function nextPosition(from: Position, condition: Condition, search: Search, top = LAST_ROW): Position {
  const { row } = from;
  const { type, highSpeedRow, highSpeedDelta, slowThreshold } = search;
  if (condition === 'hold') return from;
  if (condition === 'impaired') {
    const impaired = from.impaired + 1;
    return row < highSpeedRow && impaired === slowThreshold
      ? { ...from, impaired, row: Math.max(0, row - 3 * highSpeedDelta) }
      : slowStep({ ...from, impaired }, Math.max(0, row - 1), search);
  }
  if (row >= highSpeedRow || from.impaired >= slowThreshold) {
    return slowStep(from, Math.min(top, row + 1), search);
  }

  const fast = (to: number, doubles = from.doubles): Position => ({
    ...from,
    row: Math.min(to, highSpeedRow, top),
    impaired: 0,
    doubles,
  });
  if (type === 'B') return fast(row + highSpeedDelta);
  return 2 * row > highSpeedRow
    ? fast(highSpeedRow)
    : fast(Math.max(1, row) * (from.doubles ? 2 : 1), !from.doubles);
}

/** Type C tries its fast mode again after enough of these: §B.4. */
function slowStep(from: Position, row: number, { type, retryThreshold, retryGrowth }: Search): Position {
  if (type === 'B' || row === from.row) return { ...from, row };
  const slowSteps = from.slowSteps + 1;
  if (slowSteps < from.retryAfter) return { ...from, row, slowSteps };
  const growth = retryGrowth === 'double' ? from.retryAfter : row > from.row ? retryThreshold : 0;
  return { ...from, row, impaired: 0, slowSteps: 0, retryAfter: from.retryAfter + growth };
}
