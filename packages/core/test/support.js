import { analyze, attemptBatch, Evidence } from '../src/index.ts';

export const T0 = Date.UTC(2026, 0, 1);
export const SUBJECT = { name: 'service', labels: {} };

/** The instant `seconds` after T0. */
export const at = (seconds) => T0 + seconds * 1000;
export const secondsOf = (isoTime) => (Date.parse(isoTime) - T0) / 1000;
export const total = (values) => values.reduce((a, b) => a + b, 0);

export const ok = (seconds, user, more) => ({ time: at(seconds), outcome: 'success', user, ...more });
export const fail = (seconds, user, more) => ({ time: at(seconds), outcome: 'failure', user, ...more });
export const outage = (from, to, cause) => ({
  kind: 'state',
  state: 'down',
  time: at(from),
  end: at(to),
  cause,
});
export const sample = (seconds, state, more) => ({ kind: 'state', state, time: at(seconds), ...more });

export function reportOn(observations, options) {
  const evidence = new Evidence();
  evidence.add(SUBJECT, observations);
  return analyze(evidence, options);
}

export const transfer = (from, to, sent, lost, more) => ({
  kind: 'transfer',
  time: at(from),
  end: at(to),
  sent,
  lost,
  ...more,
});
export const resultOf = (observations, options) => reportOn(observations, options).results[0];
export const resultOfAttempts = (attempts, options) => resultOf([attemptBatch(attempts)], options);
export const spansOf = ({ outages }) => outages.map(({ start, end }) => [secondsOf(start), secondsOf(end)]);
export const codesOf = (remarks) => remarks.map(({ code }) => code);

/** The runs of neighbouring items that pass a test, as [first, last + 1]. */
export function runsOf(items, passes) {
  const runs = [];
  items.forEach((item, index) => {
    if (!passes(item)) return;
    if (runs.at(-1)?.[1] === index) runs.at(-1)[1]++;
    else runs.push([index, index + 1]);
  });
  return runs;
}
