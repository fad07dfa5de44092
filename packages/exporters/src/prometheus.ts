import type { Labels } from '@availkit/core';
import { attributesOf, type Metric, METRICS, type Snapshot } from './metrics.ts';
import type { Reading } from './readings.ts';

export const PROMETHEUS_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const SUFFIXES: Partial<Record<Metric['unit'], string>> = { s: '_seconds', 1: '_ratio', By: '_bytes' };

/** By the OpenTelemetry specification's rules, so a metric has one name whether it is scraped or comes by OTLP. */
export function prometheusName({ name, unit, kind }: Metric): string {
  const suffix = SUFFIXES[unit] ?? '';
  const base = name.replaceAll('.', '_');
  return (base.endsWith(suffix) ? base : base + suffix) + (kind === 'counter' ? '_total' : '');
}

const PIECE = 1 << 16;

/** The text exposition format, in pieces, because a network's can run to hundreds of megabytes. */
export function* renderPrometheus(snapshot: Snapshot): Iterable<string> {
  // Labels that differ only in what Prometheus cannot spell would be one series twice, which spoils a scrape.
  const byLabels = new Map(snapshot.readings.map((reading) => [labelsOf(attributesOf(reading)), reading]));
  const written = new Map<Reading | undefined, string>(
    Array.from(byLabels, ([labels, reading]) => [reading, labels]),
  );
  const distinct = { ...snapshot, readings: [...byLabels.values()] };
  let text = '';
  for (const metric of METRICS) {
    const name = prometheusName(metric);
    let heading = `# HELP ${name} ${metric.help}\n# TYPE ${name} ${metric.kind}\n`;
    // The points of one metric have the same keys, and few values.
    const ownLabels = new Map<string, string>();
    for (const { reading, attributes, value } of metric.points(distinct)) {
      const key = Object.values(attributes).join('\n');
      if (!ownLabels.has(key)) ownLabels.set(key, labelsOf(attributes));
      const [shared, own] = [written.get(reading) ?? '', ownLabels.get(key)!];
      const labels = shared && own ? `${shared},${own}` : shared || own;
      text += `${heading}${name}${labels && `{${labels}}`} ${value}\n`;
      heading = '';
      if (text.length < PIECE) continue;
      yield text;
      text = '';
    }
  }
  yield text;
}

function labelsOf(attributes: Labels): string {
  const labels = new Map<string, string>();
  for (const [key, text] of Object.entries(attributes)) {
    const name = /^[A-Za-z]\w*$/.test(key) ? key : key.replace(/\W/g, '_').replace(/^(?=\d|__|$)/, 'key_');
    if (text !== '') labels.set(name, labels.has(name) ? `${labels.get(name)};${text}` : text);
  }
  const escaped = (text: string): string =>
    text.replace(/["\\\n]/g, (found) => (found === '\n' ? '\\n' : `\\${found}`));
  return Array.from(labels, ([name, text]) => `${name}="${escaped(text)}"`)
    .sort()
    .join();
}
