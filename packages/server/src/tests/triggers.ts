// An outage calls for a test.
import { endOfMinute, exactTime, HOUR, MINUTE, subjectKey } from '@availkit/core';
import { isMatch } from '@availkit/core/agreements';
import { readTest, requestForProbe } from '@availkit/diagnostics';
import type { Engine } from '../engine.ts';
import { isKnown } from '../timelines/queries.ts';

/** An outage whose evidence ends longer ago than this is over, and a test would say nothing of it. */
const RECENT = 3 * MINUTE;

export class Triggers {
  readonly #engine: Engine;
  /** How far each subject's outage had run when it was last seen. */
  readonly #seenUntil = new Map<string, number>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** After each round. */
  async check(now: number): Promise<void> {
    const { config, store, queries, tester, log } = this.#engine;
    const { onOutage } = config.tests;
    if (onOutage.length === 0) return;
    const triggerOf = (subject: Parameters<typeof isMatch>[1]): (typeof onOutage)[number] | undefined =>
      onOutage.find(({ subjects }) => isMatch(subjects, subject));
    // Each way of a path is down with it, and would only repeat its test.
    const subjects = (await store.subjects())
      .filter(isKnown)
      .filter(
        ({ subject, notes }) =>
          triggerOf(subject) &&
          notes.span.end > now - HOUR &&
          !(subject.labels.path && subject.labels.direction !== 'round-trip'),
      );
    const period = { start: endOfMinute(now) - HOUR, end: endOfMinute(now) };
    const query = { inDetail: false, whole: true };
    const questions = queries
      .questions(subjects, period, query, () => {})
      .map((question) => ({ ...question, isRough: true }));
    const earlier = tester.results.ofOutages();

    for await (const [
      {
        stored: { subject },
      },
      [evaluation],
    ] of queries.answers(questions, query)) {
      const key = subjectKey({ name: subject.name, labels: subject.labels });
      const outage = evaluation?.timeline.outages.at(-1);
      if (!outage || outage.end < now - RECENT || !tester.hasRoomForOwn) continue;
      const testedUntil = this.#seenUntil.get(key) ?? Date.parse(earlier.get(key)?.at(-1)?.outage!.end ?? '');
      this.#seenUntil.set(key, outage.end);
      if (outage.start <= testedUntil) continue;
      try {
        const { test: written } = triggerOf(subject)!;
        const ofProbe =
          'target' in written
            ? undefined
            : await requestForProbe(written, subject, config.adapters.probes ?? {}, config.folder);
        const { name, labels } = subject;
        void tester.startOwn(readTest(ofProbe?.request ?? written), ofProbe?.allow, {
          subject: name,
          labels,
          start: exactTime(outage.start),
          end: exactTime(outage.end),
        });
      } catch (error) {
        log.warn(
          { subject: subject.name, reason: (error as Error).message },
          'An outage could not be tested. A subject that no probe here watches needs a target in tests.onOutage.',
        );
      }
    }
  }
}
