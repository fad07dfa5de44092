// Groups of flags that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander';

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  availkit ${line}\n`).join('')}\nExit codes: 0 done; 1 an agreement was missed or a test failed; 2 bad usage or input.`;
}

export function outputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print the whole report as JSON')
    .option('--html <file>', 'write a self-contained page; - is standard output')
    .option('--csv <file>', 'write a row for each subject; - is standard output');
}

export function ruleFlags(command: Command): Command {
  return command
    .optionsGroup('What to measure:')
    .option(
      '--definition <name>',
      'the rule to apply; see "availkit definitions" (default: to suit the input)',
    )
    .option('--set <name=value>', 'a setting of the definition; repeatable', pairs)
    .option('--time-zone <zone>', 'for times that name no zone, and for showing times (default: UTC)');
}

export function measureFlags(command: Command): Command {
  return ruleFlags(command)
    .option('--cutoff <duration>', 'user-uptime: the gap after which a user is away, or auto (default: 30m)')
    .option(
      '--from <time>',
      'start of the period, such as 2026-03 or now-7d (default: the first observation)',
    )
    .option('--to <time>', 'end of the period, exclusive (default: the last observation)')
    .option('--windows <list>', 'window lengths, such as 1m,1h,1d', list);
}

export function agreementFlags(command: Command, value: string, description: string): Command {
  return command
    .option(`--agreement ${value}`, description)
    .option('--period <name>', "one of an agreement's periods, such as 2026-03, in place of --from and --to");
}

export function pluginFlag(command: Command): Command {
  return command.option(
    '--plugin <name>',
    'a package or a path that brings adapters, definitions or MIB profiles; repeatable',
    repeated,
  );
}

export function readingFlags(command: Command): Command {
  return slotFlags(captureFlags(callFlags(tableFlags(command))))
    .option('--pair', 'the two captures are of the two ends of a path')
    .optionsGroup("A plugin's format:")
    .option('--option <name=value>', 'one of its options, as JSON or else as text; repeatable', jsonPairs);
}

function tableFlags(command: Command): Command {
  command
    .optionsGroup('What the evidence is:')
    .option('--subject <name>', "what to call the subject of a table or log (default: the file's name)")
    .option('--by <column>', 'one result for each value of a column or attribute; repeatable', list)
    .option('--fail-status <list>', 'statuses that fail besides 500 and above, such as 429,408', list)
    .option('--slower-than <duration>', 'a request that takes longer fails')
    .optionsGroup('Spans:')
    .option(
      '--user-attributes <list>',
      'the attributes that name a user, best first (default: user.id and its kin)',
      list,
    )
    .option('--spans <list>', 'the kinds that are attempts (default: root,server)', list)
    .option(
      '--ignore <attribute=value>',
      'spans that are no attempt, such as url.path=/healthz; repeatable',
      valuesByName,
    )
    .option('--fail-rpc-status <list>', "gRPC statuses that fail besides the server's faults", list)
    .option('--max-slices <number>', 'the most results for one service under --by (default: 200)', Number)
    .optionsGroup('SNMP recordings, and ping with no time stamps:')
    .option('--taken <time>', 'when the last one was made (default: when its file was written)')
    .optionsGroup('Where a table leaves it open:')
    .option('--column <role=name>', 'which column is the time, user, status, start, end…; repeatable', pairs)
    .addOption(
      choice(
        '--content <kind>',
        'what the rows are',
        'requests outages samples counts levels transfers frames calls',
      ),
    );
  timeCellFlags(command)
    .addOption(choice('--duration-unit <unit>', 'of a duration that is a bare number', 'ns us ms s m h d'))
    .addOption(choice('--decimal-mark <mark>', 'how to read 1,234', 'point comma'))
    .option('--cumulative', 'counts are running totals')
    .option('--no-cumulative', 'counts are for one interval each')
    .option('--contract <terms>', 'of a list of frames, such as bc=64000,be=32000,tc=1s')
    .option('--ongoing', 'every outage with no end is still going on (default: only the latest)');
  return savedFileFlags(command);
}

export function timeCellFlags(command: Command): Command {
  return command
    .addOption(choice('--date-order <order>', 'how to read 03/04/2026', 'dmy mdy ymd'))
    .addOption(choice('--repeated-time <which>', 'for a local time that occurs twice', 'earlier later'))
    .addOption(choice('--time-unit <unit>', 'of a time that is a bare number', 's ms us ns days'));
}

export function savedFileFlags(command: Command): Command {
  return command
    .option('--encoding <name>', 'of text that is not Unicode (default: windows-1252)')
    .option('--sheet <name>', 'the sheet of a workbook');
}

export function callFlags(command: Command): Command {
  return command
    .optionsGroup('Call records:')
    .option('--destinations <list>', 'prefixes, such as 0049,0044 (default: up to three digits)', list)
    .option('--trunk-groups <name=channels>', 'such as carrier=SIP/acme*; repeatable', valuesByName)
    .option('--line-groups <name=numbers>', 'such as sales=1XX,20; repeatable', valuesByName)
    .option('--causes <cause=class>', 'such as BLIND_TRANSFER=noAnswer; repeatable', pairs);
}

/** For a command that reports once it is stopped. */
export function untilStoppedFlags(command: Command, keepsFrames = false): Command {
  outputFlags(command).option('--for <duration>', 'stop after this long (default: at Ctrl-C)');
  return ruleFlags(keepsFrames ? command.option('--write <file>', 'keep the frames, as pcapng') : command);
}

export function clockFlags(command: Command): Command {
  return command
    .optionsGroup('Packets:')
    .option('--synchronised', 'all the clocks agree: give one-way delay')
    .option('--wait <duration>', 'Tmax: a packet or a reply that takes longer is lost (default: 3s)');
}

export function slotFlags(command: Command): Command {
  return command
    .optionsGroup('IP paths:')
    .option(
      '--slot <duration>',
      'packets are counted in slots this long (default: 10s, or a minute with no loss)',
    )
    .option(
      '--repair <scheme>',
      'count the blocks that a repair of 3/9 packets, or of 3/100ms, could not mend',
    )
    .addOption(
      choice(
        '--reflector <kind>',
        'whether a STAMP reflector numbers its own replies (default: auto)',
        'auto stateful stateless',
      ),
    );
}

export function oamFlags(command: Command): Command {
  return clockFlags(command)
    .optionsGroup('Ethernet OAM:')
    .option('--clear-after <number>', 'the CCMs that end a loss of continuity (default: 1)', wholeNumber);
}

export function captureFlags(command: Command): Command {
  return oamFlags(command)
    .option('--at <id>', 'the MEP that the capture is taken at', wholeNumber)
    .addOption(choice('--silence <what>', 'a time with no packets at all', 'auto outage unknown'))
    .optionsGroup('Frame Relay:')
    .option('--n392 <number>', 'so many unanswered polls are a failure of the link (default: 3)', wholeNumber)
    .option('--n393 <number>', 'among so many of the last (default: 4)', wholeNumber)
    .optionsGroup('Multicast:')
    .option('--groups <list>', 'only these groups or prefixes; ! before one leaves it out', list)
    .option(
      '--receiver <[file=]address>',
      'a host that the capture is at (default: all that it shows); repeatable',
      list,
    )
    .option('--quiet <duration>', 'the silence that shows that a flow has ended (default: 1s)');
}

export function interfaceFlags(command: Command): Command {
  return command
    .optionsGroup('What to read of an SNMP device:')
    .option('--interface <list>', 'only these names; * is any text, and ! before one leaves it out', list)
    .option('--if-alias <list>', 'only these aliases, likewise', list)
    .option('--if-type <list>', 'only these types, such as ethernetCsmacd or 6, likewise', list)
    .option(
      '--speed <name=mbits>',
      'the true speed of interfaces, where the device is wrong; repeatable',
      pairs,
    )
    .option('--mibs <list>', 'only these profiles, such as IF-MIB (default: all that it has)', list)
    .option('--profile <file>', 'a further MIB profile; repeatable', repeated);
}

/** With the letters that Net-SNMP's tools use. */
export function credentialFlags(command: Command): Command {
  const secret = (flags: string, description: string, name: string): Option =>
    new Option(flags, description).env(`AVAILKIT_SNMP_${name}`);
  return command
    .optionsGroup('The device:')
    .addOption(choice('-v, --snmp-version <version>', 'default: 3 if there is a user, else 2c', '1 2c 3'))
    .addOption(secret('-c, --community <text>', 'default: public', 'COMMUNITY'))
    .option('-u, --user <name>', 'for version 3')
    .option('-l, --level <level>', 'noAuthNoPriv, authNoPriv or authPriv (default: by the passwords given)')
    .option('-a, --auth-protocol <name>', 'MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512 (default: SHA)')
    .addOption(secret('-A, --auth-password <text>', 'for authentication', 'AUTH_PASSWORD'))
    .option('-x, --priv-protocol <name>', "DES, AES, AES-256, or Cisco's AES-256-C (default: AES)")
    .addOption(secret('-X, --priv-password <text>', 'for privacy', 'PRIV_PASSWORD'))
    .option('-n, --context <name>', 'the version 3 context')
    .option('-t, --timeout <seconds>', 'for each request (default: 3)')
    .option('-r, --retries <number>', 'default: 1', Number)
    .option('--max-repetitions <number>', 'rows to ask for at once; 0 is GetNext (default: 10)', Number)
    .option('--any-address', 'take replies from any address, by their request id alone');
}

export function connectionFlags(
  command: Command,
  where = 'where it is (default: AVAILKIT_URL, or http://127.0.0.1:9540)',
): Command {
  return command
    .optionsGroup('The server:')
    .option('--url <address>', where)
    .option('--token-file <file>', 'holds its token (default: the token is AVAILKIT_TOKEN)')
    .option('--ca <file>', 'certificates to trust');
}

/** For a command that measures, and can send what it finds to a server. */
export function forwardingFlags(command: Command): Command {
  return connectionFlags(command, 'send to it, in place of a report').option(
    '--buffer <folder>',
    'keeps what it has not yet taken (default: availkit-buffer)',
  );
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export function wholeNumbers(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...list(text).map(wholeNumber)];
}

export function choice(flags: string, description: string, choices: string): Option {
  return new Option(flags, description).choices(choices.split(' '));
}

export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('It needs an equals sign between the two parts.');
  return { ...earlier, [text.slice(0, equals).trim()]: text.slice(equals + 1) };
}

function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function jsonPairs(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [[name, value]] = Object.entries(pairs(text));
  try {
    return { ...earlier, [name]: JSON.parse(value) as unknown };
  } catch {
    return { ...earlier, [name]: value };
  }
}

function valuesByName(text: string, earlier: Record<string, string[]> = {}): Record<string, string[]> {
  const [[name, value]] = Object.entries(pairs(text));
  return { ...earlier, [name]: [...(Object.hasOwn(earlier, name) ? earlier[name] : []), value] };
}
