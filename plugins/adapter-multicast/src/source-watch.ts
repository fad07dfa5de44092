import { type Frame, IP_PROTOCOL, IpPacket, type Packet, type Watch, type Written } from '@availkit/capture';
import type { Deliver } from './members/segment.ts';
import type { Sent } from './streams/sent.ts';
import { FlowTable } from './wire/flow-table.ts';

/** A capture at the source has no subjects. It only keeps what was sent. */
export class SourceWatch implements Watch {
  readonly #sent: Sent;
  readonly #isChosen: (group: string) => boolean;
  readonly #ip = new IpPacket('groups');
  readonly #flows = new FlowTable<Deliver | undefined>();

  constructor(sent: Sent, isChosen: (group: string) => boolean) {
    this.#sent = sent;
    this.#isChosen = isChosen;
  }

  add(packet: Packet, frame: Frame, now: number): boolean {
    const ip = this.#ip;
    if (!ip.read(packet, frame) || ip.protocol !== IP_PROTOCOL.udp) return false;
    const record = (this.#flows.find(ip) ?? this.#flows.add(ip, this.#recorderOf(ip))).value;
    record?.(ip, now);
    return record !== undefined;
  }

  take(): Written[] {
    return [];
  }

  #recorderOf({ source, destination, ports }: IpPacket): Deliver | undefined {
    return this.#isChosen(destination)
      ? this.#sent.recorderOf(`${source} ${destination} ${ports}`)
      : undefined;
  }
}
