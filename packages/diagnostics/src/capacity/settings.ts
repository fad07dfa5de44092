import { dscp, targetSetting } from '@availkit/adapter-probes/settings';
import { DIRECTIONS } from '@availkit/core';
import { choiceSetting, rateSetting, ratioSetting } from '@availkit/core/settings';
import * as z from 'zod';
import { between, orNone, wholeNumber } from '../category.ts';
import { MOST_CONNECTIONS } from '../far-end/messages.ts';
import { LOAD, STORED } from '../load-settings.ts';
import { PAYLOADS } from '../traffic/plan.ts';
import { SEARCH_DEFAULTS as DEFAULTS } from '../traffic/search.ts';

/** Y.1540 Tables B.1 to B.4. */
export const SETTINGS = {
  target: targetSetting(['stamp'], 'stamp'),
  ...LOAD,
  ...STORED,
  direction: choiceSetting(DIRECTIONS).default('forward').describe('Forward is from this host.'),
  search: choiceSetting(['B', 'C']).default(DEFAULTS.type),
  flows: wholeNumber(1, MOST_CONNECTIONS).default(1),
  duration: between('1s', '60s').prefault('10s'),
  subInterval: between('100ms', '10s').prefault('1s'),
  preamble: orNone('5s').prefault('2s'),
  bimodal: wholeNumber(0, 99)
    .default(0)
    .describe('So many sub-intervals are also reported apart from the rest.'),
  size: wholeNumber(68, 9000).default(1250).describe('Of each IP packet.'),
  dscp,
  payload: choiceSetting(PAYLOADS).default('zeros'),
  maxRate: rateSetting.optional().describe('The search goes no higher.'),
  atLeast: rateSetting.optional().describe('A lower capacity fails.'),
  verify: z.boolean().default(false).describe('Then send 99% of what was found.'),
  rate: rateSetting.optional().describe('In place of a search, verify this rate.'),
  maxLoss: ratioSetting.prefault('0.1%').describe('Of a rate that is verified.'),
  wait: between('50ms', '3s').prefault('1s'),
  feedback: between('5ms', '250ms').prefault('50ms'),
  errorThreshold: wholeNumber(0, 100).default(DEFAULTS.errorThreshold),
  countsMisordered: z.boolean().default(DEFAULTS.countsMisordered),
  lowThreshold: between('5ms', '250ms').default(DEFAULTS.lowThreshold),
  upperThreshold: between('5ms', '250ms').default(DEFAULTS.upperThreshold),
  highSpeedDelta: wholeNumber(2, 1000).default(DEFAULTS.highSpeedDelta),
  slowThreshold: wholeNumber(2, 65_535).default(DEFAULTS.slowThreshold),
  retryThreshold: wholeNumber(2, 65_535).default(DEFAULTS.retryThreshold),
  retryGrowth: choiceSetting(['double', 'add']).default(DEFAULTS.retryGrowth),
};

export type Given = z.output<z.ZodObject<typeof SETTINGS>>;
