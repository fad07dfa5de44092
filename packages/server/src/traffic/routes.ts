import { Readable } from 'node:stream';
import { hullOf, InputError, parseSettings, type Period, quote } from '@availkit/core';
import {
  MEASUREMENT,
  MEASUREMENT_TYPES,
  measurementOfTexts,
  SCHEDULED_MEASUREMENT,
  type TrafficReport,
} from '@availkit/core/traffic';
import { renderTrafficCsv, renderTrafficHtml, renderTrafficJson } from '@availkit/report';
import * as z from 'zod';
import { PERIOD, repeatable, reportQueryOf, text, yesOrNo } from '../api/parameters.ts';
import type { Engine } from '../engine.ts';
import { readJsonBody } from '../http/bodies.ts';
import { type Answer, json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { spanOf } from '../timelines/queries.ts';
import { activeTimeOf, defined, describe, type Kept, settingsOf, started, stopped } from './kept.ts';
import { measurableFrom, measureStored } from './measure.ts';
import * as shapes from './shapes.ts';

const name = z.string({ error: 'name one measurement' });
const format = z.enum(['json', 'html', 'csv']).default('json');
const REPORTS = { [JSON_TYPE]: shapes.TRAFFIC, 'text/html': undefined, 'text/csv': undefined };
const many = (description: string): z.ZodType<string[] | undefined> =>
  repeatable(z.string()).optional().describe(`${description}; repeatable.`);

function answerWith(report: TrafficReport, as: z.output<typeof format>): Answer {
  if (as === 'json') return { contentType: JSON_TYPE, body: Readable.from(renderTrafficJson(report)) };
  if (as === 'csv') return { contentType: 'text/csv; charset=utf-8', body: renderTrafficCsv(report) };
  if (report.objects.length === 0) throw new Refusal(404, 'There is no traffic to show.');
  return { contentType: 'text/html; charset=utf-8', body: renderTrafficHtml(report) };
}

function boundsOf(given: { from?: string; to?: string; timeZone?: string }, { config }: Engine): Period {
  const { from = -Infinity, to = Infinity } = reportQueryOf(given, config);
  if (to <= from) throw new InputError('The period is empty. Check from and to; to is exclusive.');
  return { start: from, end: to };
}

export function trafficRoutes(engine: Engine): Route[] {
  const { store, queries, measurements } = engine;
  const reading = { method: 'GET', access: 'read' } as const;
  const writing = { method: 'POST', access: 'write', gives: { [JSON_TYPE]: shapes.MEASUREMENTS } } as const;
  const listing = (all: readonly Kept[]): Answer =>
    json({ measurements: all.map((kept) => describe(kept, Date.now())) });

  return [
    route({
      ...reading,
      path: '/api/v1/traffic',
      summary: 'An E.502 measurement of the stored calls and counters, on demand',
      query: {
        exchange: many('The name of a subject'),
        ...PERIOD,
        type: text('Its number in E.502 §7.2.'),
        by: many('trunkGroup, destination or lineGroup'),
        objects: many('Only the object of this name'),
        circuits: many('A number, or OBJECT=NUMBER'),
        days: many('A day of the week or a date'),
        hours: many('A recording period, such as 09:00-11:00'),
        accumulation: text('The length of each data set (default: 15m).'),
        counterInterval: text('How often counters are pushed.'),
        format,
      },
      gives: REPORTS,
      async handle({ exchange, from, to, format: as, timeZone = engine.config.timeZone, ...texts }) {
        const written = { ...measurementOfTexts(texts), exchanges: exchange, timeZone };
        const measurement = parseSettings(MEASUREMENT, written, 'the measurement');
        const asked = boundsOf({ from, to, timeZone }, engine);
        const subjects = (await queries.subjects({ names: exchange })).filter(
          ({ hasCalls, kinds }) => hasCalls === true || (measurement.type && kinds.includes('level')),
        );
        const now = Date.now();
        const span = subjects.length > 0 ? spanOf(subjects) : { start: now, end: now };
        const start =
          from === undefined
            ? subjects.map(measurableFrom).reduce((a, b) => Math.max(a, b), -Infinity)
            : asked.start;
        const range = {
          start: from === undefined ? Math.max(start, span.start) : start,
          end: Math.min(now, to === undefined && start < span.end ? span.end : asked.end),
        };
        return answerWith(
          await measureStored(store, measurement, { range, active: [{ ...asked, start }], now }),
          as,
        );
      },
    }),
    route({
      ...reading,
      path: '/api/v1/measurement-types',
      summary: 'The 48 types of E.502',
      gives: { [JSON_TYPE]: shapes.TYPES },
      handle: () => json({ types: MEASUREMENT_TYPES }),
    }),
    route({
      ...reading,
      path: '/api/v1/measurements',
      summary: 'The scheduled traffic measurements',
      query: { name: name.optional().describe('Only this one.') },
      gives: writing.gives,
      handle: async (asked) =>
        listing(asked.name === undefined ? await measurements.all() : [await measurements.get(asked.name)]),
    }),
    route({
      ...writing,
      path: '/api/v1/measurements',
      summary: 'Creates a traffic measurement',
      query: { start: yesOrNo('Whether to start it at once.') },
      accepts: { [JSON_TYPE]: SCHEDULED_MEASUREMENT },
      async handle({ start }, { raw }) {
        const now = Date.now();
        const kept = defined(await readJsonBody(raw, z.looseObject({})), engine.config.timeZone, now);
        return listing([await measurements.create(start ? started(kept, now) : kept)]);
      },
    }),
    ...(
      [
        [
          'start',
          'Starts a measurement',
          (which) => measurements.change(which, (kept) => started(kept, Date.now())),
        ],
        [
          'stop',
          'Stops a measurement, which can be started again',
          (which) => measurements.change(which, (kept) => stopped(kept, Date.now())),
        ],
        [
          'delete',
          'Deletes a measurement and its outputs, but no evidence',
          (which) => measurements.delete(which),
        ],
      ] satisfies [string, string, (which: string) => Promise<Kept>][]
    ).map(([action, summary, act]) =>
      route({
        ...writing,
        path: `/api/v1/measurements/${action}`,
        summary,
        query: { name },
        handle: async (asked) => listing([await act(asked.name)]),
      }),
    ),
    route({
      ...reading,
      path: '/api/v1/measurements/results',
      summary: "A measurement's data sets, by the evidence as it is now",
      query: { name, from: PERIOD.from, to: PERIOD.to, format },
      gives: REPORTS,
      async handle({ name: which, from, to, format: as }) {
        const kept = await measurements.get(which);
        if (kept.runs.length === 0) {
          throw new Refusal(409, `${quote(which)} has not been started. Post to /api/v1/measurements/start.`);
        }
        const settings = settingsOf(kept);
        const asked = boundsOf({ from, to, timeZone: settings.timeZone }, engine);
        const [active, now] = [activeTimeOf(kept), Date.now()];
        const { start, end } = hullOf(active);
        const range = { start: Math.max(start, asked.start), end: Math.min(end, asked.end, now) };
        return answerWith(await measureStored(store, settings, { range, active, now }), as);
      },
    }),
    route({
      ...reading,
      path: '/api/v1/measurements/outputs',
      summary: 'What a measurement has put out, on its schedule and on exceptions, oldest first',
      query: {
        name,
        after: z.coerce.number().int().min(0).default(0).describe('Only those with a higher number.'),
        limit: z.coerce.number().int().min(1).max(1000).default(100),
      },
      gives: { [JSON_TYPE]: shapes.OUTPUTS },
      handle: async (asked) =>
        json({
          outputs: await measurements.outputs(await measurements.get(asked.name), asked.after, asked.limit),
        }),
    }),
  ];
}
