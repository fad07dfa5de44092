import { analyze, Definitions, faultsIn, formatList, isInputError, LIMITS, quote } from '@availkit/core';
import { OBSERVATION } from '../../json-form/schema.ts';
import { INVALID } from '../../refusals.ts';
import { differences, lineOf } from '../compare.ts';
import { EXPECTED } from '../fixture.ts';
import type { Recorded } from '../recording-sink.ts';
import { messageOf } from '../trial.ts';
import { type Check, faultIf, type Hearing } from './check.ts';

export const validObservations: Check = ({ clean }) => {
  const invalid = clean.warnings.flatMap(({ code, message }) => (code === INVALID ? message : []));
  // This finds a misspelt field, and a time in seconds.
  const misfits = clean.sink.observations.flatMap((row) =>
    faultsIn(OBSERVATION, lineOf(row), 'an observation').map(({ path: [field], message }) =>
      field === 'time' || field === 'end'
        ? `An observation of ${quote(row.subject.name)} has a time before 1980. Give it in milliseconds, not seconds.`
        : `An observation of ${quote(row.subject.name)} has a bad ${quote(String(field))}: ${message.replace('setting', 'field')}.`,
    ),
  );
  // A program keeps real time, and the rest keep the fake clock's.
  const isAhead = ({ time }: Recorded): boolean =>
    time > clean.clock.now() + LIMITS.furthestAhead && Math.abs(time - Date.now()) > LIMITS.furthestAhead;
  const ahead = faultIf(
    clean.fixture.way === 'run' && clean.sink.observations.some(isAhead),
    'An observation is more than 10 min ahead of the clock, so a server would refuse it. Check its zone, and "start" in case.yaml.',
  );
  return [...new Set([...invalid, ...misfits, ...ahead])].slice(0, 5);
};

export const expectedObservations: Check = (hearing) => {
  const { clean, life } = hearing;
  const { expected, warnings } = clean.fixture;
  if (life.thrown && (life.thrown.error as Error)?.name !== 'AbortError') {
    return [`It threw: ${messageOf(life.thrown.error)}`];
  }
  if (!expected) {
    return [`There is no ${EXPECTED}. Write it, or pass --record and then check each line of it.`];
  }
  const codes = [...new Set(clean.warnings.map(({ code }) => code))].sort();
  const missed = differences(expected, clean.sink.observations.map(lineOf), 'observation');
  return [
    ...missed,
    ...faultIf(
      missed.length > 0 && life.wasEarly && clean.fixture.way === 'run',
      'It returned before it was told to stop. End "run" with await untilAborted(signal).',
    ),
    ...faultIf(
      missed.length > 0 && codes.length > 0,
      `Its first warning was: ${clean.warnings.at(0)?.message}`,
    ),
    ...faultIf(
      warnings && String(warnings.toSorted()) !== String(codes),
      `Its warnings were ${formatList(codes.map(quote)) || 'none'}, and not those in case.yaml.`,
    ),
    ...(missed.length > 0 ? [] : wrongResults(hearing)),
  ];
};

/** A definition that the observations suggest is tried even if no results are given. */
function wrongResults({ clean: { fixture, sink }, definitions: own }: Hearing): string[] {
  const isWanted =
    fixture.results ?? fixture.definition ?? sink.observations.some(({ subject }) => subject.suggests);
  if (!isWanted) return [];
  const { name, ...settings } = fixture.definition ?? { name: undefined };
  try {
    const definitions = own.reduce((all, each) => all.register(each), new Definitions());
    const { results, warnings } = analyze(sink.evidence, { definitions, definition: name, settings });
    return [
      ...warnings.flatMap(({ code, message }) => (code === 'unknown-definition' ? message : [])),
      ...(fixture.results ? differences(fixture.results, results, 'result') : []),
    ];
  } catch (error) {
    if (!isInputError(error)) throw error;
    return [`${error.message} The key "definition" in case.yaml can give its name and settings.`];
  }
}
