import type { Parameters } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { marginOf, type Tally } from './tally.ts';

/** NaN, which is "not measured", gives `null`. So does an empty divisor. */
export function shareOf(part: number, whole: number): number | null {
  return whole > 0 && !Number.isNaN(part) ? Math.min(1, part / whole) : null;
}

/** Leaves out what was not measured. */
export function measured(parameters: Parameters): Parameters {
  const kept: Parameters = {};
  for (const name in parameters) {
    if (!Number.isNaN(parameters[name] ?? NaN)) kept[name] = parameters[name];
  }
  return kept;
}

/** Loss below zero is none, if the margin explains it. If not, the two ends do not see the same packets. */
export function lossRatioOf(total: Tally): number | null {
  return total.lost < -marginOf(total) ? null : shareOf(Math.max(0, total.lost), total.ofLost);
}

/** Those of Y.1540 §6. */
export function packetRatios(total: Tally): Parameters {
  const successful = total.received - (total.errored || 0);
  return {
    iplr: lossRatioOf(total),
    iper: shareOf(total.errored, total.ofErrored),
    ...measured({
      iprr: shareOf(total.reordered, successful),
      duplicateRatio: successful > 0 ? total.duplicated / successful : null,
      replicatedRatio: shareOf(total.replicated, successful),
      spuriousPackets: total.extra,
    }),
  };
}

/** What every definition of transfer gives. `block` is in milliseconds. */
export function sharedParameters(total: Tally, block: number): Parameters {
  const delay = total.roundTrips > 0 ? 'RoundTripSeconds' : 'DelaySeconds';
  return measured({
    iplrMargin: shareOf(marginOf(total), total.ofLost),
    packetsSent: total.sent,
    packetsReceived: total.received,
    packetsLost: total.lost,
    octetsSent: total.octets,
    octetsReceived: total.receivedOctets,
    ...(total.delayCount > 0 && {
      [`min${delay}`]: total.delayMin / SECOND,
      [`mean${delay}`]: total.delaySum / total.delayCount / SECOND,
      [`max${delay}`]: total.delayMax / SECOND,
    }),
    resolutionSeconds: Math.max(block, Math.round(total.longest / SECOND) * SECOND) / SECOND,
  });
}
