import { idOf, SECOND, type Subject } from '@availkit/sdk';
import { allowing } from '../net/allowed.ts';
import { shown } from '../net/target.ts';
import { tryService } from '../services/try.ts';
import { nameOf, type ServiceSettings } from '../settings.ts';
import { faultTeller, pause, type Probing } from './probing.ts';

/** Tries a service until the signal, first after `delay`. */
export async function watchService(service: ServiceSettings, probing: Probing, delay: number): Promise<void> {
  const { target, interval, whileDown = Math.min(interval, Math.max(SECOND, interval / 10)) } = service;
  const { signal, count } = probing;
  const name = nameOf(service);
  const subject: Subject = {
    name,
    labels: { ...service.labels, target: shown(target) },
    keyedByName: true,
    suggests: 'y1562',
  };
  const circumstances = { ...service, ...probing, isAllowed: allowing([target.host, ...service.allow]) };
  const tellFault = faultTeller(name, probing);
  let told: string | undefined;

  for (let due = performance.now() + delay; ;) {
    await pause(due - performance.now(), signal);
    const began = performance.now();
    if (told && began - due > Math.max(SECOND, interval / 2)) tellFault('this host stalled');
    const { time, outcome, cause, duration, measures, strays } = await tryService(service, circumstances);
    if (signal.aborted && outcome === 'prober') return;
    count('trials', 1);
    if (strays > 0) count('stray_packets', strays);
    tellFault(outcome === 'prober' ? cause : undefined);
    const wait = outcome === 'success' ? interval : whileDown;
    // The beat is kept, unless a trial has run past it.
    due = Math.max(performance.now(), (began - due < wait / 2 ? due : began) + wait);
    const id = idOf(Uint32Array.of(time / SECOND, (time % SECOND) * SECOND));
    if (outcome === 'prober') {
      // A trial of no weight ends the time that the last one speaks for.
      if (told) {
        probing.write(subject, [
          {
            time: Math.floor(time),
            outcome: 'failure',
            cause: `not counted: ${cause}`,
            id,
            interval: 0,
            weight: 0,
          },
        ]);
      }
      told = undefined;
      continue;
    }

    // Trials come faster while it is down, and must not weigh more for that.
    const span = duration === undefined ? wait : Math.max(wait, Math.round(duration));
    probing.write(subject, [
      {
        time: Math.floor(time),
        outcome,
        cause,
        duration,
        ...measures,
        id,
        interval: span,
        weight: span / interval,
      },
    ]);
    const state = outcome === 'success' ? 'up' : `down: ${cause}`;
    if (state !== told) probing.tell(time, `${name} is ${(told = state)}`);
  }
}
