// What the terminal and the pages say of agreements.
import {
  type AgreementVerdict,
  type Change,
  describeMeasured,
  describeValue,
  formatAmount,
  formatAvailability,
  formatCount,
  formatInFull,
  formatList,
  formatPercent,
  formatShare,
  type ListedCorrection,
  plural,
  type Result,
  STATUSES,
  type TimeZone,
} from '@availkit/core';
import { type Table, tableOf } from './table.ts';
import { describeAmount, describeAvailability, type Fact, lossLabel, nameAmong } from './wording.ts';

export type Judged = Result & { verdict: AgreementVerdict };

export const isJudged = (result: Result): result is Judged => result.verdict !== undefined;

const UNKNOWN_TIME = {
  bounds: 'A verdict is given only if it holds whatever happened in unknown time.',
  up: 'The agreement counts unknown time as up.',
  down: 'The agreement counts unknown time as down.',
  ignore: 'The agreement leaves unknown time out.',
};

function describeCredit({ credit, creditAtMost }: AgreementVerdict): string {
  if (creditAtMost === credit) return credit > 0 ? formatPercent(credit) : 'none';
  return `${credit > 0 ? `${formatPercent(credit)} to` : 'up to'} ${formatPercent(creditAtMost)}`;
}

function describeBudgetLeft({ budget }: AgreementVerdict): string {
  if (!budget) return '';
  return formatAmount(budget.unit, Math.abs(budget.left)) + (budget.left < 0 ? ' over' : '');
}

export function verdictFacts({ verdict }: Judged): Fact[] {
  const { budget, time, coverage } = verdict;
  const facts = [
    (verdict.creditAtMost > 0 || verdict.status === 'missed') && {
      label: 'Credit',
      value: describeCredit(verdict),
    },
    budget && {
      label: 'Budget used',
      value: formatAmount(budget.unit, budget.used),
      note: `of ${formatAmount(budget.unit, budget.total)}${budget.total > 0 ? ` (${formatCount(Math.floor((1000 * budget.used) / budget.total) / 10)}%)` : ''}`,
    },
    budget && {
      label: budget.left < 0 ? 'Over budget by' : 'Budget left',
      value: formatAmount(budget.unit, Math.abs(budget.left)),
    },
    { label: 'Service was due', value: formatInFull(time.dueSeconds) },
    coverage !== null && {
      label: 'Evidence covers',
      value: formatShare(coverage),
      note: time.toComeSeconds > 0 ? 'so far' : undefined,
    },
    time.toComeSeconds > 0 && { label: 'Still to come', value: formatInFull(time.toComeSeconds) },
  ];
  return facts.filter((fact) => fact !== false && fact !== null);
}

/** Why a verdict is open, and how unknown time was taken. */
export function verdictNotes({ verdict }: Judged): string[] {
  const { objectives, time, quietUpToSeconds } = verdict;
  const reasons = new Set(objectives.flatMap(({ reason }) => reason ?? []));
  const quiet =
    quietUpToSeconds === undefined
      ? ''
      : ` Time is unknown where there was no attempt for over ${formatInFull(quietUpToSeconds)}; quietUpTo changes that.`;
  return [
    ...Array.from(reasons, (reason) => `Undetermined, because ${reason}.`),
    ...(time.unknownSeconds > 0
      ? [UNKNOWN_TIME[verdict.unknown] + quiet]
      : quietUpToSeconds! > 3600
        ? [
            `Up to ${formatInFull(quietUpToSeconds!)} with no attempt was taken as quiet, not as missing evidence.`,
          ]
        : []),
  ];
}

export function objectiveTable({ verdict: { objectives } }: Judged, zone: TimeZone): Table {
  const rangeOf = (objective: (typeof objectives)[number]): string => {
    const [low, high] = objective.bounds.map((bound) =>
      bound === null ? 'any' : describeValue(objective, bound),
    );
    return low === high ? '' : `${low} to ${high}`;
  };
  const where = ({ start, longerThanSeconds, description, value }: (typeof objectives)[number]): string =>
    start && value !== 1
      ? ` (from ${zone.format(Date.parse(start))})`
      : longerThanSeconds !== undefined && description.includes(' line ')
        ? ` (tightest at ${formatInFull(longerThanSeconds)})`
        : '';
  return tableOf(objectives, [
    ['Verdict', false, ({ status }) => status],
    ['Objective', false, (each) => `${each.name ? `${each.name}: ` : ''}${each.description}${where(each)}`],
    ['Measured', true, describeMeasured],
    objectives.some(rangeOf) && ['Could be', true, rangeOf],
  ]);
}

const KINDS = {
  'out-of-term': 'Not in force',
  'out-of-hours': 'Outside service hours',
  holiday: 'Holiday',
  maintenance: 'Maintenance',
};

export function exclusionTable(result: Judged, zone: TimeZone, most = Infinity): Table {
  const { exclusions } = result.verdict;
  const at = (time: string): string => zone.format(Date.parse(time));
  return tableOf(exclusions.slice(0, most), [
    ['Excluded from', false, ({ kind, start }) => (kind === 'out-of-hours' ? 'throughout' : at(start))],
    ['For', true, ({ seconds }) => formatInFull(seconds)],
    exclusions.some(({ bad }) => bad) && [
      `${lossLabel(result)} in it`,
      true,
      ({ bad }) => (bad ? describeAmount(result, bad) : ''),
    ],
    ['Why', false, ({ kind, reason }) => KINDS[kind] + (reason ? `: ${reason}` : '')],
  ]);
}

/** Those with no `seconds` are not of the result itself, so their subjects are shown. */
export function correctionTable(corrections: readonly ListedCorrection[], zone: TimeZone): Table {
  const at = (time: string): string => zone.format(Date.parse(time));
  const signed = (made: { at?: string; by?: string }): string => {
    const said = [made.by, made.at && at(made.at.replace(/:\d\d(\.\d+)?Z$/, 'Z'))].filter(Boolean).join(', ');
    return said && ` (${said})`;
  };
  const whom = ({ subjects, agreement }: ListedCorrection): string =>
    (Object.entries(subjects)
      .map(([key, values]) => (key === 'subject' ? '' : `${key}=`) + values.join('|'))
      .join(', ') || 'all') + (agreement ? ` under ${agreement}` : '');
  return tableOf(corrections, [
    ['Correction', false, ({ id }) => id],
    corrections.some(({ seconds }) => seconds === undefined) && ['Of', false, whom],
    ['From', false, ({ start }) => at(start)],
    ['For', true, ({ start, end }) => formatInFull((Date.parse(end) - Date.parse(start)) / 1000)],
    ['Counts as', false, ({ as, revoked }) => (revoked ? `revoked (was ${as})` : as)],
    [
      'Reason',
      false,
      (each) =>
        each.reason +
        signed(each) +
        (each.revoked ? `. Revoked: ${each.revoked.reason}${signed(each.revoked)}` : ''),
    ],
  ]);
}

/** What was missed first, and otherwise as they came. */
export function missedFirst(results: readonly Judged[]): Judged[] {
  return results.toSorted((a, b) => STATUSES.indexOf(b.verdict.status) - STATUSES.indexOf(a.verdict.status));
}

/** With unknown time taken as the agreement says. */
function asAgreed({ availability, verdict: { objectives } }: Judged): number | null {
  const objective = objectives.find(({ kind, definition }) => kind === 'availability' && !definition);
  return objective ? objective.value : availability;
}

export function verdictTable(results: readonly Judged[]): Table {
  const varies = (key: 'agreement' | 'period'): boolean =>
    results.some(({ verdict }) => verdict[key] !== results[0].verdict[key]);
  const sameUnit = results.every(({ totals }) => totals.unit === results[0].totals.unit);
  return tableOf(results, [
    ['Subject', false, nameAmong(results)],
    varies('agreement') && ['Agreement', false, ({ verdict }) => verdict.agreement],
    varies('period') && ['Period', false, ({ verdict }) => verdict.period],
    ['Verdict', false, ({ verdict }) => verdict.status],
    ['Availability', true, describeAvailability],
    results.some((result) => asAgreed(result) !== result.availability) && [
      'As agreed',
      true,
      (result) => formatAvailability(asAgreed(result)),
    ],
    [
      sameUnit && results.length > 0 ? lossLabel(results[0]) : 'Lost',
      true,
      (result) => describeAmount(result, result.totals.bad),
    ],
    results.some(({ verdict }) => verdict.time.unknownSeconds > 0) && [
      'Unknown',
      true,
      ({ verdict }) => formatInFull(verdict.time.unknownSeconds),
    ],
    results.some(({ verdict }) => verdict.budget) && [
      'Budget left',
      true,
      ({ verdict }) => describeBudgetLeft(verdict),
    ],
    results.some(({ verdict }) => verdict.creditAtMost > 0) && [
      'Credit',
      true,
      ({ verdict }) => describeCredit(verdict),
    ],
  ]);
}

/** "gold, 2026-03" as far as the results share them. */
export function titleOfVerdicts(results: readonly Judged[]): string {
  const [agreements, periods] = (['agreement', 'period'] as const).map((key) => [
    ...new Set(results.map(({ verdict }) => verdict[key])),
  ]);
  const span =
    periods.length === 1
      ? periods[0]
      : agreements.length === 1
        ? `${periods[0]} to ${periods.at(-1)}`
        : plural(periods.length, 'period');
  return `${formatList(agreements, 3)}, ${span}`;
}

/** "3 met and 1 missed". */
export function countVerdicts(verdicts: readonly Pick<AgreementVerdict, 'status'>[]): string {
  return formatList(
    STATUSES.flatMap((status) => {
      const count = verdicts.filter((each) => each.status === status).length;
      return count > 0 ? `${formatCount(count)} ${status}` : [];
    }),
  );
}

export function changeTable(changes: readonly Change[], isOfOne: boolean): Table {
  return tableOf(changes, [
    !isOfOne && ['Subject', false, ({ subject }) => subject],
    ['What', false, ({ what }) => what],
    ['Was', false, ({ before }) => before ?? 'not there'],
    ['Is', false, ({ after }) => after ?? 'gone'],
  ]);
}
