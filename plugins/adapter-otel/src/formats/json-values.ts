import { InputError } from '@availkit/sdk';

export type Fields = Readonly<Record<string, unknown>>;

/** `null` and a missing field are the empty value, as in protobuf. */
export function fieldsOf(value: unknown, what: string): Fields {
  if (value === undefined || value === null) return {};
  if (typeof value !== 'object' || Array.isArray(value)) throw new InputError(`${what} must be an object.`);
  return value as Fields;
}

export function listOf(value: unknown, what: string): Fields[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw new InputError(`${what} must be a list.`);
  return value.map((item) => fieldsOf(item, `each of ${what}`));
}

export function textOf(value: unknown, what: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'string') throw new InputError(`${what} must be text.`);
  return value;
}

/** A count that may be written as a number or as digits, divided by 10 to the power of `dropDigits`. */
export function countOf(value: unknown, what: string, dropDigits = 0): number {
  if (value === undefined || value === null) return 0;
  if (typeof value === 'number' && value >= 0) return Math.floor(value / 10 ** dropDigits);
  if (typeof value !== 'string' || !/^\d+$/.test(value)) {
    throw new InputError(`${what} must be a whole number.`);
  }
  return Number(value.slice(0, Math.max(0, value.length - dropDigits)));
}
