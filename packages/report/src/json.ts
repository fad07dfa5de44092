import type { Report } from '@availkit/core';
import { printable } from './printable.ts';

export function renderJson(report: Report): Iterable<string> {
  return inPieces(report, 'results');
}

/** A piece for each item of one list, because thousands of them can be longer than the longest string. */
export function* inPieces<Whole extends object>(whole: Whole, list: keyof Whole): Iterable<string> {
  for (const [place, [key, value]] of Object.entries<unknown>(whole as Record<string, unknown>).entries()) {
    yield `${place > 0 ? ',' : '{'}\n  "${key}": ${key === list ? '[' : pretty(value, 1)}`;
    if (key !== list) continue;
    for (const [index, item] of (value as unknown[]).entries()) {
      yield `${index > 0 ? ',' : ''}\n    ${pretty(item, 2)}`;
    }
    yield '\n  ]';
  }
  yield '\n}\n';
}

/** One line for each field, and for each item of a list of objects. */
export function pretty(value: unknown, depth = 0): string {
  const indent = `\n${'  '.repeat(depth)}`;
  const isObject = (each: unknown): each is object => typeof each === 'object' && each !== null;
  if (!isObject(value) || !Object.values(value).some(isObject)) return printable(JSON.stringify(value));
  const items = Array.isArray(value)
    ? value.map((item) => pretty(item, depth + 1))
    : Object.entries(value)
        .filter(([, field]) => field !== undefined)
        .map(([key, field]) => `${pretty(key, 0)}: ${pretty(field, depth + 1)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}${indent}  ${items.join(`,${indent}  `)}${indent}${close}`;
}
