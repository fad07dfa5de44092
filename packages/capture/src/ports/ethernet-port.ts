import { isUnicast } from '../links.ts';
import { loadLibc } from '../live/libc.ts';
import { RawSocket } from '../live/raw-socket.ts';
import { enlargeBuffers } from '../live/socket-options.ts';
import { BatchInlet, BatchOutlet, STRIDE } from './batches.ts';
import { BUFFER_BYTES, type Marks, type Outlet, type Port } from './port.ts';

/** IEEE 802's first local experimental EtherType. */
const TEST_FRAME = 0x88b5;
const [ADDRESSES, TAG, TYPE] = [12, 4, 2];

export class EthernetPort implements Port {
  readonly address: number;
  readonly view: DataView;
  readonly #libc = loadLibc();
  readonly #socket: RawSocket;
  readonly #inlet: BatchInlet;

  constructor(name: string) {
    this.#socket = new RawSocket({ interface: name, etherTypes: [TEST_FRAME] });
    enlargeBuffers(this.#libc, this.#socket.descriptor, BUFFER_BYTES, 'send', 'receive');
    this.#inlet = new BatchInlet(this.#libc, this.#socket.descriptor);
    [this.address, this.view] = [this.#socket.address, this.#inlet.view];
  }

  outlet(to: number, { tags }: Marks, filler: Uint8Array): Outlet {
    const linkHeader = Buffer.alloc(ADDRESSES + TAG * tags.length + TYPE);
    linkHeader.writeUIntBE(to, 0, 6);
    linkHeader.writeUIntBE(this.address, 6, 6);
    tags.forEach((tag, place) => linkHeader.writeUInt32BE(tag, ADDRESSES + TAG * place));
    linkHeader.writeUInt16BE(TEST_FRAME, linkHeader.length - TYPE);
    return new BatchOutlet(this.#libc, this.#socket.descriptor, { linkHeader }, filler);
  }

  receive(): number {
    return this.#inlet.receive();
  }

  /** The kernel may have taken a tag off. */
  startOf(index: number): number {
    const first = index * STRIDE + ADDRESSES;
    let at = first;
    while (at < first + 2 * TAG && this.view.getUint16(at) !== TEST_FRAME) at += TAG;
    return at + TYPE;
  }

  lengthOf(index: number): number {
    return this.#inlet.lengthOf(index) - (this.startOf(index) - index * STRIDE);
  }

  arrivalOf(index: number): number {
    return this.#inlet.arrivalOf(index);
  }

  sourceOf(index: number): number | undefined {
    const at = index * STRIDE + 6;
    const source = this.view.getUint16(at) * 2 ** 32 + this.view.getUint32(at + 2);
    return isUnicast(source) ? source : undefined;
  }

  takeDrops(): number {
    return this.#socket.takeDrops();
  }

  close(): void {
    this.#socket.close();
  }
}
