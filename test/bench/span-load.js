// Gzipped OTLP requests of simulated server spans with 20 attributes each. A span is a template with its ids, times
// and changing attributes written over, because encoding 20 million one by one would take longer than the benchmark.
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { exponential, seededRandom } from '../../examples/random.js';
import { asProtobuf } from '../support/otlp.js';

export const SERVICES = ['storefront', 'checkout', 'search', 'accounts'];
export const USERS = 200_000;
const ROUTES = ['/products/:id', '/cart', '/search', '/orders/:id', '/login'];
const [USER, SESSION, CLIENT] = ['UUUUUUU', 'SSSSSSSSSSSSSSSS', 'CCCCCC'];

const lengthField = (number, bytes) => {
  const head = [(number << 3) | 2];
  for (let left = bytes.length; ; left >>>= 7) {
    if (left < 0x80) return Buffer.concat([Buffer.from([...head, left]), bytes]);
    head.push((left & 0x7f) | 0x80);
  }
};

function templateOf(route, failed) {
  const attributes = {
    'http.request.method': 'GET',
    'http.route': route,
    'url.scheme': 'https',
    'url.path': route.replace(':id', '48213'),
    'url.query': 'lang=en&page=2',
    'server.address': 'shop.example.com',
    'server.port': 443,
    'client.address': `2001:db8::${CLIENT}`,
    'network.protocol.version': '1.1',
    'network.peer.address': '192.0.2.17',
    'network.peer.port': 51234,
    'network.transport': 'tcp',
    'user_agent.original': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
    'session.id': SESSION,
    'http.request.body.size': 0,
    'http.response.body.size': 18_422,
    'thread.name': 'http-worker-12',
    'app.tenant': 'acme',
  };
  const span = {
    service: '',
    time: 1,
    id: 2,
    trace: 1,
    parent: 3,
    name: `GET ${route}`,
    flags: 0x301,
    user: `user-${USER}`,
    status: failed ? 503 : 200,
    error: failed,
    attributes,
  };
  const request = asProtobuf([span]);
  // The span is the last field, and begins with its trace id. The three bytes before are its own tag and length.
  const bytes = request.subarray(request.indexOf(Buffer.from([0x0a, 16, 0, 0])) - 3);
  const times = bytes.indexOf(Buffer.from([0x30, 2, 0x39])) + 3;
  return {
    bytes,
    times,
    user: bytes.indexOf(USER),
    session: bytes.indexOf(SESSION),
    client: bytes.indexOf(CLIENT),
  };
}

const TEMPLATES = [false, true].map((failed) => ROUTES.map((route) => templateOf(route, failed)));
/** Where the trace id's words, the span id's and the parent's lie in a template. */
const ID_WORDS = [5, 9, 13, 17, 23, 27, 33, 37];

/**
 * Yields `{ body, spans, failures }` for `count` spans from `start` to `end`, in batches of one service as a Collector
 * makes them. Spans are in order of their end, so their starts are a little out of order. `failsAt` gives the share
 * that fail at an instant.
 */
export async function* spanBatches({
  count,
  start,
  end,
  failsAt,
  services = SERVICES,
  size = 2000,
  seed = 1,
  users = USERS,
}) {
  const random = seededRandom(seed);
  const word = () => random() * 2 ** 32;
  const batches = Math.ceil(count / size);
  const rounds = Math.ceil(batches / services.length);
  const waiting = [];
  for (let batch = 0; batch < batches; batch++) {
    const spans = Math.min(size, count - batch * size);
    const buffer = Buffer.allocUnsafe(spans * 1000);
    let [at, failures] = [0, 0];
    for (let index = 0; index < spans; index++) {
      const ends =
        start + ((Math.floor(batch / services.length) + (index + random()) / spans) / rounds) * (end - start);
      const begins = Math.max(start, ends - 1 - exponential(random, 80));
      const failed = random() < failsAt(begins);
      const { bytes, times, user, session, client } =
        TEMPLATES[Number(failed)][Math.floor(random() * ROUTES.length)];
      const who = Math.floor(random() ** 2 * users);
      bytes.copy(buffer, at);
      for (const offset of ID_WORDS) buffer.writeUInt32LE(word(), at + offset);
      // Beyond what a double holds, so the two words are worked out apart.
      for (const [offset, time] of [
        [times, begins],
        [times + 9, ends],
      ]) {
        const high = Math.floor((time * 1e6) / 2 ** 32);
        buffer.writeUInt32LE(time * 1e6 - high * 2 ** 32, at + offset);
        buffer.writeUInt32LE(high, at + offset + 4);
      }
      buffer.latin1Write(String(who).padStart(USER.length, '0'), at + user);
      buffer.latin1Write((who * 0x9e3779b1).toString(16).padStart(SESSION.length, 'a'), at + session);
      buffer.latin1Write(who.toString(16).padStart(CLIENT.length, '0'), at + client);
      at += bytes.length;
      failures += Number(failed);
    }
    const name = lengthField(2, lengthField(1, Buffer.from(services[batch % services.length])));
    const resource = lengthField(
      1,
      lengthField(1, Buffer.concat([lengthField(1, Buffer.from('service.name')), name])),
    );
    const request = lengthField(1, Buffer.concat([resource, lengthField(2, buffer.subarray(0, at))]));
    waiting.push(
      promisify(gzip)(request, { level: 3 }).then((body) => ({
        body,
        spans,
        failures,
        plainBytes: request.length,
      })),
    );
    if (waiting.length > 2) yield await waiting.shift();
  }
  for (const each of waiting) yield await each;
}
