import { type ChildProcess, fork } from 'node:child_process';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { SECOND } from '@availkit/core';
import { endProcessGroup, environmentFor, logLines } from '@availkit/sdk';
import { type HostCalls, LAST_WORDS, overLimit, type PluginCalls } from './calls.ts';
import { Channel } from './channel.ts';

export interface Containment {
  /** All of a process's resident memory, of which Node itself takes about 80. */
  readonly megabytes: number;
  /** How long its code may run without a break. */
  readonly stallSeconds: number;
  readonly mostSubjects: number;
}

const LONGEST_LOAD = 30;

/** Why a process ended. */
export class Ended extends Error {
  override readonly name = 'Ended';
  /** When it last answered. */
  readonly aliveAt: number;

  constructor(message: string, aliveAt: number) {
    super(message);
    this.aliveAt = aliveAt;
  }
}

/** A plugin's code in a process of its own. Once that ends, every call rejects with `Ended`. */
export class PluginProcess {
  /** Resolves once the module is loaded. No call but `ping` may come before. */
  readonly loaded: Promise<void>;
  readonly ended: Promise<void>;
  readonly channel: Channel<PluginCalls>;
  readonly #child: ChildProcess;
  #aliveAt = Date.now();
  #reason: string | undefined;

  constructor(entry: string, { megabytes, stallSeconds }: Containment, host: Partial<HostCalls>) {
    const child = (this.#child = fork(new URL('./plugin-main.js', import.meta.url), [String(megabytes)], {
      // Short of the limit, so that garbage is collected before it counts.
      execArgv: [`--max-old-space-size=${Math.floor(0.75 * megabytes)}`, '--enable-source-maps'],
      serialization: 'advanced',
      stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
      ...environmentFor({}),
    }));
    // With no file descriptors left there are no streams, and the next lines throw.
    child.on('error', () => {});
    this.channel = new Channel((envelopes) => child.send(envelopes, () => {}), host);
    child.on('message', (message) => this.channel.receive(message));
    for (const stream of [child.stdout, child.stderr]) {
      logLines(stream!, (line) => {
        if (/heap out of memory|<--- Last few GCs/.test(line)) this.#reason ??= overLimit(megabytes);
        if (this.#reason === undefined) host.log?.(line);
      });
    }
    (child.stdio[LAST_WORDS] as Readable)
      .on('error', () => {})
      .on('data', (words: Buffer) => {
        this.#reason ??= words.toString('utf8', 0, 2000) || undefined;
      });

    let isLoaded = false;
    const stopWatching = this.#watch(() =>
      isLoaded ? stallSeconds : Math.max(stallSeconds, LONGEST_LOAD / 3),
    );
    const closed = new Promise((resolve) => child.once('close', resolve));
    this.ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(`its process could not be started (${error.message})`));
      child.once('exit', (code, signal) =>
        resolve(signal ? `it was ended by ${signal}` : `it exited with code ${code}`),
      );
    }).then(async (how) => {
      stopWatching();
      endProcessGroup(child, 'SIGKILL');
      // Its last words may still be on their way.
      await Promise.race([closed, setTimeout(500, undefined, { ref: false })]);
      this.channel.close(new Ended(this.#reason ?? how, this.#aliveAt));
    });
    this.loaded = this.within(LONGEST_LOAD, 'load', this.channel.call('load', entry)).then(
      () => void (isLoaded = true),
    );
  }

  /** Ends the process if a call takes too long. */
  async within<Value>(seconds: number, what: string, call: Promise<Value>): Promise<Value> {
    const timer = globalThis.setTimeout(
      () => void this.end(`it did not ${what} in ${seconds} s`),
      seconds * SECOND,
    );
    return call.finally(() => clearTimeout(timer));
  }

  end(reason = 'it was stopped'): Promise<void> {
    this.#reason ??= reason;
    // Its id may since have gone to another.
    if (this.#child.exitCode === null && this.#child.signalCode === null) {
      endProcessGroup(this.#child, 'SIGKILL');
    }
    return this.ended;
  }

  /** Counts ticks and not time, so that a host which was itself held up blames nobody. */
  #watch(patience: () => number): () => void {
    let unanswered = 0;
    const timer = setInterval(() => {
      if (unanswered >= patience()) return void this.end(`it ran for ${patience()} s without a break`);
      if (unanswered++ > 0) return;
      this.channel.call('ping').then(
        (time) => ([unanswered, this.#aliveAt] = [0, time]),
        () => {},
      );
    }, SECOND);
    return () => clearInterval(timer);
  }
}
