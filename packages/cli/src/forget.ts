import { asPairs, plural } from '@availkit/core';
import { Client, type ConnectionFlags } from './client.ts';

export interface ForgetFlags extends ConnectionFlags {
  readonly label?: Record<string, string>;
}

export async function runForget(subject: string, flags: ForgetFlags): Promise<void> {
  const label = asPairs(flags.label);
  const { forgotten } = await new Client(flags).json<{ forgotten: number }>(
    'forget',
    'forgotten',
    { subject, label },
    [],
  );
  process.stdout.write(`Deleted ${plural(forgotten, 'subject')}.\n`);
}
