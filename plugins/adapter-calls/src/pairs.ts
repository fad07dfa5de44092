const SLOT = 3;

/** Numbers pairs of whole numbers from 0, in the order first seen. A `Map` would need a key made for each look-up. */
export class Pairs {
  #count = 0;
  /** Open addressing: each slot has a pair, and its number plus one. */
  #slots = new Int32Array(SLOT * 64);
  #shift = 32 - 6;

  codeOf(first: number, second: number): number {
    const slot = this.#slotOf(first, second);
    return this.#slots[slot + 2] > 0 ? this.#slots[slot + 2] - 1 : this.#add(slot, first, second);
  }

  #slotOf(first: number, second: number): number {
    const slots = this.#slots;
    let slot = SLOT * (Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1) >>> this.#shift);
    while (slots[slot + 2] > 0 && (slots[slot] !== first || slots[slot + 1] !== second)) {
      slot = (slot + SLOT) % slots.length;
    }
    return slot;
  }

  #add(slot: number, first: number, second: number): number {
    const old = this.#slots;
    old.set([first, second, ++this.#count], slot);
    if (4 * SLOT * this.#count > old.length) {
      [this.#slots, this.#shift] = [new Int32Array(2 * old.length), this.#shift - 1];
      for (let from = 0; from < old.length; from += SLOT) {
        if (old[from + 2] > 0) {
          this.#slots.set(old.subarray(from, from + SLOT), this.#slotOf(old[from], old[from + 1]));
        }
      }
    }
    return this.#count - 1;
  }
}
