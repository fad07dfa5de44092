// A bandwidth profile's two token buckets: Y.1564 §6.2, after MEF 10.2 §7.11.

export interface Bandwidth {
  /** Bits a second. */
  readonly cir: number;
  readonly eir: number;
  /** Bytes. */
  readonly cbs: number;
  readonly ebs: number;
  readonly coupling?: boolean;
}

export type Colour = 'green' | 'yellow' | 'red';

export const bytesIn = (milliseconds: number, bitsPerSecond: number): number =>
  (milliseconds * bitsPerSecond) / 8000;
export const timeFor = (bytes: number, bitsPerSecond: number): number => (8000 * bytes) / bitsPerSecond;

/** Its buckets start full. Times are in milliseconds. */
export class Meter {
  green: number;
  yellow: number;
  readonly #profile: Bandwidth;
  #at = 0;

  constructor(profile: Bandwidth) {
    [this.#profile, this.green, this.yellow] = [profile, profile.cbs, profile.ebs];
  }

  fillUntil(time: number): void {
    const { cir, cbs, eir, ebs, coupling } = this.#profile;
    const elapsed = Math.max(0, time - this.#at);
    const filled = this.green + bytesIn(elapsed, cir);
    this.green = Math.min(cbs, filled);
    this.yellow = Math.min(ebs, this.yellow + bytesIn(elapsed, eir) + (coupling ? filled - this.green : 0));
    this.#at += elapsed;
  }

  /** Lets time pass that fills nothing. */
  skip(milliseconds: number): void {
    this.#at += milliseconds;
  }

  /** `mayBeGreen` unless the meter is colour-aware and the frame is marked yellow. */
  take(time: number, size: number, mayBeGreen = true): Colour {
    this.fillUntil(time);
    const colour = mayBeGreen && size <= this.green ? 'green' : size <= this.yellow ? 'yellow' : 'red';
    if (colour !== 'red') this[colour] -= size;
    return colour;
  }
}
