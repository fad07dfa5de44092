import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { codesOf, polled } from '../../plugins/adapter-snmp/test/support.js';
import { scratchFolder } from '../support/cli.js';
import { freePorts, launch, stopAll } from '../support/server.js';

const folder = scratchFolder();
afterAll(stopAll);

test("a version 3 session that has left snmpd's 150 s time window finds its way back", async () => {
  const address = `127.0.0.1:${await freePorts(1)}`;
  writeFileSync(
    join(folder, 'lab.conf'),
    'createUser lab SHA authenticate AES be-private\nrouser lab priv\n',
  );
  const env = { ...process.env, MIBS: '', SNMP_PERSISTENT_DIR: folder };
  await launch('snmpd', ['-f', '-Lo', '-C', '-c', join(folder, 'lab.conf'), '-I', '-smux', address], {
    env,
  }).printed(/NET-SNMP version/);

  // The engine's time is reckoned by our monotonic clock.
  const now = performance.now.bind(performance);
  const leap = () => vi.spyOn(performance, 'now').mockImplementation(() => now() + 400_000);
  const settings = {
    user: 'lab',
    authPassword: 'authenticate',
    privPassword: 'be-private',
    interfaces: { name: ['lo'] },
    mibs: ['IF-MIB'],
  };
  const seen = await polled({ address }, settings, leap).finally(() => vi.restoreAllMocks());
  expect(codesOf(seen)).toEqual(['agent-jumped']);
  expect(seen.observations.map(({ state }) => state)).toEqual(['up', 'unknown', 'up', 'unknown']);
  expect(seen.results.lo.totals.bad).toBe(0);
});
