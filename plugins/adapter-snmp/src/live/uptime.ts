import type * as z from 'zod';
import { type credentialSettings, settingsOf } from '../config.ts';
import type { Fault } from './faults.ts';
import { Session } from './session.ts';

const SYS_UP_TIME = '1.3.6.1.2.1.1.3';

export interface UptimeQuestion {
  readonly host: string;
  readonly port: number;
  readonly credentials: z.output<typeof credentialSettings>;
  readonly timeout: number;
  /** Is given what ends it early. */
  readonly keep: (close: () => void) => void;
}

/** One request, which shows that an agent answers. Gives why not, if it does not. */
export async function askUptime({
  host,
  port,
  credentials,
  timeout,
  keep,
}: UptimeQuestion): Promise<Fault | undefined> {
  const settings = settingsOf(credentials, { timeout, retries: 0 });
  const session = new Session({ name: host, host, port, settings, profiles: [] });
  keep(() => session.end());
  return session.following([SYS_UP_TIME], 0).then(
    () => undefined,
    (fault: Fault) => fault,
  );
}
