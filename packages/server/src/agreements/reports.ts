// Answers that go by agreements where a subject has one, and by its timeline alone where it has none.
import { type Explanation, InputError, quote, type Report, subjectKey } from '@availkit/core';
import { explain, type Lister } from '@availkit/core/agreements';
import * as z from 'zod';
import {
  AGREEMENT,
  NO_AGREEMENT,
  PERIOD,
  reportQueryOf,
  RULE,
  SELECTION,
  selectionOf,
} from '../api/parameters.ts';
import type { Engine } from '../engine.ts';
import { Refusal } from '../refusal.ts';
import { listEvidence } from '../timelines/evidence-list.ts';
import { isSelected } from '../timelines/queries.ts';

export const EXPLAIN_QUERY = {
  ...SELECTION,
  ...PERIOD,
  ...AGREEMENT,
  ...RULE,
  outages: z.coerce.number().int().min(0).max(100).default(10).describe('How many to explain.'),
};

type Given = Partial<z.output<z.ZodObject<typeof EXPLAIN_QUERY>>>;

interface More {
  readonly windows?: string[];
  readonly counts?: boolean;
}

export async function reportOf(engine: Engine, given: Given, more: More = {}): Promise<Report> {
  return engine.tester.results.attachTo(await judgedReportOf(engine, given, more));
}

async function judgedReportOf(engine: Engine, given: Given, more: More): Promise<Report> {
  const { agreements, queries, config } = engine;
  const { agreement, period, timeZone } = given;
  const plainQuery = { ...reportQueryOf(given, config), ...more };
  const hasOwnRule = [given.definition, given.cutoff, given.set, given.whole].some(
    (each) => each !== undefined,
  );
  const isOfAgreements = agreement === undefined ? period !== undefined : agreement !== NO_AGREEMENT;
  if (isOfAgreements && hasOwnRule) {
    throw new InputError('An agreement has its own definition. Leave out either it, or the settings.');
  }
  if (!isOfAgreements && (agreement !== undefined || hasOwnRule || agreements.all.length === 0)) {
    if (period !== undefined) throw new InputError('Only an agreement has named periods. Give from and to.');
    return queries.report(plainQuery);
  }
  if (agreements.all.length === 0) {
    throw new Refusal(404, 'The server has no agreement. Add one to its configuration.');
  }

  const composites = config.terms.composites.map(({ name }) => name);
  const names = given.subject?.filter((name) => !composites.includes(name));
  // This refuses a name that nothing has.
  await queries.subjects({ names });
  const { report, uncovered } = await agreements.report({
    ...selectionOf(given),
    ...more,
    agreement,
    period,
    timeZone,
    from: given.from,
    to: given.to,
  });
  const results = report.results.filter(({ labels }) => isSelected(labels, plainQuery));
  if (isOfAgreements || uncovered.size === 0) return { ...report, results };
  const plain = await queries.report({
    ...plainQuery,
    names,
    keeps: (subject) => uncovered.has(subjectKey(subject)),
  });
  const warnings = plain.warnings.filter(({ code }) => code !== 'no-subjects' || results.length === 0);
  const groups = [...(report.groups ?? []), ...(plain.groups ?? [])];
  return {
    ...(results.length > 0 ? report : plain),
    ...(groups.length > 0 && { groups }),
    results: [...results, ...plain.results],
    warnings: [...report.warnings, ...warnings],
  };
}

export async function explanationOf(engine: Engine, given: Given): Promise<Explanation> {
  const report = await reportOf(engine, given);
  if (report.results.length === 0) {
    const whom = given.subject ? ` of ${quote(given.subject.join(', '))}` : '';
    throw new Refusal(
      404,
      `There is no result${whom} to explain. ${report.warnings.at(0)?.message ?? 'Check the agreement and the period.'}`,
    );
  }
  const list: Lister = async ({ name, labels }, period, limit) => {
    const stored = (await engine.queries.subjects({ labels })).find(({ subject }) => subject.name === name);
    return stored
      ? (await listEvidence(engine.store, stored, { labels, period, limit, onlyFailures: true })).observations
      : [];
  };
  return explain(report, list, given.outages ?? 10);
}
