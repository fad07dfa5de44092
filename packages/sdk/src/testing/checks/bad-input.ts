import { faultsIn, isInputError, quote } from '@availkit/core';
import { messageOf } from '../trial.ts';
import { type Check, faultIf } from './check.ts';

const UNKNOWN = 'noSuchSetting';

export const badConfiguration: Check = ({ clean: { adapter, fixture, config, shown } }) => {
  const refuses = (given: unknown): boolean => {
    const faults = faultsIn(adapter.config, given, `the ${adapter.name} adapter`);
    for (const { message } of faults) shown.push(['a message about a setting', message]);
    return faults.length > 0;
  };
  try {
    for (const nonsense of [null, 'text', []]) refuses(nonsense);
    const wrongFor = (value: unknown): unknown => (typeof value === 'object' ? true : { wrong: [value] });
    return [
      ...faultIf(
        !refuses({ ...config, [UNKNOWN]: true }),
        'It takes a setting that it does not know, so a misspelt one would be ignored. With zod, use z.strictObject.',
      ),
      ...Object.entries(config).flatMap(([name, value]) =>
        faultIf(
          !refuses({ ...config, [name]: wrongFor(value) }),
          `It takes a value of the wrong type for ${quote(name)}.`,
        ),
      ),
      ...fixture.refused.flatMap((bad) =>
        faultIf(
          !refuses({ ...config, ...bad }),
          `It takes ${JSON.stringify(bad)}, which case.yaml lists as refused.`,
        ),
      ),
    ];
  } catch (error) {
    return [`Its schema threw, where it should give issues: ${messageOf(error)}`];
  }
};

/** Input that breaks off is read in part or refused. A peer that is away is no reason to throw from nowhere. */
export const badInput: Check = ({ clean: { fixture }, another }) =>
  another(async (trial) => {
    if (fixture.way === 'run' && fixture.peer === undefined) return [];
    if (fixture.way === 'run') await trial.stopPeer();
    const input = Object.fromEntries(
      Object.entries(fixture.input).map(([name, bytes]) => [
        name,
        bytes.subarray(0, Math.floor(0.7 * bytes.length)),
      ]),
    );
    const { thrown } = await trial.playThrough({ input }, 0);
    if (fixture.way !== 'run') {
      return faultIf(
        thrown && !isInputError(thrown.error),
        `Input that was cut short made it throw "${messageOf(thrown?.error)}". Throw an InputError that names the cause and the cure.`,
      );
    }
    const [escaped] = trial.surveillance.escaped;
    return [
      ...faultIf(escaped, `With its peer away, it threw where nothing catches: ${messageOf(escaped)}`),
      ...faultIf(
        trial.sink.observations.some(
          (row) =>
            (row.kind === 'state' && row.state === 'up') ||
            (row.kind === 'attempt' && row.outcome === 'success'),
        ),
        'With its peer away, it still wrote that a subject was up. Write "unknown", or nothing.',
      ),
    ];
  });
