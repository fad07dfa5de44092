// Y.1564 §8: each service's configuration in turn, and then the performance of all together.
import { MINUTE, SECOND, sum } from '@availkit/core';
import { defineCategory, failed, inconclusive, PASS, type Run } from '../category.ts';
import { cannotGoOn, Visit } from '../far-end/visit.ts';
import { shownAs } from '../load-settings.ts';
import type { Verdict } from '../record.ts';
import { checkRates, Circuit } from '../traffic/circuit.ts';
import { LONGEST_PATIENCE } from '../traffic/plan.ts';
import { applies, blankCertificate, entryFor } from './certificate.ts';
import { worstOf } from './criteria.ts';
import { leadOf, partOf, planOf } from './loads.ts';
import { checkProfile, type Profile, PROFILE, type Service, tooSmall } from './profile.ts';
import { nameOf, warningsOn, warningsOnProfile, worstFigures } from './remarks.ts';
import { type Entered, runStage } from './stage.ts';
import { configurationSteps, performanceStep } from './steps.ts';

const MOST_TRIES = 3;
const REHEARSAL = { slot: 100, slots: 5, readingsAtOnce: 1, lead: 0, wait: 50 };
/** Seconds between reports of a performance test, at least; and how many it makes at most. */
const PROGRESS = { every: 10, most: 400 };

/** With no step repeated. */
function lengthOf(profile: Profile): { configuration: number; performance: number } {
  const beside = leadOf(profile.services) + profile.wait;
  const steps = sum(
    profile.services.map((service) => configurationSteps(service, profile).filter(applies).length),
  );
  return {
    configuration: steps * (beside + profile.step),
    performance: profile.tests.includes('performance') ? beside + profile.duration : 0,
  };
}

export const activation = defineCategory('activation', PROFILE, {
  isIntrusive: true,
  shownAs,
  check(profile, context) {
    checkProfile(profile, context);
    const steps = profile.services.flatMap((service) => [
      ...configurationSteps(service, profile),
      performanceStep(service, profile),
    ]);
    if (!steps.some(applies)) {
      context.addIssue({ code: 'custom', path: ['tests'], message: 'none of these applies to any service' });
    }
  },
  targets: ({ target }) => [target],
  timeout(profile) {
    const { configuration, performance } = lengthOf(profile);
    return MOST_TRIES * configuration + performance + Math.min(performance, LONGEST_PATIENCE) + 5 * MINUTE;
  },

  async exercise(profile, run) {
    const { services } = profile;
    const planned = new Map(
      services.map((service) => [
        service,
        [...configurationSteps(service, profile), performanceStep(service, profile)].map((step) => ({
          step,
          entry: entryFor(step),
        })),
      ]),
    );
    const certificate = blankCertificate(profile, (service) =>
      planned.get(service)!.map(({ entry }) => entry),
    );
    run.keep({ certificate });
    for (const message of services.flatMap(warningsOnProfile)) run.warn(message);

    const length = sum(Object.values(lengthOf(profile)));
    const visit = await Visit.open(profile, length, run);
    certificate.ends = { near: visit.near, far: visit.far };
    const fault = services.map((service) => tooSmall(profile, service, visit.far)).find(Boolean);
    if (fault) throw cannotGoOn(fault);
    const parts = services.flatMap((service) =>
      planned
        .get(service)!
        .flatMap(({ step, entry }): Entered[] =>
          applies(step) ? [{ ...partOf(profile, service, step, visit.far), entry }] : [],
        ),
    );
    const together = parts.filter(({ step }) => step.test === 'performance');
    const alone = parts.filter((part) => !together.includes(part));
    checkRates(visit, [...alone.map(({ flows }) => flows), planOf(together, profile, true)]);

    const lanes = services.map(({ marks, ways }) => (ways.forward.cir > 0 ? marks.green : marks.yellow));
    const circuit = await Circuit.open(
      visit,
      { lanes, payload: 'random', interface: profile.interface },
      run,
    );
    if (profile.interface) certificate.ends = circuit.addresses;
    await rehearse(circuit, alone.length > 0 ? [alone[0]] : together, profile);
    await run.begin();
    run.report('plan', { configurationSteps: alone.length, expectedSeconds: Math.round(length / SECOND) });
    await configure(circuit, alone, profile, run);
    if (together.length > 0 && alone.every(({ entry }) => entry.outcome === 'pass')) {
      await perform(circuit, together, profile, run);
    }
    return verdictOn(parts);
  },
});

/** The first load, briefly and uncounted. Bridges learn the addresses, and both ends compile their code, which stalls them. */
async function rehearse(circuit: Circuit, parts: readonly Entered[], profile: Profile): Promise<void> {
  const slots = circuit.carry({ ...planOf(parts, profile, false), ...REHEARSAL })[Symbol.asyncIterator]();
  while (!(await slots.next()).done);
}

/** A service goes no further than the first step that it does not pass: §8.1.2. */
async function configure(
  circuit: Circuit,
  parts: readonly Entered[],
  profile: Profile,
  run: Run,
): Promise<void> {
  const stopped = new Set<Service>();
  for (const part of parts) {
    const { service, entry } = part;
    if (stopped.has(service)) continue;
    for (let tries = 1, again = true; again && tries <= MOST_TRIES; tries++) {
      await run.pause();
      entry.tries = tries;
      again = await runStage(circuit, [part], profile);
      run.report('step', { ...worstFigures(part), outcome: entry.outcome, cause: entry.cause ?? null });
    }
    if (entry.outcome !== 'pass') stopped.add(service);
  }
}

async function perform(
  circuit: Circuit,
  parts: readonly Entered[],
  profile: Profile,
  run: Run,
): Promise<void> {
  const every = Math.max(
    PROGRESS.every,
    Math.ceil((parts.length * profile.duration) / SECOND / PROGRESS.most / 10) * 10,
  );
  await run.pause();
  await runStage(circuit, parts, profile, (seconds) => {
    run.figures.performanceSeconds = seconds;
    if (seconds % every > 0) return;
    for (const part of parts) run.report('step', { ...worstFigures(part), elapsedSeconds: seconds });
  });
  for (const message of parts.flatMap((part) => warningsOn(part, profile))) run.warn(message);
}

function verdictOn(parts: readonly Entered[]): Verdict {
  const worst = worstOf(parts.map(({ service, entry }) => ({ ...entry, service })));
  if (!worst) return PASS;
  return (worst.outcome === 'fail' ? failed : inconclusive)(
    `${worst.service.name}, ${nameOf(worst)}: ${worst.cause}`,
  );
}
