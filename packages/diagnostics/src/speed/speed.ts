// TCP throughput, by ITU-T Q Supplement 71. It is no measure of capacity (Y.1540 Appendix IX).
import { readFile } from 'node:fs/promises';
import { formatRate, SECOND } from '@availkit/core';
import { defineCategory, failed, inconclusive, PASS, refuseEach, type Run } from '../category.ts';
import { Visit } from '../far-end/visit.ts';
import { levelsOf, NEEDS_KEY, shownAs } from '../load-settings.ts';
import { runPhases } from './phases.ts';
import { networkScope, resourceScope, type Scope } from './scopes.ts';
import { type Given, SETTINGS } from './settings.ts';
import { watchLoad } from './streams.ts';
import { windowLimit } from './throughput.ts';

/** Of a limit, the share from which it may be what was measured: Appendix I. */
const NEAR = 0.9;

/** A pre-test's last block may take as long as all before it. */
const lengthOf = ({ preTest: warmUp, duration, pings, pingWait }: Given): number =>
  2 * (2 * warmUp + duration) + pings * pingWait;

export const speed = defineCategory('speed', SETTINGS, {
  isIntrusive: true,
  shownAs,
  check: ({ target, key, upload }, context) =>
    refuseEach(context, {
      key: target.scheme === 'stamp' && key === undefined && NEEDS_KEY,
      upload: target.scheme === 'stamp' && upload !== undefined && 'a far end takes the uplink itself',
    }),
  targets: ({ target, upload }) => [target, upload],
  timeout: (given) => 2 * lengthOf(given) + 60 * SECOND,
  // One that fails does so before its figures are checked.
  levels: (given, record) =>
    levelsOf(
      given,
      ['downlinkBitsPerSecond', 'uplinkBitsPerSecond', 'latencySeconds'],
      record.outcome === 'pass' ? record : { ...record, figures: {} },
    ),

  async exercise(given, run) {
    const { target, connections } = given;
    const { figures } = run;
    Object.assign(figures, {
      measures: 'TCP throughput, not capacity',
      ...{ downlinkBitsPerSecond: null, uplinkBitsPerSecond: null, latencySeconds: null },
    });
    const visit =
      target.scheme === 'stamp'
        ? await Visit.open({ ...given, key: given.key! }, lengthOf(given), run)
        : undefined;
    const scope = visit
      ? await networkScope(visit, target, connections)
      : resourceScope(target, given.upload);
    Object.assign(figures, { scope: scope.name, connections, publicAddress: visit?.welcome.address ?? null });
    await run.begin();
    const busiest = watchLoad((stop) => run.trial.keep(stop));
    const { received, peer } = await runPhases(scope, given, run).catch((error: unknown) => {
      throw visit?.fault ?? error;
    });

    if (received === 0) return failed('nothing was received');
    await warnOfLimits(scope, given, run);
    const fastest = Math.max(Number(figures.downlinkBitsPerSecond), Number(figures.uplinkBitsPerSecond));
    const doubt = [
      busiest() > NEAR && 'this host had no time to spare, so the path may be faster',
      peer && peer.busiest > NEAR && 'the far end had no time to spare, so the path may be faster',
      peer &&
        peer.sentOctets < received &&
        'more was received than the far end sent; a proxy may be in the way',
      visit &&
        fastest > NEAR * visit.welcome.rate &&
        `the far end's cap of ${formatRate(visit.welcome.rate)} was neared, so the path may be faster; raise --load-rate there`,
    ].find(Boolean);
    return doubt ? inconclusive(doubt) : PASS;
  },
});

async function warnOfLimits(scope: Scope, { connections, duration }: Given, run: Run): Promise<void> {
  const roundTrip = SECOND * Number(run.figures.latencySeconds);
  for (const [phase, file] of [
    ['downlink', 'tcp_rmem'],
    ['uplink', 'tcp_wmem'],
  ]) {
    const sizes = await readFile(`/proc/sys/net/ipv4/${file}`, 'utf8').catch(() => '');
    // Linux keeps up to half of a buffer for its own books.
    const limit = windowLimit(connections, Number(sizes.split('\t')[2]) / 2, roundTrip);
    if (Number(run.figures[`${phase}BitsPerSecond`]) > NEAR * limit) {
      run.warn(
        `The ${phase} is near what this host's TCP windows allow. Use more connections, or raise net.ipv4.${file}.`,
      );
    }
  }
  if ((scope.fetches?.() ?? 0) > connections * (1 + duration / SECOND)) {
    run.warn(
      'The file was fetched many times, with a pause after each, which lowers the rate. Use a larger one.',
    );
  }
}
