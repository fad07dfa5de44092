// A measurement as a page, as CSV and as JSON.
import { formatCount, TimeZone } from '@availkit/core';
import { type MeasuredObject, TRAFFIC_PARAMETERS, type TrafficReport } from '@availkit/core/traffic';
import { csvOf } from '../csv.ts';
import { type Markup, markup } from '../html/markup.ts';
import { wholePage } from '../html/page.ts';
import { factList, method, table, warnings } from '../html/parts.ts';
import { inPieces } from '../json.ts';
import { profilePart } from './html.ts';
import {
  busiestFirst,
  dataSetTable,
  describeMeasurement,
  furtherFigures,
  nameAmongObjects,
  objectTable,
  titleOfTraffic,
  trafficFacts,
} from './wording.ts';

const MOST_DETAILED = 20;
const MOST_DATA_SETS = 1000;

/** It has at least one object. */
export function renderTrafficHtml(report: TrafficReport): string {
  const zone = new TimeZone(report.timeZone);
  const objects = busiestFirst(report.objects);
  const more = furtherFigures(report, TRAFFIC_PARAMETERS);
  const nameOf = nameAmongObjects(objects);
  const detail = ({ total, traffic, dataSets }: MeasuredObject): Markup =>
    markup`<section class="traffic">${factList(trafficFacts(total.parameters, traffic ?? {}, zone, more))}</section>${traffic && profilePart(traffic)}
<section><details><summary>${dataSets.length > MOST_DATA_SETS ? `The last ${formatCount(MOST_DATA_SETS)} of ` : ''}${formatCount(dataSets.length)} data sets</summary>${table(dataSetTable(dataSets.slice(-MOST_DATA_SETS), zone, more))}</details></section>`;
  const body =
    objects.length === 1
      ? detail(objects[0])
      : [
          markup`<section><h3>Busiest first</h3>${table(objectTable(objects, more), (name, row) => (row < MOST_DETAILED ? markup`<a href="#object-${row}">${name}</a>` : name))}</section>`,
          objects
            .slice(0, MOST_DETAILED)
            .map(
              (object, place) =>
                markup`<article id="object-${place}"><h2>${nameOf(object)}</h2>${detail(object)}</article>`,
            ),
        ];
  const title = titleOfTraffic(report);
  return wholePage(
    title,
    markup`<header><h1>${title}</h1><p class="soft">${describeMeasurement(report, zone)}</p></header>
${warnings(report.warnings)}${body}${report.sources.length > 0 && method({ results: [], sources: report.sources })}`,
    zone,
  );
}

/** One row for each data set of each object. */
export function renderTrafficCsv({ objects }: TrafficReport): string {
  const labels = [...new Set(objects.flatMap((object) => Object.keys(object.labels)))];
  const names = [...new Set(objects.flatMap(({ total }) => Object.keys(total.parameters)))];
  return csvOf([
    [
      'exchange',
      ...labels.map((label) => `label.${label}`),
      'start',
      'end',
      'seconds',
      'partial',
      'provisional',
      ...names,
    ],
    ...objects.flatMap((object) =>
      object.dataSets.map(({ start, end, seconds, partial, provisional, parameters }) => [
        object.exchange,
        ...labels.map((label) => (Object.hasOwn(object.labels, label) ? object.labels[label] : null)),
        ...[start, end, seconds, Number(partial ?? 0), Number(provisional ?? 0)],
        ...names.map((name) => parameters[name]),
      ]),
    ),
  ]);
}

export function renderTrafficJson(report: TrafficReport): Iterable<string> {
  return inPieces(report, 'objects');
}
