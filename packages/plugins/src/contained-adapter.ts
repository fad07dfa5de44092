// Stands in the host for an adapter that runs in a process of its own.
import { setTimeout } from 'node:timers/promises';
import { InputError, isInputError, SECOND, type Source } from '@availkit/core';
import {
  type Adapter,
  type AdapterContext,
  type Endpoint,
  type FileReader,
  type InputFile,
  keepRunning,
  type Message,
} from '@availkit/sdk';
import { concealer } from '@availkit/sdk/host';
import type { DescribedAdapter, HostCalls } from './calls.ts';
import { type Containment, PluginProcess } from './plugin-process.ts';
import { blaming, type Questioner } from './questioner.ts';
import { remoteSchema } from './remote-schema.ts';

/** In seconds. */
const LONGEST = { check: 30, answer: 30, stop: 5 };

type Context = AdapterContext<unknown>;

export function containedAdapter(
  described: DescribedAdapter,
  entry: string,
  containment: Containment,
  questioner: Questioner,
): Adapter {
  const { name, summary, schema, backfills, has, options } = described;
  const whose = `The ${name} adapter failed`;
  const ask: Questioner['ask'] = (...question) => blaming(whose, () => questioner.ask(...question));
  let running: PluginProcess | undefined;

  /** Lends a new process, in which the adapter has been given its settings. */
  async function withProcess<Value>(
    context: Context,
    use: (own: PluginProcess) => Promise<Value>,
    more: Partial<HostCalls> = {},
  ): Promise<Value> {
    const own = new PluginProcess(entry, containment, { ...callsTo(context), ...more });
    try {
      await own.loaded;
      await own.channel.call('open', name, context.config, context.folder);
      return await use(own);
    } catch (error) {
      throw concealed(error, context);
    } finally {
      await own.end();
    }
  }

  /** Whatever goes wrong is then not taken for a fault in availkit. */
  const blame = (error: Error): never => {
    const isHosts = error.name === 'Unavailable' || error.name === 'AbortError';
    throw isHosts || isInputError(error)
      ? error
      : new InputError(`${whose}: ${error.message.replace(/\.$/, '')}.`);
  };

  const read: FileReader<unknown>['read'] = (files, context) => {
    const iterators = files.map(({ chunks }) => chunks[Symbol.asyncIterator]());
    const nextChunk = async (file: number): Promise<Uint8Array | undefined> =>
      (await iterators[file].next()).value as Uint8Array | undefined;
    const about = files.map(({ name: file, modified }) => ({ name: file, modified }));
    return withProcess(
      context,
      async ({ channel }) => sourcesFrom(await channel.call('read', about), files, name),
      { nextChunk },
    )
      .catch(blame)
      .finally(() => iterators.forEach((iterator) => void iterator.return?.().catch(() => {})));
  };

  async function run(context: Context): Promise<void> {
    await withProcess(context, async (own) => {
      const stop = (): void => {
        own.channel.notify('stop');
        void setTimeout(LONGEST.stop * SECOND, undefined, { ref: false }).then(() =>
          own.end(`it was still running after ${LONGEST.stop} s`),
        );
      };
      if (context.signal.aborted) return;
      context.signal.addEventListener('abort', stop, { once: true });
      running = own;
      await own.channel.call('run').finally(() => (running = undefined));
    });
  }

  async function handle(path: string, request: Message, context: Context): Promise<Message> {
    if (!running) {
      throw Object.assign(new Error(`The ${name} adapter is not running.`), { name: 'Unavailable' });
    }
    const reply = await running
      .within(LONGEST.answer, 'answer a request', running.channel.call('handle', path, request))
      .catch((error: unknown) => Promise.reject(concealed(error, context)));
    return checkedMessage(reply);
  }

  const endpoints = (context: Context): Endpoint[] =>
    ask('endpoints', name, context.config).map(({ explains, ...endpoint }) => ({
      ...endpoint,
      handle: (request) => handle(endpoint.path, request, context),
      explain: explains
        ? (fault, contentType) => {
            try {
              return checkedMessage(ask('explain', name, context.config, endpoint.path, fault, contentType));
            } catch {
              return { contentType: 'text/plain', body: Buffer.from(fault.message) };
            }
          }
        : undefined,
    }));

  return {
    name,
    summary,
    backfills,
    config: remoteSchema(schema, (given) => {
      const issues = ask('faultsOfConfig', name, given);
      const conceal = concealer(given);
      return issues.length > 0
        ? { issues: issues.map(({ path, message }) => ({ path, message: conceal(message) })) }
        : { value: given };
    }),
    check: has.check
      ? (context) =>
          withProcess(context, (own) =>
            own.within(LONGEST.check, 'finish its check', own.channel.call('check')),
          ).catch(blame)
      : undefined,
    files: has.files
      ? {
          options,
          recognises: (head, file) => ask('recognises', name, head, file),
          read,
          together: has.together ? (files, [{ context }]) => read(files, context) : undefined,
        }
      : undefined,
    endpoints: has.endpoints ? endpoints : undefined,
    run:
      has.run || has.endpoints
        ? (context) => keepRunning(context, 'Its process', run, { ...containment, backfills })
        : undefined,
  };
}

/** What comes from the process is a stranger's, whatever its types say. The sink sees to observations. */
function callsTo({ sink, latest, warn, count, log, setHealthy }: Context): Partial<HostCalls> {
  const text = (value: unknown, longest: number): string => String(value).slice(0, longest);
  return {
    write: sink.write,
    latest,
    warn: ({ code, message }) => warn({ code: text(code, 100), message: text(message, 2000) }),
    count: (event, amount) =>
      void (amount >= 0 && Number.isFinite(amount) && count(text(event, 100), amount)),
    log: (line) => log(text(line, 2000)),
    setHealthy: (part, isHealthy) => setHealthy(text(part, 200), Boolean(isHealthy)),
  };
}

function concealed(error: unknown, { config }: Context): Error {
  return Object.assign(error as Error, { message: concealer(config)((error as Error).message) });
}

function checkedMessage(message: Message | undefined): Message {
  if (message?.body instanceof Uint8Array && /^[\w.+-]+\/[ -~]+$/.test(message.contentType)) return message;
  throw new TypeError('An endpoint must give { contentType, body }, with its body in a Uint8Array.');
}

function sourcesFrom(said: unknown, files: readonly InputFile[], format: string): Source[] {
  const sources = Array.isArray(said) ? (said as Partial<Source>[]) : files;
  return sources.map(({ name, format: own, content, rows, skippedRows, period }: Partial<Source>) => ({
    name: String(name),
    format: String(own ?? format),
    content: String(content ?? 'observations'),
    rows: Number(rows) || 0,
    skippedRows: Number(skippedRows) || 0,
    ...(period && Date.parse(period.start) < Date.parse(period.end) && { period }),
  }));
}
