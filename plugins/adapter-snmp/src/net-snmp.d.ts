// The parts of net-snmp that we use.
declare module 'net-snmp' {
  import type { RemoteInfo, Socket } from 'node:dgram';

  export interface Varbind {
    readonly oid: string;
    readonly type: number;
    readonly value: number | string | boolean | Buffer | null;
  }
  export interface User {
    readonly name: string;
    readonly level: number;
    readonly authProtocol?: number;
    readonly authKey?: string;
    readonly privProtocol?: number;
    readonly privKey?: string;
  }
  export interface Fault extends Error {
    readonly code?: number | string;
    readonly status?: number;
    readonly rinfo?: RemoteInfo;
  }
  export type Reply<Item> = (error: Fault | null, varbinds: Item[]) => void;

  interface Message {
    hasAuthentication(): boolean;
  }
  export interface Session {
    get(oids: readonly string[], reply: Reply<Varbind>): void;
    getNext(oids: readonly string[], reply: Reply<Varbind>): void;
    getBulk(
      oids: readonly string[],
      nonRepeaters: number,
      repetitions: number,
      reply: Reply<Varbind[]>,
    ): void;
    onSimpleGetResponse: (request: { responseCb(error: Fault): void }, message: Message) => void;
    on(event: 'error', listener: (error: Error) => void): void;
    close(): void;
  }
  export interface Notification {
    readonly rinfo: RemoteInfo;
    readonly pdu: {
      readonly varbinds: readonly Varbind[];
      readonly community?: string;
      readonly user?: string;
      /** These two are version 1's. */
      readonly generic?: number;
      readonly upTime?: number;
    };
  }
  export interface Receiver {
    getAuthorizer(): { addCommunity(community: string): void; addUser(user: User): void };
  }
  type Options = Record<string, unknown> & { dgramModule: { createSocket(): Partial<Socket> | object } };

  const snmp: {
    createSession(address: string, community: string, options: Options): Session;
    createV3Session(address: string, user: User, options: Options): Session;
    createReceiver(
      options: Options,
      listener: (error: Fault | null, notification: Notification) => void,
    ): Receiver;
    readonly Version: Record<string, number>;
    readonly SecurityLevel: Record<'noAuthNoPriv' | 'authNoPriv' | 'authPriv', number>;
    readonly AuthProtocols: Record<string, number>;
    readonly PrivProtocols: Record<string, number>;
    readonly ErrorStatus: Record<string, number> & Record<number, string>;
    readonly ObjectType: Record<string, number>;
    readonly ResponseInvalidCode: Record<string, number>;
  };
  export default snmp;
}
