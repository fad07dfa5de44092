// The stored format. docs/storage.md explains each table.
import { randomBytes } from 'node:crypto';
import { InputError } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { USER_KEY_BYTES } from '../user-hashes.ts';

/** Entry `n` takes format `n` to `n + 1`. Once released, an entry never changes; a change is a new entry. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE availkit (format INTEGER, user_key VARCHAR, applied DOUBLE, sorted DOUBLE);
   CREATE TABLE subjects (subject INTEGER, profile VARCHAR, expired VARCHAR, notes VARCHAR);
   CREATE TABLE spans (subject INTEGER, start DOUBLE, "end" DOUBLE);
   CREATE TABLE slices (subject INTEGER, slice INTEGER, labels VARCHAR);

   CREATE TABLE attempts (subject INTEGER, arrived DOUBLE, source BIGINT,
     time DOUBLE, outcome UTINYINT, slice INTEGER,
     "user" BIGINT, weight DOUBLE, duration DOUBLE, id BIGINT, parent BIGINT, cause VARCHAR, reference VARCHAR,
     measures VARCHAR, "call" VARCHAR, conversation DOUBLE);
   CREATE TABLE states (subject INTEGER, arrived DOUBLE, source BIGINT,
     time DOUBLE, "end" DOUBLE, trust DOUBLE,
     state VARCHAR, cause VARCHAR, direction VARCHAR);
   CREATE TABLE levels (subject INTEGER, arrived DOUBLE, source BIGINT,
     time DOUBLE, value DOUBLE, name VARCHAR);
   CREATE TABLE transfers (subject INTEGER, arrived DOUBLE, source BIGINT,
     time DOUBLE, "end" DOUBLE, sent DOUBLE, lost DOUBLE, received DOUBLE, errored DOUBLE, discarded DOUBLE,
     unrecognised DOUBLE, sendErrored DOUBLE, sendDiscarded DOUBLE, extra DOUBLE, duplicated DOUBLE, reordered DOUBLE,
     octets DOUBLE, receivedOctets DOUBLE, marginAtStart DOUBLE, marginAtEnd DOUBLE,
     availableTime DOUBLE, unavailableTime DOUBLE, highLoss DOUBLE, consecutiveHighLoss DOUBLE,
     unplaced DOUBLE, lostThere DOUBLE, lostBack DOUBLE, replicated DOUBLE, reorderExtent DOUBLE, repairBlocks DOUBLE,
     impairedBlocks DOUBLE, roundTrip UTINYINT, paced UTINYINT,
     delayCount DOUBLE, delaySum DOUBLE, delaySumOfSquares DOUBLE, delayMin DOUBLE, delayMax DOUBLE,
     variationCount DOUBLE, variationSum DOUBLE, variationSumOfSquares DOUBLE, variationMin DOUBLE, variationMax DOUBLE,
     excessCount DOUBLE, excessSum DOUBLE, excessSumOfSquares DOUBLE, excessMin DOUBLE, excessMax DOUBLE,
     delayHistogram VARCHAR, variationHistogram VARCHAR, excessHistogram VARCHAR, direction VARCHAR,
     circuit VARCHAR);
   CREATE TABLE removals (subject INTEGER, arrived DOUBLE, kind UTINYINT, start DOUBLE, "end" DOUBLE);

   CREATE TABLE counts (subject INTEGER, slice INTEGER, time DOUBLE, outcome UTINYINT, weight DOUBLE,
     withoutUser DOUBLE, scaledUp DOUBLE, cause VARCHAR);
   CREATE TABLE user_time (subject INTEGER, slice INTEGER, time DOUBLE, good DOUBLE, bad DOUBLE);
   CREATE TABLE down_runs (subject INTEGER, slice INTEGER, "user" BIGINT, start DOUBLE, "end" DOUBLE);
   CREATE TABLE stretches (subject INTEGER, start DOUBLE, "end" DOUBLE, state VARCHAR, cause VARCHAR, note VARCHAR);
   CREATE TABLE tallies (subject INTEGER, time DOUBLE, sent DOUBLE, received DOUBLE, lost DOUBLE, ofLost DOUBLE,
     lostBackward DOUBLE, ofLostBackward DOUBLE, lostRoundTrip DOUBLE, ofLostRoundTrip DOUBLE, countedTime DOUBLE,
     vanished DOUBLE, errored DOUBLE, unrecognised DOUBLE, ofErrored DOUBLE, discarded DOUBLE, ofDiscarded DOUBLE,
     sendDiscarded DOUBLE, ofSendDiscarded DOUBLE, sendErrored DOUBLE, extra DOUBLE, duplicated DOUBLE,
     replicated DOUBLE, reordered DOUBLE, reorderExtent DOUBLE, repairBlocks DOUBLE, impairedBlocks DOUBLE, octets DOUBLE,
     receivedOctets DOUBLE, octetTime DOUBLE, roundTrips DOUBLE, delayCount DOUBLE, delaySum DOUBLE, delayMin DOUBLE,
     delayMax DOUBLE, variationCount DOUBLE, variationSum DOUBLE, variationMin DOUBLE, variationMax DOUBLE,
     excessCount DOUBLE, excessMax DOUBLE, everSent DOUBLE, everLost DOUBLE, lossBlocks DOUBLE, severeBlocks DOUBLE,
     coarseTransfers DOUBLE, classMinutes DOUBLE, compliantMinutes DOUBLE,
     margin DOUBLE, marginAtStart DOUBLE, marginAtEnd DOUBLE, longest DOUBLE, delays VARCHAR, variations VARCHAR,
     excesses VARCHAR, note VARCHAR);

   CREATE TABLE documents (shelf VARCHAR, key VARCHAR, body VARCHAR);`,
];

/** Those of today's format. */
export const TABLES =
  'availkit subjects spans slices attempts states levels transfers removals counts user_time down_runs stretches tallies documents'.split(
    ' ',
  );

/** 0 for an empty database. `name` says which file in an error. */
export async function formatOf(
  connection: DuckDBConnection,
  name: string,
  newest = MIGRATIONS.length,
): Promise<number> {
  const tables = (await connection.runAndReadAll('SELECT table_name FROM duckdb_tables()')).getRows().flat();
  if (tables.length === 0) return 0;
  if (!tables.includes('availkit')) throw new InputError(`${name} is a database, but not one of availkit's.`);
  const format = Number((await connection.runAndReadAll('SELECT format FROM availkit')).value(0, 0));
  if (format <= newest) return format;
  throw new InputError(
    `${name} is in format ${format}, and this availkit reads only up to ${newest}. It was left as it is. Upgrade availkit.`,
  );
}

/** All steps are one transaction, so a crash leaves the old format whole. */
export async function migrate(
  connection: DuckDBConnection,
  name: string,
  migrations = MIGRATIONS,
): Promise<void> {
  const format = await formatOf(connection, name, migrations.length);
  if (format === migrations.length) return;
  await connection.run('BEGIN');
  for (const step of migrations.slice(format)) await connection.run(step);
  if (format === 0) {
    await connection.run('INSERT INTO availkit (user_key, applied, sorted) VALUES (?, 0, 0)', [
      randomBytes(USER_KEY_BYTES).toString('hex'),
    ]);
  }
  await connection.run(`UPDATE availkit SET format = ${migrations.length}; COMMIT`);
}
