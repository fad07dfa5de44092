import { formatList, quote } from '@availkit/core';
import type { Endpoint } from '@availkit/sdk';
import type { Engine } from '../engine.ts';
import { grpcCodeOf, Refusal, refusalOf, TRY_AGAIN } from '../refusal.ts';
import type { SourceHealth } from '../source-health.ts';
import { contentTypeOf, readBody, type Room } from './bodies.ts';
import { type Route, route } from './route.ts';

/** An adapter's endpoint, by whichever transport. */
export interface Door {
  /** Follows the adapter through reloads. */
  readonly endpoint: Endpoint;
  refuse(error: unknown): Refusal;
}

export function doorsOf(engine: Engine): Door[] {
  return engine.runners.flatMap((runner) =>
    runner.endpoints.map(({ path }) => ({
      get endpoint() {
        return runner.endpoints.find((endpoint) => endpoint.path === path)!;
      },
      refuse: refuser(engine, runner.health),
    })),
  );
}

/** Counts a fault on the way in, and says how to answer it. */
export function refuser({ log }: Engine, health: SourceHealth): (error: unknown) => Refusal {
  return (error) => {
    const refusal = refusalOf(error) ?? TRY_AGAIN;
    if (refusal === TRY_AGAIN) {
      log.error({ err: error, adapter: health.name }, 'Evidence could not be taken.');
    }
    health.reject(refusal);
    return refusal;
  };
}

export function endpointRoutes(engine: Engine, room: Room): Route[] {
  return doorsOf(engine).map((door) =>
    route({
      method: 'POST',
      path: door.endpoint.path,
      access: 'write',
      summary: door.endpoint.summary,
      accepts: Object.fromEntries(door.endpoint.contentTypes.map((type) => [type, undefined])),
      gives: Object.fromEntries(door.endpoint.contentTypes.map((type) => [type, undefined])),
      handle: (_query, { raw }) =>
        room.lend(async (claim) => {
          const { endpoint } = door;
          const contentType = contentTypeOf(raw);
          if (!endpoint.contentTypes.includes(contentType)) {
            throw new Refusal(
              415,
              `The content type is ${quote(contentType)}, and this takes ${formatList(endpoint.contentTypes)}.`,
            );
          }
          return endpoint.handle({
            contentType,
            body: await readBody(raw, engine.config.limits.bodyMegabytes, claim),
          });
        }),
      refuse: (error) => door.refuse(error),
      explain: (refusal, { raw }) =>
        door.endpoint.explain?.({ code: grpcCodeOf(refusal), message: refusal.message }, contentTypeOf(raw)),
    }),
  );
}
