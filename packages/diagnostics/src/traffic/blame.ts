// What is said when a host, and not the circuit, fell short.
import { type Direction, formatShare, plural } from '@availkit/core';

export const SENDER = { forward: 'this host', backward: 'the far end' };
const RECEIVER = { forward: SENDER.backward, backward: SENDER.forward };

export function describeDrops(drops: number, direction: Direction): string {
  return `${RECEIVER[direction]} could not receive so fast: its own socket dropped ${plural(drops, 'packet')}`;
}

export function describeShortfall(share: number, direction: Direction): string {
  return `${SENDER[direction]} could not send the rate that was asked for, and fell ${formatShare(share)} short`;
}
