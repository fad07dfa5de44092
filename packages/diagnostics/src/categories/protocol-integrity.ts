// X.737 §7.5: does the far end answer a script as it should?
import { targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { Channel, type Fault, through } from '@availkit/adapter-probes/tools';
import { SECOND, sum } from '@availkit/core';
import { settingsObject } from '@availkit/core/settings';
import * as z from 'zod';
import { between, defineCategory, failed, PASS } from '../category.ts';
import { dataSetting, sampleWithout } from '../patterns.ts';

const USUAL_WAIT = 5 * SECOND;

const step = settingsObject({
  send: dataSetting.optional(),
  expect: dataSetting.optional().describe('What the reply must hold.'),
  within: between('1ms', '1h').optional().describe('For that reply (default: 5s).'),
  wait: between('1ms', '1h').optional().describe('In place of a reply: go on this long after sending.'),
}).refine(
  ({ expect, wait, within }) => (expect === undefined) !== (wait === undefined) && !(wait && within),
  'a step has either expect, and perhaps within; or wait',
);

export const protocolIntegrity = defineCategory(
  'protocol-integrity',
  {
    target: targetSetting(['tcp', 'tls', 'udp'], 'tcp'),
    ...TRANSPORT,
    steps: z.array(step, 'expected a list of steps').min(1).max(200),
  },
  {
    targets: ({ target }) => [target],
    timeout: ({ steps }) => 10 * SECOND + sum(steps.map(({ wait, within = USUAL_WAIT }) => wait ?? within)),

    async exercise(given, run) {
      const channel = await Channel.open(given.target, given, run.trial);
      await run.begin();
      const began = performance.now();
      const sent = given.steps.flatMap(({ send }) => send ?? []);
      for (const [place, { send, expect, wait, within = USUAL_WAIT }] of given.steps.entries()) {
        await run.pause();
        const sentAt = performance.now();
        if (send) channel.send(send);
        const { status, ...found } = expect
          ? await awaitReply(channel, expect, sentAt + within, sent)
          : await run.pause(wait).then(() => ({ status: 'sent' }));
        const now = performance.now();
        run.report('step', { step: place + 1, status, elapsedSeconds: (now - sentAt) / SECOND, ...found });
        Object.assign(run.figures, { steps: place + 1, totalSeconds: (now - began) / SECOND, ...found });
        if (status === 'missing' || status === 'wrong') {
          return failed(`the reply to step ${place + 1} was ${status}`);
        }
      }
      return PASS;
    },
  },
);

/** A datagram is the whole reply. On a stream the rest may yet come. */
async function awaitReply(
  channel: Channel,
  expected: Buffer,
  deadline: number,
  sent: readonly Buffer[],
): Promise<{ status: string; actual?: string; ended?: string }> {
  let heard: Buffer | undefined;
  const lengthOf = (bytes: Buffer): number =>
    channel.isDatagrams ? Math.max(1, (heard = bytes).length) : through(expected)((heard = bytes));
  const ended = await channel.read(lengthOf, deadline).then(
    () => undefined,
    (fault: Fault) => {
      if (fault.blame === 'prober') throw fault;
      return fault.message;
    },
  );
  if (heard?.includes(expected)) return { status: 'received' };
  return {
    status: heard ? 'wrong' : 'missing',
    ...(heard && { actual: sampleWithout(heard, sent) }),
    ...(ended && { ended }),
  };
}
