// For the commands and the diagnostic tests.
export { run } from './live/run.ts';
export { Channel, through } from './net/channel.ts';
export { connect, type Transport } from './net/connect.ts';
export { Fault, faultOf, NOT_RESOLVED, TIMED_OUT } from './net/faults.ts';
export { Trial } from './net/trial.ts';
export { headersOf, udpSocket } from './net/udp.ts';
export { Vigil } from './net/vigil.ts';
export { exchange } from './services/http.ts';
export { tryService, type Tried } from './services/try.ts';
export * as stamp from './stamp/packet.ts';
export { Path } from './stamp/path.ts';
export { type ReflectorCounts, startReflector } from './stamp/reflector.ts';
export { Sender } from './stamp/sender.ts';
