import * as z from 'zod';
import { type Contents, JSON_TYPE, type Route } from '../http/route.ts';
import { FAULT } from './shapes.ts';

function described(schema: z.core.$ZodType, io: 'input' | 'output'): Record<string, unknown> {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io });
  // An answer may gain fields in any release.
  return $schema && io === 'output'
    ? (JSON.parse(
        JSON.stringify(rest, (key, value: unknown) =>
          key === 'additionalProperties' && value === false ? undefined : value,
        ),
      ) as Record<string, unknown>)
    : rest;
}

function contentOf(contents: Contents, io: 'input' | 'output'): object {
  return Object.fromEntries(
    Object.entries(contents).map(([type, schema]) => [type, schema ? { schema: described(schema, io) } : {}]),
  );
}

export function openApiDocument(routes: readonly Route[], version: string): object {
  const operationOf = ({
    path,
    access,
    summary,
    query = {},
    accepts,
    gives = {},
    explain,
  }: Route): object => ({
    operationId: path
      .split('/')
      .at(-1)!
      .replace(/\W(\w)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    ...(access === 'open'
      ? { security: [] }
      : { description: `If the server has tokens, this needs one for ${access}.` }),
    parameters: Object.entries(query).map(([name, given]) => {
      const { description, ...schema } = described(given, 'input');
      return { name, in: 'query', description, schema };
    }),
    ...(accepts && { requestBody: { required: true, content: contentOf(accepts, 'input') } }),
    responses: {
      200: { description: 'Done.', content: contentOf(gives, 'output') },
      default: {
        description: '4xx: the cause and the cure. 503: try again after Retry-After.',
        ...(!explain && { content: contentOf({ [JSON_TYPE]: FAULT }, 'output') }),
      },
    },
  });
  return {
    openapi: '3.1.0',
    info: { title: 'availkit', version },
    security: [{ token: [] }, {}],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    paths: Object.fromEntries(
      routes
        .filter(({ summary }) => summary)
        .map((each) => [each.path, { [each.method.toLowerCase()]: operationOf(each) }]),
    ),
  };
}
