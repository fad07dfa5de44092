// Writes the simulated files in this folder, or in the folder given: node examples/simulate.js [FOLDER]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { callRecords } from './call-records.js';
import { exponential, seededRandom } from './random.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const START = Date.UTC(2026, 2, 2);

const iso = (time) => `${new Date(time).toISOString().slice(0, 19)}Z`;
const csv = (header, rows) => [header, ...rows.map((row) => row.join(','))].join('\n') + '\n';

/** A week of a web shop, with one long outage, two lesser ones, and a script that hammers away while it fails. */
function shop() {
  const random = seededRandom(1);
  const incidents = [
    { start: START + 2 * DAY + 14 * HOUR, length: 45 * MINUTE, share: 0.97, status: 503 },
    { start: START + 4 * DAY + 9.5 * HOUR, length: 12 * MINUTE, share: 0.9, status: 504, only: 'checkout' },
    { start: START + 5 * DAY + 19 * HOUR, length: 8 * MINUTE, share: 0.5, status: 502 },
  ];
  const statusAt = (time, operation) => {
    const incident = incidents.find(
      ({ start, length, only = operation }) => time >= start && time < start + length && only === operation,
    );
    return incident && random() < incident.share ? incident.status : random() < 0.0001 ? 500 : 200;
  };

  const rows = [];
  for (let session = 0; session < 4000; session++) {
    const user = `user-${Math.floor(random() * 1500)}`;
    // Most visits are in the middle of the day.
    let time = START + Math.floor(random() * 7) * DAY + ((random() + random() + 0.1) % 2) * 12 * HOUR;
    for (let left = 3 + exponential(random, 9); left > 0 && time < START + 7 * DAY; left--) {
      const operation = ['browse', 'browse', 'browse', 'search', 'checkout'][Math.floor(random() * 5)];
      rows.push([time, user, operation, statusAt(time, operation)]);
      time += 2000 + exponential(random, 150_000);
    }
  }
  for (let time = START; time < START + 7 * DAY;) {
    const status = statusAt(time, 'search');
    rows.push([time, 'price-watcher', 'search', status]);
    time += status === 200 ? 50_000 : 1000;
  }
  rows.sort((a, b) => a[0] - b[0]);
  return csv(
    'time,user,operation,status',
    rows.map(([time, ...rest]) => [iso(time), ...rest]),
  );
}

/** A year of a leased line, with a heavy tail of repair times. */
function outages() {
  const random = seededRandom(2);
  const causes = ['fibre cut', 'line card reset', 'power failure', 'routing flap', 'routing flap'];
  const rows = [];
  for (
    let time = Date.UTC(2025, 0, 9);
    time < Date.UTC(2025, 11, 28);
    time += exponential(random, 12 * DAY)
  ) {
    const end = time + MINUTE + 10 * MINUTE * exponential(random, 1) ** 2;
    rows.push([iso(time), iso(end), causes[Math.floor(random() * causes.length)]]);
    time = end;
  }
  return csv('start,end,cause', rows);
}

/** Half a day of a monitor that polls two routers, and is itself off for an hour. */
function samples() {
  const rows = [];
  for (let minute = 0; minute < 720; minute += 5) {
    if (minute >= 480 && minute < 540) continue;
    rows.push([iso(START + minute * MINUTE), 'edge-1', minute >= 120 && minute < 145 ? 'down' : 'up']);
    rows.push([iso(START + minute * MINUTE), 'edge-2', 'up']);
  }
  return csv('time,host,state', rows);
}

/** Half a day of an API's counts, every five minutes. */
function counts() {
  const random = seededRandom(3);
  const rows = Array.from({ length: 144 }, (_, step) => {
    const total = 4000 + Math.floor(random() * 2000);
    const failureShare = step >= 60 && step < 66 ? 0.4 : random() / 1000;
    return [iso(START + step * 5 * MINUTE), total - Math.round(total * failureShare), total];
  });
  return csv('time,good,total', rows);
}

/** Half a day of a radio link's rate, which fades in rain. */
function rates() {
  const random = seededRandom(4);
  const rows = Array.from({ length: 144 }, (_, step) => {
    const fade = 70 * Math.exp(-(((step - 90) / 6) ** 2));
    return [iso(START + step * 5 * MINUTE), (80 - fade + 8 * random()).toFixed(1)];
  });
  return csv('time,rate_mbps', rows);
}

/** Two days of an office's calls. One of its two carriers turns calls away for 40 minutes. */
function calls() {
  const start = START / 1000;
  const outage = start + 86_400 + 10.5 * 3600;
  const isDown = (carrier, second) => carrier === 'south' && second >= outage && second < outage + 2400;
  return [...callRecords({ calls: 3000, start, perDay: 1500, callers: 60, isDown })].join('');
}

const folder = process.argv[2] ?? fileURLToPath(new URL('.', import.meta.url));
writeFileSync(join(folder, 'simulated-shop.csv.gz'), gzipSync(shop(), { level: 9 }));
writeFileSync(join(folder, 'simulated-calls.csv.gz'), gzipSync(calls(), { level: 9 }));
for (const [name, make] of Object.entries({ outages, samples, counts, rates })) {
  writeFileSync(join(folder, `simulated-${name}.csv`), make());
}
