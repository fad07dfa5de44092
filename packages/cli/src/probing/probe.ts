import { probesAdapter } from '@availkit/adapter-probes';
import { nameOf } from '@availkit/adapter-probes/settings';
import { run } from '@availkit/adapter-probes/tools';
import { chooseRule, faultsIn, InputError, type Labels } from '@availkit/core';
import { configure } from '@availkit/sdk/host';
import { type ForwardingFlags, measureOrForward } from '../on-the-wire.ts';
import { refuseFaults, settingsOf, type UseFlags } from './settings.ts';

export interface ProbeFlags extends ForwardingFlags, UseFlags {
  readonly label?: Labels;
}

export function runProbes(
  kind: 'paths' | 'services',
  targets: string[],
  { label: labels, ...flags }: ProbeFlags,
): Promise<void> {
  // A mistake in these must not cost a long run.
  const [suggested, evidence] =
    kind === 'paths' ? (['y1540', 'transfer'] as const) : (['y1562', 'attempt'] as const);
  const profile = {
    subject: { name: targets[0], labels: {} },
    kinds: [evidence],
    hasUsers: false,
    summed: false,
    sampled: false,
  };
  chooseRule(profile, { definition: flags.definition ?? suggested, settings: flags.set }, () => {});
  return measureOrForward(flags, async ({ host, settings, tell }) => {
    // Somebody is watching, and should not wait half a minute for a second trial.
    const shared = {
      ...(kind === 'services' && { interval: '5s' }),
      ...(labels && { labels }),
      ...(await settingsOf(settings)),
    };
    const config = { [kind]: targets.map((target) => ({ ...shared, target })) };
    const faults = faultsIn(probesAdapter.config, config, 'the command');
    refuseFaults(
      faults.map(({ path, message }) => ({ message, path: path.slice(2) })),
      flags,
      targets[Number(faults[0]?.path[1])],
    );

    let [rows, fault, reached] = [0, '', 0];
    const period = { start: Infinity, end: -Infinity };
    const { context } = configure(probesAdapter, config, {
      ...host,
      warn: (warning) => {
        fault = warning.message;
        host.warn(warning);
        if (flags.url === undefined && warning.code === 'prober-fault') tell(Date.now(), fault);
      },
      count: (event, amount) => void (rows += event === 'packets_sent' || event === 'trials' ? amount : 0),
      sink: {
        write(subject, observations) {
          for (const each of observations) {
            period.start = Math.min(period.start, each.kind === 'attempt' ? each.time[0] : each.time);
            if (each.kind === 'transfer') reached = Math.max(reached, each.end);
          }
          return host.sink.write(subject, observations);
        },
      },
    });
    const stop = (): void => void (period.end = Date.now());
    host.signal.addEventListener('abort', stop);
    await run(context, tell);
    // A packet that fell due just as it stopped was not sent, and that is no gap.
    if (Math.abs(period.end - reached) < 100) period.end = reached;
    if (!(period.start < period.end)) {
      throw new InputError(
        `nothing was measured. ${fault || 'Let it run for longer: a target that does not answer is waited for until its time is up.'}`,
      );
    }
    const [format, content] = kind === 'paths' ? ['STAMP', 'test packets'] : ['probes', 'trials'];
    const [start, end] = [period.start, period.end].map((time) => new Date(time).toISOString());
    return [
      {
        name: targets.length > 1 ? `${targets.length} ${kind}` : nameOf(context.config[kind][0]),
        format,
        content,
        rows,
        skippedRows: 0,
        period: { start, end },
      },
    ];
  });
}
