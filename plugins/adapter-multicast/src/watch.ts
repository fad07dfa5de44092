// One unbroken run of a capture.
import {
  type Drops,
  formatAddress,
  type Frame,
  IP_PROTOCOL,
  IpPacket,
  NO_ADDRESS,
  type Packet,
  type Watch,
  type Written,
} from '@availkit/capture';
import { DAY, SECOND } from '@availkit/sdk';
import { type Deliver, Segment } from './members/segment.ts';
import type { Shared } from './shared.ts';
import { isForDiscovery, isLinkLocal } from './wire/addresses.ts';
import { FlowTable } from './wire/flow-table.ts';
import { messageOf } from './wire/messages.ts';
import { write } from './writing.ts';

/** By then every member has answered a query (RFC 3376 §8.4), so a stream that was running can be given to its host. */
const MEMBERS_KNOWN_AFTER = 270 * SECOND;

export interface Place {
  /** For a stream that no host was seen to want. */
  readonly unseen: string;
  /** Is told of each report, and says whether its host is here. */
  isHere(host: string, now: number): boolean;
  /** Is told when the run ends, if it had any subjects. */
  onEnd(end: number): void;
}

export class MulticastWatch implements Watch {
  readonly segment: Segment;
  readonly #shared: Shared;
  readonly #place: Place;
  readonly #drops: Drops;
  readonly #ip = new IpPacket('groups');
  readonly #flows = new FlowTable<Deliver | undefined>();
  #hasWritten = false;

  constructor(
    shared: Omit<Shared, 'forgetFlows'>,
    place: Place,
    drops: Drops,
    start: number,
    forgetFlows = (): void => this.#flows.clear(),
  ) {
    this.#shared = { ...shared, forgetFlows };
    this.#place = place;
    this.#drops = drops;
    this.segment = new Segment(this.#shared, Math.floor(start));
  }

  add(packet: Packet, frame: Frame, now: number): boolean {
    const ip = this.#ip;
    if (!ip.read(packet, frame)) return false;
    if (ip.protocol !== IP_PROTOCOL.udp) return this.#addMessage(frame, now);
    const deliver = (this.#flows.find(ip) ?? this.#flows.add(ip, this.#deliveryOf(ip, now))).value;
    deliver?.(ip, now);
    return deliver !== undefined;
  }

  take(now: number, until: number): Written[] {
    const { segment } = this;
    const { options, notes } = this.#shared;
    const isLast = until === Infinity;
    const end = isLast ? Math.floor(now) + 1 : until;
    if (isLast) segment.finish(now);
    else segment.advanceTo(now);
    if (!isLast && !options.isLive && (!segment.hasData || now - segment.start < MEMBERS_KNOWN_AFTER)) {
      return [];
    }

    const groups = [...segment.groups.values()];
    for (const group of groups) {
      if (isLast || options.isLive) group.settleSilences(end);
      if (isLast) for (const channel of group.channels.values()) channel.close(end);
    }
    this.tally();
    const hosts = new Set(groups.flatMap(({ receivers }) => [...receivers.keys()]));
    const isShared = [true, false].some(
      (isV6) => [...hosts].filter((host) => host.includes('.') !== isV6).length > 1,
    );
    if (isShared && segment.hasData && options.receiver.length === 0) notes.fact('shared-segment');
    const turn = {
      ...{ until: end, isLast, hasData: segment.hasData, unseen: this.#place.unseen },
      ...{ unknown: this.#drops.takeUnknown(), drops: this.#drops, shared: this.#shared },
    };
    const written = groups.flatMap((group) => write(group, turn));
    this.#hasWritten ||= written.some(([, observations]) => observations.length > 0);
    if (isLast && this.#hasWritten) this.#place.onEnd(end);
    if (options.isLive) segment.forget(now - DAY);
    return written;
  }

  /** Brings the counts of what the capture holds up to date. */
  tally(): void {
    for (const { channels } of this.segment.groups.values()) {
      for (const { flows } of channels.values()) for (const flow of flows.values()) flow.tally();
    }
  }

  #deliveryOf({ source, destination, ports }: IpPacket, now: number): Deliver | undefined {
    const deliver = this.segment.deliveryOf(source, destination, ports, now);
    if (!deliver && !isLinkLocal(destination) && !isForDiscovery(destination)) this.segment.hasData = true;
    return deliver;
  }

  #addMessage(frame: Frame, now: number): boolean {
    const ip = this.#ip;
    const message = messageOf(ip);
    if (typeof message === 'string') this.#shared.notes.add(message);
    if (typeof message !== 'object') return false;
    this.#shared.count(message.kind, 1);
    if (!('records' in message)) this.segment.query(message, ip.isV6, now);
    else {
      // A host with no address yet, or a switch that speaks for several, goes by its MAC address.
      const isNameless = (ip.source === '0.0.0.0' || ip.source === '::') && frame.source !== NO_ADDRESS;
      const host = isNameless ? formatAddress(frame.source) : ip.source;
      const records = message.records.filter(({ group }) => !isLinkLocal(group));
      if (records.length > 0) {
        this.segment.report(this.#place.isHere(host, now) ? host : undefined, records, now);
      }
    }
    return true;
  }
}
