// Which tables are of a circuit, and which of their columns are read.
import { isNumber } from '@availkit/tables';
import type { Clues } from '../mapping/clues.ts';
import type { RoleColumns } from '../mapping/mapping.ts';
import type { Role } from '../mapping/roles.ts';
import { COUNT_ROLES } from './roles.ts';

/** Any of these is enough to judge by. */
const ENOUGH: readonly (readonly Role[])[] = [
  ['sent', 'lost'],
  ['sent', 'delivered'],
  ['bitsSent', 'bitsLost'],
  ['bitsSent', 'bitsErrored'],
  ['loopbacks', 'unanswered'],
  ['calls', 'callsFailed'],
];

const OF_TRANSFERS: readonly Role[] = [
  ...COUNT_ROLES,
  ...([
    'delay',
    'minDelay',
    'maxDelay',
    'roundTrip',
    'circuits',
    'capacity',
    'loopback',
    'direction',
  ] as const),
];

const pick = (clues: Clues, roles: readonly Role[]): RoleColumns =>
  Object.fromEntries(roles.flatMap((role) => (clues.has(role) ? [[role, clues.column(role)]] : [])));

/** For a table with no user, outcome or state. It claims none that its names show to be something else. */
export function circuitContent(clues: Clues): 'transfers' | 'frames' | undefined {
  if (frameRoles(clues) && !clues.has('sent')) return 'frames';
  const holdsNumbers = (role: Role): boolean =>
    clues.has(role) && clues.columns.mostly(clues.column(role)!, isNumber);
  const counts = Object.values(pick(clues, ['good', 'bad', 'total']));
  // Calls and their failures may be any counts of attempts.
  const areCallsOwn = counts.length < 2 && clues.has('resets', 'disconnects');
  const pairs = ENOUGH.filter(([first]) => first !== 'calls' || areCallsOwn);
  const hasResults = clues.has('loopback') && !holdsNumbers('loopback');
  if (!hasResults && !pairs.some((pair) => pair.every(holdsNumbers))) return undefined;
  const own = Object.values(pick(clues, OF_TRANSFERS));
  const isOfAttempts = counts.length >= 2 && counts.some((column) => !own.includes(column));
  const isOfOutages = clues.has('cause') && clues.has('end', 'duration');
  return isOfAttempts || isOfOutages || clues.has('value') ? undefined : 'transfers';
}

export function transferRoles(clues: Clues): RoleColumns | undefined {
  const isEnough =
    clues.has('loopback', 'capacity', 'resets', 'disconnects', 'delay', 'roundTrip') ||
    ENOUGH.some((pair) => pair.every((role) => clues.has(role)));
  if (!isEnough || (clues.has('lost', 'delivered', 'errored') && !clues.has('sent'))) return undefined;
  const roles = pick(clues, [...OF_TRANSFERS, 'end', 'interval']);
  // Beside a loopback's result, a duration is as likely to be its round trip.
  if (!clues.has('end', 'interval', 'loopback') && clues.has('duration')) {
    roles.interval = clues.column('duration');
  }
  if (clues.has('end') && clues.column('endDate') !== roles.end) roles.endDate = clues.column('endDate');
  return { time: clues.column('start') ?? clues.column('time'), ...roles };
}

export function frameRoles(clues: Clues): RoleColumns | undefined {
  const isEnough = clues.has('de') && clues.has('delay') && clues.has('octets', 'bits');
  return isEnough
    ? pick(clues, [clues.has('bits') ? 'bits' : 'octets', 'de', 'deOut', 'delay', 'bitsErrored', 'direction'])
    : undefined;
}
