// The definitions that users and vendors write. They say only when a subject was up or down, so that unknown time,
// agreements and repeats are dealt with here, and a server can keep their timelines as it keeps those of `state`.
import { InputError, isInputError } from '../errors.ts';
import type { SubjectEvidence } from '../evidence/evidence.ts';
import { everyAttempt } from '../evidence/listing.ts';
import { KINDS } from '../evidence/profile.ts';
import { quote } from '../format.ts';
import { LIMITS, tooMany } from '../limits.ts';
import {
  type Attempt,
  contentOf,
  type Level,
  type State,
  STATE_NAMES,
  type Transfer,
} from '../observations.ts';
import type { Parameters, Settings } from '../report.ts';
import { NO_SETTINGS, type Schema } from '../schema.ts';
import { compareText } from '../subject.ts';
import { clip } from '../time/period.ts';
import { NO_OVERRIDE, overrideAt, type Scope, type Stretch } from '../timeline/overrides.ts';
import { timelineOfStretches } from '../timeline/stretches.ts';
import type { Definition, Evaluation } from './definition.ts';
import { withoutSuperseded } from './state.ts';

/** What a definition is shown of each kind of evidence. */
export interface ObservationsByKind {
  attempt: Attempt;
  transfer: Transfer;
  state: State;
  level: Level;
}

/** A rule of your own for when a subject is down. Its functions must be pure. */
export interface CustomDefinition<
  Kind extends keyof ObservationsByKind = keyof ObservationsByKind,
  Parsed = unknown,
> {
  /** Lower-case letters, digits and hyphens. */
  readonly name: string;
  /** The clause that it implements. */
  readonly source: string;
  /** One sentence for people. */
  readonly summary: string;
  readonly reads: Kind;
  readonly settings?: Schema<Parsed>;
  /** When the subject is down, as a clause such as "more than 20% of its frames were lost". */
  downWhen(settings: Parsed): string;
  /**
   * Is given one subject's observations in time order, with no repeats. Time that no stretch covers is unknown. It may
   * be shown a part of them, so a stretch may rest on no more than 250 instants of evidence on either side of it.
   */
  judge(observations: readonly ObservationsByKind[Kind][], settings: Parsed): readonly Stretch[];
  /** Further figures, from the observations that begin in the period of a report. */
  parameters?(observations: readonly ObservationsByKind[Kind][], settings: Parsed): Parameters;
}

type Shown = ObservationsByKind[keyof ObservationsByKind];

/** Its settings are wrapped, so that none is taken for a built-in definition's setting of the same name. */
const ownOf = (settings: unknown): unknown => (settings as { own: unknown }).own;

/** A custom definition as the engine runs it. */
export interface Adopted extends Definition {
  /** Changes when its code or its settings do. */
  method(settings: unknown): string;
  stretchesOf(evidence: SubjectEvidence, settings: unknown): Stretch[];
  readonly parametersOf?: (
    evidence: SubjectEvidence | undefined,
    period: Scope,
    settings: unknown,
  ) => Parameters;
  evaluationOf(
    stretches: readonly Stretch[],
    period: Scope,
    settings: unknown,
    parameters: Parameters,
  ): Evaluation;
}

const REACH = 250;
/** In instants. It bounds the time and memory of one call. */
const PART = 20_000;
const MOST_PARAMETERS = 50;

export function isCustom(definition: Pick<Definition, 'name'> | undefined): definition is Adopted {
  return definition !== undefined && 'stretchesOf' in definition;
}

/** Checks a definition's shape, and infers its types. */
export function defineDefinition<Kind extends keyof ObservationsByKind, Parsed = object>(
  definition: CustomDefinition<Kind, Parsed>,
): CustomDefinition<Kind, Parsed> {
  const { name, reads } = definition;
  if (typeof name !== 'string' || !/^[a-z][a-z0-9-]*$/.test(name)) {
    throw new TypeError(`The definition name "${name}" must be lower-case letters, digits and hyphens.`);
  }
  const needed = { source: 'string', summary: 'string', downWhen: 'function', judge: 'function' } as const;
  for (const [key, type] of Object.entries(needed)) {
    if (typeof definition[key as keyof typeof needed] !== type) {
      throw new TypeError(`The definition "${name}" must have "${key}", a ${type}.`);
    }
  }
  if (!KINDS.includes(reads)) {
    throw new TypeError(`The definition "${name}" must have "reads": attempt, transfer, state or level.`);
  }
  return definition;
}

export function adopt(custom: CustomDefinition, edition = ''): Adopted {
  const {
    name,
    source,
    summary,
    reads,
    settings: { '~standard': schema } = NO_SETTINGS,
  } = defineDefinition(custom);
  /** Its faults are the user's to hear of, and cost only the subjects that it judges. */
  const guarded = <Value>(work: () => Value): Value => {
    try {
      return work();
    } catch (error) {
      if (isInputError(error)) throw error;
      const message = error instanceof Error ? error.message : String(error);
      throw new InputError(`The definition ${name} failed: ${message.replace(/\.$/, '')}.`);
    }
  };
  const adopted: Adopted = {
    name,
    source,
    summary,
    reads,
    method: (settings) => `${edition} ${JSON.stringify(flattened(ownOf(settings)))}`,
    settings: {
      '~standard': {
        jsonSchema: schema.jsonSchema,
        validate(given) {
          const result = schema.validate(given);
          return result instanceof Promise || result.issues ? result : { value: { own: result.value } };
        },
      },
    },
    stretchesOf: (evidence, settings) =>
      guarded(() =>
        inParts(shownOf(evidence, reads), (part) =>
          checkedStretches(custom.judge(part, ownOf(settings)), part.length),
        ),
      ),
    parametersOf:
      custom.parameters &&
      ((evidence, period, settings) => {
        const counted = (evidence ? shownOf(evidence, reads) : []).filter(
          ({ time }) => time >= period.start && time < period.end && overrideAt(period, time) === NO_OVERRIDE,
        );
        return guarded(() => checkedParameters(custom.parameters!(counted, ownOf(settings))));
      }),
    evaluationOf: (stretches, period, settings, parameters) => ({
      settings: flattened(ownOf(settings)),
      downWhen: guarded(() => String(custom.downWhen(ownOf(settings)))),
      timeline: timelineOfStretches(stretches, period, 'unknown'),
      parameters,
    }),
    evaluate: (evidence, period, settings) => [
      adopted.evaluationOf(
        adopted.stretchesOf(evidence, settings),
        period,
        settings,
        adopted.parametersOf?.(evidence, period, settings) ?? {},
      ),
    ],
  };
  return adopted;
}

/** In an order that owes nothing to how they came. */
function shownOf(evidence: SubjectEvidence, kind: keyof ObservationsByKind): Shown[] {
  if (kind === 'attempt') {
    if (evidence.attempts.rowCount > LIMITS.heldObservations) {
      throw tooMany('attempts for a custom definition', LIMITS.heldObservations, 'Write them as weights.');
    }
    const all = everyAttempt(evidence.attempts, { start: 0, end: LIMITS.endOfTime });
    // A server has only hashes of users, so no definition is shown more than which are the same.
    const users = new Map<string, string>();
    const aliasOf = (user: string): string =>
      users.get(user) ?? users.set(user, `user ${users.size + 1}`).get(user)!;
    return all
      .sort((a, b) => a.time - b.time || compareText(keyOf(a), keyOf(b)))
      .map((each) => (each.user === undefined ? each : { ...each, user: aliasOf(each.user) }));
  }
  const all: readonly (Transfer | State | Level)[] =
    kind === 'state' ? withoutSuperseded(evidence.states) : evidence[`${kind}s`];
  return all
    .toSorted((a, b) => a.time - b.time || compareText(keyOf(a), keyOf(b)))
    .filter(
      (each, place, sorted) =>
        sorted[place - 1]?.time !== each.time || keyOf(sorted[place - 1]) !== keyOf(each),
    );
}

function keyOf(observation: Shown): string {
  if ('outcome' in observation) {
    const { outcome, cause, weight, duration, slice } = observation;
    return JSON.stringify([outcome, cause, weight, duration, slice]);
  }
  if (observation.kind === 'transfer') return JSON.stringify(contentOf(observation));
  if (observation.kind === 'level') return JSON.stringify([observation.name, observation.value]);
  const { state, cause, end, trust, direction } = observation;
  return JSON.stringify([state, cause, String(end), String(trust), direction]);
}

/** Nothing is known of the time before the first observation. */
function inParts(all: readonly Shown[], judge: (part: Shown[]) => readonly Stretch[]): Stretch[] {
  const firsts = all.flatMap(({ time }, place) => (all[place - 1]?.time === time ? [] : place));
  const stretches: Stretch[] = [];
  for (let instant = 0; instant < firsts.length; instant += PART) {
    const own = { start: all[firsts[instant]].time, end: all[firsts[instant + PART]]?.time ?? Infinity };
    for (const stretch of judge(
      all.slice(firsts[Math.max(0, instant - REACH)], firsts[instant + PART + REACH]),
    )) {
      const { start, end } = clip(stretch, own);
      const { state, cause } = stretch;
      const last = stretches.at(-1);
      if (end <= start) continue;
      if (last?.end === start && last.state === state && last.cause === cause) {
        stretches[stretches.length - 1] = { ...last, end };
      } else stretches.push({ start, end, state, cause });
    }
  }
  return stretches;
}

/** Throws if they are not what `judge` may give for so many observations. */
export function checkedStretches(stretches: readonly Stretch[], observations: number): readonly Stretch[] {
  const given: unknown = stretches;
  if (!Array.isArray(given)) throw new Error('"judge" must return an array of stretches');
  if (stretches.length > 1000 + 10 * observations) {
    throw new Error('"judge" gave more than ten stretches for each observation');
  }
  for (const stretch of stretches) {
    const { start, end, state, cause = '' } = stretch ?? {};
    if (!Number.isFinite(start) || typeof end !== 'number' || !(end >= start)) {
      throw new Error('a stretch needs a start, and an end that is not before it');
    }
    if (!STATE_NAMES.includes(state) || typeof cause !== 'string') {
      throw new Error("a stretch's state must be up, down, unknown or excluded, and its cause text");
    }
  }
  return stretches;
}

/** An empty divisor gives `null`. */
function checkedParameters(parameters: Parameters): Parameters {
  const entries = Object.entries(parameters);
  if (entries.length > MOST_PARAMETERS) throw new Error(`it has more than ${MOST_PARAMETERS} parameters`);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      if (!/^[a-z][A-Za-z\d]{0,59}$/.test(name) || typeof (value ?? 0) !== 'number') {
        throw new Error(
          `the parameter ${quote(name)} must be a number or null, with a name such as frameLossRatio`,
        );
      }
      return [name, Number.isFinite(value) ? value : null];
    }),
  );
}

function flattened(parsed: unknown): Settings {
  return Object.fromEntries(
    Object.entries(parsed ?? {}).map(([name, value = null]: [string, unknown]) => [
      name,
      value === null || /^(string|number|boolean)$/.test(typeof value) ? value : JSON.stringify(value),
    ]),
  ) as Settings;
}
