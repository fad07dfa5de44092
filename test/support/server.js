import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../dist/availkit.js', import.meta.url));
const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** A process of ours, with all that it has printed. */
export function launch(command, args, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  running.add(child);
  const started = {
    pid: child.pid,
    output: '',
    ended: once(child, 'close').then(([code]) => (running.delete(child), code)),
    stdin: child.stdin,
    signal: (name) => child.kill(name),
    /** A signal reaches a process's threads one by one, and on a busy machine some run on for a while. */
    async suspend() {
      child.kill('SIGSTOP');
      const tasks = `/proc/${child.pid}/task`;
      await eventually(() =>
        readdirSync(tasks).every((task) => /\) T /.test(readFileSync(`${tasks}/${task}/stat`, 'utf8'))),
      );
    },
    /** Resolves with the exit code. */
    stop: (name = 'SIGTERM') => (child.kill(name), started.ended),
    async printed(pattern, seconds) {
      const isOver = () => child.exitCode !== null || child.signalCode !== null;
      await eventually(() => pattern.test(started.output) || isOver(), seconds).catch(() => {});
      if (!pattern.test(started.output)) {
        throw new Error(`${command} did not print ${pattern}:\n${started.output}`);
      }
      return pattern.exec(started.output);
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (started.output += text));
  }
  return started;
}

export function stopAll() {
  return Promise.all([...running].map((child) => (child.kill('SIGKILL'), once(child, 'close'))));
}

/** The built server, on a free port unless `args` name one. */
export async function serve(data, args = [], options = {}) {
  const server = launch(process.execPath, [BIN, 'serve', '--data', data, '--port', '0', ...args], options);
  const [, url] = await server.printed(/availkit is at (\S+)\n/);
  const request = (path, init) => fetch(url + path, init);
  const parsed = async (response) => {
    if (!response.ok) {
      throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
    }
    return response.json();
  };
  return Object.assign(server, {
    url,
    request,
    get: async (path, headers) => parsed(await request(path, { headers })),
    post: (path, body, type, headers) =>
      request(path, { method: 'POST', body, headers: { 'content-type': type, ...headers } }),
    push: async (observations) =>
      parsed(await server.post('/api/v1/observations', JSON.stringify({ observations }), 'application/json')),
  });
}

/** Tries until `check` gives something other than false, and does not throw. */
export async function eventually(check, seconds = 30) {
  for (const deadline = Date.now() + seconds * 1000; ; await setTimeout(20)) {
    try {
      const value = await check();
      if (value !== false) return value;
      throw new Error(`This never became true: ${check}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
