// An engine, on a thread of its own.
import { Worker } from 'node:worker_threads';
import type { UdpEnds } from '@availkit/capture/ports';
import { delaysOf } from './delays.ts';
import type { EngineEvent } from './engine.ts';
import type { End, Plan, Setup } from './plan.ts';
import type { RawReading, Reading } from './reading.ts';

export interface ThreadData {
  readonly end: End;
  readonly setup: Setup;
  /** An interface, for Ethernet. */
  readonly place: UdpEnds | string;
  readonly peer?: number;
}

export type Command = 'stop' | { plan?: Plan; spare?: number; isSuspended?: boolean };
export type ThreadEvent = EngineEvent | { opened: number; isPortable: boolean } | { fault: string };
export type TrafficEvent = Exclude<ThreadEvent, { reading: RawReading }> | { reading: Reading };

export interface Traffic {
  command(command: Exclude<Command, 'stop'>): void;
  /** Resolves once its ports are closed. */
  stop(): Promise<void>;
}

const tidy = (milliseconds: number): number => Number(milliseconds.toFixed(3));

export function summedUp({ sent, received, origin, deaf, ...rest }: RawReading): Reading {
  return {
    ...rest,
    origin: tidy(origin),
    deaf: tidy(deaf),
    sent: sent.map((each) => ({
      ...each,
      missed: tidy(each.missed),
      held: tidy(each.held),
      slip: tidy(each.slip),
    })),
    received: received.map((each) => ({ ...each, delays: delaysOf(each.delays) })),
  };
}

export function startTraffic(workerData: ThreadData, listener: (event: TrafficEvent) => void): Traffic {
  const worker = new Worker(new URL('./traffic-thread.js', import.meta.url), { workerData });
  const exited = new Promise<void>((resolve) => worker.once('exit', () => resolve()));
  worker.on('error', ({ message }: Error) => listener({ fault: message }));
  worker.on('message', (event: ThreadEvent) =>
    listener('reading' in event ? { reading: summedUp(event.reading) } : event),
  );
  return {
    command: (command) => worker.postMessage(command),
    stop: () => (worker.postMessage('stop'), exited),
  };
}
