// The process that a plugin's code runs in.
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { type HostCalls, LAST_WORDS, type PluginCalls } from '../calls.ts';
import { asThrown, Channel } from '../channel.ts';
import { answersOf } from './answers.ts';
import { importPlugin } from './import-plugin.ts';
import { workOf } from './work.ts';

const workerData = { megabytes: Number(process.argv[2]), host: process.ppid };
new Worker(new URL('./plugin-watchdog.js', import.meta.url), { workerData, execArgv: [] }).unref();

for (const event of ['uncaughtException', 'unhandledRejection']) {
  process.on(event, (error: unknown) => {
    // The conformance kit listens too, and reports it.
    if (process.listenerCount(event) > 1) return;
    console.error(error);
    writeSync(LAST_WORDS, `it threw where nothing catches: ${asThrown(error).message}`);
    process.exit(1);
  });
}
// A service manager signals every process, and the host stops this one in good order.
process.on('SIGTERM', () => {}).on('disconnect', () => process.exit());

const send = process.send!.bind(process);
const calls: Partial<PluginCalls> = {
  ping: () => Date.now(),
  async load(entry) {
    const plugin = await importPlugin(entry);
    Object.assign(calls, answersOf(plugin), workOf(plugin, channel));
  },
};
const channel = new Channel<HostCalls>((envelopes) => send(envelopes, () => {}), calls);
process.on('message', (message) => channel.receive(message));
