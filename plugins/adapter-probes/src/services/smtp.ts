// A session up to where a message would begin. No mail is sent.
import { isIP } from 'node:net';
import { Channel } from '../net/channel.ts';
import { connect, secured } from '../net/connect.ts';
import { Fault } from '../net/faults.ts';
import type { Trial } from '../net/trial.ts';
import type { Use } from '../settings.ts';
import { Commands } from './replies.ts';

const base64 = (text: string): string => Buffer.from(text).toString('base64');

export async function trySmtp(use: Use, trial: Trial): Promise<void> {
  const { target, user, password = '', sender, recipient, expect = '' } = use;
  const socket = await connect(target, use, trial);
  const own = socket.localAddress ?? '';
  const hello = `EHLO [${isIP(own) === 6 ? 'IPv6:' : ''}${own}]`;
  let server = new Commands(Channel.over(socket, trial), 'SMTP', 'incorrect');
  if (!(await server.demand(undefined, 220)).text.includes(expect)) {
    throw new Fault('incorrect', 'wrong content');
  }
  let offers = await server.demand(hello, 250);
  if (use.startTls) {
    await server.demand('STARTTLS', 220);
    server = new Commands(
      Channel.over(await secured(socket, target, use, trial), trial),
      'SMTP',
      'incorrect',
    );
    offers = await server.demand(hello, 250);
  }
  if (user !== undefined) {
    trial.mark('loginSent');
    const isPlain = !/AUTH(?!.* PLAIN).* LOGIN/i.test(offers.text);
    let reply = await server.ask(isPlain ? `AUTH PLAIN ${base64(`\0${user}\0${password}`)}` : 'AUTH LOGIN');
    for (const secret of isPlain ? [] : [user, password]) {
      if (reply.code === 334) reply = await server.ask(base64(secret));
    }
    trial.mark('loginAnswered');
    server.expect(reply, [235]);
  }
  if ((sender ?? recipient) !== undefined) await server.demand(`MAIL FROM:<${sender ?? ''}>`, 250);
  if (recipient !== undefined) await server.demand(`RCPT TO:<${recipient}>`, 250, 251);
  await server.demand('QUIT', 221);
}
