import type { Result, Status, TimeZone } from '@availkit/core';
import {
  correctionTable,
  exclusionTable,
  isJudged,
  objectiveTable,
  titleOfVerdicts,
  verdictFacts,
  verdictNotes,
} from '../verdicts.ts';
import { type Markup, markup } from './markup.ts';
import { factList, list, table } from './parts.ts';

export function statusBadge(status: Status): Markup {
  return markup`<span class="status ${status}">${status}</span>`;
}

export function verdictPart(result: Result, zone: TimeZone): Markup | false {
  if (!isJudged(result)) return false;
  const notes = verdictNotes(result).map((message) => ({ message }));
  return markup`<section class="verdict"><h3>${titleOfVerdicts([result])}: ${statusBadge(result.verdict.status)}</h3>
${table(objectiveTable(result, zone))}${notes.length > 0 && list(notes)}
${factList(verdictFacts(result))}</section>`;
}

/** What the agreement left out or changed. */
export function settledParts(result: Result, zone: TimeZone): Markup[] {
  if (!isJudged(result)) return [];
  const tables = {
    'Time left out': exclusionTable(result, zone),
    Corrections: correctionTable(result.verdict.corrections, zone),
  };
  return Object.entries(tables).flatMap(([title, each]) =>
    each.rows.length > 0 ? markup`<section><h3>${title}</h3>${table(each)}</section>` : [],
  );
}
