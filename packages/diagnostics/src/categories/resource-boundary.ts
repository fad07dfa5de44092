// X.737 §7.6 and Annex H: signals are put in and watched for at points around a resource, until the test is terminated.
import { setImmediate } from 'node:timers/promises';
import { type Target, targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { Channel, Fault, through, udpSocket } from '@availkit/adapter-probes/tools';
import { HOUR, InputError, parseSettings, quote, SECOND } from '@availkit/core';
import { settingsObject, textSetting } from '@availkit/core/settings';
import { untilAborted } from '@availkit/sdk';
import * as z from 'zod';
import { between, defineCategory, type Run } from '../category.ts';
import { dataSetting, sampleWithout } from '../patterns.ts';

const MOST_WAITING = 1000;
const POLL = 2;

const name = textSetting('a name', (text) => text || undefined);

const point = settingsObject({
  name,
  target: targetSetting(['tcp', 'tls', 'udp'])
    .optional()
    .describe('To connect to. A signal is a datagram, or a line.'),
  listen: targetSetting(['udp'])
    .optional()
    .describe('An address of this host, for a resource that sends on by UDP.'),
  observed: z.boolean().default(true).describe('Whether the signals that come here count.'),
}).refine(
  ({ target, listen }) => (target === undefined) !== (listen === undefined),
  'a point has either a target, or listen',
);

const event = settingsObject({
  id: name.optional().describe('What reports call it (default: its place in the list).'),
  at: name.describe('The point.'),
  send: dataSetting.optional(),
  receive: dataSetting.optional().describe('What the next signal must hold.'),
  wait: between('1ms', '1h').optional().describe('Before sending; or at most, for a signal (default: 5s).'),
}).refine(
  ({ send, receive }) => (send === undefined) !== (receive === undefined),
  'an event has either send or receive',
);

const events = z.array(event, 'expected a list of events').max(200);

type Point = z.output<typeof point>;
type Events = z.output<typeof events>;

interface Signal {
  readonly at: string;
  readonly data: Buffer;
  readonly sample: () => string;
}

function faultIn(list: Events, points: readonly Point[]): string | undefined {
  for (const { at, send } of list) {
    const own = points.find((each) => each.name === at);
    if (!own) return `there is no point ${quote(at)}`;
    if (send ? own.listen : !own.observed) {
      return `the point ${quote(at)} ${send ? 'only listens' : 'is not observed'}`;
    }
  }
  return undefined;
}

export const resourceBoundary = defineCategory(
  'resource-boundary',
  {
    points: z.array(point, 'expected a list of points').min(1).max(20),
    events: events.default([]),
    reportOnPass: z.boolean().default(true),
    ...TRANSPORT,
  },
  {
    onlyOutcome: 'inconclusive',
    check(given, context) {
      const message = faultIn(given.events, given.points);
      if (message) context.addIssue({ code: 'custom', path: ['events'], message });
    },
    targets: ({ points }) => points.map(({ target, listen }) => target ?? listen),
    timeout: () => HOUR,

    async exercise(given, run) {
      const [signals, lists] = [[] as Signal[], [given.events].filter(({ length }) => length > 0)];
      const sent: Buffer[] = [];
      const senders = new Map<string, Channel | undefined>();
      const report: Run['report'] = (kind, figures) => {
        run.figures[kind] = Number(run.figures[kind] ?? 0) + 1;
        if (kind !== 'passed' || given.reportOnPass) run.report(kind, figures);
      };
      let lose: (fault: unknown) => void;
      const lost = new Promise<never>((_, reject) => (lose = reject));
      lost.catch(() => {});
      for (const { name: at, target, listen, observed } of given.points) {
        const hear = (data: Buffer): void =>
          void (
            observed &&
            signals.length < MOST_WAITING &&
            signals.push({ at, data, sample: () => sampleWithout(data, sent.slice(-200)) })
          );
        if (listen) await listenOn(listen, hear, run);
        else senders.set(at, await Channel.open(target!, given, run.trial));
        if (!listen) {
          watch(senders.get(at)!, hear).catch((fault: Fault) =>
            lose(new Fault(fault.blame, `the point ${at} was lost: ${fault.message}`)),
          );
        }
      }
      await run.begin();
      run.onInput((input) => {
        const list = parseSettings(events, input, 'the events');
        const fault = lists.length >= 100 ? '100 lists are waiting already' : faultIn(list, given.points);
        if (fault) throw new InputError(`The events were not taken: ${fault}.`);
        lists.push(list);
      });

      async function play(): Promise<never> {
        for (;;) {
          for (const { at, sample } of signals.splice(0)) report('unexpected', { at, signal: sample() });
          const list = lists.shift();
          sent.push(...(list?.flatMap(({ send }) => send ?? []) ?? []));
          if (list) report(...(await runList(list, senders, signals, run)));
          else await run.pause(10 * POLL);
        }
      }
      await Promise.race([play(), lost, untilAborted(run.signal)]);
      return { outcome: 'inconclusive' };
    },
  },
);

async function listenOn(target: Target, hear: (data: Buffer) => void, { trial }: Run): Promise<void> {
  const [address] = await trial.addressesOf(target);
  const socket = await udpSocket(address, address, target.port);
  socket.on('message', hear).on('error', () => {});
  trial.keep(() => socket.close());
}

async function watch(channel: Channel, hear: (data: Buffer) => void): Promise<never> {
  for (let count = 1; ; count++) {
    hear(channel.isDatagrams ? (await channel.next())! : (await channel.read(through('\n'))).bytes);
    // A server has other work, however much the resource says.
    if (count % 200 === 0) await setImmediate();
  }
}

/** A failure abandons the list, and not the test. */
async function runList(
  list: Events,
  senders: ReadonlyMap<string, Channel | undefined>,
  signals: Signal[],
  run: Run,
): Promise<Parameters<Run['report']>> {
  for (const [place, { id = String(place + 1), at, send, receive, wait }] of list.entries()) {
    if (send) {
      await run.pause(wait);
      senders.get(at)!.send(send);
      continue;
    }
    for (
      const until = performance.now() + (wait ?? 5 * SECOND);
      signals.length === 0 && performance.now() < until;
    ) {
      await run.pause(POLL);
    }
    const signal = signals.shift();
    if (!signal) return ['waitDurationTimerExpired', { event: id }];
    if (signal.at !== at || !signal.data.includes(receive!)) {
      return ['wrongSignalReceived', { event: id, at: signal.at, signal: signal.sample() }];
    }
  }
  return ['passed', { events: list.length }];
}
