// X.147 Annex C: a circuit is unavailable from the first loopback that has no reply to the next that has one.
import { sum } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import { lengthOf, type Period, union } from '../../time/period.ts';
import { keptAs } from '../ethernet/reported.ts';
import type { Finding } from './assess.ts';

const CAUSE = 'no loopback reply';

type Loopbacks = Period & { readonly sent: number; readonly missed: number };

/** Transfers are in time order. With `isAny`, every round trip stands for a loopback. */
export function judgeLoopbacks(transfers: readonly Transfer[], minMisses: number, isAny: boolean): Finding[] {
  const all = transfers.flatMap(({ time: start, end, sent, lost, roundTrip, circuit = {} }): Loopbacks[] => {
    const [own, missed] =
      circuit.unanswered === undefined && isAny && roundTrip
        ? [sent, lost]
        : [circuit.loopbacks, circuit.unanswered];
    return own && missed !== undefined && end > start ? [{ start, end, sent: own, missed }] : [];
  });
  const answered = all.filter(({ sent, missed }) => missed < sent);
  const [starts, ends] = [
    new Set(answered.map(({ start }) => start)),
    new Set(answered.map(({ end }) => end)),
  ];
  const silences = union(all.filter(({ sent, missed }) => missed >= sent)).flatMap(
    ({ start, end, parts }) => {
      const isDown = sum(parts.map(({ missed }) => missed)) >= minMisses;
      // A short run beside a gap may be part of a longer one.
      const state = isDown ? 'down' : ends.has(start) && starts.has(end) ? 'up' : 'unknown';
      return parts.map((part): Finding => ({ ...spanOf(part), state, cause: isDown ? CAUSE : undefined }));
    },
  );
  return [...silences, ...answered.map((each) => ofAnswered(each, minMisses))];
}

const spanOf = ({ start, end }: Period): Period & { grain: number } => ({ start, end, grain: end - start });

/** A count says how many had no reply, but not when, nor whether they were in a row. */
function ofAnswered(each: Loopbacks, minMisses: number): Finding {
  if (each.missed < minMisses) return { ...spanOf(each), state: 'up' };
  const silent = Math.round((lengthOf(each) * each.missed) / each.sent);
  const [down, open] = minMisses === 1 ? [silent, 0] : [0, silent];
  const { start, end } = each;
  return {
    ...spanOf(each),
    ...keptAs({ start, end, down, open, highLoss: 0, consecutiveHighLoss: 0 }),
    cause: CAUSE,
  };
}
