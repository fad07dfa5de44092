// Probes run in a thread, so that nothing else that the program does can be taken for a slow or silent target.
import { parentPort, workerData } from 'node:worker_threads';
import { type Attempt, type Remark, SECOND, type Subject, type Transfer } from '@availkit/sdk';
import type { Config } from '../config.ts';
import { Vigil } from '../net/vigil.ts';
import type { Probing } from './probing.ts';
import { watchPath } from './watch-path.ts';
import { watchService } from './watch-service.ts';

export type ThreadData = Pick<Config, 'paths' | 'services'> & {
  /** For how long observations are gathered before they are passed on. */
  readonly gathering: number;
};

export interface ThreadMessage {
  readonly written: [Subject, Transfer[] | Attempt[]][];
  readonly warnings: Remark[];
  readonly counts: Record<string, number>;
  readonly health: [part: string, isHealthy: boolean][];
  readonly told: [time: number, message: string][];
}

const { paths, services, gathering } = workerData as ThreadData;
const port = parentPort!;
const empty = (): ThreadMessage => ({ written: [], warnings: [], counts: {}, health: [], told: [] });
const rows = new Map<Subject, (Transfer | Attempt)[]>();
let message = empty();

function post(): void {
  port.postMessage({ ...message, written: [...rows] });
  rows.clear();
  message = empty();
}

const shared: Omit<Probing, 'signal'> = {
  vigil: new Vigil(),
  write: (subject, more) => void (rows.get(subject)?.push(...more) ?? rows.set(subject, [...more])),
  warn: (warning) => message.warnings.push(warning),
  count: (event, amount) => (message.counts[event] = (message.counts[event] ?? 0) + amount),
  setHealthy: (...change) => message.health.push(change),
  tell: (...line) => message.told.push(line),
};

/** Each has a signal of its own, since one signal takes longer to listen to with every listener. */
const stops: AbortController[] = [];
const probing = (): Probing => ({ ...shared, signal: stops[stops.push(new AbortController()) - 1].signal });
port.once('message', () => stops.forEach((stop) => stop.abort()));

/** Spreads their first turns, so that they do not all come at once, ever after. */
const delayOf = (place: number, count: number, interval: number): number =>
  (place / count) * Math.min(interval, (count * SECOND) / 10);

const poster = setInterval(post, gathering);
await Promise.all([
  ...paths.map((path, place) => watchPath(path, probing(), delayOf(place, paths.length, path.interval))),
  ...services.map((service, place) =>
    watchService(service, probing(), delayOf(place, services.length, service.interval)),
  ),
]);
clearInterval(poster);
post();
port.postMessage('done');
