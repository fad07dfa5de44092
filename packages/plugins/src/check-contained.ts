import { isInputError } from '@availkit/core';
import type { HostCalls } from './calls.ts';
import { type Containment, PluginProcess } from './plugin-process.ts';

export interface Checking {
  readonly adapter: string;
  readonly fixtures: string;
  readonly record: boolean;
  readonly containment: Containment;
}

/** Runs the conformance kit in a process of the plugin's, as a server would contain it. Gives why that ended, if it did. */
export async function checkContained(
  entry: string,
  { adapter, fixtures, record, containment }: Checking,
  host: Pick<HostCalls, 'checked' | 'log'>,
): Promise<string | undefined> {
  const own = new PluginProcess(entry, containment, host);
  try {
    await own.loaded;
    await own.channel.call('conform', adapter, fixtures, record);
    return undefined;
  } catch (error) {
    if (isInputError(error)) throw error;
    return (error as Error).message;
  } finally {
    await own.end();
  }
}
