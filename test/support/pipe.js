import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A named pipe that holds a small file, and goes at the signal. */
export function pipeWith(file, signal) {
  const folder = mkdtempSync(join(tmpdir(), 'availkit-test-'));
  const pipe = join(folder, 'capture');
  execFileSync('mkfifo', [pipe]);
  const end = openSync(pipe, 'r+');
  writeSync(end, readFileSync(file));
  signal.addEventListener('abort', () => (closeSync(end), rmSync(folder, { recursive: true })));
  return pipe;
}
