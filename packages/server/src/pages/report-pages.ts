import {
  asPairs,
  isoTime,
  labelsKey,
  MINUTE,
  type Period,
  quote,
  type Report,
  type Result,
  type StateName,
  type Subject,
  TimeZone,
} from '@availkit/core';
import type { Reading } from '@availkit/exporters';
import {
  describePeriod,
  details,
  headline,
  markup,
  type Markup,
  method,
  receivers,
  warnings,
  worstFirst,
} from '@availkit/report/html';
import type * as z from 'zod';
import { NO_AGREEMENT, PERIOD, reportQueryOf, RULE, SELECTION, text } from '../api/parameters.ts';
import type { Engine } from '../engine.ts';
import type { Answer } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { isKnown, type ReportQuery } from '../timelines/queries.ts';
import { address, type Fields, fieldsFor, labelList, page } from './layout.ts';
import { MOST_ROWS, ownLabels, type Row, stateBadge, subjectList } from './overview.ts';
import { ALL_TIME, hidden, periodForm, USUAL_FROM } from './period-form.ts';
import { welcome } from './welcome.ts';

export const OVERVIEW_QUERY = { ...PERIOD, q: text('Words to search for.') };
export const SUBJECT_QUERY = { ...SELECTION, ...PERIOD, ...RULE };

type Asked = Partial<z.output<z.ZodObject<typeof SUBJECT_QUERY & typeof OVERVIEW_QUERY>>>;

/** The last day, unless all the evidence is older. */
async function withPeriod(engine: Engine, asked: Asked): Promise<{ fields: Fields; query: ReportQuery }> {
  const subjects = (await engine.store.subjects()).filter(
    ({ subject }) => asked.subject?.includes(subject.name) ?? true,
  );
  const isLive = subjects.some(
    (stored) => !isKnown(stored) || stored.notes.span.end > Date.now() - 1440 * MINUTE,
  );
  const from = asked.from ?? (isLive && asked.to === undefined ? USUAL_FROM : ALL_TIME);
  const edges = from === ALL_TIME ? { from: undefined, to: asked.to } : { from, to: asked.to ?? 'now' };
  return {
    fields: { from, to: asked.to, timeZone: asked.timeZone },
    query: reportQueryOf({ ...asked, ...edges }, engine.config),
  };
}

type StateLookUp = (name: string, result: Result) => StateName;

async function stateLookUp({ publisher }: Engine): Promise<StateLookUp> {
  const byName = new Map<string, Reading[]>();
  for (const reading of await publisher.readings()) {
    if (!byName.get(reading.subject)?.push(reading)) byName.set(reading.subject, [reading]);
  }
  return (name, { labels }) =>
    byName.get(name)?.find((each) => labelsKey(each.labels) === labelsKey(labels))?.state ?? 'unknown';
}

function listOf(stateOf: StateLookUp, report: Report, fields: Fields, total = report.results.length): Markup {
  return subjectList(report, total, (result): Row => {
    const name = wholeOf(result);
    return {
      name,
      wholeHref: result.sliceOf && address('subject', { subject: name, ...fields }),
      state: stateOf(name, result),
      href: address('subject', { ...fieldsFor(name, result.labels), ...fields }),
    };
  });
}

const wholeOf = ({ subject, sliceOf }: Result): string => sliceOf ?? subject;
const periodOf = ({ period }: Result): Period => ({
  start: Date.parse(period.start),
  end: Date.parse(period.end),
});

/** What concerns one subject is said on its own page. */
const FOR_THE_LIST = new Set(['not-judged', 'earlier-rule', 'period-outside-evidence']);

export async function overviewPage(engine: Engine, asked: Asked, origin: string): Promise<Answer> {
  if ((await engine.store.subjects()).length === 0) {
    return page('Nothing here yet', './', welcome(engine.config, origin));
  }
  const { fields, query } = await withPeriod(engine, asked);
  const words = asked.q?.toLowerCase().split(/\s+/) ?? [];
  const keeps = ({ name, labels }: Subject): boolean => {
    const searched = [name, ...asPairs(labels)].join(' ').toLowerCase();
    return words.every((word) => searched.includes(word));
  };
  let total = 0;
  const worst = { count: MOST_ROWS, keeps, onTotal: (kept: number) => (total = kept) };
  const report = await engine.queries.report({
    ...query,
    windows: [],
    counts: false,
    inDetail: false,
    worst,
  });
  const zone = new TimeZone(report.timeZone);
  const first = report.results.at(0);
  const stateOf = await stateLookUp(engine);
  return page(
    'Subjects',
    './',
    markup`<header><h1>Subjects</h1>${first && markup`<p class="soft">${describePeriod(first, zone)}</p>`}</header>
${first && periodForm('./', { q: asked.q, timeZone: asked.timeZone }, fields, periodOf(first), zone)}
<form role="search" action="./">${hidden(fields)}<input type="search" name="q" value="${asked.q ?? ''}" placeholder="Search names and labels" aria-label="Search names and labels"><button>Search</button></form>
${warnings(report.warnings.filter(({ code }) => FOR_THE_LIST.has(code)))}
${
  first
    ? listOf(stateOf, report, fields, total)
    : asked.q !== undefined &&
      markup`<section><p>No subject matches ${quote(asked.q)}. <a href="${address('./', fields)}">Show all</a></p></section>`
}`,
  );
}

const POOLS = [
  ['group', 'All receivers of this group'],
  ['receiver', 'All groups of this receiver'],
];

export async function subjectPage(engine: Engine, asked: Asked): Promise<Answer> {
  const { fields, query } = await withPeriod(engine, asked);
  const report = engine.tester.results.attachTo(await engine.queries.report(query));
  // Slices are listed under the report of their whole.
  const isSliced = report.results.length > 1 && asked.label === undefined;
  const main = isSliced ? await engine.queries.report({ ...query, whole: true }) : report;
  const zone = new TimeZone(report.timeZone);
  const rule = { definition: asked.definition, cutoff: asked.cutoff, set: asPairs(asked.set) };
  const kept = {
    subject: asked.subject,
    label: asPairs(asked.label),
    exact: asked.exact ? 'true' : undefined,
    timeZone: asked.timeZone,
    ...rule,
  };
  const members = report.results.filter((each) => !each.members);
  const pooled = report.results.find((each) => each.members?.length === members.length);
  const result = pooled ?? main.results.at(0);
  const isOne = main.results.length === 1;
  const name = isOne || pooled ? wholeOf(result!) : (asked.subject?.join(', ') ?? 'Subjects');
  if (!result) {
    const { from, to } = query;
    if (from === undefined || to === undefined) {
      throw new Refusal(404, `Nothing of ${quote(name)} has these labels.`);
    }
    return page(
      name,
      './',
      markup`<header><h1>${name}${labelList(ownLabels({ labels: asked.label ?? {} }, name))}</h1></header>
${periodForm('subject', kept, fields, { start: from, end: to }, zone)}<section><p>There is no evidence with these labels in this period.</p></section>`,
    );
  }

  const period = periodOf(result);
  const stateOf = await stateLookUp(engine);
  const exports = {
    ...kept,
    agreement: NO_AGREEMENT,
    whole: isSliced && isOne ? 'true' : undefined,
    from: isoTime(period.start),
    to: isoTime(period.end),
  };
  const own = {
    ...fieldsFor(name, result.labels),
    exact: isSliced ? undefined : 'true',
    timeZone: asked.timeZone,
  };
  const heading = isOne
    ? markup`${name}${labelList(ownLabels(result, name))}${!isSliced && stateBadge(stateOf(name, result))}`
    : name;
  return page(
    name,
    './',
    markup`<header><h1>${heading}</h1><p class="soft">${describePeriod(result, zone)}</p></header>
${periodForm('subject', kept, fields, period, zone)}
${
  isOne
    ? [
        headline(result),
        warnings(main.warnings),
        isSliced && listOf(stateOf, report, { ...fields, ...rule }),
        details(result, zone, ({ start, end }) =>
          address('evidence', { ...own, from: start, to: end, failures: 'true' }),
        ),
      ]
    : [
        pooled && headline(pooled),
        warnings(report.warnings),
        listOf(stateOf, { ...report, results: members }, { ...fields, ...rule }),
        receivers(worstFirst(members), zone),
        pooled && details(pooled, zone),
      ]
}
${method(report)}
<footer>${isOne && 'joinAttempts' in result.parameters && POOLS.map(([label, words]) => label in result.labels && markup`<a href="${address('subject', { label: asPairs({ [label]: result.labels[label] }), ...fields })}">${words}</a> · `)}${isOne && markup`<a href="${address('explain', exports)}">Why this figure</a> · <a href="${address('evidence', { ...own, from: exports.from, to: exports.to })}">The evidence</a> · `}This report as ${(
      ['html', 'json', 'csv'] as const
    ).map(
      (format, index) =>
        markup`${index > 0 && ', '}<a href="${address('api/v1/report', { ...exports, format })}">${format.toUpperCase()}</a>`,
    )} · Availability is rounded down, never up.</footer>`,
  );
}
