// For the load tests. It is no part of `availkit/capture`.
import { libcIfAny } from '../live/libc.ts';
import type { Port, UdpEnds } from './port.ts';
import { PortablePort } from './portable-port.ts';
import { UdpPort } from './udp-port.ts';

export { EthernetPort } from './ethernet-port.ts';
export {
  BATCH,
  FILLER_BYTES,
  LARGEST_PAYLOAD,
  type Marks,
  type Outlet,
  type Port,
  type UdpEnds,
} from './port.ts';

/** If not, ports need the event loop to run. */
export const canBatch = (): boolean => libcIfAny() !== undefined;

export async function openUdpPort(ends: UdpEnds): Promise<Port> {
  const libc = libcIfAny();
  return libc ? new UdpPort(libc, ends) : PortablePort.open(ends);
}
