import type { Command } from 'commander';
import {
  callFlags,
  choice,
  connectionFlags,
  examples,
  list,
  pairs,
  savedFileFlags,
  timeCellFlags,
} from './flags.ts';
import type { TrafficFlags } from './traffic.ts';

export function addTrafficCommand(program: Command): void {
  const traffic = program
    .command('traffic')
    .summary('measure the traffic of calls by E.502: bids, answer ratios, erlangs and the busy hour')
    .description('Measures the traffic in call records, or with no files, the traffic that a server has.')
    .argument('[file...]', 'call records, or counters as JSON Lines; - is standard input')
    .optionsGroup('Output:')
    .option('--json', 'print every data set as JSON')
    .option('--html <file>', 'write a self-contained page; - is standard output')
    .option('--csv <file>', 'write a row for each data set; - is standard output')
    .option('--types', 'only list the 48 types of E.502')
    .optionsGroup('What to measure:')
    .option('--by <object>', 'trunkGroup, destination or lineGroup; repeatable (default: the exchange)', list)
    .option('--type <number>', 'a type of E.502, in place of --by')
    .option('--objects <list>', 'only those of these names', list)
    .option('--exchange <list>', 'only these subjects', list)
    .option('--circuits <[object=]number>', 'in service, for occupancy; repeatable', list)
    .optionsGroup('When:')
    .option('--from <time>', 'such as 2026-03 or now-7d (default: the first call)')
    .option('--to <time>', 'exclusive (default: the last call)')
    .option('--days <list>', 'recording days, such as mon,wed or 2026-03-02 (default: all)', list)
    .option('--hours <list>', 'recording periods, such as 09:00-11:00 (default: all day)', list)
    .option('--accumulation <duration>', 'the length of each data set (default: 15m)')
    .option('--counter-interval <duration>', 'how often counters were pushed (default: the accumulation)')
    .option('--time-zone <zone>', 'of the records, and of days and hours (default: UTC)');
  callFlags(traffic)
    .option('--subject <name>', "what to call the exchange (default: the file's name)")
    .option(
      '--column <role=name>',
      'for any other layout, such as start=3 or cause=Reason; repeatable',
      pairs,
    );
  timeCellFlags(traffic).addOption(
    choice('--duration-unit <unit>', 'of a length that is a bare number (default: s)', 'ns us ms s m h d'),
  );
  savedFileFlags(traffic);
  connectionFlags(traffic)
    .addHelpText(
      'after',
      examples(
        'traffic Master.csv --time-zone Europe/Berlin --html traffic.html',
        'traffic Master.csv --by trunkGroup --circuits SIP/carrier=30 --accumulation 1h --csv hours.csv',
        'traffic --type 22 --from now-7d --days mon,wed --hours 09:00-11:00',
      ),
    )
    .action(async (files: string[], flags: TrafficFlags) =>
      (await import('./traffic.ts')).runTraffic(files, flags),
    );
}
