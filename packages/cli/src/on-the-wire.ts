// The commands that measure until they are stopped, and then report.
import { open } from 'node:fs/promises';
import { ethernetOamAdapter, runMep } from '@availkit/adapter-ethernet-oam';
import { ETHER_TYPE, liveCapture } from '@availkit/capture';
import { checkOptions, InputError, type Source, TimeZone } from '@availkit/core';
import { configure, type Host, readWithOptions } from '@availkit/sdk/host';
import { builtInAdapters } from './adapters.ts';
import { Client, type ConnectionFlags } from './client.ts';
import { fileError } from './file-errors.ts';
import { Forwarder } from './forwarder.ts';
import { reportFrom, withGathered } from './gather.ts';
import { showWarning } from './messages.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from './outputs.ts';
import type { MeasureFlags } from './report.ts';
import { parsedFlags, stopper, teller } from './running.ts';

/** Flags not named here are settings of an adapter, by the same names. */
export interface WireFlags extends OutputFlags, MeasureFlags {
  readonly for?: string;
  readonly write?: string;
}

export interface Measuring {
  /** Its signal is aborted when it is time to stop. */
  readonly host: Host;
  readonly settings: Record<string, unknown>;
  /** Shows a line of progress. */
  readonly tell: (time: number, message: string) => void;
  /** Keeps a capture where --write says, as it passes. */
  readonly through: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

export async function measureAndReport(
  flags: WireFlags,
  measure: (measuring: Measuring) => Promise<Source[]>,
): Promise<void> {
  const { json, html, csv, definition, set, timeZone, for: length, write, ...settings } = flags;
  const zone = new TimeZone(timeZone);
  const options = { definition, settings: set, timeZone: zone.name };
  checkOptions(options);
  const stop = stopper(length);
  await checkOutputs({ json, html, csv }, write === undefined ? [] : [write]);
  const tell = teller(zone);
  const through: Measuring['through'] = (chunks) => (write === undefined ? chunks : keptIn(write, chunks));
  const report = await withGathered(
    (host) =>
      measure({ host: { ...host, signal: stop.signal }, settings, tell, through }).finally(() =>
        stop.abort(),
      ),
    (gathered) => reportFrom(gathered, options),
  );
  report.warnings.forEach(showWarning);
  await writeOutputs(report, { json, html, csv });
}

export interface ForwardingFlags extends WireFlags, ConnectionFlags {
  readonly buffer?: string;
}

/** With --url, it sends what it finds to a server, in place of a report. */
export async function measureOrForward(
  { url, tokenFile, ca, buffer, ...flags }: ForwardingFlags,
  measure: (measuring: Omit<Measuring, 'through'>) => Promise<Source[]>,
): Promise<void> {
  if (url === undefined) {
    if ((tokenFile ?? ca ?? buffer) !== undefined) {
      throw new InputError('--buffer, --token-file and --ca go with --url.');
    }
    return measureAndReport(flags, measure);
  }
  const { json, html, csv, definition, set, timeZone, for: length, ...settings } = flags;
  if ((json ?? html ?? csv ?? definition ?? set) !== undefined) {
    throw new InputError(
      'With --url the server judges and reports. Leave out the flags for a report here, or use availkit report.',
    );
  }
  const [stop, tell] = [stopper(length), teller(new TimeZone(timeZone))];
  const forwarder = await Forwarder.open(
    buffer ?? 'availkit-buffer',
    new Client({ url, tokenFile, ca }),
    showWarning,
  );
  try {
    await measure({ host: { sink: forwarder, signal: stop.signal, warn: showWarning }, settings, tell });
  } finally {
    await forwarder.close();
  }
}

export function mep(name: string, flags: WireFlags): Promise<void> {
  return measureAndReport({ definition: 'y1563', ...flags }, async ({ host, settings, tell, through }) => {
    const config = { meps: [{ interface: name, ...settings }] };
    parsedFlags(ethernetOamAdapter.config, config, 2);
    return runMep(configure(ethernetOamAdapter, config, host).context, { onChange: tell, through });
  });
}

export function listen(name: string, flags: WireFlags): Promise<void> {
  return measureAndReport(flags, ({ host, settings, tell, through }) => {
    const socket = {
      interface: name,
      etherTypes: [ETHER_TYPE.oam, ETHER_TYPE.mpls],
      multicasts: true,
      promiscuous: true,
      onOpen: () => tell(Date.now(), `Listening on ${name}`),
    };
    const input = { name, canReopen: false, open: () => through(liveCapture(socket, host.signal)) };
    return readWithOptions([input], builtInAdapters(), settings, host);
  });
}

/** The file is made only once there is something for it. */
async function* keptIn(path: string, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const failed = (error: unknown): never => {
    throw fileError(`write ${path}`, error);
  };
  let file: Awaited<ReturnType<typeof open>> | undefined;
  try {
    for await (const chunk of chunks) {
      await (file ??= await open(path, 'w').catch(failed)).appendFile(chunk).catch(failed);
      yield chunk;
    }
  } finally {
    await file?.close();
  }
}
