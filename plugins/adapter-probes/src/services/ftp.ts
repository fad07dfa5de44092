// The session of Y.1562 Appendix I, in passive mode.
import { unescape } from 'node:querystring';
import { Channel } from '../net/channel.ts';
import { connect, connectTo } from '../net/connect.ts';
import { Fault } from '../net/faults.ts';
import type { Trial } from '../net/trial.ts';
import type { Use } from '../settings.ts';
import { Content } from './content.ts';
import { Commands } from './replies.ts';

export async function tryFtp(use: Use, trial: Trial): Promise<void> {
  const { target, user = 'anonymous', password = 'availkit@' } = use;
  const socket = await connect(target, use, trial);
  const address = socket.remoteAddress!;
  // A refusal delivers no data, which Appendix I calls non-performance.
  const control = new Commands(Channel.over(socket, trial), 'FTP', 'failure');
  if ((await control.demand(undefined, 120, 220)).code === 120) await control.demand(undefined, 220);

  trial.mark('loginSent');
  let login = await control.ask(`USER ${user}`);
  if (login.code === 331) login = await control.ask(`PASS ${password}`);
  trial.mark('loginAnswered');
  control.expect(login, [202, 230]);
  if (target.path.length > 1) await retrieve(control, address, use, trial);
  await control.demand('QUIT', 221);
}

/** The data connection goes to the address that we are talking to, whatever the server names. */
async function retrieve(control: Commands, address: string, use: Use, trial: Trial): Promise<void> {
  await control.demand('TYPE I', 200);
  const port = await passivePort(control);
  trial.permit({ ...use.target, port });
  trial.mark('dataConnecting');
  const data = await connectTo(address, port, trial);
  trial.mark('dataConnected');
  const content = new Content(use);
  let [lastByte, fault] = [NaN, undefined as Fault | undefined];
  const closed = new Promise<void>((resolve) => data.on('close', () => resolve(trial.mark('dataClosed'))));
  data.on(
    'error',
    () => (fault ??= new Fault(content.octets > 0 ? 'incorrect' : 'failure', 'data connection reset')),
  );
  data.on('data', (chunk: Buffer) => {
    lastByte = performance.now();
    fault ??= content.add(chunk);
    if (fault) data.destroy();
  });

  trial.mark('requested');
  await control.demand(`RETR ${unescape(use.target.path.slice(1))}`, 125, 150);
  const final = await control.ask().catch((error: Fault) => {
    throw fault ?? new Fault(error.blame === 'prober' ? 'prober' : 'failure', error.message);
  });
  const answeredAt = performance.now();
  if (final.code < 300) await closed;
  if (fault) throw fault;
  control.expect(final, [226, 250], content.octets > 0 ? 'incorrect' : 'failure');
  content.check();
  // The final reply can overtake the last data.
  const transferred = lastByte || trial.events.dataClosed!;
  Object.assign(trial.events, { transferred, retrieved: Math.max(answeredAt, transferred) });
  trial.octets = content.octets;
}

async function passivePort(control: Commands): Promise<number> {
  const extended = await control.ask('EPSV');
  const { text } = extended.code === 229 ? extended : await control.demand('PASV', 227);
  const [, whole, high, low] = /\|\|\|(\d+)\||(?:\d+,){4}(\d+),(\d+)/.exec(text) ?? [];
  const port = whole ? Number(whole) : 256 * Number(high) + Number(low);
  // RFC 2577 §3: a well-known port would be another service's.
  if (port >= 1024 && port <= 0xffff) return port;
  throw new Fault('incorrect', 'bad passive port');
}
