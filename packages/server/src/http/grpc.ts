import type { Socket } from 'node:net';
import {
  Metadata,
  type sendUnaryData,
  Server,
  ServerCredentials,
  ServerInterceptingCall,
  type ServerInterceptor,
  type ServerUnaryCall,
  type StatusObject,
} from '@grpc/grpc-js';
import type { Engine } from '../engine.ts';
import { grpcCodeOf, type Refusal, RETRY_SECONDS } from '../refusal.ts';
import { refusalOfAccess } from './access.ts';
import { MEGABYTE, overloaded, type Room } from './bodies.ts';
import { type Door, doorsOf } from './endpoints.ts';

const RETRY_TYPE = 'type.googleapis.com/google.rpc.RetryInfo';

/** Serves each adapter's gRPC methods on connections that are handed to it. */
export class GrpcServer {
  readonly #server: Server;
  readonly #injector: ReturnType<Server['createConnectionInjector']>;

  constructor(engine: Engine, room: Room) {
    const doors = new Map(
      doorsOf(engine).flatMap((door) => (door.endpoint.grpc ? [[door.endpoint.grpc, door] as const] : [])),
    );
    this.#server = new Server({
      'grpc.max_receive_message_length': engine.config.limits.bodyMegabytes * MEGABYTE,
      'grpc.max_concurrent_streams': 32,
      'grpc.enable_channelz': 0,
      interceptors: [gate(engine, room, doors)],
    });
    const asItIs = (bytes: Buffer): Buffer => bytes;
    for (const [path, door] of doors) {
      const handle = ({ request }: ServerUnaryCall<Buffer, Buffer>, respond: sendUnaryData<Buffer>): void => {
        room
          .lend((claim) => {
            claim(request.length);
            return door.endpoint.handle({ contentType: 'application/x-protobuf', body: request });
          })
          .then(
            ({ body }) => respond(null, Buffer.from(body)),
            (error: unknown) => respond(statusOf(door.refuse(error))),
          );
      };
      this.#server.register(path, handle, asItIs, asItIs, 'unary');
    }
    // TLS, if any, has been taken off already.
    this.#injector = this.#server.createConnectionInjector(ServerCredentials.createInsecure());
  }

  take(socket: Socket): void {
    this.#injector.injectConnection(socket);
  }

  /** Waits for the calls in hand. */
  close(): Promise<void> {
    return new Promise((resolve) => this.#server.tryShutdown(() => resolve()));
  }

  destroy(): void {
    this.#server.forceShutdown();
  }
}

/** Turns a call away before its message is read. */
function gate(engine: Engine, room: Room, doors: Map<string, Door>): ServerInterceptor {
  return ({ path }, call) =>
    new ServerInterceptingCall(call, {
      start: (next) =>
        next({
          onReceiveMetadata(metadata, proceed) {
            const authorization = metadata.get('authorization').at(0)?.toString();
            const refusal =
              refusalOfAccess('write', { authorization }, engine.config.tokens) ??
              (room.isFull ? overloaded() : undefined);
            if (refusal) call.sendStatus(statusOf(doors.get(path)!.refuse(refusal)));
            else proceed(metadata);
          },
        }),
    });
}

function statusOf(refusal: Refusal): StatusObject {
  const code = grpcCodeOf(refusal);
  const metadata = new Metadata();
  if (refusal.status === 503) {
    // A google.rpc.Status whose one detail is a RetryInfo. Every field here is shorter than 128 bytes.
    const field = (number: number, bytes: number[]): number[] => [(number << 3) | 2, bytes.length, ...bytes];
    const retryInfo = field(1, [1 << 3, RETRY_SECONDS]);
    const detail = [...field(1, [...Buffer.from(RETRY_TYPE)]), ...field(2, retryInfo)];
    metadata.set('grpc-status-details-bin', Buffer.from([1 << 3, code, ...field(3, detail)]));
  }
  return { code, details: refusal.message, metadata };
}
