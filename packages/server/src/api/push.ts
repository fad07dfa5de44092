import { checkObservations, InputError, type Observation, quote, type Subject } from '@availkit/core';
import { settingsObject } from '@availkit/core/settings';
import { observationsFromJson, parseShallowJson } from '@availkit/sdk';
import { OBSERVATION } from '@availkit/sdk/json-schema';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { readBody, type Room } from '../http/bodies.ts';
import { refuser } from '../http/endpoints.ts';
import { json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { RECEIPT } from './shapes.ts';

/** Checking objects is slow beside OTLP, and holds up all else. */
const MOST_OBSERVATIONS = 100_000;

const PUSHED = settingsObject({ observations: z.array(OBSERVATION) });

export function pushRoute(engine: Engine, room: Room): Route {
  return route({
    method: 'POST',
    path: '/api/v1/observations',
    access: 'write',
    summary: 'Takes observations from any program, and answers once they are on disk',
    accepts: { [JSON_TYPE]: PUSHED },
    gives: { [JSON_TYPE]: RECEIPT },
    refuse: refuser(engine, engine.pushed),
    handle: (_query, { raw }) =>
      room.lend(async (claim) => {
        const groups = groupsIn(
          parseShallowJson(await readBody(raw, engine.config.limits.bodyMegabytes, claim)),
        );
        for (const [subject, observations] of groups) checkObservations(subject, observations);
        const receipt: z.output<typeof RECEIPT> = { taken: 0, refused: 0, warnings: [] };
        await Promise.all(
          groups.map(async ([subject, observations]) => {
            const outcome = await engine.intake.take(subject, observations);
            engine.pushed.record(subject, outcome);
            receipt.taken += outcome.taken;
            receipt.refused += outcome.refused;
            if (outcome.refused > 0) {
              receipt.warnings.push({
                code: 'refused',
                message: `${outcome.refused} of ${quote(subject.name)}: ${outcome.reason}.`,
              });
            }
          }),
        );
        return json(receipt);
      }),
  });
}

function groupsIn(body: unknown): [Subject, Observation[]][] {
  const given = (body as { observations?: unknown } | null)?.observations;
  if (!Array.isArray(given)) throw new InputError('The body must be {"observations": [...]}.');
  if (given.length > MOST_OBSERVATIONS) {
    throw new InputError(`Send at most ${MOST_OBSERVATIONS} observations at a time.`);
  }
  return observationsFromJson(given, (index, path, message) => {
    throw new InputError(`${[`observations[${index}]`, ...path].join('.')}: ${message}. Nothing was taken.`);
  });
}
