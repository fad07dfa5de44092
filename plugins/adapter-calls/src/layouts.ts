// Which column of a call file is which.
import { formatList, InputError, quote } from '@availkit/sdk';
import {
  type HeaderRules,
  isDatum,
  isNumber,
  parseColumnName,
  plainName,
  type Rows,
  type Table,
} from '@availkit/tables';

/** The names that a column in each role may have, likeliest first. */
const NAMES = {
  start:
    'startstamp calldate start starttime callstart setuptime startepoch datetimeorigination timestamp datetime time',
  date: 'date startdate',
  answer: 'answerstamp answer answertime connecttime answerepoch datetimeconnect',
  end: 'endstamp end endtime callend disconnecttime releasetime endepoch datetimedisconnect',
  duration: 'duration callduration holdingtime',
  conversation: 'billsec conversation talktime billableseconds',
  cause: 'hangupcauseq850 q850 q850cause hangupcause releasecause disconnectcause disposition cause',
  status: 'sipstatus sipcode siptermstatus sipresponse responsecode status',
  caller: 'calleridnumber src caller callingnumber callingpartynumber ani from',
  called:
    'destinationnumber dst called callee callednumber calledpartynumber finalcalledpartynumber dnis destination to',
  id: 'uuid uniqueid callid id',
  linkedId: 'linkedid',
  channel: 'channel',
  outChannel: 'dstchannel',
  trunkGroup: 'trunkgroup trunk gateway outgoingtrunk carrier context',
  incomingGroup: 'incominggroup incomingtrunk',
  account: 'accountcode account',
};

export type Role = keyof typeof NAMES;
export const ROLES = Object.keys(NAMES) as [Role, ...Role[]];
export type Columns = Partial<Record<Role, number>>;

export interface Layout {
  readonly name: 'Asterisk' | 'FreeSWITCH' | 'mapped';
  readonly columns: Columns;
  /** Set where the ids are in Asterisk's optional columns, which can differ from row to row. */
  readonly hasOptionalIds?: boolean;
}

const ASTERISK: Columns = {
  ...{ account: 0, caller: 1, called: 2, channel: 5, outChannel: 6, start: 9, answer: 10, end: 11 },
  ...{ duration: 12, conversation: 13, cause: 14 },
};
const FREESWITCH: Columns = {
  ...{ caller: 1, called: 2, trunkGroup: 3, start: 4, answer: 5, end: 6, duration: 7, conversation: 8 },
  ...{ cause: 9, id: 10, account: 12 },
};

/** By how many columns an Asterisk row has. With 17 or 20, the one that could be `userfield` is taken as `uniqueid`. */
export const OPTIONAL_IDS: Readonly<Record<number, Pick<Columns, 'id' | 'linkedId'>>> = {
  17: { id: 16 },
  18: { id: 16 },
  19: { linkedId: 17 },
  20: { id: 16, linkedId: 18 },
  21: { id: 16, linkedId: 19 },
};

const SEPARATOR = '"?\\s*[,;\\t]\\s*"?';
const LENGTHS = `\\d${SEPARATOR}\\d[\\d., ]{0,12}${SEPARATOR}`;
const MARKS = [
  // Two lengths and a cause, and then Asterisk's accounting flag or FreeSWITCH's UUID.
  new RegExp(
    `${LENGTHS}[A-Z][A-Z_ ]+${SEPARATOR}(DOCUMENTATION|BILLING|OMIT|Unknown|[\\da-f]{8}-[\\da-f]{4}-)`,
  ),
  /^(?=.*[,;\t])(.*\b(billsec|hangup[_ ]?cause|dstchannel|q\.?850|dateTimeOrigination)\b|(?=.*\bdisposition\b).*\b(src|dst|answer)\b)/i,
];

export function isCallFile(head: string): boolean {
  return MARKS.some((mark) => mark.test(head.slice(0, 4096)));
}

const rankIn = (role: Role, header: string): number => {
  const { whole, stem } = parseColumnName(header);
  const names = NAMES[role].split(' ');
  return names.includes(whole) ? names.indexOf(whole) : names.indexOf(stem);
};

export function headerRules(told: readonly string[]): HeaderRules {
  const names = told.map(plainName);
  const countKnownNames = (cells: readonly string[]): number =>
    cells.filter((cell) => names.includes(plainName(cell)) || ROLES.some((role) => rankIn(role, cell) >= 0))
      .length;
  return {
    countKnownNames,
    isHeaderLike: (cells) => countKnownNames(cells) > 2 && !cells.some(isDatum),
    leastColumns: 21,
  };
}

/** `told` names columns by their header, or by their number from 1. */
export function layoutOf(table: Table, sample: Rows, told: Partial<Record<Role, string>>): Layout {
  const hasHeader = table.columns.some((name, place) => name !== String(place + 1));
  const found = hasHeader ? byHeader(table.columns) : byShape(sample);
  const chosen = Object.entries(told).map(
    ([role, name]) => [role as Role, columnNamed(name, table, hasHeader)] as const,
  );
  // A column that the user gave a role has no other.
  const left = Object.entries(found.columns).filter(
    ([, column]) => !chosen.some(([, taken]) => taken === column),
  );
  const columns: Columns = Object.fromEntries([...left, ...chosen]);

  const need = (what: string, ...roles: Role[]): void => {
    if (roles.some((role) => columns[role] !== undefined)) return;
    const flags = roles.map((role) => `--column ${role}=${hasHeader ? 'NAME' : 'NUMBER'}`).join(' or ');
    const first = table.columns.map((name, column) =>
      hasHeader ? quote(name) : `${name}: ${quote(sample.text(0, column))}`,
    );
    throw new InputError(
      `no column is known to say ${what}. Pass ${flags}. Its columns are ${formatList(first.slice(0, hasHeader ? undefined : sample.filled[0]), 25)}. If it holds no calls, say what with --content.`,
    );
  };
  need('when a call began', 'start');
  need('how long a call lasted', 'end', 'duration');
  need('why a call ended', 'cause', 'status');
  // A Q.850 cause does not say it: 16 ends calls that were answered, and calls that were not.
  if (
    !sample
      .texts(columns.cause ?? Infinity)
      .some((text) => /^(answered|no answer|(sip\W*)?[2-6]\d\d\b.*)$/i.test(text))
  ) {
    need('whether a call was answered', 'answer', 'conversation', 'status');
  }
  return { ...found, columns };
}

function byHeader(headers: readonly string[]): Layout {
  const columns: Columns = {};
  for (const role of ROLES) {
    const [best] = headers
      .map((header, column) => ({ column, rank: rankIn(role, header) }))
      .filter(({ column, rank }) => rank >= 0 && !Object.values(columns).includes(column))
      .sort((a, b) => a.rank - b.rank);
    if (best) columns[role] = best.column;
  }
  // Alone, it may as well say "voice".
  if (columns.outChannel === undefined) delete columns.channel;
  return { name: 'mapped', columns };
}

function byShape(sample: Rows): Layout {
  const mostly = (column: number, test: (text: string) => boolean): boolean =>
    2 * sample.texts(column).filter(test).length > sample.count;
  const fits = ({ start, duration, cause }: Columns): boolean =>
    mostly(start!, isDatum) &&
    mostly(duration!, isNumber) &&
    mostly(cause!, (text) => /^[A-Z][A-Z_ ]+$/.test(text));
  if (fits(ASTERISK)) return { name: 'Asterisk', columns: ASTERISK, hasOptionalIds: true };
  return fits(FREESWITCH) ? { name: 'FreeSWITCH', columns: FREESWITCH } : { name: 'mapped', columns: {} };
}

function columnNamed(name: string, { columns }: Table, hasHeader: boolean): number {
  const place = columns.findIndex((header) => plainName(header) === plainName(name));
  if (place >= 0) return place;
  if (/^[1-9]\d*$/.test(name) && Number(name) <= columns.length) return Number(name) - 1;
  throw new InputError(
    `it has no column ${quote(name)}. ${hasHeader ? `It has ${formatList(columns.map(quote), 25)}.` : 'It has no header, so name columns by their numbers, from 1.'}`,
  );
}
