import { Estimator } from '../src/estimation/estimator.ts';
import { estimateSettings } from '../src/estimation/settings.ts';
import { Evidence } from '../src/evidence/evidence.ts';

export const T0 = Date.UTC(2026, 0, 1);
const SUBJECT = { name: 'line', labels: {} };

function estimated(period, settings, add) {
  const estimator = new Estimator(period, estimateSettings.parse(settings));
  add(estimator);
  const { results, warnings } = estimator.finish();
  return { ...results[0], results, codes: warnings.map(({ code }) => code) };
}

export function ofRecords(records, settings = {}, end = Math.max(...records.map(({ time }) => time)) + 1) {
  const whole = records.map((record) => ({ figures: {}, ...record }));
  return estimated({ start: T0, end }, settings, (estimator) => estimator.addRecords(SUBJECT, whole));
}

export function ofObservations(observations, settings = {}, options = {}) {
  const evidence = new Evidence();
  evidence.add(SUBJECT, observations);
  const { from: start = evidence.span.start, to: end = evidence.span.end } = options;
  return estimated({ start, end }, settings, (estimator) =>
    estimator.addEvidence(evidence.subjects[0], options),
  );
}
