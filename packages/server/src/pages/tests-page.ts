import { testFacts, testReportTable, testTable, titleOfTest } from '@availkit/report';
import { certificateParts, factList, markup, table } from '@availkit/report/html';
import type { Engine } from '../engine.ts';
import type { Answer } from '../http/route.ts';
import { address, fieldsFor, page } from './layout.ts';

const MOST_LISTED = 200;

export function testsPage({ tester, agreements: { zone } }: Engine, id: string | undefined): Answer {
  if (id === undefined) {
    const records = tester.results.all.slice(0, MOST_LISTED);
    const list =
      records.length > 0
        ? table(
            testTable(records, zone),
            (own) => markup`<a href="${address('tests', { id: own })}">${own}</a>`,
          )
        : markup`<p>No test has run here. Start one with <code>availkit test isolate TARGET --url …</code>, or let outages start them with <code>tests.onOutage</code>.</p>`;
    return page(
      'Tests',
      'tests',
      markup`<header><h1>Tests</h1><p class="soft">Newest first, in ${zone.name}.</p></header><section>${list}</section>`,
    );
  }
  const record = tester.record(id);
  if (record.certificate) {
    return page(titleOfTest(record), 'tests', certificateParts(record, record.certificate, zone));
  }
  const { outcome, state, cause, outage, warnings, reports } = record;
  return page(
    titleOfTest(record),
    'tests',
    markup`<header><h1>${titleOfTest(record)}</h1><p class="soft">${zone.format(Date.parse(record.startsAt))} ${zone.name}${
      outage &&
      markup`, for an outage of <a href="${address('subject', fieldsFor(outage.subject, outage.labels))}">${outage.subject}</a>`
    }</p></header>
<section><h3>${outcome ?? state}</h3>${[cause, ...warnings].map((line) => line && markup`<p>${line}</p>`)}${factList(testFacts(record))}</section>
${reports.length > 0 && markup`<section><h3>Reports</h3>${table(testReportTable(record))}</section>`}`,
  );
}
