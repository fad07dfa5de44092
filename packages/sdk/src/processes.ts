// For whatever starts somebody else's program.
import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';

const LONGEST_LINE = 2000;
const MOST_LINES = 100;
const REST = 100;

/**
 * Options for `spawn`. The program is not given the host's tokens. It has a process group of its own, so that Ctrl-C
 * leaves the host to stop it, and so that what it starts can be ended with it.
 */
export function environmentFor(own: Readonly<Record<string, string>>): {
  env: NodeJS.ProcessEnv;
  detached: boolean;
} {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^AVAILKIT_.*(TOKEN|KEY|PASSWORD|COMMUNITY)$/.test(name),
  );
  return { env: { ...Object.fromEntries(inherited), ...own }, detached: process.platform !== 'win32' };
}

/** Of a child that was started with `environmentFor`. It does nothing if they have all ended. */
export function endProcessGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(-child.pid!, signal);
  } catch {
    child.kill(signal);
  }
}

/** Passes on what a program prints. Of a flood it passes on a sample, and rests, so as to cost the host little. */
export function logLines(stream: Readable, log: (line: string) => void): void {
  let begun = '';
  const passOn = (lines: string[]): void => {
    for (const line of lines) if (line.trim() !== '') log(line.slice(0, LONGEST_LINE).trimEnd());
  };
  stream
    .setEncoding('utf8')
    .on('end', () => passOn([begun]))
    .on('error', () => {});
  stream.on('data', (text: string) => {
    const lines = (begun + text).split('\n');
    begun = lines.pop()!.slice(0, LONGEST_LINE);
    passOn(lines.length > MOST_LINES ? lines.slice(-MOST_LINES / 10) : lines);
    stream.pause();
    setTimeout(() => stream.resume(), REST).unref();
  });
}
