// Stream repair: ITU-T Y.1540 §5.5.9.
import type { SentPacket } from './matcher.ts';

/** A block is so many `packets`, or those of an `interval`. Times are in milliseconds. */
export interface RepairRule {
  /** x: the most impaired packets that a block can mend. */
  readonly mends: number;
  readonly packets?: number;
  readonly interval?: number;
  /** A packet that takes longer is of no use to the repair. */
  readonly wait?: number;
}

export class RepairBlocks {
  readonly #rule: RepairRule;
  #packets = 0;
  #impaired = 0;

  constructor(rule: RepairRule) {
    this.#rule = rule;
  }

  /** Whether the block that this packet ends was impaired; `undefined` if it ends none. */
  add({ time, end, arrived, delay = 0, isOffset }: SentPacket): boolean | undefined {
    const { mends, packets, interval = Infinity, wait = Infinity } = this.#rule;
    if (arrived !== 'successful' || (!isOffset && delay > wait)) this.#impaired++;
    if (++this.#packets !== packets && Math.floor(end / interval) === Math.floor(time / interval)) {
      return undefined;
    }
    const isImpaired = this.#impaired > mends;
    this.abandon();
    return isImpaired;
  }

  /** A block does not span a break in the stream. */
  abandon(): void {
    this.#packets = this.#impaired = 0;
  }
}
