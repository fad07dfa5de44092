// The objects of a simulated router, whose counters follow the clock.
import { TYPES } from './agent.js';

export const [IF, IFX] = ['1.3.6.1.2.1.2.2.1', '1.3.6.1.2.1.31.1.1.1'];
export const UPTIME = '1.3.6.1.2.1.1.3.0';
const { integer, text, counter32, gauge, ticks, counter64 } = TYPES;

/**
 * Each port has a `name`, and may have an `alias`, `megabits`, rates a second (`sent`, `received`, `errors`,
 * `discards`), and `admin`, `status` and `changedAt`, which can be changed while it runs. No packets pass while it is down.
 */
export function routerObjects(name, ports, bootedAt = Date.now() - 86_400_000) {
  const ticksAt = (time) => Math.floor((time - bootedAt) / 10) % 2 ** 32;
  const objects = {
    [UPTIME]: [ticks, () => ticksAt(Date.now())],
    '1.3.6.1.2.1.1.5.0': [text, name],
    '1.3.6.1.2.1.2.1.0': [integer, ports.length],
  };
  ports.forEach((port, place) => {
    const { index = place + 1, megabits = 1000, sent = 0, received = 0, errors = 0, discards = 0 } = port;
    let [readAt, millisecondsUp] = [bootedAt, 0];
    const total = (rate) => {
      if ((port.status ?? 1) === 1) millisecondsUp += Date.now() - readAt;
      readAt = Date.now();
      return Math.floor((rate * millisecondsUp) / 1000);
    };
    const narrow = (rate) => [counter32, () => total(rate) % 2 ** 32];
    const wide = (rate) => [counter64, () => total(rate)];
    const entry = {
      ...{
        2: [text, port.name],
        3: [integer, port.type ?? 6],
        5: [gauge, Math.min(megabits * 1e6, 2 ** 32 - 1)],
      },
      ...{ 7: [integer, () => port.admin ?? 1], 8: [integer, () => port.status ?? 1] },
      9: [ticks, () => (port.changedAt ? ticksAt(port.changedAt) : 0)],
      ...{
        10: narrow(700 * received),
        11: narrow(received),
        13: narrow(discards),
        14: narrow(errors),
        15: narrow(0),
      },
      ...{ 16: narrow(700 * sent), 17: narrow(sent), 19: narrow(0), 20: narrow(0) },
    };
    // Both ends of a link see the same few multicasts and broadcasts.
    const chatter = Math.min(1, sent + received);
    const extension = {
      ...{ 1: [text, port.name], 15: [gauge, megabits], 18: [text, () => port.alias ?? ''], 19: [ticks, 0] },
      ...{ 2: narrow(chatter), 3: narrow(chatter), 4: narrow(chatter), 5: narrow(chatter) },
      ...{ 6: wide(700 * received), 7: wide(received), 8: wide(chatter), 9: wide(chatter) },
      ...{ 10: wide(700 * sent), 11: wide(sent), 12: wide(chatter), 13: wide(chatter) },
    };
    for (const [column, object] of Object.entries(entry)) objects[`${IF}.${column}.${index}`] = object;
    for (const [column, object] of Object.entries(extension)) objects[`${IFX}.${column}.${index}`] = object;
  });
  return objects;
}
