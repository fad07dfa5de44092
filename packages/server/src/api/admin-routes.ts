import { randomUUID } from 'node:crypto';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { labelsKey, plural, quote } from '@availkit/core';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { removeWorkFile, withBodyFile } from '../http/bodies.ts';
import { json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { SELECTION, yesOrNo } from './parameters.ts';
import { FORGOTTEN, RESTORED } from './shapes.ts';

const BYTES = 'application/octet-stream';

export function adminRoutes(engine: Engine): Route[] {
  const { store } = engine;
  return [
    route({
      method: 'GET',
      path: '/api/v1/backup',
      access: 'admin',
      summary: 'A consistent copy of all the data',
      gives: { [BYTES]: undefined },
      async handle() {
        const { bytes, freeBytes } = await store.health();
        if (freeBytes < 1.5 * bytes) {
          throw new Refusal(
            503,
            "The data directory's disk has no room for the copy that a backup is sent from.",
          );
        }
        const path = join(store.workFolder, randomUUID());
        try {
          await store.backup(path);
          const file = await open(path);
          const headers = {
            'content-length': (await file.stat()).size,
            'content-disposition': 'attachment; filename="availkit-backup.duckdb"',
          };
          return {
            contentType: BYTES,
            headers,
            body: file.createReadStream().on('close', () => void removeWorkFile(path)),
          };
        } catch (error) {
          await removeWorkFile(path);
          throw error;
        }
      },
    }),

    route({
      method: 'POST',
      path: '/api/v1/restore',
      access: 'admin',
      summary: 'Puts a backup in place of all the data',
      query: { replace: yesOrNo('Needed if the server has data. They are kept beside the store.') },
      accepts: { [BYTES]: undefined },
      gives: { [JSON_TYPE]: RESTORED },
      async handle({ replace }, { raw }) {
        const checkEmpty = async (): Promise<void> => {
          const { length } = await store.subjects();
          if (length > 0 && !replace) {
            throw new Refusal(
              409,
              `The server has ${plural(length, 'subject')}. To put the backup in their place, pass --replace.`,
            );
          }
        };
        await checkEmpty();
        // Evidence may have come during the upload.
        const replaced = await withBodyFile(raw, store, Infinity, (path) =>
          checkEmpty().then(() => engine.keeper.restore(path)),
        );
        engine.publisher.startAfresh();
        await engine.tester.load();
        engine.log.warn({ replaced }, 'A backup was restored.');
        return json({ subjects: (await store.subjects()).length, replaced: replaced ?? null });
      },
    }),

    route({
      method: 'POST',
      path: '/api/v1/forget',
      access: 'admin',
      summary: 'Deletes one subject, with its evidence and its timeline',
      query: { subject: z.string({ error: 'name one subject' }), label: SELECTION.label },
      gives: { [JSON_TYPE]: FORGOTTEN },
      async handle({ subject: name, label: labels = {} }) {
        const named = (await store.subjects())
          .map(({ subject }) => subject)
          .filter((subject) => subject.name === name);
        const subject =
          named.find((each) => labelsKey(each.labels) === labelsKey(labels)) ??
          named.find((each) => each.keyedByName && Object.keys(labels).length === 0);
        if (!subject) {
          throw new Refusal(
            404,
            `There is no subject ${quote(name)}${named.length > 0 ? ' with just these labels. Give all of its labels' : ''}.`,
          );
        }
        await engine.keeper.forget(subject);
        engine.log.warn({ subject }, 'A subject was deleted.');
        return json({ forgotten: 1 });
      },
    }),
  ];
}
