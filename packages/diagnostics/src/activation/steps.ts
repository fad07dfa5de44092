// What each of Y.1564's tests offers, and what passes it: §8.1.2, §8.2 and Appendix I.
import { type CertifiedFlow, type Direction, DIRECTIONS, formatPercent, SECOND } from '@availkit/core';
import type { Bandwidth } from '../traffic/meter.ts';
import { cycleOf } from '../traffic/pacers.ts';
import type { Bursts } from '../traffic/plan.ts';
import { highestRate, meanOf } from './frames.ts';
import type { Profile, Service, TESTS } from './profile.ts';

export interface Offer {
  /** `total` is a flow that a colour-blind meter is to divide. */
  readonly colour: CertifiedFlow['colour'];
  readonly rate: number;
  readonly bursts?: Bursts;
}

/** Green frames are held to the acceptance criteria, and the total information rate to the bounds. */
export interface Way {
  readonly offers: readonly Offer[];
  readonly atLeast?: number;
  readonly atMost?: number;
  /** Whether it shows nothing unless more than `atMost` is sent. */
  readonly isPolicing?: boolean;
}

export interface Step {
  readonly test: string;
  readonly title: string;
  /** Or why it does not apply. */
  readonly ways: Record<Direction, Way | string>;
}

type Settings = Pick<Profile, 'port' | 'step' | 'steps' | 'tests'>;
type Rule = (way: Bandwidth) => Way | string;

/** §8.1.2 C. The jump at a fifth is the standard's. */
export function policingLoad({ cir, eir }: Pick<Bandwidth, 'cir' | 'eir'>): number {
  return eir < 0.2 * cir ? 1.25 * cir + eir : cir + 1.25 * eir;
}

const committed: Rule = ({ cir }) =>
  cir > 0 ? { offers: [{ colour: 'green', rate: cir }] } : 'there is no CIR';

function stepOf(
  service: Service,
  settings: Settings,
  kind: (typeof TESTS)[number],
  test: string,
  title: string,
  rule: Rule,
): Step {
  const wayOf = (direction: Direction): Way | string =>
    settings.tests.includes(kind) ? rule(service.ways[direction]) : 'not asked for';
  return { test, title, ways: { forward: wayOf('forward'), backward: wayOf('backward') } };
}

export function performanceStep(service: Service, settings: Settings): Step {
  return stepOf(service, settings, 'performance', 'performance', 'all services at their CIR', committed);
}

export function configurationSteps(service: Service, settings: Settings): Step[] {
  const { colourAware, sizes, accept } = service;
  const { port: portRate, steps } = settings;
  const perStep = (bytes: number): number => (8 * SECOND * bytes) / settings.step;
  const [highest, oneFrame] = [highestRate(portRate, meanOf(sizes)), perStep(Math.max(...sizes))];
  const floorOf = (cir: number): number => cir * (1 - accept.loss);

  const load = ({ cir }: Bandwidth, asked: number): Offer[] => {
    const rate = Math.min(asked, highest);
    const offers: Offer[] = colourAware
      ? [
          { colour: 'green', rate: cir },
          { colour: 'yellow', rate: rate - cir },
        ]
      : [{ colour: 'total', rate }];
    return offers.filter((offer) => offer.rate >= 1);
  };
  const excess: Rule = (way) => {
    const { cir, eir } = way;
    if (eir === 0) return 'there is no EIR';
    const offers = load(way, cir + eir);
    return colourAware
      ? { offers }
      : { offers, atLeast: floorOf(cir) - oneFrame, atMost: cir + eir + oneFrame };
  };
  const policing: Rule = (way) => {
    const { cir, eir, cbs, ebs } = way;
    if (cir + eir >= highest) return 'the port can carry no more than the CIR and the EIR';
    const atMost = cir + eir + (service.margin ?? perStep(cbs + ebs));
    return {
      offers: load(way, policingLoad(way)),
      atMost,
      isPolicing: true,
      ...(!colourAware && { atLeast: floorOf(cir) }),
    };
  };

  const bursting = (offers: Offer[], more?: Partial<Way>): Way | string =>
    offers.every(({ rate, bursts }) => cycleOf({ sizes, rate }, bursts!))
      ? { offers, ...more }
      : 'no burst can drain the bucket: it holds too few frames, or fills as fast as the port sends';
  const burst = (colour: Offer['colour'], rate: number, bucket: number, under?: Bursts['under']): Offer => ({
    colour,
    rate,
    bursts: { bucket, portRate, under },
  });
  const committedBurst: Rule = ({ cir, cbs }) =>
    cir > 0 ? bursting([burst('green', cir, cbs)]) : 'there is no CIR';
  const excessBurst: Rule = ({ cir, cbs, eir, ebs, coupling = false }) => {
    if (eir === 0) return 'there is no EIR';
    if (cir === 0) return bursting([burst('yellow', eir, ebs)]);
    if (cir + eir >= highest) return 'the port can carry no more than the CIR and the EIR';
    return colourAware
      ? bursting([burst('green', cir, cbs), burst('yellow', eir, ebs)])
      : bursting([burst('total', cir + eir, ebs, { cir, cbs, coupling })], { atLeast: floorOf(cir) });
  };

  const variant = colourAware ? 1 : 2;
  const hasCir = DIRECTIONS.some((direction) => service.ways[direction].cir > 0);
  return [
    ...(hasCir ? steps : [1]).map((share) =>
      stepOf(
        service,
        settings,
        'cir',
        steps.length > 1 ? 'A.2' : 'A.1',
        `${formatPercent(share)} of the CIR`,
        (way) => committed({ ...way, cir: share * way.cir }),
      ),
    ),
    stepOf(service, settings, 'eir', `B.${variant}`, 'EIR', excess),
    stepOf(service, settings, 'policing', `C.${variant}`, 'policing', policing),
    stepOf(service, settings, 'cbs', 'D', 'CBS', committedBurst),
    stepOf(service, settings, 'ebs', `E.${hasCir ? variant + 1 : 1}`, 'EBS', excessBurst),
  ];
}
