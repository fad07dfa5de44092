// What an attempt says if it is a call. No part of it may be a subscriber's number.

/** In the first four the network did its part. */
export const CALL_RESULTS = [
  'answered',
  'busy',
  'noAnswer',
  'rejected',
  'invalid',
  'incomplete',
  'overflow',
  'congestion',
  'network',
  'other',
] as const;
export type CallResult = (typeof CALL_RESULTS)[number];

/** E.502 §6: from a line or from a trunk, to a line or to a trunk. */
export const CALL_FLOWS = ['internal', 'outgoing', 'incoming', 'transit'] as const;
export type CallFlow = (typeof CALL_FLOWS)[number];

/** The objects of E.502 that a call can belong to. */
export const CALL_OBJECTS = [
  'trunkGroup',
  'incomingGroup',
  'destination',
  'lineGroup',
  'calledGroup',
] as const;

export interface Call {
  readonly result: CallResult;
  /** Whether it got a circuit, which it then held for the attempt's duration. */
  readonly seized: boolean;
  readonly flow?: CallFlow;
  /** The group that it went out by, and the one that it came in by. */
  readonly trunkGroup?: string;
  readonly incomingGroup?: string;
  /** A prefix. */
  readonly destination?: string;
  /** Of the caller, and of the one who was called. */
  readonly lineGroup?: string;
  readonly calledGroup?: string;
  /**
   * Where a call tried several ways out, one attempt is the `whole` call, and counts for all but its trunk group. Each
   * `leg` counts for its trunk group alone. It has no user, and no weight unless attempts are sliced by trunk group.
   */
  readonly part?: 'whole' | 'leg';
}

const FIELDS = ['result', 'seized', 'flow', 'part', ...CALL_OBJECTS];

/** JSON, equal for equal calls. */
export function callKey(call: Call): string {
  return JSON.stringify(call, FIELDS);
}

export function isCall(value: unknown): value is Call {
  if (typeof value !== 'object' || value === null) return false;
  const call = value as Call;
  return (
    Object.keys(call).every((name) => FIELDS.includes(name)) &&
    CALL_RESULTS.includes(call.result) &&
    typeof call.seized === 'boolean' &&
    CALL_FLOWS.includes(call.flow ?? 'internal') &&
    ['whole', 'leg'].includes(call.part ?? 'whole') &&
    CALL_OBJECTS.every((name) => typeof (call[name] ?? '') === 'string')
  );
}
