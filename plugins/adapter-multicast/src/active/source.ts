// A test stream, bounded in rate and in time.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import * as settings from '@availkit/capture/settings';
import { SECOND } from '@availkit/sdk';
import * as z from 'zod';
import { channel } from '../config.ts';
import { SMALLEST_TEST_PACKET, testPacket } from '../wire/test-packet.ts';
import { interfaceFor, now, refusal, socketFor } from './sockets.ts';

const MOST_BITS_A_SECOND = 100e6;
/** After a stall it catches up by no more than this, so that the rate stays bounded. */
const LONGEST_BURST = 50;
/** When it is stopped early, so many more say that it is ending. */
const LAST_FEW = 5;

const { whole, duration, name } = settings;

export const sourceSchema = z
  .strictObject({
    channels: z
      .array(channel.refine(({ source }) => !source, 'expected GROUP:PORT, with no source'))
      .min(1)
      .max(100),
    interface: name.optional(),
    rate: whole(1, 10_000).default(100),
    size: whole(SMALLEST_TEST_PACKET, 8952).default(1316),
    ttl: whole(1, 255).default(1),
    for: duration('10ms', '24d').prefault('1m'),
  })
  .refine(({ channels, rate, size }) => 8 * channels.length * rate * size <= MOST_BITS_A_SECOND, {
    error: `it would send over ${MOST_BITS_A_SECOND / 1e6} Mbit/s; lower the rate or the size`,
    path: ['rate'],
  });

export type SourceConfig = z.output<typeof sourceSchema>;

/** Gives how many packets went to each group. */
export async function send(config: SourceConfig, signal: AbortSignal): Promise<number> {
  const { channels, rate, size, ttl } = config;
  let fault: Error | undefined;
  const streams = channels.map((each) => ({
    ...each,
    socket: socketFor(each.group),
    ssrc: randomInt(2 ** 32),
  }));
  try {
    for (const { socket, group } of streams) {
      await once(socket.bind(), 'listening');
      socket.setMulticastTTL(ttl);
      const via = interfaceFor(group, config.interface);
      if (via) socket.setMulticastInterface(via);
    }
    const [period, first] = [SECOND / rate, randomInt(2 ** 16)];
    let [dueAt, sent, total] = [now(), 0, Math.max(1, Math.round(config.for / period))];
    while (sent < total) {
      if (fault) throw fault;
      if (signal.aborted) total = Math.min(total, sent + Math.min(LAST_FEW, Math.ceil(rate / 2)));
      if (dueAt > now()) await setTimeout(dueAt - now());
      dueAt = Math.max(dueAt, now() - LONGEST_BURST) + period;
      const own = { sequence: first + sent, left: total - ++sent };
      await Promise.all(
        streams.map(
          ({ socket, group, port, ssrc }) =>
            new Promise((resolve) =>
              socket.send(testPacket(size, { ...own, ssrc, sentAt: now() }), port, group, (error) =>
                resolve((fault ??= error ? refusal(`send to ${group}`, error) : undefined)),
              ),
            ),
        ),
      );
    }
    if (fault) throw fault;
    return sent;
  } finally {
    for (const { socket } of streams) socket.close();
  }
}
