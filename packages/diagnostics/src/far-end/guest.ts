// The far end's side of one test, held to its own caps.
import type { TLSSocket } from 'node:tls';
import { formatDuration, formatRate, SECOND, sum } from '@availkit/core';
import { SpeedPeer } from '../speed/peer.ts';
import { bytesIn } from '../traffic/meter.ts';
import type { Flow, Plan, Setup } from '../traffic/plan.ts';
import type { Reading } from '../traffic/reading.ts';
import { startTraffic, type Traffic, type TrafficEvent } from '../traffic/traffic.ts';
import { onMessages, plainAddress, send } from './channel.ts';
import { TO_FAR_END, type ToFarEnd, type ToNearEnd } from './messages.ts';

/** For a guest to say what it has come for, and for a speed test. */
const TIME_TO = { open: 10 * SECOND, measureSpeed: 180 * SECOND };

export interface Limits {
  /** Bits a second, each way. */
  readonly rate: number;
  /** Milliseconds, for a whole test. */
  readonly time: number;
  readonly loadPort: number;
  readonly interface?: string;
}

/** Why a load is more than a rate cap allows, if it is. */
export function overRate(
  { forward, backward }: Pick<Plan, 'forward' | 'backward'>,
  cap: number,
): string | undefined {
  const rateOf = (flows: readonly Flow[]): number => sum(flows.map(({ rate }) => rate));
  const rate = Math.max(rateOf(forward), rateOf(backward));
  const burst = sum(
    [...forward, ...backward].map(({ bursts }) => (bursts?.bucket ?? 0) + (bursts?.under?.cbs ?? 0)),
  );
  const cure = `its cap is ${formatRate(cap)}; raise --load-rate there`;
  if (rate > cap * (1 + 1e-9)) return `the test needs ${formatRate(rate)}, and ${cure}`;
  return burst > bytesIn(SECOND, cap)
    ? `the test's bursts are more than a second's worth, and ${cure}`
    : undefined;
}

export class Guest {
  /** Once all that it opened is closed. */
  readonly ended: Promise<void>;
  isOver = false;
  isOutOfTouch = false;
  speed: SpeedPeer | undefined;
  readonly #socket: TLSSocket;
  readonly #address: string;
  readonly #limits: Limits;
  readonly #tell: (line: string) => void;
  readonly #timers: NodeJS.Timeout[] = [];
  #resolve = (): void => {};
  #traffic: Traffic | undefined;
  #lanes = 0;
  /** Until its last reading. */
  #plan: Plan | undefined;
  #readings: Reading[] = [];

  constructor(socket: TLSSocket, limits: Limits, tell: (line: string) => void) {
    [this.#socket, this.#address, this.#limits, this.#tell] = [
      socket,
      plainAddress(socket.remoteAddress),
      limits,
      tell,
    ];
    this.ended = new Promise((resolve) => (this.#resolve = resolve));
    socket.once('close', () => this.end()).once('end', () => this.end());
    onMessages(socket, TO_FAR_END, (message) => this.isOver || this.#take(message));
    this.#endAfter(limits.time, `its time cap of ${formatDuration(limits.time / SECOND)} was reached`);
    this.#endAfter(TIME_TO.open, 'no test was begun', () => !this.#traffic && !this.speed);
    this.#say({ kind: 'welcome', rate: limits.rate, time: limits.time, address: this.#address });
    tell(`${this.#address} began a load test.`);
  }

  end(reason?: string): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#timers.forEach(clearTimeout);
    this.speed?.close();
    this.#sendReadings();
    if (reason) this.#say({ kind: 'refusal', reason });
    this.#socket.end();
    setTimeout(() => this.#socket.destroy(), SECOND).unref();
    this.#tell(`The test of ${this.#address} ended${reason ? `: ${reason}` : ''}.`);
    void Promise.resolve(this.#traffic?.stop()).then(this.#resolve);
  }

  #endAfter(length: number, reason: string, isDue = (): boolean => true): void {
    this.#timers.push(setTimeout(() => isDue() && this.end(reason), length));
  }

  #say(message: ToNearEnd): void {
    const spare = this.#socket.writable ? send(this.#socket, message) : 0;
    this.#traffic?.command({ spare });
  }

  #take(message: ToFarEnd): void {
    const isNew = !this.#traffic && !this.speed;
    if (message.kind === 'open' && isNew) this.#open(message.setup);
    else if (message.kind === 'load' && this.#traffic && !this.#plan) this.#load(message.plan, this.#traffic);
    else if (message.kind === 'finish' && this.speed) {
      this.#say({ kind: 'finished', ...this.speed.findings() });
    } else if (message.kind === 'speed' && isNew) {
      this.speed = new SpeedPeer(this.#address, message.connections, this.#limits.rate);
      this.#endAfter(TIME_TO.measureSpeed, 'the speed test took too long');
      this.#say({ kind: 'token', token: this.speed.token });
    } else this.end('it was asked for something out of turn');
  }

  #open(setup: Setup): void {
    const { loadPort: port, interface: name } = this.#limits;
    const place = setup.isEthernet
      ? name
      : { host: plainAddress(this.#socket.localAddress), port, peer: this.#address };
    if (!place) return this.end('it has no interface for Ethernet frames; start it with --interface');
    this.#lanes = setup.lanes.length;
    this.#traffic = startTraffic({ end: 'far', setup, place }, (event) => this.isOver || this.#hear(event));
  }

  #load(plan: Plan, traffic: Traffic): void {
    const hasLanes = [...plan.forward, ...plan.backward].every(({ lane }) => lane < this.#lanes);
    const fault = hasLanes ? overRate(plan, this.#limits.rate) : 'a flow has no lane';
    if (fault) return this.end(fault);
    this.#plan = plan;
    traffic.command({ plan });
  }

  #hear(event: TrafficEvent): void {
    if ('fault' in event) this.end(event.fault);
    else if ('opened' in event) {
      this.#say({ kind: 'opened', address: event.opened, isPortable: event.isPortable });
    } else if ('contact' in event) {
      this.isOutOfTouch = event.contact !== 'made';
      if (event.contact === 'lost') this.end('it heard no more test packets');
    } else {
      const isLast = event.reading.slot === this.#plan!.slots - 1;
      if (this.#readings.push(event.reading) === this.#plan!.readingsAtOnce || isLast) this.#sendReadings();
      if (isLast) this.#plan = undefined;
    }
  }

  #sendReadings(): void {
    if (this.#readings.length > 0) this.#say({ kind: 'readings', readings: this.#readings.splice(0) });
  }
}
