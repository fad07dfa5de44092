import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { PROMETHEUS_TYPE, renderPrometheus } from '@availkit/exporters';
import { configJsonSchema } from '../config/schema.ts';
import type { Engine } from '../engine.ts';
import { type Answer, json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { openApiDocument } from './openapi.ts';

const OK: Answer = { contentType: 'text/plain', body: 'ok\n' };

/** A reader that keeps up would otherwise have the server to itself until the end. */
async function* withTurns(pieces: Iterable<string>): AsyncIterable<string> {
  for (const piece of pieces) yield await setImmediate(piece);
}

/** What the server says of itself. `allRoutes` is asked for late, since it includes these. */
export function serviceRoutes(engine: Engine, allRoutes: () => readonly Route[]): Route[] {
  const get = (
    path: string,
    access: Route['access'],
    summary: string,
    type: string,
    handle: () => Answer | Promise<Answer>,
  ): Route => route({ method: 'GET', path, access, summary, gives: { [type]: undefined }, handle });
  return [
    get('/healthz', 'open', 'Whether the process is alive', 'text/plain', () => OK),
    get('/readyz', 'open', 'Whether it can take evidence', 'text/plain', async () => {
      if ((await engine.store.health()).fault) {
        throw new Refusal(503, 'The store cannot take evidence. The health page says why.');
      }
      return OK;
    }),
    get('/metrics', 'read', 'Availability and health, for Prometheus', 'text/plain', async () => ({
      contentType: PROMETHEUS_TYPE,
      body: Readable.from(withTurns(renderPrometheus(await engine.snapshot()))),
    })),
    get('/api/v1/openapi.json', 'open', 'This document', JSON_TYPE, () =>
      json(openApiDocument(allRoutes(), engine.version)),
    ),
    get('/api/v1/config.schema.json', 'open', 'The JSON Schema of availkit.yaml', JSON_TYPE, () =>
      json(configJsonSchema(engine.adapters)),
    ),
  ];
}
