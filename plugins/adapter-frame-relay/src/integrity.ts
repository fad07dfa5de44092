// Link integrity verification (Q.933 A.5), as the polling end sees it, worked out from the messages that were captured.
import type { Message } from './messages.ts';

export interface Thresholds {
  /** So many errors among the last `n393` polls are a failure, and so many good polls in a row end it. */
  readonly n392: number;
  readonly n393: number;
}

/** What a message shows of the time since the last. `missed` is a gap in the capture, and no fault of the link's. */
export type Step = 'sound' | 'error' | 'missed' | 'ignored';

/** 0 is skipped. */
const after = (number: number): number => (number % 255) + 1;

export class Integrity {
  hasFailed = false;
  readonly #thresholds: Thresholds;
  /** Whether each of the last polls was an error, the latest first. */
  #polls: boolean[] = [];
  #lastEnquiry: number | undefined;
  #lastReply: number | undefined;
  #isWaiting = false;

  constructor(thresholds: Thresholds) {
    this.#thresholds = thresholds;
  }

  /** Whether an enquiry has had no reply yet. */
  get isWaiting(): boolean {
    return this.#isWaiting;
  }

  step({ isEnquiry, report, sequence }: Message): Step {
    if (!sequence || (report === 'asynchronous' && !isEnquiry)) return 'sound';
    return isEnquiry
      ? this.#enquired(sequence.sent, sequence.received)
      : this.#replied(sequence.sent, sequence.received);
  }

  /** After a gap, nothing is known of the polls before it. */
  forget(): void {
    this.hasFailed = this.#isWaiting = false;
    this.#polls = [];
    this.#lastEnquiry = this.#lastReply = undefined;
  }

  #enquired(sent: number, received: number): Step {
    // An enquiry names the last reply that its sender had. So it shows a reply that only the capture missed.
    const isMissed =
      (this.#lastEnquiry !== undefined && sent !== after(this.#lastEnquiry)) ||
      (this.#lastReply !== undefined && received !== this.#lastReply && received !== 0 && this.#isWaiting);
    if (isMissed) this.forget();
    const isError = this.#isWaiting;
    if (isError) this.#polled(true);
    [this.#lastEnquiry, this.#lastReply, this.#isWaiting] = [sent, received, true];
    return isMissed ? 'missed' : isError ? 'error' : 'sound';
  }

  #replied(sent: number, received: number): Step {
    // The polling end ignores a reply to another enquiry, and so times out.
    if (this.#isWaiting && received !== this.#lastEnquiry) return 'ignored';
    // With none waiting, the capture missed this one's enquiry, or holds only replies.
    const isMissed =
      !this.#isWaiting && this.#lastEnquiry !== undefined && received !== after(this.#lastEnquiry);
    if (isMissed) this.forget();
    [this.#lastEnquiry, this.#lastReply, this.#isWaiting] = [received, sent, false];
    this.#polled(false);
    return isMissed ? 'missed' : 'sound';
  }

  #polled(isError: boolean): void {
    const { n392, n393 } = this.#thresholds;
    this.#polls = [isError, ...this.#polls].slice(0, n393);
    if (isError) this.hasFailed ||= this.#polls.filter(Boolean).length >= n392;
    else if (this.hasFailed && !this.#polls.slice(0, n392).includes(true)) {
      [this.hasFailed, this.#polls] = [false, []];
    }
  }
}
