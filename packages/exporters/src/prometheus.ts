import type { Labels } from '@availkit/core';
import { type Metric, METRICS, type Snapshot } from './metrics.ts';

export const PROMETHEUS_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const SUFFIXES: Partial<Record<Metric['unit'], string>> = { s: '_seconds', 1: '_ratio', By: '_bytes' };

/** By the OpenTelemetry specification's rules, so a metric has one name whether it is scraped or comes by OTLP. */
export function prometheusName({ name, unit, kind }: Metric): string {
  const suffix = SUFFIXES[unit] ?? '';
  const base = name.replaceAll('.', '_');
  return (base.endsWith(suffix) ? base : base + suffix) + (kind === 'counter' ? '_total' : '');
}

/** The text exposition format. */
export function renderPrometheus(snapshot: Snapshot): string {
  return METRICS.map((metric) => {
    const name = prometheusName(metric);
    // Labels that differ only in what Prometheus cannot spell would be one series twice, which spoils a scrape.
    const values = new Map(
      metric.points(snapshot).map(({ attributes, value }) => [labelsOf(attributes), value]),
    );
    if (values.size === 0) return '';
    const lines = Array.from(values, ([labels, value]) => `${name}${labels} ${value}\n`);
    return `# HELP ${name} ${metric.help}\n# TYPE ${name} ${metric.kind}\n${lines.join('')}`;
  }).join('');
}

function labelsOf(attributes: Labels): string {
  const labels = new Map<string, string>();
  for (const [key, text] of Object.entries(attributes)) {
    const name = key.replace(/\W/g, '_').replace(/^(?=\d|__|$)/, 'key_');
    if (text !== '') labels.set(name, labels.has(name) ? `${labels.get(name)};${text}` : text);
  }
  const escaped = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
  const pairs = Array.from(labels, ([name, text]) => `${name}="${escaped(text)}"`);
  return pairs.length > 0 ? `{${pairs.sort().join()}}` : '';
}
