import type { AddressInfo } from 'node:net';
import type { Server as TlsServer } from 'node:tls';
import { InputError } from '@availkit/core';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import type { Engine } from '../engine.ts';
import { Refusal, refusalOf, RETRY_SECONDS } from '../refusal.ts';
import { refusalOfAccess } from './access.ts';
import type { Room } from './bodies.ts';
import { GrpcServer } from './grpc.ts';
import { ALPN_PROTOCOLS, divertHttp2 } from './one-port.ts';
import { type Answer, json, type Route } from './route.ts';

/** How long a shutdown waits for the requests in hand. */
const GRACE = 20_000;
const OUR_FAULT = new Refusal(500, 'This is a fault in availkit. Its log has the details to report.');
const LISTEN_CURES: Record<string, string> = {
  EADDRINUSE: 'Another program has that port. Stop it, or choose another with --port.',
  EACCES: 'Choose a port above 1023 with --port.',
};

export interface Listener {
  readonly url: string;
  setCertificate(tls: { cert: string; key: string }): void;
  /** Takes no more requests, and finishes those in hand. */
  close(): Promise<void>;
}

/** `explainElse` gives the body of a refusal that is for no route. */
export async function listen(
  engine: Engine,
  routes: readonly Route[],
  room: Room,
  explainElse: Route['explain'],
): Promise<Listener> {
  const { host, port, tls } = engine.config.listen;
  const app = Fastify({
    https: tls ? { ...tls, ALPNProtocols: ALPN_PROTOCOLS } : null,
    requestTimeout: 3_600_000,
    frameworkErrors: (error, request, reply) => void send(reply, refused(error, request)),
  });
  // Routes read their own bodies, under their own limits.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));

  const refused = (error: unknown, request: FastifyRequest, route?: Route): Answer => {
    const refusal = route?.refuse?.(error) ?? refusalOf(error) ?? OUR_FAULT;
    if (refusal === OUR_FAULT) engine.log.error({ err: error, path: route?.path }, 'A request failed.');
    const { status, message } = refusal;
    const answer = (route ? route.explain : explainElse)?.(refusal, request) ?? json({ error: message });
    const headers = {
      ...answer.headers,
      ...(status === 503 && { 'retry-after': RETRY_SECONDS }),
      ...(status === 401 && { 'www-authenticate': ['Basic realm="availkit"', 'Bearer'] }),
    };
    return { ...answer, status, headers };
  };
  let isClosing = false;
  const send = (reply: FastifyReply, { status = 200, contentType, headers, body }: Answer): FastifyReply => {
    const { method, url } = reply.request;
    engine.log.debug(
      { method, path: url.split('?')[0], status, milliseconds: Math.round(reply.elapsedTime) },
      'Answered.',
    );
    const always = {
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
      ...(isClosing && { connection: 'close' }),
    };
    return reply
      .code(status)
      .type(contentType)
      .headers({ ...always, ...headers })
      .send(body);
  };

  for (const route of routes) {
    app.route({
      method: route.method,
      url: route.path,
      errorHandler: (error, request, reply) => void send(reply, refused(error, request, route)),
      onRequest: (request, _reply, done) =>
        done(refusalOfAccess(route.access, request.headers, engine.config.tokens)),
      handler: async (request, reply) => send(reply, await route.answer(request)),
    });
  }
  app.setNotFoundHandler((request, reply) => {
    const other = routes.find(({ path }) => path === request.url.split('?')[0]);
    const answer = refused(
      other ? new Refusal(405, `This takes ${other.method}.`) : notFound(request.url),
      request,
    );
    return send(reply, { ...answer, headers: { ...answer.headers, ...(other && { allow: other.method }) } });
  });

  const grpc = new GrpcServer(engine, room);
  const dropSilent = divertHttp2(app.server, (socket) => grpc.take(socket));
  // For "localhost", Fastify would open a second server, which gRPC would not reach.
  await app
    .listen({ host: host === 'localhost' ? '127.0.0.1' : host, port })
    .catch(({ code = '' }: NodeJS.ErrnoException) => {
      grpc.destroy();
      throw new InputError(
        `cannot listen on ${host}:${port} (${code}). ${LISTEN_CURES[code] ?? 'Check --host.'}`,
      );
    });

  const shownHost =
    host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return {
    url: `${tls ? 'https' : 'http'}://${shownHost}:${(app.server.address() as AddressInfo).port}`,
    setCertificate: (next) => (app.server as TlsServer).setSecureContext(next),
    async close() {
      isClosing = true;
      const closed = Promise.all([app.close(), grpc.close()]);
      dropSilent();
      const overdue = setTimeout(() => {
        dropSilent();
        app.server.closeAllConnections();
        grpc.destroy();
      }, GRACE);
      await closed.finally(() => clearTimeout(overdue));
    },
  };
}

function notFound(url: string): Refusal {
  return new Refusal(
    404,
    /^\/v1\/(metrics|logs)/.test(url)
      ? 'availkit takes only traces by OTLP. Leave its exporter out of the other pipelines.'
      : 'There is nothing at this address. /api/v1/openapi.json lists the routes.',
  );
}
