import { type Drops, ETHER_TYPE, type Protocol, type Span } from '@availkit/capture';
import type { Source } from '@availkit/sdk';
import type { Message } from './messages.ts';
import { LinkNotes } from './notes.ts';
import { type LinkOptions, LinkWatch } from './watch.ts';

export class FrameRelay implements Protocol {
  readonly content = 'Frame Relay link management';
  readonly advice = 'Frame Relay link management with a full status in it';
  readonly etherTypes = [ETHER_TYPE.frameRelay];
  readonly notes = new LinkNotes();
  /** Time is written down only once a later message has vouched for it. */
  readonly lag = 0;
  readonly isLive: boolean;
  readonly #options: LinkOptions;
  #counts: Record<string, number> = {};

  constructor(options: LinkOptions, isLive = false) {
    this.#options = options;
    this.isLive = isLive;
  }

  watch(_name: string, drops: Drops): LinkWatch {
    const count = ({ flavour, isEnquiry, report }: Message): void => {
      const kind = `${flavour} ${isEnquiry ? 'enquiries' : report === 'asynchronous' ? 'asynchronous statuses' : 'status replies'}`;
      this.#counts[kind] = (this.#counts[kind] ?? 0) + 1;
    };
    return new LinkWatch({ options: this.#options, notes: this.notes, drops, count });
  }

  /** Polls are further apart than the files of most captures, and their numbers show whether any was missed. */
  goesOn(): true {
    return true;
  }

  describe(): Partial<Source> {
    const [counts, { n392, n393 }] = [this.#counts, this.#options];
    this.#counts = {};
    return {
      counts,
      failureRule: `a PVC is reported inactive or deleted, or ${n392} of ${n393} polls go unanswered; an outage between two full reports can go unseen`,
    };
  }

  covers(known: Span | undefined): Span | undefined {
    return known;
  }
}
