import type { FormatContext } from '../row-notes.ts';
import { type Cells, RowPacker } from '../row-packer.ts';
import type { Rows, Table } from '../table.ts';
import { numberedLines } from '../text/lines.ts';

/** A table of one row a line. `parse` gives `undefined` for a line that is no row, having noted why if it matters. */
export function lineTable(
  format: Pick<Table, 'format' | 'columns' | 'durationUnit'>,
  chunks: AsyncIterable<Buffer>,
  { skipped }: FormatContext,
  parse: (line: string, number: number) => Cells | undefined,
): Table {
  const packer = new RowPacker(format.columns);
  async function* blocks(): AsyncIterable<Rows> {
    for await (const lines of numberedLines(chunks, skipped)) {
      for (const [number, line] of lines) {
        const cells = parse(line, number);
        const rows = cells && packer.add(number, cells);
        if (rows) yield rows;
      }
    }
    yield packer.flush();
  }
  return { ...format, blocks: blocks(), placeName: 'line', unwanted: packer.unwanted };
}
