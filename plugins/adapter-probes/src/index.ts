import { captureFiles } from '@availkit/capture';
import { defineAdapter } from '@availkit/sdk';
import { type Config, configSchema, FILE_OPTIONS } from './config.ts';

// The rest is loaded only once there is something to read or to probe.
export const probesAdapter = defineAdapter({
  name: 'probes',
  summary: 'STAMP paths and service probes of our own; captures of STAMP and TWAMP, and pairs of captures.',
  config: configSchema,
  files: captureFiles<Config>(FILE_OPTIONS, async ({ config }) =>
    config.pair
      ? new (await import('./captures/pair.ts')).Pair(config)
      : new (await import('./captures/stamp.ts')).Stamp(config),
  ),
  async check(context) {
    if (context.config.services.some(({ ca }) => ca)) {
      await (await import('./live/run.ts')).withCertificates(context);
    }
  },
  async run(context) {
    const { paths, services } = context.config;
    if (paths.length + services.length > 0) await (await import('./live/run.ts')).run(context);
  },
});
