// How subjects stand under their agreements.
import {
  amountsPerUnit,
  bucketsOf,
  describeMeasured,
  labelsKey,
  MINUTE,
  type Minutes,
  type Parameters,
  ratio,
  shareLeft,
  STATUSES,
  totalsOf,
} from '@availkit/core';
import { coloured } from './display.ts';
import { figureFrames, type Figures } from './figures.ts';
import { type Frame, frameOf, orNoData, textColumn } from './frame.ts';
import {
  byName,
  checkFollowed,
  gather,
  type Inquiry,
  type Judged,
  type Series,
  seriesOf,
  sizeCheck,
  toldApart,
} from './measured.ts';
import { fewSteps, minutesPerStep, seriesFrame } from './over-time.ts';

function figuresOf({ verdict, coverage: { good, bad } }: Judged): Parameters {
  const { status, objectives, budget, credit, creditAtMost, coverage } = verdict;
  const own = objectives.find(({ kind }) => kind === 'availability');
  const unit = { seconds: 'Seconds', 'user-seconds': 'UserSeconds', attempts: 'Attempts' }[
    budget?.unit ?? 'seconds'
  ];
  return {
    verdict: STATUSES.indexOf(status),
    availability: own ? own.value : ratio(good, good + bad),
    target: own?.target ?? null,
    lowerBound: own?.bounds[0] ?? null,
    upperBound: own?.bounds[1] ?? null,
    budgetLeftShare: shareLeft(budget),
    ...(budget && {
      [`budget${unit}`]: budget.total,
      [`budgetUsed${unit}`]: budget.used,
      [`budgetLeft${unit}`]: budget.left,
    }),
    credit,
    creditAtMost,
    coverage,
  };
}

export function verdictFigures(inquiry: Inquiry): Promise<Figures[]> {
  return gather(inquiry, inquiry.judged(), (judged) => ({
    figures: figuresOf(judged),
    // With no such label, an alert is the same one from period to period.
    ...(!inquiry.spec.latest && { labels: withPeriod(seriesOf(judged), judged.verdict.period) }),
  }));
}

function withPeriod({ labels: { period: own, ...labels } }: Series, period: string): Series['labels'] {
  return { ...labels, ...(own !== undefined && { label_period: own }), period };
}

export async function verdictFrames(inquiry: Inquiry): Promise<readonly Frame[]> {
  return figureFrames(inquiry, await verdictFigures(inquiry));
}

export async function objectiveFrames(inquiry: Inquiry): Promise<readonly Frame[]> {
  const all = await gather(inquiry, inquiry.judged(), ({ verdict }) => ({ verdict }));
  const rows = all.flatMap(({ name, verdict: { agreement, period, objectives } }) =>
    objectives.map((each) => ({
      agreement,
      subject: name,
      period,
      objective: each.name ? `${each.name}: ${each.description}` : each.description,
      value: describeMeasured(each),
      status: each.status,
      reason: each.reason ?? '',
    })),
  );
  sizeCheck()(rows.length);
  if (rows.length === 0) return orNoData([]);
  const columns = (Object.keys(rows[0]) as (keyof (typeof rows)[0])[]).map((key) =>
    textColumn(
      key,
      rows.map((row) => row[key]),
      key === 'status' ? { mappings: coloured(STATUSES) } : undefined,
    ),
  );
  return [frameOf(columns, { drawing: { kind: 'objectives' } })];
}

type Points = { times: number[]; values: (number | null)[] };

/** Each point of a rolling period is a verdict of its own. */
const MOST_ROLLING_STEPS = 30;

/** One line for each subject and agreement. Under a calendar, it starts again with each period. */
export async function budgetFrames(inquiry: Inquiry): Promise<readonly Frame[]> {
  const check = sizeCheck();
  const lines = new Map<string, Series & Points>();
  const extend = (judged: Judged, { times, values }: Points): void => {
    const series = seriesOf(judged);
    const before: Points = lines.get(labelsKey(series.labels)) ?? { times: [], values: [] };
    const own = { times: before.times.concat(times), values: before.values.concat(values) };
    if (times.length > 0) lines.set(labelsKey(series.labels), { ...series, ...own });
  };
  let rolling = 0;
  for await (const judged of inquiry.judged()) {
    if ('rolling' in judged.agreement!.period) rolling += Number(judged.verdict.budget !== null);
    else extend(judged, burnDown(inquiry, judged, check));
  }
  checkFollowed(rolling);
  const { times, interval } = fewSteps(inquiry, MOST_ROLLING_STEPS);
  for (const start of rolling > 0 ? times : []) {
    const end = Math.min(start + interval, inquiry.period.end);
    for await (const judged of inquiry.rollingAt(end)) {
      extend(judged, { times: [end], values: [shareLeft(judged.verdict.budget)] });
    }
  }
  const frames = byName(toldApart([...lines.values()])).map((line) =>
    seriesFrame('budget', line, 'budgetLeftShare', line),
  );
  return orNoData(frames, 'timeseries-multi');
}

/** What was left at the end of each step, of the budget as it now stands. The last point is the verdict's figure. */
function burnDown(inquiry: Inquiry, { verdict, budgeted }: Judged, check: (points: number) => void): Points {
  const { budget } = verdict;
  const { scope, timeline, clock, time } = budgeted;
  const points: Points = { times: [], values: [] };
  if (!budget || budget.total === 0) return points;
  const step = minutesPerStep(inquiry);
  check((scope.asOf - Math.max(scope.start, inquiry.period.start)) / MINUTE / step);
  const perUnit = amountsPerUnit(timeline.unit);
  const end = Math.ceil(scope.asOf / MINUTE);
  const byStep = (minutes: Minutes, account: 'bad' | 'unknown'): Map<number, number> =>
    new Map(Array.from(bucketsOf(minutes, step), (bucket) => [bucket.minute, bucket[account]]));
  const [bad, unknown] = [byStep(timeline.minutes, 'bad'), byStep(clock, 'unknown')];
  // Where the agreement takes unknown time as down, that has used the rest.
  const perUnknown = ratio(budget.used - totalsOf(timeline.minutes).bad / perUnit, time.unknown) ?? 0;
  let used = 0;
  for (let minute = Math.floor(scope.start / MINUTE / step) * step; minute < end; minute += step) {
    used += (bad.get(minute) ?? 0) / perUnit + (unknown.get(minute) ?? 0) * perUnknown;
    const at = Math.min((minute + step) * MINUTE, scope.asOf);
    if (at < inquiry.period.start) continue;
    points.times.push(at);
    points.values.push((at === scope.asOf ? budget.left : budget.total - used) / budget.total);
  }
  return points;
}
