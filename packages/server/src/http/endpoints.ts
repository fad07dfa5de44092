import { faultsIn, formatList, InputError, quote } from '@availkit/core';
import type { Adapter, Endpoint } from '@availkit/sdk';
import { configure, IDLE_HOST } from '@availkit/sdk/host';
import type { LoadedConfig } from '../config/load.ts';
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

/** Routes are fixed when the server starts, so a reload may not change these. */
export function endpointPaths(adapters: readonly Adapter[], { adapters: settings }: LoadedConfig): unknown[] {
  return adapters.flatMap((each) => {
    const given = settings[each.name] ?? {};
    if (!each.endpoints || faultsIn(each.config, given, each.name).length > 0) return [];
    return each.endpoints(configure(each, given, IDLE_HOST).context).map(({ path, grpc }) => [path, grpc]);
  });
}

/** Throws `InputError` if an adapter's endpoint cannot have its path. */
export function refuseClashes({ runners }: Engine, routes: readonly Route[]): void {
  const methods = runners.flatMap(({ endpoints }) => endpoints.flatMap(({ grpc }) => grpc ?? []));
  const paths = [...routes.map(({ path }) => path), ...methods];
  for (const { health, endpoints } of runners) {
    for (const path of endpoints.flatMap((each) => [each.path, each.grpc ?? []].flat())) {
      const isFree = paths.indexOf(path) === paths.lastIndexOf(path) && !/^\/api(\/|$)/.test(path);
      if (isFree && /^(\/[\w.-]+)+$/.test(path)) continue;
      throw new InputError(
        `The ${health.name} adapter cannot have the path ${quote(String(path))}. It needs a plain one of its own, such as /${health.name}/events.`,
      );
    }
  }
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
