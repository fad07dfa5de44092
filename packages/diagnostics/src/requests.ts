import { faultsIn, InputError, parseSettings } from '@availkit/core';
import * as z from 'zod';
import { activation } from './activation/activation.ts';
import { capacity } from './capacity/capacity.ts';
import { connection } from './categories/connection.ts';
import { connectivity } from './categories/connectivity.ts';
import { dataIntegrity } from './categories/data-integrity.ts';
import { infrastructure } from './categories/infrastructure.ts';
import { isolate } from './categories/isolate.ts';
import { loopback } from './categories/loopback.ts';
import { protocolIntegrity } from './categories/protocol-integrity.ts';
import { resourceBoundary } from './categories/resource-boundary.ts';
import { selfTest } from './categories/self-test.ts';
import type { Test } from './category.ts';
import { speed } from './speed/speed.ts';

const REQUESTS = [
  connection,
  connectivity,
  dataIntegrity,
  loopback,
  protocolIntegrity,
  resourceBoundary,
  selfTest,
  infrastructure,
  isolate,
  activation,
  capacity,
  speed,
];

export const CATEGORIES = REQUESTS.map(({ category }) => category);

const WHICH = `a test needs a category, one of ${CATEGORIES.join(', ')}`;

const schemaFor = (given: unknown): z.ZodType<Test> | undefined =>
  REQUESTS.find(({ category }) => category === (given as { category?: unknown } | null)?.category)?.schema;

export function takes(category: unknown, setting: string): boolean {
  return REQUESTS.some((each) => each.category === category && setting in each.shape);
}

/** Every form of request, for documents. */
export const TEST_REQUEST = z.union(REQUESTS.map(({ shape }) => z.strictObject(shape)));

export function faultsInTest(given: unknown): { path: PropertyKey[]; message: string }[] {
  const schema = schemaFor(given);
  return schema ? faultsIn(schema, given, 'the test') : [{ path: ['category'], message: WHICH }];
}

export function readTest(given: unknown): Test {
  const schema = schemaFor(given);
  if (!schema) throw new InputError(`${WHICH}.`);
  return parseSettings(schema, given, 'the test');
}
