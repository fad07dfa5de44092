// What each line of ping's output says.

export type Line =
  | { readonly kind: 'start'; readonly host: string; readonly firstNumber: number }
  | {
      readonly kind: 'reply';
      readonly host: string;
      readonly number: number;
      readonly roundTrip: number;
      readonly octets: number;
      readonly isErrored: boolean;
    }
  /** `silence` is printed as the next packet leaves. */
  | { readonly kind: 'silence' | 'error'; readonly number: number }
  | { readonly kind: 'summary'; readonly sent: number; readonly received: number; readonly took: number }
  | { readonly kind: 'wrong-data' | 'unsent' | 'interrupted' | 'windows' | 'other' | 'unread' };

const STAMP = /^\[(\d{9,10})(?:[.,](\d+))?\] ?/;
const START = /^PING(?:6\(.*\) \S+ --> (\S+)| ([^\s(]+) ?\(.*\).* (?:bytes of data\.|data bytes.*))$/;
const REPLY =
  /^(\d+) bytes from (\S+?)(?: \(.*\))?[:,] .*?\b(?:icmp_)?[sr]eq=(\d+)\b.*?(?: time[=<]([\d.,]+) ?ms|$)/;
const SILENCE = /^(?:no answer yet for icmp_seq=|Request timeout for icmp_seq )(\d+)$/;
const ERROR = /^From .* icmp_seq=(\d+) /;
const SUMMARY = /^(\d+) packets transmitted, (\d+) (?:packets )?received.*?(?:time (\d+) ?ms)?$/;
const WINDOWS = /^Pinging \S+ .*with \d+ bytes of data:$/;
const PLAIN: [RegExp, 'wrong-data' | 'unsent' | 'other'][] = [
  [/^wrong data byte/, 'wrong-data'],
  [/^ping6?: (sendmsg|sendto|local error)/, 'unsent'],
  [
    /^(---|PATTERN:|rtt |round-trip |pipe \d|#\d|[\da-f ]*$|\d+\/\d+ packets|\d+ bytes from .*: [A-Z]|Vr HL)/,
    'other',
  ],
];

/** With its time stamp in epoch milliseconds, or NaN. */
export function readLine(written: string): [Line, stamp: number] {
  const [prefix = '', seconds, fraction = 0] = STAMP.exec(written) ?? [];
  return [lineOf(written.slice(prefix.length).trim()), 1000 * Number(`${seconds}.${fraction}`)];
}

function lineOf(text: string): Line {
  let found;
  if ((found = REPLY.exec(text))) {
    const [, bytes, host, number, time] = found;
    const octets = Number(bytes) + (text.slice(0, text.indexOf('eq=')).split(':').length > 2 ? 40 : 20);
    const isErrored = /BAD CHECKSUM|truncated/.test(text);
    return {
      kind: 'reply',
      host,
      number: Number(number),
      roundTrip: Number(time?.replace(',', '.')),
      octets,
      isErrored,
    };
  }
  if ((found = SILENCE.exec(text))) return { kind: 'silence', number: Number(found[1]) };
  if ((found = ERROR.exec(text))) return { kind: 'error', number: Number(found[1]) };
  // Linux counts from 1. The others count from 0, and put a colon after the address.
  if ((found = START.exec(text))) {
    return { kind: 'start', host: found[1] ?? found[2], firstNumber: /^PING6|: \d+ data/.test(text) ? 0 : 1 };
  }
  if ((found = SUMMARY.exec(text))) {
    return { kind: 'summary', sent: Number(found[1]), received: Number(found[2]), took: Number(found[3]) };
  }
  if (text.startsWith('^C')) return { kind: 'interrupted' };
  if (WINDOWS.test(text)) return { kind: 'windows' };
  return { kind: PLAIN.find(([pattern]) => pattern.test(text))?.[1] ?? 'unread' };
}

export function isPingOutput(head: string): boolean {
  const lines = head.split(/[\r\n]+/).slice(0, 6);
  return lines.some((line) =>
    ['start', 'reply', 'silence', 'windows'].includes(readLine(line.trimStart().slice(0, 500))[0].kind),
  );
}
