import { createSocket, type RemoteInfo } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { InputError } from '@availkit/sdk';
import snmp, { type Notification } from 'net-snmp';
import type { Config } from '../config.ts';
import { SYSTEM } from '../snapshot.ts';
import type { NotifiedStatus } from '../tracking/state-tracker.ts';
import type { Device, Outlet } from './device.ts';
import { canonical, userOf } from './session.ts';

const TRAP_OID = '1.3.6.1.6.3.1.1.4.1.0';
const [LINK_DOWN, LINK_UP] = ['1.3.6.1.6.3.1.1.5.3', '1.3.6.1.6.3.1.1.5.4'];
const IF_ENTRY = /^1\.3\.6\.1\.2\.1\.2\.2\.1\.(\d+)(?:\.(\d+))?$/;
/** It must outlast a restart, because a device remembers it. */
const ENGINE_ID = `8000b98304${Buffer.from('availkit').toString('hex')}`;

export interface LinkChange {
  readonly device: Device;
  readonly ifIndex: string;
  readonly time: number;
  readonly status: NotifiedStatus;
}

interface TrapOptions extends Pick<Outlet, 'warn' | 'count'> {
  readonly config: NonNullable<Config['traps']>;
  readonly devices: () => Iterable<Device>;
  /** Resolves to whether the change is on disk. Only then is an inform acknowledged. */
  readonly onChange: (change: LinkChange) => Promise<boolean>;
}

/** Listens for traps and informs, and returns how to stop. Each must come from a target, with that target's credentials. */
export async function listenForTraps({
  config,
  devices,
  onChange,
  warn,
  count,
}: TrapOptions): Promise<() => void> {
  const socket = createSocket(isIP(config.host) === 6 ? 'udp6' : 'udp4');
  await once(socket.bind(config.port, config.host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    socket.close();
    const cure =
      code === 'EACCES' ? 'A port below 1024 needs CAP_NET_BIND_SERVICE' : 'Check traps.host and traps.port';
    throw new InputError(
      `Traps cannot be taken on port ${config.port} of ${config.host} (${code}). ${cure}.`,
    );
  });
  let isOpen = true;
  const receivers = new WeakMap<Device, Receiver>();
  const ignore = (why: string): void => {
    count('traps_ignored', 1);
    warn({ code: 'trap-ignored', message: `A trap was ignored: ${why}.` });
  };

  async function handle(message: Buffer, from: RemoteInfo): Promise<void> {
    const address = canonical(from.address);
    const senders = [...devices()].filter(({ reader }) => reader.session.address === address);
    if (senders.length === 0) return ignore(`it came from ${address}, which is no target's address`);
    const heard = senders.map((device) => {
      if (!receivers.has(device)) receivers.set(device, receiverFor(device, config));
      return { device, ...receivers.get(device)!(message, from) };
    });
    const accepted = heard.filter(({ notification }) => notification);
    const { device, notification, reply } = accepted.at(0) ?? heard[0];
    if (accepted.length > 1) {
      return ignore(`several targets have the address ${address} and the same credentials`);
    }
    // A reply with no notification is a step of version 3's discovery, or its refusal.
    if (!notification && !reply) {
      return ignore(`what ${device.target.name} sent is not valid, or has other credentials than its polls`);
    }
    const change = notification && changeIn(notification, device);
    if (change) count('traps', 1);
    if (change && !(await onChange(change))) return;
    if (reply && isOpen) socket.send(reply, from.port, from.address, () => {});
  }

  socket.on('error', () => {}).on('message', (message, from) => void handle(message, from));
  return () => {
    isOpen = false;
    socket.close();
  };
}

type Receiver = (message: Buffer, from: RemoteInfo) => { notification?: Notification; reply?: Buffer };

/** The library's receiver with no socket of its own, so that it knows one device's credentials, and we send its replies. */
function receiverFor({ target: { settings } }: Device, config: TrapOptions['config']): Receiver {
  let outcome: ReturnType<Receiver> = {};
  let deliver: (message: Buffer, from: RemoteInfo) => void;
  const socket = {
    bind() {},
    on: (event: string, listener: typeof deliver) => event === 'message' && (deliver = listener),
    send: (reply: Buffer) => (outcome.reply = reply),
  };
  const options = {
    engineID: config.engineId ?? ENGINE_ID,
    includeAuthentication: true,
    dgramModule: { createSocket: () => socket },
  };
  const authorizer = snmp
    .createReceiver(options, (error, notification) => {
      // The library lets a message with no user through, which is meant only for discovery.
      if (!error && (notification.pdu.community || notification.pdu.user)) {
        outcome.notification = notification;
      }
    })
    .getAuthorizer();
  if (settings.version === 3) authorizer.addUser(userOf(settings));
  if (settings.version !== 3 || config.community) {
    authorizer.addCommunity(config.community ?? settings.community);
  }
  return (message, from) => {
    outcome = {};
    try {
      deliver(message, from);
      return outcome;
    } catch {
      return {};
    }
  };
}

/** The status that linkDown carries may be the one before the fall, so the direction is the trap's own. */
function changeIn(
  { pdu: { varbinds, generic, upTime } }: Notification,
  device: Device,
): LinkChange | undefined {
  const valueAt = (oid: string): unknown => varbinds.find((varbind) => varbind.oid === oid)?.value;
  const ticks = upTime ?? valueAt(`${SYSTEM.sysUpTime}.0`);
  // Any trap can show that the device has restarted.
  const time = device.timeOf(typeof ticks === 'number' ? ticks : undefined);
  const trap = generic === undefined ? valueAt(TRAP_OID) : `1.3.6.1.6.3.1.1.5.${generic + 1}`;
  const columns = varbinds.flatMap(({ oid, value }) => {
    const [, column, index] = IF_ENTRY.exec(oid) ?? [];
    return column ? { column, index, value } : [];
  });
  const named = columns.find(({ column, value }) => column === '1' && typeof value === 'number');
  const ifIndex = named ? (named.value as number).toString() : columns.at(0)?.index;
  if ((trap !== LINK_DOWN && trap !== LINK_UP) || ifIndex === undefined || time === undefined) {
    return undefined;
  }
  const admin = columns.find(({ column }) => column === '7')?.value;
  const down: NotifiedStatus =
    (admin ?? 1) === 1
      ? { state: 'down', cause: 'link down', isFault: admin === 1 }
      : { state: 'excluded', cause: 'administratively down' };
  return {
    device,
    ifIndex,
    time,
    status: trap === LINK_UP ? { state: 'up' } : down,
  };
}
