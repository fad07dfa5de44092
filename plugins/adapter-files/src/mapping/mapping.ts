import { formatList, InputError, quote } from '@availkit/sdk';
import { parseColumnName } from '@availkit/tables';
import { frameRoles, transferRoles } from '../circuits/columns.ts';
import type { Config, Content } from '../config.ts';
import { Clues, isFlag, isOutcome, isState } from './clues.ts';
import type { Columns } from './columns.ts';
import { detectContent, impliedContent } from './detect-content.ts';
import { type Role, ROLES } from './roles.ts';

export type RoleColumns = Partial<Record<Role, number>>;

/** What a table holds, and which column plays which part. */
export interface Mapping {
  readonly content: Content;
  /** Whether the content was worked out, not given. Rows further down may yet show that it is something else. */
  readonly isDetected: boolean;
  /** `time` is the instant of a row, whatever its name. */
  readonly roles: RoleColumns;
  /** The columns that results are split by, by label. */
  readonly by: ReadonlyMap<string, number>;
}

/** Roles that a record may leave out, so that their columns can first appear deep in a file. */
export const OPTIONAL_ROLES: Record<Content, Role[]> = {
  requests: ['user', 'client', 'cause'],
  outages: ['end', 'duration', 'cause'],
  samples: ['cause'],
  counts: [],
  levels: [],
  transfers: [],
  frames: [],
};

const CONTENT: Record<
  Content,
  { needs: string; roles: (clues: Clues, config: Config) => RoleColumns | undefined }
> = {
  requests: { needs: 'time and status (or success, or failed); user or client', roles: requestRoles },
  outages: { needs: 'start, and end or duration', roles: outageRoles },
  samples: { needs: 'time and state (or down)', roles: sampleRoles },
  counts: { needs: 'time, and two of good, bad and total', roles: countRoles },
  levels: { needs: 'time and value', roles: levelRoles },
  transfers: { needs: 'time; sent and lost (or delivered), or loopback', roles: transferRoles },
  frames: { needs: 'time, octets (or bits), de and delay', roles: frameRoles },
};

export function mapTable(columns: Columns, config: Config): Mapping {
  const clues = new Clues(columns);
  const listed = `Its columns are ${columns.list()}.`;
  if (!clues.has('time')) {
    const ofCalls = /^Its columns are "1", /.test(listed)
      ? ' If it holds call records, pass --content calls.'
      : '';
    throw new InputError(
      `no column is plainly the time. ${listed} Name it with --column time=NAME.${ofCalls}`,
    );
  }
  const asked = config.content ?? impliedContent(clues);
  const content = asked ?? detectContent(clues);
  if (!content) throw undetected(columns);
  const own = CONTENT[content].roles(clues, config);
  if (!own) {
    throw new InputError(
      `to read ${content}, name with --column ROLE=NAME the roles ${CONTENT[content].needs}. ${listed}`,
    );
  }
  if (content !== 'requests' && !config.failureRule.isDefault) {
    throw new InputError(
      `--fail-status and --slower-than apply to requests, and it holds ${content}. ` +
        'If each row is a request or a probe, pass --content requests.',
    );
  }
  const roles = { time: clues.column('time'), ...own };
  if (clues.column('date') !== roles.time) roles.date = clues.column('date');
  return {
    content,
    isDetected: asked === undefined,
    roles,
    by: splitColumns(columns, config, content, roles),
  };
}

function pick(clues: Clues, ...roles: Role[]): RoleColumns {
  return Object.fromEntries(roles.map((role) => [role, clues.column(role)]));
}

/** A status and a flag may both be there. The row then fails if either says so, unless the user named one. */
function requestRoles(clues: Clues, { failureRule }: Config): RoleColumns | undefined {
  const { columns } = clues;
  const present = (['status', 'success', 'failed'] as const).filter((role) => clues.has(role));
  const given = present.filter((role) => columns.isGiven(role));
  const outcomes = (given.length > 0 ? given : present).filter(
    (role, _, all) => role !== 'failed' || !all.includes('success'),
  );
  if (outcomes.length === 0) return undefined;
  const roles = pick(clues, ...outcomes, ...OPTIONAL_ROLES.requests);
  // Beside a user, a `count` is more likely of something that the request returned.
  if (columns.isGiven('weight') || !clues.has('user', 'client')) roles.weight = clues.column('weight');
  if (failureRule.slowerThan === undefined) return roles;

  const latency =
    (columns.isGiven('duration') ? undefined : clues.column('latency')) ?? clues.column('duration');
  if (latency !== undefined) return { ...roles, latency };
  const hint = columns.named('trailing') === undefined ? '' : ' "trailing" is a number that ends the line.';
  throw new InputError(
    `--slower-than needs --column latency=NAME. Its columns are ${columns.list()}.${hint}`,
  );
}

function outageRoles(clues: Clues): RoleColumns | undefined {
  const { columns } = clues;
  if (!clues.has('end', 'duration')) return undefined;
  if (
    !clues.has('end') &&
    !columns.isGiven('duration') &&
    ['hours', 'minutes'].every((name) => columns.named(name) !== undefined)
  ) {
    throw new InputError(
      'it has a column of hours and one of minutes, which may be parts of one duration or the same twice. ' +
        'Add them up in one column, or choose with --column duration=NAME.',
    );
  }
  const roles = pick(clues, 'state', ...OPTIONAL_ROLES.outages);
  if (clues.column('endDate') !== roles.end) roles.endDate = clues.column('endDate');
  return { time: clues.column('start') ?? clues.column('time'), ...roles };
}

function sampleRoles(clues: Clues): RoleColumns | undefined {
  const role = (['state', 'down', 'status', 'success'] as const).find((each) => clues.has(each));
  return role && { [role === 'down' ? 'down' : 'state']: clues.column(role), ...pick(clues, 'cause') };
}

/** `subject` tells apart the series of a running total. */
function countRoles(clues: Clues): RoleColumns | undefined {
  const present = (['total', 'good', 'bad'] as const).filter((role) => clues.has(role));
  return present.length < 2 ? undefined : pick(clues, ...present.slice(0, 2), 'subject');
}

function levelRoles(clues: Clues): RoleColumns | undefined {
  const [only, ...others] = clues.has('value') ? [clues.column('value')] : clues.otherNumbers();
  return only === undefined || others.length > 0 ? undefined : { value: only, ...pick(clues, 'level') };
}

function splitColumns(
  columns: Columns,
  config: Config,
  content: Content,
  roles: RoleColumns,
): Map<string, number> {
  const by = new Map<string, number>();
  for (const label of config.by) {
    const role = ROLES.find((each) => each === label);
    by.set(
      label,
      columns.named(label) ?? (role && (roles[role] ?? columns.inRole(role))) ?? columns.refuse(label),
    );
  }
  // Samples of several things, read as one series, would each cut the other short.
  const needsSplit =
    ['samples', 'levels', 'transfers', 'frames'].includes(content) ||
    (content === 'outages' && roles.state !== undefined);
  const subject = columns.isGiven('subject') || needsSplit ? columns.inRole('subject') : undefined;
  if (subject !== undefined && ![...by.values()].includes(subject)) {
    by.set(parseColumnName(columns.header(subject)).whole, subject);
  }
  for (const label of content === 'transfers' || content === 'frames' ? ['pvc', 'dlci'] : []) {
    const column = columns.named(label);
    if (column !== undefined && ![...by.values()].includes(column)) by.set(label, column);
  }
  return by;
}

function undetected(columns: Columns): InputError {
  const flags = columns.inRole('status', isFlag);
  if (flags !== undefined && columns.values(flags).every(isFlag)) {
    const name = quote(columns.header(flags));
    return new InputError(
      `the column ${name} holds 0 and 1, and either could mean success. ` +
        `Pass --column state=${name} if 1 is up, --column success=${name} if 1 is a request that succeeded, ` +
        `or --column failed=${name} if 1 is one that failed.`,
    );
  }
  const choices = Object.entries(CONTENT).map(([content, { needs }]) => `\n  ${content.padEnd(9)} ${needs}`);
  const named = columns.inRole('status') ?? columns.inRole('state');
  const values =
    named === undefined
      ? []
      : [...new Set(columns.values(named))].filter((text) => !isOutcome(text) && !isState(text)).map(quote);
  const unknown =
    values.length === 0
      ? ''
      : ` Most of ${quote(columns.header(named!))} is unreadable as a status or state: ${formatList(values, 4)}.`;
  return new InputError(
    `its columns do not show what it holds.${unknown} Its columns are ${columns.list()}.\n` +
      `Name them with --column ROLE=NAME. The roles are, for${choices.join('')}`,
  );
}
