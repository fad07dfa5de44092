import { isInputError, MINUTE, subjectKey } from '@availkit/core';
import { textOfRow } from '../compare.ts';
import type { Trial, Write } from '../trial.ts';
import { cameTrue, pause } from '../waiting.ts';
import { type Check, faultIf } from './check.ts';

/** One write that waits, and one more in hand, are no pile. */
const PILE = 3;

export const pushBack: Check = async ({ clean, another }) =>
  clean.writes.length === 0
    ? []
    : [...(await another(whileHeld)), ...(await another((trial) => onceRefused(trial, clean)))];

/** The host takes nothing for as long as the fixture lasts. */
async function whileHeld(trial: Trial): Promise<string[]> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  trial.onWrite = () => released;
  trial.isPushingBack = true;
  const life = trial.start();
  await trial.play(life);
  await pause(50);
  const turns = new Map<string, Set<number>>();
  for (const { rows, turn } of trial.writes) {
    const key = subjectKey(rows[0]?.subject ?? { name: '', labels: {} });
    turns.set(key, (turns.get(key) ?? new Set<number>()).add(turn));
  }
  trial.isPushingBack = false;
  release();
  if (trial.fixture.way !== 'run') await trial.play(life);
  await trial.stop(life);
  await cameTrue(() => trial.writes.every(({ isPending }) => !isPending), 100);
  return [
    ...faultIf(
      life.leftPending && trial.fixture.way !== 'run',
      'It finished, and so acknowledged its input, before the host had taken it. Await sink.write.',
    ),
    ...faultIf(
      [...turns.values()].some(({ size }) => size >= PILE),
      'It went on writing while the host was taking nothing, so its writes would pile up. Await sink.write.',
    ),
    ...faultIf(
      trial.writes.some(({ wasChanged }) => wasChanged),
      'It changed observations before the host had taken them. Reuse them only once sink.write has resolved.',
    ),
  ];
}

/** The host refuses one write, as it does when its disk is full. */
async function onceRefused(trial: Trial, clean: Trial): Promise<string[]> {
  const { adapter, fixture, sink, warnings, surveillance } = trial;
  let refused: Write | undefined;
  trial.onWrite = (write) => {
    if ((refused ??= write) === write) throw new Error('The store is not taking evidence.');
  };
  const life = trial.start();
  await trial.play(life);
  const isLost = (): boolean => {
    const taken = new Set(sink.observations.map(textOfRow));
    return refused?.rows.some((row) => !taken.has(textOfRow(row))) ?? false;
  };
  if (adapter.backfills && fixture.way === 'run' && isLost()) {
    const next = life.isOver ? trial.start() : life;
    await trial.play(next);
    await trial.clock.advance(MINUTE, () => next.isOver);
    await trial.stop(next);
  }
  await trial.stop(life);
  if (surveillance.escaped.length > 0 && clean.surveillance.escaped.length === 0) {
    return ['Nothing catches a write that the host refuses, so it would end the process. Await sink.write.'];
  }
  if (!isLost()) return [];
  if (fixture.way !== 'run') {
    return faultIf(
      !life.thrown || isInputError(life.thrown.error),
      'When the host refused a write, the error was not passed on, so the input would not be sent again. Let it be thrown.',
    );
  }
  return adapter.backfills
    ? [
        'What the host refused was never written again. Move a checkpoint on only once sink.write has resolved.',
      ]
    : faultIf(
        !life.thrown &&
          warnings.length <= clean.warnings.length &&
          warnings.every(({ code }) => clean.warnings.some((usual) => usual.code === code)),
        'What the host refused was dropped in silence. Let the error be thrown, write it again, or warn.',
      );
}
