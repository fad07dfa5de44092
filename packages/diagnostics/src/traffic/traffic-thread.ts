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

  const neverWoken = new Int32Array(new SharedArrayBuffer(4));
  for (;;) {
    const command = receiveMessageOnPort(parentPort!)?.message as Command | undefined;
    if (command === 'stop') return;
    if (command?.plan) engine.arm(command.plan);
    if (command?.spare) engine.spare(command.spare);
    engine.isSuspended = command?.isSuspended ?? engine.isSuspended;
    const rest = engine.turn();
    if (!canBatch()) await (rest > 0 ? setTimeout(1) : setImmediate());
    else if (rest > SHORTEST_REST) Atomics.wait(neverWoken, 0, 0, rest);
  }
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
