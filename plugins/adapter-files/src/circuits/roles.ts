import { CIRCUIT_COUNTS } from '@availkit/sdk';

/** Worked out here, and never read from a column. */
type Derived = 'circuitTime' | 'switchedTime' | 'delaysAveraged' | 'capacity';
type OwnCount = Exclude<(typeof CIRCUIT_COUNTS)[number], Derived>;

const OWN_COUNTS = CIRCUIT_COUNTS.filter(
  (name): name is OwnCount => !/Time$|^(delaysAveraged|capacity)$/.test(name),
);

const ALSO: Partial<Record<OwnCount, string>> = {
  excessSent: 'sentde desent sentexcess offerede',
  excessLost: 'lostde delost lostexcess',
  bitsSent: 'sentbits',
  bitsLost: 'lostbits',
  bitsErrored: 'erroredbits biterrors',
  bitsMissing: 'missingbits',
  bitsExtra: 'extrabits',
  calls: 'callattempts',
  callsFailed: 'callfailures setupfailures failedcalls',
  callsErrored: 'callerrors setuperrors',
  disconnects: 'prematuredisconnects',
  loopbacks: 'loopbackssent',
  unanswered: 'loopbackslost',
};

const COUNT_NAMES = {
  sent: 'sent framessent sentframes packetssent sentpackets offered framesoffered offeredframes',
  lost: 'lost frameslost lostframes packetslost lostpackets',
  // Not `received`, which beside `sent` is as often the other way's traffic.
  delivered: 'delivered framesdelivered deliveredframes packetsdelivered',
  errored: 'errored frameserrored erroredframes packetserrored erroredpackets',
  extra: 'extra extraframes framesextra extrapackets',
  delays: 'delays delaysamples delaycount',
  ...(Object.fromEntries(
    OWN_COUNTS.map((name) => [name, `${name.toLowerCase()} ${ALSO[name] ?? ''}`.trim()]),
  ) as Record<OwnCount, string>),
};

const MEASURE_NAMES = {
  delay: 'delay meandelay avgdelay averagedelay delaymean delayavg ftd',
  minDelay: 'mindelay delaymin',
  maxDelay: 'maxdelay delaymax',
  roundTrip: 'rtt roundtrip roundtriptime meanrtt avgrtt rttavg',
  circuits: 'circuits',
  capacity: 'capacitybps capacitybits throughputcapacity throughputcapacitybps throughputcapacitybits',
  interval: 'interval intervallength',
  octets: 'octets bytes size framesize',
  bits: 'bits userbits',
};

/** The names of the columns of a circuit's counts, and of a list of its frames. */
export const CIRCUIT_NAMES = {
  ...COUNT_NAMES,
  ...MEASURE_NAMES,
  loopback: 'loopback loopbackresult',
  direction: 'direction way',
  de: 'de debit discardeligible',
  deOut: 'deout deatexit dedelivered',
};

export type CountRole = keyof typeof COUNT_NAMES;
export const COUNT_ROLES = Object.keys(COUNT_NAMES) as CountRole[];
export const NUMERIC_ROLES = [
  ...COUNT_ROLES,
  ...(Object.keys(MEASURE_NAMES) as (keyof typeof MEASURE_NAMES)[]),
];
