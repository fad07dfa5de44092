// The flags of the load tests.
import { type Command, Option } from 'commander';
import { choice, examples, list, pairs } from '../flags.ts';
import { familyFlag, tlsFlags } from './commands.ts';

const farEndFlags = (command: Command): Command =>
  command
    .addOption(new Option('--key <text>', "the far end's key").env('AVAILKIT_TEST_KEY'))
    .addOption(familyFlag());

const storedFlags = (command: Command): Command =>
  command
    .option('--name <subject>', 'with --url, store the result as levels of this subject')
    .option('--label <name=value>', 'a label for it; repeatable', pairs);

export const certificateFlags = (command: Command): Command =>
  command
    .option('--html <file>', "write an activation test's certificate")
    .option('--agreement <file>', 'if it passed, write its criteria as an agreement')
    .option('--time-zone <zone>', 'of the times in the certificate (default: UTC)');

const activation = (command: Command): Command =>
  certificateFlags(
    farEndFlags(
      command
        .argument('<profile>', 'the circuit and its services, in YAML; see the manual')
        .option('--target <host:port>', 'the far end, where availkit reflect runs')
        .option('--interface <name>', 'send raw Ethernet frames on it, and not UDP')
        .option('--tests <list>', 'only these of cir, eir, policing, cbs, ebs and performance', list)
        .option('--step <duration>', 'of each configuration test, from 1s to 60s (default: 5s)')
        .option('--duration <duration>', 'of the performance test, such as 15m, 2h or 24h (default: 15m)'),
    ),
  ).addHelpText(
    'after',
    examples(
      'test activation circuit.yaml --html certificate.html --agreement accepted.yaml',
      'test activation circuit.yaml --tests performance --duration 24h --json',
    ),
  );

const capacity = (command: Command): Command =>
  storedFlags(
    farEndFlags(
      command
        .argument('<host:port>', 'the far end, where availkit reflect runs')
        .addOption(
          choice('--direction <way>', 'forward is from this host (default: forward)', 'forward backward'),
        )
        .addOption(choice('--search <type>', 'default: B', 'B C'))
        .option('--flows <number>', 'in parallel, up to 10 (default: 1)')
        .option('--duration <duration>', 'of the search, after its preamble (default: 10s)')
        .option('--preamble <duration>', 'at the starting rate (default: 2s)')
        .option('--bimodal <number>', 'also report so many first sub-intervals apart from the rest')
        .option('--size <bytes>', 'of each IP packet (default: 1250)')
        .option('--dscp <number>', '0 to 63 (default: 0)', Number)
        .option('--max-rate <rate>', "search no higher (default: the far end's cap)")
        .option('--at-least <rate>', 'a lower capacity fails')
        .option('--verify', 'then send 99% of what was found')
        .option('--rate <rate>', 'in place of a search, verify this rate')
        .option('--file <file>', "any other settings, such as the search's thresholds, in YAML"),
    ),
  ).addHelpText(
    'after',
    examples(
      'test capacity 127.0.0.1:8620 --max-rate 100Mbit/s',
      'test capacity 127.0.0.1:8620 --direction backward --search C --verify',
    ),
  );

const speed = (command: Command): Command =>
  storedFlags(
    tlsFlags(
      farEndFlags(
        command
          .argument('<target>', 'a far end as HOST:PORT, or the http(s) address of a large file')
          .option('--upload <address>', "for a file's uplink: one that takes any POST")
          .option('--connections <number>', 'up to 10 (default: 3)')
          .option('--duration <duration>', 'of the downlink, and of the uplink (default: 7s)')
          .option('--pre-test <duration>', 'before each (default: 2s)')
          .option('--pings <number>', 'for the latency (default: 10)')
          .option('--file <file>', 'any other settings, in YAML'),
      ),
    ),
  ).addHelpText('after', examples('test speed 127.0.0.1:8620', 'test speed http://127.0.0.1:8080/large.bin'));

/** Each adds its own argument. */
export const LOAD_TESTS: [
  name: string,
  target: string,
  summary: string,
  flags: (command: Command) => Command,
][] = [
  ['activation', '', 'turn up a circuit by Y.1564, and write its certificate', activation],
  ['capacity', '', 'find the maximum IP-layer capacity of one direction, as in Y.1540 Annex B', capacity],
  ['speed', '', 'measure TCP throughput and latency, as in Q Supplement 71', speed],
];
