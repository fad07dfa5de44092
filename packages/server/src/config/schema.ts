import {
  DAY,
  Definitions,
  faultsIn,
  HOUR,
  isCustom,
  isJudgedInParts,
  jsonSchemaOf,
  parseSettings,
  summingFor,
} from '@availkit/core';
import {
  type Agreement,
  definitionSetting,
  type Match,
  matchSetting,
  type NamedRule,
  TERMS_SHAPE,
} from '@availkit/core/agreements';
import { durationSetting, minutesSetting, settingsObject } from '@availkit/core/settings';
import { DEFAULT_WINDOWS } from '@availkit/exporters';
import type { Adapter } from '@availkit/sdk';
import * as z from 'zod';
import { TESTS_SETTING } from '../tests/settings.ts';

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
  subjects: matchSetting
    .prefault({})
    .describe('Labels that a subject must have; "subject" is its name. All if left out.'),
  definition: definitionSetting.superRefine((named, context) => {
    const fault = whyNotKept(named);
    if (fault) context.addIssue({ code: 'custom', ...fault });
  }),
}).transform(({ subjects, definition }): ConfiguredRule => ({ subjects, ...definition }));

export interface ConfiguredRule extends NamedRule {
  readonly subjects: Match;
}

/** Why no timeline can be kept up to date by a rule, if none can. */
function whyNotKept({
  definition: name,
  settings,
}: NamedRule): { path: string[]; message: string } | undefined {
  const definition = new Definitions().get(name);
  if (definition.reads !== 'attempt' || isCustom(definition) || isJudgedInParts(definition)) return undefined;
  const summing = summingFor({ definition, settings: parseSettings(definition.settings, settings, name) });
  if (!summing) {
    const message =
      'this needs all of a period at once, so it cannot be kept up to date; ask for it in a report instead';
    return { path: [], message };
  }
  return summing !== 'any' && summing.cutoff > LONGEST_CUTOFF
    ? { path: ['cutoff'], message: 'the server keeps timelines for a cutoff of up to 6h' }
    : undefined;
}

/** So that a timeline by an agreement's definition outlives its evidence. */
export function rulesOfAgreements(agreements: readonly Agreement[]): ConfiguredRule[] {
  return agreements.flatMap(({ subjects, rule }) =>
    rule && !whyNotKept(rule) ? { subjects: subjects.match, ...rule } : [],
  );
}

const address = (example: string): z.ZodURL =>
  z.url({ protocol: /^https?$/, error: `expected an address such as ${example}` });
const CONNECTION = {
  headers: z
    .record(z.string().regex(/^[\w.-]+$/), z.string().regex(/^[ -~]*$/, 'expected printable ASCII'))
    .default({}),
  ca: path.optional().describe('A file of certificates to trust.'),
};

const otlpTarget = settingsObject({
  url: address('http://127.0.0.1:4318'),
  protocol: z.enum(['http', 'grpc']).default('http'),
  ...CONNECTION,
});

const receiver = settingsObject({ url: address('http://127.0.0.1:9093'), ...CONNECTION });
const receivers = z
  .array(receiver)
  .refine((all) => new Set(all.map(({ url }) => url)).size === all.length, 'an address is listed twice')
  .default([]);
export type Address = z.output<typeof receiver>;
export type Receiver = Address & { readonly kind: 'alertmanager' | 'webhook' };

/** What decides a figure, and so is read by `analyze --agreement` too. */
export const JUDGING_SHAPE = {
  plugins: z
    .array(z.string().min(1), { error: 'expected a list, such as [acme-radio, ./my-plugin]' })
    .default([])
    .describe('Packages or paths that bring adapters, formats, MIB profiles and definitions.'),
  rules: z
    .array(rule)
    .default([])
    .describe('The first that matches a subject, and can read its evidence, says how it is judged.'),
  ...TERMS_SHAPE,
  agreementFiles: z
    .array(path)
    .default([])
    .describe('Files with more agreements, composites and corrections.'),
};

export const LIMITS_SETTING = settingsObject({
  bodyMegabytes: megabytes(64, 'The largest request, before and after gunzip.').refine(
    (size) => size <= 500,
    'expected at most 500',
  ),
  inFlightMegabytes: megabytes(128, 'Past this much of requests in hand, senders are asked to wait.'),
  fileMegabytes: megabytes(10_240, 'The largest file to import, before and after gunzip.'),
  memoryMegabytes: megabytes(128, "The store's cache and working memory.", 64),
  subjects: z.int().min(1).default(100_000).describe('The most subjects.'),
  pluginMegabytes: megabytes(512, "The most memory that each process of a plugin's may have.", 128),
  pluginStallSeconds: z
    .int()
    .min(2)
    .max(3600)
    .default(10)
    .describe("How long a plugin's adapter may run without a break."),
  pluginSubjects: z
    .int()
    .min(1)
    .default(10_000)
    .describe("The most subjects that a plugin's adapter may write of."),
}).prefault({});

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
  ...JUDGING_SHAPE,
  alerts: settingsObject({
    alertmanagers: receivers,
    webhooks: receivers,
    externalUrl: address('https://availkit.example')
      .optional()
      .describe('Where people reach this server, for links.'),
  }).prefault({}),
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
  measurements: settingsObject({
    webhooks: receivers.describe('Each is sent what traffic measurements put out.'),
  }).prefault({}),
  tests: TESTS_SETTING,
  limits: LIMITS_SETTING,
  log: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
};

export const SERVER_KEYS = [...Object.keys(SHAPE).filter((key) => !(key in JUDGING_SHAPE)), 'adapters'];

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
