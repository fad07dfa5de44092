import { existsSync } from 'node:fs';
import {
  didYouMean,
  formatList,
  InputError,
  inSeries,
  NAMED_PORTIONS,
  planClock,
  planMinimal,
  planSampling,
  planSequential,
  quote,
  savedPortion,
  writtenPortion,
} from '@availkit/core';
import {
  renderClockPlan,
  renderMinimalPlan,
  renderSamplingPlan,
  renderSequentialPlan,
  renderSeries,
  type TerminalOptions,
} from '@availkit/report';
import { printJson, terminal } from '../outputs.ts';
import { savedResult } from '../probing/compose.ts';

/** Those not named here are settings, which the plan checks. */
export interface PlanFlags {
  readonly json?: boolean;
}

export function print<Value>(
  value: Value,
  render: (value: Value, options: TerminalOptions) => string,
  json = false,
): void {
  if (json) printJson(value);
  else process.stdout.write(render(value, terminal()));
}

export function runSamplingPlan({ json, ...settings }: PlanFlags): void {
  print(planSampling(settings), renderSamplingPlan, json);
}

export function runMinimalPlan(ratios: string[], { json }: PlanFlags): void {
  print(planMinimal(ratios), renderMinimalPlan, json);
}

export function runSequentialPlan({ json, ...settings }: PlanFlags): void {
  print(planSequential(settings), renderSequentialPlan, json);
}

export function runClockPlan({ json, ...settings }: PlanFlags): void {
  print(planClock(settings), renderClockPlan, json);
}

export function runSeries(names: string[], { json }: PlanFlags): void {
  const portions = names.map((name) => {
    const written = writtenPortion(name);
    if (written) return written;
    if (existsSync(name) || existsSync(name.split('#')[0])) return savedPortion(name, savedResult(name));
    const known = [...NAMED_PORTIONS.keys()];
    throw new InputError(
      `${quote(name)} is no portion and no file${didYouMean(name, known)}. Give figures such as 99.9%/1200h, a file from --json, or one of ${formatList(known)}.`,
    );
  });
  print(inSeries(portions), renderSeries, json);
}
