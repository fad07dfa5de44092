import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import {
  type AttemptBatch,
  checkObservations,
  InputError,
  NONE,
  plural,
  quote,
  type Remark,
  type Source,
  type Subject,
  subjectKey,
} from '@availkit/core';
import { idOf, peek } from '@availkit/sdk';
import { gunzipIfNeeded, type Host, readWithOptions } from '@availkit/sdk/host';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { fileTooLarge, MEGABYTE, withBodyFile } from '../http/bodies.ts';
import { refuser } from '../http/endpoints.ts';
import { json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { text } from './parameters.ts';
import { IMPORTED } from './shapes.ts';

const HEAD_BYTES = 4096;
const MOST_AT_ONCE = 2;

export function importRoute(engine: Engine): Route {
  let running = 0;
  return route({
    method: 'POST',
    path: '/api/v1/import',
    access: 'write',
    summary: 'Takes any file that analyze reads, however old its evidence',
    query: {
      name: z.string().max(500).default('upload').describe("The file's name."),
      subject: text("What to call the subject of a table or log. The file's name if left out."),
      options: text(
        'Any other flags of analyze that say how to read it, as JSON: {"by": ["operation"], "timeZone": "Europe/Berlin"}.',
      ),
    },
    accepts: { 'application/octet-stream': undefined },
    gives: { [JSON_TYPE]: IMPORTED },
    refuse: refuser(engine, engine.imported),
    async handle({ name, subject, options }, { raw }) {
      const asked = { ...optionsIn(options), ...(subject !== undefined && { subject }) };
      if (running === MOST_AT_ONCE) {
        throw new Refusal(503, 'Other files are being imported. Send this one again shortly.');
      }
      running++;
      const megabytes = engine.config.limits.fileMegabytes;
      return json(
        await withBodyFile(raw, engine.store, megabytes, (path) =>
          importFile(engine, path, basename(name), asked),
        ).finally(() => running--),
      );
    },
  });
}

function optionsIn(written = '{}'): Record<string, unknown> {
  try {
    return z.looseObject({}).parse(JSON.parse(written));
  } catch {
    throw new InputError('options must be a JSON object, such as {"by": ["operation"]}.');
  }
}

async function importFile(
  engine: Engine,
  path: string,
  name: string,
  options: Record<string, unknown>,
): Promise<z.output<typeof IMPORTED>> {
  const { config, adapters, signal } = engine;
  const open = (): AsyncIterable<Uint8Array> => createReadStream(path, { highWaterMark: MEGABYTE, signal });
  const read = (write: Host['sink']['write'], warn: Host['warn']): Promise<Source[]> =>
    readWithOptions(
      [{ name, canReopen: true, open }],
      adapters,
      options,
      { sink: { write }, signal, warn },
      config.adapters,
    );

  // A file that is refused halfway must leave nothing behind, so it is read through once before any is kept.
  const beginning = await beginningOf(gunzipIfNeeded(open(), name), config.limits.fileMegabytes);
  await read(
    (subject, observations) => Promise.resolve(checkObservations(subject, observations)),
    () => {},
  );

  const warnings = new Map<string, Remark>();
  const refusals = new Map<string, number>();
  const subjects = new Map<string, Subject>();
  const ids = new RowIds(beginning, name);
  let taken = 0;
  const sources = await read(
    async (subject, observations) => {
      signal.throwIfAborted();
      const outcome = await engine.intake.take(
        subject,
        observations.map((each) => (each.kind === 'attempt' ? ids.given(each) : each)),
        true,
      );
      engine.imported.record(subject, outcome);
      taken += outcome.taken;
      if (outcome.taken > 0) subjects.set(subjectKey(subject), subject);
      if (outcome.refused > 0) {
        refusals.set(outcome.reason!, (refusals.get(outcome.reason!) ?? 0) + outcome.refused);
      }
      // Counted below, once.
      return { refused: 0 };
    },
    (warning) => warnings.set(warning.message, warning),
  );
  const refused = [...refusals].map(([reason, count]) => ({
    code: 'refused',
    message: `${plural(count, 'observation')} of ${quote(name)} left out: ${reason}.`,
  }));
  return {
    taken,
    refused: [...refusals.values()].reduce((a, b) => a + b, 0),
    subjects: [...subjects.values()],
    sources: sources.map((source) => ({ ...source })),
    warnings: [...warnings.values(), ...refused],
  };
}

/** Its first two lines, which stay the same as a log grows. This also holds the file to its limit. */
async function beginningOf(source: AsyncIterable<Uint8Array>, megabytes: number): Promise<string> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > megabytes * MEGABYTE) throw new Refusal(413, fileTooLarge(megabytes));
  }
  return head.toString('latin1', 0, HEAD_BYTES).split('\n', 2).join().trim();
}

const idOfText = (text: string): number => idOf(Array.from(text, (character) => character.codePointAt(0)!));

/** Gives rows that have no id one from their file and their place in it, so that a second import adds nothing. */
class RowIds {
  readonly #beginning: number;
  readonly #name: number;
  readonly #users = new WeakMap<readonly string[], number[]>();
  #rows = 0;

  constructor(beginning: string, name: string) {
    this.#beginning = idOfText(beginning);
    // Without what rotation adds.
    this.#name = idOfText(name.replace(/(\.\d{1,3}|-\d{8})?(\.gz)?$/, ''));
  }

  given(batch: AttemptBatch): AttemptBatch {
    const { length, outcome, weight, user } = batch;
    const userIds = (user && this.#users.get(user.values)) ?? [];
    if (user) this.#users.set(user.values, userIds);
    const id = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      id[row] = batch.id?.[row] ?? NaN;
      if (!Number.isNaN(id[row])) continue;
      const code = user?.codes[row] ?? NONE;
      // Two probes' files can be alike to the last row, and then only their names tell them apart.
      const who = code === NONE ? this.#name : (userIds[code] ??= idOfText(user!.values[code]));
      id[row] = idOf([this.#rows++, outcome[row], weight?.[row] ?? 1, who, this.#beginning]);
    }
    return { ...batch, id };
  }
}
