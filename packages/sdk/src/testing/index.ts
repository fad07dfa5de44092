// The `availkit/sdk/testing` entry point: runs an adapter as a host would, and holds it to the contract.
export { checkAdapter, type CheckOptions, type Fault } from './check-adapter.ts';
export { FakeClock } from './fake-clock.ts';
export type { Peer } from './peer.ts';
export { recordFiles, type Recording, recordLive } from './record.ts';
export { type Recorded, RecordingSink } from './recording-sink.ts';
