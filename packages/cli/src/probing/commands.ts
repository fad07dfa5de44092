import { type Command, Option } from 'commander';
import {
  choice,
  clockFlags,
  examples,
  forwardingFlags,
  list,
  pairs,
  slotFlags,
  untilStoppedFlags,
  wholeNumber,
  wholeNumbers,
} from '../flags.ts';
import type { ProbeFlags } from './probe.ts';

export const keyFlag = (): Option =>
  new Option('--key <text>', "the shared key of STAMP's authenticated mode").env('AVAILKIT_STAMP_KEY');

export const familyFlag = (): Option =>
  new Option('--family <number>', 'only IPv4 or IPv6: 4 or 6 (default: IPv4 first)').argParser(wholeNumber);

export function tlsFlags(command: Command): Command {
  return command
    .option('--trust <file>', "certificates to trust, in place of the system's")
    .option('--insecure', 'take any certificate');
}

/** How a service is used. */
export function useFlags(command: Command): Command {
  return tlsFlags(command.optionsGroup('The service:'))
    .option('--expect <text>', 'what the reply, the file or the answer must hold')
    .option('--status <list>', 'the HTTP statuses that are a success (default: 200 to 399)', wholeNumbers)
    .option('--method <name>', 'of HTTP (default: GET)')
    .option('--header <name=value>', 'of HTTP; repeatable', pairs)
    .option('--body <text>', 'of HTTP')
    .option('--send <text>', 'what to say first by TCP or TLS; \\r and \\n are line ends')
    .option('--user <name>', 'to log in with; the password is AVAILKIT_PROBE_PASSWORD')
    .option('--start-tls', 'of SMTP')
    .option('--allow <list>', 'other hosts that redirects may go to', list)
    .option('--file <file>', 'any other settings, such as the steps of a journey, in YAML')
    .addOption(familyFlag());
}

export function addProbeCommands(program: Command): void {
  const naming = (command: Command): Command =>
    command
      .option('--name <name>', 'what to call it (default: its target)')
      .option('--label <name=value>', 'a label for its subjects; repeatable', pairs);

  const path = program
    .command('path')
    .summary('measure a path by STAMP, and judge it by Y.1540')
    .description(
      'Sends test packets to STAMP or TWAMP Light reflectors until Ctrl-C, and then reports on the round trip and on each way.',
    )
    .argument(
      '<host[:port]...>',
      'reflectors (default port: 862); an IPv6 address goes in brackets before a port',
    )
    .optionsGroup('The stream:')
    .option('--interval <duration>', 'between packets (default: 1s)')
    .addOption(choice('--schedule <kind>', 'default: periodic', 'periodic poisson'))
    .option('--size <bytes>', 'of each UDP payload (default: 44, or 112 with a key)', wholeNumber)
    .option('--dscp <number>', '0 to 63 (default: 0)', wholeNumber)
    .option('--from <address[:port]>', 'to send from')
    .addOption(familyFlag())
    .addOption(keyFlag());
  forwardingFlags(slotFlags(clockFlags(untilStoppedFlags(naming(path)))))
    .addHelpText(
      'after',
      examples(
        'path 127.0.0.1:8620 --for 5m',
        'path 127.0.0.1:8620 --interval 20ms --size 160 --dscp 46 --set class=0 --for 2m',
        'path 127.0.0.1:8620 --interval 10ms --synchronised --definition m2301 --set portion=domain --for 15m',
      ),
    )
    .action(async (targets: string[], flags: ProbeFlags) =>
      (await import('./probe.ts')).runProbes('paths', targets, flags),
    );

  program
    .command('reflect')
    .summary('answer STAMP and TWAMP Light test packets, and be the far end of load tests')
    .description(
      'Runs a STAMP reflector until Ctrl-C. It never answers with more bytes than it received, and limits its rate. ' +
        'With AVAILKIT_TEST_KEY set, it also takes part in load tests from whoever has that key, on the same port by TCP.',
    )
    .option('--listen <address:port>', 'any but loopback lets other machines in', '127.0.0.1:862')
    .option('--stateless', "give back the sender's sequence numbers, in place of counting each session")
    .option('--dscp <number>', 'of its replies (default: 0)', wholeNumber)
    .option('--synchronised', 'say that this clock is right')
    .option('--allow <list>', 'answer only these addresses and prefixes (default: all)', list)
    .option('--rate <number>', 'the most packets a second for one address (default: 5000)', wholeNumber)
    .option('--total-rate <number>', 'and for all together (default: 20000)', wholeNumber)
    .addOption(keyFlag())
    .option('--for <duration>', 'stop after this long')
    .optionsGroup('Load tests:')
    .addOption(new Option('--test-key <text>', 'without one, it takes part in none').env('AVAILKIT_TEST_KEY'))
    .option('--load-rate <rate>', 'the most that a test may send each way (default: 1Gbit/s)')
    .option('--load-time <duration>', 'the longest that one may last (default: 25h)')
    .option('--load-port <number>', 'the UDP port of their packets (default: any that is free)')
    .option('--interface <name>', 'also take part with raw Ethernet frames, on this one')
    .addHelpText(
      'after',
      examples('reflect --listen 127.0.0.1:8620', 'reflect --listen "[::1]:8620" --stateless'),
    )
    .action(async (flags: { for?: string }) => (await import('./reflect.ts')).runReflect(flags));

  const probe = program
    .command('probe')
    .summary('try services at intervals, and judge them by Y.1562')
    .description(
      'Tries each target until Ctrl-C, faster while it is down, and then reports its availability, delays and ratios.',
    )
    .argument(
      '<target...>',
      'http://, https://, dns://SERVER/NAME, tcp://, tls://, ftp://, smtp:// or smtps://',
    )
    .optionsGroup('The trials:')
    .option('--interval <duration>', 'between trials (default: 5s)')
    .option('--while-down <duration>', 'between trials after a failure (default: a tenth, and at least 1s)')
    .option('--timeout <duration>', 'a trial that takes longer has failed (default: 10s)');
  forwardingFlags(untilStoppedFlags(useFlags(naming(probe))))
    .addHelpText(
      'after',
      examples(
        'probe http://127.0.0.1:8080/health --expect ok --for 10m',
        'probe "dns://127.0.0.1/shop.example?type=AAAA" ftp://127.0.0.1/test.bin --set delayBelow=500ms',
        'probe http://127.0.0.1:8080 --file journey.yaml --url http://127.0.0.1:9540',
      ),
    )
    .action(async (targets: string[], flags: ProbeFlags) =>
      (await import('./probe.ts')).runProbes('services', targets, flags),
    );

  program
    .command('compose')
    .description("estimate a path's delay, variation, loss and capacity from y1540's reports on its sections")
    .argument('<file...>', 'reports from --json; FILE#SUBJECT chooses among several results')
    .option('--json', 'print the parameters as JSON')
    .addHelpText('after', examples('compose access.json#a:forward core.json#b:forward'))
    .action(async (files: string[], flags: { json?: boolean }) =>
      (await import('./compose.ts')).runCompose(files, flags),
    );
}
