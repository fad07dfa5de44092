import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowNotes } from '../row-notes.ts';
import { CsvScanner } from './csv-scanner.ts';
import { scanSlot, slotIn, slotMemory } from './scan-slot.ts';

const SETTINGS = { delimiter: 0x2c, width: 3 };
const slot = slotIn(slotMemory(), SETTINGS);

function scan(chunks, blocksOf) {
  const [skipped, records] = [new RowNotes(), []];
  const scanner = new CsvScanner(SETTINGS.delimiter, SETTINGS.width, skipped);
  const take = (blocks) => {
    for (const rows of blocks) {
      for (let row = 0; row < rows.count; row++) {
        records.push([
          rows.place[row],
          rows.filled[row],
          ...[0, 1, 2].map((column) => rows.text(row, column)),
        ]);
      }
    }
  };
  for (const chunk of chunks) take(blocksOf(scanner, Buffer.from(chunk)));
  take(scanner.finish());
  return { records, skipped: skipped.count };
}

test('records that were split ahead are those that the scanner would find, whatever is wrong with them', () => {
  const cell = fc.constantFrom(
    'a',
    'long enough to fill a stride',
    '',
    ' b ',
    '"c,d"',
    '"e""f"""',
    '"g\nh"',
    '"i',
    'j"',
    '"k"l',
  );
  const line = fc
    .tuple(fc.array(cell, { maxLength: 4 }), fc.constantFrom('\n', '\r\n'))
    .map(([cells, end]) => cells.join() + end);
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 12 }),
      fc.integer({ min: 1, max: 8 }),
      (lines, inAChunk) => {
        const chunks = lines.join('').match(new RegExp(`([^\n]*\n){1,${inAChunk}}`, 'g'));
        const ahead = (scanner, chunk) => {
          slot.bytes.set(chunk);
          return scanner.adopt(
            slot.bytes.subarray(0, chunk.length),
            slot.rows,
            scanSlot(slot, chunk.length, SETTINGS),
          );
        };
        expect(scan(chunks, ahead)).toEqual(scan(chunks, (scanner, chunk) => scanner.scan(chunk)));
      },
    ),
    { numRuns: 1000 },
  );
});
