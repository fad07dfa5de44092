import type { Period, TimeZone } from '@availkit/core';
import { type Markup, markup } from '@availkit/report/html';
import { address, type Fields, pairsOf } from './layout.ts';

/** A page has no period of its own, so "all" stands for the span of the evidence. */
export const ALL_TIME = 'all';
export const USUAL_FROM = 'now-24h';
const RANGES = {
  'now-1h': '1 h',
  [USUAL_FROM]: '24 h',
  'now-7d': '7 d',
  'now-30d': '30 d',
  'now-90d': '90 d',
  [ALL_TIME]: 'All',
};

/** `kept` are the page's other fields, which a new period must not lose. */
export function periodForm(
  path: string,
  kept: Fields,
  asked: Fields,
  period: Period,
  zone: TimeZone,
): Markup {
  const local = (time: number): string => zone.format(time).replace(' ', 'T').slice(0, 16);
  const isCurrent = (from: string): boolean => from === asked.from && (asked.to ?? 'now') === 'now';
  return markup`<form action="${path}">${hidden(kept)}
<span class="ranges">${Object.entries(RANGES).map(([from, name]) => markup`<a href="${address(path, { ...kept, from })}"${isCurrent(from) && markup` aria-current="true"`}>${name}</a>`)}</span>
<label>From <input type="datetime-local" name="from" value="${local(period.start)}" required></label>
<label>to <input type="datetime-local" name="to" value="${local(period.end)}" required></label>
<button>Show</button></form>`;
}

export function hidden(fields: Fields): Markup {
  return markup`${pairsOf(fields).map(([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`)}`;
}
