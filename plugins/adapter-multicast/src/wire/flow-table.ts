// Finds what to do with a datagram. It is on the hot path, so a packet costs one look-up and no string.
import { type IpPacket } from '@availkit/capture';

const BUCKETS = 1 << 14;
/** It is only a cache, and starts again when it is full. */
const MOST_ENTRIES = 100_000;

interface Entry<Value> {
  readonly ports: number;
  /** Of the two addresses. */
  readonly words: Int32Array;
  readonly value: Value;
  readonly next: Entry<Value> | undefined;
}

function bucketOf({ view, sourceAt, addressBytes, ports }: IpPacket): number {
  const last = sourceAt + addressBytes - 4;
  const hash = Math.imul(
    Math.imul(view.getInt32(last) ^ ports, 0x9e3779b1) ^ view.getInt32(last + addressBytes),
    0x85ebca6b,
  );
  return hash >>> 18;
}

export class FlowTable<Value> {
  readonly #buckets = new Array<Entry<Value> | undefined>(BUCKETS).fill(undefined);
  #size = 0;

  find(packet: IpPacket): Entry<Value> | undefined {
    const { view, sourceAt, ports } = packet;
    const count = packet.addressBytes >> 1;
    for (let entry = this.#buckets[bucketOf(packet)]; entry; entry = entry.next) {
      const { words } = entry;
      if (entry.ports !== ports || words.length !== count) continue;
      let same = 0;
      while (same < count && words[same] === view.getInt32(sourceAt + 4 * same)) same++;
      if (same === count) return entry;
    }
    return undefined;
  }

  add(packet: IpPacket, value: Value): Entry<Value> {
    if (++this.#size > MOST_ENTRIES) this.clear();
    const { view, sourceAt, addressBytes, ports } = packet;
    const words = Int32Array.from({ length: addressBytes >> 1 }, (_, place) =>
      view.getInt32(sourceAt + 4 * place),
    );
    const bucket = bucketOf(packet);
    return (this.#buckets[bucket] = { ports, words, value, next: this.#buckets[bucket] });
  }

  clear(): void {
    this.#buckets.fill(undefined);
    this.#size = 0;
  }
}
