// What the columns of a table of tests are.
import {
  didYouMean,
  formatList,
  InputError,
  quote,
  type TestFigures,
  type TestOutcome,
} from '@availkit/core';
import { parseColumnName, plainName } from '@availkit/tables';

type Figure = keyof TestFigures;

/** How each figure is written, and its other names. */
export const FIGURES: Record<Figure, [kind: 'count' | 'duration' | 'rate' | 'ratio', names?: string]> = {
  duration: ['duration', 'testduration seconds'],
  callAttempts: ['count'],
  callFailures: ['count', 'failedcalls'],
  callErrors: ['count'],
  resets: ['count'],
  resetStimuli: ['count'],
  resetPacketsIn: ['count'],
  resetPacketsOut: ['count'],
  disconnects: ['count', 'prematuredisconnects'],
  disconnectStimuli: ['count'],
  clearPacketsIn: ['count'],
  clearPacketsOut: ['count'],
  throughput: ['rate'],
  residualErrorRatio: ['ratio', 'rer'],
  bitsSent: ['count'],
  bitsLost: ['count', 'lostbits'],
  bitsErrored: ['count', 'erroredbits'],
  bitsExtra: ['count', 'extrabits'],
  framesSent: ['count', 'sentframes'],
  framesLost: ['count', 'lostframes'],
  framesErrored: ['count', 'erroredframes'],
  framesExtra: ['count', 'extraframes'],
  cir: ['rate'],
  setupDelay: ['duration', 'csd'],
  transferDelay: ['duration', 'dpd'],
  clearDelay: ['duration', 'cid'],
};

const OTHERS = {
  time: 'timestamp datetime start starttime testedat',
  date: 'day',
  subject: 'circuit service host',
  result: 'testresult verdict outcome',
  linkFault: 'linkfaults',
  testerFault: '',
};

export type Role = Figure | keyof typeof OTHERS;
export type Roles = Partial<Record<Role, number>>;

const NAMES = [
  ...Object.entries(OTHERS),
  ...Object.entries(FIGURES).map(([role, [, names = '']]) => [role, names]),
];
const ROLE_BY_NAME = new Map(
  NAMES.flatMap(([role, names]) =>
    [plainName(role), ...names.split(' ')].filter(Boolean).map((name) => [name, role as Role]),
  ),
);

/** A figure means nothing without one of these beside it. */
const PARTNERS: Partial<Record<Figure, Figure[]>> = {
  callAttempts: ['callFailures', 'callErrors'],
  callFailures: ['callAttempts'],
  callErrors: ['callAttempts'],
  resetPacketsIn: ['resetPacketsOut'],
  resetPacketsOut: ['resetPacketsIn'],
  clearPacketsIn: ['clearPacketsOut'],
  clearPacketsOut: ['clearPacketsIn'],
  bitsSent: ['bitsLost', 'bitsErrored', 'bitsExtra', 'residualErrorRatio', 'duration'],
  bitsLost: ['bitsSent'],
  bitsErrored: ['bitsSent'],
  bitsExtra: ['bitsSent'],
  framesSent: ['framesLost', 'framesErrored'],
  framesLost: ['framesSent'],
  framesErrored: ['framesSent'],
};

const RATE_UNIT = /[ _([]+([kMG]?)(?:bit\/s|bps|bit_s|b\/s)[)\]]?$/i;

export const nameOf = (role: string): string =>
  role.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** In bits a second. */
export function rateUnitOf(header: string): number {
  return 1000 ** ' KMG'.indexOf(RATE_UNIT.exec(header)?.[1].toUpperCase() || ' ');
}

export function roleNamed(header: string): Role | undefined {
  const { whole, stem } = parseColumnName(header.replace(RATE_UNIT, ''));
  const role = ROLE_BY_NAME.get(whole) ?? ROLE_BY_NAME.get(stem);
  // A note may be a unit that we do not know.
  return (role === 'throughput' || role === 'residualErrorRatio') && !ROLE_BY_NAME.has(whole)
    ? undefined
    : role;
}

export function columnNamed(headers: readonly string[], name: string): number {
  const column = headers.findIndex((header) => plainName(header) === plainName(name));
  if (column >= 0) return column;
  throw new InputError(`it has no column ${quote(name)}. It has ${formatList(headers.map(quote), 20)}.`);
}

/** `told` are the headers that the user gave to roles. What is wrong with those is for `checkRoles` to say. */
export function rolesOf(headers: readonly string[], told: Readonly<Record<string, string>>): Roles {
  const roles: Roles = {};
  const toldRoles = new Map(
    Object.entries(told).map(([role, header]) => [plainName(header), roleNamed(role)]),
  );
  for (const [column, header] of headers.entries()) {
    const asked = toldRoles.get(plainName(header));
    const role = asked ?? roleNamed(header);
    if (role && (asked || roles[role] === undefined)) roles[role] = column;
  }
  if (roles.time !== undefined || roles.date === undefined) return roles;
  const { date, ...others } = roles;
  return { time: date, ...others };
}

export function checkRoles(
  roles: Roles,
  headers: readonly string[],
  told: Readonly<Record<string, string>>,
): void {
  for (const [role, header] of Object.entries(told)) {
    const known = NAMES.map(([name]) => nameOf(name));
    if (!roleNamed(role)) {
      throw new InputError(
        `a table of tests has no role ${quote(role)}${didYouMean(role, known)}. It has ${formatList(known)}.`,
      );
    }
    columnNamed(headers, header);
  }
  if (roles.time === undefined) {
    throw new InputError(
      'it has no column of times, which show how far apart the tests are. Name it with --column time=NAME.',
    );
  }
  if (roles.result === undefined && judgedFigures(roles).length === 0) {
    throw new InputError(
      'it has no results and no figures to judge. Name a column with --column result=NAME.',
    );
  }
  for (const [figure, partners] of Object.entries(PARTNERS)) {
    if (!(figure in roles) || partners.some((partner) => partner in roles)) continue;
    const needed = nameOf(partners[0]);
    throw new InputError(
      `it has ${nameOf(figure)}, which needs ${needed}. Name that column with --column ${needed}=NAME.`,
    );
  }
}

/** Those that can fail a test. */
export function judgedFigures(roles: Roles): Figure[] {
  return (Object.keys(FIGURES) as Figure[]).filter(
    (name) => name in roles && name !== 'cir' && FIGURES[name][0] !== 'duration',
  );
}

function lookUp<Value>(meanings: [value: Value, words: string][]): (text: string) => Value | undefined {
  const values = new Map(meanings.flatMap(([value, words]) => words.split(' ').map((word) => [word, value])));
  return (text) => values.get(/\d/.test(text) ? text : plainName(text));
}

/** The words that mark a table as one of tests, and not of requests or samples. */
export const isTestWord = (text: string): boolean => /^((pass|fail)(ed)?|excluded?)$/.test(plainName(text));

export const readResult = lookUp<TestOutcome>([
  ['pass', 'pass passed p ok up available success'],
  ['fail', 'fail failed f down unavailable failure'],
  ['excluded', 'excluded exclude void unknown'],
  ['undecided', 'undecided inconclusive'],
]);

const NO = 'no none n false 0';

export const readLinkFault = lookUp<'inside' | 'outside' | 'none'>([
  ['inside', 'inside internal'],
  ['outside', 'outside external'],
  ['none', NO],
]);

export const readYesOrNo = lookUp([
  [true, 'yes y true 1'],
  [false, NO],
]);
