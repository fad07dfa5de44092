import { writeFileSync } from 'node:fs';
import { seededRandom } from '../../examples/random.js';
import { reportOn } from './cli.js';
import { asJson } from './otlp.js';

/** The start of the minute that began this many minutes ago. */
export const minutesAgo = (minutes) => (Math.floor(Date.now() / 60_000) - minutes) * 60_000;

/** Three hours of two services: an outage, scattered failures, nested server spans, clients, and a service with no users. */
export function simulatedSpans(count, seed = 1) {
  const random = seededRandom(seed);
  const start = minutesAgo(185);
  const spans = [];
  while (spans.length < count) {
    const time = start + Math.floor(random() * 180 * 60e6) / 1000;
    const isOut = time > start + 60 * 60_000 && time < start + 75 * 60_000;
    const status = random() < (isOut ? 0.8 : 0.02) ? (isOut ? 503 : 500) : 200;
    const id = spans.length + 1;
    const span = {
      service: 'shop',
      time,
      id,
      parent: 1e9,
      status,
      user: `user-${Math.floor(random() * 60)}`,
    };
    spans.push(random() < 0.2 ? { ...span, service: 'images', user: undefined } : span);
    if (random() < 0.2) {
      spans.push({
        ...spans.at(-1),
        time: time + 2,
        trace: id,
        id: id + 1,
        parent: id,
        kind: random() < 0.5 ? 2 : 3,
      });
    }
  }
  return spans;
}

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

export function inBatches(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );
}

/** What `availkit analyze` makes of the spans, but for the names of its files. */
export function analyzed(spans, file, flags = []) {
  writeFileSync(
    file,
    inBatches(spans, 1000)
      .map((batch) => `${asJson(batch)}\n`)
      .join(''),
  );
  return { ...reportOn([file, ...flags]), sources: [] };
}
