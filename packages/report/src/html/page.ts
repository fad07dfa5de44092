import { formatCount, type Report, type Result, TimeZone } from '@availkit/core';
import { describeVerdicts } from '../packets.ts';
import { describePeriod, nameAmong, subjectTable, worstFirst } from '../wording.ts';
import { Markup, markup } from './markup.ts';
import { details, headline, list, method, table, warnings } from './parts.ts';
import { STYLE } from './style.ts';

const MOST_DETAILED_SUBJECTS = 50;

/** One page that needs nothing else: no script, font or image, and a policy that forbids fetching any. */
export function renderHtml(report: Report): string {
  const zone = new TimeZone(report.timeZone);
  const results = worstFirst(report.results);
  const nameOf = nameAmong(results);
  const isOne = results.length === 1;
  const title = isOne ? results[0].subject : `${formatCount(results.length)} subjects`;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Availability of ${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<header><h1>Availability of ${title}</h1><p class="soft">${describePeriod(results[0], zone)}</p></header>
${
  isOne
    ? [headline(results[0]), warnings(report.warnings), details(results[0], zone)]
    : [
        warnings(report.warnings),
        overview(results),
        results
          .slice(0, MOST_DETAILED_SUBJECTS)
          .map((result, index) => article(result, nameOf(result), index, zone)),
      ]
}
${method(report)}
<footer>Made by availkit. Availability is rounded down, never up. Times are in ${zone.name}.</footer>
</main>
</body>
</html>
`.text;
}

function overview(results: readonly Result[]): Markup {
  const verdicts = describeVerdicts(results).map((message) => ({ message }));
  const link = (name: string, row: number): Markup | string =>
    row < MOST_DETAILED_SUBJECTS ? markup`<a href="#subject-${row}">${name}</a>` : name;
  return markup`<section><h3>Worst first</h3>${table(subjectTable(results), link)}${verdicts.length > 0 && list(verdicts)}${
    results.length > MOST_DETAILED_SUBJECTS &&
    markup`<p class="soft small">The worst ${MOST_DETAILED_SUBJECTS} are shown in full below.</p>`
  }</section>`;
}

function article(result: Result, name: string, index: number, zone: TimeZone): Markup {
  return markup`<article id="subject-${index}"><h2>${name}</h2>${headline(result)}${details(result, zone)}</article>`;
}
