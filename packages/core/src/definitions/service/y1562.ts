import type { Attempts } from '../../evidence/attempt-log.ts';
import { DAY, SECOND } from '../../time/duration.ts';
import { widen } from '../../time/period.ts';
import { NO_OVERRIDE, overrideAt, type Scope } from '../../timeline/overrides.ts';
import { timelineOfStretches } from '../../timeline/stretches.ts';
import type { Evaluation } from '../definition.ts';
import type { Judged, TransferDefinition } from '../transfer/parts.ts';
import { totalOf } from '../transfer/tally.ts';
import { Figures, serviceParameters } from './figures.ts';
import { describeFailing, describeService, type ServiceSettings, serviceSettings } from './settings.ts';
import { forEachTrial } from './trials.ts';
import { holdOf, windowOf, Windows } from './windows.ts';

export const y1562: TransferDefinition<ServiceSettings> = {
  name: 'y1562',
  source: 'ITU-T Y.1562, §8.3',
  summary: "The share of time in which enough of a service's trials succeeded, and quickly enough.",
  reads: 'attempt',
  settings: serviceSettings,
  downWhen: describeFailing,
  method: describeService,
  reach: (settings, longest) => windowOf(settings) + holdOf(longest),

  judge: ({ attempts }, period, settings) =>
    attempts ? judgeEach(attempts, period, settings, false)[0] : { stretches: [], tallies: [] },
  conclude,
  evaluate: ({ attempts }, period, settings) =>
    judgeEach(attempts, period, settings, true).map((judged, place) => ({
      slice: attempts.slices[place],
      ...conclude(judged, period, settings),
    })),
};

/** No probe waits longer for its next trial. */
const LONGEST_HOLD = holdOf(DAY);

function judgeEach(attempts: Attempts, period: Scope, settings: ServiceSettings, bySlice: boolean): Judged[] {
  const judges = (bySlice ? attempts.slices : [{}]).map(
    () => [new Windows(settings), new Figures(settings)] as const,
  );
  forEachTrial(attempts, widen(period, LONGEST_HOLD), settings, (trial) => {
    const { time, slice } = trial;
    const [windows, figures] = judges[bySlice ? slice : 0];
    windows.add(trial);
    if (
      trial.weight > 0 &&
      time >= period.start &&
      time < period.end &&
      overrideAt(period, time) === NO_OVERRIDE
    ) {
      figures.add(trial);
    }
  });
  return judges.map(([windows, figures]) => ({ stretches: windows.finish(), tallies: figures.finish() }));
}

function conclude({ stretches, tallies }: Judged, period: Scope, settings: ServiceSettings): Evaluation {
  return {
    settings: describeService(settings),
    timeline: timelineOfStretches(stretches, period, 'unknown'),
    lag: 30 * SECOND,
    parameters: serviceParameters(totalOf(tallies), settings),
  };
}
