import { DATE_ORDERS, FailureRule, TIME_UNITS } from '@availkit/sdk';
import * as z from 'zod';
import { contractSetting } from './circuits/contract.ts';
import { ROLES } from './mapping/roles.ts';

const CONTENTS = ['requests', 'outages', 'samples', 'counts', 'levels', 'transfers', 'frames'] as const;
export type Content = (typeof CONTENTS)[number];

export const configSchema = z
  .strictObject({
    subject: z.string().min(1).optional(),
    by: z.array(z.string().min(1)).max(16).default([]),
    content: z.enum(CONTENTS).optional(),
    columns: z
      .partialRecord(z.enum(ROLES), z.string(), { error: `the roles are ${ROLES.join(', ')}` })
      .default({}),
    cumulative: z.boolean().optional(),
    contract: contractSetting.optional(),
    ongoing: z.boolean().optional(),
    failStatus: z.array(z.union([z.string(), z.number()])).optional(),
    slowerThan: z.string().optional(),
    timeZone: z.string().optional(),
    dateOrder: z.enum(DATE_ORDERS).optional(),
    repeatedTime: z.enum(['earlier', 'later']).optional(),
    timeUnit: z.enum(TIME_UNITS).optional(),
    durationUnit: z.enum(['ns', 'us', 'ms', 's', 'm', 'h', 'd']).optional(),
    decimalMark: z.enum(['point', 'comma']).optional(),
    encoding: z.string().optional(),
    sheet: z.string().optional(),
  })
  .transform(({ failStatus, slowerThan, ...rest }, context) => {
    try {
      return { ...rest, failureRule: new FailureRule(failStatus, slowerThan) };
    } catch (error) {
      context.addIssue((error as Error).message.replace(/\.$/, ''));
      return z.NEVER;
    }
  });

export type Config = z.output<typeof configSchema>;
