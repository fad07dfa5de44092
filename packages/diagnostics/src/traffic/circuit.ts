// A circuit under test, as the near end sees it: it is given loads, and gives what both ends counted.
import { randomInt } from 'node:crypto';
import { Fault } from '@availkit/adapter-probes/tools';
import { formatAddress } from '@availkit/capture';
import type { Direction } from '@availkit/core';
import type { Run } from '../category.ts';
import { MESSAGE_OVERHEAD } from '../far-end/channel.ts';
import { overRate } from '../far-end/guest.ts';
import { cannotGoOn, type Visit } from '../far-end/visit.ts';
import { shifted } from './delays.ts';
import { type Plan, PLAN, type Setup } from './plan.ts';
import type { Reading, Received, Sent } from './reading.ts';
import { startTraffic, type Traffic, type TrafficEvent } from './traffic.ts';

const ASK_IF_SUSPENDED_EVERY = 100;

/** One flow in one slot. Its delays are from one end's clock to the other's. */
export interface Count extends Pick<Reading, 'drops' | 'deaf' | 'unstamped'> {
  readonly sent: Sent;
  readonly received: Received;
}

export interface Slot extends Record<Direction, Count[]> {
  readonly index: number;
  /** In epoch milliseconds, by the near end's clock. */
  readonly start: number;
}

export function slotOf(near: Reading, far: Reading, length: number): Slot {
  const counts = (sender: Reading, { received, origin, drops, deaf, unstamped }: Reading): Count[] =>
    received.map((own, flow) => ({
      sent: sender.sent[flow],
      received: { ...own, delays: own.delays && shifted(own.delays, origin - sender.origin) },
      drops,
      deaf,
      unstamped,
    }));
  const start = near.origin + near.slot * length;
  return { index: near.slot, start, forward: counts(near, far), backward: counts(far, near) };
}

export class Circuit {
  /** As MAC addresses, if the frames are raw. */
  readonly addresses = { near: '', far: '' };
  readonly #visit: Visit;
  readonly #traffic: Traffic;
  readonly #readings = { near: [] as Reading[], far: [] as Reading[] };
  readonly #silent: Fault;
  #isPortable = false;
  #hasBeenInTouch = false;
  #loads = 0;

  /** With an interface, the frames are raw Ethernet. It is closed as the test ends. */
  static async open(
    visit: Visit,
    { lanes, payload, interface: name }: Pick<Setup, 'lanes' | 'payload'> & { interface?: string },
    run: Run,
  ): Promise<Circuit> {
    const tokens = { near: randomInt(2 ** 32), far: randomInt(2 ** 32) };
    const setup = { isEthernet: name !== undefined, lanes, payload, tokens };
    visit.say({ kind: 'open', setup });
    const { address, isPortable } = await visit.next('opened');
    const circuit = new Circuit(visit, setup, name, address, run);
    await visit
      .until(() => circuit.#hasBeenInTouch || undefined)
      .catch((fault: Error) => {
        throw /test packets/.test(fault.message) ? circuit.#silent : fault;
      });
    if (isPortable || circuit.#isPortable) {
      run.warn(
        `${isPortable ? 'The far end' : 'This host'} lacks 64-bit Linux or the package koffi, so its times are ` +
          'coarser, and drops by its own socket can only be guessed at.',
      );
    }
    return circuit;
  }

  private constructor(visit: Visit, setup: Setup, name: string | undefined, peer: number, run: Run) {
    this.#visit = visit;
    this.addresses.far = formatAddress(peer);
    this.#silent = name
      ? new Fault('failure', 'no test frame passed both ways; check the interfaces and the VLAN')
      : cannotGoOn(
          `no test packet passed to and from the far end's UDP port ${peer}; open it, and fix it there with --load-port`,
        );
    const place = name ?? { host: visit.near, port: 0, peer: visit.far };
    const traffic = startTraffic({ end: 'near', setup, place, peer }, (event) => this.#hear(event));
    const watcher = setInterval(
      () => traffic.command({ isSuspended: run.isSuspended() }),
      ASK_IF_SUSPENDED_EVERY,
    );
    run.trial.keep(() => (clearInterval(watcher), void traffic.stop()));
    this.#traffic = traffic;
    visit.onReadings = ({ readings }) => {
      this.#readings.far.push(...readings);
      // For TCP's acknowledgement.
      traffic.command({ spare: MESSAGE_OVERHEAD });
    };
  }

  /** Each slot comes once both ends have counted it. It must be read to its end before another is begun. */
  async *carry(asked: Omit<Plan, 'number'>): AsyncIterable<Slot> {
    const plan = { ...asked, number: ++this.#loads };
    const { near, far } = this.#readings;
    const [fault] = PLAN.safeParse(plan).error?.issues ?? [];
    if (fault) throw cannotGoOn(`no such load can be sent (${fault.path.join('.')}: ${fault.message})`);
    this.#traffic.command({ plan });
    this.#visit.say({ kind: 'load', plan });
    for (let index = 0; index < plan.slots; index++) {
      await this.#visit.until(() => (near.length > 0 && far.length > 0) || undefined);
      const [own, other] = [near.shift()!, far.shift()!];
      if (
        other.slot !== index ||
        other.sent.length !== own.received.length ||
        other.received.length !== own.sent.length
      ) {
        throw cannotGoOn('the far end counted another load');
      }
      yield slotOf(own, other, plan.slot);
    }
  }

  #hear(event: TrafficEvent): void {
    if ('reading' in event) this.#readings.near.push(event.reading);
    else if ('opened' in event) {
      [this.addresses.near, this.#isPortable] = [formatAddress(event.opened), event.isPortable];
    } else if ('fault' in event) this.#visit.fail(cannotGoOn(`this host cannot test: ${event.fault}`));
    else if (event.contact === 'made') this.#hasBeenInTouch = true;
    else if (event.contact === 'lost') {
      this.#visit.fail(
        this.#hasBeenInTouch
          ? cannotGoOn('the far end was lost: no more test packets came from it')
          : this.#silent,
      );
    }
    this.#visit.wake();
  }
}

/** Before a long test, so that it does not stop half-way. */
export function checkRates(visit: Visit, plans: readonly Pick<Plan, 'forward' | 'backward'>[]): void {
  for (const plan of plans) {
    const fault = overRate(plan, visit.welcome.rate);
    if (fault) throw cannotGoOn(`the far end would not go on: ${fault}`);
  }
}
