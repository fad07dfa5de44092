import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { format } from 'node:util';
import { cameTrue } from './waiting.ts';

const KINDS: [RegExp, string][] = [
  [/Timeout|Immediate/, 'a timer'],
  [/SERVER/, 'a server'],
  [/TCP|UDP|TLS|PIPE/, 'a socket'],
  [/PROCESS/, 'a process'],
];
const CONSOLE = ['log', 'info', 'warn', 'error', 'debug'] as const;
const ESCAPES = ['uncaughtException', 'unhandledRejection'] as const;

interface Handle {
  hasRef(): boolean | undefined;
  unref?(): void;
}

/** Sees what some code does behind its host's back: what it prints, throws where nothing catches, and leaves open. */
export class Surveillance {
  readonly printed: string[] = [];
  readonly escaped: unknown[] = [];
  readonly #inside = new AsyncLocalStorage<boolean>();
  readonly #open = new Map<number, { type: string; handle: Handle }>();
  readonly #undo: (() => void)[] = [];

  /** What the code prints is passed on only if it `isHeard`. */
  constructor(isHeard: boolean) {
    const hook = createHook({
      init: (id, type, _trigger, resource) => {
        if ('hasRef' in resource && this.#inside.getStore()) {
          this.#open.set(id, { type, handle: resource as Handle });
        }
      },
      destroy: (id) => void this.#open.delete(id),
    }).enable();
    const onEscape = (error: unknown): void => void this.escaped.push(error);
    for (const event of ESCAPES) process.on(event, onEscape);
    this.#undo.push(
      () => hook.disable(),
      () => ESCAPES.forEach((event) => process.off(event, onEscape)),
    );
    for (const name of CONSOLE) this.#overhear(console, name, isHeard);
    for (const stream of [process.stdout, process.stderr]) this.#overhear(stream, 'write', isHeard);
  }

  watch<Value>(work: () => Value): Value {
    return this.#inside.run(true, work);
  }

  unwatched<Value>(work: () => Value): Value {
    return this.#inside.run(false, work);
  }

  /** What would still keep a process alive, once it has had a moment to close. */
  async leftOpen(): Promise<string[]> {
    const open = (): string[] =>
      [...this.#open.values()].flatMap(({ type, handle }) => (handle.hasRef() ? type : []));
    await cameTrue(() => open().length === 0, 500);
    return [...new Set(open().map((type) => KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? type))];
  }

  end(): void {
    for (const { type, handle } of this.#open.values()) {
      if (!handle.hasRef()) continue;
      if (type === 'Timeout') clearTimeout(handle as NodeJS.Timeout);
      else handle.unref?.();
    }
    for (const undo of this.#undo) undo();
    this.#inside.disable();
  }

  #overhear(target: object, name: string, isHeard: boolean): void {
    const methods = target as Record<string, (...parts: unknown[]) => unknown>;
    const original = methods[name];
    methods[name] = (...parts) => {
      const passOn = (): unknown => original.apply(target, parts);
      if (!this.#inside.getStore()) return passOn();
      this.printed.push(name === 'write' ? String(parts[0]) : format(...parts));
      return isHeard || typeof parts.at(-1) === 'function' ? this.unwatched(passOn) : true;
    };
    this.#undo.push(() => (methods[name] = original));
  }
}
