import {
  type AdapterContext,
  formatCount,
  InputError,
  type InputFile,
  isInstant,
  peek,
  plural,
  quote,
  SECOND,
  type Source,
  TimeReader,
} from '@availkit/sdk';
import type { Config } from './config.ts';
import { readLine } from './lines.ts';
import { Run } from './run.ts';

const LONGEST_LINE = 500;
const MOST_PACKETS = 10_000_000;

export async function readFiles(
  files: readonly InputFile[],
  context: AdapterContext<Config>,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const file of files) sources.push(await readFile(file, context));
  return sources;
}

async function readFile(
  file: InputFile,
  { config, sink, warn, clock }: AdapterContext<Config>,
): Promise<Source> {
  const { name } = file;
  const { wait = 3 * SECOND, slot, repair } = config;
  const { runs, unread, isUnsent } = await runsIn(file);
  const unstamped = runs.filter(({ isStamped }) => !isStamped);
  // They are laid end to end, up to when the last one ended.
  let start =
    Math.floor(endOf(config, file.modified ?? clock.now())) -
    unstamped.reduce((all, run) => all + run.count * run.interval, 0);
  const period = { start: Infinity, end: -Infinity };
  let rows = 0;
  for (const run of runs) {
    const transfers = run.transfers(start, wait, { slot, repair, paced: true, roundTrip: true });
    if (!run.isStamped) start += run.count * run.interval;
    if (transfers.length === 0) continue;
    period.start = Math.min(period.start, transfers[0].time);
    period.end = Math.max(period.end, transfers.at(-1)!.end);
    if (!isInstant(period.start) || !isInstant(period.end)) {
      throw new InputError(`${name}: its times are not from 1970 to 2199. Check that it is whole.`);
    }
    rows += transfers.reduce((all, { sent }) => all + sent!, 0);
    await sink.write({ name: config.subject ?? run.host ?? name, labels: {}, suggests: 'y1540' }, transfers);
  }
  if (rows === 0) {
    throw new InputError(
      `${name}: ping shows no packet in it. With -q it prints only totals; run "ping -D -O HOST".`,
    );
  }

  const tell = (isSo: unknown, code: string, message: string): void =>
    void (isSo && warn({ code, message: `${name}: ${message}` }));
  tell(
    unstamped.length,
    'no-time-stamps',
    'ping was run without -D, so its packets are spread evenly up to when the file was written, or to --taken. The counts hold; the times are a guess.',
  );
  tell(
    runs.some(({ hasSummary }) => !hasSummary),
    'no-summary',
    'ping had not finished, so loss after its last line cannot be seen. With -O it prints each loss at once.',
  );
  tell(
    runs.some(({ lacksReplies }) => lacksReplies),
    'missing-replies',
    "ping's summary counts replies that are not in the file, so time with no reply is unknown, and not loss.",
  );
  tell(isUnsent, 'prober-fault', 'ping could not send for a time. That is unknown, and not loss.');
  tell(unread, 'other-lines', `${plural(unread, 'line')} could not be read as ping's. Run it with LC_ALL=C.`);
  const [from, to] = [period.start, period.end].map((time) => new Date(time).toISOString());
  return {
    name,
    format: 'ping',
    content: 'round trips',
    rows,
    skippedRows: unread,
    period: { start: from, end: to },
  };
}

function endOf({ taken, timeZone }: Config, otherwise: number): number {
  const time = taken === undefined ? otherwise : new TimeReader({ timeZone }).read(taken);
  if (isInstant(time)) return time;
  throw new InputError(`--taken: ${quote(taken!)} is not a time such as 2026-03-01T14:30.`);
}

async function runsIn({
  name,
  chunks,
}: InputFile): Promise<{ runs: Run[]; unread: number; isUnsent: boolean }> {
  const runs: Run[] = [];
  let [unread, isUnsent, isQuiet, before] = [0, false, true, 0];
  for await (const lines of linesIn(chunks)) {
    for (const [line, stamp] of lines.map(readLine)) {
      if (line.kind === 'windows') {
        throw new InputError(
          `${name}: this is from Windows' ping, which prints neither times nor sequence numbers. Use "availkit path", or ping on Linux.`,
        );
      }
      const isOfPacket = 'number' in line;
      if (line.kind === 'start' || (isOfPacket && (runs.at(-1)?.hasSummary ?? true))) {
        before += runs.at(-1)?.count ?? 0;
        runs.push(new Run(line.kind === 'start' ? line : undefined));
      }
      runs.at(-1)?.add(line, stamp);
      if (line.kind === 'unread') unread++;
      isUnsent ||= line.kind === 'unsent';
      isQuiet = line.kind === 'start' || (isQuiet && !isOfPacket);
      // Replies that were counted and not printed would be taken for loss.
      if (line.kind === 'summary' && isQuiet && line.received > 0) runs.pop();
      if (before + (runs.at(-1)?.count ?? 0) > MOST_PACKETS) {
        throw new InputError(`${name} has more than ${formatCount(MOST_PACKETS)} packets. Split it.`);
      }
    }
  }
  return { runs, unread, isUnsent };
}

async function* linesIn(source: AsyncIterable<Uint8Array>): AsyncIterable<string[]> {
  const { head, chunks } = await peek(source, 2);
  const decoder = new TextDecoder(head[0] === 0xff ? 'utf-16le' : head[0] === 0xfe ? 'utf-16be' : 'utf-8');
  let begun = '';
  for await (const chunk of chunks) {
    const lines = (begun + decoder.decode(chunk, { stream: true }))
      .split(/[\r\n]/)
      .map((line) => line.slice(0, LONGEST_LINE));
    begun = lines.pop()!;
    yield lines.map((line) => line.trimStart());
  }
  // A last line that was cut may hold part of a number.
  if (/(ms|loss|\))\s*$/.test(begun)) yield [begun.trimStart()];
}
