// A thread of its own: it splits CSV records and reads their times, in memory shared with `scanAhead`.
import { parentPort, workerData } from 'node:worker_threads';
import { TimeReader } from '@availkit/sdk';
import { QuickTimeReader } from '../cells/quick-time.ts';
import { type Job, scanSlot, type Setup, slotIn } from './scan-slot.ts';

const { memories, ...settings } = workerData as Setup;
const { timeColumns } = settings;
const slots = memories.map((memory) => slotIn(memory, settings));
const times = new QuickTimeReader(new TimeReader({ timeUnit: timeColumns?.unit }));

parentPort!.on('message', ({ slot, length }: Job) => {
  const { rows } = slots[slot];
  const scanned = scanSlot(slots[slot], length, settings);
  for (const [column, target] of rows.quickTimes ?? []) times.readAll(rows, column, target);
  parentPort!.postMessage(scanned);
});
