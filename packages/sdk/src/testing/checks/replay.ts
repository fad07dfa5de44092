import { formatCount, quote } from '@availkit/core';
import { overlapIn, textOfRow, totalsOf } from '../compare.ts';
import type { Trial } from '../trial.ts';
import { type Check, faultIf } from './check.ts';

export const replay: Check = ({ clean, another }) =>
  another(async (trial) => {
    if (clean.fixture.way === 'files') return readAgain(trial, clean);
    if (clean.fixture.way === 'run') await restartHalfway(trial, clean);
    // A sender that had no answer sends again.
    else await trial.playThrough().then(() => trial.playThrough());
    return wrongTotals(trial, clean);
  });

/** An import takes the place of the last one of its file, so the two must agree. */
async function readAgain(trial: Trial, clean: Trial): Promise<string[]> {
  await trial.playThrough({ chunkBytes: 61 });
  const [first, second] = [clean, trial].map(({ sink }) => sink.observations.map(textOfRow).sort().join());
  return faultIf(
    first !== second,
    'Read again in other chunks, the input gave other observations. A chunk may end anywhere, and is good only until the next.',
  );
}

/** It starts again when it would next have written, which keeps it on the same beat. */
async function restartHalfway(trial: Trial, clean: Trial): Promise<void> {
  const half = Math.ceil(clean.writes.length / 2);
  const life = trial.start();
  trial.onWrite = () => void (trial.writes.length >= half && life.stop.abort());
  await trial.play(life);
  await trial.stop(life);
  const stoppedAt = clean.writes[half - 1]?.time ?? trial.clock.now();
  const next = clean.writes.find(({ time }) => time > stoppedAt)?.time ?? stoppedAt;
  await trial.clock.advance(Math.max(0, next - trial.clock.now()));
  await trial.playThrough({}, trial.sink.observations.length + clean.played);
}

function wrongTotals({ adapter, sink }: Trial, clean: Trial): string[] {
  const before = totalsOf(clean.sink.observations);
  const doubled = [...totalsOf(sink.observations)].flatMap(([what, total]) =>
    faultIf(
      total > (before.get(what) ?? 0) * (1 + 1e-9),
      `With a restart there were ${formatCount(total)} ${what}, and without one ${formatCount(before.get(what) ?? 0)}. ` +
        (what.startsWith('attempts')
          ? 'Give each attempt an id, or resume from context.latest.'
          : 'The first reading of a counter is only a starting point.'),
    ),
  );
  const overlap = overlapIn(clean.sink.observations) ? undefined : overlapIn(sink.observations);
  const written = new Set(sink.observations.map(textOfRow));
  const lost = clean.sink.observations.map(textOfRow).find((row) => !written.has(row));
  return [
    ...doubled.slice(0, 1),
    ...faultIf(
      overlap,
      `After a restart, ${quote(overlap ?? '')} had two different transfers for the same time.`,
    ),
    ...faultIf(
      adapter.backfills && lost,
      `It backfills, but a restart lost ${lost}. Resume from context.latest.`,
    ),
  ];
}
