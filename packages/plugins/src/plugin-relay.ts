// A thread that puts questions to a plugin's process while the main thread waits.
import { type MessagePort, workerData } from 'node:worker_threads';
import { MINUTE } from '@availkit/core';
import type { Questions } from './calls.ts';
import { asThrown, type Thrown } from './channel.ts';
import { type Containment, PluginProcess } from './plugin-process.ts';

export interface RelayData {
  readonly entry: string;
  readonly containment: Containment;
  readonly port: MessagePort;
  /** Set to 1 once the answer is on the port. */
  readonly answered: Int32Array;
}

export interface Question {
  readonly method: keyof Questions;
  readonly args: unknown[];
}

export interface Answer {
  readonly value?: unknown;
  readonly thrown?: Thrown;
  /** Since the last answer. */
  readonly printed: string[];
}

/** A plugin with no definitions is asked nothing once the server has started. */
const LONGEST_IDLE = 2 * MINUTE;
const MOST_PRINTED = 100;

const { entry, containment, port, answered } = workerData as RelayData;
const printed: string[] = [];
let current: PluginProcess | undefined;
let idle: NodeJS.Timeout | undefined;

function started(): PluginProcess {
  const own = new PluginProcess(entry, containment, {
    log: (line) => void (printed.length < MOST_PRINTED && printed.push(line)),
  });
  void own.ended.then(() => current === own && (current = undefined));
  return own;
}

function retire(): void {
  void current?.end();
  current = undefined;
}

async function answer({ method, args }: Question): Promise<Omit<Answer, 'printed'>> {
  try {
    const own = (current ??= started());
    await own.loaded.catch((error: Error) => (retire(), Promise.reject(error)));
    return {
      value: await own.within(
        2 * containment.stallSeconds,
        'answer',
        own.channel.call(method, ...(args as [])),
      ),
    };
  } catch (error) {
    return { thrown: asThrown(error) };
  }
}

port.on('message', (question: Question) => {
  clearTimeout(idle);
  void answer(question).then((own) => {
    port.postMessage({ ...own, printed: printed.splice(0) } satisfies Answer);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
    idle = setTimeout(retire, LONGEST_IDLE);
  });
});
