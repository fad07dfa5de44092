import { setPriority } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Vigil } from '@availkit/adapter-probes/tools';
import { canBatch, EthernetPort, openUdpPort, type Port } from '@availkit/capture/ports';
import { isInputError } from '@availkit/core';
import { Engine } from './engine.ts';
import type { Command, ThreadData, ThreadEvent } from './traffic.ts';

const NICE = -15;
/** A shorter rest takes longer than it lasts. */
const SHORTEST_REST = 0.03;
/** Whichever comes first. Looking for a command costs as much as a turn. */
const OBEY_EVERY = { rest: 10, turns: 50 };

const { end, setup, place, peer } = workerData as ThreadData;
const ports: Port[] = [];

function tell(event: ThreadEvent): void {
  const buffers = 'reading' in event ? event.reading.received.map(({ delays }) => delays.buffer) : [];
  parentPort!.postMessage(event, buffers as ArrayBuffer[]);
}

async function run(): Promise<void> {
  if (typeof place === 'string') ports.push(new EthernetPort(place));
  else while (ports.length < (end === 'near' ? setup.lanes.length : 1)) ports.push(await openUdpPort(place));
  const vigil = new Vigil();
  const now = (): number => performance.now();
  const engine = new Engine({ end, setup, ports, peer, now, epochOf: (instant) => vigil.at(instant), tell });
  tell({ opened: ports[0].address, isPortable: !canBatch() });

  const [neverWoken, mayBlock] = [new Int32Array(new SharedArrayBuffer(4)), canBatch()];
  while (obey(engine)) {
    for (let rested = 0, turns = 0; rested < OBEY_EVERY.rest && turns < OBEY_EVERY.turns; turns++) {
      const rest = engine.turn();
      rested += Math.max(0, rest);
      if (!mayBlock) await (rest > 0 ? setTimeout(1) : setImmediate());
      else if (rest > SHORTEST_REST) Atomics.wait(neverWoken, 0, 0, rest);
    }
  }
}

/** Returns whether to go on. */
function obey(engine: Engine): boolean {
  for (let next; (next = receiveMessageOnPort(parentPort!));) {
    const command = next.message as Command;
    if (command === 'stop') return false;
    if (command.plan) engine.arm(command.plan);
    if (command.spare) engine.spare(command.spare);
    engine.isSuspended = command.isSuspended ?? engine.isSuspended;
  }
  return true;
}

try {
  // On Linux this is of the thread alone.
  if (canBatch()) setPriority(NICE);
} catch {
  // It needs CAP_SYS_NICE, and only makes the pace steadier.
}
try {
  await run();
} catch (error) {
  if (!isInputError(error)) throw error;
  tell({ fault: error.message.replace(/\.$/, '') });
} finally {
  for (const port of ports) port.close();
}
