import type { Command } from 'commander';
import {
  choice,
  connectionFlags,
  examples,
  interfaceFlags,
  pairs,
  pluginFlag,
  readingFlags,
  ruleFlags,
} from '../flags.ts';
import type { EstimateFlags } from './estimate.ts';
import type { PlanFlags } from './plans.ts';

export function addEstimateCommands(program: Command): void {
  const estimate = program
    .command('estimate')
    .summary('estimate availability from samples, plan tests, and join portions in series')
    .description(
      'Estimation by ITU-T X.137, X.138 and X.147. The word "from" may be left out; "estimate from --help" has its flags.',
    )
    .addHelpText(
      'after',
      examples(
        'estimate tests.csv --target 99.5%',
        'estimate --server web',
        'estimate plan --target 99.9%',
        'estimate series national-a 99.9%/2000h national-b',
      ),
    );
  addFrom(estimate);
  addPlans(estimate);
}

function samplingFlags(command: Command): Command {
  return command
    .option('--json', 'print it as JSON')
    .optionsGroup('The sample:')
    .option('--target <availability>', 'an availability to be shown, such as 99.5%')
    .option('--confidence <ratio>', 'default: 95%')
    .option('--spacing <duration>', 'between the tests that are used (default: 7h)')
    .option('--restore-time <duration>', 'how long outages are known to last, on average')
    .option(
      '--interval <duration>',
      'the longest run of back-to-back tests that is one interval (default: 3h)',
    );
}

function sequentialFlags(command: Command): Command {
  return command
    .optionsGroup('The sequential test:')
    .option('--acceptable <ratio>', 'z: a failure ratio that should pass (default: 70%)')
    .option('--risk <ratio>', 'e: the chance of each wrong decision (default: 5%)')
    .option(
      '--max-attempts <number>',
      'after so many it is undecided (default: 20 times those expected, and at least 100)',
    );
}

function addFrom(estimate: Command): void {
  const from = estimate
    .command('from', { isDefault: true })
    .description('availability and time between outages, with confidence intervals')
    .argument('[file...]', 'tables of tests, or anything that analyze reads; with --server, subjects');
  samplingFlags(from)
    .option('--test-length <duration>', 'how long a test takes (default: 5m)')
    .addOption(
      choice('--extra-test <whether>', 'an interval ends with an extra test (default: yes)', 'yes no'),
    )
    .addOption(
      choice(
        '--test <phase>',
        'judge attempts by this, in place of a definition',
        'minimal sequential',
      ).conflicts(['definition', 'set']),
    );
  pluginFlag(ruleFlags(sequentialFlags(from)))
    .option('--from <time>', 'start of the period (default: the first observation)')
    .option('--to <time>', 'end of the period, exclusive (default: the last observation)');
  connectionFlags(from)
    .option('--server', "estimate a server's subjects (default: all), and not files")
    .option('--label <name=value>', 'only subjects and slices with this label; repeatable', pairs);
  interfaceFlags(readingFlags(from))
    .addHelpText(
      'after',
      examples(
        'estimate tests.csv --target 99.5%',
        'estimate ping.txt --spacing 10m',
        'estimate --server web --from now-90d --test minimal',
      ),
    )
    .action(async (names: string[], flags: EstimateFlags) =>
      (await import('./estimate.ts')).runEstimate(names, flags),
    );
  const content = from.options.find(({ long }) => long === '--content')!;
  content.choices([...content.argChoices!, 'tests']);
}

function addPlans(estimate: Command): void {
  const plans = (): Promise<typeof import('./plans.ts')> => import('./plans.ts');
  const withJson = (name: string): Command => estimate.command(name).option('--json', 'print it as JSON');

  samplingFlags(estimate.command('plan'))
    .description('how many tests it takes to show an availability, or to estimate the time between outages')
    .option('--failures <number>', 'the most failed tests to allow for (default: 3)')
    .option('--between-outages <duration>', 'the mean time between outages that is expected')
    .addHelpText(
      'after',
      examples('estimate plan --target 99.5% --confidence 99%', 'estimate plan --between-outages 1200h'),
    )
    .action(async (flags: PlanFlags) => (await plans()).runSamplingPlan(flags));

  withJson('minimal')
    .description("the chance that the minimal test's four attempts decide wrongly")
    .argument('[ratio...]', 'how often attempts truly fail (default: those of X.137 Table A-1)')
    .action(async (ratios: string[], flags: PlanFlags) => (await plans()).runMinimalPlan(ratios, flags));

  sequentialFlags(withJson('sequential'))
    .description("the sequential test's limits, its true risks and the attempts that it takes")
    .option('--rows <number>', 'give the limits up to so many attempts (default: twice the fewest that fail)')
    .addHelpText('after', examples('estimate sequential --acceptable 50% --risk 1%'))
    .action(async (flags: PlanFlags) => (await plans()).runSequentialPlan(flags));

  withJson('series')
    .description('end-to-end availability and time between outages of independent portions')
    .argument(
      '<portion...>',
      '99.9%, 99.9%/1200h, national-a, national-b, international-a, international-b, or FILE or FILE#SUBJECT from --json',
    )
    .addHelpText('after', examples('estimate series national-a international-a access.json#berlin'))
    .action(async (portions: string[], flags: PlanFlags) => (await plans()).runSeries(portions, flags));

  withJson('clock')
    .description("what to set a monitor's clock to, so that it agrees with the far one (X.138 §6.1)")
    .requiredOption('--round-trip <duration>', 'from the end of TIMER_SET to the end of TIMER_ACK')
    .requiredOption('--line-rate <rate>', 'such as 1200bit/s')
    .option('--reply-bits <number>', 'the length of TIMER_ACK (default: 100)')
    .option('--stability <ratio>', 'of each clock (default: 1e-5)')
    .option('--after <duration>', 'give the drift after so long (default: 10m)')
    .action(async (flags: PlanFlags) => (await plans()).runClockPlan(flags));
}
