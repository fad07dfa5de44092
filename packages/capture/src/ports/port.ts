// Sending and receiving test packets in batches. Only the first bytes of each are written or read.

/** The most that are sent at once. They share a time stamp. */
export const BATCH = 32;
/** Of a payload, the bytes that can be written and read. */
export const HEAD = 40;
export const LARGEST_PAYLOAD = 16_000;
export const FILLER_BYTES = BATCH * 2048 + LARGEST_PAYLOAD;
export const BUFFER_BYTES = 16 << 20;

export interface Marks {
  readonly dscp: number;
  /** Outermost first, each with its type in the upper 16 bits. */
  readonly tags: number[];
}

/** Packets for one address, with one marking. */
export interface Outlet {
  readonly view: DataView;
  /** Gives a packet of the batch its payload's length. Returns where that begins in the view. */
  place(index: number, length: number): number;
  /** Returns how many left this host, which are the first ones. What a link that is down swallows has left. */
  send(count: number): number;
}

/** An address is a UDP port of the one host that the port talks to, or a MAC address. */
export interface Port {
  readonly address: number;
  readonly view: DataView;
  /** Set if a packet's arrival is when it was read, and not when the kernel got it. */
  readonly stampsLate?: boolean;
  /** `filler` is what follows the head of each payload. */
  outlet(to: number, marks: Marks, filler: Uint8Array): Outlet;
  /** Takes a batch, and returns its size. Under `BATCH`, no more are waiting. */
  receive(): number;
  startOf(index: number): number;
  lengthOf(index: number): number;
  /** As `performance.now` counts. */
  arrivalOf(index: number): number;
  /** `undefined` if nothing may be sent there. */
  sourceOf(index: number): number | undefined;
  /** How many packets this host had no room for since the last call. */
  takeDrops(): number;
  close(): void;
}

export interface UdpEnds {
  readonly host: string;
  /** 0 for any. */
  readonly port: number;
  readonly peer: string;
}
