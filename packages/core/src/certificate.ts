// The result of a service activation test: ITU-T Y.1564 §8.1.3, §8.2.2.7 and Appendix II.
import type { Direction } from './observations.ts';

export interface Spread {
  min: number;
  mean: number;
  max: number;
}

/** One colour of one direction. Rates are information rates, but for the line rate. */
export interface CertifiedFlow {
  direction: Direction;
  colour: 'green' | 'yellow' | 'total';
  /** The steady rate that was asked for. */
  offeredBitsPerSecond: number;
  sentBitsPerSecond: number;
  /** Received, a second at a time. */
  informationBitsPerSecond: Spread | null;
  /** The bounds on its mean, where the test has any. */
  atLeastBitsPerSecond?: number;
  atMostBitsPerSecond?: number;
  /** Its mean, with each frame's preamble and gap. */
  lineBitsPerSecond: number | null;
  framesSent: number;
  /** With those that were errored. */
  framesLost: number;
  /** Not sent, since the circuit was passing nothing. They count as sent and lost. */
  framesWithheld: number;
  framesReordered: number;
  framesDuplicated: number;
  frameLossRatio: number | null;
  /** One way, where the clocks are synchronised. */
  delaySeconds: (Spread & { current: number }) | null;
  roundTripSeconds: (Spread & { current: number }) | null;
  /** One way. */
  variationSeconds: number | null;
  currentVariationSeconds: number | null;
  /** Of a performance test, whose other figures are of available time. */
  time?: {
    availability: number | null;
    availableSeconds: number;
    unavailableSeconds: number;
    unknownSeconds: number;
    outages: { start: string; end: string; seconds: number }[];
  };
  /** Unless it is for information only. */
  outcome?: 'pass' | 'fail' | 'inconclusive';
  cause?: string;
}

export interface CertifiedStep {
  /** Such as A.2 or performance. */
  test: string;
  title: string;
  outcome: 'pass' | 'fail' | 'inconclusive' | 'unfinished' | 'skipped' | 'not-run';
  cause?: string;
  startedAt?: string;
  seconds: number;
  /** It is run again if a host could not keep up. */
  tries?: number;
  flows: CertifiedFlow[];
}

export interface BandwidthProfile {
  cirBitsPerSecond: number;
  cbsBytes: number;
  eirBitsPerSecond: number;
  ebsBytes: number;
}

export interface CertifiedService extends Record<Direction, BandwidthProfile> {
  name: string;
  colourAware: boolean;
  coupling: boolean;
  frameSizes: number[];
  mtu: number;
  marking: string;
  /** The service acceptance criteria. */
  accept: {
    frameLossRatio: number;
    delaySeconds?: number;
    roundTripSeconds?: number;
    variationSeconds?: number;
    availability?: number;
  };
  steps: CertifiedStep[];
}

export interface Certificate {
  circuit: string;
  /** Whatever else the profile says, such as the customer. */
  details: Record<string, string>;
  /** Once they are known. */
  ends?: { near: string; far: string };
  carrier: string;
  portBitsPerSecond: number;
  synchronised: boolean;
  delayStatistic: 'mean' | 'max';
  quantile: number;
  toleranceRatio: number;
  stepSeconds: number;
  performanceSeconds: number;
  services: CertifiedService[];
}

/** Whether a test that passed held every service with a CIR to its limits at that rate. Its other steps need not have. */
export function wasHeldToLimits({ services }: Certificate): boolean {
  return services.every(
    ({ forward, backward, steps }) =>
      forward.cirBitsPerSecond + backward.cirBitsPerSecond === 0 ||
      steps.some(
        ({ outcome, flows }) => outcome === 'pass' && flows.some(({ colour }) => colour === 'green'),
      ),
  );
}
