import type { Readable } from 'node:stream';
import { parseSettings } from '@availkit/core';
import { settingsObject } from '@availkit/core/settings';
import type { FastifyRequest } from 'fastify';
import type * as z from 'zod';
import type { Refusal } from '../refusal.ts';
import type { Access } from './access.ts';

export interface Answer {
  readonly contentType: string;
  readonly body: string | Uint8Array | Readable;
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string | number | string[]>>;
}

/** By content type, with the schema if it has one. */
export type Contents = Readonly<Record<string, z.ZodType | undefined>>;

/** One entry of the table that both the server and its OpenAPI document are made from. */
interface Described<Shape extends z.ZodRawShape> {
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly access: Access;
  /** A route with none is left out of the document. */
  readonly summary?: string;
  readonly query?: Shape;
  readonly accepts?: Contents;
  readonly gives?: Contents;
  /** Says how to answer a fault, where that is not the usual way. */
  readonly refuse?: (error: unknown) => Refusal;
  /** The body of a refusal, if not JSON. */
  readonly explain?: (refusal: Refusal, request: FastifyRequest) => Answer | undefined;
}

export interface Route extends Described<z.ZodRawShape> {
  answer(request: FastifyRequest): Promise<Answer>;
}

export function route<Shape extends z.ZodRawShape>(
  described: Described<Shape> & {
    handle: (query: z.output<z.ZodObject<Shape>>, request: FastifyRequest) => Answer | Promise<Answer>;
  },
): Route {
  const schema = described.query && settingsObject(described.query);
  return {
    ...described,
    async answer(request) {
      // A form sends its empty fields too.
      const given = Object.fromEntries(
        Object.entries(request.query as object).filter(([, value]) => value !== ''),
      );
      const query = schema ? parseSettings(schema, given, described.path) : {};
      return described.handle(query as z.output<z.ZodObject<Shape>>, request);
    },
  };
}

export const JSON_TYPE = 'application/json';

export function json(value: unknown, status?: number): Answer {
  return { contentType: JSON_TYPE, body: `${JSON.stringify(value)}\n`, status };
}
