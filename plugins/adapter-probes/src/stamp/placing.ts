// On which way a packet was lost. A stateful reflector numbers its replies, so a number that never came was lost on the way back.
import { SECOND, sequenceStep } from '@availkit/sdk';
import type { Reply } from './packet.ts';
import type { Exchange } from './path.ts';

/** Until a packet is lost on the way there, the two kinds give the same replies. */
export const REFLECTOR_MODES = ['auto', 'stateful', 'stateless'] as const;
export type ReflectorMode = (typeof REFLECTOR_MODES)[number];

const MOST_AHEAD = 1_000_000;

export class LossPlacer {
  readonly #mode: ReflectorMode;
  readonly #slot: number;
  #isStateful: boolean;
  /** The reflector's numbers that have come and are beyond `#highest`. */
  readonly #seen = new Set<number>();
  /** Of the replies that have been settled. */
  #highest: number | undefined;
  /** Set while its numbers skip where nothing was lost, as when it has one count for all its senders. */
  #skips = false;

  constructor(mode: ReflectorMode, slot = 10 * SECOND) {
    this.#mode = mode;
    this.#slot = slot;
    this.#isStateful = mode === 'stateful';
  }

  /** Whether the next reply might place what is lost now. */
  get canPlace(): boolean {
    return this.#mode !== 'stateless' && this.#highest !== undefined;
  }

  saw({ sequence, senderSequence }: Reply): void {
    if (this.#mode === 'stateless') return;
    this.#isStateful ||= sequence !== senderSequence;
    if (this.#seen.size >= MOST_AHEAD) this.giveUp();
    this.#seen.add(sequence);
  }

  /** For when losses have been counted with no place. */
  giveUp(): void {
    this.#highest = undefined;
    if (this.#seen.size >= MOST_AHEAD) this.#seen.clear();
  }

  /** Sets `lostOn` of those in a row of losses for which the reply after them settles it. */
  place(gap: readonly Exchange[], { reply, isReorderedThere }: Exchange): void {
    const { sequence } = reply!;
    const step = sequenceStep(this.#highest ?? sequence, sequence, 32);
    // One that was overtaken is a little behind. Further back, the reflector has started again.
    const wasOvertaken = step < 0 && !this.#seen.has(sequence);
    const isTooFar = step - 1 > gap.length + this.#seen.size;
    let lostBack = isTooFar ? Infinity : 0;
    for (let passed = 1; passed < step && !isTooFar; passed++) {
      if (!this.#seen.delete((sequence - passed) >>> 0)) lostBack++;
    }
    this.#seen.delete(sequence);
    if (!wasOvertaken) this.#highest = sequence;
    const isSure =
      this.#isStateful && step > 0 && !this.#skips && !isReorderedThere && !gap.some(({ isLate }) => isLate);
    this.#skips = lostBack > gap.length;
    if (!isSure || this.#skips) return;

    const bySlot = new Map<number, Exchange[]>();
    for (const lost of gap) {
      const slot = Math.floor(lost.time / this.#slot);
      if (!bySlot.get(slot)?.push(lost)) bySlot.set(slot, [lost]);
    }
    // Only the two totals are known. A slot is sure of what the rest of the row could not hold.
    for (const own of bySlot.values()) {
      const others = gap.length - own.length;
      const [there, back] = [gap.length - lostBack - others, lostBack - others];
      own.forEach((lost, place) => {
        lost.lostOn = place < there ? 'forward' : own.length - place <= back ? 'backward' : undefined;
      });
    }
  }
}
