import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { HOUR, isoTime } from '@availkit/core';
import type { Address, Receiver } from '../config/schema.ts';
import type { Raised } from './reconcile.ts';

const TIMEOUT = 10_000;
/** Alertmanager ends an alert that it has not heard of for this long, which outlasts a restart of ours. */
const VOUCHED_FOR = HOUR;

/** The HTTP status. A webhook takes one alert at a time. `home` is where people reach the server. */
export function post(
  receiver: Receiver,
  alerts: readonly Raised[],
  home: string,
  signal: AbortSignal,
): Promise<number> {
  const linkTo = (path: string): string => `${home.replace(/\/$/, '')}/${path}`;
  const bodies = alerts.map(({ id, labels, annotations, startsAt, endsAt, path }) => {
    const shared = { labels, annotations, startsAt: isoTime(startsAt) };
    if (receiver.kind === 'alertmanager') {
      return { ...shared, endsAt: isoTime(endsAt ?? Date.now() + VOUCHED_FOR), generatorURL: linkTo(path) };
    }
    const status = endsAt === undefined ? 'firing' : 'resolved';
    const text = `${status === 'resolved' ? 'Resolved: ' : ''}${annotations.description}`;
    return {
      id,
      status,
      text,
      ...shared,
      endsAt: endsAt === undefined ? null : isoTime(endsAt),
      url: linkTo(path),
    };
  });
  const url = new URL(receiver.url);
  if (receiver.kind === 'alertmanager') {
    url.pathname = url.pathname.replace(/(\/api\/v2\/alerts)?\/?$/, '/api/v2/alerts');
  }
  return postJson(receiver, url, receiver.kind === 'alertmanager' ? bodies : bodies[0], signal);
}

/** The HTTP status. */
export function postJson(
  { headers, ca }: Address,
  url: URL,
  body: unknown,
  signal: AbortSignal,
): Promise<number> {
  return new Promise((resolve, reject) => {
    const options = {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      ca,
      signal,
      timeout: TIMEOUT,
    };
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, (response) => {
      resolve(response.statusCode!);
      response.on('error', () => {}).resume();
    });
    request.on('timeout', () => request.destroy(new Error('no answer in 10 s'))).on('error', reject);
    request.end(JSON.stringify(body));
  });
}
