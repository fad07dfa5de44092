import { defineAdapter } from '@availkit/sdk';
import { configSchema } from './config.ts';

// The rest is loaded only once there is something to pull.
export const prometheusAdapter = defineAdapter({
  name: 'prometheus',
  summary: 'Counts, states and levels by PromQL.',
  config: configSchema,
  backfills: true,
  async check({ config, folder }) {
    if (config.ca) (await import('./client.ts')).certificatesIn(config.ca, folder);
  },
  async run(context) {
    if (context.config.queries.length > 0) await (await import('./run.ts')).run(context);
  },
});
