// Two engines and a wire between them, in simulated time.
import { slotOf } from '../src/traffic/circuit.ts';
import { Engine } from '../src/traffic/engine.ts';
import { summedUp } from '../src/traffic/traffic.ts';

const HEAD = 40;
const EPOCH = Date.UTC(2026, 0, 1);

/** A token bucket that starts full. Rates are in bits a second, and times in milliseconds. */
export function policer(rate, bucket) {
  let [tokens, at] = [bucket, 0];
  return (time, size) => {
    [tokens, at] = [Math.min(bucket, tokens + ((time - at) * rate) / 8000), time];
    return size <= tokens ? ((tokens -= size), [0]) : [];
  };
}

/** A link with a queue of so many milliseconds. */
export function bottleneck(rate, queue) {
  let freeAt = 0;
  return (time, size) => {
    if (freeAt - time > queue) return [];
    freeAt = Math.max(freeAt, time) + (8000 * size) / rate;
    return [freeAt - time];
  };
}

/**
 * Each way is a function from a packet's time, size and marks to the delays of its copies, beside `latency`. The far end's clock gains
 * `drift`, and an end does not run while it `stalls`.
 */
export function simulatedCircuit({
  forward,
  backward,
  latency = 5,
  drift = 0,
  stalls = () => false,
  lanes = 1,
  overhead = 46,
}) {
  let time = 0;
  const setup = {
    isEthernet: false,
    payload: 'zeros',
    tokens: { near: 1, far: 2 },
    lanes: Array(lanes).fill({ dscp: 0, tags: [] }),
  };
  const [near, far] = [
    { name: 'near', way: forward, clockOf: (own) => own },
    { name: 'far', way: backward, clockOf: (own) => 7777 + own * (1 + drift) },
  ].map((end) => ({ ...end, coming: [], readings: [], contacts: [], sent: [], wakeAt: 0 }));

  for (const [end, other] of [
    [near, far],
    [far, near],
  ]) {
    const heads = new Uint8Array(64 * HEAD);
    let batch = [];
    const outlet = (_, marks) => {
      const [view, lengths] = [new DataView(new ArrayBuffer(32 * HEAD)), []];
      const send = (count) => {
        for (let index = 0; index < count; index++) {
          const [head, length] = [
            new Uint8Array(view.buffer.slice(index * HEAD, (index + 1) * HEAD)),
            lengths[index],
          ];
          end.sent.push({ time, size: length + overhead });
          for (const delay of end.way?.(time, length + overhead, marks) ?? [0]) {
            const packet = { head, length, time: time + latency + delay };
            other.coming.splice(
              other.coming.findLastIndex((each) => each.time <= packet.time) + 1,
              0,
              packet,
            );
          }
        }
        return count;
      };
      return { view, send, place: (index, length) => ((lengths[index] = length), index * HEAD) };
    };
    const port = {
      view: new DataView(heads.buffer),
      outlet,
      receive() {
        const waiting = end.coming.findIndex((packet, place) => packet.time > time || place === 64);
        batch = end.coming.splice(0, waiting < 0 ? 64 : waiting);
        batch.forEach(({ head }, index) => heads.set(head, index * HEAD));
        return batch.length;
      },
      startOf: (index) => index * HEAD,
      lengthOf: (index) => batch[index].length,
      arrivalOf: (index) => end.clockOf(batch[index].time),
      sourceOf: () => 1,
      takeDrops: () => 0,
    };
    end.engine = new Engine({
      end: end.name,
      setup,
      ports: [port],
      peer: end === near ? 1 : undefined,
      now: () => end.clockOf(time),
      epochOf: (instant) => EPOCH + instant,
      tell: (event) =>
        event.reading ? end.readings.push(summedUp(event.reading)) : end.contacts.push([event.contact, time]),
    });
  }

  function runUntil(isDone) {
    while (!isDone()) {
      const end = near.wakeAt <= far.wakeAt ? near : far;
      time = end.wakeAt;
      end.wakeAt = time + (stalls(end.name, time, end.engine) ? 1 : Math.max(0.01, end.engine.turn()));
    }
  }

  let loads = 0;
  return {
    near,
    far,
    async *carry(asked) {
      const plan = { ...asked, number: ++loads };
      for (const { engine } of [near, far]) engine.arm(plan);
      for (let index = 0; index < plan.slots; index++) {
        runUntil(() => near.readings.length > 0 && far.readings.length > 0);
        yield slotOf(near.readings.shift(), far.readings.shift(), plan.slot);
      }
    },
  };
}
