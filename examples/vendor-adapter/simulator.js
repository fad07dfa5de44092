// A made-up microwave radio. Each link carries 1,000 frames a second, and rain spoils half of them.
import { once } from 'node:events';
import { createServer } from 'node:http';

export const TOKEN = 'not-a-real-token';

/** It rains on the east link in the third of every five minutes. */
const rainIn = (seconds) => 60 * Math.floor(seconds / 300) + Math.min(60, Math.max(0, (seconds % 300) - 120));

export async function startRadio({ clock = Date, signal, port = 0 }) {
  const began = clock.now();
  const server = createServer((request, response) => {
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return response.writeHead(401).end();
    const seconds = Math.floor((clock.now() - began) / 1000);
    // Its counters have 32 bits, and are about to wrap.
    const frames = (2 ** 32 - 100_000 + 1000 * seconds) % 2 ** 32;
    const links = [
      { name: 'east', frames, badFrames: 500 * rainIn(seconds) },
      { name: 'west', frames, badFrames: seconds },
    ];
    response.end(JSON.stringify({ uptimeSeconds: 86_400 + seconds, links }));
  });
  await once(server.listen({ host: '127.0.0.1', port, signal }), 'listening');
  return `http://127.0.0.1:${server.address().port}/counters`;
}

if (process.argv[1]?.endsWith('simulator.js')) {
  console.log(`The radio is at ${await startRadio({ port: Number(process.argv[2] ?? 8080) })}`);
}
