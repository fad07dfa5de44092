import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultsIn, InputError } from '@availkit/core';
import type { Adapter } from '../adapter.ts';
import type { CheckOptions, Fault } from './check-adapter.ts';
import { badConfiguration, badInput } from './checks/bad-input.ts';
import type { Check, Hearing } from './checks/check.ts';
import { expectedObservations, validObservations } from './checks/observations.ts';
import { pushBack } from './checks/push-back.ts';
import { replay } from './checks/replay.ts';
import { secrets } from './checks/secrets.ts';
import { startAndStop } from './checks/start-and-stop.ts';
import { lineOf, textOfRow } from './compare.ts';
import { EXPECTED, type Fixture } from './fixture.ts';
import { Trial } from './trial.ts';

export { fixturesIn } from './fixture.ts';

/** Each that is marked runs the adapter again, which is no use if it cannot be stopped. */
const CHECKS: readonly (readonly [name: string, check: Check, runsAgain?: true])[] = [
  ['valid observations', validObservations],
  ['expected observations', expectedObservations],
  ['start and stop', startAndStop],
  ['push-back', pushBack, true],
  ['replay', replay, true],
  ['bad configuration', badConfiguration],
  ['bad input', badInput, true],
  ['secrets', secrets],
];

/** Throws `InputError` if the fixture does not suit the adapter. */
export async function checkFixture(
  adapter: Adapter,
  given: Fixture,
  options: CheckOptions,
): Promise<Fault[]> {
  let fixture = given;
  if (!adapter[fixture.way]) {
    const why = { files: 'files in input/', endpoints: '"post" in its case.yaml', run: 'no files in input/' };
    throw new InputError(
      `${fixture.folder} has ${why[fixture.way]}, but the adapter ${adapter.name} has no "${fixture.way}".`,
    );
  }
  const trials: Trial[] = [];
  const another: Hearing['another'] = async (use) => {
    const trial = new Trial(adapter, fixture, trials.length === 0);
    trial.enough =
      trials.at(0)?.played ?? (options.record ? undefined : fixture.expected?.length) ?? Infinity;
    trials.push(trial);
    try {
      await trial.startPeer();
      return await use(trial);
    } finally {
      await trial.close();
    }
  };
  const first = await another(async (clean) => {
    const [bad] = faultsIn(adapter.config, clean.config, `the ${adapter.name} adapter`);
    if (bad) {
      throw new InputError(
        `${join(fixture.folder, 'case.yaml')}: ${['config', ...bad.path].join('.')}: ${bad.message}.`,
      );
    }
    const life = await clean.playThrough();
    return { clean, life, leftOpen: life.isOver ? await clean.surveillance.leftOpen() : [] };
  });
  if (options.record) {
    const { observations } = first.clean.sink;
    writeFileSync(join(fixture.folder, EXPECTED), observations.map((row) => `${textOfRow(row)}\n`).join(''));
    fixture = first.clean.fixture = { ...fixture, expected: observations.map(lineOf) };
  }

  const faults: Fault[] = [];
  for (const [name, check, runsAgain] of CHECKS) {
    if (runsAgain && !first.life.isOver) continue;
    const messages = await check({ ...first, definitions: options.definitions ?? [], trials, another });
    const own = messages.map((message) => ({ fixture: fixture.name, check: name, message }));
    options.onCheck?.(fixture.name, name, own);
    faults.push(...own);
  }
  return faults;
}
