import { formatCount, type Result, TimeZone } from '@availkit/core';
import { TRAFFIC_PARAMETERS, type TrafficProfile, type TrafficReport } from '@availkit/core/traffic';
import { joinBlocks, Screen, type TerminalOptions } from '../screen.ts';
import { describeSources } from '../wording.ts';
import {
  busiestFirst,
  causeTable,
  dataSetTable,
  describeMeasurement,
  furtherFigures,
  HOUR_HEADER,
  hourBars,
  objectTable,
  titleOfTraffic,
  trafficFacts,
} from './wording.ts';

const MOST_CAUSES = 12;
const MOST_ROWS = 48;

/** Of a result whose attempts are calls. */
export function trafficBlocks({ parameters, traffic }: Result, zone: TimeZone, screen: Screen): string[][] {
  return traffic
    ? [screen.facts(trafficFacts(parameters, traffic, zone)), ...profileBlocks(traffic, screen)]
    : [];
}

function profileBlocks(traffic: TrafficProfile, screen: Screen): string[][] {
  const bars = hourBars(traffic);
  const width = Math.min(30, screen.width - 46);
  const hours = {
    header: ['Hour', ...HOUR_HEADER, ''],
    figures: [false, ...HOUR_HEADER.map(() => true), false],
    rows: bars.map(({ label, cells, share }) => [
      label,
      ...cells,
      '█'.repeat(Math.max(0, Math.ceil(share * width))),
    ]),
  };
  const more = traffic.causes.length - MOST_CAUSES;
  return [
    screen.table(hours),
    [...screen.table(causeTable(traffic, MOST_CAUSES)), ...andMore(more, 'causes', '--json', screen)],
  ];
}

function andMore(count: number, what: string, flags: string, screen: Screen): string[] {
  return count > 0
    ? [screen.paint('dim', `  and ${formatCount(count)} more ${what}; ${flags} has them all`)]
    : [];
}

/** It has at least one object. */
export function renderTrafficTerminal(report: TrafficReport, options: TerminalOptions): string {
  const screen = new Screen(options);
  const zone = new TimeZone(report.timeZone);
  const { objects } = report;
  const [{ total, traffic, dataSets }] = objects;
  const more = furtherFigures(report, TRAFFIC_PARAMETERS);
  const count = objects.length * dataSets.length;
  const hint = [screen.paint('dim', `  --csv or --json has the ${formatCount(count)} data sets`)];
  return joinBlocks([
    [
      screen.paint('bold', screen.fit(titleOfTraffic(report), 80)),
      screen.paint('dim', describeMeasurement(report, zone)),
    ],
    ...(objects.length === 1
      ? [
          screen.facts(trafficFacts(total.parameters, traffic ?? {}, zone, more)),
          ...(traffic ? profileBlocks(traffic, screen) : []),
          count <= MOST_ROWS ? screen.table(dataSetTable(dataSets, zone, more)) : hint,
        ]
      : [
          [
            ...screen.table(objectTable(busiestFirst(objects).slice(0, MOST_ROWS), more)),
            ...andMore(objects.length - MOST_ROWS, 'objects', '--json', screen),
          ],
          hint,
        ]),
    screen.facts(describeSources(report.sources)),
  ]);
}
