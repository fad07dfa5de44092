// A thread in a plugin's process. It acts even while the plugin's own code never yields.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { LAST_WORDS, overLimit } from '../calls.ts';

const { megabytes, host } = workerData as { megabytes: number; host: number };

setInterval(() => {
  const isOver = process.memoryUsage.rss() > megabytes * 2 ** 20;
  if (!isOver && isAlive(host)) return;
  try {
    if (isOver) writeSync(LAST_WORDS, overLimit(megabytes));
  } finally {
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  }
}, 50);

function isAlive(id: number): boolean {
  try {
    return process.ppid === id && process.kill(id, 0);
  } catch {
    return false;
  }
}
