import { type Adapter, type AdapterContext, defineAdapter, type Source } from '@availkit/sdk';
import { type Config, configSchema } from './config.ts';
import { formatOf } from './recordings/recognise.ts';

// The rest is loaded only once there is something to read or to poll.
export const snmpAdapter = defineAdapter({
  name: 'snmp',
  summary: 'SNMP polls, traps and recordings, read through MIB profiles.',
  config: configSchema,
  files: {
    options: ['subject', 'taken', 'timeZone', 'synchronised'],
    recognises: (head) => formatOf(head) !== undefined,
    read: async (files, context) =>
      (await import('./recordings/read-recordings.ts')).readRecordings(files, context),
  },
  async check(context) {
    const { targets, links, profiles } = context.config;
    if (targets.length + links.length + profiles.length > 0) {
      await (await import('./live/run.ts')).check(context);
    }
  },
  async run(context) {
    if (context.config.targets.length > 0) await (await import('./live/run.ts')).run(context);
  },
});

/** With the MIB profiles of plugins, which come before those that its settings name. */
export function snmpAdapterWith(profiles: readonly string[]): Adapter<Config> {
  const config = configSchema.transform((own) => ({ ...own, profiles: [...profiles, ...own.profiles] }));
  return { ...snmpAdapter, config };
}

/** For `availkit poll`. `onWait` is called between the two polls. */
export async function pollTwice(context: AdapterContext<Config>, onWait: () => void): Promise<Source> {
  return (await import('./live/poll-twice.ts')).pollTwice(context, onWait);
}

/** For `availkit test connectivity`. */
export const askUptime: typeof import('./live/uptime.ts').askUptime = async (question) =>
  (await import('./live/uptime.ts')).askUptime(question);

export { credentialSettings } from './config.ts';
