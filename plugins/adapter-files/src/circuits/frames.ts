// A test's list of frames, each with what became of it.
import { SliceReader } from '../cells/slices.ts';
import { readFlag } from '../cells/words.ts';
import { type ContentReader, eachTimedRow, type Reading, writeBySlice } from '../content/content.ts';
import { Cells } from './cells.ts';
import { transfersOfFrames } from './frame-counts.ts';

export function frameReader(reading: Reading): ContentReader {
  const { mapping, together, config } = reading;
  const slices = new SliceReader(mapping.by);
  return {
    read(rows) {
      slices.load(rows);
      const count = eachTimedRow(reading, rows, (row, time) => {
        const cells = new Cells(reading, rows, row);
        const bits = cells.count('bits') ?? 8 * (cells.count('octets') ?? NaN);
        const [isExcess, isMarked] = (['de', 'deOut'] as const).map((role) =>
          cells.read(role, '0 or 1', readFlag),
        );
        const took = /^lost$/i.test(cells.text('delay')) ? undefined : cells.length('delay');
        const delay = took! > (config.contract?.tmax ?? Infinity) ? undefined : took;
        const wrong = delay === undefined ? 0 : cells.count('bitsErrored');
        if (Number.isNaN(bits) || isExcess === undefined) cells.spoil('it lacks its size or its DE bit');
        if (wrong! > bits) cells.spoil('it has more errored bits than bits');
        if (cells.isSpoilt) return false;
        const bitsErrored = mapping.roles.bitsErrored === undefined ? undefined : wrong;
        const frame = { time, bits, isExcess: isExcess!, isMarked, delay, bitsErrored };
        together.frames.add(slices.values[slices.at(row)], cells.direction(), frame);
        return true;
      });
      return Promise.resolve(count);
    },

    describe: () => ({
      failureRule: `a frame with no delay is lost${config.contract ? '' : '; with no --contract, all are taken to keep theirs'}`,
    }),

    async finish() {
      for (const { slice, direction, rows } of together.frames.take()) {
        const transfers = transfersOfFrames(rows, direction, config.contract);
        await writeBySlice(
          reading,
          transfers.map((observation) => ({ slice, observation })),
          'x147',
        );
      }
    },
  };
}
