// A thread of its own: it splits plain CSV records and reads their times, in memory shared with `scanAhead`.
import { parentPort, workerData } from 'node:worker_threads';
import { TimeReader } from '@availkit/sdk';
import { QuickTimeReader } from '../cells/quick-time.ts';
import { readPlainRecords, STRIDE } from './plain-records.ts';
import { type Job, type Scanned, type Setup, slotIn } from './scan-slot.ts';

const { memories, delimiter, width, timeColumn } = workerData as Setup;
const slots = memories.map((memory) => slotIn(memory, width));
const times = timeColumn && new QuickTimeReader(new TimeReader({ timeUnit: timeColumn.unit }));

parentPort!.on('message', ({ slot, length }: Job) => {
  const { rows, bytes, times: column } = slots[slot];
  // Zeros after the last line let the final stride be taken whole.
  rows.bytes = bytes.subarray(0, length + STRIDE).fill(0, length);
  rows.count = 0;
  const position = readPlainRecords(rows, new DataView(bytes.buffer, bytes.byteOffset), 0, delimiter);
  times?.readAll(rows, timeColumn!.column, column);
  parentPort!.postMessage({ count: rows.count, position } satisfies Scanned);
});
