import { InputError } from '../errors.ts';
import type { Profile } from '../evidence/profile.ts';
import { formatList, quote } from '../format.ts';
import type { Remark } from '../report.ts';
import { parseSettings } from '../schema.ts';
import { didYouMean } from '../suggest.ts';
import { sum } from '../numbers.ts';
import { totalsOf } from '../timeline/timeline.ts';
import { canRead, type Definition, type Evaluation, kindsReadBy } from './definition.ts';
import { Definitions } from './registry.ts';
import { successRatio } from './success-ratio.ts';
import { userUptime } from './user-uptime/user-uptime.ts';

/** A definition, with settings that its schema has accepted. */
export interface Rule {
  readonly definition: Definition;
  readonly settings: unknown;
}

export interface RuleOptions {
  /** A registered name. Each kind of evidence has a default. */
  readonly definition?: string;
  /** The definition's settings, such as `{ cutoff: '10m' }`. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly definitions?: Definitions;
}

const NO_USERS: Remark = {
  code: 'no-users',
  message:
    'Attempts that name no user are judged by the success ratio. For user-uptime, set the attribute user.id on ' +
    'server spans, or give a table a user column and name it with --column user=NAME.',
};

const named = (kinds: readonly string[]): string => formatList(kinds.map((kind) => `${kind}s`));

/** Whether user-uptime met attempts in the period, but not one user. The success ratio then stands in for it. */
export function foundNoUser({ definition }: Rule, evaluations: readonly Evaluation[]): boolean {
  const total = (amountOf: (evaluation: Evaluation) => number | null): number =>
    sum(evaluations.map((each) => amountOf(each) ?? 0));
  const attempts = total(({ parameters }) => parameters.attempts);
  return (
    definition === userUptime &&
    attempts > 0 &&
    // Weights that are not whole are added in another order.
    total(({ parameters }) => parameters.attemptsWithoutUser) > attempts * (1 - 1e-12) &&
    evaluations.map(({ timeline }) => totalsOf(timeline.minutes)).every(({ good, bad }) => good + bad === 0)
  );
}

/** The rule that was asked for, or else the one that suits the evidence. */
export function chooseRule(
  profile: Profile,
  { definition: name, settings = {}, definitions = new Definitions() }: RuleOptions,
  warn: (warning: Remark) => void,
): Rule {
  const { kinds } = profile;
  const definition = name === undefined ? definitions.defaultFor(profile) : definitions.get(name);
  const subject = quote(profile.subject.name);
  if (!definition || !canRead(definition, kinds)) {
    const suitable = definitions.list().filter((each) => canRead(each, kinds));
    throw new InputError(
      `${subject} has only ${named(kinds)}, which ${name ?? 'the engine'} cannot judge. ` +
        `Definitions that can: ${suitable.map((each) => each.name).join(', ')}.`,
    );
  }
  const { suggests } = profile.subject;
  if (name === undefined && suggests !== undefined && suggests !== definition.name) {
    const known = definitions.list().map((each) => each.name);
    if (!known.includes(suggests)) {
      warn({
        code: 'unknown-definition',
        message: `Some evidence suggests the definition ${quote(suggests)}${didYouMean(suggests, known)}, which is not loaded, so ${definition.name} judges it. Load its plugin, or name a definition.`,
      });
    }
  }
  const read = kindsReadBy(definition);
  const unused = kinds.filter((kind) => !read.includes(kind));
  if (unused.length > 0) {
    warn({
      code: 'unused-evidence',
      message: `${definition.name} reads only ${named(read)}, so the ${named(unused)} of ${subject} were not used.`,
    });
  }
  if (name !== undefined || definition !== successRatio) {
    return { definition, settings: parseSettings(definition.settings, settings, definition.name) };
  }
  // The success ratio stands in for user-uptime, whose settings may be meant for the other subjects.
  if (!profile.summed) warn(NO_USERS);
  const { incidentBelow } = parseSettings(userUptime.settings, settings, userUptime.name);
  return { definition, settings: { incidentBelow } };
}
