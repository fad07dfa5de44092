import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../limits.ts';
import type { Cells, GrowingColumns } from '../row-packer.ts';

export const TOO_DEEP = `it is nested deeper than the limit of ${LIMITS.nesting} levels`;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/**
 * A record's fields as cells. Nested fields become columns such as `request.client_ip`, and a list of plain
 * values is joined by commas. `undefined` if it is nested too deeply.
 */
export function cellsOfRecord(record: Record<string, unknown>, columns: GrowingColumns): Cells | undefined {
  const cells: (string | undefined)[] = [];
  const visit = (fields: Record<string, unknown>, prefix: string, depth: number): boolean => {
    if (depth > LIMITS.nesting) return false;
    for (const key in fields) {
      const value = fields[key];
      if (isRecord(value)) {
        if (!visit(value, `${prefix}${key}.`, depth + 1)) return false;
        continue;
      }
      const column = columns.indexOf(prefix + key, LIMITS.columns);
      if (column !== undefined) {
        cells[column] = Array.isArray(value) ? value.map(plainText).join(', ') : plainText(value);
      }
    }
    return true;
  };
  return visit(record, '', 1) ? cells : undefined;
}

function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString(isUtf8(value) ? 'utf8' : 'hex');
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint'
    ? String(value)
    : '';
}
