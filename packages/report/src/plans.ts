// Plans of tests, and portions in series.
import {
  type ClockPlan,
  formatAvailability,
  formatCount,
  formatDuration,
  formatPercent,
  formatShare,
  type MinimalPlan,
  plural,
  type SamplingPlan,
  type SequentialPlan,
  type Series,
} from '@availkit/core';
import { formatRange } from './estimates.ts';
import { joinBlocks, Screen, type TerminalOptions } from './screen.ts';
import { tableOf } from './table.ts';

export function renderSamplingPlan(
  { confidence, availability, betweenOutages }: SamplingPlan,
  options: TerminalOptions,
): string {
  const screen = new Screen(options);
  const blocks: string[][] = [];
  if (availability) {
    const { target, spacingSeconds, leastTests, needed } = availability;
    blocks.push(
      screen.wrap(
        `To show at least ${formatPercent(target)} with ${formatPercent(confidence)} confidence, by tests ${formatDuration(spacingSeconds)} apart:`,
        '',
      ),
      screen.table(
        tableOf(needed, [
          ['Failed tests allowed', true, ({ failures }) => formatCount(failures)],
          ['Tests', true, ({ tests }) => formatCount(tests)],
          ['Time', true, ({ seconds }) => formatDuration(seconds)],
        ]),
      ),
      screen.wrap(
        `Choose a row before testing. ${needed[0].tests < leastTests ? `X.137 A.2 asks for ${leastTests} tests in any case.` : ''}`.trim(),
        '',
      ),
    );
  }
  if (betweenOutages) {
    const { expectedSeconds, intervals, intervalSeconds } = betweenOutages;
    blocks.push(
      screen.wrap(
        `To estimate a time between outages of about ${formatDuration(expectedSeconds)}, fill ${plural(intervals, 'interval')} of ${formatDuration(intervalSeconds)} with back-to-back tests, and make one more test after each (X.137 A.3).`,
        '',
      ),
    );
  }
  return joinBlocks(blocks);
}

export function renderMinimalPlan({ risks }: MinimalPlan, options: TerminalOptions): string {
  const table = tableOf(risks, [
    ['Attempts that fail', true, ({ failureRatio }) => formatPercent(failureRatio)],
    ['Wrong decision', false, ({ isOutage }) => (isOutage ? 'a missed outage' : 'a false outage')],
    ['Chance', true, ({ risk }) => formatShare(risk)],
  ]);
  return joinBlocks([new Screen(options).table(table)]);
}

export function renderSequentialPlan(
  { fewest, maxAttempts, courses, limits }: SequentialPlan,
  options: TerminalOptions,
): string {
  const screen = new Screen(options);
  return joinBlocks([
    screen.facts([
      { label: 'Fewest to fail', value: `${formatCount(fewest.failures)} in a row` },
      { label: 'Fewest to pass', value: `${formatCount(fewest.successes)} in a row` },
      { label: 'Undecided after', value: plural(maxAttempts, 'attempt') },
    ]),
    screen.table(
      tableOf(courses, [
        ['Attempts that fail', true, ({ failureRatio }) => formatPercent(failureRatio)],
        ['Wrong', true, ({ wrong }) => formatShare(wrong)],
        ['Undecided', true, ({ undecided }) => formatShare(undecided)],
        ['Mean attempts', true, ({ meanAttempts }) => meanAttempts.toFixed(1)],
        ['By A.4.5', true, ({ roughAttempts }) => roughAttempts.toFixed(1)],
      ]),
    ),
    screen.table(
      tableOf(limits, [
        ['Attempts', true, ({ attempts }) => formatCount(attempts)],
        ['Pass if failures are at most', true, ({ passAt }) => String(passAt ?? '-')],
        ['Fail if at least', true, ({ failAt }) => String(failAt ?? '-')],
      ]),
    ),
  ]);
}

export function renderClockPlan(plan: ClockPlan, options: TerminalOptions): string {
  const inMilliseconds = (seconds: number): string => `${Number((seconds * 1000).toFixed(1))} ms`;
  return joinBlocks([
    new Screen(options).facts([
      { label: 'Set the clock to', value: inMilliseconds(plan.clockSeconds) },
      { label: 'The reply takes', value: inMilliseconds(plan.replySeconds) },
      {
        label: 'Drift',
        value: `up to ${inMilliseconds(plan.driftSeconds)} after ${formatDuration(plan.afterSeconds)}`,
      },
    ]),
  ]);
}

export function renderSeries({ portions, endToEnd }: Series, options: TerminalOptions): string {
  const screen = new Screen(options);
  const inHours = (seconds: number | null): string => {
    if (seconds === null) return 'unknown';
    return seconds < 3600 ? formatDuration(seconds) : `${formatCount(seconds / 3600)} h`;
  };
  const table = tableOf(
    [...portions, { name: 'End to end', ...endToEnd }],
    [
      ['Portion', false, ({ name }) => name],
      ['Availability', true, ({ availability }) => formatAvailability(availability)],
      endToEnd.bounds[0] < endToEnd.bounds[1] && [
        'Bounds',
        true,
        ({ bounds }) => (bounds[0] < bounds[1] ? formatRange(bounds) : '-'),
      ],
      ['Between outages', true, (each) => inHours(each.meanTimeBetweenOutagesSeconds)],
      ['To restore', true, (each) => inHours(each.meanTimeToRestoreSeconds)],
    ],
  );
  const sure =
    endToEnd.confidence < 1
      ? ` The end-to-end bounds have a confidence of at least ${formatAvailability(endToEnd.confidence)}.`
      : '';
  return joinBlocks([
    screen.table(table),
    screen.wrap(`The portions are taken to fail independently.${sure}`, ''),
  ]);
}
