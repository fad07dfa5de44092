import { isCustom } from '../definitions/custom.ts';
import type { Definition } from '../definitions/definition.ts';
import { sum } from '../numbers.ts';
import { SECOND } from '../time/duration.ts';
import { hullOf, isoTime, lengthOf, totalLength } from '../time/period.ts';
import { amountsPerUnit } from '../timeline/timeline.ts';
import { knownShare, type Measured } from './coverage.ts';
import type { AgreedScope, Override } from './exclusions.ts';
import { describeObjective } from './objectives/describe.ts';
import { type Judgement, judgeObjective } from './objectives/judge-objective.ts';
import { availabilityOf } from './objectives/worlds.ts';
import type { Agreement, Correction, Objective } from './terms.ts';
import {
  type AgreementVerdict,
  type Exclusion,
  type ListedCorrection,
  type ObjectiveVerdict,
  STATUSES,
} from './verdict.ts';

/** A subject's evaluation in one period, by one definition or as a composite. */
export interface Evaluated extends Measured {
  readonly definition: Pick<Definition, 'name' | 'source' | 'summary' | 'downWhen'> &
    Partial<Pick<Definition, 'reads'>>;
  /** Of a composite, those that its members have. */
  readonly corrections?: readonly Correction[];
}

const UNJUDGED = {
  status: 'undetermined',
  reason: 'its definition cannot judge this subject',
  value: null,
} as const;

/** `ownOf` gives the evaluation for an objective that has its own definition. */
export function reachVerdict(
  agreement: Agreement,
  period: string,
  main: Evaluated,
  ownOf: (objective: Objective) => Evaluated | undefined,
): AgreementVerdict {
  const judge = (objective: Objective, policy = agreement.unknown): ObjectiveVerdict => {
    const evaluated = objective.rule ? ownOf(objective) : main;
    const judgement: Judgement = evaluated
      ? judgeObjective(objective, evaluated, policy)
      : {
          ...judgeObjective(objective, main, policy),
          ...UNJUDGED,
          bounds: [null, null],
          budget: undefined,
          start: undefined,
        };
    const { kind, name } = objective;
    const own = objective.rule && evaluated;
    const definition = own && {
      name: own.definition.name,
      source: own.definition.source,
      settings: own.evaluation.settings,
    };
    return { kind, name, description: describeObjective(objective), ...judgement, definition };
  };
  const lacks = (kind: Objective['kind']): boolean =>
    agreement.objectives.some((objective) => objective.kind === kind && judge(objective).status !== 'met');
  // With too little evidence, only what is missed whatever the rest of the time held is missed.
  const policy = lacks('coverage') ? 'bounds' : agreement.unknown;
  const hasNoVerdict = lacks('attempts');
  const objectives = agreement.objectives.map((objective): ObjectiveVerdict => {
    const judged = judge(objective, policy);
    const isVoid = hasNoVerdict && judged.status === 'missed';
    return isVoid
      ? { ...judged, status: 'undetermined', reason: 'there are too few attempts to judge by' }
      : judged;
  });

  const { time, scope, quietUpTo } = main.coverage;
  const { low, high } = time.due > 0 ? availabilityOf(main.coverage, policy) : { low: 1, high: 1 };
  const creditIf = (availability: number, isMissed: (objective: ObjectiveVerdict) => boolean): number =>
    Math.max(
      0,
      ...agreement.credits.map(({ below, credit }) => (availability < below ? credit : 0)),
      ...agreement.objectives.map(({ credit = 0 }, index) => (isMissed(objectives[index]) ? credit : 0)),
    );
  return {
    agreement: agreement.name,
    status: STATUSES.findLast((status) => objectives.some((each) => each.status === status))!,
    objectives,
    credit: hasNoVerdict ? 0 : creditIf(high, ({ status }) => status === 'missed'),
    creditAtMost: creditIf(low, ({ status }) => status !== 'met'),
    budget: objectives.find(({ kind }) => kind === 'availability')?.budget ?? null,
    period,
    timeZone: agreement.zone.name,
    unknown: agreement.unknown,
    time: {
      dueSeconds: time.due / SECOND,
      excludedSeconds: Math.max(0, lengthOf(scope) - time.due) / SECOND,
      unknownSeconds: time.unknown / SECOND,
      toComeSeconds: time.toCome / SECOND,
    },
    coverage: knownShare(main.coverage),
    ...(quietUpTo !== undefined && { quietUpToSeconds: quietUpTo / SECOND }),
    ...whatWasSettled(main),
  };
}

function whatWasSettled({
  definition,
  corrections = [],
  coverage: { scope, timeline },
}: Evaluated): Pick<AgreementVerdict, 'exclusions' | 'corrections'> {
  const { overrides = [] } = scope;
  const { unit, minutes } = timeline;
  // Slices, fragments and composites are made of what is left, so they cannot say what was taken out.
  const isKnown = unit !== 'seconds' || (definition.reads ?? 'attempt') !== 'attempt' || isCustom(definition);
  const badBy = new Map(overrides.map((override, index) => [override, minutes.overridden?.[index].bad ?? 0]));
  const effectOf = (some: readonly Override[]): { seconds: number; bad: number | null } => ({
    seconds: totalLength(some) / SECOND,
    bad: isKnown ? sum(some.map((override) => badBy.get(override)!)) / amountsPerUnit(unit) : null,
  });
  return {
    exclusions: groupsOf(scope).map(({ group, described }) => ({ ...described, ...effectOf(group) })),
    corrections: [...new Set([...scope.corrections, ...corrections])].map((each) => ({
      ...listCorrection(each),
      ...(scope.corrections.includes(each) &&
        effectOf(overrides.filter(({ correction }) => correction === each))),
    })),
  };
}

interface Grouped {
  readonly group: readonly Override[];
  readonly described: Omit<Exclusion, 'seconds' | 'bad'>;
}

/** Thousands of subjects share a scope. */
const GROUPS = new WeakMap<AgreedScope, Grouped[]>();

function groupsOf(scope: AgreedScope): Grouped[] {
  if (GROUPS.has(scope)) return GROUPS.get(scope)!;
  const { overrides = [] } = scope;
  const groups = [
    overrides.filter(({ kind }) => kind === 'out-of-hours'),
    ...overrides
      .filter(({ kind }) => ['out-of-term', 'holiday', 'maintenance'].includes(kind))
      .map((each) => [each]),
  ]
    .filter((group) => group.length > 0)
    .map((group) => {
      const [{ kind, cause = null }, { start, end }] = [group[0], hullOf(group)];
      return {
        group,
        described: {
          kind: kind as Exclusion['kind'],
          start: isoTime(start),
          end: isoTime(end),
          reason: cause,
        },
      };
    });
  GROUPS.set(scope, groups);
  return groups;
}

export function listCorrection({ start, end, at, revoked, ...rest }: Correction): ListedCorrection {
  return {
    ...rest,
    start: isoTime(start),
    end: isoTime(end),
    ...(at !== undefined && { at: isoTime(at) }),
    ...(revoked && { revoked: { ...revoked, at: isoTime(revoked.at) } }),
  };
}
