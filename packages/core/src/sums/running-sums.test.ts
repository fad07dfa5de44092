import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, SUBJECT } from '../../test/support.js';
import { profileOf } from '../evidence/profile.ts';
import {
  attemptBatch,
  chooseRule,
  evaluateSums,
  Evidence,
  nothingBefore,
  ReportBuilder,
  stretchRuleOf,
  SumsStep,
  sumsWithin,
  USER_COUNTS,
} from '../index.ts';

const MINUTES = 12;
const attempts = fc.array(
  fc.record({
    time: fc.nat(MINUTES * 6 - 1).map((step) => at(10 * step)),
    outcome: fc.constantFrom('success', 'failure'),
    who: fc.constantFrom(1, 2, 3, NaN),
    slice: fc.constantFrom({ op: 'a' }, { op: 'b' }),
    duration: fc.constantFrom(0, 45_000, 150_000),
    parent: fc.nat(60),
  }),
  { minLength: 1, maxLength: 40, size: 'max' },
);
const settings = fc.record({
  cutoff: fc.constantFrom('50s', '2m', '30m'),
  labelling: fc.constantFrom('earlier', 'later', 'half'),
});
const batchOf = (rows) => ({ ...attemptBatch(rows), userNumber: Float64Array.from(rows, ({ who }) => who) });

function finished(steps) {
  for (let step; ;) if ((step = steps.next()).done) return step.value;
}

test('summing in steps of any minutes gives what the definition gives on all the attempts at once', () => {
  fc.assert(
    fc.property(
      attempts,
      settings,
      fc.subarray([...Array(MINUTES).keys()].slice(1)),
      (given, settings, stops) => {
        const rows = given.map((row, id) => ({ ...row, id }));
        const evidence = new Evidence();
        evidence.add(SUBJECT, [batchOf(rows)]);
        const [all] = evidence.subjects;
        const rule = chooseRule(profileOf(all), { definition: 'user-uptime', settings }, () => {});

        let running = nothingBefore(at(0));
        for (const until of [...stops, MINUTES].map((minute) => at(60 * minute))) {
          const step = new SumsStep(running, until);
          step.add(batchOf(rows.filter(({ time }) => time >= running.at && time < until)));
          running = finished(step.finish(stretchRuleOf(rule)));
        }

        const period = { start: at(60), end: at(60 * (MINUTES - 1)) };
        const resultsOf = (evaluations) => {
          const report = new ReportBuilder(period, {});
          for (const { parameters, ...evaluation } of evaluations) {
            const added = Object.entries(parameters).filter(([name]) => !USER_COUNTS.includes(name));
            report.add(SUBJECT, rule.definition, { ...evaluation, parameters: Object.fromEntries(added) });
          }
          return report
            .finish()
            .results.filter(({ totals, parameters }) => totals.good + totals.bad + parameters.attempts > 0);
        };
        expect(
          resultsOf(evaluateSums(sumsWithin(running.sums, period), profileOf(all), rule, period)),
        ).toEqual(resultsOf(rule.definition.evaluate(all, period, rule.settings)));
      },
    ),
  );
});
