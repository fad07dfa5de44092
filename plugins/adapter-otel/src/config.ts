import { FailureRule } from '@availkit/sdk';
import * as z from 'zod';
import { RPC_STATUSES } from './rpc-status.ts';

const attribute = z.string().min(1);
const value = z.union([z.string(), z.number(), z.boolean()]);

export const configSchema = z
  .strictObject({
    userAttributes: z
      .array(attribute)
      .max(16)
      .default(['user.id', 'enduser.id', 'user.hash', 'enduser.pseudo.id', 'session.id'])
      .describe('The first of these that a span or its resource has names the user.'),
    spans: z
      .array(z.enum(['root', 'server', 'consumer', 'client', 'producer', 'internal']))
      .min(1)
      .default(['root', 'server'])
      .describe('Which spans are attempts: those with no parent, and those of these kinds.'),
    ignore: z
      .record(attribute, z.array(value))
      .default({})
      .describe('A span with one of these values of an attribute, or of span.name, is no attempt.'),
    failStatus: z
      .array(z.union([z.string(), z.number()]))
      .optional()
      .describe('HTTP statuses that fail besides 500 and above, such as 429 or 4xx.'),
    failRpcStatus: z
      .array(z.enum(RPC_STATUSES))
      .default([])
      .describe("gRPC statuses that fail besides those that are the server's fault."),
    slowerThan: z.string().optional().describe('A span that takes longer fails, such as 2s.'),
    by: z
      .array(attribute)
      .max(16)
      .default([])
      .describe('One result for each value of these attributes, or of span.name.'),
    maxSlices: z
      .int()
      .min(1)
      .max(5000)
      .default(200)
      .describe('The most results for one service. Further values share one named (overflow).'),
  })
  .transform(({ failStatus, slowerThan, ...rest }, context) => {
    const rule = (path: string, make: () => FailureRule): FailureRule | undefined => {
      try {
        return make();
      } catch (error) {
        context.addIssue({
          code: 'custom',
          path: [path],
          message: (error as Error).message.replace(/\.$/, ''),
        });
        return undefined;
      }
    };
    const failureRule =
      rule('failStatus', () => new FailureRule(failStatus)) &&
      rule('slowerThan', () => new FailureRule(failStatus, slowerThan));
    return failureRule ? { ...rest, failureRule } : z.NEVER;
  });

export type Config = z.output<typeof configSchema>;
