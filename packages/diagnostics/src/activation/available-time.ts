// Y.1563 §9 as a test goes on. Only available seconds are tallied: Y.1564 §8.5.
import { type CertifiedFlow, exactTime, ratio, SECOND, withStates } from '@availkit/core';
import type { Second } from './seconds.ts';
import { Tally } from './tally.ts';

const CHANGES_AFTER = 10 * SECOND;
const SEVERE_LOSS = 0.5;
const MOST_OUTAGES = 1000;

/** `undefined` if it is not known. */
function isSevere({ sent, received, withheld, unsent, drops }: Second): boolean | undefined {
  if (drops > 0 || unsent > SECOND / 2) return undefined;
  return sent.frames + withheld - received.frames > SEVERE_LOSS * (sent.frames + withheld);
}

interface Judged {
  readonly second: Second;
  readonly start: number;
  readonly end: number;
  readonly isSevere: boolean;
}

interface Outage {
  readonly start: number;
  seconds: number;
  /** Its end, in the test's own time. */
  until: number;
}

function extend(outages: Outage[], { second, start, end }: Judged): void {
  const last = outages.at(-1);
  if (last?.until === start) Object.assign(last, { seconds: last.seconds + 1, until: end });
  else if (outages.length < MOST_OUTAGES) {
    outages.push({ start: Math.round(second.start), seconds: 1, until: end });
  }
}

export class AvailableTime {
  readonly #tally = new Tally();
  readonly #seconds = { available: 0, unavailable: 0, unknown: 0 };
  readonly #outages: Outage[] = [];
  /** Those that speak against the state, and are not yet enough to change it. */
  #provisional: Judged[] = [];
  #isDown = false;
  #elapsed = 0;

  add(second: Second): void {
    const [start, end, severity] = [this.#elapsed, (this.#elapsed += SECOND), isSevere(second)];
    if (severity === undefined) return void this.#seconds.unknown++;
    const open = [...this.#provisional, { second, start, end, isSevere: severity }];
    const states = withStates(open, CHANGES_AFTER, this.#isDown);
    const settled =
      states.findLastIndex((state, place) => !state.isProvisional || states[place + 1]?.start > state.end) +
      1;
    this.#provisional = open.slice(settled);
    open.slice(0, settled).forEach((each, place) => this.#settle(each, states[place].isDown));
  }

  /** As if the test ended now, when provisional seconds keep the state from before them. */
  soFar(): { tally: Tally; time: NonNullable<CertifiedFlow['time']> } {
    const [tally, open, isDown] = [this.#tally.copy(), this.#provisional, this.#isDown];
    if (!isDown) for (const { second } of open) tally.add(second, second.received.octets);
    const availableSeconds = this.#seconds.available + (isDown ? 0 : open.length);
    const unavailableSeconds = this.#seconds.unavailable + (isDown ? open.length : 0);
    const listed = this.#outages.map((outage) => ({ ...outage }));
    if (isDown) for (const each of open) extend(listed, each);
    const outages = listed.map(({ start, seconds }) => ({
      start: exactTime(start),
      end: exactTime(start + seconds * SECOND),
      seconds,
    }));
    const availability = ratio(availableSeconds, availableSeconds + unavailableSeconds);
    return {
      tally,
      time: {
        availability,
        availableSeconds,
        unavailableSeconds,
        unknownSeconds: this.#seconds.unknown,
        outages,
      },
    };
  }

  #settle(judged: Judged, isDown: boolean): void {
    this.#isDown = isDown;
    this.#seconds[isDown ? 'unavailable' : 'available']++;
    if (isDown) extend(this.#outages, judged);
    else this.#tally.add(judged.second, judged.second.received.octets);
  }
}
