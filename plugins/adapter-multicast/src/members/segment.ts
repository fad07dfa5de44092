// One place in the network: who wants which group there, and what arrives. Packets and sockets both feed it.
import { type Payload } from '@availkit/capture';
import { DAY, MINUTE, SECOND } from '@availkit/sdk';
import type { Shared } from '../shared.ts';
import type { Channel } from '../streams/channel.ts';
import type { Flow } from '../streams/flow.ts';
import { isRtcp } from '../streams/rtp.ts';
import { chooserOf, familyOf, isForDiscovery } from '../wire/addresses.ts';
import type { GroupRecord, Query } from '../wire/messages.ts';
import { Attempts } from './attempts.ts';
import { EVERYTHING, type Filter, filterAfter, gainsOf, isEmpty, NOTHING, wants } from './filter.ts';
import { Group } from './group.ts';
import { Receiver } from './receiver.ts';

const MOST = { receivers: 50_000, channels: 10_000 };
const TICK = 100;
/** A host may answer a little after the time that the query gives. */
const GRACE = SECOND / 2;
/** One more than a router's robustness. */
const MOST_MISSED = 3;
/** A flow that is seen this soon was running before the capture was. */
const AT_THE_START = 50;
/** A source that speaks now and then does not start a flow each time. */
const SPORADIC = 5 * MINUTE;

export type Deliver = (payload: Payload, now: number) => void;

export class Segment {
  readonly groups = new Map<string, Group>();
  readonly start: number;
  /** Whether any multicast data has been seen, so that its absence means something. */
  hasData = false;
  readonly #shared: Shared;
  readonly #isChosen: (group: string) => boolean;
  readonly #attempts: Attempts;
  /** The last general query of each family of addresses. */
  readonly #queries = {
    ipv4: { time: NaN, until: NaN, isOpen: false },
    ipv6: { time: NaN, until: NaN, isOpen: false },
  };
  readonly #counts = { receivers: 0, channels: 0 };
  #dueAt = 0;

  constructor(shared: Shared, start: number) {
    this.#shared = shared;
    this.start = start;
    this.#isChosen = chooserOf(shared.options.groups);
    this.#attempts = new Attempts(shared);
  }

  query({ group: address, responseTime }: Query, isV6: boolean, now: number): void {
    this.advanceTo(now);
    const until = now + responseTime + GRACE;
    const general = this.#queries[isV6 ? 'ipv6' : 'ipv4'];
    if (address === undefined) {
      Object.assign(general, { time: general.isOpen ? general.time : now, until, isOpen: true });
    } else Object.assign(this.#groupOf(address) ?? {}, { queriedAt: now, answersUntil: until });
  }

  /**
   * A report with no `host` is from elsewhere, and only spares the hosts here an answer. `isWatched` is false for a
   * leave whose flow cannot be seen afterwards.
   */
  report(host: string | undefined, records: readonly GroupRecord[], now: number, isWatched = true): void {
    if (now >= this.#dueAt) this.advanceTo(now);
    const isLeave = ({ type }: GroupRecord): number => Number(type === 'toInclude' || type === 'block');
    for (const record of records.toSorted((a, b) => isLeave(b) - isLeave(a))) {
      const group = this.#groupOf(record.group);
      if (!group) continue;
      if (record.type === 'legacy') group.answeredAt = now;
      if (host === undefined) continue;
      const isFirst = !group.receivers.has(host);
      if (isFirst && !this.#hasRoomFor('receivers')) continue;
      if (isFirst) group.receivers.set(host, new Receiver(host, Math.max(this.start, now - DAY)));
      this.#apply(group, group.receivers.get(host)!, record, now, isWatched);
    }
  }

  /** What to do with each packet of a flow. `undefined` if its group is not wanted. */
  deliveryOf(source: string, address: string, ports: number, now: number): Deliver | undefined {
    const group = this.#groupOf(address);
    if (!group) return undefined;
    if (!group.channels.has(source) && this.#hasRoomFor('channels')) group.addChannel(source);
    const channel = group.channels.get(source);
    const flow = channel?.flowOf(ports, now);
    return flow ? this.#deliverTo(group, channel!, flow) : () => this.#shared.notes.add('too-many');
  }

  advanceTo(now: number): void {
    this.#dueAt = now + TICK;
    this.#attempts.advanceTo(now, this.groups.values());
    for (const [family, query] of Object.entries(this.#queries)) {
      if (!query.isOpen || now <= query.until) continue;
      query.isOpen = false;
      for (const group of this.groups.values()) {
        if (familyOf(group.address) !== family) continue;
        for (const receiver of group.receivers.values()) {
          const answeredAt = Math.max(receiver.reportedAt, receiver.isLegacy ? group.answeredAt : -Infinity);
          receiver.missed = receiver.isMember && answeredAt < query.time ? receiver.missed + 1 : 0;
          if (receiver.missed >= MOST_MISSED) this.#drop(group, receiver, now);
        }
      }
    }
  }

  finish(now: number): void {
    this.advanceTo(now);
    this.#attempts.finish(now);
  }

  /** Lets go of receivers and sources that have been idle since an instant. */
  forget(before: number): void {
    for (const [address, { receivers, channels }] of this.groups) {
      for (const [name, { isMember, reportedAt }] of receivers) {
        if (!isMember && reportedAt < before && receivers.delete(name)) this.#counts.receivers--;
      }
      for (const [source, channel] of channels) {
        if (channel.lastAt >= before || channel.wantedBy > 0) continue;
        channels.delete(source);
        this.#counts.channels--;
        this.#shared.forgetFlows();
      }
      if (receivers.size + channels.size === 0) this.groups.delete(address);
    }
  }

  #deliverTo(group: Group, channel: Channel, flow: Flow): Deliver {
    const { quiet } = this.#shared.options;
    return (payload, now) => {
      if (isRtcp(payload)) return;
      const isAfterSilence = now - channel.lastAt >= quiet;
      if (now >= this.#dueAt || isAfterSilence) this.advanceTo(now);
      if (channel.isAwaited || channel.isReleased || isAfterSilence) this.#arrive(group, channel, now);
      flow.add(payload, now);
      channel.lastAt = now;
    };
  }

  #arrive(group: Group, channel: Channel, now: number): void {
    const gap = now - channel.lastAt;
    const wasRunning = gap <= channel.break;
    const isNew = channel.isReleased ? gap >= this.#shared.options.quiet : gap > SPORADIC;
    const isAtTheStart = now - this.start <= AT_THE_START;
    if (!isForDiscovery(group.address)) {
      this.hasData = true;
      if (isNew && channel.wantedBy === 0 && !isAtTheStart) {
        this.#attempts.startedUnasked(group, channel, now);
      }
    }
    if (channel.isReleased && !wasRunning) for (const flow of channel.flows.values()) flow.restart();
    if (channel.wantedBy > 0 || isNew) channel.isReleased = false;
    if (gap === Infinity && isAtTheStart && group.receivers.size === 0) channel.cells.reach(this.start, now);
    channel.isSilenceNoted = false;
    if (!channel.isAwaited) return;
    channel.isAwaited = false;
    group.endWaits(channel, now);
    this.#attempts.arrived(group, channel, now, wasRunning);
  }

  #apply(group: Group, receiver: Receiver, record: GroupRecord, now: number, isWatched: boolean): void {
    const { type } = record;
    const isFirst = receiver.reportedAt === -Infinity;
    const isAsked = now <= group.answersUntil || now <= this.#queries[familyOf(group.address)].until;
    const isFlowing = (filter: Filter): boolean => group.flowing(filter, receiver, now).length > 0;
    const mayBeAnswer = type === 'legacy' && isFirst && isAsked;
    // A stream that no other host accounts for shows that this one was a member.
    const wasThere = isFlowing(EVERYTHING) || (group.receivers.size === 1 && group.channels.size > 0);
    const isAnswer = type === 'isInclude' || type === 'isExclude' || (mayBeAnswer && wasThere);
    if (isFirst) this.#takeAsMember(group, receiver, record, isAnswer, now);
    // It had stopped answering, its flow has ended, and now it speaks unasked: it was off, and starts afresh.
    if (receiver.missed > 0 && !isAnswer && !(type === 'legacy' && isAsked) && !isFlowing(receiver.filter)) {
      this.#drop(group, receiver, now);
    }
    Object.assign(receiver, { reportedAt: now, missed: 0, isLegacy: type === 'legacy' });

    const [before, after] = [receiver.filter, filterAfter(receiver.filter, record)];
    const [gains, losses] = [gainsOf(before, after), gainsOf(after, before)];
    for (const filter of [before, after]) this.#attempts.heard(group, receiver, filter);
    if (gains.length + losses.length === 0) return;
    group.settleSilences(now, [receiver]);
    group.change(receiver, after, now);
    if (!isEmpty(after) && !receiver.isWaiting && (isEmpty(before) || !isFlowing(after))) {
      group.wait(receiver, now, !isAnswer);
    }
    if (isAnswer) return;
    // Leaving the whole group is one leave, however many sources were wanted.
    for (const filter of type === 'toInclude' && isEmpty(after) ? [before] : losses) {
      this.#attempts.leave(group, receiver, filter, now, isWatched);
    }
    for (const filter of gains) this.#attempts.join(group, receiver, filter, now, mayBeAnswer);
  }

  /** A host that is first heard answering or leaving was a member before the capture began. */
  #takeAsMember(group: Group, receiver: Receiver, record: GroupRecord, isAnswer: boolean, now: number): void {
    const { type, sources } = record;
    const left = type === 'block' ? { excludes: false, sources: new Set(sources) } : EVERYTHING;
    const isLeave = type === 'block' || (type === 'toInclude' && sources.length === 0);
    const had = isAnswer ? filterAfter(NOTHING, record) : isLeave ? left : NOTHING;
    // Of the time that has been written, it cannot now be said that it was no member.
    if (!isEmpty(had) || group.unseen) receiver.writtenUntil = group.writtenUntil;
    if (isEmpty(had)) return;
    group.change(receiver, had, now, group.writtenUntil);
    if (![...group.channels.keys()].some((source) => wants(had, source))) {
      group.wait(receiver, group.writtenUntil, false);
    }
  }

  /** It has gone without a leave, at some time since its last report. So what it has missed since then is unknown. */
  #drop(group: Group, receiver: Receiver, now: number): void {
    receiver.endWait(receiver.reportedAt);
    group.change(receiver, NOTHING, now);
  }

  #groupOf(address: string): Group | undefined {
    if (!this.groups.has(address) && this.groups.size < MOST.receivers && this.#isChosen(address)) {
      this.groups.set(address, new Group(address, this.start, this.#shared));
    }
    return this.groups.get(address);
  }

  #hasRoomFor(kind: keyof typeof MOST): boolean {
    if (this.#counts[kind] < MOST[kind]) return ++this.#counts[kind] > 0;
    this.#shared.notes.add('too-many');
    return false;
  }
}
