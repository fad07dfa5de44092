import type { Command } from 'commander';
import { examples, pluginFlag } from '../flags.ts';
import type { ConformanceFlags } from './check.ts';
import type { ListFlags } from './list.ts';

export function addAdapterCommands(program: Command): void {
  const adapter = program
    .command('adapter')
    .description('list adapters, start one of your own, and check it');

  pluginFlag(adapter.command('list'))
    .description('list the adapters and their settings, with all that plugins bring')
    .argument('[name...]', 'only these adapters')
    .option('--config <file>', 'load the plugins that it names (default: availkit.yaml, if there is one)')
    .option('--json', "print each adapter's settings as JSON Schema")
    .action(async (names: string[], flags: ListFlags) =>
      (await import('./list.ts')).listAdapters(names, flags),
    );

  adapter
    .command('new')
    .description('write a typed package with an adapter, a fixture and a test that passes')
    .argument('<dir>', 'a new or empty folder, which names the adapter')
    .addHelpText('after', examples('adapter new acme-radio'))
    .action(async (folder: string) => (await import('./new.ts')).writeScaffold(folder));

  adapter
    .command('check')
    .description("run the conformance kit on a plugin's fixtures")
    .argument('[dir]', 'the plugin, with its folder "fixtures"', '.')
    .option('--record', "write each fixture's expected.jsonl from what the adapter gives")
    .action(async (folder: string, flags: ConformanceFlags) =>
      (await import('./check.ts')).checkPlugin(folder, flags),
    );

  adapter
    .command('schema')
    .description('print the JSON Schema of an observation, as the exec adapter reads it')
    .action(async () => (await import('./list.ts')).printObservationSchema());
}
