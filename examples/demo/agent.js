// A small SNMP agent for versions 1 and 2c. The demonstration's routers run on it, and so do tests and benchmarks.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';

export const TYPES = { integer: 2, text: 4, counter32: 65, gauge: 66, ticks: 67, counter64: 70 };
const [SEQUENCE, OID, NULL, NO_SUCH_INSTANCE, END_OF_MIB] = [0x30, 6, 5, 129, 130];
const [GET, GET_NEXT, RESPONSE] = [0xa0, 0xa1, 0xa2];
const NO_SUCH_NAME = 2;

function wrap(tag, ...contents) {
  const bytes = contents.flat();
  const { length } = bytes;
  return [tag, ...(length < 128 ? [length] : [0x82, length >> 8, length & 0xff]), ...bytes];
}

function encoded(type, value) {
  if (value === undefined) return [type, 0];
  if (typeof value === 'string') return wrap(type, [...Buffer.from(value)]);
  const bytes = [];
  let rest = BigInt(value);
  do {
    bytes.unshift(Number(rest & 0xffn));
    rest >>= 8n;
  } while (rest !== (bytes[0] < 128 ? 0n : -1n));
  return wrap(type, bytes);
}

function encodedOid([first, second, ...arcs]) {
  const bytesOf = (arc, last = 0) => [
    ...(arc >= 128 ? bytesOf(Math.floor(arc / 128), 128) : []),
    (arc % 128) + last,
  ];
  return wrap(OID, 40 * first + second, ...arcs.map((arc) => bytesOf(arc)));
}

/** The contents of each element in a run of them. */
function partsOf(bytes) {
  const parts = [];
  for (let at = 0; at < bytes.length;) {
    const extra = bytes[at + 1] < 128 ? 0 : bytes[at + 1] - 128;
    const start = at + 2 + extra;
    const end = start + (extra ? bytes.readUIntBE(at + 2, extra) : bytes[at + 1]);
    parts.push(Object.assign(bytes.subarray(start, end), { tag: bytes[at] }));
    at = end;
  }
  return parts;
}

function arcsOf(bytes) {
  const arcs = [Math.floor(bytes[0] / 40), bytes[0] % 40];
  for (let at = 1, arc = 0; at < bytes.length; at++) {
    arc = arc * 128 + (bytes[at] % 128);
    if (bytes[at] >= 128) continue;
    arcs.push(arc);
    arc = 0;
  }
  return arcs;
}

function compare(a, b) {
  const at = a.findIndex((arc, place) => arc !== b[place]);
  return at < 0 ? a.length - b.length : a[at] - (b[at] ?? -1);
}

/** Objects in order. Each is given as OID: [type, value], where the value may be a function. */
export function mibOf(objects) {
  return Object.entries(objects)
    .map(([oid, [type, value]]) => {
      const arcs = oid.split('.').map(Number);
      return { arcs, name: encodedOid(arcs), type, value };
    })
    .sort((a, b) => compare(a.arcs, b.arcs));
}

function answer(mib, { version, type, oids, repetitions }) {
  const visible = version === 0 ? mib.filter((object) => object.type !== TYPES.counter64) : mib;
  const placeOf = (arcs, isAfter) => {
    let [low, high] = [0, visible.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(visible[middle].arcs, arcs) < Number(isAfter) / 2) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const places = oids.map((arcs) => placeOf(arcs, type !== GET));
  const varbinds = Array.from({ length: type === GET || type === GET_NEXT ? 1 : repetitions }, (_, row) =>
    places.map((place, column) => {
      const object = visible[place + row];
      if (object && (type !== GET || compare(object.arcs, oids[column]) === 0)) return object;
      return { arcs: oids[column], type: type === GET ? NO_SUCH_INSTANCE : END_OF_MIB };
    }),
  ).flat();
  const missing = version === 0 ? varbinds.findIndex((varbind) => varbind.type >= NO_SUCH_INSTANCE) : -1;
  return missing < 0 ? { varbinds } : { status: NO_SUCH_NAME, index: missing + 1 };
}

/**
 * `agent.mib` can be replaced while it runs. `agent.tamper(request, answer)` may return another answer, bytes to send
 * as they are, or nothing to stay silent; `agent.replyFrom` is another socket to send from.
 */
export async function startAgent(mib, { host = '127.0.0.1', port = 0, community = 'public' } = {}) {
  const socket = createSocket(host.includes(':') ? 'udp6' : 'udp4');
  await once(socket.bind(port, host), 'listening');
  const agent = {
    mib,
    port: socket.address().port,
    tamper: (_, reply) => reply,
    close: () => socket.close(),
  };

  async function respond(message, from) {
    const [version, given, pdu] = partsOf(partsOf(message)[0]);
    if (version[0] > 1 || String(given) !== community) return;
    const [id, , repetitions, list] = partsOf(pdu);
    const oids = partsOf(list).map((varbind) => arcsOf(partsOf(varbind)[0]));
    const request = { version: version[0], type: pdu.tag, oids, repetitions: repetitions.at(-1) };
    const reply = await agent.tamper(request, answer(agent.mib, request));
    if (!reply) return;
    const { status = 0, index = 0, varbinds = oids.map((arcs) => ({ arcs, type: NULL })) } = reply;
    const bound = varbinds.map(({ arcs, name = encodedOid(arcs), type, value }) =>
      wrap(SEQUENCE, name, encoded(type, typeof value === 'function' ? value() : value)),
    );
    const numbers = [status, index].map((number) => encoded(TYPES.integer, number));
    const response = wrap(RESPONSE, wrap(TYPES.integer, [...id]), ...numbers, wrap(SEQUENCE, ...bound));
    const whole = wrap(
      SEQUENCE,
      encoded(TYPES.integer, version[0]),
      encoded(TYPES.text, community),
      response,
    );
    (agent.replyFrom ?? socket).send(
      Buffer.isBuffer(reply) ? reply : Buffer.from(whole),
      from.port,
      from.address,
    );
  }

  socket.on('message', (message, from) => respond(message, from).catch(() => {}));
  return agent;
}
