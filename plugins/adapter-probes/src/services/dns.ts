import { randomInt } from 'node:crypto';
import packets, { type Answer, type DecodedPacket, type RecordType } from 'dns-packet';
import { Channel } from '../net/channel.ts';
import { Fault } from '../net/faults.ts';
import type { Trial } from '../net/trial.ts';
import { DNS_QUESTION, type Use } from '../settings.ts';

/** Retries stay inside one trial. */
const RETRY_AFTER = 2000;
/** For EDNS, which most paths carry whole. */
const UDP_SIZE = 1232;

const plain = (name: string): string => name.toLowerCase().replace(/(?<=.)\.$/, '');

export async function tryDns(use: Use, trial: Trial): Promise<void> {
  const [, name, written = 'A'] = DNS_QUESTION.exec(use.target.path)!;
  const [type, id] = [written.toUpperCase() as RecordType, randomInt(1 << 16)];
  const options = { type: 'OPT', name: '.', udpPayloadSize: UDP_SIZE } as Answer;
  const query = {
    type: 'query' as const,
    id,
    flags: packets.RECURSION_DESIRED,
    questions: [{ type, name }],
    additionals: [options],
  };

  function replyIn(bytes: Buffer): DecodedPacket | undefined {
    try {
      const reply = packets.decode(bytes);
      const [question] = reply.questions ?? [];
      if (
        reply.type === 'response' &&
        reply.id === id &&
        question.type === type &&
        plain(question.name) === plain(name)
      ) {
        return reply;
      }
    } catch {
      // It is no reply, and so no reference event.
    }
    return void trial.strays++;
  }

  const channel = await Channel.open(use.target, use, trial);
  trial.mark('asked');
  let reply: DecodedPacket | undefined;
  while (!reply) {
    channel.send(packets.encode(query));
    const deadline = performance.now() + RETRY_AFTER;
    for (let bytes; !reply && (bytes = await channel.next(deadline));) reply = replyIn(bytes);
  }
  trial.mark('responded');
  if (reply.flag_tc) {
    const stream = await Channel.open({ ...use.target, scheme: 'tcp' }, use, trial);
    stream.send(packets.streamEncode(query));
    const { bytes } = await stream.read((all) =>
      all.length > 2 && all.length >= 2 + all.readUInt16BE() ? all.length : 0,
    );
    reply = replyIn(bytes.subarray(2));
    if (!reply) throw new Fault('incorrect', 'not DNS');
  }
  check(reply, type, use);
}

function check(reply: DecodedPacket, type: RecordType, { code = 'NOERROR', expect }: Use): void {
  const { rcode } = reply as DecodedPacket & { rcode: string };
  if (rcode !== code) throw new Fault('incorrect', `DNS ${rcode}`);
  if (code !== 'NOERROR') return;
  const values = (reply.answers ?? []).flatMap((answer) =>
    answer.type === type && 'data' in answer ? valuesOf(answer.data) : [],
  );
  if (values.length === 0) throw new Fault('incorrect', 'no answer');
  const isExpected = (value: string): boolean =>
    type === 'TXT' ? value.includes(expect!) : plain(value) === plain(expect!);
  if (expect !== undefined && !values.some(isExpected)) throw new Fault('incorrect', 'wrong answer');
}

/** An address or a name, the text of a TXT, or each field of a record that has several. */
function valuesOf(data: unknown): string[] {
  if (Array.isArray(data)) return [data.join('')];
  return typeof data === 'string' ? [data] : Object.values(data as object).map(String);
}
