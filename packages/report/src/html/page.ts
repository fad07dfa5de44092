import { formatCount, type Report, type Result, TimeZone } from '@availkit/core';
import { groupTable, groupTitle } from '../frames.ts';
import { isReceiver, membershipTable } from '../multicast.ts';
import { describeVerdicts } from '../packets.ts';
import {
  countVerdicts,
  isJudged,
  type Judged,
  missedFirst,
  titleOfVerdicts,
  verdictTable,
} from '../verdicts.ts';
import { describePeriod, nameAmong, subjectTable, worstFirst } from '../wording.ts';
import { Markup, markup } from './markup.ts';
import { joinTimes, receivers } from './multicast.ts';
import { details, headline, list, method, table, warnings } from './parts.ts';
import { STYLE } from './style.ts';
import { settledParts, verdictPart } from './verdict.ts';

const MOST_DETAILED_SUBJECTS = 50;

/** One page that needs nothing else: no script, font or image, and a policy that forbids fetching any. */
export function wholePage(title: string, content: Markup, zone: TimeZone): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
${content}
<footer>Made by availkit. Availability is rounded down, never up. Times are in ${zone.name}.</footer>
</main>
</body>
</html>
`.text;
}

export function renderHtml(report: Report): string {
  const zone = new TimeZone(report.timeZone);
  const judged = report.results.filter(isJudged);
  const plain = worstFirst(report.results.filter((result) => !isJudged(result)));
  const results = [...missedFirst(judged), ...plain];
  const detailed = results.slice(0, MOST_DETAILED_SUBJECTS);
  const nameOf = nameAmong(results);
  const names = new Set(results.map(nameOf)).size;
  const title = `Availability of ${names === 1 ? results[0].subject : `${formatCount(judged.length > 0 ? names : results.length)} subjects`}`;
  const linkIn =
    (listed: readonly Result[]) =>
    (name: string, row: number): Markup | string =>
      detailed.includes(listed[row])
        ? markup`<a href="#subject-${detailed.indexOf(listed[row])}">${name}</a>`
        : name;
  const article = (result: Result, index: number): Markup =>
    markup`<article id="subject-${index}"><h2>${nameOf(result)}${result.verdict && `, ${result.verdict.period}`}</h2>${headline(result)}${verdictPart(result, zone)}${details(result, zone)}${settledParts(result, zone)}</article>`;

  const [first] = results;
  const memberships = membershipTable(results);
  const body =
    results.length === 1
      ? [
          headline(first),
          verdictPart(first, zone),
          warnings(report.warnings),
          details(first, zone),
          settledParts(first, zone),
        ]
      : [
          warnings(report.warnings),
          judged.length > 0 && verdicts(judged, linkIn(judged)),
          plain.length > 0 && overview(plain, linkIn(plain)),
          report.groups &&
            markup`<section><h3>${groupTitle(report.groups)}</h3>${table(groupTable(report.groups))}</section>`,
          receivers(results, zone),
          joinTimes(results.filter(isReceiver)),
          memberships.rows.length > 0 &&
            markup`<section><h3>Joins and leaves</h3>${table(memberships)}</section>`,
          results.length > detailed.length &&
            markup`<p class="soft small">The worst ${detailed.length} are shown in full below.</p>`,
          detailed.map(article),
        ];
  const subtitle = judged.length > 1 ? titleOfVerdicts(judged) : describePeriod(first, zone);
  return wholePage(
    title,
    markup`<header><h1>${title}</h1><p class="soft">${subtitle}</p></header>\n${body}\n${method(report)}`,
    zone,
  );
}

type Link = Parameters<typeof table>[1];

export function verdicts(results: readonly Judged[], link?: Link): Markup {
  return markup`<section><h3>${countVerdicts(results.map(({ verdict }) => verdict))}</h3>${table(verdictTable(results), link)}</section>`;
}

function overview(results: readonly Result[], link: Link): Markup {
  const sentences = describeVerdicts(results).map((message) => ({ message }));
  return markup`<section><h3>Worst first</h3>${table(subjectTable(results), link)}${sentences.length > 0 && list(sentences)}</section>`;
}
