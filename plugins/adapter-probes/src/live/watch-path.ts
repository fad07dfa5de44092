import { backOff, MINUTE, SECOND } from '@availkit/sdk';
import { faultOf } from '../net/faults.ts';
import { addressesOf } from '../net/resolve.ts';
import { shown } from '../net/target.ts';
import { nameOf, type PathSettings } from '../settings.ts';
import { type Exchange, Path } from '../stamp/path.ts';
import { dueTimes } from '../stamp/schedule.ts';
import { Sender, type SenderEvent } from '../stamp/sender.ts';
import { faultTeller, pause, type Probing } from './probing.ts';

/** A packet that is later than this is not sent, and its time is unknown. */
const LATEST = 250;
/** Paths begin on multiples of this, so that many share one waking of the thread. */
const BEAT = 20;
/** After this long with no reply, a name is looked up again. */
const STALE = 5 * MINUTE;

export const CLOCKS_DISAGREE =
  'A packet arrived before it was sent, so the two clocks do not agree closely enough. One-way delay is left out; its variation and loss are not.';

/** Measures a path until the signal, first after `delay`. */
export async function watchPath(settings: PathSettings, probing: Probing, delay: number): Promise<void> {
  const tellFault = faultTeller(nameOf(settings), probing);
  await pause(delay, probing.signal);
  for (let failures = 0; !probing.signal.aborted;) {
    try {
      await runSession(settings, probing, tellFault);
      failures = 0;
    } catch (error) {
      // Y.1540 is of addresses, so a name that cannot be found says nothing of the path.
      tellFault(faultOf(error).message);
      await pause(backOff(++failures, MINUTE), probing.signal);
    }
  }
}

async function runSession(
  settings: PathSettings,
  probing: Probing,
  tellFault: (message?: string) => void,
): Promise<void> {
  const { target, family, wait, interval, slot = Infinity } = settings;
  const { vigil, signal, count, tell, warn } = probing;
  const name = nameOf(settings);
  const [address] = await addressesOf(target.host, family);
  const path = new Path(
    [name, `${name}:forward`, `${name}:backward`],
    { ...settings.labels, target: shown(target) },
    settings,
  );
  const began = vigil.now();
  let [heardAt, faultAt, isAnswering] = [began, 0, undefined as boolean | undefined];
  const sender = await Sender.open({ ...settings, address, port: target.port }, path, vigil, {
    count(event: SenderEvent) {
      count(event, 1);
      if (event !== 'replies') return;
      heardAt = vigil.now();
      if (!isAnswering) tell(heardAt, `${name} answers`);
      isAnswering = true;
    },
    onFault({ message }) {
      faultAt = vigil.now();
      tellFault(message);
    },
  });

  let hasWarned = false;
  function write(before: number, isLast: boolean): void {
    sender.settle(before);
    for (const written of path.take(isLast)) probing.write(...written);
    if (path.clocksDisagree && !hasWarned) warn({ code: 'clocks-disagree', message: CLOCKS_DISAGREE });
    hasWarned = path.clocksDisagree;
  }

  const { setBacks } = vigil;
  const times = dueTimes(settings.schedule, interval, Math.ceil(began / BEAT) * BEAT);
  let [due, settledAt] = [times.next().value, began];
  let recent: Exchange[] = [];
  let hasMoved = false;
  const goesOn = (): boolean => !signal.aborted && !hasMoved && vigil.setBacks === setBacks;
  let lookedUpAt = began;

  // A timer of its own, with no promise or listener for each packet: there may be thousands of paths.
  await new Promise<void>((resolve) => {
    const stop = (): void => (clearTimeout(timer), signal.removeEventListener('abort', stop), resolve());
    function tick(): void {
      const now = vigil.now();
      if (!goesOn()) return stop();
      while (due <= now) {
        const [time, end] = [due, (due = times.next().value)];
        if (now - time <= LATEST) recent.push(sender.send(time, end));
      }
      if (now - settledAt >= Math.min(slot, 2 * SECOND)) {
        settledAt = now;
        recent = recent.filter(({ arrived, sentAt }) => !arrived && sentAt > now - wait);
        write(now - wait - LATEST, false);
        if (now - faultAt > 2 * (wait + interval) + 2 * SECOND) tellFault();
        if (isAnswering !== false && now - Math.max(heardAt, faultAt) > wait + 5 * interval) {
          tell(now, `${name} does not answer`);
          isAnswering = false;
        }
        if (target.host !== address && now - Math.max(heardAt, lookedUpAt) > STALE) {
          lookedUpAt = now;
          addressesOf(target.host, family).then(
            (all) => (hasMoved = !all.includes(address)),
            () => {},
          );
        }
      }
      timer = setTimeout(tick, Math.ceil(Math.min(due - now, 2 * SECOND)));
    }
    let timer = setTimeout(tick);
    signal.addEventListener('abort', stop);
  });

  // The last packets get their full time too.
  const stoppedAt = vigil.now();
  const isAwaited = ({ arrived, isUnsent, sentAt }: Exchange): boolean =>
    !arrived && !isUnsent && vigil.now() <= sentAt + wait;
  if (vigil.setBacks === setBacks) {
    while (recent.some(isAwaited)) await new Promise((resolve) => setTimeout(resolve, 20));
    for (const exchange of recent) exchange.end = Math.max(exchange.time, Math.min(exchange.end, stoppedAt));
  }
  write(vigil.setBacks === setBacks ? Infinity : -Infinity, true);
  sender.close();
}
