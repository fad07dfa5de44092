// The union of all that makes a circuit unavailable (X.147 §7.3.1, X.137 §2), in either direction (X.147 §7.1).
import { LIMITS } from '../../limits.ts';
import { type Direction, DIRECTIONS, type State, type Transfer } from '../../observations.ts';
import { SECOND } from '../../time/duration.ts';
import { minus, type Period, union } from '../../time/period.ts';
import type { Scope, Stretch } from '../../timeline/overrides.ts';
import { upTimeOf } from '../../timeline/stretches.ts';
import { isReported, keptAs, reportedIn } from '../ethernet/reported.ts';
import type { Judged, PartOfEvidence } from '../transfer/parts.ts';
import { stretchesIn } from '../transfer/states.ts';
import { inOrderOnce } from '../transfer/tally.ts';
import { assess, type Finding } from './assess.ts';
import { criteriaOf, type Criterion, EVENT_BLOCK, type Marks } from './criteria.ts';
import { judgeLoopbacks } from './loopbacks.ts';
import { circuitTallies } from './parameters.ts';
import type { CriteriaSettings } from './settings.ts';
import { type Use, usesKept } from './uses.ts';

const WAYS = [undefined, ...DIRECTIONS] as const;

type Directed = Stretch & { readonly direction?: Direction };

/** A verdict rests on the rest of its block and on two neighbours each way, or on a run of loopbacks. */
export function reachOf({ block, trust, minMisses }: CriteriaSettings, longest: number): number {
  return 2 * Math.max(block, EVENT_BLOCK, trust) + (6 + minMisses) * longest;
}

export function judge(
  evidence: PartOfEvidence,
  period: Scope,
  settings: CriteriaSettings,
  marks: Marks,
): Judged {
  const { method, minMisses, trust } = settings;
  const transfers = inOrderOnce(evidence.transfers);
  const isUsed = (name: typeof method): boolean => method === 'all' || method === name;
  const uses: Use[] = [];
  function found<Each extends Finding>(
    by: string,
    findings: readonly Each[],
    grainOf = ({ grain }: Finding) => grain,
  ): readonly Each[] {
    for (const each of findings) uses.push({ start: each.start, end: each.end, by, grain: grainOf(each) });
    return findings;
  }

  // Time in which no service was due is excluded by any method.
  const status = WAYS.flatMap((direction): Directed[] => {
    const states = evidence.states.filter((each) => each.direction === direction);
    const stretches = stretchesIn(states, trust).filter(
      ({ state }) => isUsed('status') || state === 'excluded',
    );
    if (isUsed('status')) for (const use of usesOfStatus(states, stretches, trust)) uses.push(use);
    return stretches.map((each) => ({
      ...each,
      cause: each.state === 'down' ? (each.cause ?? 'status down') : each.cause,
      direction,
    }));
  });
  const loopbacks = isUsed('loopback') ? judgeLoopbacks(transfers, minMisses, method === 'loopback') : [];
  const ofDevice = (isUsed('device') ? reportedIn(transfers) : []).map((each) => ({
    ...keptAs(each),
    grain: each.end - each.start,
  }));
  const connectivity = [...status, ...found('loopback', loopbacks), ...found('device', ofDevice)];
  // What is lost while there is no connection is only another sign of that.
  const cutOff = union(connectivity.filter(({ state }) => state === 'down'));
  const counts = (isUsed('counts') ? criteriaOf(settings, marks) : []).flatMap((criterion) => {
    const { name, vouches, floor } = criterion;
    // The long blocks of rare events do not blunt what the other criteria can place.
    const findings = found(name, byWay(transfers, criterion), ({ state, grain }) =>
      floor && state === 'up' ? 0 : grain,
    );
    return minus(
      findings.filter(({ state }) => vouches || state !== 'up'),
      cutOff,
    );
  });

  const stretches = joined(upBothWays([...connectivity, ...counts]));
  return {
    stretches: [...stretches, ...joined(usesKept(uses))],
    tallies: circuitTallies(transfers, upTimeOf(stretches), period, settings),
  };
}

/** Samples place a change no better than the time between them. A whole stretch has its own edges. */
function usesOfStatus(states: readonly State[], stretches: readonly Stretch[], usual: number): Use[] {
  const samples = states.filter(({ end }) => end === undefined).sort((a, b) => a.time - b.time);
  const steps = samples.slice(1).flatMap(({ time: end }, before) => {
    const { time: start, trust = usual, state } = samples[before];
    return state === 'up' && end - start <= trust && trust < LIMITS.endOfTime
      ? { start, end, grain: end - start }
      : [];
  });
  const known = stretches.filter(({ state }) => state === 'up' || state === 'down');
  return [...steps.filter(({ grain }) => grain >= SECOND), ...known].map((each) => ({
    grain: 0,
    ...each,
    by: 'status',
  }));
}

/** A round trip speaks only where its two ways do not. */
function byWay(transfers: readonly Transfer[], criterion: Criterion): (Finding & Directed)[] {
  const [whole, forward, backward] = WAYS.map((direction) => {
    const own = transfers.filter((each) => !each.roundTrip && each.direction === direction);
    return assess(own, criterion).map((finding) => ({ ...finding, direction }));
  });
  const trips = waysOfTrips(transfers.filter(({ roundTrip }) => roundTrip)).flatMap((way) =>
    assess(way, criterion),
  );
  return [...whole, ...forward, ...backward, ...minus(trips, common(union(forward), union(backward)))];
}

/** Each way of a round trip is charged with all the loss that is not known to be the other's. */
function waysOfTrips(trips: readonly Transfer[]): (readonly Transfer[])[] {
  if (!trips.some(({ lostThere, lostBack }) => lostThere ?? lostBack)) return [trips];
  const less = (trip: Transfer, sent = 0, lost = 0): Transfer =>
    lost > 0 ? { ...trip, sent: trip.sent! - sent, lost: trip.lost! - lost } : trip;
  return [
    trips.map((each) => less(each, 0, each.lostBack)),
    trips.map((each) => less(each, each.lostThere, each.lostThere)),
  ];
}

function common<Part extends Period>(periods: readonly Part[], others: readonly Period[]): Part[] {
  return minus(periods, minus(union(periods), others));
}

/** One way alone cannot show that a circuit is available. */
function upBothWays(all: readonly Directed[]): Stretch[] {
  const [forward, backward] = DIRECTIONS.map((way) =>
    union(all.filter(({ state, direction }) => state === 'up' && direction === way)),
  );
  return [
    ...all.filter(({ state, direction }) => state !== 'up' || !direction),
    ...common(forward, backward).map(({ start, end }): Stretch => ({ start, end, state: 'up' })),
  ];
}

/** Like stretches become one, so that no cause weighs twice. */
function joined(stretches: readonly Stretch[]): Stretch[] {
  const alike = new Map<string, Stretch[]>();
  for (const each of stretches) {
    const note = each.state === 'up' && isReported(each) ? undefined : each.note;
    const key = `${each.state} ${note}\n${each.cause}`;
    if (!alike.get(key)?.push(each)) alike.set(key, [{ ...each, note }]);
  }
  return [...alike.values()].flatMap((all) => {
    const [{ state, cause, note }] = all;
    return union(all).map(({ start, end }) => ({ start, end, state, cause, note }));
  });
}
