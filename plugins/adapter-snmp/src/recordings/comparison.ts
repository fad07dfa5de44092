// What two recordings of one device show about each other.
import { betweenTicks, DAY, MINUTE, type Remark, SECOND } from '@availkit/sdk';
import { SYSTEM, uptimeIn, valuesIn } from '../snapshot.ts';
import type { Recording } from './recording.ts';

/** With no engine time to go by, an uptime that fell has wrapped only if that makes the interval no longer than this. */
const LONGEST_ACROSS_A_WRAP = DAY;
/** How far apart two clocks may be read in one walk. */
const LONGEST_WALK = 10 * MINUTE;
const RESTARTED =
  'either the device restarted before %, or the files are not in the order in which they were made. Analyse them apart';

/** In milliseconds, or else why it cannot be known; % stands for the later file. */
export function intervalBetween(before: Recording, after: Recording): number | string {
  const [was, now] = [before, after].map(({ columns }) => uptimeIn(columns));
  const byEngine = (now.engineSeconds! - was.engineSeconds!) * SECOND;
  if (showsRestart(before, after)) return RESTARTED;
  if (was.ticks === undefined || now.ticks === undefined) {
    if (Number.isNaN(byEngine)) {
      return 'it or % has no sysUpTime, which gives the time between them. Walk .1.3.6.1.2.1.1 too';
    }
    return byEngine > 0 ? byEngine : RESTARTED;
  }
  const interval = betweenTicks(was.ticks, now.ticks);
  if (interval === 0) return 'it has the same uptime as %, so no time passed between them';
  if (now.ticks > was.ticks) return interval;
  const hasWrapped = Number.isNaN(byEngine)
    ? interval <= LONGEST_ACROSS_A_WRAP
    : Math.abs(byEngine - interval) <= LONGEST_WALK;
  return hasWrapped ? interval : RESTARTED;
}

/** A device may have been up for longer since its restart than it was before. */
function showsRestart(before: Recording, after: Recording): boolean {
  const [was, now] = [before, after].map(({ columns }) => columns.get(SYSTEM.snmpEngineBoots)?.get('0'));
  const { ticks = NaN, engineSeconds = NaN } = uptimeIn(after.columns);
  // A reload also counts as a boot, but then the engine is younger than the agent.
  if (
    was !== undefined &&
    was !== now &&
    Math.abs(betweenTicks(0, ticks) - engineSeconds * SECOND) <= MINUTE
  ) {
    return true;
  }
  let [wide, fallen] = [0, 0];
  for (const [column, values] of before.columns) {
    for (const [index, value] of values) {
      const later = after.columns.get(column)?.get(index);
      if (typeof value !== 'bigint' || typeof later !== 'bigint' || value === 0n) continue;
      wide++;
      if (later < value) fallen++;
    }
  }
  return fallen > 1 && fallen > wide / 2;
}

/** A file that stops in mid-line, with less in it than another, was cut short; its last number may have lost digits. */
export function withoutCutEnds(
  recordings: readonly Recording[],
  warn: (warning: Remark) => void,
): Recording[] {
  const fullest = recordings.reduce((a, b) => (valuesIn(b.columns) > valuesIn(a.columns) ? b : a));
  return recordings.map((recording) => {
    const { file, columns, unended } = recording;
    if (!unended || valuesIn(columns) === valuesIn(fullest.columns)) return recording;
    warn({
      code: 'cut-short',
      message: `${file.name} seems to have been cut short. What it lacks is not counted.`,
    });
    columns.get(unended.column)?.delete(unended.index);
    const short = [...fullest.columns].filter(
      ([column, { size }]) => (columns.get(column)?.size ?? 0) < size,
    );
    return { ...recording, partial: new Set([...recording.partial, ...short.map(([column]) => column)]) };
  });
}
