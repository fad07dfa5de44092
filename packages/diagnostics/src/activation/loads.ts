// From a test's offers to what the engine sends.
import { type Direction, DIRECTIONS, SECOND } from '@availkit/core';
import { timeFor } from '../traffic/meter.ts';
import { type Flow, LONGEST_PATIENCE, type Plan, TOO_SILENT } from '../traffic/plan.ts';
import { overheadOf, type Profile, type Service } from './profile.ts';
import type { Offer, Step } from './steps.ts';

/** The most milliseconds that a sender makes up in one burst. */
const CATCH_UP = 4;
/** For what the last step left in queues, and for the control channel to fall quiet. */
const SETTLING = 100;
const LIVE = { readingsAtOnce: 5, from: 60 * SECOND };

/** One service's share of a load. */
export interface Part {
  readonly service: Service;
  readonly step: Step;
  readonly flows: Record<Direction, Flow[]>;
}

/** A burst of the sender's own must fit the bucket, and must not pass for variation. */
function catchUpOf({ colour, rate }: Offer, { ways, accept, sizes }: Service, direction: Direction): number {
  const { cbs, ebs } = ways[direction];
  const bucket = colour === 'yellow' ? ebs || cbs : cbs || ebs;
  return Math.min(
    CATCH_UP,
    timeFor(Math.min(bucket, 2 * (bucket - Math.max(...sizes))) / 2, rate),
    colour === 'green' ? (accept.variation ?? Infinity) / 2 : Infinity,
  );
}

export function partOf(profile: Profile, service: Service, step: Step, farAddress: string): Part {
  const flowsOf = (direction: Direction): Flow[] => {
    const [way, { cir, eir }] = [step.ways[direction], service.ways[direction]];
    // A way that has no such test still carries frames, so that the other's round trip can be timed.
    const offers: readonly Offer[] =
      typeof way === 'string'
        ? [{ colour: cir > 0 ? 'green' : 'yellow', rate: (cir || eir) / 2 }]
        : way.offers;
    return offers.map((offer) => ({
      lane: profile.services.indexOf(service),
      marks: service.marks[offer.colour === 'yellow' ? 'yellow' : 'green'],
      sizes: service.sizes,
      overhead: overheadOf(profile, service, farAddress),
      rate: offer.rate,
      catchUp: catchUpOf(offer, service, direction),
      clump: 1,
      bursts: offer.bursts,
    }));
  };
  return { service, step, flows: { forward: flowsOf('forward'), backward: flowsOf('backward') } };
}

/** Until every bucket has overflowed: Appendix I. */
export function leadOf(services: readonly Service[]): number {
  const refills = services.flatMap(({ ways }) =>
    DIRECTIONS.flatMap((direction) => {
      const { cir, cbs, eir, ebs } = ways[direction];
      return [cir && timeFor(cbs, cir), eir && timeFor(ebs, eir)];
    }),
  );
  return SETTLING + 1.02 * Math.max(...refills);
}

/** A step keeps the control channel quiet until it is over. A performance test outlasts an outage, to measure it. */
export function planOf(
  parts: readonly Part[],
  profile: Profile,
  isPerformance: boolean,
): Omit<Plan, 'number'> {
  const length = isPerformance ? profile.duration : profile.step;
  return {
    slot: SECOND,
    slots: length / SECOND,
    lead: Math.min(LONGEST_PATIENCE, leadOf(parts.map(({ service }) => service))),
    wait: profile.wait,
    patience: isPerformance ? Math.min(LONGEST_PATIENCE, length) : TOO_SILENT,
    readingsAtOnce: !isPerformance ? length / SECOND : length > LIVE.from ? LIVE.readingsAtOnce : 1,
    forward: parts.flatMap(({ flows }) => flows.forward),
    backward: parts.flatMap(({ flows }) => flows.backward),
  };
}
