// FTP and SMTP both answer with a code, on one line or several.
import type { Channel } from '../net/channel.ts';
import { type Blame, Fault } from '../net/faults.ts';

export interface CodedReply {
  readonly code: number;
  readonly text: string;
}

const LAST_LINE = /^\d{3}( .*)?\r?\n/m;

export class Commands {
  readonly #channel: Channel;
  readonly #protocol: string;
  readonly #blame: Blame;

  /** `blame` is for a reply that refuses. */
  constructor(channel: Channel, protocol: string, blame: Blame) {
    this.#channel = channel;
    this.#protocol = protocol;
    this.#blame = blame;
  }

  /** With no command, it only waits for the next reply. */
  async ask(command?: string): Promise<CodedReply> {
    if (command !== undefined) this.#channel.send(`${command}\r\n`);
    const { bytes } = await this.#channel.read((all) => {
      const text = all.toString('latin1');
      if (/^(?!\d{3}[ \r\n-])[^]{4}/.test(text)) throw new Fault('incorrect', `not ${this.#protocol}`);
      const last = LAST_LINE.exec(text);
      return last ? last.index + last[0].length : 0;
    });
    return { code: Number(bytes.toString('latin1', 0, 3)), text: bytes.toString() };
  }

  expect(reply: CodedReply, codes: readonly number[], blame = this.#blame): CodedReply {
    if (codes.includes(reply.code)) return reply;
    throw new Fault(blame, `${this.#protocol} ${reply.code}`);
  }

  async demand(command: string | undefined, ...codes: number[]): Promise<CodedReply> {
    return this.expect(await this.ask(command), codes);
  }
}
