// What an activation test is told: Y.1564 §8.3.
import { targetSetting } from '@availkit/adapter-probes/settings';
import type { Marks } from '@availkit/capture/ports';
import { name } from '@availkit/capture/settings';
import { type Direction, DIRECTIONS, formatRate, SECOND, sum } from '@availkit/core';
import {
  choiceSetting,
  rateSetting,
  ratioSetting,
  settingsObject,
  textSetting,
} from '@availkit/core/settings';
import * as z from 'zod';
import { between, refuseEach, wholeNumber } from '../category.ts';
import { LOAD, sizeSetting } from '../load-settings.ts';
import { ETHERNET, ipAndUdpOf, TAG } from '../traffic/layers.ts';
import type { Bandwidth } from '../traffic/meter.ts';
import { SHORTEST_PAYLOAD } from '../traffic/packet.ts';
import { MOST_LANES } from '../traffic/plan.ts';
import { emixSizes, LARGEST_UNTAGGED, lineRateOf, meanOf } from './frames.ts';

export const TESTS = ['cir', 'eir', 'policing', 'cbs', 'ebs', 'performance'] as const;
const [CUSTOMER_TAG, SERVICE_TAG] = [0x8100, 0x88a8];
/** A slower flow has too few frames in a second to judge it by. */
const FEWEST_FRAMES = 2;

const frameSize = wholeNumber(64, 9600);
const rateOrNone = textSetting('a rate with its unit, such as 100Mbit/s; or 0', (text) =>
  /^0 ?(\w*bit\/s)?$/.test(text) ? 0 : rateSetting.safeParse(text).data,
);
const wholeSeconds = (most: string): z.ZodType<number, string | number> =>
  between('1s', most).refine((length) => length % SECOND === 0, 'expected whole seconds');
const limit = between('0.001ms', '10s').optional();

const marking = settingsObject({
  dscp: wholeNumber(0, 63).default(0),
  priority: wholeNumber(0, 7).default(0),
  dropEligible: z.boolean().default(false),
});

const BANDWIDTH = { cir: rateOrNone, cbs: sizeSetting, eir: rateOrNone, ebs: sizeSetting };

const written = settingsObject({
  name: name.max(40),
  ...BANDWIDTH,
  cbs: sizeSetting.default(0),
  eir: rateOrNone.default(0),
  ebs: sizeSetting.default(0),
  backward: settingsObject(BANDWIDTH)
    .partial()
    .prefault({})
    .describe('What differs from the far end to this one.'),
  colourAware: z.boolean().default(false),
  coupling: z.boolean().default(false),
  margin: rateOrNone.optional().describe("The policing test's M (default: what full buckets add to a step)."),
  frameSize: frameSize.optional().describe('Default: 512. With an EMIX, the size of its u.'),
  emix: z
    .union(
      [z.literal(true).transform(() => 'abceg'), z.string().regex(/^[a-hu]{1,100}$/)],
      'expected true, or letters from a to h and u, such as abceg',
    )
    .optional(),
  mtu: frameSize.optional().describe('The largest frame (default: 1518, and 4 for each tag).'),
  vlan: wholeNumber(0, 4094).optional(),
  outerVlan: wholeNumber(0, 4094).optional(),
  tpid: z.int().min(0x600).max(0xffff).optional().describe('Of the outermost tag.'),
  green: marking.prefault({}),
  yellow: marking.optional(),
  accept: settingsObject({
    loss: ratioSetting,
    delay: limit,
    roundTrip: limit,
    variation: limit,
    availability: ratioSetting.optional(),
  }),
});

type Written = z.output<typeof written>;

export interface Service extends Written {
  readonly mtu: number;
  readonly sizes: number[];
  readonly ways: Record<Direction, Bandwidth>;
  readonly marks: Record<'green' | 'yellow', Marks>;
}

function marksOf(
  { vlan, outerVlan, tpid }: Written,
  { dscp, priority, dropEligible }: Written['green'],
): Marks {
  const ids = [outerVlan, vlan].filter((id) => id !== undefined);
  const typeAt = (place: number): number =>
    place > 0 ? CUSTOMER_TAG : (tpid ?? (ids.length > 1 ? SERVICE_TAG : CUSTOMER_TAG));
  return {
    dscp,
    tags: ids.map(
      (id, place) => typeAt(place) * 2 ** 16 + (priority << 13) + (Number(dropEligible) << 12) + id,
    ),
  };
}

const service = written.transform((given, context): Service => {
  const { cir, cbs, eir, ebs, coupling, emix, colourAware } = given;
  const marks = {
    green: marksOf(given, given.green),
    yellow: marksOf(given, (colourAware && given.yellow) || given.green),
  };
  const tags = marks.green.tags.length;
  const mtu = given.mtu ?? Math.max(LARGEST_UNTAGGED + TAG * tags, given.frameSize ?? 0);
  const sizes = emix ? emixSizes(emix, { tags, mtu, userSize: given.frameSize }) : [given.frameSize ?? 512];
  const forward = { cir, cbs, eir, ebs, coupling };
  const ways = { forward, backward: { ...forward, ...given.backward } };
  const [both, largest] = [Object.values(ways), Math.max(...sizes)];
  const isSlow = (rate: number): boolean => rate > 0 && rate < 8 * largest * FEWEST_FRAMES;
  const tooSlow = `that is under ${FEWEST_FRAMES} frames a second; use smaller frames`;
  const noRoom = `it must be given, and hold the largest frame of ${largest} bytes`;
  refuseEach(context, {
    frameSize: sizes.some(Number.isNaN)
      ? "it is needed for the EMIX's u"
      : emix?.includes('u') === false &&
        given.frameSize !== undefined &&
        'give a frameSize or an emix, and not both',
    mtu: largest > mtu && `it is below the largest frame, of ${largest} bytes`,
    cir: both.some((way) => way.cir + way.eir === 0)
      ? 'a service needs a cir or an eir'
      : both.some((way) => isSlow(way.cir)) && tooSlow,
    eir: both.some((way) => isSlow(way.eir)) && tooSlow,
    cbs: both.some((way) => way.cir > 0 && way.cbs < largest) && noRoom,
    ebs: both.some((way) => way.eir > 0 && way.ebs < largest) && noRoom,
    vlan:
      given.vlan === undefined &&
      (given.outerVlan !== undefined ||
        given.tpid !== undefined ||
        [given.green, given.yellow].some((own) => own?.priority || own?.dropEligible)) &&
      'a priority or an outer tag needs it; 0 is a tag with only a priority',
    yellow: colourAware
      ? JSON.stringify(marks.green) === JSON.stringify(marks.yellow) &&
        'a colour-aware service needs a marking for it that is not that of green'
      : given.yellow !== undefined && 'it has a marking only with colourAware: true',
  });
  return { ...given, mtu, sizes, ways, marks };
});

export const PROFILE = {
  target: targetSetting(['stamp'], 'stamp').describe('The far end.'),
  ...LOAD,
  circuit: name.max(100).optional().describe('What to call it (default: the target).'),
  details: z
    .record(name.max(100), z.union([z.string().max(1000), z.number()]).transform(String))
    .default({})
    .describe('For the certificate.'),
  interface: name.optional().describe('Send raw Ethernet frames on it, and not UDP.'),
  port: rateSetting.prefault('1Gbit/s').describe("The speed of the circuit's ports."),
  synchronised: z
    .boolean()
    .default(false)
    .describe('Whether the two clocks agree, so that one-way delay can be given.'),
  tests: z
    .array(choiceSetting(TESTS))
    .min(1)
    .default([...TESTS]),
  steps: z
    .array(ratioSetting)
    .max(10)
    .refine(
      (all) => all.at(-1) === 1 && all.every((each, place) => each >= 0.01 && each > (all[place - 1] ?? 0)),
      'expected shares of the CIR that rise to 100%, from 1% or more',
    )
    .prefault(['25%', '50%', '75%', '100%']),
  step: wholeSeconds('60s').prefault('5s'),
  duration: wholeSeconds('6d').prefault('15m').describe('Of the performance test.'),
  wait: between('50ms', '10s')
    .prefault('1s')
    .describe('A frame that is this much later than the others is lost.'),
  delayStatistic: choiceSetting(['mean', 'max']).default('mean'),
  quantile: ratioSetting.prefault('99.9%'),
  services: z.array(service, 'expected a list of services').min(1).max(MOST_LANES),
};

export type Profile = z.output<z.ZodObject<typeof PROFILE>>;

/** Of each frame, what is not payload. `farAddress` tells IPv4 from IPv6. */
export function overheadOf(profile: Profile, { marks }: Service, farAddress: string): number {
  return (
    ETHERNET + profile.overhead + (profile.interface ? TAG * marks.green.tags.length : ipAndUdpOf(farAddress))
  );
}

export function tooSmall(profile: Profile, own: Service, farAddress: string): string | false {
  const least = overheadOf(profile, own, farAddress) + SHORTEST_PAYLOAD;
  return Math.min(...own.sizes) < least && `with these headers, a frame needs ${least} bytes or more`;
}

export function checkProfile(profile: Profile, context: z.RefinementCtx): void {
  const { services, port, synchronised } = profile;
  const isRaw = profile.interface !== undefined;
  services.forEach((own, place) => {
    const { green, yellow, accept } = own;
    const faults = {
      name: services.findIndex((other) => other.name === own.name) < place && 'another service has that name',
      vlan: !isRaw && own.vlan !== undefined && 'tags need raw Ethernet; give the interface to send on',
      green:
        isRaw &&
        green.dscp + (yellow?.dscp ?? 0) > 0 &&
        'raw Ethernet frames have no DSCP; mark them by priority',
      [own.emix ? 'emix' : 'frameSize']: tooSmall(profile, own, profile.target.host),
      accept:
        accept.delay !== undefined &&
        !synchronised &&
        'a one-way delay needs clocks that agree; say synchronised: true if they do, or give a roundTrip in its place',
    };
    refuseEach(context, faults, ['services', place]);
  });
  const needed = Math.max(
    ...DIRECTIONS.map((way) =>
      sum(services.map(({ ways, sizes }) => lineRateOf(ways[way].cir, meanOf(sizes)))),
    ),
  );
  refuseEach(context, {
    port:
      needed > port &&
      `the committed rates need a line rate of ${formatRate(needed)}, and the port has ${formatRate(port)}`,
    wait:
      services.some(({ accept }) => accept.variation! >= profile.wait) &&
      'it must be longer than the variation that is accepted',
  });
}
