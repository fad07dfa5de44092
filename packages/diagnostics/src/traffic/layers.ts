// The bytes that each layer adds to a packet.

/** The header and the frame check. */
export const ETHERNET = 18;
export const TAG = 4;
/** The preamble, the start delimiter and the least gap of IEEE 802.3. */
export const LINE_OVERHEAD = 20;

export { headersOf as ipAndUdpOf } from '@availkit/adapter-probes/tools';
