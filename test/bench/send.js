import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { setTimeout } from 'node:timers/promises';

const SENDERS = 4;
const MOST_TRIES = 100;

function post(url, body, agent) {
  const headers = { 'content-type': 'application/x-protobuf', 'content-encoding': 'gzip' };
  return new Promise((resolve, reject) => {
    request(`${url}/v1/traces`, { method: 'POST', headers, agent }, (response) => {
      response.resume().on('end', () => resolve(response.statusCode));
    })
      .on('error', reject)
      .end(body);
  });
}

/** Sends each batch until it is acknowledged, a few at a time. */
export async function sendAll(url, batches, onSent = () => {}) {
  const agent = new Agent({ keepAlive: true });
  const sender = async () => {
    for (let next; !(next = await batches.next()).done; onSent(next.value)) {
      for (let tries = 1, status; (status = await post(url, next.value.body, agent)) !== 200; tries++) {
        if (status !== 503 || tries === MOST_TRIES) throw new Error(`${url} answered ${status}.`);
        await setTimeout(100);
      }
    }
  };
  await Promise.all(Array.from({ length: SENDERS }, sender));
  agent.destroy();
}

/** Of all a process's threads, in user and kernel mode. Linux only. */
export function cpuSecondsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

export function megabytesOf(pid) {
  return (Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024) / 1e6;
}
