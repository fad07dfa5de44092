// From the bytes of captures to the host, in one pass for any number of protocols.
import {
  type AdapterContext,
  formatCount,
  formatList,
  InputError,
  type InputFile,
  isInputError,
  plural,
  type Source,
} from '@availkit/sdk';
import { Contents } from '../contents.ts';
import { CaptureReader } from '../files/reader.ts';
import { Frame } from '../links.ts';
import type { CaptureListener, Drop, Packet } from '../packet.ts';
import { widened } from './coverage.ts';
import { Observer } from './observer.ts';
import type { Protocol } from './protocol.ts';
import type { Span } from './spans.ts';

export interface Part {
  readonly protocol: Protocol;
  readonly context: Pick<AdapterContext<unknown>, 'sink' | 'warn'>;
}

/** Captures that are read as one. */
export class Reading implements CaptureListener {
  /** One for each part. */
  readonly observers: readonly Observer[];
  readonly #parts: readonly Part[];
  readonly #frame = new Frame();
  /** Of the packets that were not used. */
  readonly #contents = new Contents();
  readonly #files: { name: string; format: string; packets: number; ofParts: Partial<Source>[] }[] = [];
  #name = '';
  #packets = 0;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
    this.observers = parts.map(({ protocol }) => new Observer(protocol));
  }

  begin(): void {
    for (const observer of this.observers) observer.begin(this.#name);
  }

  packet(packet: Packet): void {
    const { observers } = this;
    const frame = this.#frame.read(packet);
    let isUsed = false;
    for (let place = 0; place < observers.length; place++) {
      if (observers[place].packet(packet, frame)) isUsed = true;
    }
    if (!isUsed) this.#contents.add(packet, frame);
    this.#packets++;
  }

  dropped(drop: Drop): void {
    for (const observer of this.observers) observer.dropped(drop);
  }

  alive(time: number): void {
    for (const observer of this.observers) observer.alive(time);
  }

  /** `onChunk` is called after each chunk's observations are written. */
  async read(name: string, chunks: AsyncIterable<Uint8Array>, onChunk?: () => void): Promise<void> {
    const [{ context, protocol }] = this.#parts;
    const reader = new CaptureReader((this.#name = name), this);
    const [packets, used] = [this.#packets, this.observers.map((each) => each.used)];
    let isWriting = false;
    try {
      for await (const chunk of chunks) {
        const wantsMore = reader.push(chunk);
        isWriting = true;
        await this.#write();
        isWriting = false;
        onChunk?.();
        if (!wantsMore) break;
      }
      const fault = reader.finish();
      if (fault) context.warn(fault);
    } catch (error) {
      // Such as gzip data that breaks off. What came before it is sound.
      if (isWriting || !isInputError(error) || this.#packets === packets || protocol.isLive) throw error;
      context.warn({ code: 'cut-capture', message: `Only the start was analysed. ${error.message}` });
    }
    this.#files.push({
      name,
      format: reader.format ?? 'pcap',
      packets: this.#packets - packets,
      ofParts: this.observers.map((each, place) => ({
        ...each.protocol.describe(),
        rows: each.used - used[place],
      })),
    });
  }

  async finish(): Promise<void> {
    for (const observer of this.observers) observer.finish();
    await this.#write();
  }

  /** Says how each capture was read, once all are finished. Throws `InputError` if they gave nothing. */
  conclude(advice?: string): Source[] {
    const notesOf = ({ notes, protocol }: Observer): { code: string; message: string }[] =>
      [...notes.take(), ...protocol.notes.take()].map(({ code, message }) => ({ code, message }));
    const finders = this.observers.filter(({ covered }) => covered);
    if (finders.length === 0) {
      const notes = new Set(this.observers.flatMap(notesOf).map(({ message }) => message));
      const wanted = this.observers.map(({ protocol }) => protocol.advice).join('; ');
      advice ??= `availkit reads ${wanted}. Check the interface and the capture filter.`;
      throw new InputError([this.#whatItHolds(), ...notes, advice].join(' '));
    }
    finders.flatMap(notesOf).forEach(this.#parts[0].context.warn);
    const { start, end } = finders.reduce<Span>(
      (all, { covered }) => widened(all, covered!.start, covered!.end),
      finders[0].covered!,
    );
    return this.#files.map(({ name, format, packets, ofParts }) => {
      const own = finders.map((finder) => ofParts[this.observers.indexOf(finder)]);
      const rows = own.reduce((total, each) => total + each.rows!, 0);
      return {
        name,
        format,
        content: formatList(finders.map(({ protocol }) => protocol.content)),
        ...own.reduce((all, each) => ({ ...all, ...each })),
        rows,
        skippedRows: packets - rows,
        period: { start: new Date(start).toISOString(), end: new Date(end).toISOString() },
      };
    });
  }

  #whatItHolds(): string {
    const [{ name }] = this.#files;
    const whose = this.#files.length > 1 ? `${name} and the other captures` : name;
    if (this.#packets === 0) return `${whose}: there are no packets.`;
    const held = [
      ...this.observers.map(({ used, protocol }, place) => {
        const counts = this.#files.flatMap(({ ofParts }) => Object.entries(ofParts[place].counts ?? {}));
        const kinds =
          this.#files.length === 1 && counts.length > 0
            ? ` (${counts.map((pair) => pair.join(': ')).join(', ')})`
            : '';
        return used > 0 && `${formatCount(used)} of ${protocol.content} that measure nothing${kinds}`;
      }),
      this.#contents.describe(),
    ];
    return `${whose}: nothing to judge in ${plural(this.#packets, 'packet')}: ${held.filter(Boolean).join('; ') || 'none has a time'}.`;
  }

  async #write(): Promise<void> {
    await Promise.all(
      this.observers.flatMap((observer, place) =>
        observer
          .take()
          .map(([subject, observations]) => this.#parts[place].context.sink.write(subject, observations)),
      ),
    );
  }
}

export async function readFiles(files: readonly InputFile[], parts: readonly Part[]): Promise<Source[]> {
  const reading = new Reading(parts);
  const ordered = parts.reduce((all, { protocol }) => protocol.ordered?.(all) ?? all, files);
  for (const { name, chunks } of ordered) await reading.read(name, chunks);
  await reading.finish();
  return reading.conclude();
}
