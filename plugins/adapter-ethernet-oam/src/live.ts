// Listening on an interface or a pipe, and running MEPs.
import {
  checkPipes,
  chunksOf,
  ETHER_TYPE,
  type Feed,
  keepReading,
  liveCapture,
  Reading,
} from '@availkit/capture';
import type { AdapterContext, Source } from '@availkit/sdk';
import type { CaptureConfig, Config, MepConfig } from './config.ts';
import type { Mep } from './observing/topology.ts';
import { nameOfMegId } from './pdu/meg-id.ts';
import { PERIODS_TO_WAIT } from './pdu/pdu.ts';
import { EthernetOam, optionsOf } from './protocol.ts';

type Context = AdapterContext<Config>;

function feedOfMep(
  own: MepConfig,
  { config, signal }: Context,
  isLive: boolean,
): Feed & { protocol: EthernetOam } {
  // Its address is filled in before its first frame.
  const at = { id: own.id, peers: own.peers, address: 0 };
  const talker = { script: new URL('./mep-thread.js', import.meta.url), settings: own };
  const onOpen = (address: number): number => (at.address = address);
  return {
    name: own.interface,
    protocol: new EthernetOam({ ...optionsOf(config, own), at, isLive }),
    chunks: liveCapture({ interface: own.interface, etherTypes: [ETHER_TYPE.oam], talker, onOpen }, signal),
  };
}

function feedOfCapture(own: CaptureConfig, context: Context): Feed {
  return {
    ...chunksOf(own, { etherTypes: [ETHER_TYPE.oam, ETHER_TYPE.mpls] }, context),
    protocol: new EthernetOam({ ...optionsOf(context.config, own), isLive: true }),
  };
}

export function check(context: Context): void {
  checkPipes(context.config.captures, context);
}

/** One that fails does not stop the others. */
export async function run(context: Context): Promise<void> {
  const { captures, meps } = context.config;
  await Promise.all([
    ...captures.map((own) => keepReading(context, own, (ofOne) => feedOfCapture(own, ofOne))),
    ...meps.map((own) => keepReading(context, own, (ofOne) => feedOfMep(own, ofOne, true))),
  ]);
}

export interface Onlooker {
  /** Is told when a MEP is first heard, is lost, or sets or clears RDI. */
  readonly onChange: (time: number, message: string) => void;
  /** Is given the capture, as pcapng, and passes it on. */
  readonly through: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/** Runs the one MEP of the configuration until the signal, as if its frames were a file. */
export async function runMep(context: Context, { onChange, through }: Onlooker): Promise<Source[]> {
  const { name, protocol, chunks } = feedOfMep(context.config.meps[0], context, false);
  const reading = new Reading([{ protocol, context }]);
  const told = new Map<Mep, string>();
  const tell = (): void => {
    const [{ now }] = reading.observers;
    for (const mep of protocol.running?.checks.meps.filter(({ isLocal }) => !isLocal) ?? []) {
      const { lastAt, period, hasRdi } = mep.continuity!;
      const isLost = now - lastAt > PERIODS_TO_WAIT * period;
      const status = isLost ? 'is silent' : hasRdi ? 'is heard, and reports a defect (RDI)' : 'is heard';
      if (told.get(mep) !== status) onChange(now, `MEP ${mep.id} of ${nameOfMegId(mep.meg!.id)} ${status}`);
      told.set(mep, status);
    }
  };
  await reading.read(name, through(chunks), tell);
  await reading.finish();
  return reading.conclude(
    'No peer was heard. Check that it runs, with the same level, MEG, VLAN and CCM period.',
  );
}
