import { Outcome, type StateName } from '@availkit/sdk';
import { plainName } from '@availkit/tables';

function lookUp<Value>(meanings: [value: Value, words: string][]): (text: string) => Value | undefined {
  const map = new Map(
    meanings.flatMap(([value, words]) => words.split(' ').map((word) => [word, value] as const)),
  );
  // Punctuation is dropped from words only: -1 must not read as 1. SNMP writes up(1).
  return (text) =>
    map.get(/^[^a-z]*\d/i.test(text) ? text.replace(/[.,]0+$/, '') : plainName(text.replace(/\(\d\)$/, '')));
}

/** Booleans, also as spreadsheets translate them. */
const YES = 'true yes y t wahr vrai verdadero vero waar';
const NO = 'false no n f falsch faux falso onwaar';

export const readFlag = lookUp([
  [true, `1 ${YES}`],
  [false, `0 ${NO}`],
]);

export const readOutcomeWord = lookUp<number>([
  [Outcome.success, `ok success succeeded successful pass passed good unset ${YES}`],
  [Outcome.incorrect, 'incorrect'],
  [Outcome.failure, `fail failed failure error err bad ko timeout timedout refused unavailable down ${NO}`],
]);

/** The words that mark a column as states rather than outcomes. */
export const readStateWord = lookUp<StateName>([
  ['up', 'up online available reachable operational healthy'],
  ['down', 'down offline unreachable outage unhealthy critical lowerlayerdown'],
  ['unknown', 'unknown nodata paused pending unmonitored'],
]);

export function readState(text: string): StateName | undefined {
  const outcome = readOutcomeWord(text);
  const isUp = readFlag(text) ?? (outcome === undefined ? undefined : outcome === Outcome.success);
  return readStateWord(text) ?? (isUp === undefined ? undefined : isUp ? 'up' : 'down');
}

/** 200, "503 Service Unavailable", or 404.0 from a column that went through floating point. 0 is "no response". */
export function readHttpStatus(text: string): number | undefined {
  const digits = /^([1-9]\d\d|0|000)(?:[.,]0+)?(?: [a-z(].*)?$/i.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
