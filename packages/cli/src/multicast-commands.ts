import type { Command } from 'commander';
import { clockFlags, examples, forwardingFlags, pairs, untilStoppedFlags, wholeNumber } from './flags.ts';
import type { ReceiveFlags } from './receive.ts';
import type { SendFlags } from './send.ts';

export function addMulticastCommands(program: Command): void {
  const receive = program
    .command('receive')
    .summary('join multicast channels, and measure the joins and the streams')
    .description(
      'Joins channels on ordinary sockets until Ctrl-C, and then reports by Y.1544. It needs no privilege.',
    )
    .argument('<channel...>', 'GROUP:PORT, or SOURCE@GROUP:PORT; an IPv6 group goes in brackets')
    .optionsGroup('The receiver:')
    .option('--interface <name>', "where to join (default: the system's choice)")
    .option('--dwell <duration>', 'join one channel at a time, each for this long (default: stay on all)')
    .option('--pause <duration>', 'between a leave and the next join (default: none)')
    .option('--name <name>', 'what to call this receiver (default: the name of the host)')
    .option('--label <name=value>', 'a label for its subjects; repeatable', pairs);
  forwardingFlags(clockFlags(untilStoppedFlags(receive)))
    .addHelpText(
      'after',
      examples(
        'receive 239.1.2.3:5004 --for 5m',
        'receive 239.1.2.3:5004 192.0.2.1@232.1.1.1:5004 "[ff15::1]:5004" --dwell 10s --html zapping.html',
        'receive 239.1.2.3:5004 --name hilltop --url http://127.0.0.1:9540',
      ),
    )
    .action(async (channels: string[], flags: ReceiveFlags) =>
      (await import('./receive.ts')).runReceive(channels, flags),
    );

  program
    .command('send')
    .summary('send a test stream to multicast groups')
    .description('Sends RTP at an even rate, for a set time and at most 100 Mbit/s in all.')
    .argument('<channel...>', 'GROUP:PORT; an IPv6 group goes in brackets')
    .option('--interface <name>', "where to send (default: the system's choice)")
    .option('--rate <number>', 'packets a second to each group, up to 10,000 (default: 100)', wholeNumber)
    .option('--size <bytes>', 'of each UDP payload (default: 1316)', wholeNumber)
    .option('--ttl <number>', 'one more than the routers that it may pass (default: 1)', wholeNumber)
    .option('--for <duration>', 'stop after this long (default: 1m)')
    .addHelpText('after', examples('send 239.1.2.3:5004 --interface eth1 --rate 200 --for 5m'))
    .action(async (channels: string[], flags: SendFlags) =>
      (await import('./send.ts')).runSend(channels, flags),
    );
}
