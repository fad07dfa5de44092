// The 48 measurement types of E.502 (02/2001) §7.2, as data.
import type { CallFlow } from '../calls.ts';

export interface MeasurementType {
  readonly type: number;
  readonly title: string;
  /** The labels that tell its objects apart. With none, the object is the exchange. */
  readonly by: readonly string[];
  /** Whether call records give its counts of calls. All else must be pushed. */
  readonly fromCalls: boolean;
  /** Only these calls count. */
  readonly flows?: readonly CallFlow[];
  /** Set if it is a list of records, and not of counts. */
  readonly records?: true;
  /** Entities that are summed over a period, and those whose mean is taken. */
  readonly counters: readonly string[];
  readonly gauges: readonly string[];
  /** Further indicators, each of one counter over another. */
  readonly ratios: Readonly<Record<string, readonly [string, string]>>;
}

type More = Partial<Pick<MeasurementType, 'fromCalls' | 'flows' | 'records' | 'ratios'>> & {
  gauges?: string;
};

const words = (text: string): string[] => text.split(' ').filter(Boolean);

function type(number: number, title: string, by: string, counters: string, more: More = {}): MeasurementType {
  const { gauges = '', fromCalls = more.flows !== undefined, ratios = {} } = more;
  return {
    ...more,
    type: number,
    title,
    by: words(by),
    fromCalls,
    counters: words(counters),
    gauges: words(gauges),
    ratios,
  };
}

const LOST_INSIDE = 'internalCongestion';
const UNROUTED = 'invalid barred faults noResources';
const IN_SERVICE = { gauges: 'circuitsInService circuitsOutOfService' };
const OF_A_GROUP = { ...IN_SERVICE, fromCalls: true };
const BOTH_WAYS = 'bids answered volumeSeconds incomingBids incomingAnswered incomingVolumeSeconds';
const DELAYS = 'seizures readyToConnect forwarded lateResponses lateConnections lateSetUps';
const LATE: More = {
  ratios: {
    lateResponseShare: ['lateResponses', 'seizures'],
    lateConnectionShare: ['lateConnections', 'readyToConnect'],
    lateSetUpShare: ['lateSetUps', 'forwarded'],
  },
};
const TIMED_SET_UPS = 'setUps lateSetUps setUpSeconds';
const SET_UP_TIMES: More = {
  ratios: { lateSetUpShare: ['lateSetUps', 'setUps'], meanSetUpSeconds: ['setUpSeconds', 'setUps'] },
};
const USER_DATA = 'elements incomingElements tooLong notSubscribed incomingNotSubscribed';
const QUERIES = 'bids queries gapped transactions transactionSeconds';
const TRANSACTIONS: More = { ratios: { meanTransactionSeconds: ['transactionSeconds', 'transactions'] } };
const EXTENDED = 'controlledCalls uncontrolledCalls congestion setUps setUpSeconds';
const SET_UP_TIME: More = { ratios: { meanSetUpSeconds: ['setUpSeconds', 'setUps'] } };
const RECORDS: More = { records: true };

export const MEASUREMENT_TYPES: readonly MeasurementType[] = [
  type(1, 'Originating traffic', '', `bids noDialling incomplete invalid ${LOST_INSIDE}`, {
    flows: ['internal', 'outgoing'],
  }),
  type(
    2,
    'Internal traffic',
    '',
    `bids ${LOST_INSIDE} busy noAnswer answered outOfOrder invalid transferred incomplete`,
    { flows: ['internal'] },
  ),
  type(
    3,
    'Originating outgoing traffic',
    '',
    `seizures ${LOST_INSIDE} overflow noAnswer answered incomplete`,
    { flows: ['outgoing'] },
  ),
  type(4, 'Incoming traffic', '', `bids incomplete invalid ${LOST_INSIDE}`, {
    flows: ['incoming', 'transit'],
  }),
  type(5, 'Incoming terminating traffic', '', `bids ${LOST_INSIDE} busy noAnswer answered incomplete`, {
    flows: ['incoming'],
  }),
  type(6, 'Transit traffic', '', `bids ${LOST_INSIDE} overflow noAnswer answered incomplete`, {
    flows: ['transit'],
  }),
  type(7, 'Traffic that the system originates', '', `seizures ${LOST_INSIDE} busy noAnswer answered`),
  type(
    8,
    'Traffic that operators originate',
    '',
    `seizures ${LOST_INSIDE} busy noAnswer answered incomplete invalid`,
  ),
  type(
    9,
    'Incoming trunk group',
    'trunkGroup',
    `incomingSeizures incomingVolumeSeconds ${LOST_INSIDE}`,
    OF_A_GROUP,
  ),
  type(
    10,
    'Outgoing trunk group',
    'trunkGroup',
    'seizures volumeSeconds overflow reservationBlocks answered dualSeizures',
    OF_A_GROUP,
  ),
  type(
    11,
    'Destination on a trunk group',
    'trunkGroup destination',
    'seizures effective volumeSeconds overflow reservationBlocks',
    { fromCalls: true },
  ),
  type(
    12,
    'Line group',
    'lineGroup',
    'seizures volumeSeconds incomingBids incomingSeizures incomingVolumeSeconds',
    { fromCalls: true },
  ),
  type(13, 'Auxiliary units', 'unitGroup', 'seizures volumeSeconds overflow', IN_SERVICE),
  type(14, 'Control units', 'controlUnit', '', { gauges: 'loadShare' }),
  type(15, 'Call records, with the times of each call', '', '', { ...RECORDS, fromCalls: true }),
  type(16, 'Call records, with the result of each call', '', '', { ...RECORDS, fromCalls: true }),
  type(17, 'Delays on all lines', '', DELAYS, LATE),
  type(18, 'Delays on all incoming trunk groups', '', DELAYS, LATE),
  type(19, 'Delays on one incoming trunk group', 'trunkGroup', DELAYS, LATE),
  type(
    20,
    'The exchange, for network management',
    '',
    'bids queueOverflow delayedBids crossings crossingSeconds switchingLosses shed',
    {
      fromCalls: true,
      gauges: 'queueLength loadShare',
      ratios: {
        delayedShare: ['delayedBids', 'bids'],
        meanCrossingSeconds: ['crossingSeconds', 'crossings'],
      },
    },
  ),
  type(
    21,
    'Trunk group, for network management',
    'trunkGroup',
    'bids seizures incomingSeizures answered overflow volumeSeconds incomingVolumeSeconds transitBids incomingTransitSeizures controlled',
    {
      fromCalls: true,
      gauges: 'circuitsInService circuitsMadeBusy',
    },
  ),
  type(
    22,
    'Destination, for network management',
    'destination',
    'bids seizures answered overflow controlled',
    { fromCalls: true },
  ),
  type(
    23,
    'Originating ISDN traffic',
    '',
    `bids volumeSeconds ${UNROUTED} incomplete internalBids outgoingBids systemBids`,
  ),
  type(
    24,
    'Incoming terminating ISDN traffic',
    '',
    `bids volumeSeconds ${UNROUTED} systemBids terminatingBids noAnswer busy`,
  ),
  type(25, 'Transit ISDN traffic', '', `bids volumeSeconds ${UNROUTED}`),
  type(26, 'Basic access', 'access', `${BOTH_WAYS} busy`),
  type(27, 'Primary access', 'access', `${BOTH_WAYS} busy`),
  type(28, 'Hunt group', 'huntGroup', `${BOTH_WAYS} incomingOverflow withinGroup`),
  type(29, 'Closed user group', 'userGroup', 'withinGroup bids incomingBids refused incomingRefused'),
  type(30, 'Bearer service', 'bearerService', 'bids answered volumeSeconds'),
  type(31, 'Teleservice', 'teleservice', 'bids answered volumeSeconds'),
  type(32, 'Supplementary service', 'supplementaryService', 'invocations successes', {
    ratios: { successRatio: ['successes', 'invocations'] },
  }),
  type(33, 'Packet handler', 'packetHandler', 'bids overflow packets'),
  type(
    34,
    'Bearer service on a trunk group',
    'trunkGroup bearerService',
    'bids answered volumeSeconds overflow',
  ),
  type(35, 'User-to-user data at set-up', 'access', USER_DATA),
  type(36, 'User-to-user data in a call', 'access', `${USER_DATA} overLimit`),
  type(37, 'ISDN control units', 'controlUnit', '', { gauges: 'loadShare' }),
  type(38, 'Set-up delay of ISDN accesses', '', TIMED_SET_UPS, SET_UP_TIMES),
  type(39, 'Set-up delay of incoming ISDN trunk groups', '', TIMED_SET_UPS, SET_UP_TIMES),
  type(40, 'Service control point', 'controlPoint', `${QUERIES} timedOut initiated`, TRANSACTIONS),
  type(41, 'Service key at a control point', 'controlPoint serviceKey', `${QUERIES} timedOut`, TRANSACTIONS),
  type(
    42,
    'Specialised resource point',
    'resourcePoint',
    `bids volumeSeconds incomingBids incomingVolumeSeconds controlledVolumeSeconds uncontrolledVolumeSeconds ${EXTENDED}`,
    SET_UP_TIME,
  ),
  type(43, 'Resource point under a control point', 'resourcePoint controlPoint', EXTENDED, SET_UP_TIME),
  type(44, 'Announcement pool', 'announcementPool', 'bids controlledCalls announcements volumeSeconds'),
  type(45, 'Announcement pool under a control point', 'announcementPool controlPoint', 'bids announcements'),
  type(
    46,
    'Dialled digits that need a query',
    'dialledDigits',
    `${QUERIES} messagesSent messagesReceived toAnnouncement toResourcePoint routedOn`,
    TRANSACTIONS,
  ),
  type(47, 'Records by service key and control point', '', '', RECORDS),
  type(48, 'Records by dialled digits', '', '', RECORDS),
];

/** Every label that names an object, and so is no part of which exchange it is in. */
export const OBJECT_LABELS: ReadonlySet<string> = new Set(MEASUREMENT_TYPES.flatMap(({ by }) => by));
