// The built command polls snmpsim, which serves Frame Relay and X.25 rows that are written here.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import {
  circuit,
  management,
  packetLayer,
  serial,
  serviceLevel,
} from '../../plugins/adapter-snmp/test/circuits.js';
import { root } from '../support/cli.js';
import { stopAll } from '../support/server.js';
import { simulate } from './snmpsim.js';

afterAll(stopAll);

test('a poll finds the circuits of all three MIBs', async () => {
  const objects = {
    ...serial(0),
    ...management(1),
    ...circuit(16),
    ...circuit(17, { 3: 3 }),
    ...serviceLevel(16),
    ...packetLayer(),
  };
  // A clock that stands still would pass for a restart.
  delete objects['1.3.6.1.2.1.1.3.0'];
  const address = await simulate({ public: objects });
  const args = ['dist/availkit.js', 'poll', '--interval', '1s', '--subject', 'r', '--json', address];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root });
  expect(
    JSON.parse(stdout).results.map(({ subject, definition, availability }) => [
      subject,
      definition.name,
      availability,
    ]),
  ).toEqual([
    ['r:Se0', 'm2301', 1],
    ['r:Se0:dlci-16', 'x147', 1],
    ['r:Se0:dlci-16:2->8', 'x147', 1],
    ['r:Se0:dlci-17', 'x147', 0],
    ['r:Se0:x25', 'x137', 1],
  ]);
});
