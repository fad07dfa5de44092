import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAdapterCommands } from './adapter/commands.ts';
import { addAgreementCommands } from './agreement-commands.ts';
import type { AnalyzeFlags } from './analyze.ts';
import type { BackupFlags } from './backup.ts';
import type { CheckFlags } from './check.ts';
import { addEstimateCommands } from './estimate/commands.ts';
import { addEthernetCommands } from './ethernet-commands.ts';
import {
  agreementFlags,
  connectionFlags,
  credentialFlags,
  examples,
  interfaceFlags,
  measureFlags,
  outputFlags,
  pairs,
  pluginFlag,
  readingFlags,
  ruleFlags,
} from './flags.ts';
import type { ForgetFlags } from './forget.ts';
import type { ImportFlags } from './import.ts';
import type { LimitsFlags } from './limits.ts';
import { addMulticastCommands } from './multicast-commands.ts';
import type { PluginFlags } from './plugins.ts';
import type { PollFlags } from './poll.ts';
import { addProbeCommands } from './probing/commands.ts';
import { addTestCommands } from './probing/test-commands.ts';
import type { ReportFlags } from './report.ts';
import type { ServeFlags } from './serve.ts';
import { addTrafficCommand } from './traffic-command.ts';

/** Commands import what they need as they run, so that --help stays quick. */
export function createProgram(): Command {
  const program = new Command('availkit')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Run it with --help to see what it takes.');
  addFileCommands(program);
  addEstimateCommands(program);
  addTrafficCommand(program);
  addNetworkCommands(program);
  addEthernetCommands(program);
  addMulticastCommands(program);
  addProbeCommands(program);
  addTestCommands(program);
  addServerCommands(program);
  addClientCommands(program);
  addAgreementCommands(program);
  addAdapterCommands(program);
  return program;
}

function addFileCommands(program: Command): void {
  const analyze = program
    .command('analyze')
    .alias('analyse')
    .summary('report on logs, tables, spans, call records, captures and SNMP recordings, with no server')
    .description(
      'Reports availability from requests, spans, outage lists, up/down samples, counts or levels. Reads CSV, TSV, ' +
        'JSON, JSON Lines, Parquet, xlsx, OTLP, Jaeger JSON, pcap, pcapng, the call records of Asterisk and FreeSWITCH, the output of ping, snmpwalk text, .snmprec and the logs of Apache, nginx, IIS, HAProxy, AWS load ' +
        'balancers and Caddy, gzipped or not.',
    )
    .argument('<file...>', 'files to read as one; - is standard input');
  outputFlags(analyze).option(
    '--statements <folder>',
    'under an agreement, issue the statements of each period that is over',
  );
  interfaceFlags(
    readingFlags(
      agreementFlags(pluginFlag(measureFlags(analyze)), '<file>', 'judge by the agreements in a file'),
    ).option('--source <file>', 'the capture that was taken at the source, among those of receivers'),
  )
    .addHelpText(
      'after',
      examples(
        'analyze access.log access.log.*.gz --html report.html',
        'analyze outages.xlsx --from 2026-03 --to 2026-04 --time-zone Europe/Berlin',
        'analyze requests.csv --by operation --cutoff auto --json',
        'analyze outages.csv --agreement gold.yaml --period 2026-03 --statements out',
        'analyze rates.csv --set atLeast=50',
        'analyze oam.pcapng --at 1 --html circuit.html',
        'analyze near.pcap far.pcap --pair --synchronised',
        'analyze before.snmpwalk after.snmpwalk --set class=1',
      ),
    )
    .action(async (files: string[], flags: AnalyzeFlags) =>
      (await import('./analyze.ts')).runAnalyze(files, flags),
    );

  pluginFlag(program.command('definitions'))
    .description('list the definitions of availability and their settings')
    .action(async (flags: PluginFlags) => (await import('./definitions.ts')).listDefinitions(flags));
}

function addNetworkCommands(program: Command): void {
  const poll = program
    .command('poll')
    .summary('poll a router twice by SNMP, and judge it by M.2301')
    .description(
      'Reports the availability, errors and discards of each interface of a device, and the results of its probes.',
    )
    .argument('<host[:port]>', 'a name or an address; an IPv6 address goes in brackets before a port')
    .option('--interval <duration>', 'between the two polls', '10s')
    .option('--subject <name>', 'what to call the device (default: its address)')
    .option('--synchronised', "the clocks of its circuits' ends agree: give one-way delay");
  outputFlags(ruleFlags(interfaceFlags(credentialFlags(poll))))
    .addHelpText(
      'after',
      examples(
        'poll -v2c -c public 127.0.0.1',
        'poll -v3 -u monitor -a SHA-256 -A PASSWORD -x AES -X PASSWORD 127.0.0.1:1161',
        'poll 127.0.0.1 --interval 15m --interface "eth*" --set class=1 --set portion=access-link',
      ),
    )
    .action(async (address: string, flags: PollFlags) => (await import('./poll.ts')).runPoll(address, flags));

  program
    .command('limits')
    .description("print M.2301's limits for a class, a portion of a path and a distance")
    .option('--class <number>', 'the QoS class, 0 to 5 (default: each)')
    .option(
      '--portion <name>',
      'end-to-end, domain, inter-domain-link, access-link or router-link (default: each)',
    )
    .option('--distance <km>', 'as the crow flies, from which the length of the route is estimated')
    .addOption(new Option('--route <km>', 'the length of the route, if it is known').conflicts('distance'))
    .addOption(
      new Option('--qos', "the QoS classes 0 to 7 of y1540, in place of M.2301's limits").conflicts([
        'portion',
        'distance',
        'route',
      ]),
    )
    .option('--json', 'print them as JSON')
    .addHelpText('after', examples('limits --class 1 --portion domain --distance 400'))
    .action(async (flags: LimitsFlags) => (await import('./limits.ts')).runLimits(flags));
}

function addServerCommands(program: Command): void {
  pluginFlag(program.command('serve'))
    .summary('take evidence, keep it, and serve reports, pages and metrics')
    .description(
      'Runs the server. SIGHUP reloads its configuration, and its log goes to standard error as JSON.',
    )
    .option('--config <file>', 'the configuration (default: availkit.yaml, if there is one)')
    .option('--data <dir>', 'where to keep evidence (default: availkit-data)')
    .option('--host <address>', 'to listen on; any but loopback needs a token (default: 127.0.0.1)')
    .option('--port <number>', 'for pages, the API and OTLP; 0 is any free one (default: 9540)', port)
    .action(async (flags: ServeFlags) => (await import('./serve.ts')).runServe(flags, manifest.version));

  pluginFlag(program.command('check'))
    .description('check a configuration file, and give the line of each fault')
    .argument('[file]', 'the file (default: availkit.yaml)')
    .option('--schema', 'print the JSON Schema of the file instead')
    .action(async (file: string | undefined, flags: CheckFlags) =>
      (await import('./check.ts')).runCheck(file, flags),
    );

  program
    .command('convert')
    .description('print OpenSLO and Sloth specs as an availkit.yaml, and name what cannot be carried over')
    .argument('<file...>', 'specs, with any that they refer to; - is standard input')
    .addHelpText('after', examples('convert slos/*.yaml > availkit.yaml'))
    .action(async (files: string[]) => (await import('./convert.ts')).runConvert(files));
}

function addClientCommands(program: Command): void {
  const report = program
    .command('report')
    .description("report on a server's subjects")
    .argument('[subject...]', 'their names (default: all)')
    .option('--label <name=value>', 'only subjects and slices with this label; repeatable', pairs)
    .option('--whole', 'one result for each subject, however it is sliced')
    .option('--counts', 'count users and samples, however much evidence that reads');
  connectionFlags(
    agreementFlags(
      measureFlags(outputFlags(report)),
      '<name>',
      'only this one, or none (default: all that cover a subject)',
    ),
  )
    .addHelpText(
      'after',
      examples('report --from now-7d', 'report checkout --from 2026-03 --to 2026-04 --html march.html'),
    )
    .action(async (subjects: string[], flags: ReportFlags) =>
      (await import('./report.ts')).runReport(subjects, flags),
    );

  const importing = program
    .command('import')
    .description('send a server any files that analyze reads, however old')
    .argument('<file...>', 'files to send one by one; - is standard input')
    .option('--undo', 'only take out what an earlier import of these files put in')
    .option('--time-zone <zone>', 'for times that name no zone (default: UTC)');
  connectionFlags(readingFlags(importing))
    .addHelpText('after', examples('import access.log access.log.*.gz --subject shop'))
    .action(async (files: string[], flags: ImportFlags) =>
      (await import('./import.ts')).runImport(files, flags),
    );

  connectionFlags(
    program.command('forget').option('--label <name=value>', 'each of its labels; repeatable', pairs),
  )
    .description('delete a subject from a server, with its evidence and its timeline')
    .argument('<subject>', 'its name')
    .action(async (subject: string, flags: ForgetFlags) =>
      (await import('./forget.ts')).runForget(subject, flags),
    );

  const DATA = "a server's data directory, whether it is running or not";
  connectionFlags(program.command('backup').option('--data <dir>', DATA))
    .description("copy all of a server's data to one file, while it runs")
    .argument('<file>', 'the file to write')
    .action(async (file: string, flags: BackupFlags) => (await import('./backup.ts')).runBackup(file, flags));

  connectionFlags(
    program
      .command('restore')
      .option('--data <dir>', DATA)
      .option('--replace', 'go on even if there are data; they are kept beside the store'),
  )
    .description("put a backup in place of a server's data")
    .argument('<file>', 'the backup')
    .action(async (file: string, flags: BackupFlags) =>
      (await import('./backup.ts')).runRestore(file, flags),
    );
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError('A port is a number up to 65535.');
  }
  return Number(text);
}
