import {
  formatAvailability,
  formatCount,
  formatDuration,
  formatList,
  formatParameter,
  formatShare,
  nameOfParameter,
  plural,
} from '../format.ts';
import { sum } from '../numbers.ts';
import type { Check, Remark, Result } from '../report.ts';
import type { TimeZone } from '../time/zone.ts';
import { isAllExcluded } from './standing.ts';

type Figures = Omit<Result, 'findings'>;
type Finder = (figures: Figures, zone: TimeZone) => Remark | undefined;

/** Plain sentences on what stands out. They restate the figures and add none. */
export function findingsOf(figures: Figures, zone: TimeZone): Remark[] {
  const finders: Finder[] = [
    shapeOfDowntime,
    againstLimits,
    intoService,
    skewedSuccessRatio,
    usersHit,
    statuses,
    unknownTime,
    resolution,
  ];
  return finders.flatMap((find) => find(figures, zone) ?? []);
}

function withResumed(parts: Figures['outages']): Figures['outages'] {
  const outages: Figures['outages'] = [];
  for (const part of parts) {
    const before = part.resumes && outages.pop();
    outages.push(
      before ? { ...before, seconds: before.seconds + part.seconds, lost: before.lost + part.lost } : part,
    );
  }
  return outages;
}

function shapeOfDowntime(figures: Figures, zone: TimeZone): Remark | undefined {
  const { availability, totals, verdict } = figures;
  const outages = withResumed(figures.outages);
  if (verdict ? verdict.time.dueSeconds === 0 : isAllExcluded(totals, figures.parameters)) {
    return {
      code: 'all-excluded',
      message: 'All of the time that is known is excluded, so there is nothing to judge.',
    };
  }
  if (availability === null) {
    return {
      code: 'no-evidence',
      message: 'There is nothing to judge in this period, so availability is unknown.',
    };
  }
  const loss = { seconds: 'downtime', 'user-seconds': 'user time lost', attempts: 'failures' }[totals.unit];
  if (totals.bad === 0) {
    return {
      code: 'no-downtime',
      message: `The evidence shows no ${totals.unit === 'attempts' ? loss : 'downtime'}.`,
    };
  }
  const worstFirst = outages.toSorted((a, b) => b.lost - a.lost);
  const shareOf = (count: number): number =>
    sum(worstFirst.slice(0, count).map(({ lost }) => lost)) / totals.bad;
  const describeWorst = (): string =>
    `${formatDuration(worstFirst[0].seconds)} from ${zone.format(Date.parse(worstFirst[0].start))}`;

  if (shareOf(1) > 0.5) {
    const share = shareOf(1) > 1 - 1e-9 ? 'all' : formatShare(shareOf(1));
    return {
      code: 'one-outage',
      message: `One outage, ${describeWorst()}, accounts for ${share} of the ${loss}.`,
    };
  }
  if (shareOf(outages.length) < 0.5) {
    const outside = outages.length === 0 ? 'None' : `Only ${formatShare(shareOf(outages.length))}`;
    return {
      code: 'scattered-failures',
      message: `${outside} of the ${loss} fell in an outage; the failures were many, brief and scattered.`,
    };
  }
  let enough = 0;
  for (let lost = 0; enough < outages.length && lost < totals.bad / 2; enough++) {
    lost += worstFirst[enough].lost;
  }
  const count = formatCount(outages.length);
  return enough <= Math.max(3, outages.length / 10)
    ? {
        code: 'few-outages',
        message:
          `The worst ${formatCount(enough)} of ${count} outages ${enough === 1 ? 'accounts' : 'account'} for ` +
          `${formatShare(shareOf(enough))} of the ${loss}. The costliest lasted ${describeWorst()}.`,
      }
    : {
        code: 'many-outages',
        message:
          `Many shorter outages add up, not one long one: the costliest of ${count}, ${describeWorst()}, ` +
          `accounts for only ${formatShare(shareOf(1))} of the ${loss}.`,
      };
}

function againstLimits({ conformance, availability }: Figures): Remark | undefined {
  if (!conformance || !availability) return undefined;
  const { verdict, checks, exceedances = [] } = conformance;
  const deciding = checks.filter((check) => check.verdict === verdict);
  const names = formatList(deciding.map(({ parameter }) => nameOfParameter(parameter)));
  const over = ({ parameter, value, limit }: Check): string =>
    `${nameOfParameter(parameter)} is ${formatParameter(parameter, value!)} against ${formatParameter(parameter, limit)}`;
  const message = {
    pass: `It is within its limits on ${names}.`,
    fail: `It fails its limits: ${formatList(verdict === 'fail' ? deciding.map(over) : [])}.`,
    inconclusive:
      checks.length === 0
        ? 'No packets were counted in available time, so there is nothing to hold against the limits.'
        : deciding
            .map(({ parameter, reason }) => `${nameOfParameter(parameter)} is inconclusive (${reason}).`)
            .join(' '),
  }[verdict];
  const bursts =
    verdict !== 'fail' && exceedances.length > 0
      ? ' Some quarter-hours were over a limit by themselves.'
      : '';
  return { code: `limits-${verdict}`, message: message + bursts };
}

function intoService({ conformance }: Figures, zone: TimeZone): Remark | undefined {
  if (!conformance?.bringingIntoService) return undefined;
  const { status, tests } = conformance.bringingIntoService;
  const [first, repeat] = tests.map(({ start, end, verdict }) => {
    const outcome = {
      pass: 'passed',
      fail: 'failed',
      inconclusive: 'was inconclusive',
      none: 'is not in the evidence of this period',
    }[verdict ?? 'none'];
    return `from ${zone.format(Date.parse(start))} to ${zone.format(Date.parse(end))} ${outcome}`;
  });
  const next = {
    accepted: 'It is accepted into service',
    'awaiting-repeat': 'It may enter service, and awaits its repeat',
    inconclusive: 'It cannot yet be accepted into service',
    failed: 'It is not accepted into service, and goes to fault management',
  }[status];
  return { code: `service-${status}`, message: `${next}: the test ${first}, and the repeat ${repeat}.` };
}

/** Hauer et al. §6: a gap between user-uptime and the success ratio is a finding. */
function skewedSuccessRatio({ availability, totals, parameters }: Figures): Remark | undefined {
  const { successRatio, busiestUsers, busiestUsersAttemptShare, busiestUsersFailureShare, users } =
    parameters;
  if (totals.unit !== 'user-seconds' || availability === null || successRatio === null) return undefined;
  if (!busiestUsers || !busiestUsersAttemptShare || typeof busiestUsersFailureShare !== 'number') {
    return undefined;
  }
  const [byTime, byCount] = [1 - availability, 1 - successRatio];
  if (Math.max(byTime, byCount) < 1.5 * Math.min(byTime, byCount)) return undefined;

  const looksWorse = byCount > byTime;
  const gap = `The success ratio, ${formatAvailability(successRatio)}, looks ${looksWorse ? 'worse' : 'better'} than user-uptime`;
  const busiest =
    `the most active ${busiestUsers === 1 ? 'user' : `1% of users (${formatCount(busiestUsers)})`} made ` +
    `${formatShare(busiestUsersAttemptShare)} of the attempts and had ${formatShare(busiestUsersFailureShare)} of the failures`;
  const explains = looksWorse
    ? busiestUsersFailureShare >= 0.5
    : busiestUsersAttemptShare >= 0.25 && busiestUsersFailureShare < busiestUsersAttemptShare / 2;
  if (explains && users !== 1) {
    return { code: 'skewed-by-busy-users', message: `${gap}. A few very active users skew it: ${busiest}.` };
  }
  const pace = looksWorse ? 'more often, as retries do' : 'less often';
  return {
    code: 'ratio-differs',
    message: `${gap}: while things failed, attempts came ${pace}. For scale, ${busiest}.`,
  };
}

function usersHit({ parameters: { users, usersHit } }: Figures): Remark | undefined {
  if (!users || !usersHit) return undefined;
  return {
    code: 'users-hit',
    message: `${formatCount(usersHit)} of ${plural(users, 'user')} (${formatShare(usersHit / users)}) saw a failure.`,
  };
}

function statuses({ parameters }: Figures): Remark | undefined {
  const { stableUpShare, transientDownShare, shortTermDownShare, transientDownSuccessRatio } = parameters;
  if (typeof stableUpShare !== 'number') return undefined;
  const rate =
    transientDownSuccessRatio === null
      ? ''
      : ` (when ${formatShare(transientDownSuccessRatio)} of attempts succeeded)`;
  return {
    code: 'three-statuses',
    message:
      `It was stable up ${formatShare(stableUpShare)} of the time, transient down ` +
      `${formatShare(transientDownShare ?? 0)}${rate} and short-term down ${formatShare(shortTermDownShare ?? 0)}.`,
  };
}

function unknownTime({
  totals: { unit, good, bad, unknown },
  bounds,
  availability,
  verdict,
}: Figures): Remark | undefined {
  // A verdict tells unknown time from time to come.
  if (unknown === 0 || unit !== 'seconds' || verdict?.time.toComeSeconds || availability === null) {
    return undefined;
  }
  return {
    code: 'unknown-time',
    message:
      `There is no evidence for ${formatDuration(unknown)} (${formatShare(unknown / (good + bad + unknown))} of the time), ` +
      `so the true figure lies between ${formatAvailability(bounds[0])} and ${formatAvailability(bounds[1])}.`,
  };
}

function resolution({ definition, parameters: { resolutionSeconds } }: Figures): Remark | undefined {
  // Slots are the rule's own unit, and no shortcoming of the evidence.
  if (!resolutionSeconds || 'slotSeconds' in definition.settings) return undefined;
  const step = formatDuration(resolutionSeconds);
  return {
    code: 'resolution',
    message:
      'blockSeconds' in definition.settings &&
      String(definition.settings.judgedBy ?? 'counts').includes('counts')
        ? `Loss is judged over ${step} at a time, so a shorter burst of it may make no outage.`
        : `Evidence comes every ${step}: a shorter outage can go unseen, and no outage is placed more finely than that.`,
  };
}
