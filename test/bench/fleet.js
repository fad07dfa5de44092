// Simulated switches on loopback, in a process of their own: node fleet.js COUNT PORTS. Prints where each listens.
import { mibOf, startAgent } from '../../examples/demo/agent.js';
import { routerObjects } from '../../examples/demo/router.js';

const [count, portCount] = process.argv.slice(2).map(Number);
const ports = Array.from({ length: portCount }, (_, place) => ({
  name: `Gi1/0/${place + 1}`,
  alias: `customer ${place + 1}`,
  sent: 900 + 317 * place,
  received: 1100 + 211 * place,
  errors: place % 8 === 0 ? 0.05 : 0,
  discards: place % 5 === 0 ? 0.2 : 0,
}));
const mib = mibOf(routerObjects('switch', ports));
const agents = await Promise.all(Array.from({ length: count }, () => startAgent(mib)));
agents.forEach((agent, place) => place % 10 === 9 && (agent.tamper = () => undefined));

// On a signal, the first device says which columns were walked past their 30th row since the last.
const asked = new Set();
agents[0].tamper = (request, answer) => {
  for (const arcs of request.oids) if (arcs.at(-1) === 30) asked.add(arcs.slice(0, -1).join('.'));
  return answer;
};
process.on('SIGUSR2', () => {
  console.log(`columns ${JSON.stringify([...asked])}`);
  asked.clear();
});
console.log(`ports ${JSON.stringify(agents.map(({ port }) => port))}`);
