import { isBlank } from '@availkit/tables';
import { type ContentReader, type Reading, rowByRow } from './content.ts';

export function levelReader(reading: Reading): ContentReader {
  const { table, mapping, numbers, skipped } = reading;
  const header = table.columns[mapping.roles.value!].trim();
  return rowByRow(reading, (rows, row, time) => {
    const text = rows.text(row, mapping.roles.value);
    const value = numbers.read(text);
    if (Number.isNaN(value) && !isBlank(text)) {
      skipped.add(rows.place[row], 'is not a number, so its time is unknown', text);
    }
    const name = rows.text(row, mapping.roles.level) || header;
    return { kind: 'level', time, name, value: Number.isNaN(value) ? null : value };
  });
}
