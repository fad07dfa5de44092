import {
  downWhen,
  type Estimate,
  type Estimates,
  formatAvailability,
  formatCount,
  formatDuration,
  formatList,
  formatPercent,
  formatRatio,
  plural,
  sum,
  TimeZone,
} from '@availkit/core';
import { joinBlocks, Screen, type TerminalOptions } from './screen.ts';
import { tableOf } from './table.ts';
import { namedFacts } from './tests.ts';
import { describeDefinition, describeSources, type Fact } from './wording.ts';

const MOST_IN_DETAIL = 3;
const MOST_SUBJECTS = 40;

/** The upper end rounds up, so that what is shown holds the interval. */
export function formatRange([low, high]: readonly [number, number]): string {
  const shown = formatAvailability(high);
  const step = 10 ** -Math.max(3, /\.(\d+)/.exec(shown)?.[1].length ?? 0) / 100;
  const isExact = Math.abs(parseFloat(shown) / 100 - high) < 1e-14;
  return `${formatAvailability(low)} to ${isExact ? shown : formatPercent(parseFloat(shown) / 100 + step)}`;
}

export function renderEstimates({ results, sources, timeZone }: Estimates, options: TerminalOptions): string {
  const screen = new Screen(options);
  const zone = new TimeZone(timeZone);
  const [start, end] = [results[0].period.start, results[0].period.end].map(Date.parse);
  const rules = results.map(
    (result) => `${describeDefinition(result)}. A test failed if ${downWhen(result.definition)}.`,
  );
  const method = [
    { label: 'Period', value: `${zone.format(start)} to ${zone.format(end)} ${zone.name}` },
    ...[...new Set(rules)].slice(0, 4).map((value) => ({ label: 'Rule', value })),
    {
      label: 'Caveat',
      value:
        'Intervals are too narrow if outages outlast the spacing and few were seen, unless --restore-time says how long they last.',
    },
    ...describeSources(sources),
  ];
  const blocks =
    results.length > MOST_IN_DETAIL
      ? [overview(results, screen)]
      : results.map((result) => [
          screen.paint(
            'bold',
            `${screen.fit(nameOf(result), 50)}  ${formatAvailability(result.availability)}`,
          ) + '  estimated from a sample',
          ...screen.facts([...factsOf(result), ...statisticsOf(result)]),
        ]);
  return joinBlocks([...blocks, screen.facts(method)]);
}

const nameOf = ({ subject, sliceOf }: Estimate): string => (sliceOf ? `${sliceOf} / ${subject}` : subject);

function overview(results: readonly Estimate[], screen: Screen): string[] {
  const worst = results.toSorted((a, b) => (a.availability ?? -1) - (b.availability ?? -1));
  const more = results.length - MOST_SUBJECTS;
  const table = tableOf(worst.slice(0, MOST_SUBJECTS), [
    ['Subject', false, nameOf],
    ['Estimate', true, ({ availability }) => formatAvailability(availability)],
    [
      `${formatPercent(results[0].confidence)} interval`,
      true,
      ({ interval }) => (interval ? formatRange(interval) : '-'),
    ],
    ['Tests used', true, ({ sample }) => formatCount(sample.tests)],
    [
      'Between outages',
      true,
      ({ betweenOutages: own }) => (own?.isCensored === false ? formatDuration(own.meanSeconds) : '-'),
    ],
    results[0].target !== undefined && ['Target', false, ({ target }) => target!.status],
  ]);
  return [
    ...screen.table(table),
    ...(more > 0 ? [screen.paint('dim', `  and ${formatCount(more)} more; --json has them all`)] : []),
  ];
}

function factsOf({
  tests,
  causes,
  sample,
  confidence,
  interval,
  atLeast,
  target,
  betweenOutages,
}: Estimate): Fact[] {
  const sure = formatPercent(confidence);
  const counted = Object.entries({
    passed: tests.pass,
    failed: tests.fail,
    excluded: tests.excluded,
    undecided: tests.undecided,
  })
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${formatCount(count)} ${outcome}`);
  const facts = {
    Interval:
      interval &&
      `${formatRange(interval)} at ${sure} confidence; one-sided, at least ${formatAvailability(atLeast)}`,
    Target: target && `${formatPercent(target.availability)}: ${target.status}`,
    Sample: `${plural(sample.tests, 'test')} at least ${formatDuration(sample.spacingSeconds)} apart, of which ${formatCount(sample.failed)} failed`,
    'All tests': `${formatCount(sum(Object.values(tests)))}${counted.length > 0 ? `: ${formatList(counted)}` : ''}`,
    Causes: formatList(
      causes.map(({ cause, tests: count }) => `${cause} (${formatCount(count)})`),
      5,
    ),
    ...describeBetween(betweenOutages, sure),
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? { label, value } : []));
}

function describeBetween(between: Estimate['betweenOutages'], sure: string): Record<string, string> {
  if (!between) {
    return {
      'Between outages':
        'unknown: it needs a run of back-to-back tests that begins with a pass and has none left out',
    };
  }
  const {
    meanSeconds,
    interval: [low, high],
    availableSeconds,
    outages,
    intervals,
    spoiltIntervals,
  } = between;
  const spoilt =
    spoiltIntervals > 0 ? `, of which ${formatCount(spoiltIntervals)} had an excluded or undecided test` : '';
  return {
    'Between outages':
      high === null
        ? `no outage began; at least ${formatDuration(low)} at ${sure} confidence`
        : `${formatDuration(meanSeconds)}; ${formatDuration(low)} to ${formatDuration(high)} at ${sure} confidence`,
    Watched: `${formatDuration(availableSeconds)} available and ${plural(outages, 'outage')}, in ${plural(intervals, 'interval')}${spoilt}`,
  };
}

function statisticsOf({ parameters, intervals }: Estimate): Fact[] {
  return Object.entries(parameters).flatMap(([name, figure]) =>
    namedFacts({ [name]: figure }).map(({ label, value }) => ({
      label: label.replace('p95', '95th percentile'),
      value: name.endsWith('Rate')
        ? `${formatRatio(figure!)} a second`
        : name.endsWith('Variance')
          ? `${formatRatio(figure!)} s²`
          : value,
      note: intervals[name] && `(${intervals[name].map(formatRatio).join(' to ')})`,
    })),
  );
}
