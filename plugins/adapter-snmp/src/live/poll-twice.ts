import {
  type AdapterContext,
  HOUR,
  InputError,
  MINUTE,
  type Observation,
  type Remark,
  type Source,
  type Subject,
} from '@availkit/sdk';
import type { Config } from '../config.ts';
import { periodOf } from '../history/history-tracker.ts';
import { loadProfiles } from '../profiles/load.ts';
import { valuesIn } from '../snapshot.ts';
import { whyNoSubjects } from '../tracking/device-tracker.ts';
import { Device } from './device.ts';
import { Fault } from './faults.ts';
import { targetsOf } from './targets.ts';

const LONGEST_POLL = 10 * MINUTE;

/** Polls the one target twice, an interval apart. Throws `InputError` if it does not answer. */
export async function pollTwice(context: AdapterContext<Config>, onWait: () => void): Promise<Source> {
  const { config, folder, sink, signal, clock, count } = context;
  const warnings: Remark[] = [];
  const warn = (warning: Remark): void => (warnings.push(warning), context.warn(warning));
  const [target] = (await targetsOf(config, folder, await loadProfiles(config.profiles, folder))).values();
  const { name, settings } = target;
  const found: [Subject, Observation[]][] = [];
  const longestGap = HOUR + 2 * LONGEST_POLL;
  const device = new Device(
    target,
    { write: (...entry) => found.push(entry), clock, warn, count },
    longestGap,
  );
  try {
    const first = await device.poll(LONGEST_POLL, longestGap);
    onWait();
    await clock.sleep(first.began.time + settings.interval - clock.now(), signal);
    signal.throwIfAborted();
    const second = await device.poll(LONGEST_POLL, longestGap);
    device.stop();
    if (found.length === 0) throw new InputError(`${name}: ${whyNoSubjects(warnings)}`);
    for (const entry of found) await sink.write(...entry);
    const polled = { start: first.began.time, end: second.began.time };
    const mibs = target.profiles.filter(({ tables }) =>
      tables.some((table) => second.tables.includes(table)),
    );
    return {
      name,
      format: `SNMP version ${settings.version === 2 ? '2c' : settings.version}`,
      content: mibs.map((profile) => profile.name).join(', '),
      rows: valuesIn(first.snapshot.columns) + valuesIn(second.snapshot.columns),
      skippedRows: 0,
      period: periodOf(device.hasPolledSubjects ? polled : undefined, device.history.span),
    };
  } catch (error) {
    throw error instanceof Fault ? new InputError(`${name}: ${error.message}.`) : error;
  } finally {
    device.reader.session.end();
  }
}
