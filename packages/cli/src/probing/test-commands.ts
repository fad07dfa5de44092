import type { Command } from 'commander';
import { choice, connectionFlags, examples, list } from '../flags.ts';
import { familyFlag, keyFlag, tlsFlags, useFlags } from './commands.ts';
import { certificateFlags, LOAD_TESTS } from './load-commands.ts';
import type { TestFlags } from './test.ts';

const tests = (): Promise<typeof import('./test.ts')> => import('./test.ts');

const patternFlag = (command: Command): Command =>
  command.option(
    '--pattern <name>',
    'ones, zeros, incrementing, pn11, pn15, pn20, or hex:BYTES (default: pn15)',
  );
const thresholdFlag = (command: Command): Command =>
  command.option(
    '--threshold <limit>',
    'errored packets such as 3, a share such as 1%, or bits such as 2bits (default: 0)',
  );
const reachFlags = (command: Command): Command => tlsFlags(command).addOption(familyFlag());

/** In the order of Annex I. Each has its target, what it does, and its own flags. */
const CATEGORIES: [name: string, target: string, summary: string, flags: (command: Command) => Command][] = [
  [
    'isolate',
    '<target>',
    'run the others in order, and say where the fault lies',
    (command) =>
      useFlags(
        command
          .option('--via <list>', 'points on the way that answer, nearest first', list)
          .option('--edge <host:port>', 'a STAMP reflector beside the target')
          .option('--step-timeout <duration>', 'for each link, and for the service (default: 5s)')
          .addOption(keyFlag()),
      ),
  ],
  [
    'infrastructure',
    '',
    'walk the life cycle of a test, and touch nothing',
    (command) => command.option('--step <duration>', 'before each transition'),
  ],
  [
    'self-test',
    '[target]',
    'check this host; or with a target, use a whole service once',
    (command) =>
      useFlags(
        command
          .option('--phases <list>', 'only these (default: all)', list)
          .option('--iterations <number>', 'of each (default: 1)'),
      ),
  ],
  [
    'resource-boundary',
    '',
    'put signals in and watch for them at points around a resource, until Ctrl-C',
    (command) => reachFlags(command.requiredOption('--file <file>', 'its points and events, in YAML')),
  ],
  [
    'connectivity',
    '<target>',
    'open one connection, or make one exchange',
    (command) =>
      reachFlags(command)
        .addOption(keyFlag())
        .option('--file <file>', 'any other settings, such as snmp, in YAML'),
  ],
  [
    'data-integrity',
    '<target>',
    'send data to an echo, and compare what comes back',
    (command) =>
      reachFlags(patternFlag(command))
        .option('--size <bytes>', 'of each unit (default: 512)')
        .option('--count <number>', 'of units (default: 1)')
        .option('--max-round-trip <duration>', 'an exchange that takes longer fails')
        .option('--allow <list>', 'other hosts that redirects may go to', list),
  ],
  [
    'loopback',
    '<target>',
    'send patterns round a STAMP reflector or an echo, one at a time',
    (command) =>
      reachFlags(thresholdFlag(patternFlag(command)))
        .option('--size <bytes>', 'of each pattern (default: 64)')
        .option('--count <number>', 'of patterns (default: 10)')
        .option('--interval <duration>', 'between one and the next (default: 100ms)')
        .option('--loopback-timeout <duration>', 'for each to return (default: 1s)')
        .option('--tolerate-loss', 'count a lost one as errored, and go on')
        .addOption(keyFlag()),
  ],
  [
    'connection',
    '<target>',
    'send a steady stream to a STAMP reflector, and count the errors of each way',
    (command) =>
      thresholdFlag(patternFlag(command))
        .addOption(choice('--direction <way>', 'to judge (default: forward)', 'forward backward both'))
        .addOption(
          choice(
            '--reflector <kind>',
            'whether it numbers its own replies (default: auto)',
            'auto stateful stateless',
          ),
        )
        .option('--duration <duration>', 'default: 5s')
        .option('--rate <rate>', 'up to 10Mbit/s (default: 100kbit/s)')
        .option('--size <bytes>', 'of each UDP payload (default: 548)')
        .option('--dscp <number>', '0 to 63 (default: 0)', Number)
        .option('--wait <duration>', 'a packet that takes longer is lost (default: 3s)')
        .addOption(familyFlag())
        .addOption(keyFlag()),
  ],
  [
    'protocol-integrity',
    '<target>',
    'play a script of what to send and what to expect',
    (command) => reachFlags(command.requiredOption('--file <file>', 'its steps, in YAML')),
  ],
];

export function addTestCommands(program: Command): void {
  const test = program
    .command('test')
    .summary('run a diagnostic or a load test, here or on a server')
    .description(
      'Runs a test from this host, or with --url on a server, which keeps its result. Ctrl-C terminates it.',
    )
    .addHelpText(
      'after',
      examples(
        'test isolate http://127.0.0.1:8080/health',
        'test activation circuit.yaml --html certificate.html',
        'test capacity 127.0.0.1:8620',
        'test connectivity tls://127.0.0.1:8443',
        'test loopback 127.0.0.1:8620 --count 100 --tolerate-loss --threshold 1%',
        'test connection 127.0.0.1:8620 --duration 1h --url http://127.0.0.1:9540 --detach',
      ),
    );

  for (const each of [...CATEGORIES, ...LOAD_TESTS]) {
    const [category, target, summary, ownFlags] = each;
    test.commandsGroup(LOAD_TESTS.includes(each) ? 'Load tests:' : 'Categories:');
    const command = test.command(category).description(summary);
    if (target) {
      command.argument(target, 'an address such as tcp://HOST:PORT; see the manual for those that it takes');
    }
    ownFlags(command)
      .optionsGroup('Its life cycle:')
      .option('--timeout <duration>', 'for the whole test (default: to suit it)')
      .option('--start-at <time>', 'with its zone, such as 2026-03-01T02:00Z (default: now)')
      .option('--stop-at <time>', 'likewise')
      .option('--report-every <duration>', 'give its figures so far')
      .addOption(
        choice('--if-busy <what>', 'if an intrusive test has the target (default: wait)', 'wait reject test'),
      )
      .option('--json', 'print the result as JSON');
    connectionFlags(command, 'run it there (default: here)')
      .option('--detach', 'print its id, and leave it running')
      .action(async () => (await tests()).runTest(category, command.args[0], command.opts<TestFlags>()));
  }

  test.commandsGroup("A server's tests:");
  const onServer = (name: string, summary: string): Command =>
    connectionFlags(test.command(name).description(summary).option('--json', 'print JSON'));
  onServer('list', 'list those that are running or kept').action(async (flags: TestFlags) =>
    (await tests()).listTests(flags),
  );
  const summaries = {
    show: 'show one, with its reports',
    suspend: 'hold one; its timeout runs on',
    resume: 'let it go on',
    terminate: 'end one',
  };
  for (const [action, summary] of Object.entries(summaries)) {
    const command = onServer(action, summary);
    (action === 'show' ? certificateFlags(command) : command)
      .argument('<id>')
      .action(async (id: string, flags: TestFlags) => (await tests()).controlTest(action, id, flags));
  }
  onServer('events', 'give a resource boundary test more events')
    .argument('<id>')
    .requiredOption('--file <file>', 'its events, in YAML')
    .action(async (id: string, flags: TestFlags) => (await tests()).controlTest('events', id, flags));
}
