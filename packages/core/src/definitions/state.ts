import * as z from 'zod';
import type { State } from '../observations.ts';
import { settingsObject } from '../settings.ts';
import type { Stretch } from '../timeline/overrides.ts';
import { timelineOfStretches } from '../timeline/stretches.ts';
import type { Definition } from './definition.ts';
import { couldBeInOutageList } from '../evidence/profile.ts';
import { holdSamples, trustSetting } from './samples.ts';

const settings = settingsObject({
  trust: trustSetting,
  unlisted: z
    .enum(['auto', 'up', 'unknown'])
    .default('auto')
    .describe('time with no evidence: up or unknown (default: up only for an outage list)'),
});

/** A later export of a list gives the end of what an earlier one had as still going on. */
export function withoutSuperseded(states: readonly State[]): State[] {
  const ended = new Set(
    states.flatMap(({ time, end, state }) => (end! < Infinity ? `${time} ${state}` : [])),
  );
  return states.filter(({ time, end, state }) => end !== Infinity || !ended.has(`${time} ${state}`));
}

/** Those that are not samples. */
export function listedStretches(states: readonly State[]): Stretch[] {
  const listed = withoutSuperseded(states.filter(({ end }) => end !== undefined));
  return listed.map(({ time, end, state, cause }) => ({ start: time, end: end!, state, cause }));
}

export const state: Definition<z.output<typeof settings>> = {
  name: 'state',
  source: 'Norros et al., Downtime-Frequency Curves',
  summary: 'The share of known time in which the subject was up.',
  reads: 'state',
  settings,
  downWhen: () => 'the evidence said that it was down',

  evaluate({ states }, period, { trust, unlisted: asked }) {
    const samples = states.filter(({ end }) => end === undefined);
    const listed = listedStretches(states);
    // A list of nothing but outages vouches for the time between them. Any other evidence speaks only for itself.
    const isOutageList = states.every(couldBeInOutageList);
    const unlisted = asked !== 'auto' ? asked : isOutageList ? 'up' : 'unknown';
    const held = holdSamples(samples, trust, true);
    const listedOutages = listed.filter(
      ({ start, end, state }) =>
        state === 'down' && start < period.end && (end > period.start || start >= period.start),
    );
    return [
      {
        settings: { ...(samples.length > 0 && held.settings), unlisted },
        timeline: timelineOfStretches([...listed, ...held.stretches], period, unlisted),
        parameters: {
          ...(listed.length > 0 && { listedOutages: listedOutages.length }),
          ...(samples.length > 0 && {
            samples: samples.filter(({ time }) => time >= period.start && time < period.end).length,
            resolutionSeconds: held.resolutionSeconds,
          }),
        },
        warnings: held.warnings,
      },
    ];
  },
};
