import { type AdapterContext, every, isInputError, SECOND, untilAborted } from '@availkit/sdk';
import type { Config } from '../config.ts';
import { loadProfiles } from '../profiles/load.ts';
import { Device, type Outlet } from './device.ts';
import { Link } from './link.ts';
import { Outbox } from './outbox.ts';
import { checkLinks, type Target, targetsOf } from './targets.ts';
import { type LinkChange, listenForTraps } from './traps.ts';

const REREAD_FILES_EVERY = 15 * SECOND;
/** Steps of this share of the interval stay evenly spread, however many there come to be. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Polls until the signal is aborted. */
export async function run(context: AdapterContext<Config>): Promise<void> {
  const { config, folder, signal, clock, warn, count, latest } = context;
  const profiles = await loadProfiles(config.profiles, folder);
  const outbox = new Outbox(context);
  const fleet = new Fleet(config.links, { write: outbox.write, clock, warn, count, latest });
  const readTargets = async (): Promise<void> => fleet.update(await targetsOf(config, folder, profiles));
  const keepOld = (error: unknown): void =>
    warn({
      code: 'bad-targets',
      message: `The targets stay as they were. ${isInputError(error) ? error.message : String(error)}`,
    });

  let stopListening: (() => void) | undefined;
  try {
    await readTargets();
    const onChange = (change: LinkChange): Promise<boolean> => (fleet.notify(change), outbox.flush());
    // Polls go on without traps.
    stopListening =
      config.traps &&
      (await listenForTraps({
        config: config.traps,
        devices: () => fleet.devices,
        onChange,
        warn,
        count,
      }).catch((error: Error) => void warn({ code: 'no-traps', message: error.message })));
    if (config.targets.some(({ file }) => file)) {
      const reread = (): Promise<void> => readTargets().catch(keepOld);
      await every({ clock, signal, count: () => {} }, REREAD_FILES_EVERY, reread, REREAD_FILES_EVERY);
    }
    await untilAborted(signal);
  } finally {
    stopListening?.();
    await fleet.update(new Map());
    await outbox.close();
  }
}

/** Throws `InputError` if the profiles, the targets or the links cannot be used. */
export async function check({ config, folder }: AdapterContext<Config>): Promise<void> {
  checkLinks(config, await targetsOf(config, folder, await loadProfiles(config.profiles, folder)));
}

/** The devices and links that are being polled, each on a beat of its own. */
class Fleet {
  readonly #written: Config['links'];
  readonly #outlet: Outlet;
  readonly #devices = new Map<string, Device>();
  readonly #links = new Map<Config['links'][number], Link>();
  /** Each stops its beat, and resolves once the turn in hand has ended. */
  readonly #stoppers = new Map<Device | Link, () => Promise<void>>();
  #started = 0;

  constructor(links: Config['links'], outlet: Outlet) {
    this.#written = links;
    this.#outlet = outlet;
    for (const event of ['polls', 'polls_failed', 'polls_missed']) outlet.count(event, 0);
  }

  get devices(): Iterable<Device> {
    return this.#devices.values();
  }

  /** A target that is as it was goes on undisturbed. */
  async update(targets: ReadonlyMap<string, Target>): Promise<void> {
    const describe = (target?: Target): string =>
      JSON.stringify([target?.host, target?.port, target?.settings]);
    const gone = new Set(
      [...this.devices].filter(({ target }) => describe(target) !== describe(targets.get(target.name))),
    );
    const broken = [...this.#links].filter(([, { ends }]) => ends.some(({ device }) => gone.has(device)));
    for (const device of gone) {
      this.#devices.delete(device.target.name);
      device.reader.session.end();
    }
    for (const [written] of broken) this.#links.delete(written);
    await Promise.all([...gone, ...broken.map(([, link]) => link)].map((polled) => this.#stop(polled)));

    for (const [name, target] of targets) {
      if (this.#devices.has(name)) continue;
      const device = new Device(target, this.#outlet);
      this.#devices.set(name, device);
      this.#start(device, target.settings.interval);
    }
    for (const written of this.#written) {
      const ends = [written.a, written.b].map((end) => ({
        device: this.#devices.get(end.device)!,
        name: end.interface,
      }));
      if (this.#links.has(written) || ends.some(({ device }) => !device)) continue;
      const link = new Link(ends, written.labels, this.#outlet);
      this.#links.set(written, link);
      this.#start(link, link.interval);
    }
  }

  notify({ device, ifIndex, time, status }: LinkChange): void {
    device.notify(ifIndex, time, status);
    for (const link of this.#links.values()) link.notify(device, ifIndex, time, status);
  }

  #start(polled: Device | Link, interval: number): void {
    const { clock, warn, count } = this.#outlet;
    const turn = (): Promise<void> =>
      polled
        .turn()
        .catch((error: Error) =>
          warn({ code: 'internal', message: `A poll failed, by a fault in availkit: ${error.stack}` }),
        );
    const delay = ((this.#started++ * GOLDEN) % 1) * interval;
    const stop = new AbortController();
    const beating = every({ clock, count, signal: stop.signal }, interval, turn, delay);
    this.#stoppers.set(polled, () => (stop.abort(), beating));
  }

  async #stop(polled: Device | Link): Promise<void> {
    await this.#stoppers.get(polled)!();
    this.#stoppers.delete(polled);
    polled.stop();
  }
}
