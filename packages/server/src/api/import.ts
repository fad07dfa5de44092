import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import {
  extremesOf,
  formatCount,
  hullOf,
  InputError,
  type Observation,
  plural,
  quote,
  rowsIn,
  type Source,
  type Subject,
  subjectKey,
  sum,
  Turns,
  Warnings,
} from '@availkit/core';
import { peek } from '@availkit/sdk';
import { gunzipIfNeeded, type Host, readWithOptions } from '@availkit/sdk/host';
import type { EvidenceRange } from '@availkit/store';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { fileTooLarge, MEGABYTE, withBodyFile } from '../http/bodies.ts';
import { refuser } from '../http/endpoints.ts';
import { json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { text, yesOrNo } from './parameters.ts';
import { IMPORTED } from './shapes.ts';

const HEAD_BYTES = 4096;

type Imported = z.output<typeof IMPORTED>;

interface Upload {
  readonly name: string;
  readonly options: Record<string, unknown>;
  readonly open: () => AsyncIterable<Uint8Array>;
}

export function importRoute(engine: Engine): Route {
  const turns = new Turns();
  return route({
    method: 'POST',
    path: '/api/v1/import',
    access: 'write',
    summary: 'Takes any file that analyze reads, however old, in place of an earlier import of that file',
    query: {
      name: z.string().max(500).default('upload').describe("The file's name."),
      subject: text("What to call the subject of a table or log. The file's name if left out."),
      options: text(
        'Any other flags of analyze that say how to read it, as JSON: {"by": ["operation"], "timeZone": "Europe/Berlin"}.',
      ),
      undo: yesOrNo('Only takes out what an earlier import of the file put in.'),
    },
    accepts: { 'application/octet-stream': undefined },
    gives: { [JSON_TYPE]: IMPORTED },
    refuse: refuser(engine, engine.imported),
    handle({ name, subject, options, undo }, { raw }) {
      const asked = { ...optionsIn(options), ...(subject !== undefined && { subject }) };
      return withBodyFile(raw, engine.store, engine.config.limits.fileMegabytes, async (path) => {
        const open = (): AsyncIterable<Uint8Array> =>
          createReadStream(path, { highWaterMark: MEGABYTE, signal: engine.signal });
        const upload = { name: basename(name), options: asked, open };
        return json(await turns.take(() => (undo ? undoImport : importFile)(engine, upload)));
      });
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

async function undoImport(engine: Engine, upload: Upload): Promise<Imported> {
  const removed = await engine.keeper.removeSource(await sourceOf(upload, engine));
  if (removed === 0) {
    throw new Refusal(
      404,
      `No import of ${quote(upload.name)} is kept. Give the file and --subject as they were.`,
    );
  }
  return { taken: 0, refused: 0, removed, subjects: [], sources: [], warnings: [] };
}

async function importFile(engine: Engine, upload: Upload): Promise<Imported> {
  const { config, adapters, signal } = engine;
  const { name, options, open } = upload;
  const read = (write: Host['sink']['write'], warn: Host['warn']): Promise<Source[]> =>
    readWithOptions(
      [{ name, canReopen: true, open }],
      adapters,
      options,
      { sink: { write }, signal, warn, folder: config.folder },
      config.adapters,
    );

  // A file that is refused halfway must change nothing, so it is read through once first.
  const source = await sourceOf(upload, engine);
  const extents = new Extents();
  await read(
    (subject, observations) => Promise.resolve(extents.add(subject, observations)),
    () => {},
  );
  const removed = await engine.keeper.removeSource(source);

  const warnings = new Warnings();
  const { warn } = warnings;
  for (const { rows, ...range } of extents.all) {
    // Logs that follow one another overlap a little.
    const there = (await engine.store.subject(range.subject)) ? await engine.store.countEvidence(range) : 0;
    if (there <= rows / 100) continue;
    warn({
      code: 'overlapping-import',
      message: `${quote(range.subject.name)} already had ${plural(there, 'observation')} in the time that ${name} covers, and both now count. If they are the same ones, import one of the files again with --undo.`,
    });
  }

  const refusals = new Map<string, number>();
  const subjects = new Map<string, Subject>();
  let taken = 0;
  const sources = await read(async (subject, observations) => {
    signal.throwIfAborted();
    const outcome = await engine.intake.take(subject, observations, source);
    engine.imported.record(subject, outcome);
    taken += outcome.taken;
    if (outcome.taken > 0) subjects.set(subjectKey(subject), { name: subject.name, labels: subject.labels });
    if (outcome.refused > 0) {
      refusals.set(outcome.reason!, (refusals.get(outcome.reason!) ?? 0) + outcome.refused);
    }
  }, warn);
  for (const [reason, count] of refusals) {
    warn({ code: 'refused', message: `${name}: ${formatCount(count)} left out: ${reason}.` });
  }
  return {
    taken,
    refused: sum(refusals.values()),
    removed,
    subjects: [...subjects.values()],
    sources: sources.map((each) => ({ ...each })),
    warnings: warnings.all,
  };
}

/** What a file is known by, which stays the same as a log grows and is rotated. This also holds it to its limit. */
async function sourceOf({ name, options, open }: Upload, { config }: Engine): Promise<number> {
  const megabytes = config.limits.fileMegabytes;
  const { head, chunks } = await peek(gunzipIfNeeded(open(), name), HEAD_BYTES);
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > megabytes * MEGABYTE) throw new Refusal(413, fileTooLarge(megabytes));
  }
  const text = head.toString('latin1', 0, HEAD_BYTES);
  // A binary file has no lines: every pcapng begins with the same two line ends.
  const isBinary = text.includes('\0\0\0');
  const firstLines = isBinary ? text : text.split(/\r?\n/, 2).join();
  const identity = [name.replace(/(\.\d{1,3}|-\d{8})?(\.gz)?$/, ''), options.subject, firstLines];
  return createHash('sha256').update(JSON.stringify(identity)).digest().readUIntBE(0, 6);
}

/** The time that a file's observations cover, where they have no ids to tell repeats by. */
class Extents {
  readonly #byKey = new Map<string, EvidenceRange & { rows: number }>();

  get all(): (EvidenceRange & { rows: number })[] {
    return [...this.#byKey.values()];
  }

  add(subject: Subject, observations: readonly Observation[]): void {
    const ofSubject = subjectKey(subject);
    for (const observation of observations) {
      if (observation.kind === 'attempt' && (observation.id || observation.length === 0)) continue;
      const { first, last } =
        observation.kind === 'attempt'
          ? extremesOf(observation.time.subarray(0, observation.length))
          : { first: observation.time, last: observation.time };
      const own = { start: first, end: last + 1 };
      const { period = own, rows = 0 } = this.#byKey.get(observation.kind + ofSubject) ?? {};
      this.#byKey.set(observation.kind + ofSubject, {
        subject,
        kind: observation.kind,
        period: hullOf([period, own]),
        rows: rows + rowsIn([observation]),
      });
    }
  }
}
