// The system calls that Node does not offer.
import { createRequire } from 'node:module';
import { arch, endianness, platform } from 'node:os';
import { getSystemErrorName } from 'node:util';
import { InputError, isInputError } from '@availkit/sdk';

type Call = (...values: (number | string | Uint8Array | null)[]) => number;

interface Koffi {
  load(path: null): { func(declaration: string): Call };
  errno(): number;
  address(bytes: Uint8Array): bigint;
}

const DECLARATIONS = {
  socket: 'int socket(int, int, int)',
  close: 'int close(int)',
  bind: 'int bind(int, void *, int)',
  getsockname: 'int getsockname(int, void *, void *)',
  setsockopt: 'int setsockopt(int, int, int, void *, int)',
  getsockopt: 'int getsockopt(int, int, int, void *, void *)',
  ioctl: 'int ioctl(int, unsigned long, void *)',
  send: 'long send(int, void *, size_t, int)',
  recvmsg: 'long recvmsg(int, void *, int)',
  sendmmsg: 'int sendmmsg(int, void *, unsigned int, int)',
  recvmmsg: 'int recvmmsg(int, void *, unsigned int, int, void *)',
  parseAddress: 'int inet_pton(int, const char *, void *)',
  ppoll: 'int ppoll(void *, unsigned long, void *, void *)',
  clockGettime: 'int clock_gettime(int, void *)',
  indexOfInterface: 'unsigned int if_nametoindex(const char *)',
};

export type Libc = Record<keyof typeof DECLARATIONS, Call> & {
  /** Of the last call that failed, such as EPERM. */
  fault(): string;
  /** The bytes must have a buffer of their own, which is kept alive. */
  addressOf(bytes: Uint8Array): bigint;
};

/** Not from the shared pool, and large enough that the collector never moves it. */
export const pinned = (size: number): Buffer => Buffer.from(new ArrayBuffer(size));
export const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

/** `null` where there is none. */
let loaded: Libc | null | undefined;

/** `undefined` unless this is 64-bit Linux, and koffi is installed. */
export function libcIfAny(): Libc | undefined {
  try {
    if (loaded === undefined) loaded = loadLibc();
  } catch (error) {
    if (!isInputError(error)) throw error;
    loaded = null;
  }
  return loaded ?? undefined;
}

export function loadLibc(): Libc {
  // The structures are laid out by hand.
  if (platform() !== 'linux' || !arch().endsWith('64') || endianness() !== 'LE') {
    throw new InputError(
      'Using an interface needs 64-bit little-endian Linux. Elsewhere, pipe in a capture: tcpdump -U -w - | availkit analyze -',
    );
  }
  let koffi: Koffi;
  try {
    koffi = createRequire(import.meta.url)('koffi') as Koffi;
  } catch {
    throw new InputError(
      'Using an interface needs the package koffi. Install availkit with its optional dependencies.',
    );
  }
  const library = koffi.load(null);
  const calls = Object.entries(DECLARATIONS).map(([name, declaration]) => [name, library.func(declaration)]);
  return {
    ...(Object.fromEntries(calls) as Record<keyof typeof DECLARATIONS, Call>),
    fault: () => getSystemErrorName(-koffi.errno()),
    addressOf: (bytes) => koffi.address(bytes),
  };
}
