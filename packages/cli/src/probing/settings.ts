// From flags and a file to the settings of a probe or a test.
import { readFileSync } from 'node:fs';
import { InputError, type Labels } from '@availkit/core';
import { textOf } from '@availkit/sdk';
import { fileError } from '../file-errors.ts';

export interface UseFlags {
  readonly file?: string;
  readonly trust?: string;
  readonly header?: Labels;
  readonly send?: string;
}

export function contentOf(path: string): string {
  try {
    return textOf(readFileSync(path));
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

export async function settingsIn(file: string): Promise<Record<string, unknown>> {
  const source = new (await import('@availkit/server/config-source')).ConfigSource(
    file,
    contentOf(file),
    process.env,
  );
  source.stopIfFaulty();
  if (typeof source.value === 'object' && !Array.isArray(source.value)) {
    return source.value as Record<string, unknown>;
  }
  throw new InputError(`${file}: expected settings, such as "steps:" and a list under it.`);
}

/** Flags stand over the file. Those not named here are settings by the same names. */
export async function settingsOf({
  file,
  trust,
  header,
  send,
  ...flags
}: UseFlags): Promise<Record<string, unknown>> {
  const given = {
    ...flags,
    ca: trust,
    headers: header,
    send: send?.replaceAll('\\r', '\r').replaceAll('\\n', '\n'),
  };
  const settings = {
    ...(file !== undefined && (await settingsIn(file))),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  const password = process.env.AVAILKIT_PROBE_PASSWORD;
  return 'user' in settings && password ? { password, ...settings } : settings;
}

/** Throws the first fault, by the flag or the key that it is in. */
export function refuseFaults(
  [fault]: readonly { path: PropertyKey[]; message: string }[],
  flags: UseFlags,
  target?: string,
): void {
  if (!fault) return;
  const name = String(fault.path[0] ?? '');
  const flag = { ca: 'trust', headers: 'header', labels: 'label' }[name] ?? name;
  const path = fault.path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
  const placeOf = (): string => {
    if (name === 'target' && (target ?? !flags.file)) {
      return target?.replace(/\/\/[^/]*@/, '//…@') ?? 'the target';
    }
    if (flag in flags) return `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    // A key that is missing says where it goes.
    return name === 'key' && !flags.file
      ? ''
      : [flags.file ?? (path && '--file'), path].filter(Boolean).join(': ');
  };
  const place = placeOf();
  throw new InputError(`${place && `${place}: `}${fault.message}.`);
}
