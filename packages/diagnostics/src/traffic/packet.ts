// The head of a test packet's payload. It fits the 18 bytes that UDP has in a frame of 64.

const AT = {
  token: 0,
  sequence: 4,
  time: 8,
  flow: 14,
  silence: 15,
  load: 16,
  lost: 18,
  misordered: 22,
  echo: 26,
};
export const SHORTEST_PAYLOAD = 18;
export const BEAT_LENGTH = 34;
const IS_BEAT = 0x80;
/** Milliseconds. */
const SILENCE_STEP = 10;

/** What every packet says of its sender. */
export interface Stamp {
  readonly token: number;
  /** The number of the last load that it was given. */
  load: number;
  /** For how many milliseconds it has not heard the other end. */
  silence: number;
}

/** What a receiver has seen of a flow so far. */
export interface Status {
  readonly lost: number;
  readonly misordered: number;
  /** When the latest packet was sent, plus how long ago it came. NaN if none came since the last status. */
  readonly echo: number;
}

function writeStamp(view: DataView, at: number, flow: number, stamp: Stamp): void {
  view.setUint32(at + AT.token, stamp.token);
  view.setUint8(at + AT.flow, flow);
  view.setUint8(at + AT.silence, Math.min(0xff, stamp.silence / SILENCE_STEP));
  view.setUint16(at + AT.load, stamp.load);
}

/** `time` is in milliseconds since the load began. */
export function writeFrame(
  view: DataView,
  at: number,
  stamp: Stamp,
  flow: number,
  sequence: number,
  time: number,
): void {
  const microseconds = Math.floor(time * 1000);
  writeStamp(view, at, flow, stamp);
  view.setInt32(at + AT.sequence, sequence);
  view.setUint16(at + AT.time, microseconds / 2 ** 32);
  view.setUint32(at + AT.time + 2, microseconds);
}

/** A beat keeps two ends in touch, and is not counted. */
export function writeBeat(view: DataView, at: number, stamp: Stamp, lane: number, status?: Status): void {
  writeStamp(view, at, IS_BEAT | lane, stamp);
  view.setInt32(at + AT.lost, status?.lost ?? 0);
  view.setInt32(at + AT.misordered, status?.misordered ?? 0);
  view.setFloat64(at + AT.echo, status?.echo ?? NaN);
}

export const tokenAt = (view: DataView, at: number): number => view.getUint32(at + AT.token);
export const loadAt = (view: DataView, at: number): number => view.getUint16(at + AT.load);
export const silenceAt = (view: DataView, at: number): number =>
  view.getUint8(at + AT.silence) * SILENCE_STEP;
export const isBeatAt = (view: DataView, at: number): boolean => view.getUint8(at + AT.flow) >= IS_BEAT;
/** Or a beat's lane. */
export const flowAt = (view: DataView, at: number): number => view.getUint8(at + AT.flow) & ~IS_BEAT;
export const sequenceAt = (view: DataView, at: number): number => view.getInt32(at + AT.sequence);

export function timeAt(view: DataView, at: number): number {
  return (view.getUint16(at + AT.time) * 2 ** 32 + view.getUint32(at + AT.time + 2)) / 1000;
}

export function statusAt(view: DataView, at: number): Status {
  return {
    lost: view.getInt32(at + AT.lost),
    misordered: view.getInt32(at + AT.misordered),
    echo: view.getFloat64(at + AT.echo),
  };
}
