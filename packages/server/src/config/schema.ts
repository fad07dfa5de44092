import {
  DAY,
  Definitions,
  faultsIn,
  HOUR,
  isInputError,
  jsonSchemaOf,
  parseSettings,
  type RuleOptions,
  summingFor,
  TimeZone,
} from '@availkit/core';
import { durationSetting, minutesSetting, settingsObject } from '@availkit/core/settings';
import { DEFAULT_WINDOWS } from '@availkit/exporters';
import type { Adapter } from '@availkit/sdk';
import * as z from 'zod';

export const DEFAULT_PORT = 9540;
/** A day's timeline must depend on nothing further off than the next day, which expiry keeps for it. */
const LONGEST_CUTOFF = 6 * HOUR;

const path = z.string().min(1);
const megabytes = (usual: number, what: string, least = 1): z.ZodDefault<z.ZodInt> =>
  z.int().min(least).default(usual).describe(what);

export const tokenSchema = z
  .string()
  .regex(
    /^[!-~]{16,}$/,
    'a token needs 16 or more characters and no space; make one with "openssl rand -hex 24"',
  );
const tokens = (what: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(tokenSchema).default([]).describe(what);

const rule = settingsObject({
  subjects: z
    .record(z.string(), z.string())
    .default({})
    .describe('Labels that a subject must have; "subject" is its name. All if left out.'),
  definition: z
    .union([z.string(), z.looseObject({ name: z.string() })], {
      error: 'expected a name, or settings with a "name"',
    })
    .describe('A name, or its settings with the name as "name".'),
}).transform(({ subjects, definition: given }, context): ConfiguredRule => {
  const { name, ...settings } = typeof given === 'string' ? { name: given } : given;
  for (const { path, message } of faultsOfRule(name, settings)) {
    context.addIssue({ code: 'custom', path: ['definition', ...path], message });
  }
  return { subjects, definition: name, settings };
});

export interface ConfiguredRule extends Required<Omit<RuleOptions, 'definitions'>> {
  readonly subjects: Readonly<Record<string, string>>;
}

function faultsOfRule(name: string, settings: object): ReturnType<typeof faultsIn> {
  try {
    const definition = new Definitions().get(name);
    const faults = faultsIn(definition.settings, settings, name);
    if (faults.length > 0 || definition.reads !== 'attempt') return faults;
    const summing = summingFor({ definition, settings: parseSettings(definition.settings, settings, name) });
    if (!summing) {
      return [
        {
          path: [],
          message:
            'this needs all of a period at once, so it cannot be kept up to date; ask for it in a report instead',
        },
      ];
    }
    return summing !== 'any' && summing.cutoff > LONGEST_CUTOFF
      ? [{ path: ['cutoff'], message: 'the server keeps timelines for a cutoff of up to 6h' }]
      : [];
  } catch (error) {
    if (!isInputError(error)) throw error;
    return [{ path: [], message: error.message }];
  }
}

function isZone(name: string): boolean {
  try {
    return Boolean(new TimeZone(name));
  } catch {
    return false;
  }
}

const otlpTarget = settingsObject({
  url: z.url({ protocol: /^https?$/, error: 'expected an address such as http://127.0.0.1:4318' }),
  protocol: z.enum(['http', 'grpc']).default('http'),
  headers: z
    .record(z.string().regex(/^[\w.-]+$/), z.string().regex(/^[ -~]*$/, 'expected printable ASCII'))
    .default({}),
  ca: path.optional().describe('A file of certificates to trust.'),
});

const SHAPE = {
  listen: settingsObject({
    host: z.string().min(1).default('127.0.0.1').describe('Any address but loopback needs a token.'),
    port: z
      .int()
      .min(0)
      .max(65_535)
      .default(DEFAULT_PORT)
      .describe('Serves the pages, the API, and OTLP by both HTTP and gRPC.'),
    tls: settingsObject({ cert: path, key: path })
      .optional()
      .describe('PEM files, which a reload reads again.'),
  }).prefault({}),
  data: path.optional().describe('The data directory (default: availkit-data).'),
  tokens: settingsObject({
    read: tokens('For pages, reports and metrics.'),
    write: tokens('For sending evidence, and for reading.'),
    admin: tokens('For backup and restore, and all else. If there is none, a write token will do.'),
  }).prefault({}),
  retention: durationSetting
    .refine((length) => length >= DAY, 'evidence must be kept for at least 1d')
    .prefault('35d')
    .describe('How long evidence is kept. Timelines are kept for good.'),
  timeZone: z
    .string()
    .refine(isZone, 'expected a zone such as UTC or Europe/Berlin')
    .default('UTC')
    .describe('For pages and reports that name no other.'),
  rules: z
    .array(rule)
    .default([])
    .describe('The first that matches a subject, and can read its evidence, says how it is judged.'),
  metrics: settingsObject({
    interval: durationSetting
      .refine((length) => length >= 1000 && length <= HOUR, 'expected 1s to 1h')
      .prefault('15s')
      .describe('How often figures are brought up to date and sent.'),
    windows: z
      .array(minutesSetting.refine((length) => length <= 35 * DAY, 'expected at most 35d'))
      .min(1)
      .max(10)
      .prefault(DEFAULT_WINDOWS)
      .describe('Sizes of the windows that availability is given for.'),
    otlp: z.array(otlpTarget).default([]).describe('Where to send metrics.'),
  }).prefault({}),
  limits: settingsObject({
    bodyMegabytes: megabytes(64, 'The largest request, before and after gunzip.').refine(
      (size) => size <= 500,
      'expected at most 500',
    ),
    inFlightMegabytes: megabytes(128, 'Past this much of requests in hand, senders are asked to wait.'),
    fileMegabytes: megabytes(10_240, 'The largest file to import, before and after gunzip.'),
    memoryMegabytes: megabytes(128, "The store's cache and working memory.", 64),
    subjects: z.int().min(1).default(100_000).describe('The most subjects.'),
  }).prefault({}),
  log: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
};

export type Config = z.output<z.ZodObject<typeof SHAPE>> & {
  /** As written, because each adapter parses its own. */
  readonly adapters: Readonly<Record<string, object | undefined>>;
};

export function configSchema(adapters: readonly Adapter[]): z.ZodType<Config> {
  const ofAdapter = ({ name, config }: Adapter): z.ZodType<object | undefined> =>
    z
      .looseObject({})
      .superRefine((settings, context) => {
        for (const fault of faultsIn(config, settings, name)) context.addIssue({ code: 'custom', ...fault });
      })
      .meta(jsonSchemaOf(config))
      .optional();
  const shape = Object.fromEntries(adapters.map((adapter) => [adapter.name, ofAdapter(adapter)]));
  return settingsObject({ ...SHAPE, adapters: settingsObject(shape).prefault({}) });
}

export function configJsonSchema(adapters: readonly Adapter[]): object {
  return { ...z.toJSONSchema(configSchema(adapters), { io: 'input' }), title: 'availkit.yaml' };
}
