// The maximum IP-layer capacity of one direction: Y.1540 Annexes A and B.
import { SECOND } from '@availkit/core';
import { defineCategory, inconclusive, PASS, refuseEach } from '../category.ts';
import { Visit } from '../far-end/visit.ts';
import { levelsOf, shownAs } from '../load-settings.ts';
import { checkRates, Circuit } from '../traffic/circuit.ts';
import { Measurement } from './measurement.ts';
import { type Given, SETTINGS } from './settings.ts';

/** Of the rate that was found. */
const VERIFIED_AT = 0.99;

const lengthOf = ({ duration, preamble, subInterval, wait, verify }: Given): number =>
  (preamble + subInterval + duration + wait) * (verify ? 2 : 1);

export const capacity = defineCategory('capacity', SETTINGS, {
  isIntrusive: true,
  shownAs,
  check(given, context) {
    const count = given.duration / given.subInterval;
    refuseEach(context, {
      duration:
        (!Number.isInteger(count) || count > 100) &&
        'it must be a whole number of sub-intervals, and at most 100',
      bimodal: given.bimodal >= count && `it must be less than the ${count} sub-intervals`,
      upperThreshold: given.upperThreshold < given.lowThreshold && 'it is below lowThreshold',
      atLeast:
        given.atLeast! > 0.99 * given.maxRate! &&
        'the search must be able to pass it; raise the highest rate',
      rate:
        given.rate !== undefined &&
        (given.verify || given.bimodal > 0 || (given.maxRate ?? given.atLeast) !== undefined) &&
        'a fixed rate takes the place of a search, and of its settings',
    });
  },
  targets: ({ target }) => [target],
  timeout: (given) => lengthOf(given) + 60 * SECOND,
  levels: (given, record) =>
    levelsOf(
      { ...given, labels: { direction: given.direction, ...given.labels } },
      [given.rate ? 'receivedBitsPerSecond' : 'capacityBitsPerSecond'],
      record,
    ),

  async exercise(given, run) {
    run.keep({ capacityBitsPerSecond: null });
    Object.assign(run.figures, { capacityBitsPerSecond: null, direction: given.direction });
    const visit = await Visit.open(given, lengthOf(given), run);
    const measurement = new Measurement(given, visit, run);
    if (given.rate) checkRates(visit, [measurement.planFor(given.rate)]);
    const lanes = Array.from({ length: given.flows }, () => ({ dscp: given.dscp, tags: [] }));
    const circuit = await Circuit.open(visit, { lanes, payload: given.payload }, run);
    await run.begin();
    if (given.rate) return measurement.verify(circuit, given.rate);

    const verdict = await measurement.search(circuit);
    if (!given.verify || verdict.outcome !== 'pass') return verdict;
    await run.pause();
    const { outcome, cause } = await measurement.verify(
      circuit,
      VERIFIED_AT * Number(run.figures.capacityBitsPerSecond),
    );
    return outcome === 'pass' ? PASS : inconclusive(`the rate that was found was not verified: ${cause}`);
  },
});
