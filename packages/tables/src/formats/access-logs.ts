import type { FormatContext } from '../row-notes.ts';
import type { Cells } from '../row-packer.ts';
import type { Table } from '../table.ts';
import { lineTable } from './line-table.ts';

interface AccessLog {
  readonly format: string;
  readonly columns: readonly string[];
  readonly durationUnit?: number;
  /** The line's cells; or 'other' for a line that belongs in such a log but is no finished request. */
  parse(line: string): Cells | 'other' | undefined;
}

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
const BRACKETED_TIME = String.raw` \[(\d\d?/\w{3}/\d{4}:[^\]]{8,24}|\d{4}-\d\d-\d\d[T ][^\]]{8,26})\] `;

/** "GET /a?b HTTP/1.1" gives GET and /a. */
function methodAndPath(request = ''): [method: string, path: string] {
  const [, method = '', path = ''] = /^([A-Z]+) (?:\w+:\/\/[^/ ]*)?([^ ?]*)/.exec(request) ?? [];
  return [method, path];
}

const COMMON = new RegExp(`${BRACKETED_TIME}${QUOTED} (\\d{3})(?= |$)(?: \\S+)?(?: ${QUOTED} ${QUOTED}?)?`);

/** Apache's and nginx's common and combined formats, with or without a virtual host or a syslog prefix before. */
const commonLog: AccessLog = {
  format: 'common-log',
  columns: ['time', 'client', 'user', 'status', 'method', 'path', 'host', 'referrer', 'agent', 'trailing'],
  parse(line) {
    const match = COMMON.exec(line);
    if (!match) return undefined;
    const [whole, time, request, status, referrer, agent] = match;
    const before = line.slice(0, match.index).replace(/, /g, ',').split(' ');
    // The identd field is "-" in practice, and a user's name may hold spaces.
    const dash = before.indexOf('-', 1);
    const identd = dash > 0 && dash < before.length - 1 ? dash : before.length - 2;
    if (identd < 1) return undefined;
    const trailing = /[ =](\d+(?:\.\d+)?)$/.exec(line.slice(match.index + whole.length).slice(-30))?.[1];
    const [client, user, host] = [before[identd - 1], before.slice(identd + 1).join(' '), before[identd - 2]];
    return [time, client, user, status, ...methodAndPath(request), host, referrer, agent, trailing];
  },
};

const HAPROXY = new RegExp(
  `:\\d{1,5}${BRACKETED_TIME}(\\S+?)~? ([^ /]+)/(\\S+) (?:-?\\d+/){4}\\+?(-?\\d+) (-1|\\d{1,3}) \\S+ \\S+ \\S+ (\\S{4}) `,
);
const HAPROXY_OTHER = new RegExp(
  `haproxy\\[\\d+\\]: |:\\d{1,5}${BRACKETED_TIME}\\S+: |^\\[?(NOTICE|WARNING|ALERT)\\]|^(Proxy|Server) `,
);

/** HAProxy's `option httplog` (configuration manual §8.2.3). */
const haproxyLog: AccessLog = {
  format: 'haproxy',
  columns: [
    'time',
    'client',
    'status',
    'duration',
    'cause',
    'method',
    'path',
    'frontend',
    'backend',
    'server',
  ],
  durationUnit: 1,
  parse(line) {
    const match = HAPROXY.exec(line);
    if (!match) return HAPROXY_OTHER.test(line) ? 'other' : undefined;
    const [, time, frontend, backend, server, duration, status, ending] = match;
    // -1 is "no response". A termination state that begins with C says that the client left first (§8.5).
    const wasCutOff = status === '-1';
    if (wasCutOff && /^c/i.test(ending)) return 'other';
    return [
      time,
      line.slice(line.lastIndexOf(' ', match.index) + 1, match.index),
      wasCutOff ? 'error' : status,
      duration,
      wasCutOff ? `no response (${ending.slice(0, 2)})` : '',
      ...methodAndPath(line.slice(line.indexOf('"', match.index) + 1)),
      frontend,
      backend,
      server,
    ];
  },
};

const LOAD_BALANCER =
  /^(?:[a-z0-9]+ )?(\d{4}-\d\d-\d\dT\S+) (\S+) (\S+):\d+ (\S+) (-?[\d.]+) (-?[\d.]+) (-?[\d.]+) (\d+|-) \S+ \S+ \S+ "([^"]*)/;

/** AWS Application and Classic Load Balancers. The status is the one that the client got. */
const loadBalancerLog: AccessLog = {
  format: 'aws-elb',
  columns: ['time', 'client', 'status', 'duration', 'method', 'path', 'host', 'balancer', 'target'],
  durationUnit: 1000,
  parse(line) {
    const match = LOAD_BALANCER.exec(line);
    if (!match) return undefined;
    const [, time, balancer, client, target, inbound, inTarget, outbound, status, request] = match;
    // -1 marks a stage that the request did not reach.
    const seconds = [inbound, inTarget, outbound].reduce(
      (total, stage) => total + Math.max(0, Number(stage)),
      0,
    );
    const host = /^\S+ \w+:\/\/([^/: ]+)/.exec(request)?.[1];
    return [time, client, status, seconds.toFixed(6), ...methodAndPath(request), host, balancer, target];
  },
};

/** The table, if one of the first lines is a request in a log format that we know. */
export function openAccessLog(
  firstLines: readonly string[],
  chunks: AsyncIterable<Buffer>,
  context: FormatContext,
): Table | undefined {
  const log = [commonLog, haproxyLog, loadBalancerLog].find((each) =>
    firstLines.some((line) => Array.isArray(each.parse(line.trim()))),
  );
  if (!log) return undefined;
  return lineTable(log, chunks, context, (line, number) => {
    const cells = log.parse(line);
    if (cells === 'other') return void context.ignored.add(number, 'is not a finished HTTP request', line);
    if (!cells && !line.startsWith('#')) context.skipped.add(number, `is not a ${log.format} line`, line);
    return cells;
  });
}
