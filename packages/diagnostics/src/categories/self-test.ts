// X.737 §7.7: built-in checks of this host; or, as in step 5 of Annex I, one use of a whole service.
import {
  checkUse,
  reflectorSettings,
  SERVICE_SCHEMES,
  targetSetting,
  USE,
  type Use,
} from '@availkit/adapter-probes/settings';
import { Fault, startReflector, Trial, tryService } from '@availkit/adapter-probes/tools';
import { analyze, Evidence, formatList, MINUTE, SECOND } from '@availkit/core';
import * as z from 'zod';
import { defineCategory, failed, PASS, type Phase, type Run, wholeNumber } from '../category.ts';
import { openLoop } from '../loop.ts';
import { namedPattern } from '../patterns.ts';
import type { Verdict } from '../record.ts';

const WATCH = 200;

export const selfTest = defineCategory(
  'self-test',
  {
    target: targetSetting(SERVICE_SCHEMES)
      .optional()
      .describe('A service to use once (default: check this host).'),
    phases: z.array(z.string()).min(1).optional(),
    iterations: wholeNumber(1, 1000).default(1),
    ...USE,
  },
  {
    check(given, context) {
      if (given.target) return checkUse(given as Use, context);
      const stray = Object.keys(USE).find((name) => name in given);
      if (stray) context.addIssue({ code: 'custom', path: [stray], message: 'this needs a target' });
    },
    targets: ({ target }) => [target],
    timeout: ({ iterations }) => iterations * 10 * SECOND,

    async exercise(given, run) {
      if (given.target) return useService(given as Use, given.iterations, run);
      const all = { ...ownPhases(run), ...run.phases };
      const { phases = Object.keys(all) } = given;
      const unknown = phases.find((phase) => !Object.hasOwn(all, phase));
      if (unknown !== undefined) {
        throw new Fault('prober', `there is no phase ${unknown}; there are ${formatList(Object.keys(all))}`);
      }
      await run.begin();
      const faults: string[] = [];
      for (const phase of phases) {
        const began = performance.now();
        let advice: string | undefined;
        for (let round = 0; round < given.iterations && !advice; round++) {
          await run.pause();
          advice = await all[phase]().catch((error: Error) => error.message);
        }
        run.report('phase', {
          phase,
          outcome: advice ? 'fail' : 'pass',
          elapsedSeconds: (performance.now() - began) / SECOND,
          ...(advice && { advice }),
        });
        if (advice) faults.push(`${phase}: ${advice}`);
      }
      Object.assign(run.figures, { phases: phases.length, failedPhases: faults.length });
      return faults.length > 0 ? failed(faults.join('; ')) : PASS;
    },
  },
);

async function useService(use: Use, iterations: number, run: Run): Promise<Verdict> {
  await run.begin();
  for (let round = 1; round <= iterations; round++) {
    await run.pause();
    const { outcome, cause, duration, measures } = await tryService(use, run);
    const delays = {
      hlsrd: measures.responseDelay,
      hlad: measures.authenticationDelay,
      hldtd: measures.transferDelay,
      hlsd: cause ? undefined : duration,
    };
    for (const [name, delay] of Object.entries(delays)) {
      if (delay !== undefined) run.figures[`${name}Seconds`] = delay / SECOND;
    }
    run.figures.trials = round;
    if (outcome !== 'success') throw new Fault(outcome, cause!);
  }
  return PASS;
}

function ownPhases(run: Run): Record<string, Phase> {
  const { vigil } = run;
  return {
    async clock() {
      const [wall, monotonic] = [Date.now(), performance.now()];
      await run.pause(WATCH / 4);
      const drift = Math.abs(Date.now() - wall - (performance.now() - monotonic));
      return wall < Date.UTC(2025, 0) || drift > 20
        ? 'the date is wrong, or it jumped. Check NTP'
        : undefined;
    },

    async scheduling() {
      const began = vigil.now();
      await run.pause(WATCH);
      return vigil.stalledIn(began, vigil.now()) > SECOND
        ? 'this program stalled for over a second. Look at the load on its host'
        : undefined;
    },

    /** A signed STAMP packet, there and back on loopback. */
    async sockets() {
      const [stop, key] = [new AbortController(), String(Math.random()).padEnd(8)];
      const trial = new Trial(() => true);
      try {
        const { address } = await startReflector(
          reflectorSettings.parse({ listen: '127.0.0.1:0', key }),
          stop.signal,
        );
        const target = targetSetting(['stamp'], 'stamp').parse(address);
        const loop = await openLoop(
          { target, key, pattern: namedPattern('pn11'), size: 128 },
          { ...run, trial },
        );
        return (await loop.once(2 * SECOND))
          ? undefined
          : "a packet did not come back on loopback. Check this host's firewall";
      } finally {
        trial.end();
        stop.abort();
      }
    },

    /** Y.1540 §7.1: 12 lost of 60 is available, and 13 is not. */
    definitions() {
      const evidence = new Evidence();
      const blocks = [12, 13].map(
        (lost, block) =>
          ({ kind: 'transfer', time: block * MINUTE, end: (block + 1) * MINUTE, sent: 60, lost }) as const,
      );
      evidence.add({ name: 'known', labels: {} }, blocks);
      return Promise.resolve(
        analyze(evidence).results[0].availability === 0.5
          ? undefined
          : 'a known case came out wrong. Install availkit again',
      );
    },
  };
}
