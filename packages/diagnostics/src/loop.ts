// A far end that sends back what it is sent: an echo by UDP, TCP or TLS, or a STAMP reflector.
import type { Target } from '@availkit/adapter-probes/settings';
import { Channel, stamp } from '@availkit/adapter-probes/tools';
import type { Run } from './category.ts';
import type { Pattern } from './patterns.ts';

export interface Looping {
  readonly target: Target;
  readonly pattern: Pattern;
  readonly size: number;
  readonly key?: string;
  readonly family?: number;
  readonly ca?: string;
  readonly insecure?: boolean;
}

export interface Loop {
  readonly data: Buffer;
  /** Sends one unit. `undefined` if it is not back within the limit. A reflector rewrites it, and so gives no `back`. */
  once(limit?: number): Promise<{ readonly took: number; readonly back?: Buffer } | undefined>;
}

export async function openLoop(looping: Looping, { trial, vigil }: Run): Promise<Loop> {
  const { target, pattern, size, key } = looping;
  const channel = await Channel.open(target, looping, trial);
  const layout = stamp.layoutFor(key);
  const data =
    target.scheme === 'stamp' ? stamp.blankRequest(Math.max(size, layout.size), key, pattern) : pattern(size);
  let sequence = 0;

  async function echo(began: number, deadline: number): ReturnType<Loop['once']> {
    channel.send(data);
    const { bytes, isWhole } = await channel.read(
      (all) => (channel.isDatagrams ? Math.max(1, all.length) : all.length >= size ? size : 0),
      deadline,
    );
    return isWhole ? { took: performance.now() - began, back: bytes } : undefined;
  }

  async function reflect(began: number, deadline: number): ReturnType<Loop['once']> {
    const sent = stamp.request(data, sequence++, vigil.now(), { key });
    channel.send(sent);
    for (let packet; (packet = await channel.next(deadline)); trial.strays++) {
      const reply = stamp.isSound(packet, key) && stamp.replyAt(stamp.viewOf(packet), 0, layout, vigil.now());
      if (reply && reply.senderStamp === sent.readBigUInt64BE(layout.time)) {
        return { took: stamp.roundTripOf(reply, performance.now() - began) };
      }
    }
    return undefined;
  }

  return {
    data,
    async once(limit = Infinity) {
      // What is still here came too late for an earlier unit.
      while (channel.isDatagrams && (await channel.next(0))) trial.strays++;
      const began = performance.now();
      const returned = await (target.scheme === 'stamp' ? reflect : echo)(began, began + limit);
      return returned && returned.took <= limit ? returned : undefined;
    },
  };
}
