import { formatList, SECOND } from '@availkit/core';
import { messageOf, PATIENCE } from '../trial.ts';
import { type Check, faultIf } from './check.ts';

export const startAndStop: Check = async ({ clean, life, leftOpen, another }) => {
  if (!life.isOver) {
    return [
      `It had not returned ${PATIENCE / SECOND} s after its signal was aborted. Pass the signal to whatever waits.`,
    ];
  }
  const stopsAtOnce = (): Promise<boolean> =>
    another((trial) => trial.stop(trial.start({ isStopped: true })));
  return [
    ...faultIf(
      leftOpen.length > 0,
      `It left open ${formatList(leftOpen)}. Close all that it opened before it returns.`,
    ),
    ...faultIf(
      clean.writes.length > life.writesAtEnd!,
      'It wrote after it had returned. Return only once the signal is aborted, and all work has ended.',
    ),
    ...clean.surveillance.escaped
      .slice(0, 1)
      .map((error) => `It threw where nothing catches: ${messageOf(error)}`),
    ...faultIf(
      clean.fixture.way === 'run' && !(await stopsAtOnce()),
      'It does not return if its signal is aborted before it starts. Test signal.aborted, or await untilAborted(signal).',
    ),
  ];
};
