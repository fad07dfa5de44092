import { TimeReader } from '@availkit/sdk';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowPacker } from '../row-packer.ts';
import { QuickTimeReader } from './quick-time.ts';

function readQuickly(texts) {
  const packer = new RowPacker(['time']);
  texts.forEach((text, line) => packer.add(line, [text]));
  const times = new Float64Array(texts.length);
  new QuickTimeReader(new TimeReader()).readAll(packer.flush(), 0, times);
  return Array.from(times, Math.abs);
}

const instant = fc.integer({ min: Date.UTC(2002, 0), max: Date.UTC(2096, 0) });
const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength, size: 'max' });
const rfc3339 = fc
  .tuple(
    instant,
    fc.constantFrom('T', ' '),
    fc.oneof(digits(9), fc.constant('123')),
    fc.constantFrom('Z', '', '+01:00', '-0930', '+05'),
  )
  .map(
    ([time, gap, fraction, zone]) =>
      new Date(time).toISOString().slice(0, 19).replace('T', gap) + (fraction && `.${fraction}`) + zone,
  );
const epoch = fc
  .tuple(instant, digits(6), fc.constantFrom(10, 13, 16, 19))
  .map(([time, more, point]) =>
    `${time}${more}`.padEnd(point, '0').replace(new RegExp(`^\\d{${point}}(?=\\d)`), '$&.'),
  );
const damaged = fc
  .tuple(fc.oneof(rfc3339, epoch), fc.nat(30), fc.constantFrom(...'069:-./TZ+e,;?', ''))
  .map(([text, place, character]) => text.slice(0, place) + character + text.slice(place + 1));

test('it agrees with Date on whole milliseconds', () => {
  fc.assert(
    fc.property(fc.array(instant, { minLength: 1 }), (times) => {
      expect(readQuickly(times.map((time) => new Date(time).toISOString()))).toEqual(times);
      expect(readQuickly(times.map(String))).toEqual(times);
    }),
  );
});

test('it reads every well-formed time, to the same bit as the general reader', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(rfc3339, epoch), { minLength: 1 }), (texts) => {
      expect(readQuickly(texts)).toEqual(texts.map((text) => new TimeReader().read(text)));
    }),
  );
});

test('on damaged text it gives the same as the general reader, or gives way', () => {
  fc.assert(
    fc.property(fc.array(damaged, { minLength: 20, maxLength: 40 }), (texts) => {
      readQuickly(texts).forEach((time, row) => {
        if (!Number.isNaN(time)) {
          expect([texts[row], time]).toEqual([texts[row], new TimeReader().read(texts[row])]);
        }
      });
    }),
  );
});
