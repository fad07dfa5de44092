// The `availkit/capture` entry point, for adapters that read packets.
export { formatOf } from './files/format.ts';
export { CaptureReader } from './files/reader.ts';
export { IP_PROTOCOL, ipAddressAt, IpPacket, type Payload } from './ip.ts';
export { ETHER_TYPE, formatAddress, Frame, isUnicast, NO_ADDRESS, NO_PRIORITY, vlanIdsOf } from './links.ts';
export { checkPipes, chunksOf, type Feed, keepReading } from './live/feeds.ts';
export { liveCapture } from './live/live-capture.ts';
export { type Instant, type Link, pump, type Talker } from './live/pump.ts';
export { type UdpControls, udpControls } from './live/udp-controls.ts';
export { captureFiles } from './observing/capture-files.ts';
export { Drops } from './observing/drops.ts';
export { Notes } from './observing/notes.ts';
export type { Protocol, Watch, Written } from './observing/protocol.ts';
export { Reading } from './observing/reading.ts';
export { common, extend, outside, overlaps, type Span, statesOver, takeBefore } from './observing/spans.ts';
export type { CaptureListener, Drop, Packet } from './packet.ts';
