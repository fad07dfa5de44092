// The QoS classes of YD/T 1171 §8.3, Tables 2 and 4, which are those of ITU-T Y.1541.
import { formatCount } from '../../format.ts';
import type { Check, Parameters } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { check, lossCheck, ratioCheck, ROUND_TRIP } from './m2301-checks.ts';
import type { Tally } from './tally.ts';

export const QOS_CLASSES = ['0', '1', '2', '3', '4', '5', '6', '7'] as const;
export type QosClass = (typeof QOS_CLASSES)[number];

const USUAL = { iplr: 1e-3, iper: 1e-4 };
const STRICT = { strictIpdvSeconds: 0.05, iplr: 1e-5, iper: 1e-6, iprr: 1e-6 };

/** Upper bounds, by the names of y1540's parameters. */
export const QOS_LIMITS: Readonly<Record<QosClass, Readonly<Record<string, number>>>> = {
  0: { iptdSeconds: 0.1, ipdvSeconds: 0.05, ...USUAL },
  1: { iptdSeconds: 0.4, ipdvSeconds: 0.05, ...USUAL },
  2: { iptdSeconds: 0.1, ...USUAL },
  3: { iptdSeconds: 0.4, ...USUAL },
  4: { iptdSeconds: 1, ...USUAL },
  5: {},
  6: { iptdSeconds: 0.1, ...STRICT },
  7: { iptdSeconds: 0.4, ...STRICT },
};

/** The quantile of each. With fewer packets than one in its tail, it says nothing (§8.3.1). */
export const IPDV_QUANTILES = { ipdvSeconds: 0.999, strictIpdvSeconds: 0.99999 };

function packetsNeededFor(parameter: string): number {
  return parameter in IPDV_QUANTILES ? Math.round(1 / (1 - IPDV_QUANTILES[parameter as 'ipdvSeconds'])) : 1;
}

export function hasEnoughFor(parameter: string, { delayCount, excessCount }: Tally): boolean {
  return Math.max(delayCount || 0, excessCount || 0) >= packetsNeededFor(parameter);
}

/** Table 2, note b: what to plan for as the upper quantile of delay, in seconds. */
export function plannedDelayOf(qosClass: QosClass): number | null {
  const { iptdSeconds, strictIpdvSeconds, ipdvSeconds = strictIpdvSeconds } = QOS_LIMITS[qosClass];
  return Math.round((iptdSeconds + ipdvSeconds) * SECOND) / SECOND || null;
}

/** One for each parameter that was measured and has a limit. */
export function classChecks(qosClass: QosClass, total: Tally, parameters: Parameters): Check[] {
  const successful = total.received - (total.errored || 0);
  return Object.entries(QOS_LIMITS[qosClass]).flatMap(([name, limit]): Check | [] => {
    if (name === 'iplr') return total.ofLost > 0 ? lossCheck(total, limit) : [];
    if (name === 'iper' || name === 'iprr') {
      const [count, among] =
        name === 'iper' ? [total.errored, total.ofErrored] : [total.reordered, successful];
      return (count >= 0 && among > 0 && ratioCheck(name, [[count, among]], limit)) || [];
    }
    const value = parameters[name];
    const roundTrip = parameters.meanRoundTripSeconds;
    if (name === 'iptdSeconds' && typeof roundTrip === 'number') {
      return check(name, roundTrip, limit, [roundTrip / 2, roundTrip], () => ROUND_TRIP);
    }
    if (typeof value !== 'number') return [];
    const needed = packetsNeededFor(name);
    const isEnough = hasEnoughFor(name, total);
    const reason = (): string => `too few packets: its quantile takes at least ${formatCount(needed)}`;
    return check(name, value, limit, isEnough ? [value, value] : [null, null], reason);
  });
}
