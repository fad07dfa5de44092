import type { Destination } from '../analyses/groups.ts';
import type { SubjectEvidence } from '../evidence/evidence.ts';
import type { ObservationKind } from '../observations.ts';
import type { Conformance, Parameters, Remark, Result, Settings, Strip, TimeBin } from '../report.ts';
import type { Schema } from '../schema.ts';
import type { Labels } from '../subject.ts';
import type { Period } from '../time/period.ts';
import type { TimeZone } from '../time/zone.ts';
import type { Scope } from '../timeline/overrides.ts';
import type { Minutes, Timeline } from '../timeline/timeline.ts';
import type { TrafficProfile } from '../traffic/report.ts';

/** A pure rule from observations to a timeline and parameters. */
export interface Definition<Parsed = unknown> {
  readonly name: string;
  /** The clause that it implements. */
  readonly source: string;
  /** One sentence for people. */
  readonly summary: string;
  readonly reads: ObservationKind;
  /** A second kind, which it can also judge alone. */
  readonly readsToo?: ObservationKind;
  /** A kind that adds to its parameters, and that it cannot judge alone. */
  readonly readsBeside?: ObservationKind;
  readonly settings: Schema<Parsed>;
  /** When the subject is down, as a clause such as "more than 20% of a block's packets were lost". */
  downWhen?(settings: Settings): string;
  /**
   * One evaluation for each slice. It must not depend on the order in which the evidence came. `timelineOfStretches`
   * applies the period's overrides, and parameters should leave that time out.
   */
  evaluate(evidence: SubjectEvidence, period: Scope, settings: Parsed): Evaluation[];
}

export function kindsReadBy({ reads, readsToo, readsBeside }: Definition): ObservationKind[] {
  return [reads, readsToo, readsBeside].filter((kind) => kind !== undefined);
}

export function canRead({ reads, readsToo }: Definition, kinds: readonly ObservationKind[]): boolean {
  return kinds.some((kind) => kind === reads || kind === readsToo);
}

export interface Pooled {
  readonly result: Result;
  readonly evaluation: Evaluation;
}

export interface Evaluation {
  readonly slice?: Labels;
  /** The settings as they were applied, with every "auto" worked out. */
  readonly settings: Settings;
  /** From a custom definition, which whoever reads the result may not have. */
  readonly downWhen?: string;
  readonly timeline: Timeline;
  readonly parameters: Parameters;
  readonly conformance?: Conformance;
  /** How long its evidence is on its way, in milliseconds. Its latest state is its state now for so long. */
  readonly lag?: number;
  readonly stripOf?: (outage: Period) => Strip | undefined;
  /** Its share in the figures of the group that its label `group` names. */
  readonly destination?: Destination;
  /** The name of the network whose mean it counts in. */
  readonly network?: string;
  /** How it is taken together with the others that have the same value of a label, as one more result. */
  readonly pooling?: {
    readonly by: readonly string[];
    /** What `pool` needs of it. */
    readonly own: unknown;
    pool(members: readonly Pooled[], label: string): Evaluation;
  };
  readonly joinTimes?: TimeBin[];
  /** Where the attempts are calls. */
  readonly trafficIn?: (zone: TimeZone) => TrafficProfile;
  /** Successes and failures per minute, to set beside the timeline. */
  readonly attempts?: Minutes;
  /** What a reader must know before trusting the figure. Equal warnings are reported once. */
  readonly warnings?: readonly Remark[];
}
