// What a host and a plugin's process can ask of each other.
import type {
  CustomDefinition,
  Observation,
  Parameters,
  Remark,
  Source,
  Stretch,
  Subject,
} from '@availkit/core';
import type { AdapterContext, Endpoint, InputFile, Message, Receipt } from '@availkit/sdk';
import type { Fault } from '@availkit/sdk/testing';

/** The stream on which a process that is about to end says why. */
export const LAST_WORDS = 4;

export const overLimit = (megabytes: number): string => `it went over its memory limit of ${megabytes} MB`;

export type JsonSchema = Record<string, unknown>;
export type Issues = { path: PropertyKey[]; message: string }[];

export interface DescribedAdapter {
  readonly name: string;
  readonly summary?: string;
  readonly schema: JsonSchema;
  readonly backfills: boolean;
  readonly has: Readonly<Record<'check' | 'run' | 'endpoints' | 'files' | 'together', boolean>>;
  readonly options: readonly string[];
}

export interface DescribedDefinition extends Pick<CustomDefinition, 'name' | 'source' | 'summary' | 'reads'> {
  readonly schema: JsonSchema;
  readonly hasParameters: boolean;
}

export interface Description {
  readonly adapters: DescribedAdapter[];
  readonly definitions: DescribedDefinition[];
}

export type DescribedEndpoint = Omit<Endpoint, 'handle' | 'explain'> & { readonly explains: boolean };

/** These are pure, and a host waits for their answers. Settings are passed as they were written. */
export interface Questions {
  describe(): Description;
  faultsOfConfig(adapter: string, config: unknown): Issues;
  recognises(adapter: string, head: Uint8Array, name: string): boolean;
  endpoints(adapter: string, config: unknown): DescribedEndpoint[];
  explain(
    adapter: string,
    config: unknown,
    path: string,
    fault: { code: number; message: string },
    contentType: string,
  ): Message;
  settle(definition: string, settings: unknown): { issues: Issues } | { applied: object; downWhen: string };
  judge(definition: string, settings: unknown, observations: readonly object[]): readonly Stretch[];
  parameters(definition: string, settings: unknown, observations: readonly object[]): Parameters;
}

/** One process does one adapter's work, after `open`. */
export interface Work {
  open(adapter: string, config: unknown, folder: string): void;
  check(): Promise<void>;
  read(files: Omit<InputFile, 'chunks'>[]): Promise<Source[]>;
  run(): Promise<void>;
  handle(path: string, request: Message): Promise<Message>;
  stop(): void;
  conform(adapter: string, fixtures: string, record: boolean): Promise<void>;
}

export interface PluginCalls extends Questions, Work {
  load(entry: string): Promise<void>;
  /** Gives the time. */
  ping(): number;
}

export interface HostCalls {
  write(subject: Subject, observations: readonly Observation[]): Promise<Receipt>;
  latest: AdapterContext<unknown>['latest'];
  warn(warning: Remark): void;
  count(event: string, amount: number): void;
  log(line: string): void;
  setHealthy(part: string, isHealthy: boolean): void;
  /** `undefined` at the end of the file. */
  nextChunk(file: number): Promise<Uint8Array | undefined>;
  checked(fixture: string, check: string, faults: readonly Fault[]): void;
}
