// Independent portions in series: X.137 B.2 and X.147 §8.
import * as z from 'zod';
import { X137_PORTIONS } from '../definitions/criteria/portions.ts';
import { InputError } from '../errors.ts';
import { sum } from '../numbers.ts';
import { parseSettings } from '../schema.ts';
import { durationSetting, ratioSetting } from '../settings.ts';
import { HOUR, SECOND } from '../time/duration.ts';

interface Figures {
  availability: number;
  /** What unknown time or sampling leaves open. */
  bounds: [number, number];
  /** That the bounds hold with, at the least. It is 1 where nothing was sampled. */
  confidence: number;
  meanTimeBetweenOutagesSeconds: number | null;
}

export interface Portion extends Figures {
  name: string;
}

type WithRestore<Own> = Own & { meanTimeToRestoreSeconds: number | null };

export interface Series {
  portions: WithRestore<Portion>[];
  endToEnd: WithRestore<Figures>;
}

export const NAMED_PORTIONS = new Map(Object.entries(X137_PORTIONS));

/** One of the names, or figures such as 99.9% and 99.9%/1200h. `undefined` if it is neither. */
export function writtenPortion(name: string): Portion | undefined {
  const exactly = (availability: number, between?: number): Portion => ({
    name,
    availability,
    bounds: [availability, availability],
    confidence: 1,
    meanTimeBetweenOutagesSeconds: between === undefined ? null : between / SECOND,
  });
  const named = NAMED_PORTIONS.get(name.toLowerCase());
  if (named) return exactly(named.availability, named.mtbsoHours * HOUR);
  const [, ratio, between] = /^([\d.,]+ ?%?)(?:\/(\d.*))?$/.exec(name) ?? [];
  if (ratio === undefined) return undefined;
  return exactly(
    parseSettings(ratioSetting, ratio, name),
    parseSettings(durationSetting.optional(), between, name),
  );
}

const share = z.number().min(0).max(1);
const range = z.tuple([share, share]);
const sampled = z.object({
  availability: share,
  interval: range,
  confidence: share,
  betweenOutages: z.object({ meanSeconds: z.number().positive(), isCensored: z.boolean() }).nullable(),
});
const measured = z.object({
  availability: share,
  bounds: range,
  totals: z.object({ unit: z.string() }),
  parameters: z.object({ meanTimeBetweenOutagesSeconds: z.number().min(0).nullish() }),
});

/** From a result of a report or of an estimate, as it was read from a file. */
export function savedPortion(name: string, result: unknown): Portion {
  const estimate = sampled.safeParse(result).data;
  if (estimate) {
    const { availability, interval: bounds, confidence, betweenOutages } = estimate;
    const between = betweenOutages?.isCensored === false ? betweenOutages.meanSeconds : null;
    return { name, availability, bounds, confidence, meanTimeBetweenOutagesSeconds: between };
  }
  const report = measured.safeParse(result).data;
  if (!report) {
    throw new InputError(`${name} has no availability. Choose a result that has evidence in its period.`);
  }
  const { availability, bounds, totals, parameters } = report;
  if (totals.unit !== 'seconds') {
    throw new InputError(
      `${name} is a share of ${totals.unit}, and only shares of time can be multiplied. Report on it with --definition y1562.`,
    );
  }
  const between = parameters.meanTimeBetweenOutagesSeconds ?? null;
  return { name, availability, bounds, confidence: 1, meanTimeBetweenOutagesSeconds: between };
}

export function inSeries(portions: readonly Portion[]): Series {
  const product = (of: (portion: Portion) => number): number =>
    portions.reduce((all, each) => all * of(each), 1);
  const times = portions.map((each) => each.meanTimeBetweenOutagesSeconds);
  return {
    portions: portions.map(withRestore),
    endToEnd: withRestore<Figures>({
      availability: product(({ availability }) => availability),
      bounds: [product(({ bounds }) => bounds[0]), product(({ bounds }) => bounds[1])],
      confidence: product(({ confidence }) => confidence),
      meanTimeBetweenOutagesSeconds: times.includes(null) ? null : 1 / sum(times.map((time) => 1 / time!)),
    }),
  };
}

/** X.137 Figure 3: A = MTBSO / (MTBSO + MTTSR). */
function withRestore<Own extends Figures>(figures: Own): WithRestore<Own> {
  const { availability, meanTimeBetweenOutagesSeconds: between } = figures;
  const isKnown = between !== null && availability > 0;
  return {
    ...figures,
    meanTimeToRestoreSeconds: isKnown ? (between * (1 - availability)) / availability : null,
  };
}
