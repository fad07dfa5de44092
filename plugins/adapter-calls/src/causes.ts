// Why a call was not answered: by Q.850 value or its name in FreeSWITCH, by SIP status, or by Asterisk's disposition.
import type { CallResult } from '@availkit/sdk';

const Q850: readonly (readonly [value: number, name: string, CallResult])[] = [
  [1, 'UNALLOCATED_NUMBER', 'invalid'],
  [2, 'NO_ROUTE_TRANSIT_NET', 'network'],
  [3, 'NO_ROUTE_DESTINATION', 'network'],
  [16, 'NORMAL_CLEARING', 'noAnswer'],
  [17, 'USER_BUSY', 'busy'],
  [18, 'NO_USER_RESPONSE', 'noAnswer'],
  [19, 'NO_ANSWER', 'noAnswer'],
  [20, 'SUBSCRIBER_ABSENT', 'noAnswer'],
  [21, 'CALL_REJECTED', 'rejected'],
  [22, 'NUMBER_CHANGED', 'invalid'],
  [27, 'DESTINATION_OUT_OF_ORDER', 'network'],
  [28, 'INVALID_NUMBER_FORMAT', 'incomplete'],
  [34, 'NORMAL_CIRCUIT_CONGESTION', 'overflow'],
  [38, 'NETWORK_OUT_OF_ORDER', 'network'],
  [41, 'NORMAL_TEMPORARY_FAILURE', 'network'],
  [42, 'SWITCH_CONGESTION', 'congestion'],
  [44, 'REQUESTED_CHAN_UNAVAIL', 'overflow'],
  [47, 'RESOURCE_UNAVAILABLE', 'congestion'],
  [102, 'RECOVERY_ON_TIMER_EXPIRE', 'network'],
];

const SIP = new Map<number, CallResult>([
  [403, 'rejected'],
  [404, 'invalid'],
  [408, 'network'],
  [410, 'invalid'],
  [480, 'noAnswer'],
  [484, 'incomplete'],
  [486, 'busy'],
  [487, 'noAnswer'],
  [503, 'congestion'],
  [600, 'busy'],
  [603, 'rejected'],
  [604, 'invalid'],
]);

const BY_NAME = new Map<string, CallResult>([
  ...Q850.map(([, name, result]) => [name, result] as const),
  ['ORIGINATOR_CANCEL', 'noAnswer'],
  ['GATEWAY_DOWN', 'network'],
  ['ANSWERED', 'answered'],
  ['BUSY', 'busy'],
  ['CANCEL', 'noAnswer'],
  ['FAILED', 'network'],
  ['CONGESTION', 'congestion'],
]);

export interface Cause {
  /** As a report shows it. Empty if the record has none. */
  readonly name: string;
  /** Of a call with no time of answer. `undefined` if the record is of no call, but of a challenge or a redirection. */
  readonly result: CallResult | undefined;
  /** Whether that was the user's choice. */
  readonly isTold?: boolean;
}

/** `told` is the user's own reading of causes, by how they are written or shown. */
export function causeReader(told: Readonly<Record<string, CallResult>>): (text: string) => Cause {
  const chosen = new Map(Object.entries(told).map(([text, result]) => [causeOf(text).name, result]));
  return (text) => {
    const cause = causeOf(text);
    return chosen.has(cause.name)
      ? { name: cause.name, result: chosen.get(cause.name), isTold: true }
      : cause;
  };
}

/** Q.850's values end at 127, and SIP's final statuses begin at 200. */
function causeOf(text: string): Cause {
  const [, digits] = /^(?:(?:q\.?850|sip(?:\/2\.0)?)\W*(?:cause ?= ?)?)?(\d{1,3})(?!\d)/i.exec(text) ?? [];
  const value = Number(digits);
  if (value >= 200) return { name: `SIP ${value}`, result: resultOfStatus(value) };
  if (value === 0) return { name: '', result: 'other' };
  if (digits) {
    const [, name, result = 'other'] = Q850.find(([known]) => known === value) ?? [];
    return { name: `Q.850 ${value}${name ? ` ${name}` : ''}`, result };
  }
  // Free text can hold a subscriber's number.
  const name = text
    .toUpperCase()
    .replace(/\d{3,}/g, '#')
    .slice(0, 60);
  return { name, result: BY_NAME.get(name.replaceAll(' ', '_')) ?? 'other' };
}

function resultOfStatus(status: number): CallResult | undefined {
  if (status < 300) return 'answered';
  if (status < 400 || status === 401 || status === 407) return undefined;
  return SIP.get(status) ?? (status >= 500 && status < 600 ? 'network' : 'other');
}
