import * as z from 'zod';
import { InputError } from '../errors.ts';
import { formatList, quote } from '../format.ts';
import { numberSetting, rateSetting, settingsObject, textSetting } from '../settings.ts';
import { NO_OVERRIDE, overrideAt } from '../timeline/overrides.ts';
import { timelineOfStretches } from '../timeline/stretches.ts';
import type { Definition } from './definition.ts';
import { holdSamples, type Sample, trustSetting } from './samples.ts';

const limit = textSetting(
  'a number, or a rate such as 50Mbit/s',
  (text) => numberSetting.safeParse(text).data ?? rateSetting.safeParse(text).data,
);

const settings = settingsObject({
  level: z.string().optional().describe('its name, if there are several'),
  atLeast: limit.optional().describe('the lowest value that is up'),
  atMost: limit.optional().describe('the highest value that is up'),
  trust: trustSetting,
})
  .refine(
    ({ atLeast, atMost }) => atLeast !== undefined || atMost !== undefined,
    'the evidence is a level; say which values count as up, with --set atLeast=NUMBER or --set atMost=NUMBER',
  )
  .refine(({ atLeast = -Infinity, atMost = Infinity }) => atLeast <= atMost, 'atLeast is above atMost');

export const threshold: Definition<z.output<typeof settings>> = {
  name: 'threshold',
  source: 'Norros et al., Downtime-Frequency Curves, §3',
  summary: 'The share of known time in which a level, such as a rate or delay, was good enough.',
  reads: 'level',
  settings,
  downWhen: ({ level, atLeast, atMost }) =>
    `${level} was ${[atLeast !== null && `below ${atLeast}`, atMost !== null && `above ${atMost}`].filter(Boolean).join(' or ')}`,

  evaluate({ subject, levels }, period, { level, atLeast, atMost, trust }) {
    const names = [...new Set(levels.map(({ name }) => name))].sort();
    const name = level ?? names[0];
    if (level === undefined ? names.length > 1 : !names.includes(level)) {
      throw new InputError(
        `${quote(subject.name)} has the levels ${formatList(names.map(quote), 10)}. Choose one with --set level=NAME.`,
      );
    }
    const chosen = levels.filter((each) => each.name === name);
    const [tooLow, tooHigh] = [`${name} below ${atLeast}`, `${name} above ${atMost}`];
    const samples = chosen.map(({ time, value }): Sample => {
      if (value === null) return { time, state: 'unknown' };
      if (value < (atLeast ?? -Infinity)) return { time, state: 'down', cause: tooLow };
      return value > (atMost ?? Infinity) ? { time, state: 'down', cause: tooHigh } : { time, state: 'up' };
    });
    const held = holdSamples(samples, trust, false);
    const values = chosen.flatMap(({ time, value }) =>
      value !== null && time >= period.start && time < period.end && overrideAt(period, time) === NO_OVERRIDE
        ? [value]
        : [],
    );
    return [
      {
        settings: { level: name, atLeast: atLeast ?? null, atMost: atMost ?? null, ...held.settings },
        timeline: timelineOfStretches(held.stretches, period, 'unknown'),
        parameters: {
          samples: values.length,
          resolutionSeconds: held.resolutionSeconds,
          lowestLevel: values.length > 0 ? values.reduce((a, b) => Math.min(a, b)) : null,
          highestLevel: values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : null,
        },
        warnings: held.warnings,
      },
    ];
  },
};
