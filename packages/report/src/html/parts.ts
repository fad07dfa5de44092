// The parts of a report, which the self-contained page and the server's pages share.
import {
  formatCount,
  type Remark,
  type Report,
  type ReportedOutage,
  type Result,
  type TimeZone,
} from '@availkit/core';
import { frequencyChart, overTimeChart, windowedChart } from '../charts/charts.ts';
import { checkTable, exceedanceTable } from '../packets.ts';
import type { Table } from '../table.ts';
import { trafficPart } from '../traffic/html.ts';
import {
  costliestOutages,
  describeAvailability,
  describeBasis,
  describeBounds,
  describeDefinition,
  describeSources,
  type Fact,
  keyFacts,
  outageTable,
  windowTable,
} from '../wording.ts';
import { figure } from './figure.ts';
import { type Markup, markup } from './markup.ts';
import { joinTimes } from './multicast.ts';
import { strips } from './strips.ts';

const OUTAGES_SHOWN = 20;
const OUTAGES_FOLDED = 1000;
const MOST_RULES = 50;

type OutageLink = (outage: ReportedOutage) => string;

export function headline(result: Result): Markup {
  const bounds = describeBounds(result);
  return markup`<section class="headline">
<div><p class="figure">${describeAvailability(result)}</p>
<p class="soft">${describeBasis(result)}</p>${bounds && markup`<p class="soft small">${bounds}</p>`}</div>
${list(result.findings)}
${factList(keyFacts(result))}
</section>`;
}

export function factList(facts: readonly Fact[]): Markup {
  return markup`<dl class="facts">${facts.map((fact) => markup`<div>${term(fact)}</div>`)}</dl>`;
}

/** `linkTo` gives the address of an outage's evidence, where there is one. */
export function details(result: Result, zone: TimeZone, linkTo?: OutageLink): Markup | undefined {
  if (result.availability === null) return trafficPart(result, zone);
  const curves = [windowedChart(result, zone), frequencyChart(result)].flatMap((chart) =>
    chart ? figure(chart) : [],
  );
  return markup`${limits(result, zone)}${figure(overTimeChart(result, zone))}
<div class="pair">${curves}</div>
${outages(result, zone, linkTo)}${strips(result, zone)}${joinTimes([result])}${trafficPart(result, zone)}
<section><details><summary>The worst windows, as a table</summary>${table(windowTable(result.windowed, zone))}</details></section>`;
}

function limits(result: Result, zone: TimeZone): Markup[] {
  const tables = {
    'Against the limits, at 95% confidence': checkTable(result),
    'Quarter-hours over a limit, latest first': exceedanceTable(result, zone, OUTAGES_SHOWN),
  };
  return Object.entries(tables).flatMap(([title, each]) =>
    each.rows.length > 0 ? markup`<section><h3>${title}</h3>${table(each)}</section>` : [],
  );
}

export function outages(result: Result, zone: TimeZone, linkTo?: OutageLink, most = OUTAGES_SHOWN): Markup {
  const count = result.outages.length;
  if (count === 0) return markup`<section><h3>Outages</h3><p class="soft">None in this period.</p></section>`;
  const costliest = costliestOutages(result, Math.max(most, OUTAGES_FOLDED));
  const [shown, folded] = [costliest.slice(0, most), costliest.slice(most)];
  const tableOf = (some: ReportedOutage[]): Markup =>
    table(
      outageTable(result, some, zone),
      linkTo && ((text, row) => markup`<a href="${linkTo(some[row])}">${text}</a>`),
    );
  return markup`<section>
<h3>${folded.length > 0 ? `The ${most} costliest of ${formatCount(count)} outages` : 'Outages, costliest first'}</h3>
${tableOf(shown)}
${folded.length > 0 && markup`<details><summary>The next ${formatCount(folded.length)}</summary>${tableOf(folded)}</details>`}
${costliest.some(({ cut }) => cut) && markup`<p class="soft small">≥ marks an outage that the edge of the period cut short.</p>`}
${costliest.some(({ resumes }) => resumes) && markup`<p class="soft small">+ marks an outage that goes on after excluded time. Its parts count as one.</p>`}
</section>`;
}

export function method({ results, sources }: Pick<Report, 'results' | 'sources'>): Markup {
  const rules = [...new Set(results.map(describeDefinition))].slice(0, MOST_RULES);
  const facts = [...rules.map((value) => ({ label: 'Rule', value })), ...describeSources(sources)];
  return markup`<section><h3>How this was measured</h3><dl class="method">${facts.map(term)}</dl></section>`;
}

export function term({ label, value, note }: Fact): Markup {
  return markup`<dt>${label}</dt><dd>${value}${note && markup` <small>${note}</small>`}</dd>`;
}

export function warnings(remarks: readonly Remark[]): Markup | false {
  return (
    remarks.length > 0 &&
    markup`<section class="warnings"><h3>Before you rely on this</h3>${list(remarks)}</section>`
  );
}

export function list(remarks: readonly { message: string }[]): Markup {
  return markup`<ul>${remarks.map(({ message }) => markup`<li>${message}</li>`)}</ul>`;
}

export function table(
  { header, rows, figures }: Table,
  firstCell?: (text: string, row: number) => Markup | string,
): Markup {
  const kindOf = (column: number, text = ''): string =>
    figures[column] ? 'right' : text.length > 24 ? 'long' : '';
  // On a phone a cell may wrap, but not between a number and its unit.
  const unbroken = (text: string): string => text.replace(/(?<=\d) (?=(d|h|min|s|ms)\b)/g, '\u00a0');
  const body = rows.map(
    (cells, row) =>
      markup`<tr>${cells.map(
        (text, column) =>
          markup`<td class="${kindOf(column, text)}${header[column] === 'Verdict' && ` status ${text}`}">${column === 0 && firstCell ? firstCell(text, row) : unbroken(text)}</td>`,
      )}</tr>\n`,
  );
  return markup`<div class="scroll"><table><thead><tr>${header.map(
    (text, column) => markup`<th class="${kindOf(column)}">${text}</th>`,
  )}</tr></thead><tbody>${body}</tbody></table></div>`;
}
