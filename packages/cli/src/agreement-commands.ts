import type { Command } from 'commander';
import type { CorrectionFlags } from './corrections.ts';
import type { ExplainFlags } from './explain.ts';
import {
  agreementFlags,
  choice,
  connectionFlags,
  examples,
  interfaceFlags,
  measureFlags,
  pairs,
  pluginFlag,
  readingFlags,
  wholeNumber,
} from './flags.ts';
import type { StatementFlags } from './statements.ts';

export function addAgreementCommands(program: Command): void {
  const explain = program
    .command('explain')
    .summary('say why a figure is what it is')
    .description(
      'Goes from a figure to the outages behind it by cost, and to the rule and the evidence of each. It reads files as analyze does, or asks a server if none is named. Of several results it takes the worst.',
    )
    .argument('[subject-or-file...]', 'files of evidence, and the name of a subject')
    .option('--label <name=value>', 'only subjects and slices with this label; repeatable', pairs)
    .option('--outages <number>', 'how many to explain', wholeNumber, 5)
    .option('--json', 'print it as JSON');
  connectionFlags(
    interfaceFlags(
      readingFlags(
        agreementFlags(
          pluginFlag(measureFlags(explain)),
          '<file-or-name>',
          "a file of agreements, or the name of one of the server's",
        ),
      ),
    ),
  )
    .addHelpText(
      'after',
      examples(
        'explain outages.csv --agreement gold.yaml --period 2026-03',
        'explain checkout --from now-7d',
      ),
    )
    .action(async (args: string[], flags: ExplainFlags) =>
      (await import('./explain.ts')).runExplain(args, flags),
    );

  addCorrectionCommands(program);

  const statements = (command: Command): Command =>
    connectionFlags(
      command
        .option('--out <folder>', 'save each as HTML, CSV and JSON')
        .option('--json', 'print the list as JSON'),
    );
  statements(program.command('issue'))
    .description("issue a closed period's statements, or revise those that have changed")
    .argument('<agreement>', 'its name')
    .argument('<period>', 'such as 2026-03 or 2026-Q1')
    .addHelpText('after', examples('issue gold 2026-03 --out statements'))
    .action(async (agreement: string, period: string, flags: StatementFlags) =>
      (await import('./statements.ts')).runStatements('issue', { agreement, period }, flags),
    );
  statements(program.command('statements'))
    .description('list the statements that a server has issued')
    .argument('[agreement]', 'its name (default: all)')
    .argument('[period]', 'such as 2026-03 (default: all)')
    .action(async (agreement: string | undefined, period: string | undefined, flags: StatementFlags) =>
      (await import('./statements.ts')).runStatements('statements', { agreement, period }, flags),
    );

  program
    .command('rules')
    .description('print Prometheus alerting rules for the agreements in a file')
    .argument('[file]', 'the file', 'availkit.yaml')
    .action(async (file: string) => (await import('./rules.ts')).runRules(file));
}

function addCorrectionCommands(program: Command): void {
  const run = async (
    route: 'corrections' | 'correct' | 'revoke',
    fields: object,
    flags: CorrectionFlags,
  ): Promise<void> => (await import('./corrections.ts')).runCorrections(route, fields, flags);
  const signed = (command: Command): Command =>
    connectionFlags(
      command
        .requiredOption('--reason <text>', 'why')
        .option('--by <name>', 'who says so')
        .option('--json', 'print it as JSON'),
    );

  signed(
    program
      .command('correct')
      .requiredOption(
        '--from <time>',
        "such as 2026-03-01T02:00, in the agreement's zone unless it has an offset",
      )
      .requiredOption('--to <time>', 'exclusive')
      .addOption(choice('--as <state>', 'how it counts (default: excluded)', 'excluded up down unknown'))
      .option('--label <name=value>', 'all subjects with this label; repeatable', pairs)
      .option('--agreement <name>', 'under this one alone (default: all)'),
  )
    .description("exclude or reclassify a stretch of time under a server's agreements")
    .argument('[subject]', 'its name')
    .addHelpText(
      'after',
      examples(
        'correct link-7 --from 2026-03-04T10:00 --to 2026-03-04T10:40 --reason "customer\'s power cut"',
      ),
    )
    .action((subject: string | undefined, flags: CorrectionFlags) => run('correct', { subject }, flags));

  connectionFlags(program.command('corrections').option('--json', 'print them as JSON'))
    .description("list a server's corrections")
    .action((flags: CorrectionFlags) => run('corrections', {}, flags));

  signed(program.command('revoke'))
    .description('revoke a correction, which stays on the list')
    .argument('<id>', 'its number')
    .action((id: string, flags: CorrectionFlags) => run('revoke', { id }, flags));
}
