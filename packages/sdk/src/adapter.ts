import {
  type Labels,
  NO_SETTINGS,
  type Observation,
  type Remark,
  type Schema,
  type Source,
  type Subject,
} from '@availkit/core';
import type { Clock } from './clock.ts';

/** What the host left out for good, such as observations that are invalid or from the future. Sending them again will not help. */
export interface Receipt {
  /** In rows. */
  readonly refused: number;
  readonly reason?: string;
}

/** The one way out of an adapter. */
export interface Sink {
  /**
   * Resolves once the host has taken the observations: only then may their source be acknowledged, and a
   * batch's arrays be reused. It may be slow, which is how the host pushes back. If it rejects, none was taken.
   */
  readonly write: (subject: Subject, observations: readonly Observation[]) => Promise<Receipt>;
}

/** How far a subject's evidence goes. */
export interface Latest {
  readonly subject: Subject;
  /** When its newest observation begins. */
  readonly time: number;
}

/** All that one adapter can reach of its host. */
export interface AdapterContext<Config> {
  readonly config: Config;
  readonly sink: Sink;
  /** For each subject with these labels that the host has evidence of this kind for. It shows where to resume. */
  readonly latest: (labels: Labels, kind: Observation['kind']) => Promise<Latest[]>;
  /** What a relative path in the configuration starts from. */
  readonly folder: string;
  /** Aborted when the adapter must stop. */
  readonly signal: AbortSignal;
  readonly clock: Clock;
  /** Tells the user of something that may affect the figures. */
  readonly warn: (warning: Remark) => void;
  /** Adds to one of the adapter's health counters. `event` is one of a few fixed names, such as `spans_read`. */
  readonly count: (event: string, amount: number) => void;
  /** A line for the host's log. */
  readonly log: (line: string) => void;
  /** The adapter shows as unhealthy while any part of it is. `keepRunning` sees to this. */
  readonly setHealthy: (part: string, isHealthy: boolean) => void;
}

export interface InputFile {
  /** As the user gave it. */
  readonly name: string;
  /** When it was last written, in epoch milliseconds, if that is known. */
  readonly modified?: number;
  /** The content, gunzipped if need be. Read it once; a chunk is good only until the next is asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
}

export interface FileReader<Config> {
  /** The settings that whoever brings a file may choose. List none that names a path or an address. */
  readonly options?: readonly string[];
  /** If the option `content` is this, the adapter gets every file; if it is anything else, none. */
  readonly content?: string;
  /** Whether this adapter reads a file that begins with `head`: 4 KiB, or all of a shorter file. */
  recognises(head: Uint8Array, name: string): boolean;
  /** Reads all the files it recognised, and says how. Throws `InputError` for one it can make nothing of. */
  read(files: readonly InputFile[], context: AdapterContext<Config>): Promise<Source[]>;
  /**
   * For a kind of file that holds something for several adapters. Those with the same function here all get it, through
   * this. Those with another read it again, and it is refused only if all refuse it.
   */
  readonly together?: (
    files: readonly InputFile[],
    readers: readonly { readonly reader: FileReader<unknown>; readonly context: AdapterContext<unknown> }[],
  ) => Promise<Source[]>;
}

export interface Message {
  /** In lower case, with no parameters. */
  readonly contentType: string;
  readonly body: Uint8Array;
}

/** Where senders post evidence. The host sees to the port, TLS, tokens, gzip, size limits and overload. */
export interface Endpoint {
  readonly path: string;
  /** The path of a unary gRPC method that takes the same message, as `application/x-protobuf`. */
  readonly grpc?: string;
  /** One line for people. */
  readonly summary: string;
  readonly contentTypes: readonly string[];
  /** Throws `InputError` for a message that sending again cannot mend. Any other fault asks the sender to retry. */
  handle(request: Message): Promise<Message>;
  /** The body of an HTTP error, if the protocol has a form for it. `code` is the matching gRPC status code. */
  explain?(fault: { code: number; message: string }, contentType: string): Message;
}

/** Turns a protocol or a file into observations. It decides nothing about availability. */
export interface Adapter<Config = unknown> {
  /** Lower-case letters, digits and hyphens. Its settings are under this key of `adapters`. */
  readonly name: string;
  /** One line for `availkit adapter list`. */
  readonly summary?: string;
  /** Any synchronous Standard Schema. */
  readonly config: Schema<Config>;
  /** Throws `InputError` if something that the configuration names, such as a file, cannot be used. */
  check?(context: AdapterContext<Config>): Promise<void>;
  readonly files?: FileReader<Config>;
  endpoints?(context: AdapterContext<Config>): Endpoint[];
  /** Set if it fetches history, which a server then takes however old it is, as it takes a file. */
  readonly backfills?: boolean;
  /** Gathers live evidence, and returns once `context.signal` is aborted. */
  run?(context: AdapterContext<Config>): Promise<void>;
}

/** Checks an adapter's shape, and infers its types. */
export function defineAdapter<Config = object>(
  adapter: Omit<Adapter<Config>, 'config'> & { readonly config?: Schema<Config> },
): Adapter<Config> {
  if (typeof adapter.name !== 'string' || !/^[a-z][a-z0-9-]*$/.test(adapter.name)) {
    throw new TypeError(`The adapter name "${adapter.name}" must be lower-case letters, digits and hyphens.`);
  }
  if (!adapter.files && !adapter.endpoints && !adapter.run) {
    throw new TypeError(`The adapter "${adapter.name}" must have "files", "endpoints" or "run".`);
  }
  const { config = NO_SETTINGS as Schema<Config> } = adapter;
  if (typeof config['~standard']?.validate !== 'function') {
    throw new TypeError(
      `The "config" of the adapter "${adapter.name}" must be a Standard Schema, such as one of zod's.`,
    );
  }
  return { ...adapter, config };
}
