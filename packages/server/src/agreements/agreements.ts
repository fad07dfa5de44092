import {
  endOfMinute,
  hullOf,
  type InputError,
  MINUTE,
  type Report,
  subjectKey,
  TimeZone,
  Warnings,
} from '@availkit/core';
import {
  type Agreement,
  agreementNamed,
  type Case,
  docketsFor,
  type Match,
  periodNamed,
  reportOn,
  Roll,
  sharedZone,
  type WrittenRange,
} from '@availkit/core/agreements';
import { TRAFFIC_PARAMETERS } from '@availkit/core/traffic';
import type { StatementSummary } from '@availkit/report';
import type { Store } from '@availkit/store';
import type { LoadedConfig } from '../config/load.ts';
import { Refusal } from '../refusal.ts';
import type { Queries, Selection } from '../timelines/queries.ts';
import { Corrections } from './corrections.ts';
import { Statements } from './statements.ts';
import { storeWitness } from './witness.ts';

export interface AgreementQuery extends Selection, WrittenRange {
  /** All, if left out. */
  readonly agreement?: string;
  readonly windows?: readonly string[];
  readonly counts?: boolean;
  readonly inDetail?: boolean;
}

/** These need every attempt or sample of a period. */
export const COUNTED = new RegExp(
  `^(users|usersHit|busiestUsers.*|samples|listedOutages|(lowest|highest)Level|${TRAFFIC_PARAMETERS.join('|')})$`,
);

/** The server's agreements, on its stored timelines. */
export class Agreements {
  readonly corrections: Corrections;
  readonly statements: Statements;
  readonly #parts: { store: Store; queries: Queries };
  readonly #config: () => LoadedConfig;

  constructor(store: Store, queries: Queries, config: () => LoadedConfig) {
    this.#parts = { store, queries };
    this.#config = config;
    this.corrections = new Corrections(store, () => config().terms);
    this.statements = new Statements(store);
  }

  get all(): readonly Agreement[] {
    return this.#config().terms.agreements;
  }

  /** The one that they all share, or else the server's. */
  get zone(): TimeZone {
    return sharedZone(this.all) ?? new TimeZone(this.#config().timeZone);
  }

  named(name: string): Agreement {
    try {
      return agreementNamed(name, this.all);
    } catch (error) {
      throw new Refusal(404, (error as InputError).message);
    }
  }

  /** Only what an objective needs is worked out, unless more is asked for. */
  async caseFor(
    agreements: readonly Agreement[],
    asked: Pick<AgreementQuery, 'counts' | 'inDetail'> & { readonly warnings?: Warnings } = {},
  ): Promise<Case> {
    const { terms, writtenRules: rules } = this.#config();
    const objectives = agreements.flatMap((agreement) => agreement.objectives);
    const { warnings = new Warnings() } = asked;
    const witness = await storeWitness(this.#parts, {
      rules,
      warn: warnings.warn,
      inDetail: asked.inDetail ?? true,
      needsDownPeriods: objectives.some(({ kind }) => kind === 'frequency'),
      counts:
        asked.counts ?? objectives.some((each) => each.kind === 'parameter' && COUNTED.test(each.parameter)),
    });
    return {
      witness,
      warnings,
      roll: new Roll(witness.parties, terms.composites),
      terms: { ...terms, corrections: await this.corrections.all() },
    };
  }

  /** The same document as `analyze --agreement` gives, and the keys of the subjects that it does not cover. */
  async report(query: AgreementQuery): Promise<{ report: Report; uncovered: Set<string> }> {
    const agreements = query.agreement === undefined ? this.all : [this.named(query.agreement)];
    const given = { ...(await this.caseFor(agreements, query)), only: matchOf(query) };
    const covered = new Set(
      agreements.flatMap((agreement) => given.roll.coveredBy(agreement, given.only).parties),
    );
    const now = Date.now();
    const spans = (await this.#parts.store.subjects()).flatMap(({ notes }) => notes?.span ?? []);
    const thisMinute = { start: endOfMinute(now) - MINUTE, end: endOfMinute(now) };
    const dockets = docketsFor(agreements, query, {
      span: spans.length > 0 ? hullOf(spans) : thisMinute,
      now,
      isLive: true,
    });
    const timeZone = query.timeZone ?? sharedZone(agreements)?.name ?? this.#config().timeZone;
    const report = await reportOn(given, dockets, { timeZone, windows: query.windows });
    const uncovered = given.witness.parties.filter((party) => !covered.has(party));
    return { report, uncovered: new Set(uncovered.map(({ subject }) => subjectKey(subject))) };
  }

  issue(name: string, period: string): Promise<(StatementSummary & { isNew: boolean })[]> {
    const agreement = this.named(name);
    return this.statements.issue(() => this.caseFor([agreement]), agreement, periodNamed(agreement, period));
  }
}

function matchOf({ names, labels = {} }: Selection): Match {
  return {
    ...Object.fromEntries(Object.entries(labels).map(([key, value]) => [key, [value]])),
    ...(names && { subject: names }),
  };
}
