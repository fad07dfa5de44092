// What makes one revision of a statement differ from the one before.
import { formatAmount, formatAvailability, formatInFull, formatPercent, plural } from '../format.ts';
import type { Report, Result } from '../report.ts';
import { compareText, labelsKey } from '../subject.ts';
import { TimeZone } from '../time/zone.ts';
import { describeMeasured } from './objectives/describe.ts';
import type { Digest, Statement } from './statement.ts';

/** `null` is "not there". */
export interface Change {
  subject: string;
  what: string;
  before: string | null;
  after: string | null;
}

/** Words for people, and the figures behind them, which may differ where the words do not. */
type Fact = {
  readonly subject: string;
  readonly what: string;
  readonly text: string;
  readonly exact: string;
};

/** Without `evidence`, only the figures are compared. */
export function changesBetween(
  earlier: Statement,
  later: Report,
  evidence: readonly Digest[] = [],
): Change[] {
  const zone = new TimeZone(earlier.timeZone);
  const [before, after] = [earlier, later].map(
    ({ results }) => new Map(results.flatMap((result) => factsOf(result, zone))),
  );
  const digests = new Map(
    earlier.statement.evidence.map((digest) => [digest.subject + labelsKey(digest.labels), digest]),
  );
  for (const digest of evidence) {
    const key = digest.subject + labelsKey(digest.labels);
    // Evidence that has expired since is no change.
    if (digests.get(key)?.from !== digest.from) continue;
    before.set(key, factOfDigest(digests.get(key)!));
    after.set(key, factOfDigest(digest));
  }
  const changes = [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
    const [was, is] = [before.get(key), after.get(key)];
    if (was?.exact === is?.exact) return [];
    const show = (fact?: Fact): string | null =>
      fact ? (was?.text === is?.text ? `${fact.text} (${fact.exact})` : fact.text) : null;
    const { subject, what } = (is ?? was)!;
    return { subject, what, before: show(was), after: show(is) };
  });
  return changes.sort((a, b) => compareText(a.subject, b.subject));
}

function factOfDigest({ subject, observations, sha256 }: Digest): Fact {
  return {
    subject,
    what: 'Evidence',
    text: `${plural(observations, 'observation')}, ${sha256.slice(0, 12)}`,
    exact: sha256,
  };
}

function factsOf(result: Result, zone: TimeZone): [string, Fact][] {
  const { subject, sliceOf, labels, totals, definition, period } = result;
  const verdict = result.verdict!;
  const at = (time: string): string => zone.format(Date.parse(time));
  const fact = (what: string, text: string, figures: unknown[] = [text], id = what): [string, Fact] => [
    JSON.stringify([subject, sliceOf, labelsKey(labels), id]),
    // Sums that were added in another order differ in their last digits.
    {
      subject,
      what,
      text,
      exact: figures
        .map((each) => (typeof each === 'number' ? Number(each.toPrecision(12)) : each))
        .join(', '),
    },
  ];
  return [
    fact('Period', `${at(period.start)} to ${at(period.end)}`),
    fact('Rule', definition.name, [JSON.stringify(definition)]),
    fact('Verdict', verdict.status),
    fact('Credit', [...new Set([verdict.credit, verdict.creditAtMost])].map(formatPercent).join(' to ')),
    fact('Availability', formatAvailability(result.availability), [result.availability]),
    fact('Lost', formatAmount(totals.unit, totals.bad), [totals.bad]),
    fact('Unknown time', formatInFull(verdict.time.unknownSeconds), [
      verdict.time.unknownSeconds,
      verdict.unknown,
    ]),
    fact('Excluded time', formatInFull(verdict.time.excludedSeconds), [verdict.time.excludedSeconds]),
    ...verdict.objectives.map((each) =>
      fact(`Objective: ${each.description}`, `${each.status}, ${describeMeasured(each)}`, [
        each.status,
        each.value,
      ]),
    ),
    ...result.outages.map(({ start, seconds, lost }) =>
      fact(`Outage from ${at(start)}`, formatInFull(seconds), [seconds, lost], start),
    ),
    ...verdict.exclusions.map(({ kind, start, seconds }) =>
      fact(`Excluded from ${at(start)} (${kind})`, formatInFull(seconds), [seconds], kind + start),
    ),
    ...verdict.corrections.map(({ id, start, end, as, reason, revoked }) =>
      fact(
        `Correction ${id}`,
        revoked ? `revoked: ${revoked.reason}` : `${at(start)} to ${at(end)} is ${as}: ${reason}`,
      ),
    ),
  ];
}
