// Simulated lines of Asterisk's Master.csv, in the order in which their calls end.
import { exponential, seededRandom } from './random.js';

const stamp = (second) => new Date(second * 1000).toISOString().slice(0, 19).replace('T', ' ');
const PREFIXES = ['0044', '0049', '0033', '001', '020', '0161'];
const CARRIERS = ['north', 'north', 'south'];

/** Busiest in the late morning, and nearly idle at night. Its mean is about 0.37. */
function loadAt(second) {
  const hour = (second / 3600) % 24;
  return 0.03 + Math.exp(-(((hour - 10.7) / 2.4) ** 2)) + 0.8 * Math.exp(-(((hour - 15.2) / 2.6) ** 2));
}

/** `start` is in epoch seconds. `isDown(carrier, second)` says when a carrier turns calls away. */
export function* callRecords({ calls, start, perDay, callers, isDown = () => false }) {
  const random = seededRandom(5);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const ending = new Map();
  let [now, written] = [start, start];
  for (let call = 0; call < calls; call++) {
    do now += exponential(random, (86_400 / perDay) * (0.35 / 1.1));
    while (random() * 1.1 > loadAt(now));
    const began = Math.floor(now);
    for (; written < began; ending.delete(written++)) yield* ending.get(written) ?? [];

    const [caller, carrier, luck] = [100 + Math.floor(random() * callers), pick(CARRIERS), random()];
    const called = `${pick(PREFIXES)}555${String(Math.floor(random() * 10_000)).padStart(4, '0')}`;
    const fate = isDown(carrier, began)
      ? 'CONGESTION'
      : ['ANSWERED', 'NO ANSWER', 'BUSY', 'FAILED', 'CONGESTION'][
          [0.68, 0.88, 0.995, 0.998, 1].findIndex((edge) => luck < edge)
        ];
    const ringing = Math.floor(
      fate === 'ANSWERED' || fate === 'NO ANSWER' ? 3 + 25 * random() : 3 * random(),
    );
    const talk = fate === 'ANSWERED' ? Math.ceil(exponential(random, 150)) : 0;
    const end = began + ringing + talk;
    const channel = (peer, number) => `"SIP/${peer}-${number.toString(16).padStart(8, '0')}"`;
    const line = [
      `"","${caller}","${called}","outbound","""Line ${caller}"" <${caller}>"`,
      channel(caller, 2 * call),
      luck >= 0.998 ? '""' : channel(carrier, 2 * call + 1),
      `"Dial","SIP/${carrier}/${called},60"`,
      ...[`"${stamp(began)}"`, talk > 0 ? `"${stamp(began + ringing)}"` : '', `"${stamp(end)}"`],
      `${ringing + talk},${talk},"${fate}","DOCUMENTATION","${began}.${call}",""\n`,
    ].join();
    if (!ending.get(end)?.push(line)) ending.set(end, [line]);
  }
  for (const end of [...ending.keys()].sort((a, b) => a - b)) yield* ending.get(end);
}
