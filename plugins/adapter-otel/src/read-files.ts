import { isUtf8 } from 'node:buffer';
import {
  type AdapterContext,
  InputError,
  type InputFile,
  isInputError,
  parseShallowJson,
  peek,
  plural,
  type Source,
} from '@availkit/sdk';
import { SpanAttempts } from './attempts.ts';
import type { Config } from './config.ts';
import { documentsIn, framingOf } from './formats/documents.ts';
import { readJaeger } from './formats/jaeger.ts';
import { fieldsOf, listOf } from './formats/json-values.ts';
import { readOtlpJson } from './formats/otlp-json.ts';
import { readOtlpProtobuf } from './formats/otlp-protobuf.ts';
import { SpanRule } from './span-rule.ts';
import type { SpanTaker } from './span.ts';

const BATCH_ROWS = 8192;

export async function readFiles(
  files: readonly InputFile[],
  context: AdapterContext<Config>,
): Promise<Source[]> {
  const rule = new SpanRule(context.config);
  const sources: Source[] = [];
  let anyAttempts = false;
  for (const file of files) {
    const attempts = new SpanAttempts(rule, context);
    const format = await readFile(file, attempts, context);
    const { spans, rejected } = attempts.tally;
    let skippedRows = 0;
    for (const [reason, count] of rejected) {
      skippedRows += count;
      context.warn({
        code: 'skipped-rows',
        message: `${file.name}: ${plural(count, 'span')} skipped: ${reason}.`,
      });
    }
    anyAttempts ||= attempts.tally.attempts + skippedRows > 0;
    sources.push({
      name: file.name,
      format,
      content: 'spans',
      rows: spans - skippedRows,
      skippedRows,
      userKey: context.config.userAttributes.join(', else ') || 'none',
      failureRule: rule.describeFailure(),
    });
  }
  if (anyAttempts) return sources;
  throw new InputError(
    `${files[0].name}: it holds no ${context.config.spans.join(' or ')} spans, so no attempts. ` +
      'Check the export, or choose other kinds with --spans.',
  );
}

/** Returns the name of the format. */
async function readFile(
  file: InputFile,
  attempts: SpanAttempts,
  context: AdapterContext<Config>,
): Promise<string> {
  const { head, chunks } = await peek(file.chunks, 4096);
  const framing = framingOf(head.subarray(0, 4096))!;
  let format = 'OTLP protobuf';
  let count = 0;
  const onCutShort = (): void => {
    if (count === 0) throw new InputError('it ends too soon. Fetch the file again.');
    context.warn({
      code: 'cut-short',
      message: `${file.name} ends in the middle of a batch, whose spans were not read.`,
    });
  };
  try {
    for await (const document of documentsIn(chunks, framing, onCutShort)) {
      if (framing === 'json') format = readJson(parseShallowJson(document), attempts) ?? format;
      else readOtlpProtobuf(document, attempts);
      if (framing === 'json' && !isUtf8(document)) {
        context.warn({
          code: 'not-utf-8',
          message: `${file.name} has text that is not UTF-8, so names that differ only there are taken for one. Convert it with iconv.`,
        });
      }
      count++;
      if (attempts.waiting >= BATCH_ROWS) await attempts.write();
    }
  } catch (error) {
    if (!isInputError(error) || error.message.startsWith(`${file.name}: `)) throw error;
    throw new InputError(`${file.name}${count > 0 ? `, batch ${count + 1}` : ''}: ${error.message}`);
  }
  await attempts.write();
  return format;
}

/** Returns the name of the format, unless the document holds no spans, as a bulk export's action lines do not. */
function readJson(value: unknown, taker: SpanTaker): string | undefined {
  let format: string | undefined;
  for (const outer of listOf(Array.isArray(value) ? value : [value], 'the documents')) {
    // Jaeger's newer API wraps OTLP, and Elasticsearch wraps each span.
    const document = fieldsOf(outer.result ?? outer._source ?? outer, 'the result');
    const isJaeger = ['operationName', 'data', 'spans'].some((key) => key in document);
    if (isJaeger) readJaeger(document, taker);
    else readOtlpJson(document, taker);
    if (!('index' in document || 'create' in document)) format = isJaeger ? 'Jaeger JSON' : 'OTLP JSON';
  }
  return format;
}
