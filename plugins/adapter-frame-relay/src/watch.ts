// The status of each PVC of one link, by X.147 Annex B: an indication begins an outage, and another ends it.
import {
  type Drops,
  ETHER_TYPE,
  extend,
  type Frame,
  type Packet,
  type Span,
  statesOver,
  takeBefore,
  type Watch,
  type Written,
} from '@availkit/capture';
import { type Labels, MINUTE, SECOND, type Subject } from '@availkit/sdk';
import { Integrity, type Thresholds } from './integrity.ts';
import { type Flavour, type Message, type PvcStatus, readMessage } from './messages.ts';
import type { LinkNotes } from './notes.ts';

/** T391 is at most 30 s. */
const LONGEST_SILENCE = 35 * SECOND;
const LONGEST_STATE = 15 * MINUTE;

export interface LinkOptions extends Thresholds {
  /** Put before the name of each circuit. */
  readonly link?: string;
  readonly labels: Labels;
}

interface Shared {
  readonly options: LinkOptions;
  readonly notes: LinkNotes;
  readonly drops: Drops;
  readonly count: (message: Message) => void;
}

interface Pvc {
  readonly subject: Subject;
  /** Left out while the last report of it is stale. */
  status?: 'active' | 'inactive' | 'deleted';
  reportedAt: number;
  wasNew: boolean;
  readonly spans: Record<'up' | 'down' | 'unknown', Span[]>;
}

export class LinkWatch implements Watch {
  readonly #shared: Shared;
  /** An end that senses the flavour tries all three, and only one is answered. */
  readonly #integrities = new Map<Flavour, Integrity>();
  #flavour: Flavour | undefined;
  readonly #pvcs = new Map<number, Pvc>();
  /** Those in the parts so far of a full status. `undefined` if a part may have been missed. */
  #listed: Set<number> | undefined = new Set();
  /** All before this has been written down. */
  #since = NaN;
  /** Set from an unanswered enquiry to the next reply. */
  #isInDoubt = false;

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  add({ view, start: first, end, length }: Packet, { etherType, start }: Frame, time: number): boolean {
    if (etherType !== ETHER_TYPE.frameRelay) return false;
    const message = readMessage(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
    if (!message) return false;
    // A list that the capture cut short would seem to have lost its last circuits.
    if (message === 'unreadable' || end - first < length) {
      this.#shared.notes.add('unreadable');
      return false;
    }
    this.#shared.count(message);
    this.#hear(message, Math.round(time));
    return true;
  }

  take(_now: number, until: number): Written[] {
    // So that a capture which ends with its only status shows it.
    const integrity = this.#flavour && this.#integrities.get(this.#flavour);
    if (until === Infinity && integrity && !integrity.isWaiting) {
      this.#writeUpTo(this.#since + SECOND, integrity.hasFailed);
    }
    const dropped = this.#shared.drops.takeUnknown();
    return Array.from(this.#pvcs.values(), ({ subject, spans }) => [
      subject,
      [
        ...(['up', 'down', 'unknown'] as const).flatMap((state) =>
          statesOver(takeBefore(spans[state], until), { state }, LONGEST_STATE),
        ),
        ...statesOver(dropped, { state: 'unknown' }, LONGEST_STATE),
      ],
    ]);
  }

  #hear(message: Message, now: number): void {
    const { flavour, isEnquiry, report } = message;
    const integrity = this.#integrities.get(flavour) ?? new Integrity(this.#shared.options);
    this.#integrities.set(flavour, integrity);
    if (isEnquiry && flavour !== this.#flavour) return void integrity.step(message);

    const isBroken = flavour !== (this.#flavour ?? flavour) || now - this.#since > LONGEST_SILENCE;
    if (isBroken) integrity.forget();
    this.#flavour = flavour;
    const { hasFailed: hadFailed } = integrity;
    const step = integrity.step(message);
    if (step === 'ignored') return;
    this.#isInDoubt ||= step === 'error';
    if (isBroken || step === 'missed') {
      this.#shared.notes.add('missed');
      this.#makeStale();
    } else this.#writeUpTo(now, hadFailed);
    if (integrity.hasFailed && step === 'error') this.#makeStale();
    this.#since = now;
    if (isEnquiry) return;
    if (report !== 'asynchronous') this.#isInDoubt = false;
    this.#readList(message, now);
  }

  #writeUpTo(end: number, hasFailed: boolean): void {
    for (const { status, spans } of this.#pvcs.values()) {
      if (hasFailed) extend(spans.down, this.#since, end, 'link integrity failure');
      else if (status === 'active') {
        if (!this.#isInDoubt) extend(spans.up, this.#since, end);
      } else if (status) extend(spans.down, this.#since, end, `PVC ${status}`);
    }
  }

  /** Anything may have been reported meanwhile. */
  #makeStale(): void {
    for (const pvc of this.#pvcs.values()) pvc.status = undefined;
    if (this.#listed?.size) this.#listed = undefined;
  }

  #readList({ report, pvcs }: Message, now: number): void {
    for (const each of pvcs) this.#reported(each, now, report === 'asynchronous');
    if (report !== 'full' && report !== 'continued') return;
    for (const { dlci } of pvcs) this.#listed?.add(dlci);
    if (report === 'continued') return;
    for (const [dlci, pvc] of this.#pvcs) {
      if (this.#listed && !this.#listed.has(dlci)) this.#change(pvc, 'deleted', false);
    }
    this.#listed = new Set();
  }

  #reported({ dlci, isActive, isNew, isDeleted }: PvcStatus, now: number, isAtOnce: boolean): void {
    const pvc = this.#pvcs.get(dlci) ?? this.#added(dlci);
    // It was deleted and added again, at some time since it was last listed.
    if (isNew && !pvc.wasNew && pvc.status === 'active') extend(pvc.spans.unknown, pvc.reportedAt, now);
    this.#change(pvc, isDeleted ? 'deleted' : isActive ? 'active' : 'inactive', isAtOnce);
    // A circuit that an asynchronous status brought is new to the next full one.
    pvc.wasNew = isNew || (isAtOnce && Number.isNaN(pvc.reportedAt));
    pvc.reportedAt = now;
  }

  #change(pvc: Pvc, status: Pvc['status'], isAtOnce: boolean): void {
    if (!isAtOnce && pvc.status && pvc.status !== status) this.#shared.notes.fact('status-lag');
    pvc.status = status;
  }

  #added(dlci: number): Pvc {
    const { link, labels } = this.#shared.options;
    const subject = {
      name: `${link ? `${link}:` : ''}dlci-${dlci}`,
      labels: { ...labels, ...(link && { link }), dlci: String(dlci) },
      suggests: 'x147',
    };
    const pvc = { subject, reportedAt: NaN, wasNew: false, spans: { up: [], down: [], unknown: [] } };
    this.#pvcs.set(dlci, pvc);
    return pvc;
  }
}
