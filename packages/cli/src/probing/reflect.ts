import { reflectorSettings } from '@availkit/adapter-probes/settings';
import { type ReflectorCounts, startReflector } from '@availkit/adapter-probes/tools';
import {
  formatCount,
  formatDuration,
  formatList,
  formatRate,
  InputError,
  plural,
  SECOND,
  TimeZone,
} from '@availkit/core';
import { farEndSettings, startFarEnd } from '@availkit/diagnostics/far-end';
import { showWarning } from '../messages.ts';
import { parsedFlags, stopper, teller } from '../running.ts';

const WARN_EVERY = 10 * SECOND;

const UNANSWERED: Record<Exclude<keyof ReflectorCounts, 'reflected'>, string> = {
  malformed: 'too short to answer',
  unauthenticated: 'not signed with the key',
  notAllowed: 'from addresses that are not allowed',
  looped: 'that were themselves replies',
  overRate: 'over the rate, which senders see as loss',
  unsent: 'whose reply could not be sent',
  dropped: 'dropped by its own socket, which senders see as loss',
};

function unanswered(counts: ReflectorCounts, before?: ReflectorCounts): string {
  const names = Object.keys(UNANSWERED) as (keyof typeof UNANSWERED)[];
  const rises = names.map((name) => [counts[name] - (before?.[name] ?? 0), UNANSWERED[name]] as const);
  return formatList(rises.flatMap(([rise, words]) => (rise > 0 ? `${formatCount(rise)} ${words}` : [])));
}

interface ReflectFlags {
  readonly for?: string;
  readonly allow?: string[];
  readonly testKey?: string;
  readonly loadRate?: string;
  readonly loadTime?: string;
  readonly loadPort?: string;
  readonly interface?: string;
}

export async function runReflect(all: ReflectFlags): Promise<void> {
  const { for: length, testKey, loadRate, loadTime, loadPort, interface: name, ...flags } = all;
  const settings = parsedFlags(reflectorSettings, flags);
  if (!testKey && (loadRate ?? loadTime ?? loadPort ?? name) !== undefined) {
    throw new InputError('load tests need a key. Set AVAILKIT_TEST_KEY, to the same at both ends.');
  }
  const ofLoad = { testKey, loadRate, loadTime, loadPort, interface: name, allow: flags.allow };
  const caps = testKey ? parsedFlags(farEndSettings, ofLoad) : undefined;
  const stop = stopper(length);
  const { address, port, counts, closed } = await startReflector(settings, stop.signal);
  const tell = teller(new TimeZone('UTC'));
  const farEnd =
    caps &&
    (await startFarEnd(
      { ...settings.listen, port },
      caps,
      (line) => tell(Date.now(), line),
      stop.signal,
    ).catch((error: unknown) => {
      stop.abort();
      throw error;
    }));
  const mode = `${settings.stateless ? 'stateless' : 'stateful'}${settings.key ? ' and authenticated' : ''}`;
  const loads =
    caps &&
    `Taking part in load tests that have the key, of up to ${formatRate(caps.loadRate)} and ${formatDuration(caps.loadTime / SECOND)}.\n`;
  process.stderr.write(`Reflecting STAMP on ${address}, ${mode}.\n${loads ?? ''}`);
  let before = counts();
  const watcher = setInterval(() => {
    const lately = unanswered(counts(), before);
    before = counts();
    if (lately) showWarning({ code: 'unanswered', message: `Not answered: ${lately}.` });
  }, WARN_EVERY);
  await Promise.all([closed, farEnd?.closed]);
  clearInterval(watcher);
  const rest = unanswered(counts());
  process.stdout.write(
    `Reflected ${plural(counts().reflected, 'packet')}.${rest && ` Not answered: ${rest}.`}\n`,
  );
}
