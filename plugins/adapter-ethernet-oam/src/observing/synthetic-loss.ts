// Loss from SLRs (Y.1731 §8.4.1), and from 1SLs (§8.4.2), which are like replies to requests that are never lost.
import { SECOND, sequenceStep } from '@availkit/sdk';
import { Beat } from './beat.ts';
import type { OamNotes } from './notes.ts';
import { NOT_SEEN, type Requests } from './requests.ts';
import type { Cell } from './series.ts';
import type { Way } from './topology.ts';

/** How many of the latest replies are remembered, to tell a copy from one that is late. */
const RECENT = 256;

interface Reply {
  /** TxFCf and TxFCb. */
  requests: number;
  replies: number;
  /** When its request was sent, as near as can be told. */
  time: number;
  /** How many requests the capture had shown by its own. NaN if it did not show that. */
  serial: number;
}

export class SyntheticLoss {
  readonly #outward: Way | undefined;
  readonly #back: Way;
  readonly #wait: number;
  readonly #notes: OamNotes;
  readonly #beat = new Beat();
  /** The recent values of each count, each at its remainder. */
  readonly #seenRequests = new Float64Array(RECENT);
  readonly #seenReplies = new Float64Array(RECENT);
  /** The highest of each count so far. */
  #top: Reply | undefined;
  #firstRequest = 0;
  #misfits = 0;

  constructor(outward: Way | undefined, back: Way, wait: number, notes: OamNotes) {
    this.#outward = outward;
    this.#back = back;
    this.#wait = wait;
    this.#notes = notes;
  }

  add(requests: number, replies: number, now: number, sent?: Requests): void {
    const request = sent ? sent.answer(requests, now) : NOT_SEEN;
    if (
      sent &&
      request === NOT_SEEN &&
      (sent.expiredId - requests) >>> 0 < 16 * RECENT &&
      sent.expiredId >= 0
    ) {
      return this.#notes.add('late');
    }
    const time = request === NOT_SEEN ? now : sent!.timeOf(request);
    const serial = request === NOT_SEEN ? NaN : request;
    const top = this.#top;
    if (!top) return this.#restart({ requests, replies, time, serial });

    const rise = sequenceStep(top.requests, requests, 32);
    const answered = sequenceStep(top.replies, replies, 32);
    const isCounted =
      rise > 0
        ? this.#addNewest(top, rise, answered, replies, time, serial)
        : this.#addEarlier(top, requests, replies, answered);
    if (isCounted) {
      this.#misfits = 0;
      if (answered > 0) top.replies = replies;
      if (rise > 0) {
        top.requests = requests;
        top.time = time;
        top.serial = serial;
      }
      this.#remember(requests, replies);
    } else if (rise > 0 || ++this.#misfits > 1) {
      this.#notes.add('reset');
      this.#restart({ requests, replies, time, serial });
    }
  }

  /** Returns false if the counts cannot have come from the ones before. */
  #addNewest(
    top: Reply,
    rise: number,
    answered: number,
    replies: number,
    time: number,
    serial: number,
  ): boolean {
    const elapsed = Math.max(0, time - top.time);
    if (rise > 10 + (3 * elapsed) / (this.#beat.period || 1) || answered > 2 * rise + 10) return false;
    if (answered <= 0 && (-answered >= RECENT || this.#seenReplies[replies & (RECENT - 1)] === replies)) {
      return false;
    }
    this.#beat.step(elapsed / rise);

    const arrived = Math.max(0, answered);
    const missing = rise - 1;
    const lostOutward = Math.min(missing, Math.max(0, rise - arrived));
    // More were answered than the capture shows were asked, so it missed them, and may have missed their replies.
    const wasWatching = !(serial - top.serial - 1 < missing - lostOutward - 1);
    if (missing > 0) {
      const spacing = Math.min(elapsed / rise, this.#beat.reach || Infinity);
      this.#place(top.time, spacing, missing, lostOutward, wasWatching);
    }
    this.#outwardAt(time)?.count(1, rise - arrived - lostOutward);
    const back = arrived - (missing - lostOutward);
    this.#backAt(time).count(back, back - 1);
    return true;
  }

  /** Nothing says which of the missing frames were lost which way. Long runs of both kinds are taken for two cuts. */
  #place(after: number, spacing: number, missing: number, lostOutward: number, wasWatching: boolean): void {
    const fewer = Math.min(lostOutward, missing - lostOutward);
    if (fewer < 3 || fewer * spacing < 2 * SECOND) {
      return this.#spread(after, spacing, missing, lostOutward, wasWatching);
    }
    this.#notes.add('both-ways');
    this.#spread(after, spacing, lostOutward, lostOutward, wasWatching);
    this.#spread(after + lostOutward * spacing, spacing, missing - lostOutward, 0, wasWatching);
  }

  /** Each kind is even among the missing frames. */
  #spread(after: number, spacing: number, missing: number, lostOutward: number, wasWatching: boolean): void {
    const lostBy = (frames: number): number => Math.round((lostOutward * frames) / missing);
    for (let done = 0; done < missing;) {
      const start = after + (done + 1) * spacing;
      const endOfSecond = (Math.floor(start / SECOND) + 1) * SECOND;
      const upTo = Math.min(missing, Math.max(done + 1, Math.ceil((endOfSecond - after) / spacing) - 1));
      const lost = lostBy(upTo) - lostBy(done);
      const answered = upTo - done - lost;
      // One lost probe says nothing of the time before it, however far apart they are.
      const reach = done === 0 ? 0 : this.#beat.reach;
      this.#outwardAt(start, lost > 0 ? reach : undefined)?.count(upTo - done, lost);
      if (answered > 0 && wasWatching) this.#backAt(start, reach).count(answered, answered, answered);
      done = upTo;
    }
  }

  /** A copy, or one that was overtaken and so has been counted as lost. */
  #addEarlier(top: Reply, requests: number, replies: number, answered: number): boolean {
    const behind = sequenceStep(requests, top.requests, 32);
    const period = this.#beat.period || 1;
    if (behind >= RECENT || behind > 2 + this.#wait / period || Math.abs(answered) >= RECENT) return false;
    const isRepeated = this.#seenRequests[requests & (RECENT - 1)] === requests;
    if (isRepeated && this.#seenReplies[replies & (RECENT - 1)] === replies) {
      this.#notes.add('copy');
      return true;
    }
    if (!isRepeated && sequenceStep(this.#firstRequest, requests, 32) < 0) return true;
    const time = top.time - behind * period;
    const arrived = Math.max(0, answered);
    const outward = this.#outwardAt(time);
    const back = this.#backAt(time).count(arrived, arrived - 1, arrived - 1);
    if (outward && isRepeated) outward.duplicated++;
    else if (outward && arrived > 0) outward.count(0, -arrived).reordered++;
    else back.reordered++;
    return true;
  }

  #outwardAt(time: number, reach = this.#beat.reach): Cell | undefined {
    const way = this.#outward;
    if (way) way.isCounted = way.isCountedExactly = true;
    return way?.synthetic.at(time, reach);
  }

  #backAt(time: number, reach = this.#beat.reach): Cell {
    const way = this.#back;
    way.isCounted = true;
    if (way.to.isLocal) way.isCountedExactly = true;
    return (way.to.isLocal ? way.synthetic : way.partial).at(time, reach);
  }

  #remember(requests: number, replies: number): void {
    this.#seenRequests[requests & (RECENT - 1)] = requests;
    this.#seenReplies[replies & (RECENT - 1)] = replies;
  }

  /** The first is only a baseline. */
  #restart(reply: Reply): void {
    this.#top = reply;
    this.#firstRequest = reply.requests;
    this.#misfits = 0;
    this.#seenRequests.fill(NaN);
    this.#seenReplies.fill(NaN);
    this.#remember(reply.requests, reply.replies);
  }
}
