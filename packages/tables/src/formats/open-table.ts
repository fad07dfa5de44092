import { type InputFile, peek } from '@availkit/sdk';
import { LIMITS } from '../limits.ts';
import type { FormatContext } from '../row-notes.ts';
import type { Table } from '../table.ts';
import { evidentEncoding, repairUtf8, toUtf8 } from '../text/encoding.ts';
import { CR, LF, wholeLines } from '../text/lines.ts';
import { openAccessLog } from './access-logs.ts';
import { openCsv } from './csv.ts';
import { isJsonLines, openJsonDocument, openJsonLines } from './json.ts';
import { isW3c, openW3c } from './w3c.ts';

const PARQUET = 'PAR1';
const ZIP = 'PK\x03\x04';
const LINES_TO_DETECT_BY = 300;

const magicOf = (head: Uint8Array): string => String.fromCharCode(...head.subarray(0, 4));

/** Parquet, a zip (which may be a workbook), or anything that reads as text. */
export function isTable(head: Uint8Array): boolean {
  if ([PARQUET, ZIP].includes(magicOf(head)) || evidentEncoding(head)) return true;
  // Zeros do not count against it: a log that was truncated under its writer begins with a run of them.
  const controls = head.filter(
    (byte) => byte > 0 && byte < 0x20 && !'\t\n\r\x1a\x1b'.includes(String.fromCharCode(byte)),
  );
  return head.length > 0 && controls.length <= head.length / 100 && magicOf(head) !== '%PDF';
}

/** Detects the format by content. The name settles only whether one line of JSON is a record or a document. */
export async function openTable(
  file: InputFile,
  config: { readonly sheet?: string; readonly encoding?: string },
  context: FormatContext,
): Promise<Table> {
  const raw = await peek(file.chunks, 4);
  // Their libraries are large, so they load only when needed.
  if (magicOf(raw.head) === PARQUET) return (await import('./parquet.ts')).openParquet(raw.chunks, context);
  if (magicOf(raw.head) === ZIP) {
    return (await import('./xlsx.ts')).openXlsx(raw.chunks, config.sheet, context);
  }

  const { head: headBytes, chunks } = await peek(toUtf8(raw.chunks, config.encoding), LIMITS.lineBytes + 2);
  const endInCr = !headBytes.subarray(0, -1).includes(LF) && headBytes.includes(CR);
  const onRepair = (): void =>
    context.warn(
      'assumed-encoding',
      'some text is not UTF-8 and was read as Windows-1252. If names look wrong, pass --encoding.',
    );
  const head = await firstLinesOf(headBytes, endInCr ? CR : LF);
  const firstLines = head.split('\n').filter((line) => line.trim() !== '');
  const lines = wholeLines(chunks, { endInCr, onRepair });

  if (isJsonLines(firstLines, file.name)) return openJsonLines(head, lines, context);
  if (/^\s*(\{|\[\s*[[\]{])/.test(head)) return openJsonDocument(chunks, onRepair, context);
  if (isW3c(firstLines)) return openW3c(head, lines, context);
  return openAccessLog(firstLines, lines, context) ?? openCsv(head, lines, context);
}

async function firstLinesOf(bytes: Buffer, lineEnd: number): Promise<string> {
  let end = 0;
  for (let line = 0; line < LINES_TO_DETECT_BY && end < bytes.length; line++) {
    end = bytes.indexOf(lineEnd, end) + 1 || bytes.length;
  }
  const text = (await repairUtf8(bytes.subarray(0, end), () => {})).toString().replace(/^\uFEFF+/, '');
  return lineEnd === CR ? text.replaceAll('\r', '\n') : text;
}
