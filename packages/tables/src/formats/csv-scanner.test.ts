import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowNotes } from '../row-notes.ts';
import { CsvScanner } from './csv-scanner.ts';

function scan(chunks, delimiter, width) {
  const skipped = new RowNotes();
  const scanner = new CsvScanner(delimiter.charCodeAt(0), width, skipped);
  const [records, places] = [[], []];
  const take = (blocks) => {
    for (const rows of blocks) {
      for (let row = 0; row < rows.count; row++) {
        records.push(Array.from({ length: width }, (_, column) => rows.text(row, column)));
        places.push(rows.place[row]);
      }
    }
  };
  for (const chunk of chunks) take(scanner.scan(Buffer.from(chunk)));
  take(scanner.finish());
  return { records, places, skipped };
}

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14, size: 'max' });
const cell = fc.oneof(
  { weight: 6, arbitrary: textOf(...'abc019-:.é¬') },
  { weight: 1, arbitrary: textOf(...'a ,;|\t"\né') },
);

test('it reads what csv-parse reads, however the lines are cut into chunks', () => {
  const table = fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 25,
      size: 'max',
    }),
  );
  fc.assert(
    fc.property(
      table,
      fc.constantFrom(...',;|\t'),
      fc.constantFrom('\n', '\r\n'),
      fc.integer({ min: 1, max: 30 }),
      (rows, delimiter, newline, linesInAChunk) => {
        const field = (text) =>
          /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = rows.map((row) => row.map(field).join(delimiter) + newline).join('');
        const expected = parse(text, { delimiter, record_delimiter: newline, raw: true });
        const chunks = text.match(new RegExp(`([^\n]*\n){1,${linesInAChunk}}`, 'g'));
        const { records, skipped } = scan(chunks, delimiter, rows[0].length);
        expect(records).toEqual(
          expected
            .map(({ record }) => record.map((each) => each.trim()))
            .filter((record) => record.some(Boolean)),
        );
        expect(skipped.count).toBe(0);
      },
    ),
  );
});

test('line numbers count blank lines and line breaks inside quotes', () => {
  const plain = `${'x'.repeat(40)},y\n`;
  expect(scan([`${plain}\n"a\nb",c\n${plain}${plain}`], ',', 2).places).toEqual([1, 3, 5, 6]);
});

test.each([
  ['never closes', 'a,1\n"b,2\nc,3\nd,4\n'],
  ['is closed by a later line', 'a,1\n"b,2\nc,3\n"d",4\n'],
  ['has a field too many', 'a,1\nb,2,5\nc,3\nd,4\n'],
])('a line that %s costs only itself', (_, text) => {
  const { records, skipped } = scan([text], ',', 2);
  expect(records.flat().join('')).toBe('a1c3d4');
  expect(skipped.describe('line')).toMatch(/^line 2: /);
});

test('rows are not lost where a block fills up', () => {
  const rows = Array.from({ length: 70_000 }, (_, row) => [`row${row}`, 'x']);
  expect(scan([rows.map((row) => `${row}\n`).join('')], ',', 2).records).toEqual(rows);
});
