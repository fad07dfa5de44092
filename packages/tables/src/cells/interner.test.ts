import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowPacker } from '../row-packer.ts';
import { columnOf, Interner } from './interner.ts';

function expectSameAsAMap(blocks, method) {
  const seen = [];
  const interner = new Interner((text) => seen.push(text));
  const map = new Map();
  for (const texts of blocks) {
    const packer = new RowPacker(['text']);
    texts.forEach((text, line) => packer.add(line, [text]));
    const numbers = new Int32Array(texts.length);
    interner[method](columnOf(packer.flush(), 0), numbers);
    expect([...numbers]).toEqual(texts.map((text) => map.get(text) ?? map.set(text, map.size).size - 1));
  }
  expect(seen).toEqual([...map.keys()]);
}

test.each(['numberAll', 'numberRepeating'])('%s numbers texts as a Map would', (method) => {
  // Texts that differ in one byte only, at every length around those of a word and of an inline key.
  const text = fc
    .tuple(fc.nat(20), fc.nat(20), fc.constantFrom('a', 'b', 'é'))
    .map(([length, place, letter]) =>
      Array.from({ length }, (_, index) => (index === place ? letter : 'a')).join(''),
    );
  fc.assert(
    fc.property(fc.array(fc.array(text, { maxLength: 300, size: 'max' }), { maxLength: 3 }), (blocks) =>
      expectSameAsAMap(blocks, method),
    ),
  );
});

test('it keeps every text apart as the table grows', () => {
  const block = (number) =>
    Array.from(
      { length: 8000 },
      (_, row) => `${row % 2 ? 'u' : 'a-long-user-name-'}${(number * 8000 + row) % 50_000}`,
    );
  expectSameAsAMap(
    Array.from({ length: 12 }, (_, number) => block(number)),
    'numberAll',
  );
});
