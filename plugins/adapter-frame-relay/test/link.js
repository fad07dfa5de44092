// A Frame Relay link's management, written octet by octet.
import { pcap } from '../../../packages/capture/test/support.js';

export const T0 = Date.UTC(2026, 0, 1);
export const FLAVOURS = ['ANSI', 'Q.933', 'Cisco'];

const FLAGS = { active: 0x02, inactive: 0, new: 0x0a, deleted: 0x04 };
const REPORTS = { full: 0, integrity: 1, asynchronous: 2, continued: 4 };

/** `pvcs` are words by DLCI. */
export function message(flavour, isEnquiry, report, sequence, pvcs = {}) {
  const element = (id, ...body) => [id + (flavour === 'Q.933' ? 0x50 : 0), body.length, ...body];
  return Buffer.from([
    ...(flavour === 'Cisco' ? [0xfc, 0xf1, 3, 9] : [0, 1, 3, 8]),
    ...[0, isEnquiry ? 0x75 : 0x7d, ...(flavour === 'ANSI' ? [0x95] : [])],
    ...element(1, REPORTS[report]),
    ...(sequence ? element(3, ...sequence) : []),
    ...Object.entries(pvcs).flatMap(([dlci, word]) =>
      flavour === 'Cisco'
        ? element(7, dlci >> 8, dlci & 0xff, FLAGS[word], 0, 0, 0)
        : element(7, dlci >> 4, 0x80 | ((dlci & 0xf) << 3), 0x80 | FLAGS[word]),
    ),
  ]);
}

/** [seconds, frame] of a poll every 10 s, of which each sixth is full, and is asked again until it is answered. */
export function polls(flavour, seconds, pvcsAt, isAnswered = () => true) {
  const frames = [];
  let [asked, replied, wantsFull] = [0, 0, false];
  for (let time = 0; time <= seconds; time += 10) {
    wantsFull ||= time % 60 === 0;
    const report = wantsFull ? 'full' : 'integrity';
    asked = (asked % 255) + 1;
    frames.push([time, message(flavour, true, report, [asked, replied])]);
    if (!isAnswered(time)) continue;
    replied = (replied % 255) + 1;
    frames.push([time, message(flavour, false, report, [replied, asked], wantsFull ? pvcsAt(time) : {})]);
    wantsFull = false;
  }
  return frames;
}

export const captureOf = (frames) =>
  pcap(
    frames
      .toSorted(([a], [b]) => a - b)
      .map(([seconds, bytes]) => ({ nanoseconds: BigInt(T0 + seconds * 1000) * 1_000_000n, bytes })),
    { linkType: 107 },
  );

/** Ten minutes with one of everything. The link is dead from 400 s to 450 s. */
export function faults(flavour) {
  const pvcsAt = (time) => ({
    16: time >= 100 && time < 170 ? 'inactive' : 'active',
    102: time >= 75 && time < 95 ? 'inactive' : 'active',
    ...(time < 230 && { 500: 'active' }),
    ...(time >= 300 && { 991: time === 300 ? 'new' : 'active' }),
  });
  return [
    ...polls(flavour, 600, pvcsAt, (time) => time < 400 || time >= 450),
    [75, message(flavour, false, 'asynchronous', undefined, { 102: 'inactive' })],
    [95, message(flavour, false, 'asynchronous', undefined, { 102: 'active' })],
  ];
}
