import { fileURLToPath } from 'node:url';
import { type CustomDefinition, InputError } from '@availkit/core';
import type { Adapter } from '../adapter.ts';
import { checkFixture } from './conformance.ts';
import { fixturesIn } from './fixture.ts';

export interface Fault {
  readonly fixture: string;
  /** Such as "push-back". */
  readonly check: string;
  readonly message: string;
}

export interface CheckOptions {
  /** For the fixtures that give `results`. */
  readonly definitions?: readonly CustomDefinition[];
  /** Writes each fixture's expected.jsonl from what the adapter gives. */
  readonly record?: boolean;
  /** Is called as each check ends. */
  readonly onCheck?: (fixture: string, check: string, faults: readonly Fault[]) => void;
}

/**
 * Runs every check on each fixture in a folder that is for this adapter, and gives what is wrong. Run one at a time,
 * since it watches the whole process. It rejects with `InputError` if there is no such fixture, or one is unusable.
 */
export async function checkAdapter(
  adapter: Adapter,
  fixtures: string | URL,
  options: CheckOptions = {},
): Promise<Fault[]> {
  const folder = fixtures instanceof URL ? fileURLToPath(fixtures) : fixtures;
  const own = fixturesIn(folder).filter((fixture) => (fixture.adapter ?? adapter.name) === adapter.name);
  if (own.length === 0) {
    throw new InputError(
      `${folder} has no fixture for the adapter ${adapter.name}. Add a folder to it, with a case.yaml.`,
    );
  }
  const faults: Fault[] = [];
  for (const fixture of own) faults.push(...(await checkFixture(adapter, fixture, options)));
  return faults;
}
