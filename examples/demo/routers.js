// Two simulated routers on loopback, joined by a link that loses a little.
import { mibOf, startAgent } from './agent.js';
import { routerObjects } from './router.js';

const flapping = { name: 'Gi0/3', alias: 'branch office', sent: 4000, received: 3000 };
const PORTS = {
  core: [
    { name: 'Te0/1', alias: 'to edge', megabits: 10_000, sent: 400_000, received: 300_000 },
    { name: 'Gi0/2', alias: 'customer with a bad cable', sent: 60_000, received: 50_000, errors: 4 },
    flapping,
    { name: 'Gi0/4', alias: 'spare', admin: 2, status: 2 },
  ],
  edge: [{ name: 'Te0/1', alias: 'to core', megabits: 10_000, sent: 300_000, received: 392_000 }],
};

/** Returns the port of each, by name. */
export async function startRouters() {
  const setStatus = (status) => Object.assign(flapping, { status, changedAt: Date.now() });
  const flap = () => {
    setStatus(2);
    setTimeout(() => setStatus(1), 12_000);
    setTimeout(flap, 90_000);
  };
  setTimeout(flap, 20_000);
  const agents = Object.entries(PORTS).map(async ([name, ports]) => [
    name,
    (await startAgent(mibOf(routerObjects(name, ports)))).port,
  ]);
  return Object.fromEntries(await Promise.all(agents));
}
