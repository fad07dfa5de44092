// Calls between two processes. Those that are made together travel as one message.
import { InputError } from '@availkit/core';

export interface Thrown {
  readonly name: string;
  readonly message: string;
}

type Call = { readonly id: number; readonly method: string; readonly args: unknown[] };
type Reply = { readonly id: number; readonly value?: unknown; readonly thrown?: Thrown };
export type Envelope = Call | Reply;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The widest type of a method.
type Method = (...args: any[]) => unknown;
type Methods<Side> = Record<keyof Side, Method>;

/** A call with this id wants no reply. */
const NOTE = 0;
/** So that the other side can begin on a burst while the rest of it is being made. */
const MOST_TOGETHER = 200;

/** What the language throws is a slip in the code, so its place is worth more than its words. */
export function asThrown(error: unknown): Thrown {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const isSlip = /^(Type|Range|Reference)Error$/.test(error.name);
  const [, place] =
    (isSlip && /^ +at (?!.*(?:node:|\/dist\/chunks\/)).*?([^/\\]+:\d+):\d+\)?$/m.exec(error.stack ?? '')) ||
    [];
  return { name: error.name, message: place ? `${error.message} (at ${place})` : error.message };
}

export function revived({ name, message }: Thrown): Error {
  return name === 'InputError' ? new InputError(message) : Object.assign(new Error(message), { name });
}

export class Channel<Remote extends Methods<Remote>> {
  readonly #send: (envelopes: Envelope[]) => void;
  readonly #own: Readonly<Record<string, Method | undefined>>;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  readonly #outgoing: Envelope[] = [];
  #lastId = NOTE;
  #closedBy: Error | undefined;

  constructor(send: (envelopes: Envelope[]) => void, own: object) {
    this.#send = send;
    this.#own = own as Record<string, Method>;
  }

  call<Name extends keyof Remote & string>(
    method: Name,
    ...args: Parameters<Remote[Name]>
  ): Promise<Awaited<ReturnType<Remote[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#closedBy) return reject(this.#closedBy);
      this.#waiting.set(++this.#lastId, { resolve, reject });
      this.#post({ id: this.#lastId, method, args });
    });
  }

  notify<Name extends keyof Remote & string>(method: Name, ...args: Parameters<Remote[Name]>): void {
    this.#post({ id: NOTE, method, args });
  }

  /** The other side runs a stranger's code, which may send messages of its own. */
  receive(message: unknown): void {
    for (const envelope of Array.isArray(message) ? (message as (Envelope | undefined)[]) : []) {
      if (typeof envelope?.id !== 'number') continue;
      if ('method' in envelope) void this.#answer(envelope);
      else this.#settle(envelope);
    }
  }

  close(error: Error): void {
    this.#closedBy ??= error;
    for (const waiting of this.#waiting.values()) waiting.reject(error);
    this.#waiting.clear();
  }

  async #answer({ id, method, args }: Call): Promise<void> {
    try {
      const value = await this.#own[method]!(...args);
      if (id !== NOTE) this.#post({ id, value });
    } catch (error) {
      if (id !== NOTE) this.#post({ id, thrown: asThrown(error) });
    }
  }

  #settle({ id, value, thrown }: Reply): void {
    const waiting = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (thrown) waiting?.reject(revived(thrown));
    else waiting?.resolve(value);
  }

  #post(envelope: Envelope): void {
    if (this.#closedBy) return;
    const count = this.#outgoing.push(envelope);
    if (count === 1) process.nextTick(() => this.#flush());
    else if (count === MOST_TOGETHER) this.#flush();
  }

  #flush(): void {
    if (this.#outgoing.length > 0) this.#deliver(this.#outgoing.splice(0));
  }

  /** What cannot be copied, such as a function, fails only its own call. */
  #deliver(envelopes: Envelope[]): void {
    try {
      this.#send(envelopes);
    } catch (error) {
      if (envelopes.length > 1) return envelopes.forEach((envelope) => this.#deliver([envelope]));
      const [envelope] = envelopes;
      const thrown = {
        name: 'TypeError',
        message: `only plain data can be passed on: ${asThrown(error).message}`,
      };
      if ('method' in envelope) this.#settle({ id: envelope.id, thrown });
      else if (!envelope.thrown) this.#deliver([{ id: envelope.id, thrown }]);
    }
  }
}
