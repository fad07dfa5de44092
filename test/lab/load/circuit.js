// Two hosts with a bridge between them, whose ports can shape, police and lose frames.
import { writeFileSync } from 'node:fs';
import { join as pathOf } from 'node:path';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { root, scratchFolder } from '../../support/cli.js';
import { stopAll } from '../../support/server.js';
import { join, namespace, removeNamespaces } from '../network.js';

export const [NEAR, FAR, FAR_V6] = ['10.11.0.1', '10.11.0.2', 'fd11::2'];
export const TARGET = `${FAR}:8620`;
const AVAILKIT = [process.execPath, pathOf(root, 'dist/availkit.js')];
const options = { env: { ...process.env, AVAILKIT_TEST_KEY: 'a key for the lab' } };
export const words = (text) => text.split(' ').filter(Boolean);

/** A token bucket with room to queue only one frame is a policer. `overhead` makes it count the frame check, as a bandwidth profile does. */
export const policer = (rate, burst, overhead = 4) =>
  `tbf rate ${rate} burst ${burst} limit 1600 overhead ${overhead}`;

export function labCircuit() {
  const folder = scratchFolder();
  const lab = {
    folder,
    /** Each is a port of the bridge: `forward` leads to the far end. */
    queue: (discipline, ways = ['forward', 'backward']) =>
      lab.wire.do(...ways.map((way) => `tc qdisc add dev ${way} root handle 1: ${discipline}`)),
    rule: (rule) => lab.wire.do(`nft add rule bridge lab through ${rule}`),
    mend: () => lab.wire.do('nft flush chain bridge lab through'),
    start: (space, args) =>
      space.launch([...AVAILKIT, ...(Array.isArray(args) ? args : words(args))], options),
    /** A test that is running. Its `record` resolves as it ends. */
    test(args) {
      const running = lab.start(lab.near, `test ${args} --json`);
      const recordIn = (output) => JSON.parse(/^\{\n.*^\}$/ms.exec(output)?.[0] ?? output);
      return Object.assign(running, { record: running.ended.then(() => recordIn(running.output)) });
    },
    profile(settings) {
      const file = pathOf(folder, 'profile.yaml');
      writeFileSync(
        file,
        JSON.stringify({
          target: TARGET,
          step: '1s',
          duration: '2s',
          wait: '200ms',
          tolerance: '5%',
          ...settings,
        }),
      );
      return file;
    },
    /** What has come to the bridge from an end. */
    packetsFrom: (end) =>
      Number(
        lab.wire.do(`cat /sys/class/net/${end === 'near' ? 'backward' : 'forward'}/statistics/rx_packets`),
      ),
  };

  beforeAll(async () => {
    [lab.near, lab.wire, lab.far] = ['near', 'wire', 'far'].map(namespace);
    join([lab.near, 'uni', `${NEAR}/24`, 'fd11::1/64'], [lab.wire, 'backward']);
    join([lab.far, 'uni', `${FAR}/24`, `${FAR_V6}/64`], [lab.wire, 'forward']);
    // Linux makes room for one tag by itself, and not for two.
    for (const end of [lab.near, lab.far]) end.do('ip link set uni mtu 1508');
    lab.wire.do(
      'ip link add circuit type bridge',
      ...['forward', 'backward'].map((way) => `ip link set ${way} mtu 1508 master circuit`),
      'ip link set circuit up',
      'nft add table bridge lab',
      'nft add chain bridge lab through { type filter hook forward priority 0 ; }',
    );
    lab.reflector = lab.start(lab.far, 'reflect --listen [::]:8620 --interface uni --load-port 8621');
    await lab.reflector.printed(/Taking part/);
  });
  afterEach(() => {
    lab.mend();
    for (const way of ['forward', 'backward']) lab.wire.run(words(`tc qdisc del dev ${way} root`));
  });
  afterAll(() => stopAll().finally(removeNamespaces));
  return lab;
}
