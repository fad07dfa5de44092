// What is said of a service's trials.
import { formatAvailability, formatCount, formatDuration, formatRate, type Result } from '@availkit/core';
import { shown } from './frames.ts';
import type { Column } from './table.ts';
import type { Fact } from './wording.ts';

export function serviceFacts({ parameters: figures }: Result): Fact[] {
  const delay = (label: string, name: string): Fact => ({
    label,
    value: shown(figures[name], formatDuration),
  });
  return [
    {
      label: 'Trials',
      value: shown(figures.trials, formatCount),
      note: `(${shown(figures.failedTrials, formatCount)} failed)`,
    },
    { label: 'Succeeded (SSR)', value: shown(figures.ssr, formatAvailability) },
    { label: 'Connected (CESR)', value: shown(figures.cesr, formatAvailability) },
    delay('Response (HLSRD)', 'hlsrdSeconds'),
    delay('Login (HLAD)', 'hladSeconds'),
    delay('Transfer (HLDTD)', 'hldtdSeconds'),
    {
      ...delay('Service (HLSD)', 'hlsdSeconds'),
      note: `(at most ${shown(figures.maxHlsdSeconds, formatDuration)})`,
    },
    { label: 'Transfer rate', value: shown(figures.transferBitsPerSecond, formatRate) },
  ].filter(({ value }) => value);
}

export const SERVICE_COLUMNS: Column<Result>[] = [
  ['SSR', true, ({ parameters }) => shown(parameters.ssr, formatAvailability)],
  ['HLSD', true, ({ parameters }) => shown(parameters.hlsdSeconds, formatDuration)],
];
