import { formatCount, type Result, type TimeZone } from '@availkit/core';
import type { TrafficProfile } from '@availkit/core/traffic';
import { type Markup, markup } from '../html/markup.ts';
import { factList, table } from '../html/parts.ts';
import { causeTable, HOUR_HEADER, hourBars, trafficFacts } from './wording.ts';

const MOST_CAUSES = 50;

/** Of a result whose attempts are calls. */
export function trafficPart({ parameters, traffic }: Result, zone: TimeZone): Markup | undefined {
  return (
    traffic &&
    markup`<section class="traffic"><h3>Traffic</h3>${factList(trafficFacts(parameters, traffic, zone))}</section>${profilePart(traffic)}`
  );
}

export function profilePart(traffic: TrafficProfile): Markup | false {
  const bars = hourBars(traffic);
  const more = traffic.causes.length - MOST_CAUSES;
  return (
    bars.length > 0 &&
    markup`<div class="pair"><section><h3>Traffic by hour of the day</h3>
<table class="hours"><thead><tr><th>Hour</th><th></th>${HOUR_HEADER.map((text) => markup`<th class="right">${text}</th>`)}</tr></thead><tbody>${bars.map(
      ({ label, share, cells }) =>
        markup`<tr><td>${label}</td><td class="bar"><i style="width:${(100 * share).toFixed(1)}%"></i></td>${cells.map((text) => markup`<td class="right">${text}</td>`)}</tr>\n`,
    )}</tbody></table></section>
${traffic.causes.length > 0 && markup`<section><h3>Failures and other unanswered calls, by cause</h3>${table(causeTable(traffic, MOST_CAUSES))}${more > 0 && markup`<p class="soft small">And ${formatCount(more)} more.</p>`}</section>`}</div>`
  );
}
