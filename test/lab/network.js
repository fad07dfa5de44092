// Network namespaces of our own, which reach nothing else.
import { outputOf, run } from '../support/cli.js';
import { launch } from '../support/server.js';

const made = [];

/** Each command is one string, split at spaces. */
export function namespace(label) {
  const name = `availkit-${process.pid}-${label}`;
  outputOf('ip', ['netns', 'add', name]);
  made.push(name);
  const inside = (words) => ['netns', 'exec', name, ...words];
  const space = {
    name,
    do: (...commands) => commands.map((command) => outputOf('ip', inside(command.split(' ')))).join(''),
    run: (words, options) => run('ip', inside(words), options),
    launch: (words, options) => launch('ip', inside(words), options),
  };
  space.do('ip link set lo up');
  return space;
}

/** A veth, with each end given as [namespace, interface, ...addresses]. */
export function join(...ends) {
  const [[first, name], [second, peer]] = ends;
  first.do(`ip link add ${name} type veth peer name ${peer} netns ${second.name}`);
  for (const [space, own, ...addresses] of ends) {
    for (const address of addresses) {
      space.do(`ip addr add ${address} dev ${own}${address.includes(':') ? ' nodad' : ''}`);
    }
    space.do(`ip link set ${own} up`);
  }
}

export function removeNamespaces() {
  for (const name of made.splice(0)) run('ip', ['netns', 'delete', name]);
}
