import type { Attempts } from '../../evidence/attempt-log.ts';
import { firstIndex, withRoom } from '../../numbers.ts';
import { union, widen } from '../../time/period.ts';
import type { Outage } from '../../timeline/timeline.ts';
import { Members } from '../members.ts';
import { OutageCauses } from '../outage-causes.ts';
import { StretchFinder, type StretchRule, type UserStretches } from './user-stretches.ts';

/**
 * Adds to each slice's incidents their cause and the number of users who lost time in them. Incidents are
 * known only once every minute is summed, so this reads the attempts around them a second time.
 */
export function describeIncidents(attempts: Attempts, rule: StretchRule, incidents: Outage[][]): Outage[][] {
  const usersHit = incidents.map((ofSlice) => new Int32Array(ofSlice.length));
  const members = new Members(attempts);
  // For each member, the first incident that it has not been counted in.
  let uncounted = new Int32Array(members.count);

  const countUsers = ({ length, start, end, user, slice, down }: UserStretches): void => {
    for (let index = 0; index < length; index++) {
      if (!down[index]) continue;
      const ofSlice = incidents[slice[index]];
      const member = members.numberOf(user[index], slice[index]);
      uncounted = withRoom(uncounted, member + 1);
      let incident = Math.max(uncounted[member], firstEndingAfter(ofSlice, start[index]));
      while (incident < ofSlice.length && ofSlice[incident].start < end[index]) {
        usersHit[slice[index]][incident++]++;
      }
      uncounted[member] = incident;
    }
  };

  const finder = new StretchFinder(attempts, rule);
  const causes = new OutageCauses(attempts, incidents);
  for (const rows of attempts.inTimeOrder(
    union(incidents.flat().map((incident) => widen(incident, rule.cutoff))),
  )) {
    countUsers(finder.closedBy(rows));
    causes.add(rows);
  }
  return causes
    .finish()
    .map((ofSlice, slice) =>
      ofSlice.map((incident, index) => ({ ...incident, usersHit: usersHit[slice][index] })),
    );
}

export function firstEndingAfter(outages: readonly Outage[], time: number): number {
  return firstIndex(outages.length, (index) => outages[index].end > time);
}
