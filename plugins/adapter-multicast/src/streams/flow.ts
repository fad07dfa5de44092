// The datagrams from one port of a source to one port of a group.
import { type Payload, type Span } from '@availkit/capture';
import { SECOND } from '@availkit/sdk';
import type { Shared } from '../shared.ts';
import type { Cell, Cells } from './cells.ts';
import { isMpegTs, MpegTs } from './mpeg-ts.ts';
import { type Numbering, STEP } from './numbering.ts';
import { Pace } from './pace.ts';
import { areOfOneStream, Rtp, type RtpHeader, rtpHeaderOf } from './rtp.ts';

/** Of one gap, so many can still arrive late. */
const MOST_AWAITED = 1024;
/** SMPTE 2022-1 sends its columns and rows so many ports above the stream. */
const REPAIR_PORTS = [2, 4];

/** What a flow needs of the others from its source to its group. */
export interface Siblings {
  readonly cells: Cells;
  readonly flows: ReadonlyMap<number, Flow>;
  /** Time in which what was taken for loss turned out to be the source's silence. */
  readonly doubts: Span[];
}

export class Flow {
  readonly port: number;
  readonly pace = new Pace();
  /** Of the last packet that counted. */
  lastAt = NaN;
  /** Whether it is an MPEG transport stream, bare or in RTP. */
  hasTs = false;
  /** Packets since the last `tally`. */
  #packets = 0;
  #isRepair = false;
  readonly #name: string;
  readonly #siblings: Siblings;
  readonly #shared: Shared;
  #numbering: Numbering | undefined;
  /** A packet that looked like RTP, and the cell that counted it. */
  #onTrial: { header: RtpHeader; time: number; octets: number; cell?: Cell } | undefined;
  /** Missing packets by their position, oldest first. */
  readonly #awaited = new Map<number, { cell: Cell; time: number }>();
  /** The last silence that nothing has shown to be loss. */
  #pause: Span | undefined;
  /** Of the present silence, what has already been counted as lost. */
  #settled = { until: NaN, lost: 0 };

  constructor(name: string, port: number, siblings: Siblings, shared: Shared) {
    this.#name = name;
    this.port = port;
    this.#siblings = siblings;
    this.#shared = shared;
    this.restart();
  }

  get isNumbered(): boolean {
    return this.#numbering !== undefined;
  }

  /** Whatever it missed until now was not wanted. */
  restart(): void {
    this.tally();
    this.#numbering = this.#shared.sent?.numberingOf(this.#name);
    this.#onTrial = this.#pause = undefined;
    this.lastAt = NaN;
    this.#settled = { until: NaN, lost: 0 };
    this.#awaited.clear();
  }

  add(payload: Payload, now: number): void {
    this.#packets++;
    if (!(this.lastAt >= 0) && this.#isRepairStream(payload)) return;
    const numbering = this.#numbering ?? this.#recognise(payload, now);
    if (!numbering) return this.#addUnnumbered(payload, now);
    this.#siblings.cells.areNumbered = true;
    const gap = now - this.lastAt;
    let missing = numbering.step(payload, this.pace.expectedIn(gap), now);
    if (missing > 0 && numbering.isOfLastGap && this.#pause) {
      this.#lose(this.#pause.start, this.#pause.end, missing);
      [missing, this.#pause] = [0, undefined];
    }
    if (missing === 0 && gap <= this.pace.silence) {
      if (this.#pause && now - this.#pause.end > this.pace.silence) this.#pause = undefined;
      this.pace.add(gap, 0);
      this.#count(this.#siblings.cells.reach(this.lastAt, now), numbering, payload, now);
    } else if (missing === STEP.behind || missing === STEP.spurious) {
      return this.#addOutOfTurn(missing, numbering, payload, now);
    } else if (missing === STEP.stray) return this.#shared.notes.add('stray');
    else this.#count(this.#cellAfterGap(missing, numbering, now), numbering, payload, now);
    this.lastAt = now;
  }

  /** Counts its silence up to an instant as loss. Only the packets that end a silence can say what it was. */
  settleSilence(until: number): void {
    const from = this.#settled.until || this.lastAt;
    const { cells } = this.#siblings;
    if (!(until > from) || this.#numbering?.left === 0) return;
    if (until - this.lastAt <= this.pace.silence) return void cells.reach(from, until);
    if (!(this.isNumbered ? this.pace.isSteady : this.pace.isEven)) return;
    const lost = this.#numbering?.missedBy(until, this.pace.expectedIn(until - this.lastAt)) ?? 0;
    // A source that said how many it had left was silent after those by design.
    const isEnding = this.#numbering !== undefined && lost === this.#numbering.left;
    const end = isEnding
      ? Math.min(
          until,
          this.lastAt + ((until - this.lastAt) * lost) / this.pace.expectedIn(until - this.lastAt),
        )
      : until;
    for (const [cell] of this.#lose(from, end, lost - this.#settled.lost)) {
      cell.isOpenSilence = cell.sent === cell.lost && cell.unnumbered === 0;
    }
    if (this.#settled.lost === 0 && !isEnding) this.#shared.notes.add('silence');
    this.#settled = { until, lost };
  }

  /** Adds its packets to the counts of what the capture holds. */
  tally(): void {
    const numbering = this.#numbering;
    this.#shared.count(
      this.#isRepair ? 'error-correction packets' : (numbering?.kind ?? 'other UDP datagrams'),
      this.#packets,
    );
    this.#packets = 0;
    if (numbering instanceof MpegTs) {
      this.#shared.count('continuity errors', numbering.errors);
      if (numbering.errors > 0) this.#shared.notes.fact('least-loss');
      numbering.errors = 0;
    }
  }

  #isRepairStream(payload: Payload): boolean {
    const hasTs = isMpegTs(payload) || (rtpHeaderOf(payload)?.hasTs ?? false);
    this.hasTs ||= hasTs;
    for (const flow of hasTs ? this.#siblings.flows.values() : []) {
      // It came first, and is judged again.
      if (!flow.hasTs && flow.lastAt >= 0 && REPAIR_PORTS.includes(flow.port - this.port)) flow.restart();
    }
    const isAbove = ({ port, hasTs: isMedia }: Flow): boolean =>
      isMedia && REPAIR_PORTS.includes(this.port - port);
    return (this.#isRepair = !hasTs && [...this.#siblings.flows.values()].some(isAbove));
  }

  #recognise(payload: Payload, now: number): Numbering | undefined {
    if (this.#shared.sent) this.#shared.notes.fact('not-at-source');
    if (isMpegTs(payload)) return (this.#numbering = new MpegTs());
    const [header, earlier] = [rtpHeaderOf(payload), this.#onTrial];
    this.#onTrial = header && { header, time: now, octets: payload.octets };
    if (!header || !earlier || !areOfOneStream(earlier.header, header)) return undefined;
    const cell = earlier.cell ?? this.#siblings.cells.reach(earlier.time, earlier.time);
    if (earlier.cell) cell.unnumbered--;
    else cell.octets += earlier.octets;
    cell.sent++;
    cell.isNumbered = true;
    this.lastAt = earlier.time;
    return (this.#numbering = new Rtp(earlier.header, (position) => this.#awaited.has(position)));
  }

  /** Beside a flow with numbers, it is left out. */
  #addUnnumbered({ octets }: Payload, now: number): void {
    const { cells, flows } = this.#siblings;
    let latest = -Infinity;
    for (const flow of flows.values()) {
      if (flow.isNumbered) return;
      if (flow.lastAt > latest) latest = flow.lastAt;
    }
    cells.areNumbered = false;
    const gap = now - this.lastAt;
    const isUnbroken = gap <= this.pace.silence;
    // A silence is an outage only if the flow then takes up its pace again. Else it is how the flow idles.
    const [pause, wasEven] = [this.#pause, this.pace.isEven];
    this.#pause = undefined;
    if (isUnbroken && pause) this.#lose(pause.start, pause.end, 0);
    if (isUnbroken || (gap > 0 && (pause || !wasEven))) this.pace.add(gap, 0);
    else if (gap > 0 && now - latest > this.pace.silence) {
      this.#pause = { start: this.#settled.until || this.lastAt, end: now };
    }
    const cell = cells.reach(isUnbroken && (this.pace.isSteady || gap <= SECOND) ? this.lastAt : now, now);
    cell.unnumbered++;
    cell.isUp ||= this.pace.isSteady;
    cell.octets += octets;
    if (this.#onTrial) this.#onTrial.cell = cell;
    this.lastAt = now;
    this.#settled.until = NaN;
  }

  #count(cell: Cell, { isErrored, sentAt }: Numbering, { octets }: Payload, now: number): void {
    cell.sent++;
    cell.isNumbered = true;
    const { synchronised, wait } = this.#shared.options;
    const delay = synchronised ? now - sentAt : NaN;
    if (delay > wait) return void cell.lost++;
    cell.octets += octets;
    if (isErrored !== undefined) cell.errored = (cell.errored ?? 0) + Number(isErrored);
    if (delay < 0) this.#shared.notes.add('unsound-delay');
    else if (delay >= 0 && !isErrored) (cell.delays ??= []).push(delay);
  }

  #addOutOfTurn(step: number, numbering: Numbering, payload: Payload, now: number): void {
    const awaited = step === STEP.behind ? this.#awaited.get(numbering.position) : undefined;
    if (!awaited) {
      return void this.#siblings.cells.reach(now, now)[step === STEP.behind ? 'duplicated' : 'spurious']++;
    }
    this.#awaited.delete(numbering.position);
    if (now - awaited.time > this.#shared.options.wait) return;
    awaited.cell.sent--;
    awaited.cell.lost--;
    awaited.cell.reordered++;
    this.#count(awaited.cell, numbering, payload, now);
  }

  #cellAfterGap(missing: number, { position }: Numbering, now: number): Cell {
    const { cells, doubts } = this.#siblings;
    const [gap, settled] = [now - this.lastAt, this.#settled];
    this.#settled = { until: NaN, lost: 0 };
    const isShort = gap <= this.pace.silence;
    if (missing <= 0 || Number.isNaN(gap)) {
      if (gap >= 0) this.#shared.notes.add(missing === STEP.start ? 'restart' : 'pause');
      if (settled.lost > 0) doubts.push({ start: this.lastAt, end: now });
      else if (gap > 0 && !isShort) this.#pause = { start: this.lastAt, end: now };
      return cells.reach(isShort ? this.lastAt : now, now);
    }
    if (isShort) this.pace.add(gap, missing);
    else if (Number.isNaN(position) && settled.lost === 0) this.#shared.notes.add('silence');
    // The missing packets were due at even steps between the two that came.
    const [from, step] = [settled.until || this.lastAt, gap / (missing + 1)];
    const first = Math.min(now, settled.until || from + step / 2);
    cells.reach(from, first);
    const lossy = this.#lose(first, Math.max(first, now - step / 2), missing - settled.lost);
    for (const [old, { time }] of this.#awaited) {
      if (now - time <= 2 * this.#shared.options.wait) break;
      this.#awaited.delete(old);
    }
    if (!Number.isNaN(position)) this.#await(lossy, position, now, step);
    return cells.reach(Math.max(first, now - step / 2), now);
  }

  /** The last of the missing packets may yet come, and are then taken back from the cells that lost them. */
  #await(lossy: readonly [Cell, number][], position: number, now: number, step: number): void {
    let back = lossy.reduce((total, [, lost]) => total + lost, 0);
    for (const [cell, lost] of lossy) {
      for (let each = Math.min(back, MOST_AWAITED); each > back - lost; each--) {
        this.#awaited.set(position - each, { cell, time: now - each * step });
      }
      back -= lost;
    }
  }

  /** Spreads loss over a span, and gives each cell with its part. With no numbers there is no count, and the span is down. */
  #lose(from: number, to: number, count: number): [Cell, number][] {
    const { cells } = this.#siblings;
    const parts: [Cell, number][] = to > from ? [...cells.over(from, to)] : [[cells.reach(from, from), 1]];
    let done = 0;
    return parts.map(([cell, share]) => {
      const lost = Math.round(Math.max(0, count) * share) - done;
      done += lost;
      cell.sent += lost;
      cell.lost += lost;
      if (this.isNumbered) cell.isNumbered = true;
      else cell.down = { start: Math.max(from, cell.slot), end: Math.min(to, cell.end) };
      return [cell, lost];
    });
  }
}
