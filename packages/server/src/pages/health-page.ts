import { DAY, formatCount, formatDuration, plural, SECOND, sum } from '@availkit/core';
import { type Markup, markup } from '@availkit/report/html';
import type { Engine } from '../engine.ts';
import type { Answer } from '../http/route.ts';
import type { SourceHealth } from '../source-health.ts';
import { suits } from '../timelines/rules.ts';
import { page } from './layout.ts';

const ago = (time: number | undefined): string =>
  time ? `${formatDuration(Math.max(1, Math.round((Date.now() - time) / SECOND)))} ago` : 'never';
const size = (bytes: number): string =>
  bytes < 2 ** 30
    ? `${formatCount(Number((bytes / 2 ** 20).toFixed(1)))} MiB`
    : `${formatCount(Number((bytes / 2 ** 30).toFixed(1)))} GiB`;
const facts = (all: Record<string, string>): Markup =>
  markup`<dl class="facts">${Object.entries(all).map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

export async function healthPage(engine: Engine): Promise<Answer> {
  const { store, config, keeper, publisher, alerter } = engine;
  const { fault, bytes, freeBytes } = await store.health();
  const subjects = await store.subjects();
  const used = new Set(subjects.map((stored) => config.rules.find((rule) => suits(rule, stored))));
  const idleRules = config.writtenRules.flatMap((rule, index) =>
    used.has(rule) ? [] : `rules[${index}]: ${rule.definition} for ${JSON.stringify(rule.subjects)}`,
  );
  const trouble = (title: string, messages: readonly (string | undefined)[]): Markup | false =>
    messages.some(Boolean) &&
    markup`<section class="fault"><h3>${title}</h3>${messages.slice(0, 20).map((message) => markup`<p>${message}</p>`)}</section>`;
  const targets = config.metrics.otlp.map(({ url, protocol }) => `${new URL(url).host} by ${protocol}`);

  return page(
    'Health',
    'health',
    markup`<header><h1>Health</h1><p class="soft">availkit ${engine.version}, started ${ago(engine.startedAt)}. Counts are since then.</p></header>
${trouble('Evidence is being refused', [fault])}
${trouble('The last reload was refused, so the earlier configuration is in force', engine.configFault?.split('\n') ?? [])}
${trouble(
  'Some timelines are behind their evidence',
  Array.from(keeper.faults.values(), ({ message }) => message),
)}
${trouble(
  'Some subjects cannot be judged by their rules',
  subjects.flatMap(({ notes }) => notes?.fault ?? []),
)}
${trouble('Some rules apply to no subject so far', idleRules)}
${engine.sources.map(source)}
${alerter.hasReceivers && markup`<section><h3>Alerts</h3>${facts({ Firing: formatCount(alerter.firing.length), ...eventsOf(alerter.health) })}${remarksOf(alerter.health)}</section>`}
<section><h3>Store</h3>${facts({
      Subjects: formatCount(subjects.length),
      Size: size(bytes),
      'Free on its disk': size(freeBytes),
      'Evidence is kept for':
        config.retention % DAY === 0
          ? plural(config.retention / DAY, 'day')
          : formatDuration(config.retention / SECOND),
    })}</section>
<section><h3>Metrics</h3><p class="soft">Scrape <a href="metrics">/metrics</a>.</p>${facts({
      'Brought up to date': ago(engine.evaluatedAt),
      'Sent by OTLP to': targets.join(', ') || 'nowhere',
      'Failed exports': formatCount(publisher.failures),
    })}${remarksOf(publisher.health)}</section>`,
  );
}

function source(health: SourceHealth): Markup {
  const { name, isRunning, taken, refused, rejections, lastTakenAt } = health;
  return markup`<section><h3>${name} <span class="state ${isRunning ? 'up' : 'down'}">${isRunning ? 'running' : 'unhealthy'}</span></h3>${facts(
    {
      'Last evidence': ago(lastTakenAt),
      'Observations taken': formatCount(taken),
      'Observations refused': formatCount(refused),
      'Requests turned away': formatCount(sum(rejections.values())),
      ...eventsOf(health),
    },
  )}${remarksOf(health)}</section>`;
}

function eventsOf({ events }: SourceHealth): Record<string, string> {
  const titleOf = (event: string): string =>
    event.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase());
  return Object.fromEntries(Array.from(events, ([event, count]) => [titleOf(event), formatCount(count)]));
}

function remarksOf({ remarks }: SourceHealth): Markup[] {
  return [...remarks.values()]
    .reverse()
    .map(
      ({ message, count, lastAt }) =>
        markup`<p>${message} <span class="soft small">${ago(lastAt)}${count > 1 && `; ${formatCount(count)} like it`}</span></p>`,
    );
}
