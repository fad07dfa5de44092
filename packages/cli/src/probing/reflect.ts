import { reflectorSettings } from '@availkit/adapter-probes/settings';
import { type ReflectorCounts, startReflector } from '@availkit/adapter-probes/tools';
import { formatCount, formatList, plural, SECOND } from '@availkit/core';
import { showWarning } from '../messages.ts';
import { parsedFlags, stopper } from '../running.ts';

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

export async function runReflect({ for: length, ...flags }: { readonly for?: string }): Promise<void> {
  const settings = parsedFlags(reflectorSettings, flags);
  const { address, counts, closed } = await startReflector(settings, stopper(length).signal);
  const mode = `${settings.stateless ? 'stateless' : 'stateful'}${settings.key ? ' and authenticated' : ''}`;
  process.stderr.write(`Reflecting STAMP on ${address}, ${mode}.\n`);
  let before = counts();
  const watcher = setInterval(() => {
    const lately = unanswered(counts(), before);
    before = counts();
    if (lately) showWarning({ code: 'unanswered', message: `Not answered: ${lately}.` });
  }, WARN_EVERY);
  await closed;
  clearInterval(watcher);
  const rest = unanswered(counts());
  process.stdout.write(
    `Reflected ${plural(counts().reflected, 'packet')}.${rest && ` Not answered: ${rest}.`}\n`,
  );
}
