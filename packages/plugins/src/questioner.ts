import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { InputError, MINUTE } from '@availkit/core';
import { backOff } from '@availkit/sdk';
import type { Questions } from './calls.ts';
import type { Located } from './locate.ts';
import type { Containment } from './plugin-process.ts';
import type { Answer, Question, RelayData } from './plugin-relay.ts';

/** The host answers nobody while it waits. */
const MOST_STALL_SECONDS = 3;
/** The relay ends a process that is late, so this is reached only if the relay itself has failed. */
const LONGEST_WAIT = MINUTE;
/** The first back-off is 32 s. */
const HEAD_START = 5;
const LONGEST_BACK_OFF = 10 * MINUTE;

/**
 * Schemas and definitions are synchronous, and a plugin's code must not run in the host. So the host blocks while a
 * thread asks the plugin's process. A question that ended that process is not put again until after a back-off.
 */
export class Questioner {
  readonly #data: Omit<RelayData, 'port' | 'answered'>;
  readonly #log: (line: string) => void;
  readonly #fatal = new Map<string, { message: string; failures: number; until: number }>();
  #relay: { port: MessagePort; answered: Int32Array } | undefined;

  constructor({ entry }: Located, containment: Containment, log: (line: string) => void) {
    const stallSeconds = Math.min(containment.stallSeconds, MOST_STALL_SECONDS);
    this.#data = { entry: entry!, containment: { ...containment, stallSeconds } };
    this.#log = log;
  }

  /** Throws `InputError` with the bare reason if there is no answer. */
  ask<Method extends keyof Questions>(
    method: Method,
    ...args: Parameters<Questions[Method]>
  ): ReturnType<Questions[Method]> {
    const key = `${method} ${args[0] as string}`;
    const earlier = this.#fatal.get(key);
    if (earlier && performance.now() < earlier.until) throw new InputError(earlier.message);
    const { value, thrown, printed } = this.#put({ method, args });
    printed.forEach(this.#log);
    if (thrown?.name === 'Ended') {
      const failures = (earlier?.failures ?? 0) + 1;
      const until = performance.now() + backOff(HEAD_START + failures, LONGEST_BACK_OFF);
      this.#fatal.set(key, { message: thrown.message, failures, until });
    }
    if (thrown) throw new InputError(thrown.message);
    return value as ReturnType<Questions[Method]>;
  }

  #put(question: Question): Answer {
    const { port, answered } = (this.#relay ??= this.#startRelay());
    Atomics.store(answered, 0, 0);
    port.postMessage(question);
    if (Atomics.wait(answered, 0, 0, LONGEST_WAIT) !== 'timed-out') {
      return receiveMessageOnPort(port)!.message as Answer;
    }
    port.close();
    this.#relay = undefined;
    return { thrown: { name: 'Ended', message: 'it did not answer' }, printed: [] };
  }

  #startRelay(): { port: MessagePort; answered: Int32Array } {
    const { port1, port2 } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    const workerData: RelayData = { ...this.#data, port: port2, answered };
    new Worker(new URL('./plugin-relay.js', import.meta.url), { workerData, transferList: [port2] })
      .on('error', (error) => this.#log(String(error)))
      .unref();
    return { port: port1, answered };
  }
}

/** Puts whose fault it was before a bare reason. */
export function blaming<Value>(whose: string, ask: () => Value): Value {
  try {
    return ask();
  } catch (error) {
    throw new InputError(`${whose}: ${(error as Error).message.replace(/\.$/, '')}.`);
  }
}
