import { InputError, quote } from '@availkit/sdk';
import { parseColumnName } from '@availkit/tables';
import { circuitContent } from '../circuits/columns.ts';
import type { Content } from '../config.ts';
import { type Clues, isFlag, isHttp, isSuccess } from './clues.ts';
import { type Role } from './roles.ts';

/** Naming a column for one of these roles says what the table holds. The first that applies wins. */
const IMPLIED_BY: [Content, Role[]][] = [
  ['frames', ['de', 'octets', 'bits']],
  [
    'transfers',
    ['sent', 'lost', 'delivered', 'bitsSent', 'callsFailed', 'loopback', 'loopbacks', 'capacity'],
  ],
  ['counts', ['good', 'bad', 'total']],
  ['levels', ['value']],
  ['requests', ['status', 'success', 'failed', 'weight']],
  ['outages', ['end']],
];

export function impliedContent({ columns }: Clues): Content | undefined {
  return IMPLIED_BY.find(([, roles]) => roles.some((role) => columns.isGiven(role)))?.[0];
}

/** What the columns show that the rows are. Where two readings would give different figures, it asks. */
export function detectContent(clues: Clues): Content | undefined {
  const hasUsers = clues.has('user', 'client');
  const hasOutcome = clues.has('status', 'success', 'failed') && !clues.columns.isGiven('state');
  const hasState = clues.has('state', 'down');
  const ofCircuit = hasUsers || hasOutcome || hasState ? undefined : circuitContent(clues);
  if (ofCircuit) return ofCircuit;
  if (holdsCounts(clues, hasUsers)) return 'counts';

  if (holdsStretches(clues)) {
    if (hasState) return 'outages';
    if (!hasOutcome) return clues.has('value') ? 'levels' : 'outages';
    const statuses = clues.values('status');
    const someSucceeded = !clues.has('status') || statuses.some(isSuccess);
    if (someSucceeded && (hasUsers || statuses.some(isHttp) || isBrief(clues))) return 'requests';
    // A list of outages may give the status that each one returned.
    if (!someSucceeded && !hasUsers) return 'outages';
    throw new InputError(
      'each row has a start, a length and an outcome, so it could be a request or an outage. ' +
        'Pass --content requests or --content outages.',
    );
  }
  if (hasOutcome && (hasUsers || !hasState)) return 'requests';
  if (hasState) return 'samples';
  const meansMore = (['status', 'good', 'bad', 'total'] as const).some((role) =>
    clues.columns.mentions(role),
  );
  return clues.has('value') || (clues.otherNumbers().length === 1 && !hasUsers && !meansMore)
    ? 'levels'
    : undefined;
}

function holdsCounts(clues: Clues, hasUsers: boolean): boolean {
  if ((['good', 'bad', 'total'] as const).filter((role) => clues.has(role)).length < 2) return false;
  const areFlags = [...clues.values('good'), ...clues.values('bad')].every(isFlag);
  // A request's `success` or `error` flag can stand beside a `total` that means something else.
  if (areFlags && hasUsers) return false;
  const mayBeAFlag = areFlags && clues.has('success') && clues.column('success') === clues.column('good');
  if (!mayBeAFlag || clues.values('total').every(isFlag)) return true;
  throw new InputError(
    `the column ${quote(clues.columns.header(clues.column('good')!))} holds only 0 and 1, so it could be a count or ` +
      'a flag. Pass --content counts, or --content requests with --column weight=NAME for a column that says how ' +
      'many requests each row stands for (--column weight= if each is one).',
  );
}

/** Whether each row is a stretch of time. A duration alone may just as well be that of a request or a probe. */
function holdsStretches(clues: Clues): boolean {
  if (clues.has('end') || clues.columns.isGiven('duration')) return true;
  if (!clues.has('duration')) return false;
  const hasVerdict = clues.has('state', 'down', 'success', 'failed') || clues.columns.mentions('status');
  if (isBrief(clues)) {
    return clues.has('start') && !clues.has('user', 'status', 'state', 'down', 'success', 'failed');
  }
  return clues.has('start') ? clues.has('status') || !clues.has('user') : !hasVerdict && !clues.has('user');
}

function isBrief(clues: Clues): boolean {
  const column = clues.column('duration') ?? clues.column('latency');
  return column !== undefined && (parseColumnName(clues.columns.header(column)).unit ?? Infinity) <= 1;
}
