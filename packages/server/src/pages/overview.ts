import {
  formatCount,
  formatDuration,
  plural,
  ratio,
  type Report,
  type Result,
  type StateName,
  sum,
} from '@availkit/core';
import {
  describeAmount,
  describeAvailability,
  describeBasis,
  describeRatios,
  describeVerdict,
  type Markup,
  markup,
  worstFirst,
} from '@availkit/report/html';
import { labelList } from './layout.ts';

export const MOST_ROWS = 200;
const STRIP_CELLS = 60;
/** They would crowd the list, and a subject's own page has them. */
const NUMBERS = ['ifIndex', 'ifType'];
const NAMING = new Set(['service.name', 'device', 'ifName', 'probe', 'layer', 'from', 'to']);

export interface Row {
  readonly name: string;
  readonly href: string;
  /** Of the whole subject, if this is a slice. */
  readonly wholeHref?: string;
  readonly state: StateName;
}

export function stateBadge(state: StateName): Markup {
  return markup`<span class="state ${state}">${state}</span>`;
}

export function subjectList({ results }: Report, total: number, rowOf: (result: Result) => Row): Markup {
  const hasLimits = results.some(describeVerdict);
  const rows = worstFirst(results)
    .slice(0, MOST_ROWS)
    .map((result) => {
      const { name, href, wholeHref, state } = rowOf(result);
      const labels = labelList(ownLabels(result, name, NUMBERS));
      const { totals, outages, availability } = result;
      return markup`<tr><td><a href="${wholeHref ?? href}">${name}</a>${wholeHref ? markup`<a href="${href}">${labels}</a>` : labels}</td><td>${stateBadge(state)}</td>
<td class="right"><b>${describeAvailability(result)}</b><small>${describeBasis(result)}</small>${describeVerdict(result) === 'fail' && markup`<span class="state fail narrow">fail</span>`}</td>${hasLimits && limits(result)}
<td class="wide">${strip(result)}</td>
<td class="right">${availability === null ? '' : describeAmount(result, totals.bad)}${availability !== null && totals.unit === 'attempts' && ' failed'}${
        totals.unknown > 0 && markup`<small>${formatDuration(totals.unknown)} unknown</small>`
      }</td><td class="right wide">${availability === null ? '' : formatCount(outages.length)}</td></tr>\n`;
    });
  return markup`<section><div class="scroll"><table class="subjects"><thead><tr><th>Worst first</th><th>Now</th><th class="right">Availability</th>${hasLimits && markup`<th class="wide">Limits</th>`}
<th class="wide">Over the period</th><th class="right">Lost</th><th class="right wide">Outages</th></tr></thead><tbody>${rows}</tbody></table></div>
${total > MOST_ROWS && markup`<p class="soft small">And ${plural(total - MOST_ROWS, 'better one')}. Search to find them.</p>`}</section>`;
}

function limits(result: Result): Markup {
  const verdict = describeVerdict(result);
  return markup`<td class="limits wide">${verdict && markup`<span class="state ${verdict}">${verdict}</span>`}${describeRatios(
    result,
  ).map((ratio) => markup`<small>${ratio}</small>`)}</td>`;
}

/** Those that the name does not already say, as a slice of spans repeats its service's name. */
export function ownLabels(
  { labels }: Pick<Result, 'labels'>,
  name: string,
  hidden: readonly string[] = [],
): Result['labels'] {
  return Object.fromEntries(
    Object.entries(labels).filter(
      ([key, value]) => !hidden.includes(key) && !(NAMING.has(key) && name.includes(value)),
    ),
  );
}

const GRADES = [
  { atLeast: 0.999, style: 'fine', height: 8 },
  { atLeast: 0.99, style: 'worn', height: 14 },
  { atLeast: 0.9, style: 'poor', height: 20 },
  { atLeast: 0, style: 'poor', height: 26 },
];

/** The period from left to right: the taller the bar, the more was lost. */
function strip({ overTime: { good, bad } }: Result): Markup {
  const steps = Math.ceil(good.length / STRIP_CELLS);
  const count = Math.ceil(good.length / steps);
  const bars = Array.from({ length: count }, (_, cell) => {
    const [up, down] = [good, bad].map((amounts) => sum(amounts.slice(cell * steps, (cell + 1) * steps)));
    const availability = ratio(up, up + down);
    const { style, height } = GRADES.find(
      ({ atLeast }) => availability !== null && availability >= atLeast,
    ) ?? { style: 'none', height: 3 };
    return markup`<rect class="${style}" x="${cell}" y="${26 - height}" width="0.75" height="${height}"/>`;
  });
  return markup`<svg class="strip" viewBox="0 0 ${count} 26" preserveAspectRatio="none" aria-hidden="true">${bars}</svg>`;
}
