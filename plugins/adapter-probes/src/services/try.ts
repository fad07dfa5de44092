// One trial of a service, to its outcome.
import type { TrialMeasures } from '@availkit/sdk';
import type { IsAllowed } from '../net/allowed.ts';
import { Channel, through } from '../net/channel.ts';
import { type Blame, Fault, faultOf, NOT_RESOLVED, TIMED_OUT } from '../net/faults.ts';
import { type Events, measuresOf, Trial } from '../net/trial.ts';
import type { Vigil } from '../net/vigil.ts';
import type { SERVICE_SCHEMES, Use } from '../settings.ts';
import { tryDns } from './dns.ts';
import { tryFtp } from './ftp.ts';
import { tryHttp } from './http.ts';
import { trySmtp } from './smtp.ts';

/** A failure stands if the prober was running for all but this share of its time limit. */
const HARMLESS_SHARE = 0.1;

const PROTOCOLS: Record<(typeof SERVICE_SCHEMES)[number], (use: Use, trial: Trial) => Promise<void>> = {
  http: tryHttp,
  https: tryHttp,
  dns: tryDns,
  tcp: tryBanner,
  tls: tryBanner,
  ftp: tryFtp,
  smtp: trySmtp,
  smtps: trySmtp,
};

export interface Tried {
  /** In epoch milliseconds. */
  readonly time: number;
  readonly outcome: 'success' | Blame;
  readonly cause?: string;
  /** Neither this nor any delay is given if the prober's own stall is in it. */
  readonly duration?: number;
  readonly measures: TrialMeasures;
  readonly events: Events;
  readonly strays: number;
}

export interface Circumstances {
  readonly timeout: number;
  readonly includeDns?: boolean;
  readonly isAllowed: IsAllowed;
  readonly vigil: Vigil;
  readonly signal: AbortSignal;
}

/** It never rejects. */
export async function tryService(
  use: Use,
  { timeout, includeDns, isAllowed, vigil, signal }: Circumstances,
): Promise<Tried> {
  const time = vigil.now();
  const trial = new Trial(isAllowed);
  let fault = await new Promise<Fault | undefined>((resolve) => {
    const stop = (): void => resolve(new Fault('prober', 'it was stopped'));
    const timer = setTimeout(
      () => resolve(trial.isLookingUp ? new Fault('prober', NOT_RESOLVED) : new Fault('failure', TIMED_OUT)),
      timeout,
    );
    signal.addEventListener('abort', stop);
    trial.keep(() => (clearTimeout(timer), signal.removeEventListener('abort', stop)));
    if (signal.aborted) return stop();
    PROTOCOLS[use.target.scheme as keyof typeof PROTOCOLS](use, trial).then(
      () => resolve(undefined),
      (error) => resolve(faultOf(error)),
    );
  });
  const duration = performance.now() - trial.events.began!;
  const events = { ...trial.events };
  trial.end();

  const now = vigil.now();
  const stalled = now < time ? Infinity : vigil.stalledIn(time, now);
  if (!fault && duration > timeout) fault = new Fault('failure', TIMED_OUT);
  if (fault && stalled > HARMLESS_SHARE * timeout) fault = new Fault('prober', 'this host stalled');
  if (fault?.message === TIMED_OUT && trial.isHeldUp) {
    fault = new Fault('prober', 'its look-up waited behind those of other names');
  }
  const measures = { ...measuresOf(events, includeDns), octets: trial.octets };
  const { connected, dataConnected } = measures;
  const isTimed = stalled === 0 && !trial.isHeldUp;
  return {
    time,
    outcome: fault?.blame ?? 'success',
    cause: fault?.message,
    duration: isTimed ? duration : undefined,
    measures: isTimed ? measures : { connected, dataConnected },
    events,
    strays: trial.strays,
  };
}

/** With nothing to say or to expect, the connection is the whole service. */
async function tryBanner(use: Use, trial: Trial): Promise<void> {
  const channel = await Channel.open(use.target, use, trial);
  if (use.send !== undefined) channel.send(use.send);
  if (use.expect !== undefined) await channel.read(through(use.expect));
  else if (use.send !== undefined) await channel.next();
}
