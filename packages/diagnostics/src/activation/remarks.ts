// What an activation test says as it goes.
import { type CertifiedFlow, type CertifiedStep, formatInFull, formatRate } from '@availkit/core';
import type { Figures } from '../record.ts';
import type { Profile, Service } from './profile.ts';
import type { Entered } from './stage.ts';

export const nameOf = ({ test, title }: CertifiedStep): string =>
  test === 'performance' ? test : `${test} (${title})`;

/** For a line of progress: of the two directions, the worse. */
export function worstFigures({ service, entry }: Entered): Figures {
  const green = entry.flows.filter(({ colour }) => colour === 'green');
  const totals = entry.flows.filter((flow, place) => entry.flows[place + 1]?.direction !== flow.direction);
  const greatest = (pick: (flow: CertifiedFlow) => number | null | undefined): number | null => {
    const known = green.flatMap((flow) => pick(flow) ?? []);
    return known.length > 0 ? Math.max(...known) : null;
  };
  return {
    service: service.name,
    step: nameOf(entry),
    receivedBitsPerSecond: Math.min(...totals.map((flow) => flow.informationBitsPerSecond?.mean ?? 0)),
    lossRatio: greatest((flow) => flow.frameLossRatio),
    roundTripSeconds: greatest((flow) => flow.roundTripSeconds?.mean),
    variationSeconds: greatest((flow) => flow.variationSeconds),
    unavailableSeconds: greatest((flow) => flow.time?.unavailableSeconds) || null,
  };
}

export function warningsOnProfile({ name, sizes, ways }: Service): string[] {
  return Object.values(ways).some(({ cir, cbs }) => cir > 0 && cbs < 2 * Math.max(...sizes))
    ? [`The CBS of ${name} holds under two frames, so its policer may drop some for the hosts' own jitter.`]
    : [];
}

/** Of a performance test. */
export function warningsOn({ service, entry }: Entered, { tolerance }: Profile): string[] {
  return entry.flows.flatMap((flow) => {
    const { unavailableSeconds: down, unknownSeconds: unknown } = flow.time!;
    const gaveWay =
      flow.outcome === 'pass' && flow.sentBitsPerSecond < (1 - tolerance) * flow.offeredBitsPerSecond;
    return [
      down > 0 && `unavailable for ${formatInFull(down)}, which its other figures leave out`,
      unknown > 0 &&
        `not measured for ${formatInFull(unknown)}, when a host fell behind or the other way was down`,
      gaveWay && `sent at ${formatRate(flow.sentBitsPerSecond)}, to leave room for the test's own messages`,
    ].flatMap((remark) => (remark ? `${service.name}, ${flow.direction}, was ${remark}.` : []));
  });
}
